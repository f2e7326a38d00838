import{r as e}from"./rolldown-runtime-BLXQ4ufn.js";import{t}from"./ban-BI0RrOTl.js";import{t as n}from"./pencil-ODvvK10f.js";import{E as r,G as i,R as a,Sn as o,at as s,bn as c,j as l,l as u,s as d,st as f,u as p,z as m}from"./index-BhSUMzkp.js";import{t as h}from"./Sheet-BFmJEY5E.js";import{t as g}from"./portalRecords-CfLtwHpg.js";import{t as _}from"./BlockSheet-7xs7Q3em.js";import{t as v}from"./NodeLabel-BywHLmQV.js";import{n as y,t as b}from"./ShowMore-6_mihleo.js";import{a as x,o as S}from"./Portal-BbPaoSlz.js";import{t as C}from"./Explained-Bhvc-YbI.js";import{n as w}from"./ModeSheet-DzRCvmxF.js";import{t as T}from"./ActionSheet-C1ZarUmT.js";import{n as E,r as D,t as O}from"./protection-X-pRPKIl.js";import{t as k}from"./RecordText-B7fzB045.js";import{t as A}from"./writing-mDreM654.js";var j=`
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
}
fragment RecordSummary on Record {
  ...Named
  segment
  mode
  date
  shareable
  private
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
  sensitivity
  sealed
  actions
  author {
    id
    name
  }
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
    `,F=e(o(),1),I=f();function L({record:e}){let{first:t,grow:n}=y(5),r=u(j,{record:e,first:t}),o=d();return I.jsx(l,{live:r,children:({whoCanAccess:e})=>I.jsxs(`div`,{className:`stack tight`,children:[I.jsx(`ul`,{className:`stack tight`,children:e.nodes.map(({person:e,decision:t})=>I.jsx(`li`,{className:`row`,children:I.jsx(v,{node:e,detail:a(t.explanation,t.validUntil&&i(t.validUntil,o))})},e.id))}),I.jsx(b,{page:e,onPress:n})]})})}var R=g.details,z={mode:w,sensitivity:function({record:e,onClose:t}){let[n,i]=F.useState(e.sensitivity),{own:a}=x(),o=g.sensitivity,s=O.filter(t=>a||!E(e.sensitivity,t));return I.jsxs(T,{title:e.name,confirm:c.common.save,warning:D(e.segment)&&E(n,e.sensitivity)&&g.warning.sensitivity,action:()=>p(N,{record:e.id,sensitivity:n}),done:g.saved,onClose:t,children:[I.jsx(r,{look:`cards`,label:o.question,options:s.map(e=>({value:e,label:I.jsx(C,{...o.levels[e]})})),value:n,onChange:i}),I.jsx(`p`,{className:`muted small`,children:a?o.footnote:o.agentFootnote})]})},seal:function({record:e,onClose:t}){let[n]=F.useState(!e.sealed),r=g.seal;return I.jsxs(T,{title:n?r.sealTitle:r.unsealTitle,confirm:n?r.seal:r.unseal,warning:n&&D(e.segment)&&g.warning.seal,action:()=>p(P,{record:e.id,sealed:n}),done:g.saved,onClose:t,children:[I.jsx(`strong`,{children:e.name}),I.jsx(`p`,{children:n?r.sealBody:r.unsealBody})]})},block:_};function B({id:e}){let t=S(),[n,r]=F.useState(),i=u(M,{id:e}),a=i.data?.node?.__typename===`Record`?i.data.node:void 0,o=()=>r(void 0);if(a&&typeof n==`object`)return I.jsx(A,{record:a,body:n.editing,onClose:o});if(a&&typeof n==`string`){let e=z[n];return I.jsx(e,{record:a,onClose:o})}return I.jsx(h,{title:a?.name??R.untitled,onClose:()=>window.location.replace(t.here({record:void 0})),children:I.jsx(l,{live:i,children:()=>a?I.jsx(H,{record:a,onStep:r}):I.jsx(`p`,{children:R.gone})})})}function V({sealed:e,sensitivity:t,mode:n}){return e?g.seal.sealed:t===`PERSONAL_CARE`?g.seal.tooPersonal:n===`LOCAL`?g.seal.local:g.seal.open}function H({record:e,onStep:r}){let{mode:i,sensitivity:o,seal:l}=g,u=(e,t,n)=>I.jsxs(`li`,{className:`row`,children:[I.jsx(C,{label:t,meaning:n}),I.jsx(s,{look:`quiet`,small:!0,"aria-label":R.changeOf(t),onPress:()=>r(e),children:R.change})]});return I.jsxs(I.Fragment,{children:[I.jsx(`p`,{className:`muted small`,children:a(e.description,e.date&&m(e.date),e.author&&R.writtenBy(e.author.name))}),I.jsx(k,{record:e,children:t=>e.actions.includes(`update`)&&I.jsx(s,{small:!0,icon:n,onPress:()=>r({editing:t}),children:g.writing.edit})}),e.sealed!==null&&I.jsxs(I.Fragment,{children:[I.jsxs(`ul`,{className:`portal-list portal-protection`,"aria-label":R.protection,children:[u(`mode`,i.label,c.modes[e.mode].label),u(`sensitivity`,o.label,o.levels[e.sensitivity].label),u(`seal`,l.label,V(e))]}),I.jsx(`h3`,{children:R.readers}),I.jsx(L,{record:e.id}),I.jsx(s,{icon:t,onPress:()=>r(`block`),children:R.block})]})]})}export{B as default};