const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/Emergency-B8EybWFa.js","assets/rolldown-runtime-BLXQ4ufn.js","assets/siren-CC_eFL2F.js","assets/index-BhSUMzkp.js","assets/index-CpvdrCxM.css","assets/_operation_PortalAllRecordsDocument-eXH4DcTk.js","assets/GrantFacts-B8JGCk8N.js","assets/portalAccess-COf4RiYm.js","assets/ActionSheet-C1ZarUmT.js","assets/Sheet-BFmJEY5E.js","assets/Dialog-YmcgDOiR.js","assets/portalRecords-CfLtwHpg.js","assets/Callout-RWd8Yjwa.js","assets/ActionSheet-CMky6hJj.css","assets/ReadingList-BPqpUiai.js","assets/ShowMore-6_mihleo.js","assets/Explained-Bhvc-YbI.js","assets/protection-X-pRPKIl.js","assets/RecordText-B7fzB045.js","assets/book-open-fumqRV3-.js","assets/RecordText-VmgkFhIc.css","assets/NewRecords-BaUUenSE.js","assets/RecordRow-BdeZzAhi.js","assets/Notices-CZpbDh2C.js","assets/modeIcons-Cgh2C4gJ.js","assets/hand-CU_CnsAd.js","assets/ShareSheet-kNYqYZkc.js","assets/NodeChoice-D5BUnoaD.js","assets/NodeLabel-BywHLmQV.js","assets/Search-wG2MGAHj.js","assets/Autocomplete-C9EAmT5N.js","assets/duration-DRA0fw6x.js","assets/ban-BI0RrOTl.js","assets/ShareSheet-BQuTnjh8.css","assets/ModeSheet-DzRCvmxF.js","assets/MyRecords-B5vB5lnW.js","assets/types-B7rrw0Yx.js","assets/RecordGroup-gwjxsDq0.js","assets/chevron-right-ivarJQRn.js","assets/writing-mDreM654.js","assets/_operation_PortalChangeGraphDocument-H4p0beZX.js","assets/Sharing-C3mT0Lpw.js","assets/calendar-clock-ariXWEnY.js","assets/GrantCard-EHOlgN31.js","assets/BlockSheet-7xs7Q3em.js","assets/PickedNode-Bq8ycFAZ.js","assets/LevelSelect-nPBe9mrL.js","assets/WhoLooked-C7zUt5kz.js","assets/download-CpflmAn-.js","assets/eye-Dc3JnLp4.js","assets/Titles-BXdEUSG_.js","assets/Settings-CUxqZ1cJ.js","assets/_operation_PortalSetDefaultModeDocument-gqLmG57i.js","assets/portalSettings-NkZsccTd.js","assets/Network-C6LyU9Kj.js","assets/Carers-Dh67YBzz.js","assets/plus-BAxRBelP.js","assets/EndLinkSheet-BLDVxZBj.js","assets/info-BZLCi-VV.js","assets/Trusted-DAPJbnXz.js","assets/Agents-BEP52xHj.js","assets/Blocks-lb8Ihccc.js","assets/Passes-DWSb9DlY.js","assets/RecordChecklist-QYKtLTQO.js","assets/MyDetails-YSMo2h2s.js","assets/AccessRequestSheet-CekIinma.js","assets/ApplyToAllSheet-n8tT6Ndc.js","assets/SomeRecordsSheet-gpcZFmpO.js","assets/RecordSheet-ChXR7tyj.js","assets/pencil-ODvvK10f.js"])))=>i.map(i=>d[i]);
import{n as e,r as t}from"./rolldown-runtime-BLXQ4ufn.js";import{i as n,n as r,r as i,t as a}from"./Notices-CZpbDh2C.js";import{A as o,B as s,C as c,D as l,H as u,K as d,M as f,N as p,S as m,Sn as h,V as g,Z as _,at as v,bn as y,gn as b,it as x,j as S,l as C,n as w,p as T,r as E,s as ee,st as D,tt as O,u as k,x as A}from"./index-BhSUMzkp.js";import{n as te,t as j}from"./ShowMore-6_mihleo.js";import{a as ne,d as re,f as ie,n as ae,o as oe,p as se,r as ce,t as le,u as M}from"./GrantFacts-B8JGCk8N.js";import{t as ue}from"./siren-CC_eFL2F.js";import{t as de}from"./eye-Dc3JnLp4.js";import{t as et}from"./check-BlX2oU1B.js";import{t as tt}from"./Callout-RWd8Yjwa.js";var N={name:`folder-heart`,size:24,node:[[`path`,{d:`M10.638 20H4a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2h3.9a2 2 0 0 1 1.69.9l.81 1.2a2 2 0 0 0 1.67.9H20a2 2 0 0 1 2 2v3.417`,key:`10r6g4`}],[`path`,{d:`M14.62 18.8A2.25 2.25 0 1 1 18 15.836a2.25 2.25 0 1 1 3.38 2.966l-2.626 2.856a.998.998 0 0 1-1.507 0z`,key:`15cy7q`}]]};N.node;var P=x(N),nt=`
    query PortalViewer {
  me {
    canBreakGlass
    represents {
      id
      name
      defaultMode
    }
  }
  vocabulary {
    segments {
      name
      label
    }
  }
}
    `,rt=`
    query PortalInbox($first: Int!) {
  consentRequests(first: $first) {
    totalCount
    nodes {
      ...Request
    }
  }
  accessRequests: cases(kinds: [ACCESS_REQUEST], forMe: true, first: $first) {
    totalCount
    nodes {
      ...PortalCase
    }
  }
  witnessed: cases(kinds: [SPOKEN_CONSENT, INCAPACITY], open: false) {
    nodes {
      state
      summary
      reason
      grant {
        id
      }
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
}
fragment Position on Position {
  role {
    name
    label
  }
  institution {
    id
    name
  }
}
fragment RecordSummary on Record {
  ...Named
  segment
  mode
  date
  shareable
  private
  patient {
    id
    name
  }
  holder {
    id
    name
  }
  access {
    allowed
    form
    validUntil
  }
}
fragment NodeSummary on Node {
  __typename
  ...Named
  ... on Person {
    positions {
      ...Position
    }
  }
  ...RecordSummary
}
fragment Request on ConsentRequest {
  id
  grant {
    ...GrantSummary
  }
  records {
    ...PortalListed
    holder {
      name
    }
  }
}
fragment PortalListed on Record {
  id
  name
  description
  segment
  date
}
fragment PortalCase on Case {
  id
  summary
  reason
  outcome
  purpose
  from
  until
  person {
    id
    name
  }
  opener {
    id
    name
  }
  openerPosition {
    ...Position
  }
}
fragment GrantSummary on Grant {
  id
  state
  from
  until
  audience
  actions
  purpose
  form
  revocable
  delegable
  schedule {
    summary
  }
  grantor {
    id
    name
  }
  grantorPosition {
    ...Position
  }
  grantee {
    ...NodeSummary
  }
  granteePosition {
    ...Position
  }
  patient {
    id
    name
  }
  records {
    state
    witnessedUntil
    record {
      id
      name
      segment
    }
  }
}`,F=`
    query PortalNewRecords($patient: ID!, $first: Int!) {
  undecidedRecords(patient: $patient, first: $first) {
    totalCount
    nodes {
      ...RecordSummary
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
}
fragment RecordSummary on Record {
  ...Named
  segment
  mode
  date
  shareable
  private
  patient {
    id
    name
  }
  holder {
    id
    name
  }
  access {
    allowed
    form
    validUntil
  }
}`,I=`
    mutation AnswerRequest($id: ID!, $approve: Boolean!, $records: [ID!]) {
  answerConsentRequest(id: $id, approve: $approve, records: $records) {
    id
  }
}
    `,it=`
    mutation PortalDeclineRequest($id: ID!) {
  settleCase(id: $id, accept: false) {
    id
  }
}
    `,L=t(h(),1),{number:R,records:z}=y.common,B={navigation:`Sections`,waiting:e=>`${R(e)} new`,backTo:e=>`Back to ${e}`,pages:{inbox:`Inbox`,newRecords:`New records`,emergency:`Emergency access`,myRecords:`My records`,records:`Records`,sharing:`Sharing`,passes:`Visit pass`,looked:`Who looked`,settings:`Settings`,network:`Care network`,trusted:`Trusted professionals`,agents:`Agents`,blocks:`Blocks`,details:`My details`},actingFor:{label:`Acting for`,self:e=>`Myself (${e})`,only:e=>`You are acting for ${e}.`,nobody:`You act for nobody at the moment`,nobodyHint:`Once a patient names you as their agent, their requests and records appear here.`},requests:{title:`Requests`,none:`Nothing needs your answer`,noneHint:`When someone asks to share a record, you decide here.`,question:(e,t)=>`May ${e} see ${t}?`,quoted:e=>`“${e}”`,whoAsks:`Who asks`,whoSees:`Who would see it`,heldBy:`From`,approve:`Approve`,decline:`Decline`,approved:`Approved. You can revoke it under Sharing.`,declined:`Declined. What you were asked about stays unshared.`,onlySome:`Approve only some`,someHint:`Tick what may be seen. The rest is declined.`,approveSome:e=>`Approve ${z(e)}`,witnessed:`Already shared, on a witness's word`,witnessedUntil:e=>`It stays open until ${e}. If you decline, it ends at once.`},accessRequests:{question:e=>`${e} asks for access`,theirWords:`In their words`,answerBy:`Answer by`,choose:`Choose records`,title:e=>`Share with ${e}`,hint:`They can read what you tick. Sensitive records start unticked.`,nameless:`This is for research, so they get no name, titles or texts.`,share:e=>`Share ${z(e)}`,declined:`Declined. Nothing was shared.`},newRecords:{title:e=>e===1?`1 new record`:`${R(e)} new records`,question:`How may new records be shared? Until you choose, the default applies.`,oneByOne:`One by one`,applyToAll:`Apply to all`,alsoFuture:`Make this the default for future records too`,intro:`A record leaves this list once you have chosen how it may be shared.`,none:`No new records`,noneHint:`You have chosen for every record.`},emergency:{title:`In an emergency`,hint:`You can open the allergies, medication and diagnoses of someone who named you.`}},V=L.createContext(void 0);function H(){let e=L.use(V);if(!e)throw Error(`useChart is only for pages about a patient`);return e}function U(){let{path:e,params:t}=c();return{params:t,to:e=>m(e,{for:t.get(`for`)??void 0}),here:n=>m(e,{...Object.fromEntries(t),...n})}}var W=D(),G=B.actingFor;function at({represents:e}){let{patient:t,own:n}=H(),{person:r}=w(),i=U();return n&&e.length===1?null:W.jsx(`div`,{className:`acting-for`,children:e.length===1?W.jsx(`p`,{children:G.only(t.name)}):W.jsx(l,{label:G.label,options:e.map(({id:e,name:t})=>({value:e,label:e===r?.id?G.self(t):t})),value:t.id,onChange:e=>A(i.here({for:e}))})})}var K=B.pages,q={path:`/`,title:K.inbox,icon:i},J={path:`/emergency`,title:K.emergency,parent:q,Content:L.lazy(()=>E(()=>import(`./Emergency-B8EybWFa.js`),__vite__mapDeps([0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20])))},ot={path:`/new-records`,title:K.newRecords,parent:q,Content:L.lazy(()=>E(()=>import(`./NewRecords-BaUUenSE.js`),__vite__mapDeps([21,6,1,3,4,15,22,23,24,25,26,27,28,29,9,10,30,31,32,33,11,34,8,12,13,16,17])))},st={path:`/records`,title:K.myRecords,icon:P,Content:L.lazy(()=>E(()=>import(`./MyRecords-B5vB5lnW.js`),__vite__mapDeps([35,1,3,4,36,29,9,10,30,15,11,37,38,34,24,25,8,12,13,16,17,22,23,6,26,27,28,31,32,33,39,40])))},ct={...st,title:K.records},lt={path:`/sharing`,title:K.sharing,icon:r,Content:L.lazy(()=>E(()=>import(`./Sharing-C3mT0Lpw.js`),__vite__mapDeps([41,1,42,3,4,23,6,15,43,9,10,7,11,28,44,8,12,13,45,27,29,30,17,26,31,32,25,33,46])))},ut={path:`/looked`,title:K.looked,icon:de,Content:L.lazy(()=>E(()=>import(`./WhoLooked-C7zUt5kz.js`),__vite__mapDeps([47,1,48,3,4,49,6,15,7,2,12,50])))},dt={path:`/settings`,title:K.settings,icon:_,Content:L.lazy(()=>E(()=>import(`./Settings-CUxqZ1cJ.js`),__vite__mapDeps([51,1,32,3,4,38,52,11,53,16,34,24,25,8,9,10,12,13,17])))},Y=(e,t)=>({path:`/${e}`,title:K[e],parent:dt,Content:L.lazy(t)}),en={network:Y(`network`,()=>E(()=>import(`./Network-C6LyU9Kj.js`),__vite__mapDeps([54,3,1,4,55,56,40,57,32,58,15,11,12,8,9,10,13,53,28,45,27,29,30]))),trusted:Y(`trusted`,()=>E(()=>import(`./Trusted-DAPJbnXz.js`),__vite__mapDeps([59,3,1,4,55,56,40,57,32,58,15,11,12,8,9,10,13,53,28,45,27,29,30]))),agents:Y(`agents`,()=>E(()=>import(`./Agents-BEP52xHj.js`),__vite__mapDeps([60,1,3,4,56,57,32,58,15,11,12,8,9,10,13,53,28,40,16,46,17]))),blocks:Y(`blocks`,()=>E(()=>import(`./Blocks-lb8Ihccc.js`),__vite__mapDeps([61,1,32,3,4,15,7,8,9,10,11,12,13,16,44,45,27,28,29,30,17]))),passes:Y(`passes`,()=>E(()=>import(`./Passes-DWSb9DlY.js`),__vite__mapDeps([62,1,3,4,6,15,50,8,9,10,11,12,13,5,63,29,30]))),details:Y(`details`,()=>E(()=>import(`./MyDetails-YSMo2h2s.js`),__vite__mapDeps([64,1,3,4,36,6,53,37,38,15,11,34,24,25,8,9,10,12,13,16,17,22,23,26,27,28,29,30,31,32,33])))};function tn(e){if(!e)return[q,J];let{passes:t,details:n,...r}=en;return[q,J,ot,e.own?st:ct,lt,ut,dt,...Object.values(r),...e.own?[t,n]:[]]}var nn=L.lazy(()=>E(()=>import(`./AccessRequestSheet-CekIinma.js`),__vite__mapDeps([65,1,3,4,31,8,9,10,11,12,13,63,29,30,15,17]))),X=B.accessRequests;function rn({request:e}){let[t,n]=L.useState(!1),{run:r,busy:i,error:a}=b(),o=L.useId();async function s(){await k(it,{id:e.id}),T(X.declined)}return W.jsxs(`article`,{className:`card request stack`,"aria-labelledby":o,children:[W.jsx(`h3`,{id:o,children:X.question(e.opener?.name??y.common.someone)}),W.jsx(`p`,{children:e.summary}),W.jsxs(re,{children:[W.jsx(M,{label:X.theirWords,children:e.reason}),W.jsx(M,{label:X.answerBy,children:e.until&&u(e.until)})]}),W.jsx(f,{error:a}),W.jsxs(`div`,{className:`actions`,children:[W.jsx(v,{busy:i,onPress:()=>r(s),children:B.requests.decline}),W.jsx(v,{look:`primary`,onPress:()=>n(!0),children:X.choose})]}),W.jsx(L.Suspense,{children:t&&W.jsx(nn,{request:e,onClose:()=>n(!1)})})]})}var an=L.lazy(()=>E(()=>import(`./ApplyToAllSheet-n8tT6Ndc.js`),__vite__mapDeps([66,1,3,4,52,34,24,25,11,8,9,10,12,13,16,17]))),Z=B.newRecords;function on({records:{nodes:e,totalCount:t}}){let[n,r]=L.useState(!1),i=U(),a=L.useId(),o=t>e.length?[y.common.andMore(t-e.length)]:[];return W.jsxs(`section`,{className:`card stack`,"aria-labelledby":a,children:[W.jsxs(`div`,{children:[W.jsx(`h3`,{id:a,children:Z.title(t)}),W.jsx(`p`,{className:`muted small`,children:g([...e.map(({name:e})=>e),...o])})]}),W.jsx(`p`,{children:Z.question}),W.jsxs(`div`,{className:`actions`,children:[W.jsx(v,{onPress:()=>A(i.to(ot.path)),children:Z.oneByOne}),W.jsx(v,{look:`primary`,onPress:()=>r(!0),children:Z.applyToAll})]}),W.jsx(L.Suspense,{children:n&&W.jsx(an,{total:t,onClose:()=>r(!1)})})]})}var sn=L.lazy(()=>E(()=>import(`./SomeRecordsSheet-gpcZFmpO.js`),__vite__mapDeps([67,1,3,4,8,9,10,11,12,13,63,29,30,15]))),Q=B.requests;function cn({request:e,witnessed:t}){let{id:n,grant:r,records:i}=e,[a,o]=L.useState(!1),{run:c,busy:l,error:p}=b(),{person:m}=w(),h=ee(),_=L.useId(),[x]=i.length===1?i:[],S=x?Q.quoted(x.name):y.common.records(i.length),C=new Set(i.flatMap(({holder:e})=>e?[e.name]:[])),E=Math.max(h,Date.parse(r.from)),D=u(r.until),O=r.records.find(e=>e.witnessedUntil)?.witnessedUntil;async function A(e){await k(I,{id:n,approve:e,records:i.map(e=>e.id)}),T(e?Q.approved:Q.declined)}return W.jsxs(`article`,{className:`card request stack`,"aria-labelledby":_,children:[W.jsx(`h3`,{id:_,children:Q.question(oe(r),S)}),O&&W.jsxs(tt,{tone:`wait`,icon:d,title:Q.witnessed,children:[t&&W.jsx(`p`,{children:t.summary}),t?.reason&&W.jsx(`p`,{children:Q.quoted(t.reason)}),W.jsx(`p`,{children:Q.witnessedUntil(u(O))})]}),W.jsxs(re,{children:[W.jsx(M,{label:y.grants.patient,children:r.patient?.id!==m?.id&&r.patient?.name}),W.jsx(le,{label:Q.whoAsks,grant:r}),W.jsx(M,{label:Q.whoSees,note:ne(r),children:oe(r)}),W.jsx(ce,{records:i}),W.jsx(M,{label:Q.heldBy,children:g([...C])}),W.jsx(ae,{grant:r}),W.jsx(M,{label:y.grants.howLong,note:E>h?y.time.between(u(E),D):y.time.until(D),children:s(Date.parse(r.until)-E)})]}),W.jsx(f,{error:p}),W.jsxs(`div`,{className:`actions`,children:[W.jsx(v,{busy:l,onPress:()=>c(()=>A(!1)),children:Q.decline}),W.jsx(v,{look:`primary`,icon:et,busy:l,onPress:()=>c(()=>A(!0)),children:Q.approve})]}),i.length>1&&W.jsx(v,{look:`quiet`,small:!0,onPress:()=>o(!0),children:Q.onlySome}),W.jsx(L.Suspense,{children:a&&W.jsx(sn,{request:e,onClose:()=>o(!1)})})]})}var ln=2;function un({patient:e,canBreakGlass:t,...n}){let{nobody:r,nobodyHint:i}=B.actingFor;return W.jsxs(W.Fragment,{children:[t&&W.jsx(dn,{}),e&&W.jsx(er,{...n}),!e&&!t&&W.jsx(o,{icon:O,title:r,hint:i}),W.jsx(a,{})]})}function dn(){let e=U();return W.jsxs(`section`,{className:`card stack`,children:[W.jsx(`h2`,{children:B.emergency.title}),W.jsx(`p`,{className:`muted`,children:B.emergency.hint}),W.jsx(v,{icon:ue,onPress:()=>A(e.to(J.path)),children:J.title})]})}function er({requests:e,onShowMore:t}){let{patient:n}=H(),r=B.requests,i=C(F,{patient:n.id,first:ln});return W.jsx(ie,{title:r.title,children:W.jsx(S,{live:e,children:({consentRequests:e,accessRequests:n,witnessed:a})=>W.jsxs(W.Fragment,{children:[e.nodes.map(e=>W.jsx(cn,{request:e,witnessed:a.nodes.find(({state:t,grant:n})=>t===`ACCEPTED`&&n?.id===e.grant.id)},e.id)),W.jsx(j,{page:e,onPress:t}),n.nodes.map(e=>W.jsx(rn,{request:e},e.id)),W.jsx(j,{page:n,onPress:t}),W.jsx(S,{live:i,children:({undecidedRecords:t})=>t.totalCount>0?W.jsx(on,{records:t}):e.totalCount+n.totalCount===0&&W.jsx(`div`,{className:`card`,children:W.jsx(o,{icon:se,title:r.none,hint:r.noneHint})})})]})})})}function tr({pages:e,current:t,waiting:n}){let r=U();return W.jsx(`nav`,{"aria-label":B.navigation,children:e.map(e=>e.icon&&W.jsxs(`a`,{href:r.to(e.path),"aria-current":e===t?`page`:void 0,children:[W.jsx(e.icon,{"aria-hidden":!0}),e.title,e===q&&n>0&&W.jsx(`span`,{className:`count`,role:`img`,"aria-label":B.waiting(n),children:y.common.number(n)})]},e.path))})}var nr=e({default:()=>$}),rr=L.lazy(()=>E(()=>import(`./RecordSheet-ChXR7tyj.js`),__vite__mapDeps([68,1,32,3,4,69,9,10,11,44,7,8,12,13,45,27,28,29,30,15,17,16,34,24,25,18,19,20,39,40])));function $(){let e=C(nt,{}),[t,n]=L.useState(e.data);return e.data&&e.data!==t&&n(e.data),t?W.jsx(ir,{...t}):W.jsx(`main`,{className:`centred`,children:W.jsx(S,{live:e,children:()=>null})})}function ir({me:{represents:e,canBreakGlass:t},vocabulary:{segments:r}}){let{person:i,unreadNotices:a}=w(),{path:o,params:s}=c(),l=U(),{first:u,grow:d}=te(10),f=C(rt,{first:u}),m=f.data?f.data.consentRequests.totalCount+f.data.accessRequests.totalCount:0,h=t=>e.find(e=>e.id===t),g=h(s.get(`for`))??h(i?.id)??e.at(0),_=g&&{patient:g,own:g.id===i?.id,segments:r},v=tn(_),y=v.find(e=>e.path===o)??q,b=_&&s.get(`record`);return W.jsx(V,{value:_,children:W.jsxs(`div`,{className:`portal`,children:[_&&W.jsx(tr,{pages:v,current:y.parent??y,waiting:m+a}),W.jsxs(`main`,{tabIndex:0,children:[_&&W.jsx(at,{represents:e}),W.jsxs(`div`,{className:`portal-page stack`,children:[y.parent&&W.jsxs(`a`,{className:`portal-back`,href:l.to(y.parent.path),"aria-label":B.backTo(y.parent.title),children:[W.jsx(n,{"aria-hidden":!0}),y.parent.title]}),W.jsx(`h1`,{children:y.title}),W.jsx(L.Suspense,{fallback:W.jsx(p,{}),children:y.Content?W.jsx(y.Content,{}):W.jsx(un,{patient:g,canBreakGlass:t,requests:f,onShowMore:d})})]},g?.id)]},y.path),W.jsx(L.Suspense,{children:b&&W.jsx(rr,{id:b},b)})]})})}export{H as a,I as c,$ as default,V as i,F as l,tn as n,U as o,en as r,B as s,nr as t,P as u};