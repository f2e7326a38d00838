import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{D as r,F as i,G as a,Nn as o,O as s,P as c,T as l,a as u,d,jt as f,k as p,l as m,p as h,s as g}from"./index-DaLKa3ad.js";import{n as _,t as v}from"./ReadingList-Bkd6bEUE.js";var y=`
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
  date: day
  time: date
  holder {
    timeZone
  }
  studyUid
}
fragment Readable on Record {
  hasContent
  contentVersion
}`,b=e(t(),1),x=n(),S=p.visit;function C({session:e}){let[t,n]=b.useState(!1),{path:r}=i();return b.useEffect(()=>{r!==`/visit`&&window.location.replace(c(l))},[r]),b.useEffect(()=>{t&&s().catch(()=>{})},[t]),t?x.jsx(d,{session:e}):x.jsx(T,{session:e,setEnded:n})}async function w(){let{me:e}=await h(y,{});g(e.now);let t=e.visitPass?.state===`ACTIVE`?e.visitPass:void 0;return{pass:t,left:t?Date.parse(t.until)-Date.parse(e.now):0}}function T({session:e,setEnded:t}){let n=u(),i=m(`visit`,w),c=i.data?.left;return b.useEffect(()=>{if(c===void 0)return;let e=setTimeout(()=>t(!0),c);return()=>clearTimeout(e)},[c,t]),x.jsxs(`div`,{className:`shell`,children:[x.jsxs(`header`,{children:[x.jsxs(`div`,{className:`top-bar`,children:[x.jsx(r,{}),x.jsx(f,{small:!0,onPress:()=>e.switchWith(s),children:S.finish})]}),x.jsx(`div`,{role:`status`,children:!n&&x.jsx(`p`,{className:`offline`,children:o.errors.reconnecting})})]}),x.jsx(`main`,{className:`visit`,children:x.jsx(a,{live:i,children:({pass:e})=>e&&x.jsxs(`div`,{className:`stack`,children:[x.jsx(`h1`,{children:e.records[0]?S.title(e.records[0].patient.name):S.untitled}),x.jsx(`p`,{className:`muted`,children:S.intro(e.bearer??``)}),x.jsx(_,{until:e.until}),x.jsx(v,{records:e.records,empty:S.empty})]})})})]})}export{C as default};