const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/ShareableRecords-CEGzijSx.js","assets/preload-helper-DpZTHYCs.js","assets/index-DaLKa3ad.js","assets/index-OWs0icgV.css","assets/RecordChecklist-u_JuxoEw.js","assets/Search-BrZU8fkl.js","assets/Autocomplete-BHNKjbzU.js","assets/ShowMore-BQyWywUS.js","assets/portalRecords-Dv_1Ee9l.js","assets/reading-DP7sBaZ-.js","assets/recordTime-DCy1X8oK.js"])))=>i.map(i=>d[i]);
import{$ as e,J as t,n,t as r}from"./preload-helper-DpZTHYCs.js";import{t as i}from"./NodeChoice-CZq0_pHU.js";import{$ as a,B as o,Nn as s,On as c,R as l,U as u,V as d,Z as f,at as p,f as ee,g as m,jt as h,kt as g,l as _,m as v,n as y,o as b,p as x,q as S,t as C,z as w}from"./index-DaLKa3ad.js";import{n as T,o as E,s as D,t as O}from"./subject-GUZ6sGme.js";import{i as k,n as A,r as j,t as M}from"./useShareAct-QmdOZkeg.js";import{d as N,n as P}from"./wording-ClJipGqu.js";import{a as F,i as I,n as L}from"./SharePreview-rwq_lJ-d.js";var R=`
    mutation CreateGrant($input: GrantInput!) {
  createGrant(input: $input) {
    ...GrantMade
  }
}
    fragment GrantMade on Grant {
  id
  until
  extends {
    id
  }
  grantee {
    name
  }
  reach {
    summary
    records
    recordsIfApproved
  }
}`,z=`
    query UnitTimeZone($id: ID!) {
  node(id: $id) {
    __typename
    ... on Unit {
      timeZone
      institution {
        timeZone
      }
    }
  }
}
    `,B=e(t(),1),V=n(),H=B.lazy(()=>r(()=>import(`./ShareableRecords-CEGzijSx.js`),__vite__mapDeps([0,1,2,3,4,5,6,7,8,9,10])));function U({part:e,chosen:t,onChange:n}){return V.jsxs(`div`,{className:`stack tight record-choice`,children:[V.jsx(`div`,{className:`row`,children:V.jsx(h,{small:!0,icon:D,onPress:()=>n(t?void 0:[]),children:t?E.close:E.open})}),t&&V.jsx(B.Suspense,{fallback:V.jsx(S,{}),children:V.jsx(H,{part:e,chosen:t,onChange:n})})]})}var W=[`MO`,`TU`,`WE`,`TH`,`FR`,`SA`,`SU`],G={days:W.slice(0,5),start:`08:00`,end:`17:00`};function K({days:e,start:t,end:n}){if(e.length===0||!t||!n)throw new c(`INVALID`,s.hours.incomplete);return{rrule:`FREQ=WEEKLY;BYDAY=${e.join()}`,start:t,end:n}}var q=W.map((e,t)=>({value:e,label:new Date(2024,0,1+t).toLocaleDateString(void 0,{weekday:`short`})}));function J({label:e,value:t,onChange:n}){return V.jsxs(V.Fragment,{children:[V.jsx(u,{label:e,checked:!!t,onChange:e=>n(e?G:void 0)}),t&&V.jsxs(`div`,{className:`stack tight`,children:[V.jsx(l,{label:s.hours.days,options:q,values:t.days,onChange:e=>n({...t,days:e})}),V.jsx(`div`,{className:`field-pair`,children:[`start`,`end`].map(e=>V.jsx(w,{label:s.hours[e],type:`time`,value:t[e],onChange:r=>n({...t,[e]:r})},e))}),V.jsx(`p`,{className:`muted small`,children:s.hours.zone})]})]})}var Y=`HRESCH`;function X({draft:e,onChange:t}){let{vocabulary:n}=y(),r=a(P(e.actions,n),f(C(n.purposes,e.purpose)),e.form===`DEIDENTIFIED`?s.grants.deidentified:``,e.delegable?s.share.delegable:``,e.hours&&s.share.recurring);return V.jsxs(`details`,{className:`share-options`,children:[V.jsxs(`summary`,{className:`row`,children:[V.jsxs(`span`,{className:`naming`,children:[V.jsx(`strong`,{children:s.share.options}),V.jsx(`span`,{children:r})]}),V.jsx(g,{"aria-hidden":!0})]}),V.jsxs(`div`,{className:`stack`,children:[V.jsx(d,{label:s.share.purpose,options:N(n.purposes),value:e.purpose,onChange:n=>t({purpose:n,form:n===Y?`DEIDENTIFIED`:e.form})}),V.jsx(l,{label:s.share.actions,options:N(n.actions),values:e.actions,onChange:e=>t({actions:e})}),V.jsx(Z,{value:e.form,onChange:e=>t({form:e})}),V.jsx(u,{label:s.share.delegable,hint:s.share.delegableHint,checked:!!e.delegable,onChange:e=>t({delegable:e})}),V.jsx(J,{label:s.share.recurring,value:e.hours,onChange:e=>t({hours:e})})]})]})}function Z({value:e,onChange:t}){return V.jsx(u,{label:s.grants.deidentified,hint:s.share.deidentifiedHint,checked:e===`DEIDENTIFIED`,onChange:e=>t(e?`DEIDENTIFIED`:`FULL`)})}function Q(e,t){let n=e?.__typename===`Unit`?e.id:``,{data:r}=_(n,async()=>{let e=n?(await x(z,{id:n})).node:null;return e?.__typename===`Unit`?e.timeZone??e.institution?.timeZone:void 0});return n?r:t?.institution.timeZone}var $=e=>e.__typename===`Person`?e.positions:[];function te(e,t){let[n]=$(t),[r,i]=B.useState({role:n?.role.name,institution:n?.institution.id,actions:[`read`],purpose:`TREAT`,duration:{days:`1`}}),a=Q(t,$(t).find(({institution:e})=>e.id===r.institution));return{...M({key:JSON.stringify([e.scope,r,`lastDay`in r.duration&&a]),terms:async function(){let{duration:n,hours:i,...o}=r;if(e.scope.records?.length===0)throw new c(`INVALID`,E.noneTicked);if(o.actions.length===0)throw new c(`INVALID`,s.share.needsAction);let l=A({...n,timeZone:a},await b());return{...e.scope,...o,grantee:t.id,until:l,schedule:i&&K(i)}},preview:async e=>(await x(k,{input:e})).previewGrant,send:async e=>(await ee(R,{input:e})).createGrant}),draft:r,timeZone:a,change:e=>i({...r,...e})}}function ne({subject:e,grantee:t,onShared:n,children:r}){let{draft:i,change:a,timeZone:o,preview:c,submit:l}=te(e,t),u=B.useRef(null);return B.useEffect(()=>u.current?.querySelector(`select, input:checked`)?.focus(),[]),V.jsxs(m,{confirm:I(c)?s.share.confirmAsking:s.share.confirm,ready:F(c),onSubmit:()=>l().then(n),children:[V.jsxs(`div`,{className:`stack`,ref:u,children:[V.jsx(re,{grantee:t,draft:i,onChange:a}),V.jsx(j,{value:i.duration,timeZone:o,onChange:e=>a({duration:e})})]}),r,V.jsx(X,{draft:i,onChange:a}),V.jsx(L,{preview:c})]})}function re({grantee:e,draft:t,onChange:n}){let{vocabulary:r}=y();if(e.__typename===`Unit`)return V.jsx(d,{label:s.share.groupRole,options:[{value:``,label:s.share.everyRole},...N(r.roles)],value:t.role??``,onChange:e=>n({role:e||void 0})});let i=$(e);return i.length<2?null:V.jsx(o,{look:`cards`,label:s.share.position,options:i.map((e,t)=>({value:t,label:p(e)})),value:i.findIndex(({role:e,institution:n})=>e.name===t.role&&n.id===t.institution),onChange:e=>n({role:i[e]?.role.name,institution:i[e]?.institution.id})})}function ie({subject:e,grantee:t,entered:n,onClose:r,onShared:a}){let[o,c]=B.useState(),{part:l}=e,u=l&&o?T(l,o):e;function d(){a?.(),r()}return V.jsx(v,{title:s.share.openFor(u.name),entered:n||!!o?.length,onClose:r,children:V.jsx(i,{label:s.share.findGrantee,placeholder:s.share.findPlaceholder,kinds:O,given:t,children:e=>V.jsx(ne,{subject:u,grantee:e,onShared:d,children:l&&V.jsx(U,{part:l,chosen:o,onChange:c})})})})}export{J as a,Z as i,$ as n,W as o,Q as r,K as s,ie as t};