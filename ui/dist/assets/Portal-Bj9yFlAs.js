const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/Emergency-BiDavZYZ.js","assets/routes-2C6ct-LS.js","assets/index-CzrOa9IX.js","assets/preload-helper-DpZTHYCs.js","assets/index-4F7jghGs.css","assets/_operation_PortalAllRecordsDocument-wSWSLBjV.js","assets/wording-DSd1sp8m.js","assets/portalAccess-C3bbdCEI.js","assets/ActionSheet-ctUp4az0.js","assets/portalRecords-TIYFqb1Z.js","assets/Callout-CklRLDQd.js","assets/forms-CMky6hJj.css","assets/ReadingList-EaFfLQQu.js","assets/clock-EJb-EvIh.js","assets/ShowMore-CkgxPtSS.js","assets/Explained-rBMT9WWU.js","assets/protection-X-pRPKIl.js","assets/RecordText-CC0mkuq7.js","assets/OpenStudy-HMCVWg8p.js","assets/RecordText-VmgkFhIc.css","assets/NewRecords-C-bJam-r.js","assets/RecordRow-DQfDrJ4L.js","assets/Notices-B4hRDj7o.js","assets/BoardLink-CpZpAtD7.js","assets/modeIcons-CKFkWKv4.js","assets/hand-C3N4ByNO.js","assets/ShareSheet-BlChgLcI.js","assets/NodeChoice-BxWw9tBt.js","assets/Search-BvzEbgDM.js","assets/Autocomplete-BHNKjbzU.js","assets/duration-wZ_4S52j.js","assets/SharePreview-CKDe3pap.js","assets/ban-C0QIVpZR.js","assets/SharePreview-BQuTnjh8.css","assets/subject-Dx1iHEw3.js","assets/ModeSheet-Bm1WN7Mo.js","assets/MyRecords-D7jmFxl2.js","assets/types-Czafxnk9.js","assets/RecordGroup-CF0LkJPt.js","assets/chevron-right-D4oBb77J.js","assets/writing-CyPQq6Ua.js","assets/_operation_PortalChangeGraphDocument-DF14gXHN.js","assets/Sharing-Vnvj1nzT.js","assets/calendar-clock-BmMNF2_l.js","assets/download-D1YCxa_H.js","assets/GrantCard-BJtdCspX.js","assets/CollaborationList-DFq3wFAv.js","assets/collab-5ykl3fMt.js","assets/states-Bc5RQJGa.js","assets/collab-DaodO24M.css","assets/adminPages-Ca3pUQiu.js","assets/BlockSheet-BmfxVmAs.js","assets/PickedNode-CJhJbh7g.js","assets/LevelSelect-QkP15api.js","assets/PortalBoard-DwU6c9p7.js","assets/Board-Dbk_B-A4.js","assets/Board-rMDvD8Hs.css","assets/WhoLooked-B-qRYeu9.js","assets/eye-DN4iegzz.js","assets/Titles-DDos1z6O.js","assets/Settings-BY7Th9jA.js","assets/_operation_PortalSetDefaultModeDocument-gqLmG57i.js","assets/portalSettings-EKKe-KzU.js","assets/Network-Btb1DQQr.js","assets/Carers-uR4YfH3w.js","assets/plus-D1pktsV0.js","assets/EndLinkSheet-BUlV8A45.js","assets/info-ClHvGT7K.js","assets/Trusted-Cr4SHFOK.js","assets/Agents-DbBpCETt.js","assets/Blocks-ZravYTQH.js","assets/Passes-BkhfeQ0W.js","assets/authenticator-N2P8-QBl.js","assets/security-CE0ppsUC.js","assets/authenticator-C3HIk8vs.css","assets/RecordChecklist-Bt3AGPMX.js","assets/MyDetails-D2gfPEtd.js","assets/_operation_PortalSetContactDocument-sT17vxHq.js","assets/AccessRequestSheet-D_2NpEPE.js","assets/ApplyToAllSheet-DDFuAna6.js","assets/SomeRecordsSheet-KfH7TPeQ.js","assets/Plan-Ds5IbUeu.js","assets/actions-gGJVmEaB.js","assets/RecordSheet-CIb6x3Sv.js","assets/pencil-CuPde9Sl.js"])))=>i.map(i=>d[i]);
import{t as e}from"./chevron-left-a9bjNZIk.js";import{$ as t,J as n,Z as r,n as i,t as a}from"./preload-helper-DpZTHYCs.js";import{A as o,B as s,F as c,J as ee,O as l,Q as u,R as d,V as f,X as p,Y as m,Z as h,_t as g,c as _,ct as v,ft as y,gt as b,h as te,j as x,l as ne,n as S,o as re,pn as ie,rt as ae,vn as C,z as w}from"./index-CzrOa9IX.js";import{n as T,t as E}from"./ShowMore-CkgxPtSS.js";import{d as oe,i as se,n as D,o as ce,p as le,s as ue,u as de}from"./wording-DSd1sp8m.js";import{o as et,t as tt}from"./routes-2C6ct-LS.js";import{n as nt,r as rt,t as it}from"./Notices-B4hRDj7o.js";import{t as at}from"./eye-DN4iegzz.js";import{a as O,i as ot,n as st,o as ct,r as lt}from"./BoardLink-CpZpAtD7.js";import{t as ut}from"./check-DL_rlvNC.js";import{t as dt}from"./Callout-CklRLDQd.js";var k={name:`folder-heart`,size:24,node:[[`path`,{d:`M10.638 20H4a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2h3.9a2 2 0 0 1 1.69.9l.81 1.2a2 2 0 0 0 1.67.9H20a2 2 0 0 1 2 2v3.417`,key:`10r6g4`}],[`path`,{d:`M14.62 18.8A2.25 2.25 0 1 1 18 15.836a2.25 2.25 0 1 1 3.38 2.966l-2.626 2.856a.998.998 0 0 1-1.507 0z`,key:`15cy7q`}]]};k.node;var A=b(k),en=`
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
    `,tn=`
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
fragment RecordSummary on Record {
  ...Named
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
}`,j=`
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
fragment RecordSummary on Record {
  ...Named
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
}`,M=`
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
    `,N=t(n(),1),{number:rn,records:P}=C.common,F={navigation:`Sections`,waiting:e=>`${rn(e)} new`,backTo:e=>`Back to ${e}`,pages:{collaboration:`Collaboration`,inbox:`Inbox`,newRecords:`New records`,emergency:`Emergency access`,myRecords:`My records`,records:`Records`,sharing:`Sharing`,passes:`Visit pass`,looked:`Who looked`,settings:`Settings`,network:`Care network`,trusted:`Trusted professionals`,agents:`Agents`,blocks:`Blocks`,details:`My details`},actingFor:{label:`Acting for`,self:e=>`Myself (${e})`,only:e=>`You are acting for ${e}.`,nobody:`You act for nobody at the moment`,nobodyHint:`Once a patient names you as their agent, their requests and records appear here.`},requests:{title:`Requests`,none:`Nothing needs your answer`,noneHint:`When someone asks to share a record, you decide here.`,question:(e,t)=>`May ${e} see ${t}?`,teamQuestion:e=>`May this team work on “${e}”?`,newcomerQuestion:(e,t)=>`May ${e} join the team of “${t}”?`,teamRecordsQuestion:(e,t)=>`May the team of “${e}” see ${t}?`,team:`The team`,steps:`See the steps`,also:`Also`,alsoAdded:`What is added to the chart during this work`,alsoShared:e=>`And what may be shared without asking: ${e}`,someOfTeamHint:`This is a yes to the work, and to what is added during it. To say no to the work, go back and choose Decline.`,quoted:e=>`“${e}”`,whoAsks:`Who asks`,whoSees:`Who would see it`,heldBy:`From`,approve:`Approve`,decline:`Decline`,approved:`Approved. You can revoke it under Sharing.`,declined:`Declined. What you were asked about stays unshared.`,onlySome:`Approve only some`,someHint:`Tick what may be seen. The rest is declined.`,approveSome:e=>`Approve ${P(e)}`,approveWork:e=>e>0?`Approve with ${P(e)}`:`Approve the work only`,witnessed:`Already shared, on a witness's word`,witnessedUntil:e=>`It stays open until ${e}. If you decline, it ends at once.`},accessRequests:{question:e=>`${e} asks for access`,theirWords:`In their words`,answerBy:`Answer by`,choose:`Choose records`,title:e=>`Share with ${e}`,hint:`They can read what you tick. Sensitive records start unticked.`,nameless:`This is for research, so they get no name, titles or texts.`,share:e=>`Share ${P(e)}`,declined:`Declined. Nothing was shared.`},newRecords:{title:e=>e===1?`1 new record`:`${rn(e)} new records`,question:`How may new records be shared? Until you choose, the default applies.`,oneByOne:`One by one`,applyToAll:`Apply to all`,alsoFuture:`Make this the default for future records too`,intro:`A record leaves this list once you have chosen how it may be shared.`,none:`No new records`,noneHint:`You have chosen for every record.`},emergency:{title:`In an emergency`,hint:`You can open the allergies, medication and diagnoses of someone who named you.`}},I=N.createContext(void 0);function L(){let e=N.use(I);if(!e)throw Error(`useChart is only for pages about a patient`);return e}function R(){let{path:e,params:t}=x();return{params:t,to:e=>o(e,{for:t.get(`for`)??void 0}),here:n=>o(e,{...Object.fromEntries(t),...n})}}var z=i(),B=F.actingFor;function an({represents:e}){let{patient:t,own:n}=L(),{person:r}=S(),i=R();return n&&e.length===1?null:z.jsx(`div`,{className:`acting-for`,children:e.length===1?z.jsx(`p`,{children:B.only(t.name)}):z.jsx(c,{label:B.label,options:e.map(({id:e,name:t})=>({value:e,label:e===r?.id?B.self(t):t})),value:t.id,onChange:e=>l(i.here({for:e}))})})}var V=F.pages,H={path:`/`,title:V.inbox,icon:rt},U={path:`/emergency`,title:V.emergency,parent:H,Content:N.lazy(()=>a(()=>import(`./Emergency-BiDavZYZ.js`),__vite__mapDeps([0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19])))},W={path:`/new-records`,title:V.newRecords,parent:H,Content:N.lazy(()=>a(()=>import(`./NewRecords-C-bJam-r.js`),__vite__mapDeps([20,6,3,2,4,14,21,22,23,1,24,25,26,27,28,29,30,31,32,33,34,9,35,8,10,11,15,16])))},G={path:`/records`,title:V.myRecords,icon:A,Content:N.lazy(()=>a(()=>import(`./MyRecords-D7jmFxl2.js`),__vite__mapDeps([36,2,3,4,37,28,29,14,9,38,39,35,24,25,8,10,11,15,16,21,22,6,23,1,26,27,30,31,32,33,34,40,41])))},on={...G,title:V.records},K={path:`/sharing`,title:V.sharing,icon:nt,Content:N.lazy(()=>a(()=>import(`./Sharing-Vnvj1nzT.js`),__vite__mapDeps([42,43,2,3,4,44,22,6,14,23,1,45,46,47,48,49,50,7,9,51,8,10,11,52,27,28,29,16,26,30,31,32,25,33,34,53])))},sn={path:tt,title:V.collaboration,parent:K,Content:N.lazy(()=>a(()=>import(`./PortalBoard-DwU6c9p7.js`),__vite__mapDeps([54,55,2,3,4,6,14,47,48,13,56])))},cn={path:`/looked`,title:V.looked,icon:at,Content:N.lazy(()=>a(()=>import(`./WhoLooked-B-qRYeu9.js`),__vite__mapDeps([57,44,2,3,4,58,23,6,1,14,7,10,59])))},q={path:`/settings`,title:V.settings,icon:v,Content:N.lazy(()=>a(()=>import(`./Settings-BY7Th9jA.js`),__vite__mapDeps([60,32,2,3,4,39,61,9,62,15,35,24,25,8,10,11,16])))},J=(e,t)=>({path:`/${e}`,title:V[e],parent:q,Content:N.lazy(t)}),ln={network:J(`network`,()=>a(()=>import(`./Network-Btb1DQQr.js`),__vite__mapDeps([63,2,3,4,64,65,41,66,32,67,14,9,10,8,11,62,6,52,27,28,29]))),trusted:J(`trusted`,()=>a(()=>import(`./Trusted-Cr4SHFOK.js`),__vite__mapDeps([68,2,3,4,64,65,41,66,32,67,14,9,10,8,11,62,6,52,27,28,29]))),agents:J(`agents`,()=>a(()=>import(`./Agents-DbBpCETt.js`),__vite__mapDeps([69,2,3,4,65,66,32,67,14,9,10,8,11,62,6,41,15,53,16]))),blocks:J(`blocks`,()=>a(()=>import(`./Blocks-ZravYTQH.js`),__vite__mapDeps([70,32,2,3,4,14,7,8,9,10,11,15,51,52,27,6,28,29,16]))),passes:J(`passes`,()=>a(()=>import(`./Passes-BkhfeQ0W.js`),__vite__mapDeps([71,2,3,4,72,73,74,11,23,6,1,14,59,8,9,10,5,75,28,29]))),details:J(`details`,()=>a(()=>import(`./MyDetails-D2gfPEtd.js`),__vite__mapDeps([76,3,37,77,2,4,6,62,38,39,14,9,35,24,25,8,10,11,15,16,21,22,23,1,26,27,28,29,30,31,32,33,34])))};function un(e){if(!e)return[H,U];let{passes:t,details:n,...r}=ln;return[H,U,W,e.own?G:on,K,sn,cn,q,...Object.values(r),...e.own?[t,n]:[]]}var dn=N.lazy(()=>a(()=>import(`./AccessRequestSheet-D_2NpEPE.js`),__vite__mapDeps([78,3,2,4,30,8,9,10,11,75,28,29,14,16]))),Y=F.accessRequests;function er({request:e}){let[t,n]=N.useState(!1),{run:r,busy:i,error:a}=ie(),o=N.useId();async function c(){await ne(nn,{id:e.id}),te(Y.declined)}return z.jsxs(`article`,{className:`card request stack`,"aria-labelledby":o,children:[z.jsx(`h3`,{id:o,children:Y.question(e.opener?.name??C.common.someone)}),z.jsx(`p`,{children:e.summary}),z.jsxs(ct,{children:[z.jsx(O,{label:Y.theirWords,children:e.reason}),z.jsx(O,{label:Y.answerBy,children:e.until&&p(e.until)})]}),z.jsx(s,{error:a}),z.jsxs(`div`,{className:`actions`,children:[z.jsx(g,{busy:i,onPress:()=>r(c),children:F.requests.decline}),z.jsx(g,{look:`primary`,onPress:()=>n(!0),children:Y.choose})]}),z.jsx(N.Suspense,{children:t&&z.jsx(dn,{request:e,onClose:()=>n(!1)})})]})}var tr=N.lazy(()=>a(()=>import(`./ApplyToAllSheet-DDFuAna6.js`),__vite__mapDeps([79,3,61,2,4,35,24,25,9,8,10,11,15,16]))),X=F.newRecords;function nr({records:{nodes:e,totalCount:t}}){let[n,r]=N.useState(!1),i=R(),a=N.useId(),o=t>e.length?[C.common.andMore(t-e.length)]:[];return z.jsxs(`section`,{className:`card stack`,"aria-labelledby":a,children:[z.jsxs(`div`,{children:[z.jsx(`h3`,{id:a,children:X.title(t)}),z.jsx(`p`,{className:`muted small`,children:m([...e.map(({name:e})=>e),...o])})]}),z.jsx(`p`,{children:X.question}),z.jsxs(`div`,{className:`actions`,children:[z.jsx(g,{onPress:()=>l(i.to(W.path)),children:X.oneByOne}),z.jsx(g,{look:`primary`,onPress:()=>r(!0),children:X.applyToAll})]}),z.jsx(N.Suspense,{children:n&&z.jsx(tr,{total:t,onClose:()=>r(!1)})})]})}var Z=F.requests;function Q({grant:{collaboration:e},records:t}){return t.find(({id:t})=>t===e?.record?.id)}function rr(e,t){let{grant:n}=e;if(!n.collaboration)return Z.question(se(n),t);let{name:r}=n.collaboration;return ce(n)?Q(e)?Z.teamQuestion(r):Z.teamRecordsQuestion(r,t):Q(e)?Z.newcomerQuestion(D(n),r):Z.question(D(n),t)}function ir({grant:e}){return z.jsx(O,{label:ce(e)?Z.team:Z.whoSees,children:z.jsx(`ul`,{children:ue(e).map(({person:e,position:t})=>z.jsxs(`li`,{children:[e.name,t&&z.jsx(`span`,{className:`note`,children:h(t)})]},e.id))})})}function ar({request:e}){let{grant:t,records:n}=e,r=t.records.flatMap(({record:e,state:t})=>e&&t!==`DECLINED`&&!n.some(({id:t})=>t===e.id)?[e.name]:[]);return z.jsx(O,{label:Z.also,note:r.length>0?Z.alsoShared(u(r)):void 0,children:Q(e)&&Z.alsoAdded})}var or=N.lazy(()=>a(()=>import(`./SomeRecordsSheet-KfH7TPeQ.js`),__vite__mapDeps([80,3,2,4,8,9,10,11,75,28,29,14]))),sr=N.lazy(()=>a(()=>import(`./Plan-Ds5IbUeu.js`),__vite__mapDeps([81,2,3,4,47,82,49]))),$=F.requests;function cr({request:e,witnessed:t}){let{id:n,grant:r,records:i}=e,[a,o]=N.useState(!1),{run:c,busy:l,error:u}=ie(),{person:d}=S(),f=re(),h=N.useId(),[_]=i.length===1?i:[],v=_?$.quoted(_.name):C.common.records(i.length),y=new Set(i.flatMap(({holder:e})=>e?[e.name]:[])),b=Math.max(f,Date.parse(r.from)),x=ee(Date.parse(r.until)-b),w=p(r.until),T=r.records.find(e=>e.witnessedUntil)?.witnessedUntil;async function E(e){await ne(M,{id:n,approve:e,records:i.map(e=>e.id)}),te(e?$.approved:$.declined)}return z.jsxs(`article`,{className:`card request stack`,"aria-labelledby":h,children:[z.jsx(`h3`,{id:h,children:rr(e,v)}),T&&z.jsxs(dt,{tone:`wait`,icon:ae,title:$.witnessed,children:[t&&z.jsx(`p`,{children:t.summary}),t?.reason&&z.jsx(`p`,{children:$.quoted(t.reason)}),z.jsx(`p`,{children:$.witnessedUntil(p(T))})]}),z.jsxs(ct,{children:[z.jsx(O,{label:C.grants.patient,children:r.patient?.id!==d?.id&&r.patient?.name}),z.jsx(st,{label:$.whoAsks,grant:r}),r.collaboration?z.jsx(ir,{grant:r}):z.jsxs(O,{label:$.whoSees,note:D(r),children:[se(r),` `,z.jsx(oe,{node:r.grantee})]}),z.jsx(ot,{records:i}),r.collaboration&&z.jsx(ar,{request:e}),z.jsx(O,{label:$.heldBy,children:m([...y])}),z.jsx(lt,{grant:r}),z.jsx(O,{label:C.grants.howLong,note:b>f?C.time.between(p(b),w):C.time.until(w),children:r.collaboration?C.team.atMost(x):x})]}),r.collaboration&&z.jsxs(`details`,{children:[z.jsx(`summary`,{className:`board-link`,children:$.steps}),z.jsx(N.Suspense,{children:z.jsx(sr,{id:r.collaboration.id})})]}),z.jsx(s,{error:u}),z.jsxs(`div`,{className:`actions`,children:[z.jsx(g,{busy:l,onPress:()=>c(()=>E(!1)),children:$.decline}),z.jsx(g,{look:`primary`,icon:ut,busy:l,onPress:()=>c(()=>E(!0)),children:$.approve})]}),i.length>1&&z.jsx(g,{look:`quiet`,small:!0,onPress:()=>o(!0),children:$.onlySome}),z.jsx(N.Suspense,{children:a&&z.jsx(or,{request:e,onClose:()=>o(!1)})})]})}var lr=2;function ur({patient:e,canBreakGlass:t,...n}){let{nobody:r,nobodyHint:i}=F.actingFor;return z.jsxs(z.Fragment,{children:[t&&z.jsx(dr,{}),e&&z.jsx(ei,{...n}),!e&&!t&&z.jsx(d,{icon:y,title:r,hint:i}),z.jsx(it,{})]})}function dr(){let e=R();return z.jsxs(`section`,{className:`card stack`,children:[z.jsx(`h2`,{children:F.emergency.title}),z.jsx(`p`,{className:`muted`,children:F.emergency.hint}),z.jsx(g,{icon:et,onPress:()=>l(e.to(U.path)),children:U.title})]})}function ei({requests:e,onShowMore:t}){let{patient:n}=L(),r=F.requests,i=_(j,{patient:n.id,first:lr});return z.jsx(de,{title:r.title,children:z.jsx(w,{live:e,children:({consentRequests:e,accessRequests:n,witnessed:a})=>z.jsxs(z.Fragment,{children:[e.nodes.map(e=>z.jsx(cr,{request:e,witnessed:a.nodes.find(({state:t,grant:n})=>t===`ACCEPTED`&&n?.id===e.grant.id)},e.id)),z.jsx(E,{page:e,onPress:t}),n.nodes.map(e=>z.jsx(er,{request:e},e.id)),z.jsx(E,{page:n,onPress:t}),z.jsx(w,{live:i,children:({undecidedRecords:t})=>t.totalCount>0?z.jsx(nr,{records:t}):e.totalCount+n.totalCount===0&&z.jsx(`div`,{className:`card`,children:z.jsx(d,{icon:le,title:r.none,hint:r.noneHint})})})]})})})}function ti({pages:e,current:t,waiting:n}){let r=R();return z.jsx(`nav`,{"aria-label":F.navigation,children:e.map(e=>e.icon&&z.jsxs(`a`,{href:r.to(e.path),"aria-current":e===t?`page`:void 0,children:[z.jsx(e.icon,{"aria-hidden":!0}),e.title,e===H&&n>0&&z.jsx(`span`,{className:`count`,role:`img`,"aria-label":F.waiting(n),children:C.common.number(n)})]},e.path))})}var ni=r({default:()=>ii}),ri=N.lazy(()=>a(()=>import(`./RecordSheet-CIb6x3Sv.js`),__vite__mapDeps([83,32,2,3,4,84,9,51,7,8,10,11,52,27,6,28,29,14,16,15,35,24,25,17,18,19,40,41])));function ii(){let e=_(en,{}),[t,n]=N.useState(e.data);return e.data&&e.data!==t&&n(e.data),t?z.jsx(ai,{...t}):z.jsx(`main`,{className:`centred`,children:z.jsx(w,{live:e,children:()=>null})})}function ai({me:{represents:t,canBreakGlass:n},vocabulary:{segments:r}}){let{person:i,unreadNotices:a}=S(),{path:o,params:s}=x(),c=R(),{first:ee,grow:l}=T(10),u=_(tn,{first:ee}),d=u.data?u.data.consentRequests.totalCount+u.data.accessRequests.totalCount:0,p=e=>t.find(t=>t.id===e),m=p(s.get(`for`))??p(i?.id)??t.at(0),h=m&&{patient:m,own:m.id===i?.id,segments:r},g=un(h),v=g.find(e=>e.path===o)??H,y=h&&s.get(`record`);return z.jsx(I,{value:h,children:z.jsxs(`div`,{className:`portal`,children:[h&&z.jsx(ti,{pages:g,current:v.parent??v,waiting:d+a}),z.jsxs(`main`,{tabIndex:0,children:[h&&z.jsx(an,{represents:t}),z.jsxs(`div`,{className:`portal-page stack`,children:[v.parent&&z.jsxs(`a`,{className:`portal-back`,href:c.to(v.parent.path),"aria-label":F.backTo(v.parent.title),children:[z.jsx(e,{"aria-hidden":!0}),v.parent.title]}),z.jsx(`h1`,{children:v.title}),z.jsx(N.Suspense,{fallback:z.jsx(f,{}),children:v.Content?z.jsx(v.Content,{}):z.jsx(ur,{patient:m,canBreakGlass:n,requests:u,onShowMore:l})})]},m?.id)]},v.path),z.jsx(N.Suspense,{children:y&&z.jsx(ri,{id:y},y)})]})})}export{I as a,F as c,A as d,ii as default,ln as i,M as l,Q as n,L as o,un as r,R as s,ni as t,j as u};