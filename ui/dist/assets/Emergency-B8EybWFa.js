import{r as e}from"./rolldown-runtime-BLXQ4ufn.js";import{t}from"./siren-CC_eFL2F.js";import{A as n,J as r,O as i,Sn as a,at as o,j as s,k as c,l,n as u,st as d,u as f}from"./index-BhSUMzkp.js";import{t as p}from"./_operation_PortalAllRecordsDocument-eXH4DcTk.js";import{f as m}from"./GrantFacts-B8JGCk8N.js";import{t as h}from"./portalAccess-COf4RiYm.js";import{t as g}from"./ActionSheet-C1ZarUmT.js";import{t as _}from"./Callout-RWd8Yjwa.js";import{n as v,t as y}from"./ReadingList-BPqpUiai.js";var b=`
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
    `,S=e(a(),1),C=d(),w=2e3,T=h.emergency;function E(){let e=u().person?.id??``,r=l(b,{me:e});return C.jsxs(C.Fragment,{children:[C.jsx(`p`,{className:`muted`,children:T.intro}),C.jsx(s,{live:r,children:({me:{emergencies:r},links:i})=>{let a=i.nodes.flatMap(({source:t,agency:n,targetNode:r})=>t===e&&n?.indirect&&n.confirmed&&r?[r]:[]);return a.length===0?C.jsx(n,{icon:t,title:T.notNamed,hint:T.notNamedHint}):a.map(e=>{let t=r.find(t=>t.patient?.id===e.id);return C.jsx(m,{title:e.name,children:t?C.jsx(D,{patient:e,until:t.until}):C.jsx(O,{patient:e})},e.id)})}})]})}function D({patient:e,until:t}){let n=l(p,{patient:e.id});return C.jsxs(C.Fragment,{children:[C.jsx(_,{tone:`wait`,icon:r,title:T.incomplete,children:C.jsx(`p`,{children:T.incompleteHint})}),C.jsx(v,{until:t}),C.jsx(s,{live:n,children:({accessibleRecords:e})=>C.jsx(y,{records:e.nodes,empty:T.nothing})})]})}function O({patient:e}){let[n,r]=S.useState(!1);return C.jsxs(`div`,{className:`card stack`,children:[C.jsx(`p`,{children:T.terms(e.name)}),C.jsx(o,{look:`danger`,icon:t,onPress:()=>r(!0),children:T.start}),n&&C.jsx(k,{patient:e,onClose:()=>r(!1)})]})}function k({patient:e,onClose:t}){let[n,r]=S.useState(``),[a,o]=S.useState(!1);return C.jsxs(g,{title:T.start,confirm:T.confirm,danger:!0,disabled:!a||!n.trim(),action:()=>f(x,{patient:e.id,reason:n}),done:T.opened,onClose:t,children:[C.jsx(`p`,{className:`muted`,children:T.terms(e.name)}),C.jsx(i,{label:T.reason,rows:3,maxLength:w,value:n,onChange:r}),C.jsx(c,{label:T.affirm,checked:a,onChange:o})]})}export{E as default};