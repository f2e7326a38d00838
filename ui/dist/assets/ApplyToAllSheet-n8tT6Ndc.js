import{r as e}from"./rolldown-runtime-BLXQ4ufn.js";import{M as t,Sn as n,k as r,l as i,st as a,u as o}from"./index-BhSUMzkp.js";import{t as s}from"./_operation_PortalSetDefaultModeDocument-gqLmG57i.js";import{a as c,s as l}from"./Portal-BbPaoSlz.js";import{r as u,t as d}from"./ModeSheet-DzRCvmxF.js";import{r as f}from"./protection-X-pRPKIl.js";var p=`
    query PortalAllNewRecords($patient: ID!) {
  undecidedRecords(patient: $patient, first: 10000) {
    nodes {
      id
      segment
    }
  }
}
    `,m=e(n(),1),h=a(),g=l.newRecords;function _({total:e,onClose:n}){let{patient:a}=c(),[l,_]=m.useState(!1),{data:v,error:y}=i(p,{patient:a.id}),b=v?.undecidedRecords.nodes??[];return h.jsxs(d,{title:g.title(e),current:a.defaultMode??void 0,vital:l||b.some(({segment:e})=>f(e)),disabled:!v,onSave:async function(e){l&&await o(s,{patient:a.id,mode:e}),await u(b.map(({id:e})=>e),e)},onClose:n,children:[h.jsx(r,{label:g.alsoFuture,checked:l,onChange:_}),h.jsx(t,{error:y})]})}export{_ as default};