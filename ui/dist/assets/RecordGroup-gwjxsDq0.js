import{r as e}from"./rolldown-runtime-BLXQ4ufn.js";import{Sn as t,at as n,bn as r,d as i,j as a,l as o,m as s,rt as c,st as l}from"./index-BhSUMzkp.js";import{t as u}from"./chevron-right-ivarJQRn.js";import{n as d,t as f}from"./types-B7rrw0Yx.js";import{n as p,t as m}from"./ShowMore-6_mihleo.js";import{t as h}from"./portalRecords-CfLtwHpg.js";import{r as g,t as _}from"./ModeSheet-DzRCvmxF.js";import{r as v}from"./protection-X-pRPKIl.js";import{t as y}from"./RecordRow-BdeZzAhi.js";var b=`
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
    `,x=e(t(),1),S=l();function C({patient:e,group:t,startsOpen:n}){let[i,a]=x.useState(n);return S.jsxs(`section`,{className:`card record-group`,children:[S.jsx(`h2`,{children:S.jsxs(`button`,{type:`button`,className:`row`,"aria-expanded":i,onClick:()=>a(!i),children:[S.jsx(s,{kind:`RECORD`,segment:t.segment}),S.jsx(`span`,{className:`naming`,children:t.label}),S.jsx(`span`,{className:`muted small`,children:r.common.records(t.members.totalCount)}),i?S.jsx(c,{"aria-hidden":!0}):S.jsx(u,{"aria-hidden":!0})]})}),i&&S.jsx(T,{patient:e,group:t})]})}async function w(e,t,n){let{neighbourhood:r}=await i(b,{focus:e,key:t,after:n}),a=r?.groups[0]?.members;if(!a)return[];let o=a.pageInfo.hasNextPage?await w(e,t,a.pageInfo.endCursor):[];return[...a.nodes.map(({node:e})=>e.id),...o]}function T({patient:e,group:t}){let{first:r,grow:i}=p(20),[s,c]=x.useState(!1),l=o(d,{focus:e,key:t.key,first:r}),u=t.members.totalCount;return S.jsxs(`div`,{className:`stack tight`,children:[u>1&&S.jsx(n,{look:`quiet`,small:!0,onPress:()=>c(!0),children:h.changeAll(u)}),S.jsx(a,{live:l,children:({neighbourhood:e})=>e?.groups.map(({key:e,members:t})=>S.jsxs(`div`,{className:`stack tight`,children:[S.jsx(`ul`,{children:t.nodes.map(({node:e})=>S.jsx(`li`,{children:f(e)&&S.jsx(y,{record:e})},e.id))}),S.jsx(m,{page:t,onPress:i})]},e))}),s&&S.jsx(_,{title:h.allIn(t.label,u),vital:v(t.segment),onSave:async n=>g(await w(e,t.key),n),onClose:()=>c(!1)})]})}export{C as t};