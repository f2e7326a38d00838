import{t as e}from"./NodeChoice-CMeRGA6L.js";import{F as t,G as n,K as r,L as i,M as a,N as o,P as s,Z as c,f as l,gt as u,h as d,hn as f,i as p,l as m,m as h,n as g,s as _,t as v,u as y,yn as b}from"./index-Ce_23NVi.js";import{n as x,r as S}from"./duration-x45EIYoj.js";import{$ as C,J as w,n as T}from"./preload-helper-DpZTHYCs.js";import{c as E,t as D}from"./wording-DZGgLwcu.js";import{a as O,i as k,n as A}from"./SharePreview-DBC9IM-h.js";import{t as j}from"./subject-CA4_uzom.js";var M=`
    query PreviewGrant($input: GrantInput!) {
  previewGrant(input: $input) {
    ...GrantVerdict
  }
}
    fragment GrantVerdict on GrantPreview {
  outcome
  summary
  policies {
    sentence
  }
  deidentified
  records {
    outcome
    record {
      name
      hasContent
    }
  }
}`,N=`
    mutation CreateGrant($input: GrantInput!) {
  createGrant(input: $input) {
    id
    state
  }
}
    `,P=[`MO`,`TU`,`WE`,`TH`,`FR`,`SA`,`SU`],F={days:P.slice(0,5),start:`08:00`,end:`17:00`};function I({days:e,start:t,end:n}){if(e.length===0||!t||!n)throw new f(`INVALID`,b.hours.incomplete);return{rrule:`FREQ=WEEKLY;BYDAY=${e.join()}`,start:t,end:n}}var L=T(),R=P.map((e,t)=>({value:e,label:new Date(2024,0,1+t).toLocaleDateString(void 0,{weekday:`short`})}));function z({label:e,value:t,onChange:n}){return L.jsxs(L.Fragment,{children:[L.jsx(i,{label:e,checked:!!t,onChange:e=>n(e?F:void 0)}),t&&L.jsxs(`div`,{className:`stack tight`,children:[L.jsx(a,{label:b.hours.days,options:R,values:t.days,onChange:e=>n({...t,days:e})}),L.jsx(`div`,{className:`field-pair`,children:[`start`,`end`].map(e=>L.jsx(o,{label:b.hours[e],type:`time`,value:t[e],onChange:r=>n({...t,[e]:r})},e))}),L.jsx(`p`,{className:`muted small`,children:b.hours.zone})]})]})}var B=`HRESCH`;function V({draft:e,onChange:o}){let{vocabulary:s}=g(),c=r(D(e.actions,s),n(v(s.purposes,e.purpose)),e.form===`DEIDENTIFIED`?b.grants.deidentified:``,e.delegable?b.share.delegable:``,e.hours&&b.share.recurring);return L.jsxs(`details`,{className:`share-options`,children:[L.jsxs(`summary`,{className:`row`,children:[L.jsxs(`span`,{className:`naming`,children:[L.jsx(`strong`,{children:b.share.options}),L.jsx(`span`,{children:c})]}),L.jsx(u,{"aria-hidden":!0})]}),L.jsxs(`div`,{className:`stack`,children:[L.jsx(t,{label:b.share.purpose,options:E(s.purposes),value:e.purpose,onChange:t=>o({purpose:t,form:t===B?`DEIDENTIFIED`:e.form})}),L.jsx(a,{label:b.share.actions,options:E(s.actions),values:e.actions,onChange:e=>o({actions:e})}),L.jsx(H,{value:e.form,onChange:e=>o({form:e})}),L.jsx(i,{label:b.share.delegable,hint:b.share.delegableHint,checked:!!e.delegable,onChange:e=>o({delegable:e})}),L.jsx(z,{label:b.share.recurring,value:e.hours,onChange:e=>o({hours:e})})]})]})}function H({value:e,onChange:t}){return L.jsx(i,{label:b.grants.deidentified,hint:b.share.deidentifiedHint,checked:e===`DEIDENTIFIED`,onChange:e=>t(e?`DEIDENTIFIED`:`FULL`)})}var U=C(w(),1),W=e=>e.__typename===`Person`?e.positions:[];function G(e,t){let[n]=W(t),[r,i]=U.useState({role:n?.role.name,institution:n?.institution.id,actions:[`read`],purpose:`TREAT`,duration:{days:`1`}});async function a(){let{duration:n,hours:i,...a}=r;if(a.actions.length===0)throw new f(`INVALID`,b.share.needsAction);let o=x(n,await p());return{...e.scope,...a,grantee:t.id,until:o,schedule:i&&I(i)}}return{draft:r,preview:_(JSON.stringify(r),async()=>{let e=await a(),{previewGrant:t}=await y(M,{input:e});return{...t,until:e.until}}),change:e=>i({...r,...e}),create:async()=>(await m(N,{input:await a()})).createGrant}}function K({subject:e,grantee:t,onShared:n}){let{draft:r,change:i,preview:a,create:o}=G(e,t);return L.jsxs(h,{confirm:k(a)?b.share.confirmAsking:b.share.confirm,ready:O(a),onSubmit:async function(){let{state:e}=await o();d(e===`AWAITING_PATIENT`?b.share.asked:b.share.shared(t.name)),n()},children:[L.jsx(q,{grantee:t,draft:r,onChange:i}),L.jsx(S,{value:r.duration,onChange:e=>i({duration:e})}),L.jsx(V,{draft:r,onChange:i}),L.jsx(A,{preview:a})]})}function q({grantee:e,draft:n,onChange:r}){let{vocabulary:i}=g();if(e.__typename===`Unit`)return L.jsx(t,{label:b.share.groupRole,options:[{value:``,label:b.share.everyRole},...E(i.roles)],value:n.role??``,onChange:e=>r({role:e||void 0})});let a=W(e);return a.length<2?null:L.jsx(s,{look:`cards`,label:b.share.position,options:a.map((e,t)=>({value:t,label:c(e)})),value:a.findIndex(({role:e,institution:t})=>e.name===n.role&&t.id===n.institution),onChange:e=>r({role:a[e]?.role.name,institution:a[e]?.institution.id})})}function J({subject:t,grantee:n,onClose:r,onShared:i}){function a(){i?.(),r()}return L.jsx(l,{title:b.share.openFor(t.name),onClose:r,children:L.jsx(e,{label:b.share.findGrantee,placeholder:b.share.findPlaceholder,kinds:j,given:n,children:e=>L.jsx(K,{subject:t,grantee:e,onShared:a})})})}export{I as a,z as i,W as n,M as o,H as r,J as t};