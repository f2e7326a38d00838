import{r as e}from"./rolldown-runtime-BLXQ4ufn.js";import{t}from"./ban-BI0RrOTl.js";import{A as n,R as r,Sn as i,at as a,j as o,l as s,m as c,st as l,u,z as d}from"./index-BhSUMzkp.js";import{n as f,t as p}from"./ShowMore-6_mihleo.js";import{t as m}from"./portalAccess-COf4RiYm.js";import{a as h}from"./Portal-BbPaoSlz.js";import{t as g}from"./ActionSheet-C1ZarUmT.js";import{t as _}from"./Explained-Bhvc-YbI.js";import{t as v}from"./BlockSheet-7xs7Q3em.js";var y=`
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
    `,b=e(i(),1),x=l(),S=m.blocks;function C(){let{first:e,grow:i}=f(20),l=s(y,{patient:h().patient.id,first:e}),[m,C]=b.useState(!1),[w,T]=b.useState();return x.jsxs(x.Fragment,{children:[x.jsx(`p`,{className:`muted`,children:S.intro}),x.jsx(`div`,{className:`portal-tools`,children:x.jsx(a,{look:`primary`,icon:t,onPress:()=>C(!0),children:S.add})}),x.jsx(o,{live:l,children:({blocks:e})=>x.jsxs(x.Fragment,{children:[e.totalCount===0&&x.jsx(n,{icon:t,title:S.none,hint:S.noneHint}),x.jsx(`ul`,{className:`card portal-list`,children:e.nodes.map(e=>x.jsxs(`li`,{className:`row`,children:[x.jsx(c,{kind:e.blocked?.kind??`TEAM`}),x.jsx(_,{label:e.summary,meaning:r(S.since(d(e.from)),e.liftable?``:S.notYours)}),e.liftable&&x.jsx(a,{small:!0,onPress:()=>T(e),children:S.lift})]},e.id))}),x.jsx(p,{page:e,onPress:i})]})}),m&&x.jsx(v,{onClose:()=>C(!1)}),w&&x.jsxs(g,{title:S.liftTitle,confirm:S.liftConfirm,action:()=>u(`
    mutation PortalLiftBlock($id: ID!) {
  liftBlock(id: $id) {
    id
  }
}
    `,{id:w.id}),done:S.lifted,onClose:()=>T(void 0),children:[x.jsx(`strong`,{children:w.summary}),x.jsx(`p`,{children:S.liftBody})]})]})}export{C as default};