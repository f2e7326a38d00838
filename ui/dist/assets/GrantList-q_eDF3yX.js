import{n as e}from"./preload-helper-DpZTHYCs.js";import{$ as t,_t as n,c as r,z as i}from"./index-Ce_23NVi.js";import{n as a}from"./plus-0p72ORDJ.js";import{t as o}from"./GrantCard-CixnT7Ix.js";import{n as s,t as c}from"./ShowMore-08JibnmC.js";var l={name:`copy`,size:24,node:[[`rect`,{width:`14`,height:`14`,x:`8`,y:`8`,rx:`2`,ry:`2`,key:`17jyea`}],[`path`,{d:`M4 16c-1.1 0-2-.9-2-2V4c0-1.1.9-2 2-2h10c1.1 0 2 .9 2 2`,key:`zix9uf`}]]};l.node;var u=n(l),d=`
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
}`,f={on:e=>`This patient died on ${e}`,undated:`This patient has died`,follows:`Access through care ends after the follow-up. Only an agent whom a privacy officer has confirmed can approve a share.`},p=e();function m({person:e}){return e.deceased?p.jsxs(`div`,{className:`callout`,"data-tone":`neutral`,children:[p.jsx(a,{"aria-hidden":!0}),p.jsxs(`div`,{children:[p.jsx(`strong`,{children:e.died?f.on(t(e.died)):f.undated}),p.jsx(`p`,{children:f.follows})]})]}):null}function h({patient:e,record:t,empty:n,extras:a}){let{first:l,grow:u}=s(10),f=r(d,{patient:e,record:t,first:l});return p.jsx(i,{live:f,children:({grants:e})=>p.jsxs(p.Fragment,{children:[e.totalCount===0&&n,e.nodes.map(e=>p.jsx(o,{grant:e,children:a?.(e)},e.id)),p.jsx(c,{page:e,onPress:u})]})})}export{u as i,m as n,d as r,h as t};