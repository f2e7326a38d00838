import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{n as r}from"./types-BGDeYiLN.js";import{t as i}from"./_operation_PortalSetContactDocument-sT17vxHq.js";import{B as a,N as o,c as s,h as c,l,mn as u,vt as d,yn as f,z as p}from"./index-Ce_23NVi.js";import{u as m}from"./wording-DZGgLwcu.js";import{t as h}from"./portalSettings-Cei-y3mx.js";import{o as g}from"./Portal-CAsPT8_a.js";import{t as _}from"./RecordGroup-tufTbgxa.js";var v=`
    query PortalContact {
  me {
    person {
      contact
    }
  }
}
    `,y=e(t(),1),b=n(),x=h.details;function S(){let{patient:e}=g(),t=s(v,{}),n=s(r,{focus:e.id,first:1}),i=n.data?.neighbourhood?.groups.find(({segment:e})=>e===`demographics`);return b.jsxs(b.Fragment,{children:[b.jsx(m,{title:x.contact,children:b.jsx(p,{live:t,children:({me:e})=>b.jsx(C,{saved:e.person?.contact??``})})}),b.jsx(p,{live:n,children:()=>b.jsxs(`div`,{className:`stack tight`,children:[i&&b.jsx(_,{patient:e.id,group:i,startsOpen:!0}),b.jsx(`p`,{className:`muted small`,children:i?x.personalHint:x.noPersonal})]})})]})}function C({saved:e}){let[t,n]=y.useState(),{run:r,busy:s,error:p}=u(),m=t??e;async function h(){await l(i,{email:m}),c(x.saved)}return b.jsxs(`form`,{className:`card stack`,onSubmit:e=>{e.preventDefault(),r(h)},children:[b.jsx(o,{label:x.email,hint:x.emailHint,type:`email`,autoComplete:`email`,value:m,onChange:n,required:!0}),b.jsx(a,{error:p}),b.jsx(`div`,{className:`portal-tools`,children:b.jsx(d,{type:`submit`,look:`primary`,busy:s,children:f.common.save})})]})}export{S as default};