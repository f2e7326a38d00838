import{_t as e,c as t,ht as n,u as r,vn as i,y as a,z as o}from"./index-CzrOa9IX.js";import{t as s}from"./chevron-right-D4oBb77J.js";import{$ as c,J as l,n as u}from"./preload-helper-DpZTHYCs.js";import{n as d,t as f}from"./types-Czafxnk9.js";import{n as p,t as m}from"./ShowMore-CkgxPtSS.js";import{t as h}from"./portalRecords-TIYFqb1Z.js";import{r as g,t as _}from"./ModeSheet-Bm1WN7Mo.js";import{r as v}from"./protection-X-pRPKIl.js";import{t as y}from"./RecordRow-DQfDrJ4L.js";var b=`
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
    `,x=c(l(),1),S=u();function C({patient:e,group:t,startsOpen:r}){let[o,c]=x.useState(r);return S.jsxs(`section`,{className:`card record-group`,children:[S.jsx(`h2`,{children:S.jsxs(`button`,{type:`button`,className:`row`,"aria-expanded":o,onClick:()=>c(!o),children:[S.jsx(a,{kind:`RECORD`,segment:t.segment}),S.jsx(`span`,{className:`naming`,children:t.label}),S.jsx(`span`,{className:`muted small`,children:i.common.records(t.members.totalCount)}),o?S.jsx(n,{"aria-hidden":!0}):S.jsx(s,{"aria-hidden":!0})]})}),o&&S.jsx(T,{patient:e,group:t})]})}async function w(e,t,n){let{neighbourhood:i}=await r(b,{focus:e,key:t,after:n}),a=i?.groups[0]?.members;if(!a)return[];let o=a.pageInfo.hasNextPage?await w(e,t,a.pageInfo.endCursor):[];return[...a.nodes.map(({node:e})=>e.id),...o]}function T({patient:n,group:r}){let{first:i,grow:a}=p(20),[s,c]=x.useState(!1),l=t(d,{focus:n,key:r.key,first:i}),u=r.members.totalCount;return S.jsxs(`div`,{className:`stack tight`,children:[u>1&&S.jsx(e,{look:`quiet`,small:!0,onPress:()=>c(!0),children:h.changeAll(u)}),S.jsx(o,{live:l,children:({neighbourhood:e})=>e?.groups.map(({key:e,members:t})=>S.jsxs(`div`,{className:`stack tight`,children:[S.jsx(`ul`,{children:t.nodes.map(({node:e})=>S.jsx(`li`,{children:f(e)&&S.jsx(y,{record:e})},e.id))}),S.jsx(m,{page:t,onPress:a})]},e))}),s&&S.jsx(_,{title:h.allIn(r.label,u),vital:v(r.segment),onSave:async e=>g(await w(n,r.key),e),onClose:()=>c(!1)})]})}export{C as t};