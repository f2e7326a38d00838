import{n as e}from"./preload-helper-DpZTHYCs.js";import{At as t,Dn as n,G as r,K as i,Nn as a,f as o,it as s,jt as c,n as l,u}from"./index-DaLKa3ad.js";import{p as d}from"./wording-ClJipGqu.js";import{n as f,t as p}from"./ShowMore-BQyWywUS.js";import{t as m}from"./BoardLink-DVzdwYsu.js";var h={name:`inbox`,size:24,node:[[`polyline`,{points:`22 12 16 12 14 15 10 15 8 12 2 12`,key:`o97t9d`}],[`path`,{d:`M5.45 5.11 2 12v6a2 2 0 0 0 2 2h16a2 2 0 0 0 2-2v-6l-3.45-6.89A2 2 0 0 0 16.76 4H7.24a2 2 0 0 0-1.79 1.11`,key:`1gpv7n`}]]};h.node;var g=t(h),_={name:`share-2`,size:24,node:[[`circle`,{cx:`18`,cy:`5`,r:`3`,key:`gq8acd`}],[`circle`,{cx:`6`,cy:`12`,r:`3`,key:`w7nqdw`}],[`circle`,{cx:`18`,cy:`19`,r:`3`,key:`1xt0gg`}],[`line`,{x1:`8.59`,x2:`15.42`,y1:`13.51`,y2:`17.49`,key:`47mynk`}],[`line`,{x1:`15.41`,x2:`8.59`,y1:`6.51`,y2:`10.49`,key:`1n3mei`}]]};_.node;var v=t(_),y=`
    query Notices($first: Int!) {
  notices(first: $first) {
    totalCount
    nodes {
      id
      at
      text
      read
      collaboration {
        id
      }
    }
  }
}
    `,b=e();function x({except:e}){let{first:t,grow:h}=f(10),g=u(y,{first:t}),{run:_,busy:v,error:x}=n(),S=l().unreadNotices>0&&b.jsx(c,{look:`quiet`,small:!0,busy:v,onPress:()=>_(()=>o(`
    mutation MarkNoticesRead {
  markNoticesRead
}
    `,{})),children:a.notices.markRead});return b.jsxs(d,{title:a.notices.title,action:S,children:[b.jsx(i,{error:x}),b.jsx(r,{live:g,children:({notices:t})=>b.jsxs(b.Fragment,{children:[t.totalCount===0&&b.jsx(`p`,{className:`muted`,children:a.notices.none}),b.jsx(`ul`,{className:`stack tight`,children:t.nodes.filter(t=>t.text!==e).map(e=>b.jsxs(`li`,{className:`card stack tight`,children:[b.jsx(`p`,{children:e.text}),e.collaboration&&b.jsx(m,{id:e.collaboration.id}),b.jsxs(`p`,{className:`row spread muted small`,children:[b.jsx(`time`,{dateTime:e.at,children:s(e.at)}),!e.read&&b.jsx(`span`,{className:`badge`,"data-tone":`info`,children:a.notices.unread})]})]},e.id))}),b.jsx(p,{page:t,onPress:h})]})})]})}export{v as n,g as r,x as t};