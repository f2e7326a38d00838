import{H as e,M as t,at as n,bn as r,gn as i,it as a,j as o,l as s,n as c,st as l,u}from"./index-BhSUMzkp.js";import{f as d}from"./GrantFacts-B8JGCk8N.js";import{n as f,t as p}from"./ShowMore-6_mihleo.js";var m={name:`chevron-left`,size:24,node:[[`path`,{d:`m15 18-6-6 6-6`,key:`1wnfg3`}]]};m.node;var h=a(m),g={name:`inbox`,size:24,node:[[`polyline`,{points:`22 12 16 12 14 15 10 15 8 12 2 12`,key:`o97t9d`}],[`path`,{d:`M5.45 5.11 2 12v6a2 2 0 0 0 2 2h16a2 2 0 0 0 2-2v-6l-3.45-6.89A2 2 0 0 0 16.76 4H7.24a2 2 0 0 0-1.79 1.11`,key:`1gpv7n`}]]};g.node;var _=a(g),v={name:`share-2`,size:24,node:[[`circle`,{cx:`18`,cy:`5`,r:`3`,key:`gq8acd`}],[`circle`,{cx:`6`,cy:`12`,r:`3`,key:`w7nqdw`}],[`circle`,{cx:`18`,cy:`19`,r:`3`,key:`1xt0gg`}],[`line`,{x1:`8.59`,x2:`15.42`,y1:`13.51`,y2:`17.49`,key:`47mynk`}],[`line`,{x1:`15.41`,x2:`8.59`,y1:`6.51`,y2:`10.49`,key:`1n3mei`}]]};v.node;var y=a(v),b=`
    query Notices($first: Int!) {
  notices(first: $first) {
    totalCount
    nodes {
      id
      at
      text
      read
    }
  }
}
    `,x=l();function S(){let{first:a,grow:l}=f(10),m=s(b,{first:a}),{run:h,busy:g,error:_}=i(),v=c().unreadNotices>0&&x.jsx(n,{look:`quiet`,small:!0,busy:g,onPress:()=>h(()=>u(`
    mutation MarkNoticesRead {
  markNoticesRead
}
    `,{})),children:r.notices.markRead});return x.jsxs(d,{title:r.notices.title,action:v,children:[x.jsx(t,{error:_}),x.jsx(o,{live:m,children:({notices:t})=>x.jsxs(x.Fragment,{children:[t.totalCount===0&&x.jsx(`p`,{className:`muted`,children:r.notices.none}),x.jsx(`ul`,{className:`stack tight`,children:t.nodes.map(t=>x.jsxs(`li`,{className:`card stack tight`,children:[x.jsx(`p`,{children:t.text}),x.jsxs(`p`,{className:`row spread muted small`,children:[x.jsx(`time`,{dateTime:t.at,children:e(t.at)}),!t.read&&x.jsx(`span`,{className:`badge`,"data-tone":`info`,children:r.notices.unread})]})]},t.id))}),x.jsx(p,{page:t,onPress:l})]})})]})}export{h as i,y as n,_ as r,S as t};