import{$ as e,B as t,Dn as n,Et as r,G as i,K as a,Nn as o,W as s,f as c,it as l,jt as u,u as d,z as f}from"./index-DaLKa3ad.js";import{t as p}from"./plus-DBT4Exb7.js";import{$ as m,J as h,n as g}from"./preload-helper-DpZTHYCs.js";import{t as _}from"./InvitationSheet-LbTrFBk4.js";import{n as v,t as y}from"./EndLinkSheet-Bn5iOQQI.js";import{m as b}from"./wording-ClJipGqu.js";import{t as x}from"./portalRecords-Dv_1Ee9l.js";import{n as S,r as C,t as w}from"./Preview-DFWG1BXI.js";import{s as T}from"./Portal-DXj85TtV.js";import{t as E}from"./_operation_PortalChangeGraphDocument-zIBnF7Vs.js";import{t as D}from"./ActionSheet-BZ30-m6m.js";import{t as O}from"./Explained-rBMT9WWU.js";import{t as k}from"./LevelSelect-D_3XL-fN.js";var A=`
    mutation PortalSetCeiling($link: ID!, $ceiling: Sensitivity!) {
  setAgentCeiling(link: $link, ceiling: $ceiling) {
    readableRecords
  }
}
    `,j=`
    mutation PortalInvite($person: ID!) {
  invite(person: $person, reset: false) {
    path
    until
  }
}
    `,M=m(h(),1),N=g(),P=C.agents;function F({agents:e,onClose:t}){let[n,r]=M.useState(``),[i,a]=M.useState(),o=d(`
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
}`,{}).data?.nodes.nodes.filter(({id:t})=>!e.includes(t))??[];return i?N.jsx(I,{relative:i,onClose:t}):N.jsxs(D,{title:P.add,confirm:P.next,disabled:!n.trim(),action:async()=>a({name:n.trim()}),onClose:t,children:[N.jsx(f,{label:P.name,value:n,onChange:r,autoComplete:`off`,autoFocus:!0}),o.length>0&&N.jsxs(`fieldset`,{className:`field`,children:[N.jsx(`legend`,{className:`field-label`,children:P.known}),o.map(e=>N.jsx(`button`,{type:`button`,className:`option`,onClick:()=>a(e),children:N.jsx(b,{node:e})},e.id))]})]})}function I({relative:e,onClose:n}){let{patient:r}=T(),[i,a]=M.useState(`direct`),[o,s]=M.useState(`CLINICAL_CARE`),l=i===`direct`?{ceiling:o}:{indirect:!0},u=e.id??`new relative`,d={nodes:e.id?[]:[{key:u,kind:`RELATIVE`,name:e.name}],links:[{source:u,relation:`actsFor`,target:r.id,...l}]},f=S({plan:{graph:d}});return N.jsxs(D,{title:e.name,entered:!e.id,confirm:C.add,disabled:!f.allowed,action:()=>c(E,{input:d}),done:({changeGraph:t})=>C.added(e.name,t.links[0]?.readableRecords),onClose:n,children:[N.jsx(t,{look:`cards`,label:P.kind,options:[{value:`direct`,label:N.jsx(O,{label:P.direct,meaning:P.directMeaning})},{value:`indirect`,label:N.jsx(O,{label:P.indirect,meaning:P.indirectMeaning})}],value:i,onChange:a}),i===`direct`&&N.jsx(k,{label:P.ceiling,value:o,onChange:s}),N.jsx(w,{preview:f})]})}function L({link:e,agent:t,current:n,onClose:r}){let{patient:i}=T(),[a,s]=M.useState(n),l={source:t.id,relation:`actsFor`,target:i.id,ceiling:a},u=a!==n,d=S(u?{plan:{endLinks:[e],graph:{links:[l]}}}:void 0);return N.jsxs(D,{title:P.ceilingTitle(t.name),confirm:o.common.save,disabled:!d.allowed,action:()=>c(A,{link:e,ceiling:a}),done:({setAgentCeiling:e})=>P.ceilingSaved(t.name,e.readableRecords??0),onClose:r,children:[N.jsx(k,{label:P.ceiling,value:a,onChange:s}),u&&N.jsx(w,{preview:d})]})}var R=C.agents;function z(){let{patient:e,own:t}=T(),n=d(v,{node:e.id,relation:`actsFor`}),[a,o]=M.useState(!1),[c,l]=M.useState(),f=n.data?.links.nodes.filter(({target:t})=>t===e.id)??[];return N.jsxs(N.Fragment,{children:[N.jsx(`p`,{className:`muted`,children:t?R.intro:R.introForAgent}),t&&N.jsx(`div`,{className:`portal-tools`,children:N.jsx(u,{look:`primary`,icon:p,onPress:()=>o(!0),children:R.add})}),N.jsx(i,{live:n,children:()=>N.jsxs(N.Fragment,{children:[f.length===0&&N.jsx(s,{icon:r,title:R.none,hint:R.noneHint}),N.jsx(`ul`,{className:`card portal-list`,children:f.map(e=>N.jsx(B,{link:e,onInvited:l},e.id))})]})}),t&&f.length>0&&N.jsx(`p`,{className:`muted small`,children:R.needsAccount}),c&&N.jsx(_,{...c,onClose:()=>l(void 0)}),a&&N.jsx(F,{agents:f.map(({source:e})=>e),onClose:()=>o(!1)})]})}function B({link:{id:t,sourceNode:n,agency:r,until:i},onInvited:a}){let{own:s}=T(),[c,d]=M.useState(),f=()=>d(void 0);if(!n||!r)return null;let p=n.__typename===`Person`?n.account:null,m=r.indirect?R.indirect:R.seesUpTo(x.sensitivity.levels[r.ceiling].label);return N.jsxs(`li`,{className:`stack tight`,children:[N.jsx(`div`,{className:`row`,children:N.jsx(b,{node:n,detail:e(r.guardian?R.guardian:``,m,i&&o.time.until(l(i)))})}),!r.confirmed&&N.jsx(`p`,{children:N.jsx(`span`,{className:`badge`,"data-tone":`wait`,children:R.unconfirmed})}),s&&N.jsxs(`div`,{className:`portal-row-actions`,children:[!r.indirect&&N.jsx(u,{small:!0,onPress:()=>d(`ceiling`),children:R.changeCeiling}),N.jsx(u,{small:!0,"aria-label":C.removeNamed(n.name),onPress:()=>d(`remove`),children:C.remove}),p?.invitable&&N.jsx(V,{agent:n,onInvited:a}),p?.exists&&N.jsx(`p`,{className:`muted small`,children:R.hasAccount})]}),c===`ceiling`&&N.jsx(L,{link:t,agent:n,current:r.ceiling,onClose:f}),c===`remove`&&N.jsx(y,{link:t,name:n.name,onClose:f})]})}function V({agent:e,onInvited:t}){let{run:r,busy:i,error:o}=n(),s=async()=>t({name:e.name,...(await c(j,{person:e.id})).invite});return N.jsxs(N.Fragment,{children:[N.jsx(u,{small:!0,busy:i,"aria-label":R.inviteTitle(e.name),onPress:()=>r(s),children:R.invite}),N.jsx(a,{error:o})]})}export{z as default};