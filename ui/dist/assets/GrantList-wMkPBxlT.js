import{it as e,j as t,l as n,st as r}from"./index-BhSUMzkp.js";import{t as i}from"./GrantCard-EHOlgN31.js";import{n as a,t as o}from"./ShowMore-6_mihleo.js";var s={name:`copy`,size:24,node:[[`rect`,{width:`14`,height:`14`,x:`8`,y:`8`,rx:`2`,ry:`2`,key:`17jyea`}],[`path`,{d:`M4 16c-1.1 0-2-.9-2-2V4c0-1.1.9-2 2-2h10c1.1 0 2 .9 2 2`,key:`zix9uf`}]]};s.node;var c=e(s),l={name:`minus`,size:24,node:[[`path`,{d:`M5 12h14`,key:`1ays0h`}]]};l.node;var u=e(l),d=`
    query Grants($patient: ID, $record: ID, $first: Int!) {
  grants(patient: $patient, record: $record, first: $first) {
    totalCount
    nodes {
      ...GrantSummary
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
}`,f=r();function p({patient:e,record:r,empty:s,extras:c}){let{first:l,grow:u}=a(10),p=n(d,{patient:e,record:r,first:l});return f.jsx(t,{live:p,children:({grants:e})=>f.jsxs(f.Fragment,{children:[e.totalCount===0&&s,e.nodes.map(e=>f.jsx(i,{grant:e,children:c?.(e)},e.id)),f.jsx(o,{page:e,onPress:u})]})})}export{c as i,d as n,u as r,p as t};