import{N as e,bn as t,c as n,d as r,j as i,st as a,u as o}from"./index-BhSUMzkp.js";import{t as s}from"./ban-BI0RrOTl.js";import{t as c}from"./info-BZLCi-VV.js";import{n as l,t as u}from"./ShowMore-6_mihleo.js";import{t as d}from"./portalRecords-CfLtwHpg.js";import{t as f}from"./Callout-RWd8Yjwa.js";import{t as p}from"./ActionSheet-C1ZarUmT.js";import{t as m}from"./portalSettings-NkZsccTd.js";var h=`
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
    `,v=a(),y=m.preview;function b(e){let{first:t,grow:i}=l(5),a=n(JSON.stringify([e,t]),async()=>e?(await r(g,{plan:e,first:t})).previewChange:void 0),o=a.pending?void 0:a.data;return{live:a,grow:i,allowed:o?.refusal===null,affectsPeople:(o?.people.totalCount??0)>0}}function x({preview:{live:n,grow:r}}){return n.pending?v.jsx(e,{}):v.jsx(i,{live:n,children:e=>e?.refusal?v.jsx(f,{tone:`bad`,icon:s,role:`status`,title:t.share.refused,children:v.jsx(`p`,{children:e.refusal})}):e&&v.jsxs(f,{tone:`info`,icon:c,role:`status`,title:y.title,children:[e.people.totalCount===0&&v.jsx(`p`,{children:y.nothing}),e.people.nodes.map(({person:e,summary:t})=>v.jsx(`p`,{children:t},e.id)),v.jsx(u,{page:e.people,onPress:r}),e.grants.totalCount>0&&v.jsx(`p`,{children:y.stops(e.grants.totalCount)})]})})}function S({link:e,name:t,carers:n,onClose:r}){let i=b({endLinks:[e]});return v.jsx(p,{title:m.removeNamed(t),confirm:m.remove,danger:!0,disabled:!i.allowed,warning:n&&i.affectsPeople&&d.warning.unlink,action:()=>o(_,{id:e}),done:m.removed(t),onClose:r,children:v.jsx(x,{preview:i})})}export{h as i,x as n,b as r,S as t};