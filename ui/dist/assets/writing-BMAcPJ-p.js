import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{I as r,N as i,c as a,i as o,l as s,u as c,yn as l,z as u}from"./index-Ce_23NVi.js";import{t as d}from"./_operation_PortalChangeGraphDocument-DF14gXHN.js";import{t as f}from"./portalRecords-CLt6z57s.js";import{o as p}from"./Portal-CAsPT8_a.js";import{t as m}from"./ActionSheet-CycCs7Xe.js";import{r as h}from"./ModeSheet-BKRLvnfs.js";var g=`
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
  partner
}`,_=e(t(),1),v=n(),y=2e4,b=f.writing;function x(e){let[t,n]=_.useState(e);return{written:t,fields:v.jsxs(v.Fragment,{children:[v.jsx(i,{label:b.title,value:t.name,onChange:e=>n({...t,name:e}),required:!0}),v.jsx(r,{label:b.body,rows:6,maxLength:y,value:t.text,onChange:e=>n({...t,text:e})})]}),untitled:!t.name.trim()}}function S({record:e,body:t,onClose:n}){let{written:r,fields:i,untitled:a}=x({name:e.name,text:t}),o={...r,id:e.id,patient:e.patient.id,holder:e.holder?.id??``,segment:e.segment};return v.jsx(m,{title:b.editTitle(e.name),confirm:l.common.save,disabled:a,action:()=>s(d,{input:{records:[o]}}),done:b.saved,onClose:n,children:i})}function C({accessibleRecords:e,links:t}){let n=t.nodes.flatMap(({targetNode:e})=>e?.__typename===`Unit`?[e.institution??e]:[]);return e.nodes.at(0)?.holder??n.at(0)}function w({onClose:e}){let{patient:t}=p(),{written:n,fields:r,untitled:i}=x({name:``,text:``}),s=a(g,{patient:t.id}),f=s.data&&C(s.data);return v.jsxs(m,{title:b.noteTitle,confirm:l.common.save,disabled:i||!f,action:async function(){let e=new Date(await o()).toISOString(),r={...n,date:e,patient:t.id,holder:f?.id??``,segment:`notes`},{changeGraph:i}=await c(d,{input:{records:[r]}});await h(i.records.map(({id:e})=>e),`CONTROL`)},done:b.noteSaved,onClose:e,children:[r,v.jsx(u,{live:s,children:()=>v.jsx(`p`,{className:`muted small`,children:f?b.noteHint(f.name):b.noHolder})})]})}export{w as n,S as t};