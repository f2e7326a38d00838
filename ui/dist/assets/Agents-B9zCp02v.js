import{B as e,K as t,N as n,P as r,R as i,X as a,c as o,l as s,mn as c,pt as l,vt as u,yn as d,z as f}from"./index-Ce_23NVi.js";import{t as p}from"./plus-0p72ORDJ.js";import{$ as m,J as h,n as g}from"./preload-helper-DpZTHYCs.js";import{i as _,n as v,r as y,t as b}from"./EndLinkSheet-DV40lk-g.js";import{d as x}from"./wording-DZGgLwcu.js";import{t as S}from"./portalRecords-CLt6z57s.js";import{t as C}from"./portalSettings-Cei-y3mx.js";import{o as w}from"./Portal-CAsPT8_a.js";import{t as T}from"./_operation_PortalChangeGraphDocument-DF14gXHN.js";import{t as E}from"./ActionSheet-CycCs7Xe.js";import{t as D}from"./Explained-rBMT9WWU.js";import{t as O}from"./LevelSelect-wgkZkaZN.js";var k=`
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
    `,j=m(h(),1),M=g(),N=C.agents;function P({agents:e,onClose:t}){let[r,i]=j.useState(``),[a,c]=j.useState(),l=o(`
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
  partner
}`,{}).data?.nodes.nodes.filter(({id:t})=>!e.includes(t))??[];return a?M.jsx(F,{relative:a,onClose:t}):M.jsxs(E,{title:N.add,confirm:N.next,disabled:!r.trim(),action:async function(){let{changeGraph:e}=await s(T,{input:{nodes:[{kind:`RELATIVE`,name:r.trim()}]}});c(e.nodes.at(0))},onClose:t,children:[M.jsx(n,{label:N.name,value:r,onChange:i,autoComplete:`off`,autoFocus:!0}),l.length>0&&M.jsxs(`fieldset`,{className:`field`,children:[M.jsx(`legend`,{className:`field-label`,children:N.known}),l.map(e=>M.jsx(`button`,{type:`button`,className:`option`,onClick:()=>c(e),children:M.jsx(x,{node:e})},e.id))]})]})}function F({relative:e,onClose:t}){let{patient:n}=w(),[i,a]=j.useState(`direct`),[o,c]=j.useState(`CLINICAL_CARE`),l=i===`direct`?{ceiling:o}:{indirect:!0},u={links:[{source:e.id,relation:`actsFor`,target:n.id,...l}]},d=y({graph:u});return M.jsxs(E,{title:e.name,confirm:C.add,disabled:!d.allowed,action:()=>s(T,{input:u}),done:C.added(e.name),onClose:t,children:[M.jsx(r,{look:`cards`,label:N.kind,options:[{value:`direct`,label:M.jsx(D,{label:N.direct,meaning:N.directMeaning})},{value:`indirect`,label:M.jsx(D,{label:N.indirect,meaning:N.indirectMeaning})}],value:i,onChange:a}),i===`direct`&&M.jsx(O,{label:N.ceiling,value:o,onChange:c}),M.jsx(v,{preview:d})]})}function I({link:e,agent:t,current:n,onClose:r}){let{patient:i}=w(),[a,o]=j.useState(n),c={source:t.id,relation:`actsFor`,target:i.id,ceiling:a},l=a!==n,u=y(l?{endLinks:[e],graph:{links:[c]}}:void 0);return M.jsxs(E,{title:N.ceilingTitle(t.name),confirm:d.common.save,disabled:!u.allowed,action:()=>s(k,{link:e,ceiling:a}),done:N.ceilingSaved,onClose:r,children:[M.jsx(O,{label:N.ceiling,value:a,onChange:o}),l&&M.jsx(v,{preview:u})]})}var L=C.agents;function R(){let{patient:e,own:t}=w(),n=o(_,{node:e.id,relation:`actsFor`}),[r,a]=j.useState(!1),s=n.data?.links.nodes.filter(({target:t})=>t===e.id)??[];return M.jsxs(M.Fragment,{children:[M.jsx(`p`,{className:`muted`,children:t?L.intro:L.introForAgent}),t&&M.jsx(`div`,{className:`portal-tools`,children:M.jsx(u,{look:`primary`,icon:p,onPress:()=>a(!0),children:L.add})}),M.jsx(f,{live:n,children:()=>M.jsxs(M.Fragment,{children:[s.length===0&&M.jsx(i,{icon:l,title:L.none,hint:L.noneHint}),M.jsx(`ul`,{className:`card portal-list`,children:s.map(e=>M.jsx(z,{link:e},e.id))})]})}),t&&s.length>0&&M.jsx(`p`,{className:`muted small`,children:L.needsAccount}),r&&M.jsx(P,{agents:s.map(({source:e})=>e),onClose:()=>a(!1)})]})}function z({link:{id:e,sourceNode:n,agency:r,until:i}}){let{own:o}=w(),[s,c]=j.useState(),l=()=>c(void 0);if(!n||!r)return null;let f=r.indirect?L.indirect:L.seesUpTo(S.sensitivity.levels[r.ceiling].label);return M.jsxs(`li`,{className:`stack tight`,children:[M.jsx(`div`,{className:`row`,children:M.jsx(x,{node:n,detail:t(r.guardian?L.guardian:``,f,i&&d.time.until(a(i)))})}),!r.confirmed&&M.jsx(`p`,{children:M.jsx(`span`,{className:`badge`,"data-tone":`wait`,children:L.unconfirmed})}),o&&M.jsxs(`div`,{className:`portal-row-actions`,children:[!r.indirect&&M.jsx(u,{small:!0,onPress:()=>c(`ceiling`),children:L.changeCeiling}),M.jsx(u,{small:!0,"aria-label":C.removeNamed(n.name),onPress:()=>c(`remove`),children:C.remove}),n.__typename===`Person`&&n.account?.invitable&&M.jsx(B,{agent:n})]}),s===`ceiling`&&M.jsx(I,{link:e,agent:n,current:r.ceiling,onClose:l}),s===`remove`&&M.jsx(b,{link:e,name:n.name,onClose:l})]})}function B({agent:t}){let[r,i]=j.useState(),{run:o,busy:l,error:d}=c(),f=async()=>i((await s(A,{person:t.id})).invite);return r?M.jsx(n,{label:L.link,hint:L.handOver(t.name,a(r.until)),value:window.location.origin+r.path,readOnly:!0,autoFocus:!0,onFocus:e=>e.target.select()}):M.jsxs(M.Fragment,{children:[M.jsx(u,{small:!0,busy:l,"aria-label":L.inviteTitle(t.name),onPress:()=>o(f),children:L.invite}),M.jsx(e,{error:d})]})}export{R as default};