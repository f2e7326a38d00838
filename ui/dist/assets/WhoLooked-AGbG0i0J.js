import{t as e}from"./download-CHw2Fq1T.js";import{n as t}from"./merge-DsgbVVc2.js";import{$ as n,J as r,n as i}from"./preload-helper-DpZTHYCs.js";import{$ as a,B as o,G as s,Nn as c,S as l,W as u,at as d,it as f,j as p,jt as m,l as h,u as g}from"./index-DaLKa3ad.js";import{o as _}from"./BoardLink-DVzdwYsu.js";import{h as v,p as y}from"./wording-ClJipGqu.js";import{n as b,t as x}from"./ShowMore-BQyWywUS.js";import{t as S}from"./portalAccess-DJZkOvEK.js";import{c as C,l as w,s as T}from"./Portal-DXj85TtV.js";import{n as E,r as D}from"./visits-EBGvQ09s.js";import{o as O}from"./routes-ahJ_9xOz.js";import{t as k}from"./Callout-CklRLDQd.js";import{t as A}from"./Titles-CMfKyLNr.js";var j=`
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
    timeZone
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
    partner
    name
  }
  openerPosition {
    ...Position
  }
}`,M=n(r(),1),N=i(),P=S.looked;function F(){let{patient:e}=T(),{first:t,grow:n}=b(2),r=g(j,{});return N.jsx(s,{live:r,children:({cases:r})=>{let i=r.nodes.filter(({person:t})=>t?.id===e.id),o=i.slice(0,t);return i.length===0?null:N.jsxs(y,{title:P.emergencies,children:[o.map(({id:e,opener:t,openerPosition:n,from:r,reason:i,outcome:o})=>N.jsxs(k,{tone:`bad`,icon:O,title:P.emergencyBy(t?.name??c.common.someone),children:[N.jsx(`p`,{children:a(f(r),n&&d(n))}),i&&N.jsx(`p`,{children:w.requests.quoted(i)}),N.jsx(`p`,{className:`muted`,children:o??P.notReviewed})]},e)),N.jsx(x,{page:{totalCount:i.length,nodes:o},onPress:n})]})}})}var I=[`read`,`see`,`breakGlass`,`redeemPass`],L=S.looked,R=new Intl.DateTimeFormat(void 0,{timeStyle:`short`});function z(){let n=T().patient.id,r=C(),i=r.params.get(`show`)===`all`?`all`:``,{first:a,grow:c}=b(100),l={patient:n,othersOnly:!0,acts:i?void 0:I},d=h(JSON.stringify([l,a]),()=>D(l,a));return N.jsxs(N.Fragment,{children:[N.jsx(`p`,{className:`muted`,children:L.intro}),N.jsx(F,{}),N.jsx(o,{look:`segments`,label:L.show,options:[{value:``,label:L.looks},{value:`all`,label:L.everything}],value:i,onChange:e=>p(r.here({show:e}))}),N.jsxs(`a`,{className:`portal-download`,href:`/audit/export?${new URLSearchParams({format:`csv`,patient:n})}`,download:!0,children:[N.jsx(e,{"aria-hidden":!0}),L.download]}),N.jsx(s,{live:d,children:({nodes:e,more:n})=>N.jsxs(N.Fragment,{children:[e.length===0&&N.jsx(u,{icon:t,title:L.none,hint:L.noneHint}),E(e).map(({day:e,visits:t})=>N.jsx(y,{title:e,children:t.map(e=>N.jsx(B,{visit:e},e.latest.id))},e)),n&&N.jsx(m,{look:`quiet`,small:!0,onPress:c,children:L.earlier})]})})]})}function B({visit:{latest:e,earliest:t,emergency:n,read:r,seen:i,deeds:a}}){let o=M.useId(),{actor:s,position:c}=e,u=new Set([t,e].map(({at:e})=>R.format(new Date(e))));return N.jsxs(`article`,{className:`card stack tight portal-visit`,"data-emergency":n||void 0,"aria-labelledby":o,children:[N.jsxs(`div`,{className:`row`,children:[N.jsx(l,{kind:s?.kind??`OPERATOR`}),N.jsxs(`div`,{className:`naming`,children:[N.jsx(`h3`,{id:o,children:s?.name??L.system}),N.jsxs(`span`,{children:[N.jsx(v,{node:s}),c?d(c):s?.description]})]})]}),N.jsxs(`p`,{className:`row muted small`,children:[[...u].join(`–`),n&&N.jsx(`span`,{className:`badge`,"data-tone":`bad`,children:S.readers.emergency})]}),r.size+i.size>0&&N.jsxs(_,{children:[N.jsx(A,{label:L.read,titles:[...r.values()]}),N.jsx(A,{label:L.seen,titles:[...i.values()]})]}),[...a].map(e=>N.jsx(`p`,{className:`small`,children:e},e))]})}export{z as default};