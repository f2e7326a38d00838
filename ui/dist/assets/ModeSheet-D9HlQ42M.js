import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{B as r,Nn as i,f as a,pt as o}from"./index-DaLKa3ad.js";import{t as s}from"./modeIcons-Dj39heU3.js";import{t as c}from"./portalRecords-Dv_1Ee9l.js";import{s as l}from"./Portal-DXj85TtV.js";import{t as u}from"./ActionSheet-BZ30-m6m.js";import{t as d}from"./Explained-rBMT9WWU.js";import{n as f,t as p}from"./Preview-DFWG1BXI.js";import{i as m}from"./protection-COMdTA7F.js";var h=`
    mutation SetPrivacyMode($records: [ID!]!, $mode: PrivacyMode!) {
  setPrivacyMode(records: $records, mode: $mode) {
    name
    date: day
    mode
  }
}
    `,g=`
    mutation PortalSetDefaultMode($patient: ID!, $mode: PrivacyMode!, $chosen: Boolean!) {
  setDefaultMode(
    patient: $patient
    mode: $mode
    undecidedFollow: true
    applyToUndecided: $chosen
  ) {
    ...PortalDefaults
  }
}
    fragment PortalDefaults on Person {
  defaultMode
  undecidedModes {
    mode
    count
  }
}`,_=e(t(),1),v=n(),y=[`CONTROL`,`PERMISSIVE_INFORMED`,`PERMISSIVE`,`LOCAL`],b=c.mode;async function x(e,t){let{setPrivacyMode:n}=await a(h,{records:e,mode:t}),[r]=n;return r?b.saved(n.length===1?o(r):i.common.records(n.length),r.mode):b.noneLeft}async function S(e,t,{chosen:n}){let{setDefaultMode:r}=await a(g,{patient:e,mode:t,chosen:n}),i=r.undecidedModes.find(({mode:e})=>e===r.defaultMode)?.count??0;return b.defaultSaved(r.defaultMode??t,i)}function C({mode:e}){let t=s[e];return v.jsxs(v.Fragment,{children:[v.jsx(t,{"aria-hidden":!0}),v.jsx(d,{label:i.modes[e].label,meaning:i.modes[e].meaning})]})}function w({title:e,intro:t,current:n,scope:a,vital:o,onSave:s,onClose:l,children:d}){let[m,h]=_.useState(n),g=f(m&&a&&{choice:{...a,mode:m}});return v.jsxs(u,{title:e,confirm:i.common.save,disabled:!g.allowed,gist:g.gist,warning:o&&m===`LOCAL`&&c.warning.local,action:async()=>m?s(m):``,done:e=>e,onClose:l,children:[t&&v.jsx(`p`,{children:t}),v.jsx(r,{look:`cards`,label:b.question,options:y.map(e=>({value:e,label:v.jsx(C,{mode:e})})),value:m,onChange:h}),d,m&&v.jsx(p,{preview:g}),v.jsx(`p`,{className:`muted small`,children:b.footnote})]})}function T({record:e,onClose:t}){return v.jsx(w,{title:o(e),current:e.mode,scope:{records:[e.id]},vital:m(e.segment),onSave:t=>x([e.id],t),onClose:t})}function E({onClose:e}){let{patient:t}=l(),n=t.undecidedModes.reduce((e,{count:t})=>e+t,0);return v.jsx(w,{title:b.defaultTitle,current:t.defaultMode??`CONTROL`,scope:{defaultOf:t.id},vital:!0,onSave:e=>S(t.id,e,{chosen:!1}),intro:n>0&&b.alsoUndecided(n),onClose:e})}export{x as a,S as i,w as n,T as r,E as t};