import{r as e}from"./rolldown-runtime-BLXQ4ufn.js";import{F as t,Sn as n,_n as r,a as i,bn as a,c as o,d as s,j as c,st as l,u}from"./index-BhSUMzkp.js";import{r as d,t as f}from"./duration-DRA0fw6x.js";import{s as p}from"./Portal-BbPaoSlz.js";import{t as m}from"./ActionSheet-C1ZarUmT.js";import{t as h}from"./RecordChecklist-QYKtLTQO.js";import{n as g}from"./protection-X-pRPKIl.js";var _=`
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
}`,v=`
    mutation PortalGrantRequest($id: ID!, $records: [ID!]!, $until: Time!, $form: Form!) {
  grantAccessRequest(id: $id, records: $records, until: $until, form: $form) {
    id
  }
}
    `,y=e(n(),1),b=l(),x=p.accessRequests,S=({purpose:e})=>e===`HRESCH`?`DEIDENTIFIED`:`FULL`;async function C(e){let{opener:n,openerPosition:a,person:o,purpose:c}=e,{previewGrant:l}=await s(_,{input:{grantee:n?.id??``,role:a?.role.name,institution:a?.institution.id,patient:o?.id,purpose:c??void 0,form:S(e),until:new Date(await i()+t).toISOString()}});if(l.outcome===`REFUSED`)throw new r(`FORBIDDEN`,l.summary);return l.records.map(({record:e})=>e)}function w({request:e,onClose:t}){let n=o(e.id,()=>C(e)),[s,l]=y.useState(),[p,_]=y.useState({days:`1`}),w=e.opener?.name??a.common.someone,T=(n.data??[]).filter(({id:e,sensitivity:t})=>s?s.includes(e):!g(t,`CLINICAL_CARE`)).map(({id:e})=>e);return b.jsxs(m,{title:x.title(w),confirm:x.share(T.length),disabled:T.length===0,action:async function(){let t=f(p,await i());if(!t)throw new r(`INVALID`,a.share.needsEnd);let n=S(e);await u(v,{id:e.id,records:T,form:n,until:t.toISOString()})},done:a.share.shared(w),onClose:t,children:[b.jsx(d,{value:p,onChange:_}),S(e)===`DEIDENTIFIED`&&b.jsx(`p`,{children:x.nameless}),b.jsx(`p`,{className:`muted small`,children:x.hint}),b.jsx(c,{live:n,children:e=>b.jsx(h,{records:e,chosen:T,onChange:l})})]})}export{w as default};