import{r as e}from"./rolldown-runtime-BLXQ4ufn.js";import{t}from"./download-CpflmAn-.js";import{t as n}from"./eye-Dc3JnLp4.js";import{A as r,E as i,H as a,R as o,Sn as s,U as c,at as l,bn as u,j as d,l as f,m as p,st as m,x as h,z as g}from"./index-BhSUMzkp.js";import{d as _,f as v}from"./GrantFacts-B8JGCk8N.js";import{n as y,t as b}from"./ShowMore-6_mihleo.js";import{t as x}from"./portalAccess-COf4RiYm.js";import{a as S,o as C,s as w}from"./Portal-BbPaoSlz.js";import{t as T}from"./siren-CC_eFL2F.js";import{t as E}from"./Callout-RWd8Yjwa.js";import{t as D}from"./Titles-BXdEUSG_.js";var O=`
    query PortalAudit($filter: AuditFilter!, $first: Int!) {
  auditTrail(filter: $filter, first: $first) {
    pageInfo {
      hasNextPage
    }
    nodes {
      ...PortalAuditEntry
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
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
fragment PortalAuditEntry on AuditEntry {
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
  }
}`,k=`
    query PortalEmergencyReviews {
  cases(kinds: [EMERGENCY_REVIEW], open: false, first: 10000) {
    nodes {
      ...PortalCase
    }
  }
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
fragment PortalCase on Case {
  id
  summary
  reason
  outcome
  purpose
  from
  until
  person {
    id
    name
  }
  opener {
    id
    name
  }
  openerPosition {
    ...Position
  }
}`,A=e(s(),1),j=m(),M=x.looked;function N(){let{patient:e}=S(),{first:t,grow:n}=y(2),r=f(k,{});return j.jsx(d,{live:r,children:({cases:r})=>{let i=r.nodes.filter(({person:t})=>t?.id===e.id),s=i.slice(0,t);return i.length===0?null:j.jsxs(v,{title:M.emergencies,children:[s.map(({id:e,opener:t,openerPosition:n,from:r,reason:i,outcome:s})=>j.jsxs(E,{tone:`bad`,icon:T,title:M.emergencyBy(t?.name??u.common.someone),children:[j.jsx(`p`,{children:o(a(r),n&&c(n))}),i&&j.jsx(`p`,{children:w.requests.quoted(i)}),j.jsx(`p`,{className:`muted`,children:s??M.notReviewed})]},e)),j.jsx(b,{page:{totalCount:i.length,nodes:s},onPress:n})]})}})}function P(e,t){if(e.earliest=t,e.emergency||=t.act===`breakGlass`&&!t.refused,t.refused||t.act!==`read`&&t.act!==`see`)e.deeds.add(t.summary);else for(let{id:n,name:r}of t.records)t.act===`read`&&e.read.set(n,r),e.read.has(n)?e.seen.delete(n):e.seen.set(n,r)}function F(e){let t=new Map;for(let n of e){let e=g(n.at),r=JSON.stringify([n.actor?.id,n.position]),i=t.get(e)??new Map,a=i.get(r)??{latest:n,earliest:n,emergency:!1,read:new Map,seen:new Map,deeds:new Set};P(a,n),t.set(e,i.set(r,a))}return[...t].map(([e,t])=>({day:e,visits:[...t.values()]}))}var I=[`read`,`see`,`breakGlass`,`redeemPass`],L=x.looked,R=new Intl.DateTimeFormat(void 0,{timeStyle:`short`});function z(){let e=S().patient.id,a=C(),o=a.params.get(`show`)===`all`?`all`:``,{first:s,grow:c}=y(200),u=f(O,{filter:{patient:e,othersOnly:!0,acts:o?void 0:I},first:s});return j.jsxs(j.Fragment,{children:[j.jsx(`p`,{className:`muted`,children:L.intro}),j.jsx(N,{}),j.jsx(i,{look:`segments`,label:L.show,options:[{value:``,label:L.looks},{value:`all`,label:L.everything}],value:o,onChange:e=>h(a.here({show:e}))}),j.jsxs(`a`,{className:`portal-download`,href:`/audit/export?${new URLSearchParams({format:`csv`,patient:e})}`,download:!0,children:[j.jsx(t,{"aria-hidden":!0}),L.download]}),j.jsx(d,{live:u,children:({auditTrail:{nodes:e,pageInfo:t}})=>j.jsxs(j.Fragment,{children:[e.length===0&&j.jsx(r,{icon:n,title:L.none,hint:L.noneHint}),F(e).map(({day:e,visits:t})=>j.jsx(v,{title:e,children:t.map(e=>j.jsx(B,{visit:e},e.latest.id))},e)),t.hasNextPage&&j.jsx(l,{look:`quiet`,small:!0,onPress:c,children:L.earlier})]})})]})}function B({visit:{latest:e,earliest:t,emergency:n,read:r,seen:i,deeds:a}}){let o=A.useId(),{actor:s,position:l}=e,u=new Set([t,e].map(({at:e})=>R.format(new Date(e))));return j.jsxs(`article`,{className:`card stack tight portal-visit`,"data-emergency":n||void 0,"aria-labelledby":o,children:[j.jsxs(`div`,{className:`row`,children:[j.jsx(p,{kind:s?.kind??`OPERATOR`}),j.jsxs(`div`,{className:`naming`,children:[j.jsx(`h3`,{id:o,children:s?.name??L.system}),j.jsx(`span`,{children:l?c(l):s?.description})]})]}),j.jsxs(`p`,{className:`row muted small`,children:[[...u].join(`–`),n&&j.jsx(`span`,{className:`badge`,"data-tone":`bad`,children:x.readers.emergency})]}),r.size+i.size>0&&j.jsxs(_,{children:[j.jsx(D,{label:L.read,titles:[...r.values()]}),j.jsx(D,{label:L.seen,titles:[...i.values()]})]}),[...a].map(e=>j.jsx(`p`,{className:`small`,children:e},e))]})}export{z as default};