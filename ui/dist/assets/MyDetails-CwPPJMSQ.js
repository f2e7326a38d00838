import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{t as r}from"./_operation_NeighbourhoodDocument-CLwE69zZ.js";import{t as i}from"./_operation_PortalSetContactDocument-C2mTqz7I.js";import{Dn as a,G as o,K as s,Nn as c,f as l,jt as u,u as d,v as f,z as p}from"./index-DaLKa3ad.js";import{p as m}from"./wording-ClJipGqu.js";import{r as h}from"./Preview-DFWG1BXI.js";import{s as g}from"./Portal-DXj85TtV.js";import{t as _}from"./RecordGroup-BauDSHa1.js";var v=`
    query PortalContact {
  me {
    person {
      contact
    }
  }
}
    `,y=e(t(),1),b=n(),x=h.details;function S(){let{patient:e}=g(),t=d(v,{}),n=d(r,{focus:e.id,first:1}),i=n.data?.neighbourhood?.groups.find(({segment:e})=>e===`demographics`);return b.jsxs(b.Fragment,{children:[b.jsx(m,{title:x.contact,children:b.jsx(o,{live:t,children:({me:e})=>b.jsx(C,{saved:e.person?.contact??``})})}),b.jsx(o,{live:n,children:()=>b.jsxs(`div`,{className:`stack tight`,children:[i&&b.jsx(_,{patient:e.id,group:i,startsOpen:!0}),b.jsx(`p`,{className:`muted small`,children:i?x.personalHint:x.noPersonal})]})})]})}function C({saved:e}){let[t,n]=y.useState(),{run:r,busy:o,error:d}=a(),m=t??e;async function h(){let{setContact:e}=await l(i,{email:m});f(x.saved(e.contact))}return b.jsxs(`form`,{className:`card stack`,onSubmit:e=>{e.preventDefault(),r(h)},children:[b.jsx(p,{label:x.email,hint:x.emailHint,type:`email`,autoComplete:`email`,value:m,onChange:n,required:!0}),b.jsx(s,{error:d}),b.jsx(`div`,{className:`portal-tools`,children:b.jsx(u,{type:`submit`,look:`primary`,busy:o,children:c.common.save})})]})}export{S as default};