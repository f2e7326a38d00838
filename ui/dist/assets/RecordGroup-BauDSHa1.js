import{G as e,K as t,Nn as n,S as r,jt as i,kt as a,l as o,p as s,u as c}from"./index-DaLKa3ad.js";import{t as l}from"./chevron-right-CFhqKOUU.js";import{$ as u,J as d,n as f}from"./preload-helper-DpZTHYCs.js";import{t as p}from"./_operation_NeighbourhoodDocument-CLwE69zZ.js";import{t as m}from"./types-DWVFFP-1.js";import{n as h,t as g}from"./ShowMore-BQyWywUS.js";import{t as _}from"./portalRecords-Dv_1Ee9l.js";import{a as v,n as y}from"./ModeSheet-D9HlQ42M.js";import{i as b}from"./protection-COMdTA7F.js";import{t as x}from"./RecordRow-qnECN7cY.js";var S=`
    query GroupMemberIds($focus: ID!, $key: String!, $after: String) {
  neighbourhood(focus: $focus) {
    groups(key: $key) {
      members(first: 10000, after: $after) {
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          node {
            id
          }
        }
      }
    }
  }
}
    `,C=u(d(),1),w=f();function T({patient:e,group:t,startsOpen:i}){let[o,s]=C.useState(i);return w.jsxs(`section`,{className:`card record-group`,children:[w.jsx(`h2`,{children:w.jsxs(`button`,{type:`button`,className:`row`,"aria-expanded":o,onClick:()=>s(!o),children:[w.jsx(r,{kind:`RECORD`,segment:t.segment}),w.jsx(`span`,{className:`naming`,children:t.label}),w.jsx(`span`,{className:`muted small`,children:n.common.records(t.members.totalCount)}),o?w.jsx(a,{"aria-hidden":!0}):w.jsx(l,{"aria-hidden":!0})]})}),o&&w.jsx(D,{patient:e,group:t})]})}async function E(e,t,n){let{neighbourhood:r}=await s(S,{focus:e,key:t,after:n}),i=r?.groups[0]?.members;if(!i)return[];let a=i.pageInfo.hasNextPage?await E(e,t,i.pageInfo.endCursor):[];return[...i.nodes.map(({node:e})=>e.id),...a]}function D({patient:t,group:n}){let{first:r,grow:a}=h(20),[o,s]=C.useState(!1),l=c(p,{focus:t,key:n.key,first:r}),u=n.members.totalCount;return w.jsxs(`div`,{className:`stack tight`,children:[u>1&&w.jsx(i,{look:`quiet`,small:!0,onPress:()=>s(!0),children:_.changeAll(u)}),w.jsx(e,{live:l,children:({neighbourhood:e})=>e?.groups.map(({key:e,members:t})=>w.jsxs(`div`,{className:`stack tight`,children:[w.jsx(`ul`,{children:t.nodes.map(({node:e})=>w.jsx(`li`,{children:m(e)&&w.jsx(x,{record:e})},e.id))}),w.jsx(g,{page:t,onPress:a})]},e))}),o&&w.jsx(O,{patient:t,group:n,onClose:()=>s(!1)})]})}function O({patient:e,group:n,onClose:r}){let{data:i,error:a}=o(n.key,()=>E(e,n.key));return w.jsx(y,{title:_.allIn(n.label,i?.length??n.members.totalCount),scope:i&&{records:i},vital:b(n.segment),onSave:e=>v(i??[],e),onClose:r,children:w.jsx(t,{error:a})})}export{T as t};