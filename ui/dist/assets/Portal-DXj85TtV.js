const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/Emergency-DFO8W_gE.js","assets/routes-ahJ_9xOz.js","assets/index-DaLKa3ad.js","assets/preload-helper-DpZTHYCs.js","assets/index-OWs0icgV.css","assets/_operation_PortalAllRecordsDocument-CIYsyonO.js","assets/wording-ClJipGqu.js","assets/portalAccess-DJZkOvEK.js","assets/ActionSheet-BZ30-m6m.js","assets/portalRecords-Dv_1Ee9l.js","assets/Callout-CklRLDQd.js","assets/forms-quv1wwnm.css","assets/ReadingList-Bkd6bEUE.js","assets/clock-BCV0WrD0.js","assets/ShowMore-BQyWywUS.js","assets/Explained-rBMT9WWU.js","assets/protection-COMdTA7F.js","assets/RecordText-C7honorP.js","assets/Reader-UxB-ciIK.js","assets/refresh-cw-bmWT39rC.js","assets/reading-DP7sBaZ-.js","assets/Reader-CMN2Pyfl.css","assets/RecordText-CBcNPHI7.css","assets/NewRecords-C0TbWxxC.js","assets/RecordRow-qnECN7cY.js","assets/Notices-BUJRHCQL.js","assets/BoardLink-DVzdwYsu.js","assets/modeIcons-Dj39heU3.js","assets/hand-DKNTKmM9.js","assets/ShareSheet-Gnq4I7uD.js","assets/NodeChoice-CZq0_pHU.js","assets/Search-BrZU8fkl.js","assets/Autocomplete-BHNKjbzU.js","assets/subject-GUZ6sGme.js","assets/useShareAct-QmdOZkeg.js","assets/SharePreview-rwq_lJ-d.js","assets/ban-LWOoW98a.js","assets/NothingToRead-D0x4BvI2.js","assets/SharePreview--V_Ehu7C.css","assets/recordTime-DCy1X8oK.js","assets/ModeSheet-D9HlQ42M.js","assets/Preview-DFWG1BXI.js","assets/info-CkL5xWzK.js","assets/MyRecords-CI4BvlOH.js","assets/_operation_NeighbourhoodDocument-CLwE69zZ.js","assets/types-DWVFFP-1.js","assets/RecordGroup-BauDSHa1.js","assets/chevron-right-CFhqKOUU.js","assets/writing-FmDi-lEf.js","assets/_operation_PortalChangeGraphDocument-zIBnF7Vs.js","assets/Sharing-Q7iXShd2.js","assets/calendar-clock-C8sSMgKP.js","assets/download-CHw2Fq1T.js","assets/GrantCard-DDoMGulU.js","assets/CollaborationList-Baz3tIwJ.js","assets/collab-Cr6QJ2Q2.js","assets/states-tNNOIxWT.js","assets/collab-DaodO24M.css","assets/adminPages-Ca3pUQiu.js","assets/BlockSheet-DwLS4m5W.js","assets/blocks-CUTWCqDf.js","assets/PickedNode-pmDhwPN0.js","assets/LevelSelect-D_3XL-fN.js","assets/PortalBoard-rETsMXSr.js","assets/Board-B5zLhbYw.js","assets/Board-rMDvD8Hs.css","assets/WhoLooked-AGbG0i0J.js","assets/merge-DsgbVVc2.js","assets/visits-EBGvQ09s.js","assets/Titles-CMfKyLNr.js","assets/Settings-BjAYJKDk.js","assets/Network-C9KN7QzB.js","assets/Carers-JZm0357T.js","assets/plus-DBT4Exb7.js","assets/EndLinkSheet-Bn5iOQQI.js","assets/Trusted-cfbgekev.js","assets/Agents-eRHL3niS.js","assets/InvitationSheet-LbTrFBk4.js","assets/Secret-plc6Souc.js","assets/Blocks-Cpwwndp3.js","assets/lifting-DhYHct4z.js","assets/Passes-BVWW0br6.js","assets/authenticator-ph9R1MiY.js","assets/security-CE0ppsUC.js","assets/authenticator-BrUHVZjx.css","assets/RecordChecklist-u_JuxoEw.js","assets/MyDetails-CwPPJMSQ.js","assets/_operation_PortalSetContactDocument-C2mTqz7I.js","assets/AccessRequestSheet-DDfLbJED.js","assets/DeclineSheet-BUlCAbG_.js","assets/ApplyToAllSheet-BD440x_j.js","assets/SomeRecordsSheet-kNUdSKdY.js","assets/Plan-BObk5Lnq.js","assets/actions-gGJVmEaB.js","assets/RecordSheet-MgMVvas6.js","assets/pencil-ChPZZONp.js","assets/trash-C8EAC7ak.js"])))=>i.map(i=>d[i]);
import{t as e}from"./chevron-left-CB72gkzb.js";import{$ as t,J as n,Z as r,n as i,t as a}from"./preload-helper-DpZTHYCs.js";import{At as o,Dn as s,Et as c,F as l,G as u,K as ee,Nn as d,On as te,P as f,St as p,V as m,W as h,_t as g,at as _,c as v,ct as y,f as ne,it as b,j as x,jn as re,jt as S,n as C,nt as ie,pt as w,q as T,rt as E,u as D,v as ae}from"./index-DaLKa3ad.js";import{n as O,t as k}from"./ShowMore-BQyWywUS.js";import{a as A,g as j,h as oe,l as M,p as se,s as N,u as ce}from"./wording-ClJipGqu.js";import{n as le,t as ue}from"./merge-DsgbVVc2.js";import{o as de,t as et}from"./routes-ahJ_9xOz.js";import{n as tt,r as nt,t as rt}from"./Notices-BUJRHCQL.js";import{t as P}from"./Callout-CklRLDQd.js";import{a as F,i as it,n as at,o as ot,r as st}from"./BoardLink-DVzdwYsu.js";import{t as ct}from"./check-DxuElsg1.js";import{t as lt}from"./clock-BCV0WrD0.js";var ut={name:`folder-heart`,size:24,node:[[`path`,{d:`M10.638 20H4a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2h3.9a2 2 0 0 1 1.69.9l.81 1.2a2 2 0 0 0 1.67.9H20a2 2 0 0 1 2 2v3.417`,key:`10r6g4`}],[`path`,{d:`M14.62 18.8A2.25 2.25 0 1 1 18 15.836a2.25 2.25 0 1 1 3.38 2.966l-2.626 2.856a.998.998 0 0 1-1.507 0z`,key:`15cy7q`}]]};ut.node;var dt=o(ut),en=`
    query PortalViewer {
  me {
    canBreakGlass
    mergedAway
    represents {
      id
      name
      ...PortalDefaults
    }
  }
  vocabulary {
    segments {
      name
      label
    }
  }
}
    fragment PortalDefaults on Person {
  defaultMode
  undecidedModes {
    mode
    count
  }
}`,tn=`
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
    timeZone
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
  date: day
  time: date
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
    timeZone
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
    born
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
  approvable
  refusal
  grant {
    ...GrantSummary
    extends {
      id
    }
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
  date: day
  time: date
  holder {
    timeZone
  }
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
    partner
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
      date: day
      segment
    }
  }
  share {
    state
    until
    awaitedUntil
    revocable
    revokesOnlyOwn
    waiting {
      id
      grantor {
        id
      }
    }
    records {
      state
      until
      awaitedUntil
      witnessedUntil
      record {
        id
        name
        date: day
        segment
      }
    }
  }
}`,nn=`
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
  date: day
  time: date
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
    timeZone
  }
  access {
    allowed
    form
    validUntil
  }
}`,rn=`
    mutation AnswerRequest($id: ID!, $approve: Boolean!, $records: [ID!], $decline: [ID!]) {
  answerConsentRequest(
    id: $id
    approve: $approve
    records: $records
    decline: $decline
  ) {
    extends {
      id
    }
    share {
      records {
        state
        until
        record {
          id
        }
      }
    }
    records {
      state
      record {
        id
      }
    }
    reach {
      summary
    }
  }
}
    `,I=t(n(),1),{number:an,records:L}=d.common,R={navigation:`Sections`,waiting:e=>`${an(e)} new`,backTo:e=>`Back to ${e}`,mergedAway:`Your records are in another chart`,pages:{collaboration:`Collaboration`,inbox:`Inbox`,newRecords:`New records`,emergency:`Emergency access`,myRecords:`My records`,records:`Records`,sharing:`Sharing`,passes:`Visit pass`,looked:`Who looked`,settings:`Settings`,network:`Care network`,trusted:`Trusted professionals`,agents:`Agents`,blocks:`Blocks`,details:`My details`},actingFor:{label:`Acting for`,self:e=>`Myself (${e})`,only:e=>`You are acting for ${e}.`,nobody:`You act for nobody at the moment`,nobodyHint:`Once a patient names you as their agent, their requests and records appear here.`},requests:{title:`Requests`,none:`Nothing needs your answer`,noneHint:`When someone asks to share a record, you decide here.`,question:(e,t)=>`May ${e} see ${t}?`,extensionQuestion:(e,t)=>`May ${e} see ${t} for longer?`,extension:`This is an extension`,onlyAddedTime:`Your answer is only about the added time.`,runsOn:(e,t,n)=>`The present access to ${e} runs on until ${t}${n?``:` at the latest`}. To end it sooner, revoke it under Sharing.`,declinedRecords:e=>`${L(e)} that you declined`,extensionDeclined:`The extension was declined.`,teamQuestion:e=>`May this team work on “${e}”?`,newcomerQuestion:(e,t)=>`May ${e} join the team of “${t}”?`,teamRecordsQuestion:(e,t)=>`May the team of “${e}” see ${t}?`,team:`The team`,steps:`See the steps`,also:`Also`,alsoAdded:`What is added to the chart during this work`,alsoShared:e=>`And what may be shared without asking: ${e}`,someOfTeamHint:`This is a yes to the work, and to what is added during it. To say no to the work, go back and choose Decline.`,quoted:e=>`“${e}”`,whoAsks:`Who asks`,whoSees:`Who would see it`,heldBy:`From`,approve:`Approve`,decline:`Decline`,approved:e=>e>0?`Approved, with ${L(e)} declined.`:`Approved.`,inSteps:`The team has access only during its steps. You can follow them under Sharing.`,onHold:e=>`Access to ${L(e)} is on hold. Sharing shows how it stands.`,declined:`Declined. This request opens none of what you were asked about.`,notApprovable:(e,t)=>`${L(e)} can no longer be approved, only declined. ${t}`,onlySome:`Approve only some`,someHint:`Tick what may be seen. The rest is declined.`,approveSome:e=>`Approve ${L(e)}`,approveWork:e=>e>0?`Approve with ${L(e)}`:`Approve the work only`,witnessed:`Already shared, on a witness's word`,witnessedUntil:e=>`It stays open until ${e}. If you decline, it ends at once.`},accessRequests:{question:e=>`${e} asks for access`,theirWords:`In their words`,answerBy:`Answer by`,choose:`Choose records`,title:e=>`Share with ${e}`,hint:`Tick what they may read. Sensitive records start unticked.`,nameless:`This is for research, so they get no name, titles or texts.`,noneTicked:`Tick at least one record.`,share:e=>`Share ${L(e)}`,declineTitle:e=>`Decline the request of ${e}?`,tell:`Should they be told?`,telling:{label:`Decline and tell them`,meaning:`Telling them shows that the number they gave is of a patient here.`},quietly:{label:`Decline quietly`,meaning:`To them it looks the same as asking with a wrong number.`},declined:e=>`Declined. Nothing was shared, and they ${e?`were`:`were not`} told.`},newRecords:{title:e=>e===1?`1 new record`:`${an(e)} new records`,question:`How may new records be shared?`,defaultApplies:e=>`Until you choose, the default applies: “${d.modes[e].label}”.`,othersApply:e=>`Until you choose, it is ${e}.`,modeFor:(e,t)=>`“${d.modes[e].label}” for ${L(t)}`,oneByOne:`One by one`,applyToAll:`Apply to all`,alsoFuture:`Make this the default for future records too`,intro:`A record leaves this list once you have chosen how it may be shared.`,none:`No new records`,noneHint:`You have chosen for every record.`},emergency:{title:`In an emergency`,hint:`You can open the allergies, medication and diagnoses of someone who named you.`}},z=I.createContext(void 0);function B(){let e=I.use(z);if(!e)throw Error(`useChart is only for pages about a patient`);return e}function V(){let{path:e,params:t}=l();return{params:t,to:e=>f(e,{for:t.get(`for`)??void 0}),here:n=>f(e,{...Object.fromEntries(t),...n})}}var H=i(),U=R.actingFor;function on({represents:e}){let{patient:t,own:n}=B(),{person:r}=C(),i=V();return n&&e.length===1?null:H.jsx(`div`,{className:`acting-for`,children:e.length===1?H.jsx(`p`,{children:U.only(t.name)}):H.jsx(m,{label:U.label,options:e.map(({id:e,name:t})=>({value:e,label:e===r?.id?U.self(t):t})),value:t.id,onChange:e=>x(i.here({for:e}))})})}var W=R.pages,G={path:`/`,title:W.inbox,icon:nt},K={path:`/emergency`,title:W.emergency,parent:G,Content:I.lazy(()=>a(()=>import(`./Emergency-DFO8W_gE.js`),__vite__mapDeps([0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22])))},sn={path:`/new-records`,title:W.newRecords,parent:G,Content:I.lazy(()=>a(()=>import(`./NewRecords-C0TbWxxC.js`),__vite__mapDeps([23,6,3,2,4,14,24,25,26,1,27,28,29,30,31,32,33,34,35,36,37,20,38,9,39,40,8,10,11,15,41,42,16])))},cn={path:`/records`,title:W.myRecords,icon:dt,Content:I.lazy(()=>a(()=>import(`./MyRecords-CI4BvlOH.js`),__vite__mapDeps([43,2,3,4,44,45,31,32,14,9,46,47,40,27,28,8,10,11,15,41,36,42,16,24,25,6,26,1,29,30,33,34,35,37,20,38,39,48,49])))},ln={...cn,title:W.records},un={path:`/sharing`,title:W.sharing,icon:tt,Content:I.lazy(()=>a(()=>import(`./Sharing-Q7iXShd2.js`),__vite__mapDeps([50,51,2,3,4,52,25,6,14,26,1,53,54,55,56,57,58,7,9,59,60,8,10,11,61,30,31,32,41,36,42,16,29,33,34,35,28,37,20,38,62])))},dn={path:et,title:W.collaboration,parent:un,Content:I.lazy(()=>a(()=>import(`./PortalBoard-rETsMXSr.js`),__vite__mapDeps([63,64,2,3,4,6,14,55,56,13,65])))},er={path:`/looked`,title:W.looked,icon:le,Content:I.lazy(()=>a(()=>import(`./WhoLooked-AGbG0i0J.js`),__vite__mapDeps([66,52,2,3,4,67,26,6,1,14,7,68,10,69])))},tr={path:`/settings`,title:W.settings,icon:p,Content:I.lazy(()=>a(()=>import(`./Settings-BjAYJKDk.js`),__vite__mapDeps([70,36,2,3,4,47,9,41,42,14,10,15,40,27,28,8,11,16])))},q=(e,t)=>({path:`/${e}`,title:W[e],parent:tr,Content:I.lazy(t)}),nr={network:q(`network`,()=>a(()=>import(`./Network-C9KN7QzB.js`),__vite__mapDeps([71,2,3,4,72,73,49,74,41,36,42,14,10,9,8,11,6,61,30,31,32]))),trusted:q(`trusted`,()=>a(()=>import(`./Trusted-cfbgekev.js`),__vite__mapDeps([75,2,3,4,72,73,49,74,41,36,42,14,10,9,8,11,6,61,30,31,32]))),agents:q(`agents`,()=>a(()=>import(`./Agents-eRHL3niS.js`),__vite__mapDeps([76,2,3,4,73,77,78,74,41,36,42,14,10,9,8,11,6,49,15,62,16]))),blocks:q(`blocks`,()=>a(()=>import(`./Blocks-Cpwwndp3.js`),__vite__mapDeps([79,36,2,3,4,80,60,14,7,8,9,10,11,15,41,42,59,61,30,6,31,32,16]))),passes:q(`passes`,()=>a(()=>import(`./Passes-BVWW0br6.js`),__vite__mapDeps([81,2,3,4,82,78,83,84,11,26,6,1,14,69,8,9,10,5,37,20,85,31,32,39]))),details:q(`details`,()=>a(()=>import(`./MyDetails-CwPPJMSQ.js`),__vite__mapDeps([86,3,44,87,2,4,6,41,36,42,14,10,46,47,45,9,40,27,28,8,11,15,16,24,25,26,1,29,30,31,32,33,34,35,37,20,38,39])))};function rr(e){if(!e)return[G,K];let{passes:t,details:n,...r}=nr;return[G,K,sn,e.own?cn:ln,un,dn,er,tr,...Object.values(r),...e.own?[t,n]:[]]}var ir=I.lazy(()=>a(()=>import(`./AccessRequestSheet-DDfLbJED.js`),__vite__mapDeps([88,3,2,4,34,6,35,36,28,37,20,38,8,9,10,11,85,31,32,14,39,16]))),ar=I.lazy(()=>a(()=>import(`./DeclineSheet-BUlCAbG_.js`),__vite__mapDeps([89,3,2,4,8,9,10,11,15]))),J=R.accessRequests;function or({request:e}){let[t,n]=I.useState(),r=()=>n(void 0),i=I.useId();return H.jsxs(`article`,{className:`card request stack`,"aria-labelledby":i,children:[H.jsx(`h3`,{id:i,children:J.question(e.opener?.name??d.common.someone)}),H.jsx(`p`,{children:e.summary}),H.jsxs(ot,{children:[H.jsx(F,{label:J.theirWords,children:e.reason}),H.jsx(F,{label:J.answerBy,children:e.until&&b(e.until)})]}),H.jsxs(`div`,{className:`actions`,children:[H.jsx(S,{onPress:()=>n(`decline`),children:R.requests.decline}),H.jsx(S,{look:`primary`,onPress:()=>n(`share`),children:J.choose})]}),H.jsxs(I.Suspense,{children:[t===`share`&&H.jsx(ir,{request:e,onClose:r}),t===`decline`&&H.jsx(ar,{request:e,onClose:r})]})]})}var sr=I.lazy(()=>a(()=>import(`./ApplyToAllSheet-BD440x_j.js`),__vite__mapDeps([90,3,2,4,40,27,28,9,8,10,11,15,41,36,42,14,16]))),Y=R.newRecords;function cr({defaultMode:e,undecidedModes:t}){return t.every(({mode:t})=>t===e)?Y.defaultApplies(e??`CONTROL`):Y.othersApply(E(t.map(({mode:e,count:t})=>Y.modeFor(e,t))))}function lr({records:{nodes:e,totalCount:t}}){let[n,r]=I.useState(!1),{patient:i}=B(),a=V(),o=I.useId(),s=t>e.length?[d.common.andMore(t-e.length)]:[];return H.jsxs(`section`,{className:`card stack`,"aria-labelledby":o,children:[H.jsxs(`div`,{children:[H.jsx(`h3`,{id:o,children:Y.title(t)}),H.jsx(`p`,{className:`muted small`,children:E([...e.map(e=>R.requests.quoted(w(e))),...s])})]}),H.jsxs(`p`,{children:[Y.question,` `,cr(i)]}),H.jsxs(`div`,{className:`actions`,children:[H.jsx(S,{onPress:()=>x(a.to(sn.path)),children:Y.oneByOne}),H.jsx(S,{look:`primary`,onPress:()=>r(!0),children:Y.applyToAll})]}),H.jsx(I.Suspense,{children:n&&H.jsx(sr,{total:t,onClose:()=>r(!1)})})]})}function ur(e,t,n=d.common.records){let r=new Set(t),i=e.records.filter(({record:e,state:t})=>e&&r.has(e.id)&&(t===`ACTIVE`||t===`SCHEDULED`)).map(({until:e})=>e).sort((e,t)=>Date.parse(t)-Date.parse(e)),[a]=i;return a?R.requests.runsOn(n(i.length),b(a),a===i.at(-1)):``}var X=R.requests;async function dr(e){let{answerConsentRequest:t}=await ne(rn,e),n=new Set([...e.records,...e.decline??[]]),r=t.records.flatMap(({record:e,state:t})=>e&&n.has(e.id)?[t]:[]),i=e=>r.filter(t=>t===e).length,a=i(`DECLINED`),o=e.approve?e.decline??[]:e.records,s=t.extends?ur(t.share,o,X.declinedRecords):``;if(a===r.length)return s?`${X.extensionDeclined} ${s}`:X.declined;let c=t.reach?.summary??(i(`SUSPENDED`)>0?X.onHold(i(`SUSPENDED`)):X.inSteps);return`${X.approved(a)} ${c} ${s}`.trim()}var Z=R.requests;function Q({grant:{collaboration:e},records:t}){return t.find(({id:t})=>t===e?.record?.id)}function ei(e,t){let{grant:n}=e;if(n.extends)return Z.extensionQuestion(N(n),t);if(!n.collaboration)return Z.question(N(n),t);let{name:r}=n.collaboration;return M(n)?Q(e)?Z.teamQuestion(r):Z.teamRecordsQuestion(r,t):Q(e)?Z.newcomerQuestion(A(n),r):Z.question(A(n),t)}function ti({grant:e}){return H.jsx(F,{label:M(e)?Z.team:Z.whoSees,children:H.jsx(`ul`,{children:ce(e).map(({person:e,position:t})=>H.jsxs(`li`,{children:[e.name,t&&H.jsx(`span`,{className:`note`,children:_(t)})]},e.id))})})}function ni({request:e}){let{grant:t,records:n}=e,r=t.records.flatMap(({record:e,state:t})=>e&&(t===`ACTIVE`||t===`SCHEDULED`)&&!n.some(({id:t})=>t===e.id)?[w(e)]:[]);return H.jsx(F,{label:Z.also,note:r.length>0?Z.alsoShared(y(r)):void 0,children:Q(e)&&Z.alsoAdded})}var ri=I.lazy(()=>a(()=>import(`./SomeRecordsSheet-kNUdSKdY.js`),__vite__mapDeps([91,3,8,2,4,9,10,11,85,31,32,14,20,39]))),ii=I.lazy(()=>a(()=>import(`./Plan-BObk5Lnq.js`),__vite__mapDeps([92,2,3,4,55,93,57]))),$=R.requests;function ai({request:e,witnessed:t}){let{id:n,grant:r,records:i,approvable:a,refusal:o}=e,[c,l]=I.useState(!1),{run:u,busy:f,error:p}=s(),{person:m}=C(),h=v(),_=I.useId(),[y]=i.length===1?i:[],ne=y?$.quoted(w(y)):d.common.records(i.length),x=new Set(i.flatMap(({holder:e})=>e?[e.name]:[])),T=Math.max(h,Date.parse(r.from)),D=ie(Date.parse(r.until)-T),O=b(r.until),k=r.records.find(e=>e.witnessedUntil)?.witnessedUntil,j=ur(r.share,i.map(e=>e.id));async function M(e){let t=e?a:i.map(e=>e.id);try{ae(await dr({id:n,approve:e,records:t}))}catch(e){if(e instanceof te&&!re(e))ae(e.message);else throw e}}return H.jsxs(`article`,{className:`card request stack`,"aria-labelledby":_,children:[H.jsx(`h3`,{id:_,children:ei(e,ne)}),k&&H.jsxs(P,{tone:`wait`,icon:g,title:$.witnessed,children:[t&&H.jsx(`p`,{children:t.summary}),t?.reason&&H.jsx(`p`,{children:$.quoted(t.reason)}),H.jsx(`p`,{children:$.witnessedUntil(b(k))})]}),r.extends&&!k&&j&&H.jsx(P,{tone:`info`,icon:lt,title:$.extension,children:H.jsxs(`p`,{children:[$.onlyAddedTime,` `,j]})}),H.jsxs(ot,{children:[H.jsx(F,{label:d.grants.patient,children:r.patient?.id!==m?.id&&r.patient?.name}),H.jsx(at,{label:$.whoAsks,grant:r}),r.collaboration?H.jsx(ti,{grant:r}):H.jsxs(F,{label:$.whoSees,note:A(r),children:[N(r),` `,H.jsx(oe,{node:r.grantee})]}),H.jsx(it,{records:i}),r.collaboration&&H.jsx(ni,{request:e}),H.jsx(F,{label:$.heldBy,children:E([...x])}),H.jsx(st,{grant:r}),H.jsx(F,{label:d.grants.howLong,note:T>h?d.time.between(b(T),O):d.time.until(O),children:r.collaboration?d.team.atMost(D):D})]}),r.collaboration&&H.jsxs(`details`,{children:[H.jsx(`summary`,{className:`board-link`,children:$.steps}),H.jsx(I.Suspense,{children:H.jsx(ii,{id:r.collaboration.id})})]}),o&&H.jsx(`p`,{className:`muted`,children:$.notApprovable(i.length-a.length,o)}),H.jsx(ee,{error:p}),H.jsxs(`div`,{className:`actions`,children:[H.jsx(S,{busy:f,onPress:()=>u(()=>M(!1)),children:$.decline}),a.length>0&&H.jsx(S,{look:`primary`,icon:ct,busy:f,onPress:()=>u(()=>M(!0)),children:o?$.approveSome(a.length):$.approve})]}),a.length>1&&H.jsx(S,{look:`quiet`,small:!0,onPress:()=>l(!0),children:$.onlySome}),H.jsx(I.Suspense,{children:c&&H.jsx(ri,{request:e,onClose:()=>l(!1)})})]})}var oi=2;function si({patient:e,canBreakGlass:t,mergedAway:n,...r}){let{nobody:i,nobodyHint:a}=R.actingFor;return H.jsxs(H.Fragment,{children:[n&&H.jsx(P,{tone:`info`,icon:ue,title:R.mergedAway,children:H.jsx(`p`,{children:n})}),t&&H.jsx(ci,{}),e&&H.jsx(li,{...r}),!e&&!t&&!n&&H.jsx(h,{icon:c,title:i,hint:a}),H.jsx(rt,{except:n})]})}function ci(){let e=V();return H.jsxs(`section`,{className:`card stack`,children:[H.jsx(`h2`,{children:R.emergency.title}),H.jsx(`p`,{className:`muted`,children:R.emergency.hint}),H.jsx(S,{icon:de,onPress:()=>x(e.to(K.path)),children:K.title})]})}function li({requests:e,onShowMore:t}){let{patient:n}=B(),r=R.requests,i=D(nn,{patient:n.id,first:oi});return H.jsx(se,{title:r.title,children:H.jsx(u,{live:e,children:({consentRequests:e,accessRequests:n,witnessed:a})=>H.jsxs(H.Fragment,{children:[e.nodes.map(e=>H.jsx(ai,{request:e,witnessed:a.nodes.find(({state:t,grant:n})=>t===`ACCEPTED`&&n?.id===e.grant.id)},e.id)),H.jsx(k,{page:e,onPress:t}),n.nodes.map(e=>H.jsx(or,{request:e},e.id)),H.jsx(k,{page:n,onPress:t}),H.jsx(u,{live:i,children:({undecidedRecords:t})=>t.totalCount>0?H.jsx(lr,{records:t}):e.totalCount+n.totalCount===0&&H.jsx(`div`,{className:`card`,children:H.jsx(h,{icon:j,title:r.none,hint:r.noneHint})})})]})})})}function ui({pages:e,current:t,waiting:n}){let r=V();return H.jsx(`nav`,{"aria-label":R.navigation,children:e.map(e=>e.icon&&H.jsxs(`a`,{href:r.to(e.path),"aria-current":e===t?`page`:void 0,children:[H.jsx(e.icon,{"aria-hidden":!0}),e.title,e===G&&n>0&&H.jsx(`span`,{className:`count`,role:`img`,"aria-label":R.waiting(n),children:d.common.number(n)})]},e.path))})}var di=r({default:()=>ta}),ea=I.lazy(()=>a(()=>import(`./RecordSheet-MgMVvas6.js`),__vite__mapDeps([94,36,2,3,4,95,96,9,20,59,60,7,8,10,11,61,30,6,31,32,14,41,42,16,15,40,27,28,17,18,19,21,22,48,49])));function ta(){let e=D(en,{}),[t,n]=I.useState(e.data);return e.data&&e.data!==t&&n(e.data),t?H.jsx(na,{...t}):H.jsx(`main`,{className:`centred`,children:H.jsx(u,{live:e,children:()=>null})})}function na({me:t,vocabulary:{segments:n}}){let{person:r,unreadNotices:i}=C(),{canBreakGlass:a,mergedAway:o}=t,s=t.represents.filter(({id:e})=>!o||e!==r?.id),{path:c,params:u}=l(),ee=V(),{first:d,grow:te}=O(10),f=D(tn,{first:d}),p=f.data?f.data.consentRequests.totalCount+f.data.accessRequests.totalCount:0,m=e=>s.find(t=>t.id===e),h=m(u.get(`for`))??m(r?.id)??s.at(0),g=h&&{patient:h,own:h.id===r?.id,segments:n},_=rr(g),v=_.find(e=>e.path===c)??G,y=g&&u.get(`record`);return H.jsx(z,{value:g,children:H.jsxs(`div`,{className:`portal`,children:[g&&H.jsx(ui,{pages:_,current:v.parent??v,waiting:p+i}),H.jsxs(`main`,{tabIndex:0,children:[g&&H.jsx(on,{represents:s}),H.jsxs(`div`,{className:`portal-page stack`,children:[v.parent&&H.jsxs(`a`,{className:`portal-back`,href:ee.to(v.parent.path),"aria-label":R.backTo(v.parent.title),children:[H.jsx(e,{"aria-hidden":!0}),v.parent.title]}),H.jsx(`h1`,{children:v.title}),H.jsx(I.Suspense,{fallback:H.jsx(T,{}),children:v.Content?H.jsx(v.Content,{}):H.jsx(si,{patient:h,canBreakGlass:a,mergedAway:o,requests:f,onShowMore:te})})]},h?.id)]},v.path),H.jsx(I.Suspense,{children:y&&H.jsx(ea,{id:y},y)})]})})}export{nr as a,V as c,dt as d,ta as default,rr as i,R as l,Q as n,z as o,dr as r,B as s,di as t,nn as u};