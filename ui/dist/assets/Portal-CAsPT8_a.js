const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/Emergency-NovXWf08.js","assets/routes-XoAiSovM.js","assets/index-Ce_23NVi.js","assets/preload-helper-DpZTHYCs.js","assets/index-BsiadNKv.css","assets/_operation_PortalAllRecordsDocument-B8FKUvd7.js","assets/wording-DZGgLwcu.js","assets/portalAccess-C3bbdCEI.js","assets/ActionSheet-CycCs7Xe.js","assets/portalRecords-CLt6z57s.js","assets/Callout-CklRLDQd.js","assets/forms-CMky6hJj.css","assets/ReadingList-CCML-Q6Y.js","assets/clock-BRq5gBbQ.js","assets/ShowMore-08JibnmC.js","assets/Explained-rBMT9WWU.js","assets/protection-X-pRPKIl.js","assets/RecordText--cv44Mdb.js","assets/Reader-dswwSPg6.js","assets/refresh-cw-CNyGBaSe.js","assets/reading-CB0DuYFi.js","assets/Reader-CMN2Pyfl.css","assets/RecordText-CBcNPHI7.css","assets/NewRecords-gsgj4XRu.js","assets/RecordRow-C4bWOMlY.js","assets/Notices-BlxXAR0p.js","assets/BoardLink-f8VeREIX.js","assets/modeIcons-B46WmeV6.js","assets/hand-CgRjkBzG.js","assets/ShareSheet-1s2Eunsr.js","assets/NodeChoice-CMeRGA6L.js","assets/Search-Chm0UDKa.js","assets/Autocomplete-BHNKjbzU.js","assets/duration-x45EIYoj.js","assets/SharePreview-DBC9IM-h.js","assets/ban-QKxe05e0.js","assets/NothingToRead-5j8neU0z.js","assets/SharePreview-BLpQITUE.css","assets/subject-CA4_uzom.js","assets/ModeSheet-BKRLvnfs.js","assets/MyRecords-DdtoNvlT.js","assets/types-BGDeYiLN.js","assets/RecordGroup-tufTbgxa.js","assets/chevron-right-C3oTE0xb.js","assets/writing-BMAcPJ-p.js","assets/_operation_PortalChangeGraphDocument-DF14gXHN.js","assets/Sharing-BPQucGcg.js","assets/calendar-clock-DaLVEZ-F.js","assets/download-CVIVTLTT.js","assets/GrantCard-CixnT7Ix.js","assets/CollaborationList-CPWMB8P9.js","assets/collab-BprM_el4.js","assets/states-DZsznqsP.js","assets/collab-DaodO24M.css","assets/adminPages-Ca3pUQiu.js","assets/BlockSheet-DMzVx32D.js","assets/PickedNode-CiepHJRS.js","assets/LevelSelect-wgkZkaZN.js","assets/PortalBoard-D32KXaa-.js","assets/Board-BmwNz-nI.js","assets/Board-rMDvD8Hs.css","assets/WhoLooked-DG05oBXg.js","assets/merge-CCcnTaLr.js","assets/Titles-BxCUqLPz.js","assets/Settings-CqMKycPA.js","assets/_operation_PortalSetDefaultModeDocument-gqLmG57i.js","assets/portalSettings-Cei-y3mx.js","assets/Network-DgG9QzNL.js","assets/Carers-CgOnndIt.js","assets/plus-0p72ORDJ.js","assets/EndLinkSheet-DV40lk-g.js","assets/Trusted-_TRgysDH.js","assets/Agents-B9zCp02v.js","assets/Blocks-DBHgRveM.js","assets/Passes-CVDAQnZL.js","assets/authenticator-fVPo1Bkp.js","assets/security-CE0ppsUC.js","assets/authenticator-C3HIk8vs.css","assets/RecordChecklist-DmhDIrvh.js","assets/MyDetails-BYONm2Nc.js","assets/_operation_PortalSetContactDocument-sT17vxHq.js","assets/AccessRequestSheet-DBgPuXnR.js","assets/ApplyToAllSheet-DvnPFwf1.js","assets/SomeRecordsSheet-CSKMThIx.js","assets/Plan-BQJI4Vbf.js","assets/actions-gGJVmEaB.js","assets/RecordSheet-xQONp6Rx.js","assets/pencil-lZkwboHR.js"])))=>i.map(i=>d[i]);
import{t as e}from"./chevron-left-Wj5cu3rw.js";import{$ as t,J as n,Z as r,n as i,t as a}from"./preload-helper-DpZTHYCs.js";import{A as o,B as s,F as c,J as l,O as u,Q as d,R as f,V as p,X as m,Y as h,Z as g,_t as _,c as v,h as y,it as b,j as x,l as S,lt as C,mn as ee,n as w,o as te,pt as T,vt as E,yn as D,z as O}from"./index-Ce_23NVi.js";import{n as k,t as A}from"./ShowMore-08JibnmC.js";import{f as ne,i as re,n as j,o as M,p as ie,s as ae,u as oe}from"./wording-DZGgLwcu.js";import{n as se,t as ce}from"./merge-CCcnTaLr.js";import{o as le,t as ue}from"./routes-XoAiSovM.js";import{n as de,r as et,t as tt}from"./Notices-BlxXAR0p.js";import{t as nt}from"./Callout-CklRLDQd.js";import{a as N,i as rt,n as it,o as at,r as ot}from"./BoardLink-f8VeREIX.js";import{t as st}from"./check-SttLAyCr.js";var ct={name:`folder-heart`,size:24,node:[[`path`,{d:`M10.638 20H4a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2h3.9a2 2 0 0 1 1.69.9l.81 1.2a2 2 0 0 0 1.67.9H20a2 2 0 0 1 2 2v3.417`,key:`10r6g4`}],[`path`,{d:`M14.62 18.8A2.25 2.25 0 1 1 18 15.836a2.25 2.25 0 1 1 3.38 2.966l-2.626 2.856a.998.998 0 0 1-1.507 0z`,key:`15cy7q`}]]};ct.node;var lt=_(ct),ut=`
    query PortalViewer {
  me {
    canBreakGlass
    mergedAway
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
    `,dt=`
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
  partner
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
fragment Withholding on Record {
  withheldSince
  releasable
}
fragment RecordSummary on Record {
  ...Named
  ...Withholding
  segment
  mode
  date
  shareable
  private
  studyUid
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
    deceased
    died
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
    collaboration {
      record {
        id
      }
    }
  }
  records {
    ...PortalListed
    holder {
      name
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
fragment Readable on Record {
  hasContent
  contentVersion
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
  collaboration {
    id
    name
    members {
      consent
      person {
        id
        name
      }
      position {
        ...Position
      }
      grant {
        id
      }
    }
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
}`,en=`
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
  partner
}
fragment Withholding on Record {
  withheldSince
  releasable
}
fragment RecordSummary on Record {
  ...Named
  ...Withholding
  segment
  mode
  date
  shareable
  private
  studyUid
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
}`,tn=`
    mutation AnswerRequest($id: ID!, $approve: Boolean!, $records: [ID!]) {
  answerConsentRequest(id: $id, approve: $approve, records: $records) {
    id
  }
}
    `,nn=`
    mutation PortalDeclineRequest($id: ID!) {
  settleCase(id: $id, accept: false) {
    id
  }
}
    `,P=t(n(),1),{number:F,records:I}=D.common,L={navigation:`Sections`,waiting:e=>`${F(e)} new`,backTo:e=>`Back to ${e}`,mergedAway:`Your records are in another chart`,pages:{collaboration:`Collaboration`,inbox:`Inbox`,newRecords:`New records`,emergency:`Emergency access`,myRecords:`My records`,records:`Records`,sharing:`Sharing`,passes:`Visit pass`,looked:`Who looked`,settings:`Settings`,network:`Care network`,trusted:`Trusted professionals`,agents:`Agents`,blocks:`Blocks`,details:`My details`},actingFor:{label:`Acting for`,self:e=>`Myself (${e})`,only:e=>`You are acting for ${e}.`,nobody:`You act for nobody at the moment`,nobodyHint:`Once a patient names you as their agent, their requests and records appear here.`},requests:{title:`Requests`,none:`Nothing needs your answer`,noneHint:`When someone asks to share a record, you decide here.`,question:(e,t)=>`May ${e} see ${t}?`,teamQuestion:e=>`May this team work on “${e}”?`,newcomerQuestion:(e,t)=>`May ${e} join the team of “${t}”?`,teamRecordsQuestion:(e,t)=>`May the team of “${e}” see ${t}?`,team:`The team`,steps:`See the steps`,also:`Also`,alsoAdded:`What is added to the chart during this work`,alsoShared:e=>`And what may be shared without asking: ${e}`,someOfTeamHint:`This is a yes to the work, and to what is added during it. To say no to the work, go back and choose Decline.`,quoted:e=>`“${e}”`,whoAsks:`Who asks`,whoSees:`Who would see it`,heldBy:`From`,approve:`Approve`,decline:`Decline`,approved:`Approved. You can revoke it under Sharing.`,declined:`Declined. What you were asked about stays unshared.`,onlySome:`Approve only some`,someHint:`Tick what may be seen. The rest is declined.`,approveSome:e=>`Approve ${I(e)}`,approveWork:e=>e>0?`Approve with ${I(e)}`:`Approve the work only`,witnessed:`Already shared, on a witness's word`,witnessedUntil:e=>`It stays open until ${e}. If you decline, it ends at once.`},accessRequests:{question:e=>`${e} asks for access`,theirWords:`In their words`,answerBy:`Answer by`,choose:`Choose records`,title:e=>`Share with ${e}`,hint:`They can read what you tick. Sensitive records start unticked.`,nameless:`This is for research, so they get no name, titles or texts.`,share:e=>`Share ${I(e)}`,declined:`Declined. Nothing was shared.`},newRecords:{title:e=>e===1?`1 new record`:`${F(e)} new records`,question:`How may new records be shared? Until you choose, the default applies.`,oneByOne:`One by one`,applyToAll:`Apply to all`,alsoFuture:`Make this the default for future records too`,intro:`A record leaves this list once you have chosen how it may be shared.`,none:`No new records`,noneHint:`You have chosen for every record.`},emergency:{title:`In an emergency`,hint:`You can open the allergies, medication and diagnoses of someone who named you.`}},R=P.createContext(void 0);function z(){let e=P.use(R);if(!e)throw Error(`useChart is only for pages about a patient`);return e}function B(){let{path:e,params:t}=x();return{params:t,to:e=>o(e,{for:t.get(`for`)??void 0}),here:n=>o(e,{...Object.fromEntries(t),...n})}}var V=i(),H=L.actingFor;function rn({represents:e}){let{patient:t,own:n}=z(),{person:r}=w(),i=B();return n&&e.length===1?null:V.jsx(`div`,{className:`acting-for`,children:e.length===1?V.jsx(`p`,{children:H.only(t.name)}):V.jsx(c,{label:H.label,options:e.map(({id:e,name:t})=>({value:e,label:e===r?.id?H.self(t):t})),value:t.id,onChange:e=>u(i.here({for:e}))})})}var U=L.pages,W={path:`/`,title:U.inbox,icon:et},G={path:`/emergency`,title:U.emergency,parent:W,Content:P.lazy(()=>a(()=>import(`./Emergency-NovXWf08.js`),__vite__mapDeps([0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22])))},K={path:`/new-records`,title:U.newRecords,parent:W,Content:P.lazy(()=>a(()=>import(`./NewRecords-gsgj4XRu.js`),__vite__mapDeps([23,6,3,2,4,14,24,25,26,1,27,28,29,30,31,32,33,34,35,36,20,37,38,9,39,8,10,11,15,16])))},an={path:`/records`,title:U.myRecords,icon:lt,Content:P.lazy(()=>a(()=>import(`./MyRecords-DdtoNvlT.js`),__vite__mapDeps([40,2,3,4,41,31,32,14,9,42,43,39,27,28,8,10,11,15,16,24,25,6,26,1,29,30,33,34,35,36,20,37,38,44,45])))},on={...an,title:U.records},sn={path:`/sharing`,title:U.sharing,icon:de,Content:P.lazy(()=>a(()=>import(`./Sharing-BPQucGcg.js`),__vite__mapDeps([46,47,2,3,4,48,25,6,14,26,1,49,50,51,52,53,54,7,9,55,8,10,11,56,30,31,32,16,29,33,34,35,28,36,20,37,38,57])))},cn={path:ue,title:U.collaboration,parent:sn,Content:P.lazy(()=>a(()=>import(`./PortalBoard-D32KXaa-.js`),__vite__mapDeps([58,59,2,3,4,6,14,51,52,13,60])))},ln={path:`/looked`,title:U.looked,icon:se,Content:P.lazy(()=>a(()=>import(`./WhoLooked-DG05oBXg.js`),__vite__mapDeps([61,48,2,3,4,62,26,6,1,14,7,10,63])))},un={path:`/settings`,title:U.settings,icon:C,Content:P.lazy(()=>a(()=>import(`./Settings-CqMKycPA.js`),__vite__mapDeps([64,35,2,3,4,43,65,9,66,15,39,27,28,8,10,11,16])))},q=(e,t)=>({path:`/${e}`,title:U[e],parent:un,Content:P.lazy(t)}),dn={network:q(`network`,()=>a(()=>import(`./Network-DgG9QzNL.js`),__vite__mapDeps([67,2,3,4,68,69,45,70,35,14,9,10,8,11,66,6,56,30,31,32]))),trusted:q(`trusted`,()=>a(()=>import(`./Trusted-_TRgysDH.js`),__vite__mapDeps([71,2,3,4,68,69,45,70,35,14,9,10,8,11,66,6,56,30,31,32]))),agents:q(`agents`,()=>a(()=>import(`./Agents-B9zCp02v.js`),__vite__mapDeps([72,2,3,4,69,70,35,14,9,10,8,11,66,6,45,15,57,16]))),blocks:q(`blocks`,()=>a(()=>import(`./Blocks-DBHgRveM.js`),__vite__mapDeps([73,35,2,3,4,14,7,8,9,10,11,15,55,56,30,6,31,32,16]))),passes:q(`passes`,()=>a(()=>import(`./Passes-CVDAQnZL.js`),__vite__mapDeps([74,2,3,4,75,76,77,11,26,6,1,14,63,8,9,10,5,36,20,78,31,32]))),details:q(`details`,()=>a(()=>import(`./MyDetails-BYONm2Nc.js`),__vite__mapDeps([79,3,41,80,2,4,6,66,42,43,14,9,39,27,28,8,10,11,15,16,24,25,26,1,29,30,31,32,33,34,35,36,20,37,38])))};function J(e){if(!e)return[W,G];let{passes:t,details:n,...r}=dn;return[W,G,K,e.own?an:on,sn,cn,ln,un,...Object.values(r),...e.own?[t,n]:[]]}var er=P.lazy(()=>a(()=>import(`./AccessRequestSheet-DBgPuXnR.js`),__vite__mapDeps([81,3,2,4,36,20,33,8,9,10,11,78,31,32,14,16]))),Y=L.accessRequests;function tr({request:e}){let[t,n]=P.useState(!1),{run:r,busy:i,error:a}=ee(),o=P.useId();async function c(){await S(nn,{id:e.id}),y(Y.declined)}return V.jsxs(`article`,{className:`card request stack`,"aria-labelledby":o,children:[V.jsx(`h3`,{id:o,children:Y.question(e.opener?.name??D.common.someone)}),V.jsx(`p`,{children:e.summary}),V.jsxs(at,{children:[V.jsx(N,{label:Y.theirWords,children:e.reason}),V.jsx(N,{label:Y.answerBy,children:e.until&&m(e.until)})]}),V.jsx(s,{error:a}),V.jsxs(`div`,{className:`actions`,children:[V.jsx(E,{busy:i,onPress:()=>r(c),children:L.requests.decline}),V.jsx(E,{look:`primary`,onPress:()=>n(!0),children:Y.choose})]}),V.jsx(P.Suspense,{children:t&&V.jsx(er,{request:e,onClose:()=>n(!1)})})]})}var nr=P.lazy(()=>a(()=>import(`./ApplyToAllSheet-DvnPFwf1.js`),__vite__mapDeps([82,3,65,2,4,39,27,28,9,8,10,11,15,16]))),X=L.newRecords;function rr({records:{nodes:e,totalCount:t}}){let[n,r]=P.useState(!1),i=B(),a=P.useId(),o=t>e.length?[D.common.andMore(t-e.length)]:[];return V.jsxs(`section`,{className:`card stack`,"aria-labelledby":a,children:[V.jsxs(`div`,{children:[V.jsx(`h3`,{id:a,children:X.title(t)}),V.jsx(`p`,{className:`muted small`,children:h([...e.map(({name:e})=>e),...o])})]}),V.jsx(`p`,{children:X.question}),V.jsxs(`div`,{className:`actions`,children:[V.jsx(E,{onPress:()=>u(i.to(K.path)),children:X.oneByOne}),V.jsx(E,{look:`primary`,onPress:()=>r(!0),children:X.applyToAll})]}),V.jsx(P.Suspense,{children:n&&V.jsx(nr,{total:t,onClose:()=>r(!1)})})]})}var Z=L.requests;function Q({grant:{collaboration:e},records:t}){return t.find(({id:t})=>t===e?.record?.id)}function ir(e,t){let{grant:n}=e;if(!n.collaboration)return Z.question(re(n),t);let{name:r}=n.collaboration;return M(n)?Q(e)?Z.teamQuestion(r):Z.teamRecordsQuestion(r,t):Q(e)?Z.newcomerQuestion(j(n),r):Z.question(j(n),t)}function ar({grant:e}){return V.jsx(N,{label:M(e)?Z.team:Z.whoSees,children:V.jsx(`ul`,{children:ae(e).map(({person:e,position:t})=>V.jsxs(`li`,{children:[e.name,t&&V.jsx(`span`,{className:`note`,children:g(t)})]},e.id))})})}function or({request:e}){let{grant:t,records:n}=e,r=t.records.flatMap(({record:e,state:t})=>e&&t!==`DECLINED`&&!n.some(({id:t})=>t===e.id)?[e.name]:[]);return V.jsx(N,{label:Z.also,note:r.length>0?Z.alsoShared(d(r)):void 0,children:Q(e)&&Z.alsoAdded})}var sr=P.lazy(()=>a(()=>import(`./SomeRecordsSheet-CSKMThIx.js`),__vite__mapDeps([83,3,2,4,8,9,10,11,78,31,32,14,20]))),cr=P.lazy(()=>a(()=>import(`./Plan-BQJI4Vbf.js`),__vite__mapDeps([84,2,3,4,51,85,53]))),$=L.requests;function lr({request:e,witnessed:t}){let{id:n,grant:r,records:i}=e,[a,o]=P.useState(!1),{run:c,busy:u,error:d}=ee(),{person:f}=w(),p=te(),g=P.useId(),[_]=i.length===1?i:[],v=_?$.quoted(_.name):D.common.records(i.length),x=new Set(i.flatMap(({holder:e})=>e?[e.name]:[])),C=Math.max(p,Date.parse(r.from)),T=l(Date.parse(r.until)-C),O=m(r.until),k=r.records.find(e=>e.witnessedUntil)?.witnessedUntil;async function A(e){await S(tn,{id:n,approve:e,records:i.map(e=>e.id)}),y(e?$.approved:$.declined)}return V.jsxs(`article`,{className:`card request stack`,"aria-labelledby":g,children:[V.jsx(`h3`,{id:g,children:ir(e,v)}),k&&V.jsxs(nt,{tone:`wait`,icon:b,title:$.witnessed,children:[t&&V.jsx(`p`,{children:t.summary}),t?.reason&&V.jsx(`p`,{children:$.quoted(t.reason)}),V.jsx(`p`,{children:$.witnessedUntil(m(k))})]}),V.jsxs(at,{children:[V.jsx(N,{label:D.grants.patient,children:r.patient?.id!==f?.id&&r.patient?.name}),V.jsx(it,{label:$.whoAsks,grant:r}),r.collaboration?V.jsx(ar,{grant:r}):V.jsxs(N,{label:$.whoSees,note:j(r),children:[re(r),` `,V.jsx(ne,{node:r.grantee})]}),V.jsx(rt,{records:i}),r.collaboration&&V.jsx(or,{request:e}),V.jsx(N,{label:$.heldBy,children:h([...x])}),V.jsx(ot,{grant:r}),V.jsx(N,{label:D.grants.howLong,note:C>p?D.time.between(m(C),O):D.time.until(O),children:r.collaboration?D.team.atMost(T):T})]}),r.collaboration&&V.jsxs(`details`,{children:[V.jsx(`summary`,{className:`board-link`,children:$.steps}),V.jsx(P.Suspense,{children:V.jsx(cr,{id:r.collaboration.id})})]}),V.jsx(s,{error:d}),V.jsxs(`div`,{className:`actions`,children:[V.jsx(E,{busy:u,onPress:()=>c(()=>A(!1)),children:$.decline}),V.jsx(E,{look:`primary`,icon:st,busy:u,onPress:()=>c(()=>A(!0)),children:$.approve})]}),i.length>1&&V.jsx(E,{look:`quiet`,small:!0,onPress:()=>o(!0),children:$.onlySome}),V.jsx(P.Suspense,{children:a&&V.jsx(sr,{request:e,onClose:()=>o(!1)})})]})}var ur=2;function dr({patient:e,canBreakGlass:t,mergedAway:n,...r}){let{nobody:i,nobodyHint:a}=L.actingFor;return V.jsxs(V.Fragment,{children:[n&&V.jsx(nt,{tone:`info`,icon:ce,title:L.mergedAway,children:V.jsx(`p`,{children:n})}),t&&V.jsx(ei,{}),e&&V.jsx(ti,{...r}),!e&&!t&&!n&&V.jsx(f,{icon:T,title:i,hint:a}),V.jsx(tt,{})]})}function ei(){let e=B();return V.jsxs(`section`,{className:`card stack`,children:[V.jsx(`h2`,{children:L.emergency.title}),V.jsx(`p`,{className:`muted`,children:L.emergency.hint}),V.jsx(E,{icon:le,onPress:()=>u(e.to(G.path)),children:G.title})]})}function ti({requests:e,onShowMore:t}){let{patient:n}=z(),r=L.requests,i=v(en,{patient:n.id,first:ur});return V.jsx(oe,{title:r.title,children:V.jsx(O,{live:e,children:({consentRequests:e,accessRequests:n,witnessed:a})=>V.jsxs(V.Fragment,{children:[e.nodes.map(e=>V.jsx(lr,{request:e,witnessed:a.nodes.find(({state:t,grant:n})=>t===`ACCEPTED`&&n?.id===e.grant.id)},e.id)),V.jsx(A,{page:e,onPress:t}),n.nodes.map(e=>V.jsx(tr,{request:e},e.id)),V.jsx(A,{page:n,onPress:t}),V.jsx(O,{live:i,children:({undecidedRecords:t})=>t.totalCount>0?V.jsx(rr,{records:t}):e.totalCount+n.totalCount===0&&V.jsx(`div`,{className:`card`,children:V.jsx(f,{icon:ie,title:r.none,hint:r.noneHint})})})]})})})}function ni({pages:e,current:t,waiting:n}){let r=B();return V.jsx(`nav`,{"aria-label":L.navigation,children:e.map(e=>e.icon&&V.jsxs(`a`,{href:r.to(e.path),"aria-current":e===t?`page`:void 0,children:[V.jsx(e.icon,{"aria-hidden":!0}),e.title,e===W&&n>0&&V.jsx(`span`,{className:`count`,role:`img`,"aria-label":L.waiting(n),children:D.common.number(n)})]},e.path))})}var ri=r({default:()=>ai}),ii=P.lazy(()=>a(()=>import(`./RecordSheet-xQONp6Rx.js`),__vite__mapDeps([86,35,2,3,4,87,9,55,7,8,10,11,56,30,6,31,32,14,16,15,39,27,28,17,18,19,20,21,22,44,45])));function ai(){let e=v(ut,{}),[t,n]=P.useState(e.data);return e.data&&e.data!==t&&n(e.data),t?V.jsx(oi,{...t}):V.jsx(`main`,{className:`centred`,children:V.jsx(O,{live:e,children:()=>null})})}function oi({me:t,vocabulary:{segments:n}}){let{person:r,unreadNotices:i}=w(),{canBreakGlass:a,mergedAway:o}=t,s=t.represents.filter(({id:e})=>!o||e!==r?.id),{path:c,params:l}=x(),u=B(),{first:d,grow:f}=k(10),m=v(dt,{first:d}),h=m.data?m.data.consentRequests.totalCount+m.data.accessRequests.totalCount:0,g=e=>s.find(t=>t.id===e),_=g(l.get(`for`))??g(r?.id)??s.at(0),y=_&&{patient:_,own:_.id===r?.id,segments:n},b=J(y),S=b.find(e=>e.path===c)??W,C=y&&l.get(`record`);return V.jsx(R,{value:y,children:V.jsxs(`div`,{className:`portal`,children:[y&&V.jsx(ni,{pages:b,current:S.parent??S,waiting:h+i}),V.jsxs(`main`,{tabIndex:0,children:[y&&V.jsx(rn,{represents:s}),V.jsxs(`div`,{className:`portal-page stack`,children:[S.parent&&V.jsxs(`a`,{className:`portal-back`,href:u.to(S.parent.path),"aria-label":L.backTo(S.parent.title),children:[V.jsx(e,{"aria-hidden":!0}),S.parent.title]}),V.jsx(`h1`,{children:S.title}),V.jsx(P.Suspense,{fallback:V.jsx(p,{}),children:S.Content?V.jsx(S.Content,{}):V.jsx(dr,{patient:_,canBreakGlass:a,mergedAway:o,requests:m,onShowMore:f})})]},_?.id)]},S.path),V.jsx(P.Suspense,{children:C&&V.jsx(ii,{id:C},C)})]})})}export{R as a,L as c,lt as d,ai as default,dn as i,tn as l,Q as n,z as o,J as r,B as s,ri as t,en as u};