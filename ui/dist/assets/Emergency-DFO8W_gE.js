import{o as e}from"./routes-ahJ_9xOz.js";import{G as t,H as n,U as r,W as i,f as a,it as o,jt as s,n as c,u as l,yt as u}from"./index-DaLKa3ad.js";import{$ as d,J as f,n as p}from"./preload-helper-DpZTHYCs.js";import{t as m}from"./_operation_PortalAllRecordsDocument-CIYsyonO.js";import{p as h}from"./wording-ClJipGqu.js";import{t as g}from"./portalAccess-DJZkOvEK.js";import{t as _}from"./ActionSheet-BZ30-m6m.js";import{t as v}from"./Callout-CklRLDQd.js";import{n as y,t as b}from"./ReadingList-Bkd6bEUE.js";var x=`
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
        exists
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
}`,S=`
    mutation PortalBreakGlass($patient: ID!, $reason: String!) {
  breakGlass(patient: $patient, reason: $reason) {
    until
  }
}
    `,C=d(f(),1),w=p(),T=2e3,E=g.emergency;function D(){let n=c().person?.id??``,r=l(x,{me:n});return w.jsxs(w.Fragment,{children:[w.jsx(`p`,{className:`muted`,children:E.intro}),w.jsx(t,{live:r,children:({me:{emergencies:t},links:r})=>{let a=r.nodes.flatMap(({source:e,agency:t,targetNode:r})=>e===n&&t?.indirect&&t.confirmed&&r?[r]:[]);return a.length===0?w.jsx(i,{icon:e,title:E.notNamed,hint:E.notNamedHint}):a.map(e=>{let n=t.find(t=>t.patient?.id===e.id);return w.jsx(h,{title:e.name,children:n?w.jsx(O,{patient:e,until:n.until}):w.jsx(k,{patient:e})},e.id)})}})]})}function O({patient:e,until:n}){let r=l(m,{patient:e.id});return w.jsxs(w.Fragment,{children:[w.jsx(v,{tone:`wait`,icon:u,title:E.incomplete,children:w.jsx(`p`,{children:E.incompleteHint})}),w.jsx(y,{until:n}),w.jsx(t,{live:r,children:({accessibleRecords:e})=>w.jsx(b,{records:e.nodes,empty:E.nothing})})]})}function k({patient:t}){let[n,r]=C.useState(!1);return w.jsxs(`div`,{className:`card stack`,children:[w.jsx(`p`,{children:E.terms(t.name)}),w.jsx(s,{look:`danger`,icon:e,onPress:()=>r(!0),children:E.start}),n&&w.jsx(A,{patient:t,onClose:()=>r(!1)})]})}function A({patient:e,onClose:t}){let[i,s]=C.useState(``),[c,l]=C.useState(!1);return w.jsxs(_,{title:E.start,confirm:E.confirm,danger:!0,disabled:!c||!i.trim(),action:()=>a(S,{patient:e.id,reason:i}),done:({breakGlass:e})=>E.opened(o(e.until)),onClose:t,children:[w.jsx(`p`,{className:`muted`,children:E.terms(e.name)}),w.jsx(n,{label:E.reason,rows:3,maxLength:T,value:i,onChange:s}),w.jsx(r,{label:E.affirm,checked:c,onChange:l})]})}export{D as default};