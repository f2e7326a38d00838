import{t as e}from"./calendar-clock-DaLVEZ-F.js";import{t}from"./download-CVIVTLTT.js";import{n}from"./Notices-BlxXAR0p.js";import{K as r,L as i,M as a,O as o,P as s,Q as c,Y as l,c as u,et as d,n as f,o as p,st as m,t as h,vt as g,yn as _,z as v}from"./index-Ce_23NVi.js";import{$ as y,J as b,n as x}from"./preload-helper-DpZTHYCs.js";import{r as S,t as C}from"./GrantCard-CixnT7Ix.js";import{d as w,u as T}from"./wording-DZGgLwcu.js";import{n as E,t as D}from"./ShowMore-08JibnmC.js";import{t as O}from"./portalAccess-C3bbdCEI.js";import{t as k}from"./portalRecords-CLt6z57s.js";import{i as A,o as j,s as M}from"./Portal-CAsPT8_a.js";import{t as N}from"./BlockSheet-DMzVx32D.js";import{t as P}from"./ShareSheet-1s2Eunsr.js";import{t as F}from"./ActionSheet-CycCs7Xe.js";import{t as I}from"./LevelSelect-wgkZkaZN.js";var L=`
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
fragment Withholding on Record {
  withheldSince
  releasable
}
fragment RecordSummary on Record {
  ...Named
  ...Withholding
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
    deceased
    died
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
fragment Withholding on Record {
  withheldSince
  releasable
}
fragment RecordSummary on Record {
  ...Named
  ...Withholding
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
    deceased
    died
    positions {
      ...Position
    }
  }
  ...RecordSummary
}`,z=y(b(),1),B=x(),V=O.readers,H=e=>e.kind!==`STAFF`||e.__typename===`Person`&&e.positions.length>0;function U(){let{first:e,grow:t}=E(10),n=u(R,{patient:j().patient.id,first:e}),[i,a]=z.useState(),o=f().person?.id,s=p();return B.jsxs(T,{title:V.title,children:[B.jsx(v,{live:n,children:({readers:e})=>B.jsxs(B.Fragment,{children:[B.jsx(`p`,{className:`muted small`,children:e.totalCount>0?V.hint:V.none}),B.jsx(`ul`,{className:`card portal-list`,children:e.nodes.map(({person:e,recordCount:t,explanations:n,validUntil:i,emergency:c})=>B.jsxs(`li`,{className:`stack tight`,children:[B.jsxs(`div`,{className:`row`,children:[B.jsx(w,{node:e}),e.id!==o&&H(e)&&B.jsx(g,{small:!0,"aria-label":V.blockPerson(e.name),onPress:()=>a(e),children:O.blocks.confirm})]}),B.jsx(`p`,{className:`small`,children:n.join(` `)}),B.jsxs(`p`,{className:`row muted small`,children:[c&&B.jsx(`span`,{className:`badge`,"data-tone":`bad`,children:V.emergency}),r(_.common.records(t),i&&d(i,s))]})]},e.id))}),B.jsx(D,{page:e,onPress:t})]})}),i&&B.jsx(N,{person:i,onClose:()=>a(void 0)})]})}var W=O.share;function G({onClose:e}){let{patient:t,own:n,segments:r}=j(),[o,l]=z.useState(`some`),[u,d]=z.useState([]),[f,p]=z.useState(!1),[m,g]=z.useState(`CLINICAL_CARE`),[_,v]=z.useState(!1),y=o===`some`;if(_){let n=y?c(u.map(e=>h(r,e))):W.all,i={patient:t.id,segments:y?u:void 0,futureUpTo:f?m:void 0};return B.jsx(P,{subject:{name:f?W.withFuture(n):n,scope:i},onClose:e})}return B.jsxs(F,{title:W.open,confirm:W.next,disabled:y&&u.length===0,action:async()=>v(!0),onClose:e,children:[B.jsx(s,{look:`segments`,label:W.what,options:[{value:`some`,label:W.someKinds},{value:`all`,label:W.everything}],value:o,onChange:l}),y&&B.jsx(a,{label:W.kinds,options:r.map(({name:e,label:t})=>({value:e,label:t})),values:u,onChange:d}),n&&B.jsx(i,{label:W.future,checked:f,onChange:p}),f?B.jsx(I,{label:W.upTo,value:m,onChange:g}):B.jsx(`p`,{className:`muted small`,children:W.allLevels})]})}var K=O.sharing;function q(){let[e,r]=z.useState(!1),{own:i,patient:a}=j(),s=M(),{passes:c}=A;return B.jsxs(B.Fragment,{children:[B.jsx(`p`,{className:`muted`,children:K.intro}),B.jsxs(`div`,{className:`portal-tools`,children:[B.jsx(g,{look:`primary`,icon:n,onPress:()=>r(!0),children:O.share.open}),i&&B.jsx(g,{icon:m,onPress:()=>o(s.to(c.path)),children:c.title})]}),B.jsx(S,{patient:a.id}),B.jsx(J,{}),B.jsxs(`a`,{className:`portal-download`,href:`/export/consents?${new URLSearchParams({patient:a.id})}`,download:!0,children:[B.jsx(t,{"aria-hidden":!0}),K.download]}),B.jsx(U,{}),e&&B.jsx(G,{onClose:()=>r(!1)})]})}function J(){let{first:e,grow:t}=E(10),n=u(L,{patient:j().patient.id,first:e});return B.jsx(T,{title:K.current,children:B.jsx(v,{live:n,children:({grants:e})=>B.jsxs(B.Fragment,{children:[e.totalCount===0&&B.jsx(`p`,{className:`muted`,children:K.none}),e.nodes.map(e=>B.jsx(C,{grant:e,children:e.futureUpTo&&B.jsx(Y,{upTo:e.futureUpTo,covered:e.futureSegments})},e.id)),B.jsx(D,{page:e,onPress:t})]})})})}function Y({upTo:t,covered:n}){let{segments:r}=j(),i=n?l(n.map(e=>h(r,e))):K.everyKind;return B.jsxs(`p`,{className:`callout`,"data-tone":`info`,children:[B.jsx(e,{"aria-hidden":!0}),K.alsoFuture(i,k.sensitivity.levels[t].label)]})}export{q as default};