import{t as e}from"./ban-QKxe05e0.js";import{$ as t,J as n,n as r}from"./preload-helper-DpZTHYCs.js";import{K as i,R as a,c as o,l as s,q as c,vt as l,y as u,z as d}from"./index-Ce_23NVi.js";import{n as f,t as p}from"./ShowMore-08JibnmC.js";import{t as m}from"./portalAccess-C3bbdCEI.js";import{o as h}from"./Portal-CAsPT8_a.js";import{t as g}from"./ActionSheet-CycCs7Xe.js";import{t as _}from"./Explained-rBMT9WWU.js";import{t as v}from"./BlockSheet-DMzVx32D.js";var y=`
    query PortalBlocks($patient: ID!, $first: Int!) {
  blocks(patient: $patient, first: $first) {
    totalCount
    nodes {
      id
      summary
      from
      liftable
      blocked {
        kind
      }
    }
  }
}
    `,b=t(n(),1),x=r(),S=m.blocks;function C(){let{first:t,grow:n}=f(20),r=o(y,{patient:h().patient.id,first:t}),[m,C]=b.useState(!1),[w,T]=b.useState();return x.jsxs(x.Fragment,{children:[x.jsx(`p`,{className:`muted`,children:S.intro}),x.jsx(`div`,{className:`portal-tools`,children:x.jsx(l,{look:`primary`,icon:e,onPress:()=>C(!0),children:S.add})}),x.jsx(d,{live:r,children:({blocks:t})=>x.jsxs(x.Fragment,{children:[t.totalCount===0&&x.jsx(a,{icon:e,title:S.none,hint:S.noneHint}),x.jsx(`ul`,{className:`card portal-list`,children:t.nodes.map(e=>x.jsxs(`li`,{className:`row`,children:[x.jsx(u,{kind:e.blocked?.kind??`TEAM`}),x.jsx(_,{label:e.summary,meaning:i(S.since(c(e.from)),e.liftable?``:S.notYours)}),e.liftable&&x.jsx(l,{small:!0,onPress:()=>T(e),children:S.lift})]},e.id))}),x.jsx(p,{page:t,onPress:n})]})}),m&&x.jsx(v,{onClose:()=>C(!1)}),w&&x.jsxs(g,{title:S.liftTitle,confirm:S.liftConfirm,action:()=>s(`
    mutation PortalLiftBlock($id: ID!) {
  liftBlock(id: $id) {
    id
  }
}
    `,{id:w.id}),done:S.lifted,onClose:()=>T(void 0),children:[x.jsx(`strong`,{children:w.summary}),x.jsx(`p`,{children:S.liftBody})]})]})}export{C as default};