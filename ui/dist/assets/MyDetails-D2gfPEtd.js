import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{n as r}from"./types-Czafxnk9.js";import{t as i}from"./_operation_PortalSetContactDocument-sT17vxHq.js";import{B as a,N as o,_t as s,c,h as l,l as u,pn as d,vn as f,z as p}from"./index-CzrOa9IX.js";import{u as m}from"./wording-DSd1sp8m.js";import{t as h}from"./portalSettings-EKKe-KzU.js";import{o as g}from"./Portal-Bj9yFlAs.js";import{t as _}from"./RecordGroup-CF0LkJPt.js";var v=`
    query PortalContact {
  me {
    person {
      contact
    }
  }
}
    `,y=e(t(),1),b=n(),x=h.details;function S(){let{patient:e}=g(),t=c(v,{}),n=c(r,{focus:e.id,first:1}),i=n.data?.neighbourhood?.groups.find(({segment:e})=>e===`demographics`);return b.jsxs(b.Fragment,{children:[b.jsx(m,{title:x.contact,children:b.jsx(p,{live:t,children:({me:e})=>b.jsx(C,{saved:e.person?.contact??``})})}),b.jsx(p,{live:n,children:()=>b.jsxs(`div`,{className:`stack tight`,children:[i&&b.jsx(_,{patient:e.id,group:i,startsOpen:!0}),b.jsx(`p`,{className:`muted small`,children:i?x.personalHint:x.noPersonal})]})})]})}function C({saved:e}){let[t,n]=y.useState(),{run:r,busy:c,error:p}=d(),m=t??e;async function h(){await u(i,{email:m}),l(x.saved)}return b.jsxs(`form`,{className:`card stack`,onSubmit:e=>{e.preventDefault(),r(h)},children:[b.jsx(o,{label:x.email,hint:x.emailHint,type:`email`,autoComplete:`email`,value:m,onChange:n,required:!0}),b.jsx(a,{error:p}),b.jsx(`div`,{className:`portal-tools`,children:b.jsx(s,{type:`submit`,look:`primary`,busy:c,children:f.common.save})})]})}export{S as default};