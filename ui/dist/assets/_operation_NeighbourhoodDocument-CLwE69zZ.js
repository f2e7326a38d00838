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
}`;export{e as t};