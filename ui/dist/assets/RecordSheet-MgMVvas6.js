import{t as e}from"./ban-LWOoW98a.js";import{t}from"./pencil-ChPZZONp.js";import{t as n}from"./trash-C8EAC7ak.js";import{$ as r,J as i,n as a}from"./preload-helper-DpZTHYCs.js";import{$ as o,B as s,G as c,N as l,Nn as u,c as d,f,jt as p,m,ot as h,pt as g,u as _,ut as v}from"./index-DaLKa3ad.js";import{t as y}from"./portalRecords-Dv_1Ee9l.js";import{t as b}from"./reading-DP7sBaZ-.js";import{t as x}from"./BlockSheet-DwLS4m5W.js";import{m as S}from"./wording-ClJipGqu.js";import{n as C,t as w}from"./ShowMore-BQyWywUS.js";import{c as T,s as E}from"./Portal-DXj85TtV.js";import{t as D}from"./Explained-rBMT9WWU.js";import{r as O}from"./ModeSheet-D9HlQ42M.js";import{i as k,n as A,r as j,t as M}from"./protection-COMdTA7F.js";import{t as N}from"./ActionSheet-BZ30-m6m.js";import{n as P,t as F}from"./Preview-DFWG1BXI.js";import{t as I}from"./RecordText-C7honorP.js";import{n as L,t as R}from"./writing-FmDi-lEf.js";var z=`
    query PortalRecordReaders($record: ID!, $first: Int!) {
  whoCanAccess(record: $record, first: $first) {
    totalCount
    nodes {
      person {
        ...Named
      }
      decision {
        explanation
        validUntil
      }
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
  partner
}`,B=`
    query PortalRecord($id: ID!) {
  node(id: $id) {
    __typename
    ...PortalRecord
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
  partner
}
fragment Withholding on Record {
  withheldSince
  releasable
}
fragment RecordSummary on Record {
  ...Named
  ...Withholding
  segment
  mode
  date: day
  time: date
  shareable
  private
  studyUid
  patient {
    id
    name
  }
  holder {
    id
    name
    timeZone
  }
  access {
    allowed
    form
    validUntil
  }
}
fragment PortalRecord on Record {
  ...RecordSummary
  ...Readable
  sensitivity
  sealed
  actions
  author {
    id
    name
  }
  lastEdit {
    ...LastEdit
  }
}
fragment Readable on Record {
  hasContent
  contentVersion
}
fragment LastEdit on TextEdit {
  editorName
  at
}`,V=`
    mutation PortalSetSensitivity($record: ID!, $sensitivity: Sensitivity!) {
  setSensitivity(records: [$record], sensitivity: $sensitivity) {
    name
    date: day
    sensitivity
  }
}
    `,H=`
    mutation PortalSeal($record: ID!, $sealed: Boolean!) {
  sealRecords(records: [$record], sealed: $sealed) {
    mode
    sensitivity
    sealed
  }
}
    `,U=r(i(),1),W=a();function G({record:e}){let{first:t,grow:n}=C(5),r=_(z,{record:e,first:t}),i=d();return W.jsx(c,{live:r,children:({whoCanAccess:e})=>W.jsxs(`div`,{className:`stack tight`,children:[W.jsx(`ul`,{className:`stack tight`,children:e.nodes.map(({person:e,decision:t})=>W.jsx(`li`,{className:`row`,children:W.jsx(S,{node:e,detail:o(t.explanation,t.validUntil&&v(t.validUntil,i))})},e.id))}),W.jsx(w,{page:e,onPress:n})]})})}var K=y.details,q={mode:O,sensitivity:function({record:e,onClose:t}){let[n,r]=U.useState(e.sensitivity),{own:i}=E(),a=y.sensitivity,o=M.filter(t=>i||!j(e.sensitivity,t)),c=P({choice:{records:[e.id],sensitivity:n}});return W.jsxs(N,{title:g(e),confirm:u.common.save,warning:k(e.segment)&&j(n,e.sensitivity)&&y.warning.sensitivity,action:()=>f(V,{record:e.id,sensitivity:n}),disabled:!c.allowed,gist:c.gist,done:({setSensitivity:e})=>e.map(e=>a.saved(g(e),a.levels[e.sensitivity].label)).join(` `),onClose:t,children:[W.jsx(s,{look:`cards`,label:a.question,options:o.map(e=>({value:e,label:W.jsx(D,{...a.levels[e]})})),value:n,onChange:r}),W.jsx(F,{preview:c}),W.jsx(`p`,{className:`muted small`,children:i?a.footnote:a.agentFootnote})]})},seal:function({record:e,onClose:t}){let[n]=U.useState(!e.sealed),r=y.seal,i=P({choice:{records:[e.id],sealed:n}});return W.jsxs(N,{title:n?r.sealTitle:r.unsealTitle,confirm:n?r.seal:r.unseal,warning:n&&k(e.segment)&&y.warning.seal,action:()=>f(H,{record:e.id,sealed:n}),disabled:!i.allowed,done:({sealRecords:e})=>e.map(e=>r.saved(A(e))).join(` `),onClose:t,children:[W.jsx(`strong`,{children:g(e)}),W.jsx(`p`,{children:n?r.sealBody:r.unsealBody}),W.jsx(F,{preview:i})]})},block:x};function J({id:e}){let t=T(),[n,r]=U.useState(),[i,a]=U.useState(0),[o,s]=U.useState(!1),u=_(B,{id:e}),d=u.data?.node?.__typename===`Record`?u.data.node:void 0,[f,p]=U.useState(d);d&&d!==f&&p(d);let h=t.here({record:void 0});return U.useEffect(()=>{o&&l(h)},[o,h]),o?null:W.jsxs(W.Fragment,{children:[W.jsx(m,{title:d?.name??K.untitled,inAddress:!0,onClose:()=>l(h),children:W.jsx(c,{live:u,children:()=>d?W.jsx(X,{record:d,onStep:r},i):W.jsx(`p`,{children:K.gone})})}),f&&n&&W.jsx(Y,{step:n,record:f,onDeleted:()=>s(!0),onClose:function(){typeof n==`object`&&a(i+1),r(void 0)}})]})}function Y({step:e,record:t,onDeleted:n,onClose:r}){if(e===`delete`)return W.jsx(R,{note:t,onDeleted:n,onClose:r});if(typeof e==`object`)return W.jsx(L,{record:t,body:e.editing,onClose:r});let i=q[e];return W.jsx(i,{record:t,onClose:r})}function X({record:r,onStep:i}){let{mode:a,sensitivity:s,seal:c}=y,l=(e,t,n)=>W.jsxs(`li`,{className:`row`,children:[W.jsx(D,{label:t,meaning:n}),W.jsx(p,{look:`quiet`,small:!0,"aria-label":K.changeOf(t),onPress:()=>i(e),children:K.change})]});return W.jsxs(W.Fragment,{children:[W.jsx(`p`,{className:`muted small`,children:o(r.description,h(r.date),r.lastEdit?b.edited(r.author?.name,r.lastEdit):r.author&&K.writtenBy(r.author.name))}),W.jsx(I,{record:r,children:e=>r.actions.includes(`update`)&&W.jsx(p,{small:!0,icon:t,onPress:()=>i({editing:e}),children:y.writing.edit})}),r.sealed!==null&&W.jsxs(W.Fragment,{children:[W.jsxs(`ul`,{className:`portal-list portal-protection`,"aria-label":K.protection,children:[l(`mode`,a.label,u.modes[r.mode].label),l(`sensitivity`,s.label,s.levels[r.sensitivity].label),l(`seal`,c.label,A(r))]}),W.jsx(`h3`,{children:K.readers}),W.jsx(G,{record:r.id}),W.jsx(p,{icon:e,onPress:()=>i(`block`),children:K.block})]}),r.author?.id===r.patient.id&&r.actions.includes(`delete`)&&W.jsx(p,{icon:n,onPress:()=>i(`delete`),children:y.writing.remove})]})}export{J as default};