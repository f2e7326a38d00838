import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{B as r,Nn as i,f as a}from"./index-DaLKa3ad.js";import{l as o}from"./Portal-DXj85TtV.js";import{t as s}from"./ActionSheet-BZ30-m6m.js";import{t as c}from"./Explained-rBMT9WWU.js";var l=`
    mutation PortalDeclineRequest($id: ID!, $tellOpener: Boolean!) {
  settleCase(id: $id, accept: false, tellOpener: $tellOpener) {
    id
  }
}
    `,u=e(t(),1),d=n(),f=o.accessRequests;function p({request:e,onClose:t}){let n=e.opener?.partner?[`quietly`]:[`telling`,`quietly`],[p,m]=u.useState(n.length===1?n[0]:void 0),h=p===`telling`;return d.jsx(s,{title:f.declineTitle(e.opener?.name??i.common.someone),confirm:o.requests.decline,disabled:!p,action:()=>a(l,{id:e.id,tellOpener:h}),done:f.declined(h),onClose:t,children:d.jsx(r,{look:`cards`,label:f.tell,options:n.map(e=>({value:e,label:d.jsx(c,{...f[e]})})),value:p,onChange:m})})}export{p as default};