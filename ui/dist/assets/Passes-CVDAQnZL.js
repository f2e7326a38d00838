import{A as e,B as t,J as n,P as r,W as i,X as a,_t as o,b as s,c,f as l,h as u,l as d,mn as f,ot as p,st as m,vt as h,yn as g,z as _}from"./index-Ce_23NVi.js";import{$ as v,J as y,n as b}from"./preload-helper-DpZTHYCs.js";import{n as x,o as S,r as C,t as w}from"./authenticator-fVPo1Bkp.js";import{a as T,o as E}from"./BoardLink-f8VeREIX.js";import{a as D,l as O,u as k}from"./wording-DZGgLwcu.js";import{n as A,t as j}from"./ShowMore-08JibnmC.js";import{t as M}from"./Titles-BxCUqLPz.js";import{t as N}from"./ActionSheet-CycCs7Xe.js";import{t as P}from"./Callout-CklRLDQd.js";import{t as F}from"./_operation_PortalAllRecordsDocument-B8FKUvd7.js";import{t as I}from"./NothingToRead-5j8neU0z.js";import{o as L}from"./Portal-CAsPT8_a.js";import{t as R}from"./RecordChecklist-DmhDIrvh.js";var z={name:`smartphone`,size:24,node:[[`rect`,{x:`6`,y:`2`,width:`12`,height:`20`,rx:`2`,ry:`2`,key:`681lq1`}],[`path`,{d:`M12 18h.01`,key:`mhygvu`}]]};z.node;var B=o(z),V=`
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
}`,H=`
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
    `,U=v(y(),1),W=b(),G=[15,30,60].map(e=>({value:e,label:n(e*i)}));function K({onClose:e}){let t=c(F,{patient:L().patient.id}),[n,i]=U.useState([]),[a,o]=U.useState(!1),[s,l]=U.useState(30),[u,f]=U.useState(``),[p,m]=U.useState();return p?W.jsx(q,{issued:p,onClose:e}):a?W.jsxs(N,{title:S.make,confirm:S.confirm,action:async function(){m((await d(H,{records:n,minutes:s,secondFactor:u})).issueVisitPass)},onClose:e,children:[W.jsxs(`div`,{className:`row spread`,children:[W.jsx(`strong`,{children:g.common.records(n.length)}),W.jsx(h,{look:`quiet`,small:!0,onPress:()=>o(!1),children:g.share.changeGrantee})]}),W.jsx(I,{records:t.data?.accessibleRecords.nodes.filter(({id:e})=>n.includes(e))??[]}),W.jsx(r,{look:`segments`,label:S.length,options:G,value:s,onChange:l}),W.jsx(w,{value:u,onChange:f}),W.jsx(`p`,{className:`callout`,"data-tone":`wait`,children:S.noBlocksHint})]},`terms`):W.jsx(N,{title:S.make,confirm:S.authenticator.next,disabled:n.length===0,action:async()=>o(!0),onClose:e,children:W.jsx(_,{live:t,children:({accessibleRecords:e})=>W.jsx(R,{records:e.nodes,chosen:n,onChange:i})})})}function q({issued:{code:t,pass:n},onClose:r}){return W.jsxs(l,{title:S.ready,onClose:r,children:[W.jsx(`p`,{children:S.instructions(`${window.location.origin}/${e(s)}`)}),W.jsx(`output`,{className:`portal-pass-code`,"aria-label":S.code,children:t}),W.jsx(`p`,{className:`muted small`,children:S.once(a(n.until))}),W.jsx(h,{look:`primary`,onPress:r,children:S.done})]})}var J=S.authenticator;function Y(){let{first:e,grow:n}=A(10),r=c(V,{first:e}),[i,a]=U.useState(),{run:o,busy:s,error:l}=f(),d=()=>a(void 0);return W.jsxs(W.Fragment,{children:[W.jsx(`p`,{className:`muted`,children:S.intro}),W.jsx(P,{tone:`wait`,icon:p,title:S.noBlocks,children:W.jsx(`p`,{children:S.noBlocksHint})}),W.jsx(_,{live:r,children:({me:e,visitPasses:r})=>e.hasSecondFactor?W.jsxs(W.Fragment,{children:[W.jsx(`div`,{className:`portal-tools`,children:W.jsx(h,{look:`primary`,icon:m,onPress:()=>a(`pass`),children:S.make})}),W.jsxs(k,{title:S.list,children:[r.totalCount===0&&W.jsx(`p`,{className:`muted`,children:S.none}),r.nodes.map(e=>W.jsx(X,{pass:e},e.id)),W.jsx(j,{page:r,onPress:n})]}),W.jsx(h,{look:`quiet`,small:!0,onPress:()=>a({start:`code`}),children:J.replace})]}):W.jsxs(`section`,{className:`card stack`,children:[W.jsx(`h2`,{children:J.needed}),W.jsx(`p`,{className:`muted`,children:J.neededHint}),W.jsx(h,{look:`primary`,icon:B,busy:s,onPress:()=>o(async()=>a({start:await C()})),children:J.setUp}),W.jsx(t,{error:l})]})}),i===`pass`&&W.jsx(K,{onClose:d}),typeof i==`object`&&W.jsx(x,{start:i.start,onDone:e=>{u(e),d()},onClose:d})]})}function X({pass:{id:e,state:t,bearer:n,until:r,records:i}}){let[o,s]=U.useState(!1),c=U.useId();return W.jsxs(`article`,{className:`card stack portal-visit`,"aria-labelledby":c,children:[W.jsxs(`div`,{className:`naming`,children:[W.jsx(`h3`,{id:c,children:n?S.usedBy(n):S.unused}),n&&W.jsx(`span`,{children:S.unchecked})]}),W.jsxs(E,{children:[W.jsx(M,{label:g.grants.what,titles:i.map(({name:e})=>e)}),W.jsx(T,{label:g.grants.howLong,children:t!==`REVOKED`&&g.time.until(a(r))})]}),W.jsxs(`div`,{className:`row spread`,children:[W.jsx(`span`,{className:`badge`,"data-tone":O[t],children:S.states[t]??g.grants.states[t]}),!D(t)&&W.jsx(h,{small:!0,onPress:()=>s(!0),children:g.grants.revoke})]}),o&&W.jsx(N,{title:S.revokeTitle,confirm:S.revoke,danger:!0,action:()=>d(`
    mutation PortalRevokePass($id: ID!) {
  revokeVisitPass(id: $id) {
    id
  }
}
    `,{id:e}),done:S.revoked,onClose:()=>s(!1),children:W.jsx(`p`,{children:S.revokeBody})})]})}export{Y as default};