import{r as e}from"./rolldown-runtime-BLXQ4ufn.js";import{M as t,Sn as n,T as r,at as i,bn as a,gn as o,j as s,l as c,p as l,st as u,u as d}from"./index-BhSUMzkp.js";import{n as f}from"./types-B7rrw0Yx.js";import{f as p}from"./GrantFacts-B8JGCk8N.js";import{t as m}from"./portalSettings-NkZsccTd.js";import{a as h}from"./Portal-BbPaoSlz.js";import{t as g}from"./RecordGroup-gwjxsDq0.js";var _=`
    query PortalContact {
  me {
    person {
      contact
    }
  }
}
    `,v=`
    mutation PortalSetContact($email: String!) {
  setContact(email: $email) {
    id
  }
}
    `,y=e(n(),1),b=u(),x=m.details;function S(){let{patient:e}=h(),t=c(_,{}),n=c(f,{focus:e.id,first:1}),r=n.data?.neighbourhood?.groups.find(({segment:e})=>e===`demographics`);return b.jsxs(b.Fragment,{children:[b.jsx(p,{title:x.contact,children:b.jsx(s,{live:t,children:({me:e})=>b.jsx(C,{saved:e.person?.contact??``})})}),b.jsx(s,{live:n,children:()=>b.jsxs(`div`,{className:`stack tight`,children:[r&&b.jsx(g,{patient:e.id,group:r,startsOpen:!0}),b.jsx(`p`,{className:`muted small`,children:r?x.personalHint:x.noPersonal})]})})]})}function C({saved:e}){let[n,s]=y.useState(),{run:c,busy:u,error:f}=o(),p=n??e;async function m(){await d(v,{email:p}),l(x.saved)}return b.jsxs(`form`,{className:`card stack`,onSubmit:e=>{e.preventDefault(),c(m)},children:[b.jsx(r,{label:x.email,hint:x.emailHint,type:`email`,autoComplete:`email`,value:p,onChange:s,required:!0}),b.jsx(t,{error:f}),b.jsx(`div`,{className:`portal-tools`,children:b.jsx(i,{type:`submit`,look:`primary`,busy:u,children:a.common.save})})]})}export{S as default};