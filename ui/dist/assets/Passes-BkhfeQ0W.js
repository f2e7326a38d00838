import{A as e,B as t,J as n,P as r,W as i,X as a,_t as o,at as s,b as c,c as l,f as u,gt as d,h as f,l as p,ot as m,pn as h,vn as g,z as _}from"./index-CzrOa9IX.js";import{$ as v,J as y,n as b}from"./preload-helper-DpZTHYCs.js";import{n as x,o as S,r as C,t as w}from"./authenticator-N2P8-QBl.js";import{a as T,o as E}from"./BoardLink-CpZpAtD7.js";import{a as D,l as O,u as k}from"./wording-DSd1sp8m.js";import{n as A,t as j}from"./ShowMore-CkgxPtSS.js";import{t as M}from"./Titles-DDos1z6O.js";import{t as N}from"./ActionSheet-ctUp4az0.js";import{t as P}from"./Callout-CklRLDQd.js";import{t as F}from"./_operation_PortalAllRecordsDocument-wSWSLBjV.js";import{o as I}from"./Portal-Bj9yFlAs.js";import{t as L}from"./RecordChecklist-Bt3AGPMX.js";var R={name:`smartphone`,size:24,node:[[`rect`,{x:`6`,y:`2`,width:`12`,height:`20`,rx:`2`,ry:`2`,key:`681lq1`}],[`path`,{d:`M12 18h.01`,key:`mhygvu`}]]};R.node;var z=d(R),B=`
    query PortalPasses($first: Int!) {
  me {
    hasSecondFactor
  }
  visitPasses(first: $first) {
    totalCount
    nodes {
      ...PortalPass
    }
  }
}
    fragment PortalPass on VisitPass {
  id
  state
  bearer
  until
  records {
    name
  }
}`,V=`
    mutation PortalIssuePass($records: [ID!]!, $minutes: Int!, $secondFactor: String!) {
  issueVisitPass(
    records: $records
    minutes: $minutes
    secondFactor: $secondFactor
  ) {
    code
    pass {
      until
    }
  }
}
    `,H=v(y(),1),U=b(),W=[15,30,60].map(e=>({value:e,label:n(e*i)}));function G({onClose:e}){let t=l(F,{patient:I().patient.id}),[n,i]=H.useState([]),[a,s]=H.useState(!1),[c,u]=H.useState(30),[d,f]=H.useState(``),[m,h]=H.useState();return m?U.jsx(K,{issued:m,onClose:e}):a?U.jsxs(N,{title:S.make,confirm:S.confirm,action:async function(){h((await p(V,{records:n,minutes:c,secondFactor:d})).issueVisitPass)},onClose:e,children:[U.jsxs(`div`,{className:`row spread`,children:[U.jsx(`strong`,{children:g.common.records(n.length)}),U.jsx(o,{look:`quiet`,small:!0,onPress:()=>s(!1),children:g.share.changeGrantee})]}),U.jsx(r,{look:`segments`,label:S.length,options:W,value:c,onChange:u}),U.jsx(w,{value:d,onChange:f}),U.jsx(`p`,{className:`callout`,"data-tone":`wait`,children:S.noBlocksHint})]},`terms`):U.jsx(N,{title:S.make,confirm:S.authenticator.next,disabled:n.length===0,action:async()=>s(!0),onClose:e,children:U.jsx(_,{live:t,children:({accessibleRecords:e})=>U.jsx(L,{records:e.nodes,chosen:n,onChange:i})})})}function K({issued:{code:t,pass:n},onClose:r}){return U.jsxs(u,{title:S.ready,onClose:r,children:[U.jsx(`p`,{children:S.instructions(`${window.location.origin}/${e(c)}`)}),U.jsx(`output`,{className:`portal-pass-code`,"aria-label":S.code,children:t}),U.jsx(`p`,{className:`muted small`,children:S.once(a(n.until))}),U.jsx(o,{look:`primary`,onPress:r,children:S.done})]})}var q=S.authenticator;function J(){let{first:e,grow:n}=A(10),r=l(B,{first:e}),[i,a]=H.useState(),{run:c,busy:u,error:d}=h(),p=()=>a(void 0);return U.jsxs(U.Fragment,{children:[U.jsx(`p`,{className:`muted`,children:S.intro}),U.jsx(P,{tone:`wait`,icon:s,title:S.noBlocks,children:U.jsx(`p`,{children:S.noBlocksHint})}),U.jsx(_,{live:r,children:({me:e,visitPasses:r})=>e.hasSecondFactor?U.jsxs(U.Fragment,{children:[U.jsx(`div`,{className:`portal-tools`,children:U.jsx(o,{look:`primary`,icon:m,onPress:()=>a(`pass`),children:S.make})}),U.jsxs(k,{title:S.list,children:[r.totalCount===0&&U.jsx(`p`,{className:`muted`,children:S.none}),r.nodes.map(e=>U.jsx(Y,{pass:e},e.id)),U.jsx(j,{page:r,onPress:n})]}),U.jsx(o,{look:`quiet`,small:!0,onPress:()=>a({start:`code`}),children:q.replace})]}):U.jsxs(`section`,{className:`card stack`,children:[U.jsx(`h2`,{children:q.needed}),U.jsx(`p`,{className:`muted`,children:q.neededHint}),U.jsx(o,{look:`primary`,icon:z,busy:u,onPress:()=>c(async()=>a({start:await C()})),children:q.setUp}),U.jsx(t,{error:d})]})}),i===`pass`&&U.jsx(G,{onClose:p}),typeof i==`object`&&U.jsx(x,{start:i.start,onDone:e=>{f(e),p()},onClose:p})]})}function Y({pass:{id:e,state:t,bearer:n,until:r,records:i}}){let[s,c]=H.useState(!1),l=H.useId();return U.jsxs(`article`,{className:`card stack portal-visit`,"aria-labelledby":l,children:[U.jsxs(`div`,{className:`naming`,children:[U.jsx(`h3`,{id:l,children:n?S.usedBy(n):S.unused}),n&&U.jsx(`span`,{children:S.unchecked})]}),U.jsxs(E,{children:[U.jsx(M,{label:g.grants.what,titles:i.map(({name:e})=>e)}),U.jsx(T,{label:g.grants.howLong,children:t!==`REVOKED`&&g.time.until(a(r))})]}),U.jsxs(`div`,{className:`row spread`,children:[U.jsx(`span`,{className:`badge`,"data-tone":O[t],children:S.states[t]??g.grants.states[t]}),!D(t)&&U.jsx(o,{small:!0,onPress:()=>c(!0),children:g.grants.revoke})]}),s&&U.jsx(N,{title:S.revokeTitle,confirm:S.revoke,danger:!0,action:()=>p(`
    mutation PortalRevokePass($id: ID!) {
  revokeVisitPass(id: $id) {
    id
  }
}
    `,{id:e}),done:S.revoked,onClose:()=>c(!1),children:U.jsx(`p`,{children:S.revokeBody})})]})}export{J as default};