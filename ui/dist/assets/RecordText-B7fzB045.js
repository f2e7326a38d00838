import{r as e}from"./rolldown-runtime-BLXQ4ufn.js";import{t}from"./book-open-fumqRV3-.js";import{M as n,Sn as r,at as i,d as a,gn as o,st as s}from"./index-BhSUMzkp.js";import{t as c}from"./portalRecords-CfLtwHpg.js";var l=`
    query PortalRecordText($id: ID!) {
  node(id: $id) {
    __typename
    ... on Record {
      text
    }
  }
}
    `,u=e(r(),1),d=s(),f=c.reading,p=e=>e?.focus();function m({record:e,children:r}){let[s,c]=u.useState(),{run:m,busy:h,error:g}=o();async function _(){let{node:t}=await a(l,{id:e.id});c(t?.__typename===`Record`&&t.text||``)}return d.jsxs(`div`,{className:`stack tight start`,children:[s===void 0?d.jsx(i,{small:!0,icon:t,busy:h,"aria-label":f.readRecord(e.name),onPress:()=>m(_),children:f.read}):d.jsxs(d.Fragment,{children:[d.jsx(`p`,{ref:p,tabIndex:-1,className:s?`portal-text`:`portal-text muted`,children:s||f.noText}),r?.(s)]}),d.jsx(n,{error:g})]})}export{m as t};