import{r as e}from"./rolldown-runtime-BLXQ4ufn.js";import{B as t,E as n,H as r,I as i,J as a,M as o,S as s,Sn as c,T as l,Y as u,at as d,bn as f,gn as p,h as m,it as h,j as g,l as _,st as v,u as y}from"./index-BhSUMzkp.js";import{d as b,f as x,l as S,s as C,u as w}from"./GrantFacts-B8JGCk8N.js";import{n as T,t as E}from"./ShowMore-6_mihleo.js";import{t as D}from"./Titles-BXdEUSG_.js";import{t as O}from"./ActionSheet-C1ZarUmT.js";import{t as k}from"./Callout-RWd8Yjwa.js";import{t as A}from"./_operation_PortalAllRecordsDocument-eXH4DcTk.js";import{t as j}from"./Sheet-BFmJEY5E.js";import{a as M}from"./Portal-BbPaoSlz.js";import{t as N}from"./RecordChecklist-QYKtLTQO.js";var P={name:`smartphone`,size:24,node:[[`rect`,{x:`6`,y:`2`,width:`12`,height:`20`,rx:`2`,ry:`2`,key:`681lq1`}],[`path`,{d:`M12 18h.01`,key:`mhygvu`}]]};P.node;var F=h(P),I=`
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
}`,L=`
    mutation PortalBeginAuthenticator($currentCode: String) {
  beginSecondFactor(currentCode: $currentCode) {
    secret
    uri
    qrCode
  }
}
    `,R=`
    mutation PortalConfirmAuthenticator($code: String!) {
  confirmSecondFactor(code: $code)
}
    `,z=`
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
    `,B=e(c(),1),V={intro:`A one-time code that lets someone without an account read the records you choose, for up to an hour.`,noBlocks:`Blocks do not apply to a visit pass`,noBlocksHint:`Whoever has the code can read the records, even someone you blocked, and even records set to “Keep where it is”. Hand it over in person.`,make:`Make a visit pass`,length:`Open for how long?`,confirm:`Make pass`,ready:`Your visit pass`,code:`Pass code`,instructions:e=>`Ask them to open ${e} and enter this code.`,once:e=>`It works once, until ${e}, and is not shown again.`,done:`Done`,list:`Your passes`,none:`You have made no passes yet.`,unused:`Not used`,usedBy:e=>`Used by “${e}”`,unchecked:`Nobody has checked this name.`,states:{SCHEDULED:`Waiting for the code`,ACTIVE:`Open now`,EXPIRED:`Ended`},revokeTitle:`Revoke this pass?`,revokeBody:`Its code stops working, and its records close at once.`,revoke:`Revoke pass`,revoked:`The pass was revoked.`,authenticator:{needed:`First, set up an authenticator app`,neededHint:`Each pass takes a code from the app on your phone, so that nobody else can make one in your name.`,setUp:`Set up the app`,title:`Set up an authenticator app`,replace:`Use another authenticator app`,replaceHint:`First enter a code from the app that you use now.`,next:`Continue`,scan:`Scan this with your authenticator app.`,qrCode:`QR code for the authenticator app`,link:`Open in the app on this device`,secret:`Or type in this key`,code:`Code from the app`,confirm:`Confirm`,done:`Your authenticator app is set up.`}},H=v(),U=V.authenticator;async function W(e){return(await y(L,{currentCode:e})).beginSecondFactor}function G(e){return H.jsx(l,{...e,label:U.code,inputMode:`numeric`,autoComplete:`one-time-code`,required:!0})}function K({setup:e,onClose:t}){let[n,r]=B.useState(``);return H.jsxs(O,{title:U.title,confirm:U.confirm,action:()=>y(R,{code:n}),done:U.done,onClose:t,children:[H.jsxs(`div`,{className:`stack tight portal-secret`,children:[H.jsx(`p`,{children:U.scan}),H.jsx(`img`,{src:e.qrCode,alt:U.qrCode}),H.jsx(`a`,{href:e.uri,children:U.link}),H.jsx(`p`,{className:`muted small`,children:U.secret}),H.jsx(`code`,{children:e.secret.replace(/.{4}(?=.)/g,`$& `)})]}),H.jsx(G,{value:n,onChange:r})]})}function q({onBegun:e,onClose:t}){let[n,r]=B.useState(``);return H.jsxs(O,{title:U.replace,confirm:U.next,action:()=>W(n).then(e),onClose:t,children:[H.jsx(`p`,{children:U.replaceHint}),H.jsx(G,{value:n,onChange:r})]})}var J=[15,30,60].map(e=>({value:e,label:t(e*i)}));function Y({onClose:e}){let t=_(A,{patient:M().patient.id}),[r,i]=B.useState([]),[a,o]=B.useState(!1),[s,c]=B.useState(30),[l,u]=B.useState(``),[p,m]=B.useState();return p?H.jsx(X,{issued:p,onClose:e}):a?H.jsxs(O,{title:V.make,confirm:V.confirm,action:async function(){m((await y(z,{records:r,minutes:s,secondFactor:l})).issueVisitPass)},onClose:e,children:[H.jsxs(`div`,{className:`row spread`,children:[H.jsx(`strong`,{children:f.common.records(r.length)}),H.jsx(d,{look:`quiet`,small:!0,onPress:()=>o(!1),children:f.share.changeGrantee})]}),H.jsx(n,{look:`segments`,label:V.length,options:J,value:s,onChange:c}),H.jsx(G,{value:l,onChange:u}),H.jsx(`p`,{className:`callout`,"data-tone":`wait`,children:V.noBlocksHint})]},`terms`):H.jsx(O,{title:V.make,confirm:V.authenticator.next,disabled:r.length===0,action:async()=>o(!0),onClose:e,children:H.jsx(g,{live:t,children:({accessibleRecords:e})=>H.jsx(N,{records:e.nodes,chosen:r,onChange:i})})})}function X({issued:{code:e,pass:t},onClose:n}){return H.jsxs(j,{title:V.ready,onClose:n,children:[H.jsx(`p`,{children:V.instructions(`${window.location.origin}/${s(m)}`)}),H.jsx(`output`,{className:`portal-pass-code`,"aria-label":V.code,children:e}),H.jsx(`p`,{className:`muted small`,children:V.once(r(t.until))}),H.jsx(d,{look:`primary`,onPress:n,children:V.done})]})}var Z=V.authenticator;function Q(){let{first:e,grow:t}=T(10),n=_(I,{first:e}),[r,i]=B.useState(),{run:s,busy:c,error:l}=p(),f=()=>i(void 0);return H.jsxs(H.Fragment,{children:[H.jsx(`p`,{className:`muted`,children:V.intro}),H.jsx(k,{tone:`wait`,icon:a,title:V.noBlocks,children:H.jsx(`p`,{children:V.noBlocksHint})}),H.jsx(g,{live:n,children:({me:e,visitPasses:n})=>e.hasSecondFactor?H.jsxs(H.Fragment,{children:[H.jsx(`div`,{className:`portal-tools`,children:H.jsx(d,{look:`primary`,icon:u,onPress:()=>i(`pass`),children:V.make})}),H.jsxs(x,{title:V.list,children:[n.totalCount===0&&H.jsx(`p`,{className:`muted`,children:V.none}),n.nodes.map(e=>H.jsx($,{pass:e},e.id)),H.jsx(E,{page:n,onPress:t})]}),H.jsx(d,{look:`quiet`,small:!0,onPress:()=>i(`replace`),children:Z.replace})]}):H.jsxs(`section`,{className:`card stack`,children:[H.jsx(`h2`,{children:Z.needed}),H.jsx(`p`,{className:`muted`,children:Z.neededHint}),H.jsx(d,{look:`primary`,icon:F,busy:c,onPress:()=>s(()=>W().then(i)),children:Z.setUp}),H.jsx(o,{error:l})]})}),r===`pass`&&H.jsx(Y,{onClose:f}),r===`replace`&&H.jsx(q,{onBegun:i,onClose:f}),typeof r==`object`&&H.jsx(K,{setup:r,onClose:f})]})}function $({pass:{id:e,state:t,bearer:n,until:i,records:a}}){let[o,s]=B.useState(!1),c=B.useId();return H.jsxs(`article`,{className:`card stack portal-visit`,"aria-labelledby":c,children:[H.jsxs(`div`,{className:`naming`,children:[H.jsx(`h3`,{id:c,children:n?V.usedBy(n):V.unused}),n&&H.jsx(`span`,{children:V.unchecked})]}),H.jsxs(b,{children:[H.jsx(D,{label:f.grants.what,titles:a.map(({name:e})=>e)}),H.jsx(w,{label:f.grants.howLong,children:t!==`REVOKED`&&f.time.until(r(i))})]}),H.jsxs(`div`,{className:`row spread`,children:[H.jsx(`span`,{className:`badge`,"data-tone":S[t],children:V.states[t]??f.grants.states[t]}),!C(t)&&H.jsx(d,{small:!0,onPress:()=>s(!0),children:f.grants.revoke})]}),o&&H.jsx(O,{title:V.revokeTitle,confirm:V.revoke,danger:!0,action:()=>y(`
    mutation PortalRevokePass($id: ID!) {
  revokeVisitPass(id: $id) {
    id
  }
}
    `,{id:e}),done:V.revoked,onClose:()=>s(!1),children:H.jsx(`p`,{children:V.revokeBody})})]})}export{Q as default};