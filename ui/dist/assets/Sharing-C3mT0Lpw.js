import{r as e}from"./rolldown-runtime-BLXQ4ufn.js";import{t}from"./calendar-clock-ariXWEnY.js";import{n}from"./Notices-CZpbDh2C.js";import{E as r,G as i,R as a,Sn as o,V as s,W as c,Y as l,at as u,bn as d,j as f,k as p,l as m,n as h,s as g,st as _,t as v,w as y,x as b}from"./index-BhSUMzkp.js";import{f as x}from"./GrantFacts-B8JGCk8N.js";import{n as S,t as C}from"./ShowMore-6_mihleo.js";import{t as w}from"./GrantCard-EHOlgN31.js";import{t as T}from"./portalAccess-COf4RiYm.js";import{t as E}from"./portalRecords-CfLtwHpg.js";import{a as D,o as O,r as k}from"./Portal-BbPaoSlz.js";import{t as A}from"./NodeLabel-BywHLmQV.js";import{t as j}from"./BlockSheet-7xs7Q3em.js";import{t as M}from"./ShareSheet-kNYqYZkc.js";import{t as N}from"./ActionSheet-C1ZarUmT.js";import{t as P}from"./LevelSelect-nPBe9mrL.js";var F=`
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
}`,I=`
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
}`,L=e(o(),1),R=_(),z=T.readers,B=e=>e.kind!==`STAFF`||e.__typename===`Person`&&e.positions.length>0;function V(){let{first:e,grow:t}=S(10),n=m(I,{patient:D().patient.id,first:e}),[r,o]=L.useState(),s=h().person?.id,c=g();return R.jsxs(x,{title:z.title,children:[R.jsx(f,{live:n,children:({readers:e})=>R.jsxs(R.Fragment,{children:[R.jsx(`p`,{className:`muted small`,children:e.totalCount>0?z.hint:z.none}),R.jsx(`ul`,{className:`card portal-list`,children:e.nodes.map(({person:e,recordCount:t,explanations:n,validUntil:r,emergency:l})=>R.jsxs(`li`,{className:`stack tight`,children:[R.jsxs(`div`,{className:`row`,children:[R.jsx(A,{node:e}),e.id!==s&&B(e)&&R.jsx(u,{small:!0,"aria-label":z.blockPerson(e.name),onPress:()=>o(e),children:T.blocks.confirm})]}),R.jsx(`p`,{className:`small`,children:n.join(` `)}),R.jsxs(`p`,{className:`row muted small`,children:[l&&R.jsx(`span`,{className:`badge`,"data-tone":`bad`,children:z.emergency}),a(d.common.records(t),r&&i(r,c))]})]},e.id))}),R.jsx(C,{page:e,onPress:t})]})}),r&&R.jsx(j,{person:r,onClose:()=>o(void 0)})]})}var H=T.share;function U({onClose:e}){let{patient:t,own:n,segments:i}=D(),[a,o]=L.useState(`some`),[s,l]=L.useState([]),[u,d]=L.useState(!1),[f,m]=L.useState(`CLINICAL_CARE`),[h,g]=L.useState(!1),_=a===`some`;if(h){let n=_?c(s.map(e=>v(i,e))):H.all,r={patient:t.id,segments:_?s:void 0,futureUpTo:u?f:void 0};return R.jsx(M,{subject:{name:u?H.withFuture(n):n,scope:r},onClose:e})}return R.jsxs(N,{title:H.open,confirm:H.next,disabled:_&&s.length===0,action:async()=>g(!0),onClose:e,children:[R.jsx(r,{look:`segments`,label:H.what,options:[{value:`some`,label:H.someKinds},{value:`all`,label:H.everything}],value:a,onChange:o}),_&&R.jsx(y,{label:H.kinds,options:i.map(({name:e,label:t})=>({value:e,label:t})),values:s,onChange:l}),n&&R.jsx(p,{label:H.future,checked:u,onChange:d}),u?R.jsx(P,{label:H.upTo,value:f,onChange:m}):R.jsx(`p`,{className:`muted small`,children:H.allLevels})]})}var W=T.sharing;function G(){let[e,t]=L.useState(!1),{own:r}=D(),i=O(),{passes:a}=k;return R.jsxs(R.Fragment,{children:[R.jsx(`p`,{className:`muted`,children:W.intro}),R.jsxs(`div`,{className:`portal-tools`,children:[R.jsx(u,{look:`primary`,icon:n,onPress:()=>t(!0),children:T.share.open}),r&&R.jsx(u,{icon:l,onPress:()=>b(i.to(a.path)),children:a.title})]}),R.jsx(K,{}),R.jsx(V,{}),e&&R.jsx(U,{onClose:()=>t(!1)})]})}function K(){let{first:e,grow:t}=S(10),n=m(F,{patient:D().patient.id,first:e});return R.jsx(x,{title:W.current,children:R.jsx(f,{live:n,children:({grants:e})=>R.jsxs(R.Fragment,{children:[e.totalCount===0&&R.jsx(`p`,{className:`muted`,children:W.none}),e.nodes.map(e=>R.jsx(w,{grant:e,children:e.futureUpTo&&R.jsx(q,{upTo:e.futureUpTo,covered:e.futureSegments})},e.id)),R.jsx(C,{page:e,onPress:t})]})})})}function q({upTo:e,covered:n}){let{segments:r}=D(),i=n?s(n.map(e=>v(r,e))):W.everyKind;return R.jsxs(`p`,{className:`callout`,"data-tone":`info`,children:[R.jsx(t,{"aria-hidden":!0}),W.alsoFuture(i,E.sensitivity.levels[e].label)]})}export{G as default};