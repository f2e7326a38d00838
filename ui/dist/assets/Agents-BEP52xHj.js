import{r as e}from"./rolldown-runtime-BLXQ4ufn.js";import{A as t,E as n,H as r,M as i,R as a,Sn as o,T as s,at as c,bn as l,gn as u,j as d,l as f,st as p,tt as m,u as h}from"./index-BhSUMzkp.js";import{t as g}from"./plus-BAxRBelP.js";import{i as _,n as v,r as y,t as b}from"./EndLinkSheet-BLDVxZBj.js";import{t as x}from"./NodeLabel-BywHLmQV.js";import{t as S}from"./portalRecords-CfLtwHpg.js";import{t as C}from"./portalSettings-NkZsccTd.js";import{a as w}from"./Portal-BbPaoSlz.js";import{t as T}from"./_operation_PortalChangeGraphDocument-H4p0beZX.js";import{t as E}from"./ActionSheet-C1ZarUmT.js";import{t as D}from"./Explained-Bhvc-YbI.js";import{t as O}from"./LevelSelect-nPBe9mrL.js";var k=`
    mutation PortalSetCeiling($link: ID!, $ceiling: Sensitivity!) {
  setAgentCeiling(link: $link, ceiling: $ceiling) {
    id
  }
}
    `,A=`
    mutation PortalInvite($person: ID!) {
  invite(person: $person) {
    path
    until
  }
}
    `,j=e(o(),1),M=p(),N=C.agents;function P({agents:e,onClose:t}){let[n,r]=j.useState(``),[i,a]=j.useState(),o=f(`
    query PortalRelatives {
  nodes(kind: RELATIVE) {
    nodes {
      ...Named
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
}`,{}).data?.nodes.nodes.filter(({id:t})=>!e.includes(t))??[];return i?M.jsx(F,{relative:i,onClose:t}):M.jsxs(E,{title:N.add,confirm:N.next,disabled:!n.trim(),action:async function(){let{changeGraph:e}=await h(T,{input:{nodes:[{kind:`RELATIVE`,name:n.trim()}]}});a(e.nodes.at(0))},onClose:t,children:[M.jsx(s,{label:N.name,value:n,onChange:r,autoComplete:`off`,autoFocus:!0}),o.length>0&&M.jsxs(`fieldset`,{className:`field`,children:[M.jsx(`legend`,{className:`field-label`,children:N.known}),o.map(e=>M.jsx(`button`,{type:`button`,className:`option`,onClick:()=>a(e),children:M.jsx(x,{node:e})},e.id))]})]})}function F({relative:e,onClose:t}){let{patient:r}=w(),[i,a]=j.useState(`direct`),[o,s]=j.useState(`CLINICAL_CARE`),c=i===`direct`?{ceiling:o}:{indirect:!0},l={links:[{source:e.id,relation:`actsFor`,target:r.id,...c}]},u=y({graph:l});return M.jsxs(E,{title:e.name,confirm:C.add,disabled:!u.allowed,action:()=>h(T,{input:l}),done:C.added(e.name),onClose:t,children:[M.jsx(n,{look:`cards`,label:N.kind,options:[{value:`direct`,label:M.jsx(D,{label:N.direct,meaning:N.directMeaning})},{value:`indirect`,label:M.jsx(D,{label:N.indirect,meaning:N.indirectMeaning})}],value:i,onChange:a}),i===`direct`&&M.jsx(O,{label:N.ceiling,value:o,onChange:s}),M.jsx(v,{preview:u})]})}function I({link:e,agent:t,current:n,onClose:r}){let{patient:i}=w(),[a,o]=j.useState(n),s={source:t.id,relation:`actsFor`,target:i.id,ceiling:a},c=a!==n,u=y(c?{endLinks:[e],graph:{links:[s]}}:void 0);return M.jsxs(E,{title:N.ceilingTitle(t.name),confirm:l.common.save,disabled:!u.allowed,action:()=>h(k,{link:e,ceiling:a}),done:N.ceilingSaved,onClose:r,children:[M.jsx(O,{label:N.ceiling,value:a,onChange:o}),c&&M.jsx(v,{preview:u})]})}var L=C.agents;function R(){let{patient:e,own:n}=w(),r=f(_,{node:e.id,relation:`actsFor`}),[i,a]=j.useState(!1),o=r.data?.links.nodes.filter(({target:t})=>t===e.id)??[];return M.jsxs(M.Fragment,{children:[M.jsx(`p`,{className:`muted`,children:n?L.intro:L.introForAgent}),n&&M.jsx(`div`,{className:`portal-tools`,children:M.jsx(c,{look:`primary`,icon:g,onPress:()=>a(!0),children:L.add})}),M.jsx(d,{live:r,children:()=>M.jsxs(M.Fragment,{children:[o.length===0&&M.jsx(t,{icon:m,title:L.none,hint:L.noneHint}),M.jsx(`ul`,{className:`card portal-list`,children:o.map(e=>M.jsx(z,{link:e},e.id))})]})}),n&&o.length>0&&M.jsx(`p`,{className:`muted small`,children:L.needsAccount}),i&&M.jsx(P,{agents:o.map(({source:e})=>e),onClose:()=>a(!1)})]})}function z({link:{id:e,sourceNode:t,agency:n,until:i}}){let{own:o}=w(),[s,u]=j.useState(),d=()=>u(void 0);if(!t||!n)return null;let f=n.indirect?L.indirect:L.seesUpTo(S.sensitivity.levels[n.ceiling].label);return M.jsxs(`li`,{className:`stack tight`,children:[M.jsx(`div`,{className:`row`,children:M.jsx(x,{node:t,detail:a(n.guardian?L.guardian:``,f,i&&l.time.until(r(i)))})}),!n.confirmed&&M.jsx(`p`,{children:M.jsx(`span`,{className:`badge`,"data-tone":`wait`,children:L.unconfirmed})}),o&&M.jsxs(`div`,{className:`portal-row-actions`,children:[!n.indirect&&M.jsx(c,{small:!0,onPress:()=>u(`ceiling`),children:L.changeCeiling}),M.jsx(c,{small:!0,"aria-label":C.removeNamed(t.name),onPress:()=>u(`remove`),children:C.remove}),t.__typename===`Person`&&t.account?.invitable&&M.jsx(B,{agent:t})]}),s===`ceiling`&&M.jsx(I,{link:e,agent:t,current:n.ceiling,onClose:d}),s===`remove`&&M.jsx(b,{link:e,name:t.name,onClose:d})]})}function B({agent:e}){let[t,n]=j.useState(),{run:a,busy:o,error:l}=u(),d=async()=>n((await h(A,{person:e.id})).invite);return t?M.jsx(s,{label:L.link,hint:L.handOver(e.name,r(t.until)),value:window.location.origin+t.path,readOnly:!0,autoFocus:!0,onFocus:e=>e.target.select()}):M.jsxs(M.Fragment,{children:[M.jsx(c,{small:!0,busy:o,"aria-label":L.inviteTitle(e.name),onPress:()=>a(d),children:L.invite}),M.jsx(i,{error:l})]})}export{R as default};