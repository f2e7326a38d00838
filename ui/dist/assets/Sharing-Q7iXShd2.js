import{t as e}from"./calendar-clock-C8sSMgKP.js";import{t}from"./download-CHw2Fq1T.js";import{n}from"./Notices-BUJRHCQL.js";import{$ as r,B as i,G as a,Nn as o,R as s,U as c,bt as l,c as u,ct as d,j as f,jt as p,n as m,rt as h,t as g,u as _,ut as v}from"./index-DaLKa3ad.js";import{$ as y,J as b,n as x}from"./preload-helper-DpZTHYCs.js";import{r as S,t as C}from"./GrantCard-DDoMGulU.js";import{m as w,p as T}from"./wording-ClJipGqu.js";import{n as E,t as D}from"./ShowMore-BQyWywUS.js";import{t as O}from"./portalAccess-DJZkOvEK.js";import{t as k}from"./portalRecords-Dv_1Ee9l.js";import{a as A,c as j,s as M}from"./Portal-DXj85TtV.js";import{t as N}from"./BlockSheet-DwLS4m5W.js";import{t as P}from"./ShareSheet-Gnq4I7uD.js";import{t as F}from"./ActionSheet-BZ30-m6m.js";import{t as I}from"./LevelSelect-D_3XL-fN.js";var L=`
    query PortalGrants($patient: ID!, $first: Int!) {
  grants(patient: $patient, onePerShare: true, first: $first) {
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
    timeZone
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
  date: day
  time: date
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
    timeZone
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
    born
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
      date: day
      segment
    }
  }
  share {
    state
    until
    awaitedUntil
    revocable
    revokesOnlyOwn
    waiting {
      id
      grantor {
        id
      }
    }
    records {
      state
      until
      awaitedUntil
      witnessedUntil
      record {
        id
        name
        date: day
        segment
      }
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
    timeZone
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
  date: day
  time: date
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
    timeZone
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
    born
    deceased
    died
    positions {
      ...Position
    }
  }
  ...RecordSummary
}`,z=y(b(),1),B=x(),V=O.readers,H=e=>e.kind!==`STAFF`||e.__typename===`Person`&&e.positions.length>0;function U(){let{first:e,grow:t}=E(10),n=_(R,{patient:M().patient.id,first:e}),[i,s]=z.useState(),c=m().person?.id,l=u();return B.jsxs(T,{title:V.title,children:[B.jsx(a,{live:n,children:({readers:e})=>B.jsxs(B.Fragment,{children:[B.jsx(`p`,{className:`muted small`,children:e.totalCount>0?V.hint:V.none}),B.jsx(`ul`,{className:`card portal-list`,children:e.nodes.map(({person:e,recordCount:t,explanations:n,validUntil:i,emergency:a})=>B.jsxs(`li`,{className:`stack tight`,children:[B.jsxs(`div`,{className:`row`,children:[B.jsx(w,{node:e}),e.id!==c&&H(e)&&B.jsx(p,{small:!0,"aria-label":V.blockPerson(e.name),onPress:()=>s(e),children:O.blocks.confirm})]}),B.jsx(`p`,{className:`small`,children:n.join(` `)}),B.jsxs(`p`,{className:`row muted small`,children:[a&&B.jsx(`span`,{className:`badge`,"data-tone":`bad`,children:V.emergency}),r(o.common.records(t),i&&v(i,l))]})]},e.id))}),B.jsx(D,{page:e,onPress:t})]})}),i&&B.jsx(N,{person:i,onClose:()=>s(void 0)})]})}var W=O.share;function G({onClose:e}){let{patient:t,own:n,segments:r}=M(),[a,o]=z.useState(`some`),[l,u]=z.useState([]),[f,p]=z.useState(!1),[m,h]=z.useState(`CLINICAL_CARE`),[_,v]=z.useState(!1),y=a===`some`;if(_){let n=y?d(l.map(e=>g(r,e))):W.all,i={patient:t.id,segments:y?l:void 0,futureUpTo:f?m:void 0};return B.jsx(P,{subject:{name:f?W.withFuture(n):n,scope:i},entered:!0,onClose:e})}return B.jsxs(F,{title:W.open,confirm:W.next,disabled:y&&l.length===0,action:async()=>v(!0),onClose:e,children:[B.jsx(i,{look:`segments`,label:W.what,options:[{value:`some`,label:W.someKinds},{value:`all`,label:W.everything}],value:a,onChange:o}),y&&B.jsx(s,{label:W.kinds,options:r.map(({name:e,label:t})=>({value:e,label:t})),values:l,onChange:u}),n&&B.jsx(c,{label:W.future,checked:f,onChange:p}),f?B.jsx(I,{label:W.upTo,value:m,onChange:h}):B.jsx(`p`,{className:`muted small`,children:W.allLevels})]})}var K=O.sharing;function q(){let[e,r]=z.useState(!1),{own:i,patient:a}=M(),o=j(),{passes:s}=A;return B.jsxs(B.Fragment,{children:[B.jsx(`p`,{className:`muted`,children:K.intro}),B.jsxs(`div`,{className:`portal-tools`,children:[B.jsx(p,{look:`primary`,icon:n,onPress:()=>r(!0),children:O.share.open}),i&&B.jsx(p,{icon:l,onPress:()=>f(o.to(s.path)),children:s.title})]}),B.jsx(S,{patient:a.id}),B.jsx(J,{}),B.jsxs(`a`,{className:`portal-download`,href:`/export/consents?${new URLSearchParams({patient:a.id})}`,download:!0,children:[B.jsx(t,{"aria-hidden":!0}),K.download]}),B.jsx(U,{}),e&&B.jsx(G,{onClose:()=>r(!1)})]})}function J(){let{first:e,grow:t}=E(10),n=_(L,{patient:M().patient.id,first:e});return B.jsx(T,{title:K.current,children:B.jsx(a,{live:n,children:({grants:e})=>B.jsxs(B.Fragment,{children:[e.totalCount===0&&B.jsx(`p`,{className:`muted`,children:K.none}),e.nodes.map(e=>B.jsx(C,{grant:e,children:e.futureUpTo&&B.jsx(Y,{upTo:e.futureUpTo,covered:e.futureSegments})},e.id)),B.jsx(D,{page:e,onPress:t})]})})})}function Y({upTo:t,covered:n}){let{segments:r}=M(),i=n?h(n.map(e=>g(r,e))):K.everyKind;return B.jsxs(`p`,{className:`callout`,"data-tone":`info`,children:[B.jsx(e,{"aria-hidden":!0}),K.alsoFuture(i,k.sensitivity.levels[t].label)]})}export{q as default};