var e=`
    query Neighbourhood($focus: ID, $key: String, $first: Int!, $after: String) {
  neighbourhood(focus: $focus) {
    focus {
      ...NodeSummary
    }
    groups(key: $key) {
      ...GroupSummary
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
fragment GroupSummary on NeighbourGroup {
  key
  label
  kind
  segment
  members(first: $first, after: $after) {
    totalCount
    pageInfo {
      hasNextPage
      endCursor
    }
    nodes {
      node {
        ...NodeSummary
      }
      link {
        source
        relation
        until
      }
    }
  }
}`,t=e=>e.__typename===`Record`;export{e as n,t};