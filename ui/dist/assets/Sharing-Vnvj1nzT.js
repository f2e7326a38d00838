import{t as e}from"./calendar-clock-BmMNF2_l.js";import{t}from"./download-D1YCxa_H.js";import{n}from"./Notices-B4hRDj7o.js";import{$ as r,K as i,L as a,M as o,O as s,P as c,Q as l,Y as u,_t as d,c as f,n as p,o as m,ot as h,t as g,vn as _,z as v}from"./index-CzrOa9IX.js";import{$ as y,J as b,n as x}from"./preload-helper-DpZTHYCs.js";import{r as S,t as C}from"./GrantCard-BJtdCspX.js";import{f as w,u as T}from"./wording-DSd1sp8m.js";import{n as E,t as D}from"./ShowMore-CkgxPtSS.js";import{t as O}from"./portalAccess-C3bbdCEI.js";import{t as k}from"./portalRecords-TIYFqb1Z.js";import{i as A,o as j,s as M}from"./Portal-Bj9yFlAs.js";import{t as N}from"./BlockSheet-BmfxVmAs.js";import{t as P}from"./ShareSheet-BlChgLcI.js";import{t as F}from"./ActionSheet-ctUp4az0.js";import{t as I}from"./LevelSelect-QkP15api.js";var L=`
    query PortalGrants($patient: ID!, $first: Int!) {
  grants(patient: $patient, first: $first) {
    totalCount
    nodes {
      ...GrantSummary
      futureUpTo
      futureSegments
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
fragment Position on Position {
  role {
    name
    label
  }
  institution {
    id
    name
  }
}
fragment RecordSummary on Record {
  ...Named
  segment
  mode
  date
  shareable
  private
  studyUid
  patient {
    id
    name
  }
  holder {
    id
    name
  }
  access {
    allowed
    form
    validUntil
  }
}
fragment NodeSummary on Node {
  __typename
  ...Named
  ... on Person {
    positions {
      ...Position
    }
  }
  ...RecordSummary
}
fragment GrantSummary on Grant {
  id
  state
  from
  until
  audience
  actions
  purpose
  form
  revocable
  delegable
  schedule {
    summary
  }
  grantor {
    id
    name
  }
  grantorPosition {
    ...Position
  }
  collaboration {
    id
    name
    members {
      consent
      person {
        id
        name
      }
      position {
        ...Position
      }
      grant {
        id
      }
    }
  }
  grantee {
    ...NodeSummary
  }
  granteePosition {
    ...Position
  }
  patient {
    id
    name
  }
  records {
    state
    witnessedUntil
    record {
      id
      name
      segment
    }
  }
}`,R=`
    query PortalReaders($patient: ID!, $first: Int!) {
  readers(patient: $patient, first: $first) {
    totalCount
    nodes {
      person {
        ...NodeSummary
      }
      recordCount
      explanations
      validUntil
      emergency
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
fragment Position on Position {
  role {
    name
    label
  }
  institution {
    id
    name
  }
}
fragment RecordSummary on Record {
  ...Named
  segment
  mode
  date
  shareable
  private
  studyUid
  patient {
    id
    name
  }
  holder {
    id
    name
  }
  access {
    allowed
    form
    validUntil
  }
}
fragment NodeSummary on Node {
  __typename
  ...Named
  ... on Person {
    positions {
      ...Position
    }
  }
  ...RecordSummary
}`,z=y(b(),1),B=x(),V=O.readers,H=e=>e.kind!==`STAFF`||e.__typename===`Person`&&e.positions.length>0;function U(){let{first:e,grow:t}=E(10),n=f(R,{patient:j().patient.id,first:e}),[a,o]=z.useState(),s=p().person?.id,c=m();return B.jsxs(T,{title:V.title,children:[B.jsx(v,{live:n,children:({readers:e})=>B.jsxs(B.Fragment,{children:[B.jsx(`p`,{className:`muted small`,children:e.totalCount>0?V.hint:V.none}),B.jsx(`ul`,{className:`card portal-list`,children:e.nodes.map(({person:e,recordCount:t,explanations:n,validUntil:a,emergency:l})=>B.jsxs(`li`,{className:`stack tight`,children:[B.jsxs(`div`,{className:`row`,children:[B.jsx(w,{node:e}),e.id!==s&&H(e)&&B.jsx(d,{small:!0,"aria-label":V.blockPerson(e.name),onPress:()=>o(e),children:O.blocks.confirm})]}),B.jsx(`p`,{className:`small`,children:n.join(` `)}),B.jsxs(`p`,{className:`row muted small`,children:[l&&B.jsx(`span`,{className:`badge`,"data-tone":`bad`,children:V.emergency}),i(_.common.records(t),a&&r(a,c))]})]},e.id))}),B.jsx(D,{page:e,onPress:t})]})}),a&&B.jsx(N,{person:a,onClose:()=>o(void 0)})]})}var W=O.share;function G({onClose:e}){let{patient:t,own:n,segments:r}=j(),[i,s]=z.useState(`some`),[u,d]=z.useState([]),[f,p]=z.useState(!1),[m,h]=z.useState(`CLINICAL_CARE`),[_,v]=z.useState(!1),y=i===`some`;if(_){let n=y?l(u.map(e=>g(r,e))):W.all,i={patient:t.id,segments:y?u:void 0,futureUpTo:f?m:void 0};return B.jsx(P,{subject:{name:f?W.withFuture(n):n,scope:i},onClose:e})}return B.jsxs(F,{title:W.open,confirm:W.next,disabled:y&&u.length===0,action:async()=>v(!0),onClose:e,children:[B.jsx(c,{look:`segments`,label:W.what,options:[{value:`some`,label:W.someKinds},{value:`all`,label:W.everything}],value:i,onChange:s}),y&&B.jsx(o,{label:W.kinds,options:r.map(({name:e,label:t})=>({value:e,label:t})),values:u,onChange:d}),n&&B.jsx(a,{label:W.future,checked:f,onChange:p}),f?B.jsx(I,{label:W.upTo,value:m,onChange:h}):B.jsx(`p`,{className:`muted small`,children:W.allLevels})]})}var K=O.sharing;function q(){let[e,r]=z.useState(!1),{own:i,patient:a}=j(),o=M(),{passes:c}=A;return B.jsxs(B.Fragment,{children:[B.jsx(`p`,{className:`muted`,children:K.intro}),B.jsxs(`div`,{className:`portal-tools`,children:[B.jsx(d,{look:`primary`,icon:n,onPress:()=>r(!0),children:O.share.open}),i&&B.jsx(d,{icon:h,onPress:()=>s(o.to(c.path)),children:c.title})]}),B.jsx(S,{patient:a.id}),B.jsx(J,{}),B.jsxs(`a`,{className:`portal-download`,href:`/export/consents?${new URLSearchParams({patient:a.id})}`,download:!0,children:[B.jsx(t,{"aria-hidden":!0}),K.download]}),B.jsx(U,{}),e&&B.jsx(G,{onClose:()=>r(!1)})]})}function J(){let{first:e,grow:t}=E(10),n=f(L,{patient:j().patient.id,first:e});return B.jsx(T,{title:K.current,children:B.jsx(v,{live:n,children:({grants:e})=>B.jsxs(B.Fragment,{children:[e.totalCount===0&&B.jsx(`p`,{className:`muted`,children:K.none}),e.nodes.map(e=>B.jsx(C,{grant:e,children:e.futureUpTo&&B.jsx(Y,{upTo:e.futureUpTo,covered:e.futureSegments})},e.id)),B.jsx(D,{page:e,onPress:t})]})})})}function Y({upTo:t,covered:n}){let{segments:r}=j(),i=n?u(n.map(e=>g(r,e))):K.everyKind;return B.jsxs(`p`,{className:`callout`,"data-tone":`info`,children:[B.jsx(e,{"aria-hidden":!0}),K.alsoFuture(i,k.sensitivity.levels[t].label)]})}export{q as default};