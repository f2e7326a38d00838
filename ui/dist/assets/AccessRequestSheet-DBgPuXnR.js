import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{U as r,hn as i,i as a,l as o,s,u as c,yn as l,z as u}from"./index-Ce_23NVi.js";import{t as d}from"./NothingToRead-5j8neU0z.js";import{r as f,t as p}from"./duration-x45EIYoj.js";import{c as m}from"./Portal-CAsPT8_a.js";import{t as h}from"./ActionSheet-CycCs7Xe.js";import{t as g}from"./RecordChecklist-DmhDIrvh.js";import{n as _}from"./protection-X-pRPKIl.js";var v=`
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
  ...Readable
  id
  name
  description
  segment
  date
  studyUid
}
fragment Readable on Record {
  hasContent
  contentVersion
}`,y=`
    mutation PortalGrantRequest($id: ID!, $records: [ID!]!, $until: Time!, $form: Form!) {
  grantAccessRequest(id: $id, records: $records, until: $until, form: $form) {
    id
  }
}
    `,b=e(t(),1),x=n(),S=m.accessRequests,C=({purpose:e})=>e===`HRESCH`?`DEIDENTIFIED`:`FULL`;async function w(e){let{opener:t,openerPosition:n,person:o,purpose:s}=e,{previewGrant:l}=await c(v,{input:{grantee:t?.id??``,role:n?.role.name,institution:n?.institution.id,patient:o?.id,purpose:s??void 0,form:C(e),until:new Date(await a()+r).toISOString()}});if(l.outcome===`REFUSED`)throw new i(`FORBIDDEN`,l.summary);return l.records.map(({record:e})=>e)}function T({request:e,onClose:t}){let n=s(e.id,()=>w(e)),[r,c]=b.useState(),[m,v]=b.useState({days:`1`}),T=e.opener?.name??l.common.someone,E=(n.data??[]).filter(({id:e,sensitivity:t})=>r?r.includes(e):!_(t,`CLINICAL_CARE`)).map(({id:e})=>e);return x.jsxs(h,{title:S.title(T),confirm:S.share(E.length),disabled:E.length===0,action:async function(){let t=p(m,await a());if(!t)throw new i(`INVALID`,l.share.needsEnd);let n=C(e);await o(y,{id:e.id,records:E,form:n,until:t.toISOString()})},done:l.share.shared(T),onClose:t,children:[x.jsx(f,{value:m,onChange:v}),C(e)===`DEIDENTIFIED`&&x.jsx(`p`,{children:S.nameless}),x.jsx(`p`,{className:`muted small`,children:S.hint}),x.jsx(u,{live:n,children:e=>x.jsx(g,{records:e,chosen:E,onChange:c})}),x.jsx(d,{records:n.data?.filter(({id:e})=>E.includes(e))??[],deidentified:C(e)===`DEIDENTIFIED`})]})}export{T as default};