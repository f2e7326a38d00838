var e=`
    query PortalAllRecords($patient: ID!) {
  accessibleRecords(patient: $patient, first: 10000) {
    nodes {
      ...PortalListed
    }
  }
}
    fragment PortalListed on Record {
  ...Readable
  id
  name
  description
  segment
  date: day
  time: date
  holder {
    timeZone
  }
  studyUid
}
fragment Readable on Record {
  hasContent
  contentVersion
}`;export{e as t};