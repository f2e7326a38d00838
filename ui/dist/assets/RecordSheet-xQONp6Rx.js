import{t as e}from"./ban-QKxe05e0.js";import{t}from"./pencil-lZkwboHR.js";import{$ as n,J as r,n as i}from"./preload-helper-DpZTHYCs.js";import{K as a,P as o,c as s,et as c,f as l,l as u,o as d,q as f,vt as p,yn as m,z as h}from"./index-Ce_23NVi.js";import{t as g}from"./portalRecords-CLt6z57s.js";import{t as _}from"./BlockSheet-DMzVx32D.js";import{d as v}from"./wording-DZGgLwcu.js";import{n as y,t as b}from"./ShowMore-08JibnmC.js";import{o as x,s as S}from"./Portal-CAsPT8_a.js";import{t as C}from"./Explained-rBMT9WWU.js";import{n as w}from"./ModeSheet-BKRLvnfs.js";import{t as T}from"./ActionSheet-CycCs7Xe.js";import{n as E,r as D,t as O}from"./protection-X-pRPKIl.js";import{t as k}from"./RecordText--cv44Mdb.js";import{t as A}from"./writing-BMAcPJ-p.js";var j=`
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
}`,M=`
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
  date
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
}
fragment Readable on Record {
  hasContent
  contentVersion
}`,N=`
    mutation PortalSetSensitivity($record: ID!, $sensitivity: Sensitivity!) {
  setSensitivity(records: [$record], sensitivity: $sensitivity) {
    id
  }
}
    `,P=`
    mutation PortalSeal($record: ID!, $sealed: Boolean!) {
  sealRecords(records: [$record], sealed: $sealed) {
    id
  }
}
    `,F=n(r(),1),I=i();function L({record:e}){let{first:t,grow:n}=y(5),r=s(j,{record:e,first:t}),i=d();return I.jsx(h,{live:r,children:({whoCanAccess:e})=>I.jsxs(`div`,{className:`stack tight`,children:[I.jsx(`ul`,{className:`stack tight`,children:e.nodes.map(({person:e,decision:t})=>I.jsx(`li`,{className:`row`,children:I.jsx(v,{node:e,detail:a(t.explanation,t.validUntil&&c(t.validUntil,i))})},e.id))}),I.jsx(b,{page:e,onPress:n})]})})}var R=g.details,z={mode:w,sensitivity:function({record:e,onClose:t}){let[n,r]=F.useState(e.sensitivity),{own:i}=x(),a=g.sensitivity,s=O.filter(t=>i||!E(e.sensitivity,t));return I.jsxs(T,{title:e.name,confirm:m.common.save,warning:D(e.segment)&&E(n,e.sensitivity)&&g.warning.sensitivity,action:()=>u(N,{record:e.id,sensitivity:n}),done:g.saved,onClose:t,children:[I.jsx(o,{look:`cards`,label:a.question,options:s.map(e=>({value:e,label:I.jsx(C,{...a.levels[e]})})),value:n,onChange:r}),I.jsx(`p`,{className:`muted small`,children:i?a.footnote:a.agentFootnote})]})},seal:function({record:e,onClose:t}){let[n]=F.useState(!e.sealed),r=g.seal;return I.jsxs(T,{title:n?r.sealTitle:r.unsealTitle,confirm:n?r.seal:r.unseal,warning:n&&D(e.segment)&&g.warning.seal,action:()=>u(P,{record:e.id,sealed:n}),done:g.saved,onClose:t,children:[I.jsx(`strong`,{children:e.name}),I.jsx(`p`,{children:n?r.sealBody:r.unsealBody})]})},block:_};function B({id:e}){let t=S(),[n,r]=F.useState(),i=s(M,{id:e}),a=i.data?.node?.__typename===`Record`?i.data.node:void 0,o=()=>r(void 0);if(a&&typeof n==`object`)return I.jsx(A,{record:a,body:n.editing,onClose:o});if(a&&typeof n==`string`){let e=z[n];return I.jsx(e,{record:a,onClose:o})}return I.jsx(l,{title:a?.name??R.untitled,onClose:()=>window.location.replace(t.here({record:void 0})),children:I.jsx(h,{live:i,children:()=>a?I.jsx(H,{record:a,onStep:r}):I.jsx(`p`,{children:R.gone})})})}function V({sealed:e,sensitivity:t,mode:n}){return e?g.seal.sealed:t===`PERSONAL_CARE`?g.seal.tooPersonal:n===`LOCAL`?g.seal.local:g.seal.open}function H({record:n,onStep:r}){let{mode:i,sensitivity:o,seal:s}=g,c=(e,t,n)=>I.jsxs(`li`,{className:`row`,children:[I.jsx(C,{label:t,meaning:n}),I.jsx(p,{look:`quiet`,small:!0,"aria-label":R.changeOf(t),onPress:()=>r(e),children:R.change})]});return I.jsxs(I.Fragment,{children:[I.jsx(`p`,{className:`muted small`,children:a(n.description,n.date&&f(n.date),n.author&&R.writtenBy(n.author.name))}),I.jsx(k,{record:n,children:e=>n.actions.includes(`update`)&&I.jsx(p,{small:!0,icon:t,onPress:()=>r({editing:e}),children:g.writing.edit})}),n.sealed!==null&&I.jsxs(I.Fragment,{children:[I.jsxs(`ul`,{className:`portal-list portal-protection`,"aria-label":R.protection,children:[c(`mode`,i.label,m.modes[n.mode].label),c(`sensitivity`,o.label,o.levels[n.sensitivity].label),c(`seal`,s.label,V(n))]}),I.jsx(`h3`,{children:R.readers}),I.jsx(L,{record:n.id}),I.jsx(p,{icon:e,onPress:()=>r(`block`),children:R.block})]})]})}export{B as default};