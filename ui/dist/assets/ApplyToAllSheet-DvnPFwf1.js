import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{t as r}from"./_operation_PortalSetDefaultModeDocument-gqLmG57i.js";import{B as i,L as a,c as o,l as s}from"./index-Ce_23NVi.js";import{c,o as l}from"./Portal-CAsPT8_a.js";import{r as u,t as d}from"./ModeSheet-BKRLvnfs.js";import{r as f}from"./protection-X-pRPKIl.js";var p=`
    query PortalAllNewRecords($patient: ID!) {
  undecidedRecords(patient: $patient, first: 10000) {
    nodes {
      id
      segment
    }
  }
}
    `,m=e(t(),1),h=n(),g=c.newRecords;function _({total:e,onClose:t}){let{patient:n}=l(),[c,_]=m.useState(!1),{data:v,error:y}=o(p,{patient:n.id}),b=v?.undecidedRecords.nodes??[];return h.jsxs(d,{title:g.title(e),current:n.defaultMode??void 0,vital:c||b.some(({segment:e})=>f(e)),disabled:!v,onSave:async function(e){c&&await s(r,{patient:n.id,mode:e}),await u(b.map(({id:e})=>e),e)},onClose:t,children:[h.jsx(a,{label:g.alsoFuture,checked:c,onChange:_}),h.jsx(i,{error:y})]})}export{_ as default};