import{p as e,pt as t,tt as n}from"./index-DaLKa3ad.js";var r=`
    query WhoLooked($filter: AuditFilter!, $first: Int!, $after: String) {
  auditTrail(filter: $filter, first: $first, after: $after) {
    pageInfo {
      hasNextPage
      endCursor
    }
    nodes {
      ...LookEntry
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
fragment LookEntry on AuditEntry {
  id
  at
  act
  refused
  summary
  actor {
    ...Named
  }
  position {
    ...Position
  }
  records {
    id
    name
    date: day
  }
}`;async function i(t,n){let i=[],a=null;do{let{auditTrail:n}=await e(r,{filter:t,first:50,after:a});i.push(...n.nodes),a=n.pageInfo.hasNextPage?n.pageInfo.endCursor:null}while(a&&i.length<n);return{nodes:i,more:a!==null}}function a(e,n){if(n.refused||n.act!==`read`&&n.act!==`see`)e.deeds.add(n.summary);else for(let r of n.records){let[i,a]=[r.id,`“${t(r)}”`];n.act===`read`&&e.read.set(i,a),e.read.has(i)?e.seen.delete(i):e.seen.set(i,a)}}function o(e){let t={read:new Map,seen:new Map,deeds:new Set};for(let n of e)a(t,n);return t}function s(e){let t=new Map;for(let r of e){let e=n(r.at),i=JSON.stringify([r.actor?.id,r.position]),s=t.get(e)??new Map,c=s.get(i)??{latest:r,earliest:r,emergency:!1,...o([])};c.earliest=r,c.emergency||=r.act===`breakGlass`&&!r.refused,a(c,r),t.set(e,s.set(i,c))}return[...t].map(([e,t])=>({day:e,visits:[...t.values()]}))}export{s as n,i as r,o as t};