import{c as e,gt as t,u as n,vt as r,y as i,yn as a,z as o}from"./index-Ce_23NVi.js";import{t as s}from"./chevron-right-C3oTE0xb.js";import{$ as c,J as l,n as u}from"./preload-helper-DpZTHYCs.js";import{n as d,t as f}from"./types-BGDeYiLN.js";import{n as p,t as m}from"./ShowMore-08JibnmC.js";import{t as h}from"./portalRecords-CLt6z57s.js";import{r as g,t as _}from"./ModeSheet-BKRLvnfs.js";import{r as v}from"./protection-X-pRPKIl.js";import{t as y}from"./RecordRow-C4bWOMlY.js";var b=`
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
    `,x=c(l(),1),S=u();function C({patient:e,group:n,startsOpen:r}){let[o,c]=x.useState(r);return S.jsxs(`section`,{className:`card record-group`,children:[S.jsx(`h2`,{children:S.jsxs(`button`,{type:`button`,className:`row`,"aria-expanded":o,onClick:()=>c(!o),children:[S.jsx(i,{kind:`RECORD`,segment:n.segment}),S.jsx(`span`,{className:`naming`,children:n.label}),S.jsx(`span`,{className:`muted small`,children:a.common.records(n.members.totalCount)}),o?S.jsx(t,{"aria-hidden":!0}):S.jsx(s,{"aria-hidden":!0})]})}),o&&S.jsx(T,{patient:e,group:n})]})}async function w(e,t,r){let{neighbourhood:i}=await n(b,{focus:e,key:t,after:r}),a=i?.groups[0]?.members;if(!a)return[];let o=a.pageInfo.hasNextPage?await w(e,t,a.pageInfo.endCursor):[];return[...a.nodes.map(({node:e})=>e.id),...o]}function T({patient:t,group:n}){let{first:i,grow:a}=p(20),[s,c]=x.useState(!1),l=e(d,{focus:t,key:n.key,first:i}),u=n.members.totalCount;return S.jsxs(`div`,{className:`stack tight`,children:[u>1&&S.jsx(r,{look:`quiet`,small:!0,onPress:()=>c(!0),children:h.changeAll(u)}),S.jsx(o,{live:l,children:({neighbourhood:e})=>e?.groups.map(({key:e,members:t})=>S.jsxs(`div`,{className:`stack tight`,children:[S.jsx(`ul`,{children:t.nodes.map(({node:e})=>S.jsx(`li`,{children:f(e)&&S.jsx(y,{record:e})},e.id))}),S.jsx(m,{page:t,onPress:a})]},e))}),s&&S.jsx(_,{title:h.allIn(n.label,u),vital:v(n.segment),onSave:async e=>g(await w(t,n.key),e),onClose:()=>c(!1)})]})}export{C as t};