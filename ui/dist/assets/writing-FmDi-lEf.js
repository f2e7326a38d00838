import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{t as r}from"./_operation_PortalChangeGraphDocument-zIBnF7Vs.js";import{G as i,H as a,Nn as o,f as s,pt as c,u as l,v as u,z as d}from"./index-DaLKa3ad.js";import{t as f}from"./portalRecords-Dv_1Ee9l.js";import{s as p}from"./Portal-DXj85TtV.js";import{t as m}from"./ActionSheet-BZ30-m6m.js";var h=`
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
}`,g=`
    mutation PortalAddNote($name: String!, $text: String!, $holder: ID!) {
  addPersonalNote(name: $name, text: $text, holder: $holder) {
    name
    date: day
  }
}
    `,_=`
    mutation PortalDeleteNote($id: ID!) {
  retractRecord(id: $id)
}
    `,v=e(t(),1),y=n(),b=2e4,x=f.writing;function S(e){let[t,n]=v.useState(e);return{written:t,fields:y.jsxs(y.Fragment,{children:[y.jsx(d,{label:x.title,value:t.name,onChange:e=>n({...t,name:e}),required:!0}),y.jsx(a,{label:x.body,rows:6,maxLength:b,value:t.text,onChange:e=>n({...t,text:e})})]}),untitled:!t.name.trim()}}function C({record:e,body:t,onClose:n}){let{written:i,fields:a,untitled:l}=S({name:e.name,text:t}),u={...i,id:e.id,patient:e.patient.id,holder:e.holder?.id??``,segment:e.segment};return y.jsx(m,{title:x.editTitle(c(e)),confirm:o.common.save,disabled:l,action:()=>s(r,{input:{records:[u]}}),done:({changeGraph:e})=>e.records.map(e=>x.saved(c(e))).join(` `),onClose:n,children:a})}function w({accessibleRecords:e,links:t}){let n=t.nodes.flatMap(({targetNode:e})=>e?.__typename===`Unit`?[e.institution??e]:[]);return e.nodes.at(0)?.holder??n.at(0)}function T({onClose:e}){let{patient:t}=p(),{written:n,fields:r,untitled:a}=S({name:``,text:``}),u=l(h,{patient:t.id}),d=u.data&&w(u.data);return y.jsxs(m,{title:x.noteTitle,confirm:o.common.save,disabled:a||!d,action:()=>s(g,{...n,holder:d?.id??``}),done:({addPersonalNote:e})=>x.noteSaved(c(e)),onClose:e,children:[r,y.jsx(i,{live:u,children:()=>y.jsx(`p`,{className:`muted small`,children:d?x.noteHint(d.name):x.noHolder})})]})}function E({note:e,onDeleted:t,onClose:n}){return y.jsxs(m,{title:x.removeTitle,confirm:x.remove,danger:!0,action:async function(){await s(_,{id:e.id}),u(x.removed(c(e))),t()},onClose:n,children:[y.jsx(`strong`,{children:c(e)}),y.jsx(`p`,{children:x.removeBody})]})}export{C as n,T as r,E as t};