import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{A as r,E as i,S as a,T as o,a as s,d as c,j as l,r as u,s as d,u as f,vt as p,w as m,yn as h,z as g}from"./index-Ce_23NVi.js";import{n as _,t as v}from"./ReadingList-CCML-Q6Y.js";var y=`
    query BearerVisit {
  me {
    now
    visitPass {
      state
      bearer
      until
      records {
        ...PortalListed
        patient {
          name
        }
      }
    }
  }
}
    fragment PortalListed on Record {
  ...Readable
  id
  name
  description
  segment
  date
  studyUid
}
fragment Readable on Record {
  hasContent
  contentVersion
}`,b=e(t(),1),x=n(),S=i.visit;function C({session:e}){let[t,n]=b.useState(!1),{path:i}=l();return b.useEffect(()=>{i!==`/visit`&&window.location.replace(r(a))},[i]),b.useEffect(()=>{t&&o().catch(()=>{})},[t]),t?x.jsx(c,{session:e}):x.jsx(T,{session:e,setEnded:n})}async function w(){let{me:e}=await f(y,{});s(e.now);let t=e.visitPass?.state===`ACTIVE`?e.visitPass:void 0;return{pass:t,left:t?Date.parse(t.until)-Date.parse(e.now):0}}function T({session:e,setEnded:t}){let n=u(),r=d(`visit`,w),i=r.data?.left;return b.useEffect(()=>{if(i===void 0)return;let e=setTimeout(()=>t(!0),i);return()=>clearTimeout(e)},[i,t]),x.jsxs(`div`,{className:`shell`,children:[x.jsxs(`header`,{children:[x.jsxs(`div`,{className:`top-bar`,children:[x.jsx(m,{}),x.jsx(p,{small:!0,onPress:()=>e.switchWith(o),children:S.finish})]}),x.jsx(`div`,{role:`status`,children:!n&&x.jsx(`p`,{className:`offline`,children:h.errors.reconnecting})})]}),x.jsx(`main`,{className:`visit`,children:x.jsx(g,{live:r,children:({pass:e})=>e&&x.jsxs(`div`,{className:`stack`,children:[x.jsx(`h1`,{children:e.records[0]?S.title(e.records[0].patient.name):S.untitled}),x.jsx(`p`,{className:`muted`,children:S.intro(e.bearer??``)}),x.jsx(_,{until:e.until}),x.jsx(v,{records:e.records,empty:S.empty})]})})})]})}export{C as default};