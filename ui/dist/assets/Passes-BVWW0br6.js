import{At as e,B as t,C as n,Dn as r,G as i,K as a,Nn as o,P as s,X as c,bt as l,f as u,it as d,jt as f,nt as p,pt as m,u as h,v as g,yt as _}from"./index-DaLKa3ad.js";import{$ as v,J as y,n as b}from"./preload-helper-DpZTHYCs.js";import{n as x,o as S,r as C,t as w}from"./authenticator-ph9R1MiY.js";import{a as T,o as E}from"./BoardLink-DVzdwYsu.js";import{c as D,f as O,p as k}from"./wording-ClJipGqu.js";import{n as A,t as j}from"./ShowMore-BQyWywUS.js";import{l as M,s as N}from"./Portal-DXj85TtV.js";import{t as P}from"./Titles-CMfKyLNr.js";import{t as F}from"./ActionSheet-BZ30-m6m.js";import{t as I}from"./Callout-CklRLDQd.js";import{t as L}from"./_operation_PortalAllRecordsDocument-CIYsyonO.js";import{n as R}from"./Secret-plc6Souc.js";import{t as z}from"./NothingToRead-D0x4BvI2.js";import{t as B}from"./RecordChecklist-u_JuxoEw.js";var V={name:`smartphone`,size:24,node:[[`rect`,{x:`6`,y:`2`,width:`12`,height:`20`,rx:`2`,ry:`2`,key:`681lq1`}],[`path`,{d:`M12 18h.01`,key:`mhygvu`}]]};V.node;var H=e(V),U=`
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
    date: day
  }
}`,W=`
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
    `,G=v(y(),1),K=b(),q=[15,30,60].map(e=>({value:e,label:p(e*c)}));function J({onClose:e}){let n=h(L,{patient:N().patient.id}),[r,a]=G.useState([]),[s,c]=G.useState(!1),[l,d]=G.useState(30),[p,m]=G.useState(``),[g,_]=G.useState();return g?K.jsx(Y,{issued:g,onClose:e}):s?K.jsxs(F,{entered:!0,title:S.make,confirm:S.confirm,action:async function(){_((await u(W,{records:r,minutes:l,secondFactor:p})).issueVisitPass)},onClose:e,children:[K.jsxs(`div`,{className:`row spread`,children:[K.jsx(`strong`,{children:o.common.records(r.length)}),K.jsx(f,{look:`quiet`,small:!0,onPress:()=>c(!1),children:o.share.changeGrantee})]}),K.jsx(z,{records:n.data?.accessibleRecords.nodes.filter(({id:e})=>r.includes(e))??[]}),K.jsx(t,{look:`segments`,label:S.length,options:q,value:l,onChange:d}),K.jsx(w,{value:p,onChange:m}),K.jsx(`p`,{className:`callout`,"data-tone":`wait`,children:S.noBlocksHint})]},`terms`):K.jsx(F,{title:S.make,confirm:S.authenticator.next,disabled:r.length===0,entered:r.length>0,action:async()=>c(!0),onClose:e,children:K.jsx(i,{live:n,children:({accessibleRecords:e})=>K.jsx(B,{records:e.nodes,chosen:r,onChange:a})})})}function Y({issued:{code:e,pass:t},onClose:r}){return K.jsxs(R,{title:S.ready,label:S.code,value:e,shownAs:K.jsx(`output`,{className:`portal-pass-code`,"aria-label":S.code,children:e}),done:S.done,onClose:r,children:[K.jsx(`p`,{children:S.instructions(`${window.location.origin}/${s(n)}`)}),K.jsx(`p`,{className:`muted small`,children:S.once(d(t.until))})]})}var X=S.authenticator;function Z(){let{first:e,grow:t}=A(10),n=h(U,{first:e}),[o,s]=G.useState(),{run:c,busy:u,error:d}=r(),p=()=>s(void 0);return K.jsxs(K.Fragment,{children:[K.jsx(`p`,{className:`muted`,children:S.intro}),K.jsx(I,{tone:`wait`,icon:_,title:S.noBlocks,children:K.jsx(`p`,{children:S.noBlocksHint})}),K.jsx(i,{live:n,children:({me:e,visitPasses:n})=>e.hasSecondFactor?K.jsxs(K.Fragment,{children:[K.jsx(`div`,{className:`portal-tools`,children:K.jsx(f,{look:`primary`,icon:l,onPress:()=>s(`pass`),children:S.make})}),K.jsxs(k,{title:S.list,children:[n.totalCount===0&&K.jsx(`p`,{className:`muted`,children:S.none}),n.nodes.map(e=>K.jsx(Q,{pass:e},e.id)),K.jsx(j,{page:n,onPress:t})]}),K.jsx(f,{look:`quiet`,small:!0,onPress:()=>s({start:`code`}),children:X.replace})]}):K.jsxs(`section`,{className:`card stack`,children:[K.jsx(`h2`,{children:X.needed}),K.jsx(`p`,{className:`muted`,children:X.neededHint}),K.jsx(f,{look:`primary`,icon:H,busy:u,onPress:()=>c(async()=>s({start:await C()})),children:X.setUp}),K.jsx(a,{error:d})]})}),o===`pass`&&K.jsx(J,{onClose:p}),typeof o==`object`&&K.jsx(x,{start:o.start,onDone:e=>{g(e),p()},onClose:p})]})}function Q({pass:{id:e,state:t,bearer:n,until:r,records:i}}){let[a,s]=G.useState(!1),c=G.useId();return K.jsxs(`article`,{className:`card stack portal-visit`,"aria-labelledby":c,children:[K.jsxs(`div`,{className:`naming`,children:[K.jsx(`h3`,{id:c,children:n?S.usedBy(n):S.unused}),n&&K.jsx(`span`,{children:S.unchecked})]}),K.jsxs(E,{children:[K.jsx(P,{label:o.grants.what,titles:i.map(e=>M.requests.quoted(m(e)))}),K.jsx(T,{label:o.grants.howLong,children:t!==`REVOKED`&&o.time.until(d(r))})]}),K.jsxs(`div`,{className:`row spread`,children:[K.jsx(`span`,{className:`badge`,"data-tone":O[t],children:S.states[t]??o.grants.states[t]}),!D(t)&&K.jsx(f,{small:!0,onPress:()=>s(!0),children:o.grants.revoke})]}),a&&K.jsx(F,{title:S.revokeTitle,confirm:S.revoke,danger:!0,action:()=>u(`
    mutation PortalRevokePass($id: ID!) {
  revokeVisitPass(id: $id) {
    state
  }
}
    `,{id:e}),done:({revokeVisitPass:e})=>e.state===`REVOKED`?S.revoked:S.endedAlready,onClose:()=>s(!1),children:K.jsx(`p`,{children:S.revokeBody})})]})}export{Z as default};