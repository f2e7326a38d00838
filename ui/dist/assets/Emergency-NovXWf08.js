import{o as e}from"./routes-XoAiSovM.js";import{I as t,L as n,R as r,c as i,l as a,n as o,ot as s,vt as c,z as l}from"./index-Ce_23NVi.js";import{$ as u,J as d,n as f}from"./preload-helper-DpZTHYCs.js";import{t as p}from"./_operation_PortalAllRecordsDocument-B8FKUvd7.js";import{u as m}from"./wording-DZGgLwcu.js";import{t as h}from"./portalAccess-C3bbdCEI.js";import{t as g}from"./ActionSheet-CycCs7Xe.js";import{t as _}from"./Callout-CklRLDQd.js";import{n as v,t as y}from"./ReadingList-CCML-Q6Y.js";var b=`
    query PortalEmergencies($me: ID!) {
  me {
    emergencies {
      until
      patient {
        id
      }
    }
  }
  links(node: $me, relation: "actsFor") {
    nodes {
      ...PortalLink
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
  partner
}
fragment PortalLink on Link {
  id
  source
  target
  until
  sourceNode {
    __typename
    ...Named
    ... on Person {
      account {
        username
        invitable
      }
    }
  }
  targetNode {
    ...Named
  }
  agency {
    indirect
    ceiling
    guardian
    confirmed
  }
}`,x=`
    mutation PortalBreakGlass($patient: ID!, $reason: String!) {
  breakGlass(patient: $patient, reason: $reason) {
    id
  }
}
    `,S=u(d(),1),C=f(),w=2e3,T=h.emergency;function E(){let t=o().person?.id??``,n=i(b,{me:t});return C.jsxs(C.Fragment,{children:[C.jsx(`p`,{className:`muted`,children:T.intro}),C.jsx(l,{live:n,children:({me:{emergencies:n},links:i})=>{let a=i.nodes.flatMap(({source:e,agency:n,targetNode:r})=>e===t&&n?.indirect&&n.confirmed&&r?[r]:[]);return a.length===0?C.jsx(r,{icon:e,title:T.notNamed,hint:T.notNamedHint}):a.map(e=>{let t=n.find(t=>t.patient?.id===e.id);return C.jsx(m,{title:e.name,children:t?C.jsx(D,{patient:e,until:t.until}):C.jsx(O,{patient:e})},e.id)})}})]})}function D({patient:e,until:t}){let n=i(p,{patient:e.id});return C.jsxs(C.Fragment,{children:[C.jsx(_,{tone:`wait`,icon:s,title:T.incomplete,children:C.jsx(`p`,{children:T.incompleteHint})}),C.jsx(v,{until:t}),C.jsx(l,{live:n,children:({accessibleRecords:e})=>C.jsx(y,{records:e.nodes,empty:T.nothing})})]})}function O({patient:t}){let[n,r]=S.useState(!1);return C.jsxs(`div`,{className:`card stack`,children:[C.jsx(`p`,{children:T.terms(t.name)}),C.jsx(c,{look:`danger`,icon:e,onPress:()=>r(!0),children:T.start}),n&&C.jsx(k,{patient:t,onClose:()=>r(!1)})]})}function k({patient:e,onClose:r}){let[i,o]=S.useState(``),[s,c]=S.useState(!1);return C.jsxs(g,{title:T.start,confirm:T.confirm,danger:!0,disabled:!s||!i.trim(),action:()=>a(x,{patient:e.id,reason:i}),done:T.opened,onClose:r,children:[C.jsx(`p`,{className:`muted`,children:T.terms(e.name)}),C.jsx(t,{label:T.reason,rows:3,maxLength:w,value:i,onChange:o}),C.jsx(n,{label:T.affirm,checked:s,onChange:c})]})}export{E as default};