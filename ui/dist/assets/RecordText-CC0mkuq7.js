import{r as e,t}from"./OpenStudy-HMCVWg8p.js";import{$ as n,J as r,n as i}from"./preload-helper-DpZTHYCs.js";import{B as a,_t as o,pn as s,u as c}from"./index-CzrOa9IX.js";import{t as l}from"./portalRecords-TIYFqb1Z.js";var u=`
    query PortalRecordText($id: ID!) {
  node(id: $id) {
    __typename
    ... on Record {
      text
    }
  }
}
    `,d=n(r(),1),f=i(),p=l.reading,m=e=>e?.focus();function h({record:n,children:r}){let[i,l]=d.useState(),{run:h,busy:g,error:_}=s();async function v(){let{node:e}=await c(u,{id:n.id});l(e?.__typename===`Record`&&e.text||``)}return f.jsxs(`div`,{className:`stack tight start`,children:[f.jsx(t,{record:n,small:!0}),i===void 0?f.jsx(o,{small:!0,icon:e,busy:g,"aria-label":p.readRecord(n.name),onPress:()=>h(v),children:p.read}):f.jsxs(f.Fragment,{children:[f.jsx(`p`,{ref:m,tabIndex:-1,className:i?`portal-text`:`portal-text muted`,children:i||p.noText}),r?.(i)]}),f.jsx(a,{error:_})]})}export{h as t};