import{n as e}from"./preload-helper-DpZTHYCs.js";import{f as t}from"./index-DaLKa3ad.js";import{t as n}from"./blocks-CUTWCqDf.js";var r=`
    query Blocks($patient: ID!, $first: Int!) {
  blocks(patient: $patient, first: $first) {
    totalCount
    nodes {
      ...BlockSummary
      blocked {
        kind
      }
    }
  }
}
    fragment BlockSummary on Block {
  id
  summary
  from
  liftable
  remainingBlocks {
    id
    summary
  }
}`,i=`
    mutation LiftBlock($id: ID!) {
  liftBlock(id: $id) {
    ...BlockSummary
  }
}
    fragment BlockSummary on Block {
  id
  summary
  from
  liftable
  remainingBlocks {
    id
    summary
  }
}`,a=e();async function o(e){let{remainingBlocks:r}=(await t(i,{id:e})).liftBlock,[a]=r;return a?n.stillBlocked(r.length,a.summary):n.lifted}function s({block:{remainingBlocks:e}}){return e.length===0?null:a.jsx(`div`,{className:`callout`,"data-tone":`wait`,children:a.jsxs(`div`,{children:[a.jsx(`strong`,{children:n.remain(e.length)}),e.map(({id:e,summary:t})=>a.jsx(`p`,{children:t},e))]})})}export{o as n,r,s as t};