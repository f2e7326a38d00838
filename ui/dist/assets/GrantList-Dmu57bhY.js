import{n as e}from"./preload-helper-DpZTHYCs.js";import{c as t,gt as n,z as r}from"./index-CzrOa9IX.js";import{t as i}from"./GrantCard-BJtdCspX.js";import{n as a,t as o}from"./ShowMore-CkgxPtSS.js";var s={name:`copy`,size:24,node:[[`rect`,{width:`14`,height:`14`,x:`8`,y:`8`,rx:`2`,ry:`2`,key:`17jyea`}],[`path`,{d:`M4 16c-1.1 0-2-.9-2-2V4c0-1.1.9-2 2-2h10c1.1 0 2 .9 2 2`,key:`zix9uf`}]]};s.node;var c=n(s),l=`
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
}`,u=e();function d({patient:e,record:n,empty:s,extras:c}){let{first:d,grow:f}=a(10),p=t(l,{patient:e,record:n,first:d});return u.jsx(r,{live:p,children:({grants:e})=>u.jsxs(u.Fragment,{children:[e.totalCount===0&&s,e.nodes.map(e=>u.jsx(i,{grant:e,children:c?.(e)},e.id)),u.jsx(o,{page:e,onPress:f})]})})}export{l as n,c as r,d as t};