var e=`
    mutation PortalChangeGraph($input: GraphChangeInput!) {
  changeGraph(input: $input) {
    nodes {
      ...Named
    }
    records {
      id
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
  partner
}`;export{e as t};