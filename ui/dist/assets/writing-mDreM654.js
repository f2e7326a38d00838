import{r as e}from"./rolldown-runtime-BLXQ4ufn.js";import{O as t,Sn as n,T as r,a as i,bn as a,d as o,j as s,l as c,st as l,u}from"./index-BhSUMzkp.js";import{t as d}from"./_operation_PortalChangeGraphDocument-H4p0beZX.js";import{t as f}from"./portalRecords-CfLtwHpg.js";import{a as p}from"./Portal-BbPaoSlz.js";import{t as m}from"./ActionSheet-C1ZarUmT.js";import{r as h}from"./ModeSheet-DzRCvmxF.js";var g=`
    query PortalInstitutions($patient: ID!) {
  accessibleRecords(patient: $patient, first: 1) {
    nodes {
      holder {
        id
        name
      }
    }
  }
  links(node: $patient) {
    nodes {
      targetNode {
        __typename
        ...Named
        ... on Unit {
          institution {
            id
            name
          }
        }
      }
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
}`,_=e(n(),1),v=l(),y=2e4,b=f.writing;function x(e){let[n,i]=_.useState(e);return{written:n,fields:v.jsxs(v.Fragment,{children:[v.jsx(r,{label:b.title,value:n.name,onChange:e=>i({...n,name:e}),required:!0}),v.jsx(t,{label:b.body,rows:6,maxLength:y,value:n.text,onChange:e=>i({...n,text:e})})]}),untitled:!n.name.trim()}}function S({record:e,body:t,onClose:n}){let{written:r,fields:i,untitled:o}=x({name:e.name,text:t}),s={...r,id:e.id,patient:e.patient.id,holder:e.holder?.id??``,segment:e.segment};return v.jsx(m,{title:b.editTitle(e.name),confirm:a.common.save,disabled:o,action:()=>u(d,{input:{records:[s]}}),done:b.saved,onClose:n,children:i})}function C({accessibleRecords:e,links:t}){let n=t.nodes.flatMap(({targetNode:e})=>e?.__typename===`Unit`?[e.institution??e]:[]);return e.nodes.at(0)?.holder??n.at(0)}function w({onClose:e}){let{patient:t}=p(),{written:n,fields:r,untitled:l}=x({name:``,text:``}),u=c(g,{patient:t.id}),f=u.data&&C(u.data);return v.jsxs(m,{title:b.noteTitle,confirm:a.common.save,disabled:l||!f,action:async function(){let e=new Date(await i()).toISOString(),r={...n,date:e,patient:t.id,holder:f?.id??``,segment:`notes`},{changeGraph:a}=await o(d,{input:{records:[r]}});await h(a.records.map(({id:e})=>e),`CONTROL`)},done:b.noteSaved,onClose:e,children:[r,v.jsx(s,{live:u,children:()=>v.jsx(`p`,{className:`muted small`,children:f?b.noteHint(f.name):b.noHolder})})]})}export{w as n,S as t};