import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{U as r,i,l as a,mn as o,s,u as c,vn as l,z as u}from"./index-CzrOa9IX.js";import{r as d,t as f}from"./duration-wZ_4S52j.js";import{c as p}from"./Portal-Bj9yFlAs.js";import{t as m}from"./ActionSheet-ctUp4az0.js";import{t as h}from"./RecordChecklist-Bt3AGPMX.js";import{n as g}from"./protection-X-pRPKIl.js";var _=`
    query PortalShareable($input: GrantInput!) {
  previewGrant(input: $input) {
    outcome
    summary
    records {
      record {
        ...PortalListed
        sensitivity
      }
    }
  }
}
    fragment PortalListed on Record {
  id
  name
  description
  segment
  date
  studyUid
}`,v=`
    mutation PortalGrantRequest($id: ID!, $records: [ID!]!, $until: Time!, $form: Form!) {
  grantAccessRequest(id: $id, records: $records, until: $until, form: $form) {
    id
  }
}
    `,y=e(t(),1),b=n(),x=p.accessRequests,S=({purpose:e})=>e===`HRESCH`?`DEIDENTIFIED`:`FULL`;async function C(e){let{opener:t,openerPosition:n,person:a,purpose:s}=e,{previewGrant:l}=await c(_,{input:{grantee:t?.id??``,role:n?.role.name,institution:n?.institution.id,patient:a?.id,purpose:s??void 0,form:S(e),until:new Date(await i()+r).toISOString()}});if(l.outcome===`REFUSED`)throw new o(`FORBIDDEN`,l.summary);return l.records.map(({record:e})=>e)}function w({request:e,onClose:t}){let n=s(e.id,()=>C(e)),[r,c]=y.useState(),[p,_]=y.useState({days:`1`}),w=e.opener?.name??l.common.someone,T=(n.data??[]).filter(({id:e,sensitivity:t})=>r?r.includes(e):!g(t,`CLINICAL_CARE`)).map(({id:e})=>e);return b.jsxs(m,{title:x.title(w),confirm:x.share(T.length),disabled:T.length===0,action:async function(){let t=f(p,await i());if(!t)throw new o(`INVALID`,l.share.needsEnd);let n=S(e);await a(v,{id:e.id,records:T,form:n,until:t.toISOString()})},done:l.share.shared(w),onClose:t,children:[b.jsx(d,{value:p,onChange:_}),S(e)===`DEIDENTIFIED`&&b.jsx(`p`,{children:x.nameless}),b.jsx(`p`,{className:`muted small`,children:x.hint}),b.jsx(u,{live:n,children:e=>b.jsx(h,{records:e,chosen:T,onChange:c})})]})}export{w as default};