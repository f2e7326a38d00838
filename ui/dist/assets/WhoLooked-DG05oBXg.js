import{t as e}from"./download-CVIVTLTT.js";import{n as t}from"./merge-CCcnTaLr.js";import{$ as n,J as r,n as i}from"./preload-helper-DpZTHYCs.js";import{K as a,O as o,P as s,R as c,X as l,Z as u,c as d,q as f,vt as p,y as m,yn as h,z as g}from"./index-Ce_23NVi.js";import{o as _}from"./BoardLink-f8VeREIX.js";import{f as v,u as y}from"./wording-DZGgLwcu.js";import{n as b,t as x}from"./ShowMore-08JibnmC.js";import{t as S}from"./portalAccess-C3bbdCEI.js";import{c as C,o as w,s as T}from"./Portal-CAsPT8_a.js";import{o as E}from"./routes-XoAiSovM.js";import{t as D}from"./Callout-CklRLDQd.js";import{t as O}from"./Titles-BxCUqLPz.js";var k=`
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
}`,A=`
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
}`,j=n(r(),1),M=i(),N=S.looked;function P(){let{patient:e}=w(),{first:t,grow:n}=b(2),r=d(A,{});return M.jsx(g,{live:r,children:({cases:r})=>{let i=r.nodes.filter(({person:t})=>t?.id===e.id),o=i.slice(0,t);return i.length===0?null:M.jsxs(y,{title:N.emergencies,children:[o.map(({id:e,opener:t,openerPosition:n,from:r,reason:i,outcome:o})=>M.jsxs(D,{tone:`bad`,icon:E,title:N.emergencyBy(t?.name??h.common.someone),children:[M.jsx(`p`,{children:a(l(r),n&&u(n))}),i&&M.jsx(`p`,{children:C.requests.quoted(i)}),M.jsx(`p`,{className:`muted`,children:o??N.notReviewed})]},e)),M.jsx(x,{page:{totalCount:i.length,nodes:o},onPress:n})]})}})}function F(e,t){if(e.earliest=t,e.emergency||=t.act===`breakGlass`&&!t.refused,t.refused||t.act!==`read`&&t.act!==`see`)e.deeds.add(t.summary);else for(let{id:n,name:r}of t.records)t.act===`read`&&e.read.set(n,r),e.read.has(n)?e.seen.delete(n):e.seen.set(n,r)}function I(e){let t=new Map;for(let n of e){let e=f(n.at),r=JSON.stringify([n.actor?.id,n.position]),i=t.get(e)??new Map,a=i.get(r)??{latest:n,earliest:n,emergency:!1,read:new Map,seen:new Map,deeds:new Set};F(a,n),t.set(e,i.set(r,a))}return[...t].map(([e,t])=>({day:e,visits:[...t.values()]}))}var L=[`read`,`see`,`breakGlass`,`redeemPass`],R=S.looked,z=new Intl.DateTimeFormat(void 0,{timeStyle:`short`});function B(){let n=w().patient.id,r=T(),i=r.params.get(`show`)===`all`?`all`:``,{first:a,grow:l}=b(200),u=d(k,{filter:{patient:n,othersOnly:!0,acts:i?void 0:L},first:a});return M.jsxs(M.Fragment,{children:[M.jsx(`p`,{className:`muted`,children:R.intro}),M.jsx(P,{}),M.jsx(s,{look:`segments`,label:R.show,options:[{value:``,label:R.looks},{value:`all`,label:R.everything}],value:i,onChange:e=>o(r.here({show:e}))}),M.jsxs(`a`,{className:`portal-download`,href:`/audit/export?${new URLSearchParams({format:`csv`,patient:n})}`,download:!0,children:[M.jsx(e,{"aria-hidden":!0}),R.download]}),M.jsx(g,{live:u,children:({auditTrail:{nodes:e,pageInfo:n}})=>M.jsxs(M.Fragment,{children:[e.length===0&&M.jsx(c,{icon:t,title:R.none,hint:R.noneHint}),I(e).map(({day:e,visits:t})=>M.jsx(y,{title:e,children:t.map(e=>M.jsx(V,{visit:e},e.latest.id))},e)),n.hasNextPage&&M.jsx(p,{look:`quiet`,small:!0,onPress:l,children:R.earlier})]})})]})}function V({visit:{latest:e,earliest:t,emergency:n,read:r,seen:i,deeds:a}}){let o=j.useId(),{actor:s,position:c}=e,l=new Set([t,e].map(({at:e})=>z.format(new Date(e))));return M.jsxs(`article`,{className:`card stack tight portal-visit`,"data-emergency":n||void 0,"aria-labelledby":o,children:[M.jsxs(`div`,{className:`row`,children:[M.jsx(m,{kind:s?.kind??`OPERATOR`}),M.jsxs(`div`,{className:`naming`,children:[M.jsx(`h3`,{id:o,children:s?.name??R.system}),M.jsxs(`span`,{children:[M.jsx(v,{node:s}),c?u(c):s?.description]})]})]}),M.jsxs(`p`,{className:`row muted small`,children:[[...l].join(`–`),n&&M.jsx(`span`,{className:`badge`,"data-tone":`bad`,children:S.readers.emergency})]}),r.size+i.size>0&&M.jsxs(_,{children:[M.jsx(O,{label:R.read,titles:[...r.values()]}),M.jsx(O,{label:R.seen,titles:[...i.values()]})]}),[...a].map(e=>M.jsx(`p`,{className:`small`,children:e},e))]})}export{B as default};