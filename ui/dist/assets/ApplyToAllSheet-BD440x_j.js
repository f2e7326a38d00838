import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{K as r,U as i,u as a}from"./index-DaLKa3ad.js";import{l as o,s}from"./Portal-DXj85TtV.js";import{a as c,i as l,n as u}from"./ModeSheet-D9HlQ42M.js";import{i as d}from"./protection-COMdTA7F.js";var f=`
    query PortalAllNewRecords($patient: ID!) {
  undecidedRecords(patient: $patient, first: 10000) {
    nodes {
      id
      segment
    }
  }
}
    `,p=e(t(),1),m=n(),h=o.newRecords;function g({total:e,onClose:t}){let{patient:n}=s(),[o,g]=p.useState(!1),{data:_,error:v}=a(f,{patient:n.id}),y=_?.undecidedRecords.nodes??[],b=y.map(({id:e})=>e);return m.jsxs(u,{title:h.title(e),current:n.defaultMode??void 0,vital:o||y.some(({segment:e})=>d(e)),scope:o?{defaultOf:n.id}:_&&{records:b},onSave:e=>o?l(n.id,e,{chosen:!0}):c(b,e),onClose:t,children:[m.jsx(i,{label:h.alsoFuture,checked:o,onChange:g}),m.jsx(r,{error:v})]})}export{g as default};