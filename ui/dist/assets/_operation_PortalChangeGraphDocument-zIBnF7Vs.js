var e=`
    mutation PortalChangeGraph($input: GraphChangeInput!) {
  changeGraph(input: $input) {
    records {
      name
      date: day
    }
    links {
      readableRecords
    }
  }
}
    `;export{e as t};