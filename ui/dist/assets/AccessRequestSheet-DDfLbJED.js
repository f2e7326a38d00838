import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{G as r,Nn as i,On as a,Y as o,f as s,l as c,o as l,p as u}from"./index-DaLKa3ad.js";import{i as d,n as f,r as p,t as m}from"./useShareAct-QmdOZkeg.js";import{a as h,n as g}from"./SharePreview-rwq_lJ-d.js";import{l as _}from"./Portal-DXj85TtV.js";import{t as v}from"./ActionSheet-BZ30-m6m.js";import{t as y}from"./RecordChecklist-u_JuxoEw.js";import{r as b}from"./protection-COMdTA7F.js";var x=`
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
  date: day
  time: date
  holder {
    timeZone
  }
  studyUid
}
fragment Readable on Record {
  hasContent
  contentVersion
}`,S=`
    mutation PortalGrantRequest($id: ID!, $records: [ID!]!, $until: Time!, $form: Form!) {
  grantAccessRequest(id: $id, records: $records, until: $until, form: $form) {
    ...GrantMade
  }
}
    fragment GrantMade on Grant {
  id
  until
  extends {
    id
  }
  grantee {
    name
  }
  reach {
    summary
    records
    recordsIfApproved
  }
}`,C=e(t(),1),w=n(),T=_.accessRequests,E=({purpose:e})=>e===`HRESCH`?`DEIDENTIFIED`:`FULL`,D=e=>({grantee:e.opener?.id??``,role:e.openerPosition?.role.name,institution:e.openerPosition?.institution.id,purpose:e.purpose??void 0,form:E(e)});async function O(e){let t=new Date(await l()+o).toISOString(),{previewGrant:n}=await u(x,{input:{...D(e),patient:e.person?.id,until:t}});if(n.outcome===`REFUSED`)throw new a(`FORBIDDEN`,n.summary);return n.records.map(({record:e})=>e)}function k({request:e,onClose:t}){let n=c(e.id,()=>O(e)),[o,_]=C.useState(),[x,k]=C.useState({days:`1`}),A=e.opener?.name??i.common.someone,j=(n.data??[]).filter(({id:e,sensitivity:t})=>o?o.includes(e):!b(t,`CLINICAL_CARE`)).map(({id:e})=>e),{preview:M,submit:N}=m({key:JSON.stringify([j,x]),terms:async()=>{if(j.length===0)throw new a(`INVALID`,T.noneTicked);return{records:j,until:f(x,await l())}},preview:async t=>(await u(d,{input:{...D(e),...t}})).previewGrant,send:async t=>(await s(S,{id:e.id,form:E(e),...t})).grantAccessRequest});return w.jsxs(v,{title:T.title(A),confirm:T.share(j.length),disabled:!h(M),action:()=>N().then(t),onClose:t,children:[w.jsx(p,{value:x,timeZone:e.openerPosition?.institution.timeZone,onChange:k}),E(e)===`DEIDENTIFIED`&&w.jsx(`p`,{children:T.nameless}),w.jsx(`p`,{className:`muted small`,children:T.hint}),w.jsx(r,{live:n,children:e=>w.jsx(y,{records:e,chosen:j,onChange:_})}),j.length>0&&w.jsx(g,{preview:M})]})}export{k as default};