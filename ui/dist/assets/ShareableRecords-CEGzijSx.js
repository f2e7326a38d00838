import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{G as r,u as i}from"./index-DaLKa3ad.js";import{t as a}from"./RecordChecklist-u_JuxoEw.js";var o=`
    query RecordsToChoose($patient: ID!) {
  accessibleRecords(patient: $patient, first: 10000) {
    nodes {
      ...PortalListed
      shareable
      private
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
}`,s=e(t(),1),c=n(),l=({time:e})=>e?Date.parse(e):-(2**53-1),u=(e,t)=>l(t)-l(e);function d({part:{patient:e,segment:t},chosen:n,onChange:l}){let d=i(o,{patient:e.id}),f=s.useMemo(()=>d.data?.accessibleRecords.nodes.filter(e=>e.shareable&&!e.private&&(!t||e.segment===t)).sort(u),[d.data,t]);return s.useEffect(()=>{if(!f)return;let e=new Set(f.map(({id:e})=>e)),t=n.filter(t=>e.has(t));t.length<n.length&&l(t)},[f,n,l]),c.jsx(r,{live:d,children:()=>c.jsx(a,{records:f??[],chosen:n,onChange:l})})}export{d as default};