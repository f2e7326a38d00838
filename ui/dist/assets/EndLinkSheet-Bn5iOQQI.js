import{n as e}from"./preload-helper-DpZTHYCs.js";import{f as t}from"./index-DaLKa3ad.js";import{n,r,t as i}from"./Preview-DFWG1BXI.js";import{t as a}from"./portalRecords-Dv_1Ee9l.js";import{t as o}from"./ActionSheet-BZ30-m6m.js";var s=`
    query PortalLinks($node: ID!, $relation: String!) {
  links(node: $node, relation: $relation, first: 10000) {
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
}`,c=`
    mutation PortalEndLink($id: ID!) {
  endLink(id: $id) {
    readableRecords
  }
}
    `,l=e();function u({link:e,name:s,carers:u,onClose:d}){let f=n({plan:{endLinks:[e]}});return l.jsx(o,{title:r.removeNamed(s),confirm:r.remove,danger:!0,disabled:!f.allowed,warning:u&&f.affectsPeople&&a.warning.unlink,action:()=>t(c,{id:e}),done:({endLink:e})=>r.removed(s,e.readableRecords),onClose:d,children:l.jsx(i,{preview:f})})}export{s as n,u as t};