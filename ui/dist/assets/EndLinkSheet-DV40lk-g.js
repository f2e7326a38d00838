import{n as e}from"./preload-helper-DpZTHYCs.js";import{V as t,l as n,s as r,u as i,yn as a,z as o}from"./index-Ce_23NVi.js";import{t as s}from"./ban-QKxe05e0.js";import{n as c}from"./plus-0p72ORDJ.js";import{n as l,t as u}from"./ShowMore-08JibnmC.js";import{t as d}from"./portalRecords-CLt6z57s.js";import{t as f}from"./Callout-CklRLDQd.js";import{t as p}from"./ActionSheet-CycCs7Xe.js";import{t as m}from"./portalSettings-Cei-y3mx.js";var h=`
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
        username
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
}`,g=`
    query PortalPreview($plan: ChangePlan!, $first: Int!) {
  previewChange(input: $plan) {
    refusal
    people(first: $first) {
      totalCount
      nodes {
        person {
          id
        }
        summary
      }
    }
    grants(first: 1) {
      totalCount
    }
  }
}
    `,_=`
    mutation PortalEndLink($id: ID!) {
  endLink(id: $id) {
    id
  }
}
    `,v=e(),y=m.preview;function b(e){let{first:t,grow:n}=l(5),a=r(JSON.stringify([e,t]),async()=>e?(await i(g,{plan:e,first:t})).previewChange:void 0),o=a.pending?void 0:a.data;return{live:a,grow:n,allowed:o?.refusal===null,affectsPeople:(o?.people.totalCount??0)>0}}function x({preview:{live:e,grow:n}}){return e.pending?v.jsx(t,{}):v.jsx(o,{live:e,children:e=>e?.refusal?v.jsx(f,{tone:`bad`,icon:s,role:`status`,title:a.share.refused,children:v.jsx(`p`,{children:e.refusal})}):e&&v.jsxs(f,{tone:`info`,icon:c,role:`status`,title:y.title,children:[e.people.totalCount===0&&v.jsx(`p`,{children:y.nothing}),e.people.nodes.map(({person:e,summary:t})=>v.jsx(`p`,{children:t},e.id)),v.jsx(u,{page:e.people,onPress:n}),e.grants.totalCount>0&&v.jsx(`p`,{children:y.stops(e.grants.totalCount)})]})})}function S({link:e,name:t,carers:r,onClose:i}){let a=b({endLinks:[e]});return v.jsx(p,{title:m.removeNamed(t),confirm:m.remove,danger:!0,disabled:!a.allowed,warning:r&&a.affectsPeople&&d.warning.unlink,action:()=>n(_,{id:e}),done:m.removed(t),onClose:i,children:v.jsx(x,{preview:a})})}export{h as i,x as n,b as r,S as t};