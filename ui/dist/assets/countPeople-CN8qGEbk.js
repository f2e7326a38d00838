import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{G as r,f as i,g as a,jt as o,lt as s,m as c,u as l,v as u}from"./index-DaLKa3ad.js";import{u as d}from"./StaffArea-Da16ZCyU.js";import{t as f}from"./info-CkL5xWzK.js";import{t as p}from"./GrantCard-DDoMGulU.js";import{n as m,t as h}from"./ShowMore-BQyWywUS.js";var g=`
    query AdminAccount($id: ID!) {
  node(id: $id) {
    __typename
    ...Named
    ... on Person {
      account {
        exists
        username
        disabled
        invitable
      }
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
  partner
}`,_=`
    mutation AdminInvite($person: ID!, $reset: Boolean!) {
  invite(person: $person, reset: $reset) {
    path
    until
    resets
  }
}
    `,v=`
    mutation WithdrawOwnCase($id: ID!) {
  withdrawCase(id: $id) {
    id
  }
}
    `,y=`
    query Grants($patient: ID, $record: ID, $first: Int!) {
  grants(patient: $patient, record: $record, onePerShare: true, first: $first) {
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
}`,b=e(t(),1),x=n(),S=d.withdraw;function C({id:e,summary:t,small:n}){let[r,s]=b.useState(!1);return x.jsxs(x.Fragment,{children:[x.jsx(o,{small:n,onPress:()=>s(!0),children:S.open}),r&&x.jsx(c,{title:S.title,onClose:()=>s(!1),children:x.jsxs(a,{confirm:S.open,ready:!0,onSubmit:async function(){await i(v,{id:e}),u(S.done),s(!1)},children:[x.jsx(`p`,{children:t}),x.jsx(`p`,{className:`muted`,children:S.follows})]})})]})}var w={on:e=>`This patient died on ${e}`,undated:`This patient has died`,follows:`Access through care ends after the follow-up. Only an agent whom a privacy officer has confirmed can approve a share.`};function T({person:e}){return e.deceased?x.jsxs(`div`,{className:`callout`,"data-tone":`neutral`,children:[x.jsx(f,{"aria-hidden":!0}),x.jsxs(`div`,{children:[x.jsx(`strong`,{children:e.died?w.on(s(e.died)):w.undated}),x.jsx(`p`,{children:w.follows})]})]}):null}function E({patient:e,record:t,empty:n,extras:i}){let{first:a,grow:o}=m(10),s=l(y,{patient:e,record:t,first:a});return x.jsx(r,{live:s,children:({grants:e})=>x.jsxs(x.Fragment,{children:[e.totalCount===0&&n,e.nodes.map(e=>x.jsx(p,{grant:e,children:i?.(e)},e.id)),x.jsx(h,{page:e,onPress:o})]})})}function D({affected:{totalCount:e,nodes:t}}){return e-(t.length-new Set(t.map(({person:e})=>e.id)).size)}export{y as a,C as i,E as n,_ as o,T as r,g as s,D as t};