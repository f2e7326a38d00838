import{r as e}from"./rolldown-runtime-BLXQ4ufn.js";import{C as t,S as n,Sn as r,_ as i,at as a,bn as o,c as s,d as c,f as l,g as u,i as d,j as f,o as p,st as m,v as h,y as g}from"./index-BhSUMzkp.js";import{n as _,t as v}from"./ReadingList-BPqpUiai.js";var y=`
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
  id
  name
  description
  segment
  date
}`,b=e(r(),1),x=m(),S=g.visit;function C({session:e}){let[r,i]=b.useState(!1),{path:a}=t();return b.useEffect(()=>{a!==`/visit`&&window.location.replace(n(u))},[a]),b.useEffect(()=>{r&&h().catch(()=>{})},[r]),r?x.jsx(l,{session:e}):x.jsx(T,{session:e,setEnded:i})}async function w(){let{me:e}=await c(y,{});p(e.now);let t=e.visitPass?.state===`ACTIVE`?e.visitPass:void 0;return{pass:t,left:t?Date.parse(t.until)-Date.parse(e.now):0}}function T({session:e,setEnded:t}){let n=d(),r=s(`visit`,w),c=r.data?.left;return b.useEffect(()=>{if(c===void 0)return;let e=setTimeout(()=>t(!0),c);return()=>clearTimeout(e)},[c,t]),x.jsxs(`div`,{className:`shell`,children:[x.jsxs(`header`,{children:[x.jsxs(`div`,{className:`top-bar`,children:[x.jsx(i,{}),x.jsx(a,{small:!0,onPress:()=>e.switchWith(h),children:S.finish})]}),x.jsx(`div`,{role:`status`,children:!n&&x.jsx(`p`,{className:`offline`,children:o.errors.reconnecting})})]}),x.jsx(`main`,{className:`visit`,children:x.jsx(f,{live:r,children:({pass:e})=>e&&x.jsxs(`div`,{className:`stack`,children:[x.jsx(`h1`,{children:e.records[0]?S.title(e.records[0].patient.name):S.untitled}),x.jsx(`p`,{className:`muted`,children:S.intro(e.bearer??``)}),x.jsx(_,{until:e.until}),x.jsx(v,{records:e.records,empty:S.empty})]})})})]})}export{C as default};