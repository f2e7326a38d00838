import{$ as e,J as t,n,q as r}from"./preload-helper-DpZTHYCs.js";import{a as i,i as a,n as o,o as s,r as c,t as l}from"./ShareSheet-1s2Eunsr.js";import{A as u,B as d,F as f,G as p,I as m,J as h,K as g,L as _,M as v,N as y,O as b,P as ee,Q as x,R as te,U as ne,X as S,Y as re,_t as C,c as w,et as ie,f as T,gn as ae,gt as oe,h as E,hn as se,i as ce,j as le,l as D,m as O,mn as ue,n as k,o as de,q as fe,rt as pe,s as me,tt as he,u as A,ut as ge,vt as j,y as M,yn as _e,yt as et,z as N}from"./index-Ce_23NVi.js";import{n as tt,r as nt,t as rt}from"./duration-x45EIYoj.js";import{a as it,i as at,n as ot,t as st}from"./SharePreview-DBC9IM-h.js";import{a as ct,c as lt,d as P,f as ut,i as dt,l as ft,n as pt,p as mt,r as ht,u as F}from"./wording-DZGgLwcu.js";import{a as gt,c as _t,i as en,l as tn,n as nn,o as rn,r as an,s as I,t as on}from"./RecordText-CugzniGj.js";import{a as sn,i as cn,o as ln}from"./routes-XoAiSovM.js";import{n as un,t as L}from"./types-BGDeYiLN.js";import{t as dn}from"./ban-QKxe05e0.js";import{a as fn,c as pn,d as mn,i as hn,l as gn,m as _n,n as er,o as tr,p as R,t as nr,u as rr}from"./followPointer-BglX7L1U.js";import{i as ir,n as ar,r as or,t as sr}from"./subject-CA4_uzom.js";import{a as z,c as cr,i as lr,l as ur,m as dr,r as B,s as fr}from"./StaffArea-DMnYEVXc.js";import{n as pr,t as mr}from"./Search-Chm0UDKa.js";import{n as hr,r as gr,t as _r}from"./GrantCard-CixnT7Ix.js";import{i as ei,n as ti,r as ni,t as ri}from"./GrantList-q_eDF3yX.js";/* empty css               */import{n as ii,t as ai}from"./ShowMore-08JibnmC.js";import{t as oi}from"./collab-BprM_el4.js";import{n as si,r as ci}from"./states-DZsznqsP.js";import{a as V,o as li}from"./BoardLink-f8VeREIX.js";import{n as ui,r as di,t as fi}from"./Notices-BlxXAR0p.js";import{r as pi}from"./Reader-dswwSPg6.js";import{n as mi,t as hi}from"./NodeChoice-CMeRGA6L.js";import{t as gi}from"./calendar-clock-DaLVEZ-F.js";import{t as _i}from"./chevron-right-C3oTE0xb.js";import{t as ea}from"./modeIcons-B46WmeV6.js";import{t as ta}from"./chevron-left-Wj5cu3rw.js";import{t as na}from"./plus-0p72ORDJ.js";var ra={name:`cloud-off`,size:24,node:[[`path`,{d:`M10.94 5.274A7 7 0 0 1 15.71 10h1.79a4.5 4.5 0 0 1 4.222 6.057`,key:`1uxyv8`}],[`path`,{d:`M18.796 18.81A4.5 4.5 0 0 1 17.5 19H9A7 7 0 0 1 5.79 5.78`,key:`99tcn7`}],[`path`,{d:`m2 2 20 20`,key:`1ooewy`}]]};ra.node;var ia=C(ra),aa={name:`database-zap`,size:24,node:[[`ellipse`,{cx:`12`,cy:`5`,rx:`9`,ry:`3`,key:`msslwz`}],[`path`,{d:`M3 5v14a9 3 0 0 0 12 2.84`,key:`1pfggm`}],[`path`,{d:`M21 5v3`,key:`17b0gm`}],[`path`,{d:`m21 12-3 5h4l-3 5`,key:`743b3b`}],[`path`,{d:`M3 12a9 3 0 0 0 11.59 2.87`,key:`pho48d`}]]};aa.node;var oa=C(aa),sa={name:`grip-vertical`,size:24,node:[[`circle`,{cx:`9`,cy:`12`,r:`1`,key:`1vctgf`}],[`circle`,{cx:`9`,cy:`5`,r:`1`,key:`hp0tcf`}],[`circle`,{cx:`9`,cy:`19`,r:`1`,key:`fkjjf6`}],[`circle`,{cx:`15`,cy:`12`,r:`1`,key:`1tmaij`}],[`circle`,{cx:`15`,cy:`5`,r:`1`,key:`19l28e`}],[`circle`,{cx:`15`,cy:`19`,r:`1`,key:`f4zoj3`}]]};sa.node;var ca=C(sa),la={name:`lightbulb`,size:24,node:[[`path`,{d:`M15 14c.2-1 .7-1.7 1.5-2.5 1-.9 1.5-2.2 1.5-3.5A6 6 0 0 0 6 8c0 1 .2 2.2 1.5 3.5.7.7 1.3 1.5 1.5 2.5`,key:`1gvzjb`}],[`path`,{d:`M9 18h6`,key:`x1upvd`}],[`path`,{d:`M10 22h4`,key:`ceow96`}]]};la.node;var ua=C(la),da={name:`link`,size:24,node:[[`path`,{d:`m11 6 1.5-1.5a5 5 0 0 1 8.415 3.51A5 5 0 0 1 19.5 11.5L18 13`,key:`ql50fw`}],[`path`,{d:`m13 18-1.5 1.5a5 5 0 0 1-8.415-3.51A5 5 0 0 1 4.5 12.5L6 11`,key:`sxqmtf`}],[`path`,{d:`m9 15 6-6`,key:`1ygkhp`}]]};da.node;var fa=C(da),pa={name:`list-filter`,size:24,node:[[`path`,{d:`M2 5h20`,key:`1fs1ex`}],[`path`,{d:`M6 12h12`,key:`8npq4p`}],[`path`,{d:`M9 19h6`,key:`456am0`}]]};pa.node;var ma=C(pa),ha={name:`list`,size:24,node:[[`path`,{d:`M3 5h.01`,key:`18ugdj`}],[`path`,{d:`M3 12h.01`,key:`nlz23k`}],[`path`,{d:`M3 19h.01`,key:`noohij`}],[`path`,{d:`M8 5h13`,key:`1pao27`}],[`path`,{d:`M8 12h13`,key:`1za7za`}],[`path`,{d:`M8 19h13`,key:`m83p4d`}]]};ha.node;var ga=C(ha),_a={name:`lock-keyhole`,size:24,node:[[`circle`,{cx:`12`,cy:`16`,r:`1`,key:`1au0dj`}],[`rect`,{x:`3`,y:`10`,width:`18`,height:`12`,rx:`2`,key:`6s8ecr`}],[`path`,{d:`M7 10V7a5 5 0 0 1 10 0v3`,key:`1pqi11`}]]};_a.node;var eo=C(_a),to={name:`network`,size:24,node:[[`rect`,{x:`16`,y:`16`,width:`6`,height:`6`,rx:`1`,key:`4q2zg0`}],[`rect`,{x:`2`,y:`16`,width:`6`,height:`6`,rx:`1`,key:`8cvhb9`}],[`rect`,{x:`9`,y:`2`,width:`6`,height:`6`,rx:`1`,key:`1egb70`}],[`path`,{d:`M5 16v-3a1 1 0 0 1 1-1h12a1 1 0 0 1 1 1v3`,key:`1jsf9p`}],[`path`,{d:`M12 12V8`,key:`2874zd`}]]};to.node;var no=C(to),ro={name:`user-plus`,size:24,node:[[`path`,{d:`M16 21v-2a4 4 0 0 0-4-4H6a4 4 0 0 0-4 4v2`,key:`1yyitq`}],[`circle`,{cx:`9`,cy:`7`,r:`4`,key:`nufk8`}],[`line`,{x1:`19`,x2:`19`,y1:`8`,y2:`14`,key:`1bvyxn`}],[`line`,{x1:`22`,x2:`16`,y1:`11`,y2:`11`,key:`1shjgl`}]]};ro.node;var io=C(ro),ao={name:`users`,size:24,node:[[`path`,{d:`M16 21v-2a4 4 0 0 0-4-4H6a4 4 0 0 0-4 4v2`,key:`1yyitq`}],[`path`,{d:`M16 3.128a4 4 0 0 1 0 7.744`,key:`16gr8j`}],[`path`,{d:`M22 21v-2a4 4 0 0 0-3-3.87`,key:`kshegd`}],[`circle`,{cx:`9`,cy:`7`,r:`4`,key:`nufk8`}]]};ao.node;var oo=C(ao),so=`
    query StaffInbox($first: Int!) {
  cases(forMe: true, first: $first) {
    totalCount
    nodes {
      ...InboxCase
    }
  }
}
    fragment InboxCase on Case {
  id
  kind
  summary
  reason
  purpose
  until
  person {
    id
    name
  }
  opener {
    ...Named
  }
  openerPosition {
    ...Position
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
}`,co=`
    query StaffInboxCount {
  cases(forMe: true, first: 1) {
    totalCount
  }
  mySteps(first: 1) {
    totalCount
  }
}
    `,lo=`
    query PreviewGrantExtension($id: ID!, $until: Time!) {
  previewExtension(id: $id, until: $until) {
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
}`,uo=`
    mutation SettleInboxCase($id: ID!, $accept: Boolean!, $note: String) {
  settleCase(id: $id, accept: $accept, note: $note) {
    id
  }
}
    `,fo=`
    mutation GrantColleaguesRequest($id: ID!, $segments: [String!], $until: Time!, $form: Form) {
  grantAccessRequest(id: $id, segments: $segments, until: $until, form: $form) {
    state
  }
}
    `,po=`
    mutation AskForAccess($patient: String!, $reason: String!, $purpose: String!, $partner: ID) {
  requestAccess(
    patient: $patient
    reason: $reason
    purpose: $purpose
    partner: $partner
  )
}
    `,mo=`
    mutation ProlongGrant($id: ID!, $until: Time!) {
  extendGrant(id: $id, until: $until) {
    state
  }
}
    `,ho=`
    mutation OpenStaffEmergency($patient: ID!, $reason: String!) {
  emergency: breakGlass(patient: $patient, reason: $reason) {
    patient {
      id
    }
  }
}
    `,go=`
    mutation OpenUnidentifiedEmergency($reason: String!) {
  emergency: breakGlassUnidentified(reason: $reason) {
    patient {
      id
    }
  }
}
    `,_o=`
    query MyDuties($first: Int!) {
  mySteps(first: $first) {
    totalCount
    nodes {
      key
      name
      state
      deadline
      me {
        joined
        signedOff
      }
      collaboration {
        id
        name
        patient {
          name
        }
      }
    }
  }
}
    `,es=`
    query Partners {
  partners {
    id
    name
    problem
    synced
  }
}
    `,ts=`
    query PartnerRecords($partner: ID!, $first: Int!, $after: String) {
  partnerRecords(partner: $partner, first: $first, after: $after) {
    totalCount
    pageInfo {
      hasNextPage
      endCursor
    }
    nodes {
      ...PartnerRecord
    }
  }
}
    fragment PartnerRecord on PartnerRecord {
  id
  name
  description
  segment
  patientName
  date
  form
  explanation
  validUntil
  studyUid
}`,ns=`
    query PartnerRecordText($partner: ID!, $record: ID!) {
  partnerRecordText(partner: $partner, record: $record) {
    text
    author: authorName
  }
}
    `,rs=`
    query RecordReadable($id: ID!) {
  node(id: $id) {
    __typename
    ...Readable
  }
}
    fragment Readable on Record {
  hasContent
  contentVersion
}`,is=`
    query Grant($id: ID!) {
  grant(id: $id) {
    ...GrantSummary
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
}`,as=`
    query LinksOnMap($node: ID!, $relation: String, $first: Int!) {
  links(node: $node, relation: $relation, first: $first) {
    totalCount
    nodes {
      ...DrawnLink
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
fragment DrawnLink on Link {
  id
  relation
  source
  target
  label
  from
  until
  awaitsConfirmation
  sourceNode {
    ...Named
  }
  targetNode {
    ...Named
  }
  shift {
    summary
  }
  agency {
    indirect
    confirmed
  }
}`,os=`
    query AllPosts($node: ID!) {
  links(node: $node, relation: "memberOf", current: false, first: 1000) {
    nodes {
      ...DrawnLink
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
fragment DrawnLink on Link {
  id
  relation
  source
  target
  label
  from
  until
  awaitsConfirmation
  sourceNode {
    ...Named
  }
  targetNode {
    ...Named
  }
  shift {
    summary
  }
  agency {
    indirect
    confirmed
  }
}`,ss=`
    query PreviewMapChange($plan: ChangePlan!) {
  previewChange(input: $plan) {
    refusal
    policies {
      sentence
    }
    people(first: 4) {
      totalCount
      nodes {
        summary
      }
    }
    grants(first: 4) {
      totalCount
      nodes {
        summary
      }
    }
  }
}
    `,cs=`
    mutation SaveMapChange($input: GraphChangeInput!) {
  changeGraph(input: $input) {
    nodes {
      ...NodeSummary
    }
    records {
      id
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
}`,ls=`
    mutation EndMapLink($id: ID!) {
  endLink(id: $id) {
    id
  }
}
    `,us=`
    query NodesOfKind($kind: Kind!, $first: Int!, $after: String) {
  nodes(kind: $kind, first: $first, after: $after) {
    totalCount
    pageInfo {
      hasNextPage
      endCursor
    }
    nodes {
      ...NodeSummary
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
}`,ds=`
    query WhyAccess($record: ID!, $person: ID) {
  check(input: {record: $record, person: $person}) {
    ...Reason
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
  partner
}
fragment Reason on Decision {
  allowed
  explanation
  validUntil
  path {
    id
    source
    target
    label
    sourceNode {
      ...Named
    }
    targetNode {
      ...Named
      ... on Record {
        segment
      }
    }
  }
}`,fs=`
    query Surroundings($focus: ID!) {
  neighbourhood(focus: $focus) {
    groups {
      key
      label
      kind
      members(first: 1) {
        totalCount
        nodes {
          node {
            id
            name
          }
          link {
            relation
          }
        }
      }
    }
  }
}
    `,ps=`
    query PersonsReach($person: ID!, $patient: ID, $first: Int!) {
  accessibleRecords(person: $person, patient: $patient, first: $first) {
    totalCount
    nodes {
      __typename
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
}`,ms=`
    query PersonsReachInChart($person: ID!, $patient: ID!) {
  accessibleRecords(person: $person, patient: $patient, first: 200) {
    totalCount
    nodes {
      id
      segment
    }
  }
}
    `,hs=`
    query WhoCanAccess($record: ID!, $first: Int!) {
  whoCanAccess(record: $record, first: $first) {
    totalCount
    nodes {
      person {
        ...Named
      }
      decision {
        explanation
        validUntil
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
}`,gs=`
    mutation Invite($person: ID!) {
  invite(person: $person) {
    path
    until
  }
}
    `,H=e(t(),1),U=n();function _s({asked:e,onClose:t}){let{vocabulary:n}=k(),[r,i]=H.useState({days:`1`}),[a,o]=H.useState(),[l,u]=H.useState(`FULL`);async function d(){if(a?.length===0)throw new se(`INVALID`,I.inbox.needsSegment);return{segments:a,form:l,until:tt(r,await ce())}}let f=me(JSON.stringify([r,a,l]),async()=>{let t={...await d(),purpose:e.purpose??void 0,patient:e.person?.id,grantee:e.opener?.id??``,role:e.openerPosition?.role.name,institution:e.openerPosition?.institution.id};return{...(await A(s,{input:t})).previewGrant,until:t.until}});return U.jsx(T,{title:I.inbox.kinds.ACCESS_REQUEST.accept,onClose:t,children:U.jsxs(O,{confirm:at(f)?I.share.confirmAsking:I.share.confirm,ready:it(f),onSubmit:async function(){let n=(await D(fo,{id:e.id,...await d()})).grantAccessRequest.state===`AWAITING_PATIENT`;E(n?I.share.asked:I.share.shared(e.opener?.name??I.common.someone)),t()},children:[U.jsx(`p`,{className:`muted`,children:e.summary}),U.jsx(nt,{value:r,onChange:i}),U.jsx(_,{label:I.inbox.someSegments,checked:!!a,onChange:e=>o(e?[]:void 0)}),a&&U.jsx(v,{label:I.inbox.segments,options:lt(n.segments),values:a,onChange:o}),U.jsx(c,{value:l,onChange:u}),U.jsx(ot,{preview:f})]})})}var ec=[`as`,`hide`,`highlight`,`ahead`];function W(){let{params:e}=le(),t=t=>e.get(t)??void 0;return{focus:t(`focus`),selected:t(`selected`),grant:t(`grant`),why:t(`why`),panel:t(`panel`)}}var tc=()=>Object.fromEntries(new URLSearchParams(window.location.hash.split(`?`)[1]));function nc(e){let t=tc(),n=Object.fromEntries(ec.map(e=>[e,t[e]]));return u(`/`,{...n,...e})}var G=e=>b(nc(e));function rc(e){window.location.replace(u(`/`,{...tc(),...e}))}function ic(e){return L(e)?{focus:e.access.form===`DEIDENTIFIED`?void 0:e.patient.id,selected:e.id}:{focus:e.id}}function ac({onClose:e}){let[t,n]=H.useState(`known`),[r,i]=H.useState(``),[a,o]=H.useState(``),[s,c]=H.useState(!1),l=s&&a.trim()!==``&&(t===`unknown`||r.trim()!==``);return U.jsx(T,{title:I.emergency.title,onClose:e,children:U.jsxs(O,{confirm:I.emergency.confirm,danger:!0,ready:l,onSubmit:async function(){let{emergency:n}=await(t===`known`?function(e,t){return D(ho,{patient:e,reason:t}).catch(e=>{throw ae(e).code===`NOT_FOUND`?new se(`NOT_FOUND`,I.emergency.notFound):e})}(r.trim(),a):D(go,{reason:a}));G({focus:n.patient?.id,hide:void 0,highlight:void 0,ahead:void 0}),e()},children:[U.jsx(`p`,{className:`muted`,children:I.emergency.intro}),U.jsx(ee,{look:`segments`,label:I.emergency.who,options:[`known`,`unknown`].map(e=>({value:e,label:I.emergency[e]})),value:t,onChange:n}),U.jsx(`div`,{hidden:t===`unknown`,children:U.jsx(rn,{value:r,onChange:i})}),t===`unknown`&&U.jsx(`p`,{className:`muted small`,children:I.emergency.unknownHint}),U.jsx(m,{label:I.emergency.reason,maxLength:gt,value:a,onChange:o}),U.jsx(_,{label:I.emergency.acknowledge,checked:s,onChange:c})]})})}function oc(){let e=w(`
    query RunningEmergencies {
  me {
    emergencies {
      id
      until
      patient {
        id
        name
      }
    }
  }
}
    `,{}).data?.me.emergencies??[],t=de();return U.jsx(`div`,{className:`emergencies`,role:`status`,children:e.map(({id:e,until:n,patient:r})=>U.jsxs(`div`,{className:`strip`,"data-tone":`bad`,children:[U.jsx(ln,{"aria-hidden":!0}),U.jsxs(`p`,{children:[U.jsx(`strong`,{children:I.emergency.banner}),r&&U.jsxs(U.Fragment,{children:[` · `,U.jsx(`a`,{href:nc({focus:r.id}),children:r.name})]}),` · ${ie(n,t)} · ${I.emergency.incomplete}`]})]},e))})}function sc({grant:e,onClose:t}){let[n,r]=H.useState({days:`1`}),i=()=>({id:e.id,until:tt(n,Date.parse(e.until),I.extend.needsEnd)}),a=me(JSON.stringify(n),async()=>{let{previewExtension:e}=await A(lo,i());return{...e,until:i().until}});return U.jsx(T,{title:I.extend.title(dt(e)),onClose:t,children:U.jsxs(O,{confirm:at(a)?I.share.confirmAsking:I.extend.open,ready:it(a),onSubmit:async function(){let{state:e}=(await D(mo,i())).extendGrant;E(e===`AWAITING_PATIENT`?I.share.asked:I.extend.done),t()},children:[U.jsx(`p`,{className:`muted`,children:I.extend.endsNow(S(e.until))}),U.jsx(nt,{label:I.extend.length,value:n,onChange:r}),U.jsx(ot,{preview:a})]})})}function cc(e,t){let n=me(JSON.stringify(e),async()=>(await A(ss,{plan:await t()})).previewChange);return{live:n,passes:!n.pending&&n.data?.refusal===null}}function lc({live:e,ends:t}){return U.jsx(st,{live:e,children:e=>e.refusal?U.jsx(uc,{...e,ends:t}):U.jsx(dc,{...e})})}function uc({refusal:e,policies:t,ends:n=[]}){let r=t.length>0?t.map(({sentence:e})=>e):[function(e,t){return e.replace(/^\w+\[\d+\]\S*: /,``).replace(/"([^"]+)"/g,(e,n)=>t.find(e=>e.id===n)?.name??e)}(e??``,n)];return U.jsxs(`div`,{className:`callout`,"data-tone":`bad`,children:[U.jsx(dn,{"aria-hidden":!0}),U.jsxs(`div`,{children:[U.jsx(`strong`,{children:I.share.refused}),r.map(e=>U.jsx(`p`,{children:p(e)},e))]})]})}function dc({people:e,grants:t}){let n=e.totalCount+t.totalCount===0;return U.jsxs(`div`,{className:`callout`,"data-tone":n?`good`:`info`,children:[n?U.jsx(mt,{"aria-hidden":!0}):U.jsx(oo,{"aria-hidden":!0}),U.jsxs(`div`,{className:`stack tight`,children:[n&&U.jsx(`strong`,{children:I.structure.noEffect}),U.jsx(fc,{title:I.structure.effects(e.totalCount),page:e}),U.jsx(fc,{title:I.structure.grantsStop(t.totalCount),page:t})]})]})}function fc({title:e,page:t}){let n=t.totalCount-t.nodes.length;return t.totalCount===0?null:U.jsxs(U.Fragment,{children:[U.jsx(`strong`,{children:e}),[...new Set(t.nodes.map(({summary:e})=>e))].map(e=>U.jsx(`p`,{children:e},e)),n>0&&U.jsx(`p`,{className:`muted`,children:I.structure.others(n)})]})}var pc=2e4;function mc({patient:e,onClose:t}){let n=k().position?.institution.id??``,[r,i]=H.useState(``),[a,o]=H.useState(``),[s,c]=H.useState(!1),l={patient:e.id,holder:n,segment:`notes`},u=cc(l,()=>({graph:{records:[{...l,name:I.note.add}]}})).live.data;return U.jsx(T,{title:I.note.addFor(e.name),onClose:t,children:U.jsxs(O,{confirm:I.note.save,ready:!u?.refusal&&!!r.trim()&&!!a.trim(),onSubmit:async function(){let n=new Date(await ce()).toISOString(),i={...l,name:r.trim(),text:a,private:s,date:n},{records:o}=(await D(cs,{input:{records:[i]}})).changeGraph;E(I.note.saved),G({focus:e.id,selected:o[0]?.id}),t()},children:[U.jsx(`div`,{className:`stack`,role:`status`,children:u?.refusal&&U.jsx(uc,{...u})}),U.jsx(y,{label:I.note.name,autoFocus:!0,autoComplete:`off`,value:r,onChange:i}),U.jsx(m,{label:I.note.text,rows:6,maxLength:pc,value:a,onChange:o}),U.jsx(_,{label:I.note.private,hint:I.note.privateHint,checked:s,onChange:c})]})})}function hc({onClose:e}){let{purposes:t}=k().vocabulary,[n,r]=H.useState(``),[i,a]=H.useState(``),[o,s]=H.useState(`TREAT`),[c,l]=H.useState(``),u=w(`
    query Partners {
  partners {
    id
    name
    problem
    synced
  }
}
    `,{}).data?.partners??[];return U.jsx(T,{title:I.request.open,onClose:e,children:U.jsxs(O,{confirm:I.request.send,ready:!!n.trim()&&!!i.trim(),onSubmit:async function(){await D(po,{patient:n.trim(),reason:i,purpose:o,partner:c||void 0}),E(I.request.sent),e()},children:[U.jsx(`p`,{className:`muted`,children:I.request.intro}),U.jsx(rn,{value:n,onChange:r}),u.length>0&&U.jsx(f,{label:I.request.where,options:[{value:``,label:I.request.here},...u.map(({id:e,name:t})=>({value:e,label:t}))],value:c,onChange:l}),U.jsx(m,{label:I.request.reason,maxLength:gt,value:i,onChange:a}),U.jsx(f,{label:I.share.purpose,options:lt(t),value:o,onChange:s})]})})}var gc=e(r(),1),_c=[{relation:`memberOf`,from:[`STAFF`],to:[`WARD`,`TEAM`,`INSTITUTION`]},{relation:`partOf`,from:[`WARD`,`TEAM`],to:[`WARD`,`INSTITUTION`]},{relation:`innerTeamOf`,from:[`TEAM`],to:[`TEAM`]},{relation:`admittedTo`,from:[`PATIENT`],to:[`WARD`]},{relation:`treats`,from:[`STAFF`,`TEAM`],to:[`PATIENT`]},{relation:`actsFor`,from:[`RELATIVE`],to:[`PATIENT`]}],el=(e,t)=>_c.find(({from:n,to:r})=>n.includes(e)&&r.includes(t))?.relation,tl=e=>_c.flatMap(({from:t,to:n})=>t.includes(e)?n:[]);function nl(e,t){let n=el(e.kind,t.kind);return n?I.structure.offers[n](e.name,t.name):``}var rl=H.createContext(()=>{}),K=()=>H.use(rl);function il({node:e},t,n){if(e&&e.id!==t.node?.id){if(n.canShare&&t.subject&&sr.includes(e.kind)&&e.id!==n.person?.id)return{type:`share`,grantee:e,subject:t.subject};if(B(n)&&t.node&&!e.partner&&!t.node.partner&&el(e.kind,t.node.kind))return{type:`link`,source:e,target:t.node}}}function al(e,t){return t.canShare&&sr.includes(e)||B(t)&&tl(e).length>0}function ol({kind:e,node:t,subject:n},r){return!!n||!!t&&(al(e,r)||B(r)&&e===`INSTITUTION`)}var sl=new WeakMap,cl=H.createContext({});function ll(e){let{held:t,start:n}=H.use(cl),r=k(),i=t&&function(e,t,n){return il(t.end,e,n)??(t.anchor&&il(e,t.end,n))}(e,t,r),a=!!e.node&&al(e.kind,r);return{"data-draggable":a||void 0,"data-drop":i&&!0,onPointerDown:t=>a&&n?.(t,{end:e}),ref(e){e&&i&&sl.set(e,i)}}}function ul({end:e}){let{start:t}=H.use(cl);return ol(e,k())?U.jsx(`span`,{className:`edge-handle nopan`,"aria-hidden":!0,title:I.workspace.drawEdge,onPointerDown:function(n){n.stopPropagation(),t?.(n,{end:e,anchor:{x:n.clientX,y:n.clientY}})}}):null}function dl({children:e}){let t=K(),[n,r]=H.useState(),[i,a]=H.useState(),o=H.useRef(void 0);H.useEffect(()=>()=>o.current?.(),[]);let s=H.useMemo(()=>({held:n,start:function(e,n){if(e.button!==0||!e.isPrimary)return;let i,s,c=()=>(i?.removeAttribute(`data-over`),(i=s&&document.elementFromPoint(s.x,s.y)?.closest(`[data-drop]`))?sl.get(i):void 0);o.current=nr(e.nativeEvent,{move(e,t){s||gc.flushSync(()=>r(n)),s={x:e,y:t},a({x:e,y:t,offer:c()}),i?.setAttribute(`data-over`,``)},end(e){let n=c();r(void 0),a(void 0),e&&n&&t(n)}})}}),[n,t]);return U.jsxs(`main`,{className:`workspace`,"data-dragging":n&&!0,children:[U.jsx(cl,{value:s,children:e}),n&&i&&U.jsx(fl,{...n,...i})]})}function fl({end:e,anchor:t,x:n,y:r,offer:i}){return U.jsxs(U.Fragment,{children:[t&&U.jsx(`svg`,{className:`drawn-edge`,"aria-hidden":`true`,children:U.jsx(`line`,{x1:t.x,y1:t.y,x2:n,y2:r})}),U.jsxs(`div`,{className:`ghost row`,style:{left:n,top:r},children:[U.jsx(M,{kind:e.kind}),U.jsxs(`span`,{className:`naming`,children:[U.jsx(`strong`,{children:e.name}),U.jsx(`span`,{children:i?i.type===`share`?I.share.openFor(i.subject.name):nl(i.source,i.target):I.workspace.dropHint})]})]})]})}function pl(e,t){return L(e)?e.shareable?or(e):void 0:e.kind===`PATIENT`&&t.canShare?ar(e):void 0}function ml(e,t){return{name:e.name,kind:e.kind,node:e,subject:pl(e,t)}}function hl({words:e,onChange:t}){let n=k(),r=n.canShare?I.workspace.dragHint:B(n)&&I.workspace.arrangeHint;return U.jsxs(`search`,{className:`finder stack tight`,children:[U.jsx(mr,{label:I.workspace.search,placeholder:I.workspace.searchPlaceholder,value:e,onChange:t}),U.jsx(pr,{words:e,children:e=>U.jsx(gl,{node:e,onOpened:()=>t(``)})}),r&&e.trim()&&U.jsx(`p`,{className:`muted small`,children:r})]})}function gl({node:e,onOpened:t}){let n=ll(ml(e,k())),r=L(e)?g(e.patient.name,e.date&&fe(e.date)):void 0;return U.jsxs(`button`,{type:`button`,className:`option`,onClick:function(){G(ic(e)),t()},...n,children:[U.jsx(P,{node:e,detail:r}),n[`data-draggable`]&&U.jsx(`span`,{className:`grip`,children:U.jsx(ca,{"aria-hidden":!0})})]})}var _l=oi.duties;function eu(){let{first:e,grow:t}=ii(10),n=w(_o,{first:e}),r=de();return U.jsx(F,{title:_l.title,children:U.jsx(N,{live:n,children:({mySteps:e})=>U.jsxs(U.Fragment,{children:[e.totalCount===0&&U.jsx(`p`,{className:`muted`,children:_l.none}),e.nodes.map(({key:e,name:t,state:n,deadline:i,me:a,collaboration:o})=>U.jsxs(`a`,{className:`card row collab-link`,href:cn(o.id),children:[U.jsxs(`span`,{className:`naming`,children:[U.jsx(`strong`,{children:_l.in(t,o.name)}),U.jsx(`span`,{children:g(o.patient?.name,a?.signedOff?oi.board.signedOff:a?.joined?``:_l.toJoin,_e.time.left(ci(Date.parse(i)-r)))})]}),U.jsx(si,{state:n})]},`${o.id} ${e}`)),U.jsx(ai,{page:e,onPress:t})]})})})}function tu(){let{first:e,grow:t}=ii(10),n=w(so,{first:e}),r=k();return U.jsxs(U.Fragment,{children:[z(r)&&U.jsx(eu,{}),U.jsx(F,{title:I.inbox.cases,children:U.jsx(N,{live:n,children:({cases:e})=>U.jsxs(U.Fragment,{children:[e.totalCount===0&&U.jsx(`p`,{className:`muted`,children:I.inbox.noCases}),e.nodes.map(e=>e.kind===`MISFILED`?U.jsx(nu,{summary:e.summary},e.id):U.jsx(ru,{waiting:e,words:I.inbox.kinds[e.kind]},e.id)),U.jsx(ai,{page:e,onPress:t})]})})}),!r.operator&&U.jsx(fi,{})]})}function nu({summary:e}){let t=H.useId();return U.jsxs(`article`,{className:`card stack`,"aria-labelledby":t,children:[U.jsx(`h3`,{id:t,children:I.inbox.misfiled.title}),U.jsx(`p`,{children:e}),U.jsx(`div`,{className:`actions`,children:U.jsx(j,{small:!0,look:`primary`,onPress:()=>b(cr(`reviews`)),children:I.inbox.misfiled.open})})]})}function ru({waiting:e,words:t}){let{id:n,kind:r,summary:i,reason:a,until:o}=e,[s,c]=H.useState(``),{run:l,busy:u,error:f}=ue(),p=K(),h=H.useId(),g=e=>l(async()=>{await D(uo,{id:n,accept:e,note:s.trim()||void 0}),E(I.inbox.answered)});return U.jsxs(`article`,{className:`card stack`,"aria-labelledby":h,children:[U.jsx(`h3`,{id:h,children:t.title}),U.jsx(`p`,{children:i}),t.follows&&U.jsx(`p`,{className:`muted`,children:t.follows}),U.jsxs(li,{children:[U.jsx(V,{label:I.inbox.reason,children:a}),U.jsx(V,{label:I.inbox.lapses,children:o&&S(o)})]}),fr.includes(r)&&U.jsx(m,{label:I.inbox.note,maxLength:2e3,value:s,onChange:c}),U.jsx(d,{error:f}),U.jsxs(`div`,{className:`actions`,children:[U.jsx(j,{small:!0,busy:u,onPress:()=>g(!1),children:t.reject}),U.jsx(j,{small:!0,look:`primary`,busy:u,onPress:()=>r===`ACCESS_REQUEST`?p({type:`answer`,asked:e}):g(!0),children:t.accept})]})]})}var iu=[0,1,6,12,24,48,72,96,120,144,168,336,720],au=e=>e?e.split(`,`):[];function ou(){let{params:e}=le(),[t,n]=[e.get(`hide`),e.get(`highlight`)];return H.useMemo(()=>({hide:au(t),highlight:au(n)}),[t,n])}var su=()=>le().params.get(`as`)===`list`;function cu(){let e=le().params.get(`ahead`);return iu.find(t=>String(t)===e)}function lu(){let e=cu()??0;return{at:de()+e*ne,ahead:e>0}}var uu=`grantedAccess`,q=(e,{kind:t,relation:n})=>e.includes(t)||e.includes(n??``),du=e=>({kind:ht(e)??``,relation:uu});function fu(e,t){return{...e,groups:e.groups.filter(e=>!q(t,e)),grants:e.grants.filter(e=>!q(t,du(e))),rest:e.rest.filter(e=>!q(t,e))}}var J=(e,t)=>!!e&&Date.parse(e)<=t;function pu(e,t){let n=!e.schedule&&Date.parse(e.from)<=t,r=r=>J(e.until,t)?`EXPIRED`:r===`SCHEDULED`&&n?`ACTIVE`:r,i=e.records.map(n=>({...n,state:n.state===`ACTIVE`&&J(n.witnessedUntil,t)&&!J(e.until,t)?`AWAITING_PATIENT`:r(n.state)})),a=i.some(({state:e})=>e===`ACTIVE`),o=r(e.state);return{...e,records:i,state:o===`ACTIVE`&&!a?`AWAITING_PATIENT`:o}}var mu=(e,t)=>({...e,grants:e.grants.map(e=>pu(e,t))});function hu({grants:e,groups:t},n){let r=t.flatMap(e=>[...e.ends.values()]);return[...e.map(e=>e.until),...r].filter(e=>J(e,n)).length}var gu=[`PATIENT`,`RECORD`,`STAFF`,`TEAM`,`WARD`,`INSTITUTION`,`RELATIVE`].map(e=>({name:e,label:I.kinds[e]}));function _u(){let{relations:e}=k().vocabulary;return[{name:uu,label:I.filters.grants},...e]}var ed=U.jsx(j,{look:`quiet`,small:!0,onPress:()=>rc({hide:void 0,highlight:void 0}),children:I.filters.clear});function td(){return U.jsxs(U.Fragment,{children:[U.jsx(F,{title:I.filters.nodes,children:U.jsx(`ul`,{children:gu.map(e=>U.jsx(nd,{...e,icon:U.jsx(M,{kind:e.name})},e.name))})}),U.jsx(F,{title:I.filters.links,children:U.jsx(`ul`,{children:_u().map(e=>U.jsx(nd,{...e},e.name))})})]})}function nd({name:e,label:t,icon:n}){let r=ou();function i(t){let n=n=>{let i=r[n].filter(t=>t!==e);return(n===t&&!r[n].includes(e)?[...i,e]:i).join()};rc({hide:n(`hide`),highlight:n(`highlight`)})}return U.jsxs(`li`,{className:`row filter`,children:[n,U.jsx(`span`,{className:`naming`,children:p(t)}),[`highlight`,`hide`].map(n=>U.jsx(j,{look:`quiet`,small:!0,"aria-label":I.filters[n](p(t)),"aria-pressed":r[n].includes(e),onPress:()=>i(n),children:I.filters.effects[n]},n))]})}function rd(){let{hide:e,highlight:t}=ou(),n=[...gu,..._u()],r=e=>re(n.filter(({name:t})=>e.includes(t)).map(({label:e})=>p(e)));return e.length+t.length===0?null:U.jsxs(`div`,{className:`strip`,"data-tone":`neutral`,children:[U.jsxs(`p`,{role:`status`,children:[e.length>0&&I.filters.hiding(r(e)),` `,t.length>0&&I.filters.highlighting(r(t))]}),ed]})}var id={sharedBy:e=>`Shared with me by ${e}`,missing:`What it has shared with you is not shown for now.`,belongsTo:e=>`From the directory of the partner site ${e}.`,asOf:e=>`This is its directory as of ${e}.`,holder:`Kept at`,staysThere:e=>`${e} decides each time you open this, and logs it. Nothing is stored here.`},ad=e=>e.page>0||e.nextCursor!==void 0;function od(e,{key:t,page:n,nextCursor:r},i){let a=(e[t]??[]).slice(0,n);return i===`previous`?a.pop():r&&a.push(r),{...e,[t]:a}}var sd=2,cd=0,ld=[];async function ud(e){cd<sd?cd++:await new Promise(e=>ld.push(e));try{return await e()}finally{let e=ld.shift();e?e():cd--}}var dd=3e4,fd=H.createContext({answers:[],groups:[],turnPage(){}}),pd=()=>H.use(fd),Y=(e,t=``)=>`partner:${e.id}/${t}`;function md(e){for(let{partner:t,page:n}of pd().answers){let r=n?.nodes.find(n=>Y(t,n.id)===e);if(r)return{partner:t,record:r,node:hd(t,r)}}}function hd(e,t){let{form:n,validUntil:r,patientName:i,explanation:a,...o}=t;return{...o,__typename:`Record`,id:Y(e,t.id),kind:`RECORD`,partner:e.id,mode:`CONTROL`,shareable:!1,private:!1,withheldSince:null,releasable:!1,patient:{id:``,name:i},holder:null,access:{allowed:!0,form:n,validUntil:r}}}function gd({partner:e,page:t},n){if(!t?.totalCount)return[];let r=t.nodes.map(t=>hd(e,t));return[{key:Y(e),label:id.sharedBy(e.name),kind:`RECORD`,segment:null,relation:`grantedAccess`,total:t.totalCount,open:t.totalCount<=8,page:n[Y(e)]?.length??0,members:r,ends:new Map(r.flatMap(({id:e,access:t})=>t.validUntil?[[e,t.validUntil]]:[])),nextCursor:t.pageInfo.hasNextPage&&t.pageInfo.endCursor||void 0,isParent:!1}]}function _d({wanted:e,children:t}){let n=z(k())&&e,r=w(es,{}).data?.partners,[i,a]=H.useState({}),[o,s]=H.useState({}),c=H.useMemo(()=>{let e=n?(r??[]).flatMap(e=>o[Y(e)]??[]):[];return{answers:e,groups:e.flatMap(e=>gd(e,i)),turnPage:(e,t)=>a(od(i,e,t))}},[n,r,o,i]);return U.jsxs(fd,{value:c,children:[n&&r?.map(e=>U.jsx(ef,{partner:e,after:i[Y(e)]?.at(-1),onAnswer:s},e.id)),t]})}function ef({partner:e,after:t,onAnswer:n}){let r=()=>A(ts,{partner:e.id,first:8,after:t}),{data:i,error:a}=me(t??``,()=>ud(r),dd);return H.useEffect(()=>{let t=t=>n(n=>({...n,[Y(e)]:t}));return t({partner:e,page:i?.partnerRecords,problem:a?.message}),()=>t()},[e,i,a,n]),null}function tf(){return pd().answers.map(({partner:e,problem:t})=>t&&U.jsxs(`div`,{className:`strip`,"data-tone":`wait`,children:[U.jsx(ia,{"aria-hidden":!0}),U.jsxs(`p`,{role:`status`,children:[t,` `,id.missing]}),U.jsx(j,{look:`quiet`,small:!0,onPress:he.emit,children:_e.common.retry})]},e.id))}function nf({partner:e}){let t=w(es,{}).data?.partners.find(t=>t.id===e);if(!t)return null;let{name:n,problem:r,synced:i}=t;return U.jsxs(`p`,{className:`callout`,"data-tone":r?`wait`:`neutral`,children:[r?U.jsx(ia,{"aria-hidden":!0}):U.jsx(dr,{"aria-hidden":!0}),id.belongsTo(n),` `,r,` `,r&&i&&id.asOf(S(i))]})}function rf({node:e}){return U.jsxs(`div`,{className:`row node-heading`,children:[U.jsx(M,{kind:e.kind,segment:`segment`in e?e.segment:void 0}),U.jsxs(`div`,{className:`naming`,children:[U.jsx(`h2`,{children:e.name}),U.jsxs(`span`,{children:[U.jsx(ut,{node:e}),e.description||I.kinds[e.kind]]})]})]})}function af({partner:e,record:t,node:n}){let r=de(),{id:i,form:a,validUntil:o}=t;return U.jsxs(U.Fragment,{children:[U.jsx(rf,{node:n}),U.jsx(pi,{record:n,deidentified:a===`DEIDENTIFIED`}),a===`FULL`?U.jsx(on,{record:n,load:async function(){let{text:t,author:n}=(await A(ns,{partner:e.id,record:i})).partnerRecordText;return{content:{savedText:t,notices:[],sections:[],attachments:[]},author:n}}}):U.jsxs(`p`,{className:`callout`,"data-tone":`neutral`,children:[U.jsx(tn,{"aria-hidden":!0}),I.inspector.deidentified]}),U.jsxs(li,{children:[U.jsx(V,{label:I.grants.patient,children:t.patientName}),U.jsx(V,{label:I.inspector.date,children:t.date&&fe(t.date)}),U.jsx(V,{label:id.holder,children:e.name})]}),U.jsxs(F,{title:I.inspector.whyYes,children:[U.jsx(`p`,{children:t.explanation}),o&&U.jsx(`p`,{className:`muted`,children:g(I.time.until(S(o)),ie(o,r))}),U.jsx(`p`,{className:`muted`,children:id.staysThere(e.name)})]})]})}var of=({sourceNode:e,label:t,targetNode:n})=>I.structure.sentence(e?.name??I.common.someone,t,n?.name??I.common.someone);function sf({from:e,until:t,shift:n,agency:r,awaitsConfirmation:i},a){return i?I.structure.awaited:g(e&&Date.parse(e)>a?I.structure.starts(S(e)):``,t&&I.time.until(S(t)),n&&p(n.summary),r?.indirect?I.structure.indirect:``,r&&!r.confirmed?I.structure.unconfirmed:``)}function cf({link:e}){let t=de();return U.jsxs(`span`,{className:`naming`,children:[of(e),U.jsx(`span`,{children:sf(e,t)})]})}function lf({person:e}){let{data:t,error:n}=w(os,{node:e}),r=t?.links.nodes.filter(e=>e.awaitsConfirmation)??[];return r.length===0?U.jsx(d,{error:n}):U.jsx(`ul`,{className:`stack tight`,children:r.map(e=>U.jsx(`li`,{className:`row`,children:U.jsx(cf,{link:e})},e.id))})}function uf({node:e}){let{first:t,grow:n}=ii(6),r=w(as,{node:e.id,first:t}),[i,a]=H.useState();return U.jsxs(F,{title:I.structure.links,children:[U.jsx(N,{live:r,children:({links:e})=>U.jsxs(U.Fragment,{children:[e.totalCount===0&&U.jsx(`p`,{className:`muted`,children:I.workspace.nothingAround}),U.jsx(`ul`,{className:`stack tight`,children:e.nodes.map(e=>U.jsxs(`li`,{className:`row`,children:[U.jsx(cf,{link:e}),U.jsx(j,{small:!0,"aria-label":I.structure.endOf(of(e)),onPress:()=>a(e),children:I.structure.end})]},e.id))}),U.jsx(ai,{page:e,onPress:n})]})}),e.kind===`STAFF`&&U.jsx(lf,{person:e.id}),i&&U.jsx(df,{link:i,onClose:()=>a(void 0)})]})}function df({link:e,onClose:t}){let{live:n,passes:r}=cc(e.id,()=>({endLinks:[e.id]}));return U.jsx(T,{title:I.structure.endTitle,onClose:t,children:U.jsxs(O,{confirm:I.structure.endConfirm,danger:!0,ready:r,onSubmit:async function(){await D(ls,{id:e.id}),E(I.structure.ended),t()},children:[U.jsx(`p`,{children:of(e)}),U.jsx(lc,{live:n})]})})}function ff(e){return U.jsx(F,{title:I.inspector.grants,children:U.jsx(ri,{...e,empty:U.jsx(`p`,{className:`muted`,children:I.inspector.noGrants}),extras:e=>U.jsx(pf,{grant:e})})})}function pf({grant:e}){let{person:t}=k(),{at:n,ahead:r}=lu(),i=e.records.some(({state:e})=>e===`AWAITING_PATIENT`);return ct(e.state)?null:U.jsxs(U.Fragment,{children:[r&&J(e.until,n)&&U.jsx(`p`,{className:`callout`,"data-tone":`wait`,children:I.ahead.endedBy(S(n))}),U.jsxs(`div`,{className:`grant-actions`,children:[U.jsx(mf,{grant:e}),i&&e.grantor?.id===t?.id&&U.jsx(hf,{grant:e})]})]})}function mf({grant:e}){let{canShare:t,person:n}=k(),r=K();return!t||e.collaboration||e.grantee?.id===n?.id?null:U.jsx(j,{small:!0,onPress:()=>r({type:`extend`,grant:e}),children:I.extend.open})}function hf({grant:e}){let t=K(),n=w(_t,{}).data?.cases.nodes;return U.jsxs(U.Fragment,{children:[U.jsx(j,{small:!0,onPress:()=>t({type:`witness`,grant:e}),children:I.witness.open}),n?.some(t=>t.grant?.id===e.id)&&U.jsx(`p`,{className:`muted`,children:I.witness.waiting})]})}async function gf(e){try{await navigator.clipboard.writeText(e),E(I.invite.copied)}catch{E(I.invite.copyByHand)}}function _f({person:e}){let[t,n]=H.useState(),{run:r,busy:i,error:a}=ue();async function o(){n((await A(gs,{person:e.id})).invite)}if(!t)return U.jsxs(U.Fragment,{children:[U.jsx(j,{look:`primary`,icon:io,busy:i,onPress:()=>r(o),children:I.invite.action}),U.jsx(`p`,{className:`muted`,children:I.invite.hint}),U.jsx(d,{error:a})]});let s=window.location.origin+t.path;return U.jsxs(`div`,{className:`card stack tight`,children:[U.jsx(y,{label:I.invite.link,hint:I.invite.handOver(e.name,S(t.until)),value:s,readOnly:!0,onFocus:e=>e.target.select()}),U.jsx(j,{look:`primary`,icon:ei,autoFocus:!0,onPress:()=>gf(s),children:I.invite.copy})]})}function ep({node:e,focus:t}){let n=k(),r=K(),i=pl(e,n),a=ic(e);return U.jsxs(`div`,{className:`stack tight`,children:[i&&U.jsx(j,{look:`primary`,icon:ui,onPress:()=>r({type:`share`,subject:i}),children:L(e)?I.share.open:I.inspector.shareRecords}),e.kind===`PATIENT`&&z(n)&&U.jsx(j,{icon:ge,onPress:()=>r({type:`note`,patient:e}),children:I.note.add}),e.kind===`PATIENT`&&n.canShare&&U.jsx(j,{icon:ur,onPress:()=>b(sn({patient:e.id})),children:oi.list.start}),B(n)&&!e.partner&&tl(e.kind).length>0&&U.jsx(j,{icon:fa,onPress:()=>r({type:`link`,source:e}),children:I.structure.link}),a.focus&&a.focus!==t&&U.jsx(j,{icon:no,onPress:()=>G(a),children:L(e)?I.inspector.openPatient:I.inspector.connections}),n.canShare&&sr.includes(e.kind)&&e.id!==n.person?.id&&U.jsx(`p`,{className:`muted`,children:I.inspector.howToShareWith(e.name)}),n.operator&&e.__typename===`Person`&&!e.partner&&U.jsx(_f,{person:e})]})}function tp({person:e,patient:t}){let n=k(),r=e.id===n.person?.id;return U.jsxs(F,{title:r?I.inspector.myReach:I.inspector.reach,children:[t&&U.jsx(`p`,{className:`muted`,children:I.inspector.reachOf(t.name)}),t||r||lr(n)?U.jsx(np,{person:e.id,patient:t?.id}):U.jsx(mi,{label:I.inspector.reachPatient,placeholder:I.inspector.reachPlaceholder,kinds:[`PATIENT`],onPick:({id:t})=>G({focus:t,selected:e.id})})]})}function np({person:e,patient:t}){let{first:n,grow:r}=ii(8),i=w(ps,{person:e,patient:t,first:n});return U.jsx(N,{live:i,children:({accessibleRecords:n})=>U.jsxs(U.Fragment,{children:[U.jsx(`p`,{children:n.totalCount>0?I.inspector.reachTotal(n.totalCount):I.inspector.reachNone}),U.jsx(`ul`,{className:`stack tight`,children:n.nodes.map(n=>U.jsxs(`li`,{className:`row`,children:[U.jsx(P,{node:n,detail:g(t?``:n.patient.name,n.date&&fe(n.date))}),U.jsx(rp,{name:n.name,view:{...ic(n),why:e}})]},n.id))}),U.jsx(ai,{page:n,onPress:r})]})})}function rp({name:e,view:t}){return U.jsx(j,{look:`quiet`,small:!0,"aria-label":I.inspector.whyFor(e),onPress:()=>G(t),children:I.inspector.why})}function ip({record:e}){let t=k(),{operator:n}=t,{form:r}=e.access;return U.jsxs(U.Fragment,{children:[U.jsx(nn,{record:e}),U.jsx(pi,{record:e,deidentified:r===`DEIDENTIFIED`}),r===`FULL`&&U.jsx(ap,{record:e}),(n||r===`DEIDENTIFIED`)&&U.jsxs(`p`,{className:`callout`,"data-tone":`neutral`,children:[U.jsx(tn,{"aria-hidden":!0}),n?I.inspector.titlesOnly:I.inspector.deidentified]}),U.jsxs(li,{children:[U.jsx(V,{label:I.grants.patient,children:e.patient.name}),U.jsx(V,{label:I.inspector.date,children:e.date&&fe(e.date)}),U.jsx(V,{label:I.inspector.privacy,children:e.private?I.inspector.privateNote:I.modes[e.mode].forStaff})]}),!n&&U.jsx(op,{record:e.id}),U.jsx(ff,{record:e.id}),(lr(t)||r===`FULL`)&&U.jsx(lp,{record:e.id})]})}function ap({record:e}){let t=w(rs,{id:e.id}).data?.node;return U.jsx(on,{record:{...e,...t?.__typename===`Record`&&t}})}function op({record:e}){let t=w(ds,{record:e}),n=de(),r=W(),i=k().person?.id,a=U.jsx(j,{look:`quiet`,small:!0,onPress:()=>G({...r,selected:e,why:i}),children:I.inspector.showPath});return U.jsx(N,{live:t,children:({check:{allowed:e,explanation:t,path:r,validUntil:i}})=>U.jsxs(F,{title:e?I.inspector.whyYes:I.inspector.whyNo,action:r.length>0&&a,children:[U.jsx(`p`,{children:t}),r.length>0&&U.jsx(cp,{path:r}),e&&U.jsx(`p`,{className:`muted`,children:i?g(I.time.until(S(i)),ie(i,n)):I.inspector.noEnd})]})})}var sp=e=>e?.name??I.common.someone;function cp({path:e}){return U.jsx(`ol`,{className:`path`,"aria-label":I.inspector.path,children:e.map(({id:e,source:t,target:n,label:r,sourceNode:i,targetNode:a})=>U.jsxs(`li`,{className:`row`,children:[U.jsx(M,{kind:i?.kind??`STAFF`}),U.jsxs(`span`,{children:[U.jsx(`strong`,{children:sp(i)}),` `,r,` `,U.jsx(`strong`,{children:sp(a)})]})]},JSON.stringify([e,t,n])))})}function lp({record:e}){let{first:t,grow:n}=ii(5),r=w(hs,{record:e,first:t}),{focus:i}=W(),{at:a,ahead:o}=lu(),s=e=>o&&J(e,a)?I.ahead.ended:ie(e,a);return U.jsx(F,{title:I.inspector.whoCan,children:U.jsx(N,{live:r,children:({whoCanAccess:t})=>U.jsxs(U.Fragment,{children:[U.jsx(`ul`,{className:`stack tight`,children:t.nodes.map(({person:t,decision:{explanation:n,validUntil:r}})=>U.jsxs(`li`,{className:`row reader`,children:[U.jsx(P,{node:t,detail:g(n,r&&s(r))}),U.jsx(rp,{name:t.name,view:{focus:i,selected:e,why:t.id}})]},t.id))}),U.jsx(ai,{page:t,onPress:n})]})})})}function up({view:e}){let t=e.selected??e.focus,n=md(e.selected),r=e.panel===`inbox`?U.jsx(tu,{}):e.panel===`filters`&&U.jsx(td,{});return U.jsx(`section`,{className:`inspector`,"data-panel":e.panel,"aria-label":I.inspector.label,tabIndex:0,children:r||(e.grant?U.jsx(pp,{id:e.grant}):n?U.jsx(af,{...n}):t?U.jsx(hp,{id:t,focus:e.focus}):U.jsx(fp,{}))},e.panel??e.grant??t)}var dp=U.jsx(`p`,{className:`muted`,children:I.workspace.goneHint});function fp(){let e=k(),t=e.canShare?I.inspector.howToShare:I.inspector.howToLook;return U.jsxs(U.Fragment,{children:[U.jsxs(`p`,{className:`callout`,"data-tone":`info`,children:[U.jsx(ua,{"aria-hidden":!0}),B(e)?I.inspector.howToArrange:t,` `,e.operator&&I.inspector.howToInvite]}),z(e)&&U.jsx(ff,{})]})}function pp({id:e}){let t=w(is,{id:e});return U.jsx(F,{title:I.inspector.grant,children:U.jsx(N,{live:t,children:({grant:e})=>e?U.jsx(_r,{grant:e,children:U.jsx(pf,{grant:e})}):dp})})}function mp({person:e,focus:t}){let n=w(_n,{id:t});return U.jsx(N,{live:n,children:({node:t})=>U.jsx(tp,{person:e,patient:t?.kind===`PATIENT`?t:void 0})})}function hp({id:e,focus:t}){let n=k(),r=z(n)||lr(n),i=w(_n,{id:e});return U.jsx(N,{live:i,children:({node:i})=>i?U.jsxs(U.Fragment,{children:[U.jsxs(`div`,{className:`stack`,children:[U.jsx(rf,{node:i}),i.partner&&U.jsx(nf,{partner:i.partner}),i.__typename===`Person`&&U.jsx(ti,{person:i}),U.jsx(ep,{node:i,focus:t})]}),L(i)?U.jsx(ip,{record:i}):B(n)&&U.jsx(uf,{node:i}),r&&i.kind===`PATIENT`&&U.jsx(an,{patient:e}),r&&i.kind===`PATIENT`&&U.jsx(gr,{patient:e}),r&&i.kind===`PATIENT`&&U.jsx(ff,{patient:e}),r&&i.kind===`STAFF`&&U.jsx(mp,{person:i,focus:t??e})]}):dp})}var X={width:228,height:52};function gp(e){let t=Math.min(...e.map(e=>e.x)),n=Math.min(...e.map(e=>e.y));return{x:t,y:n,width:Math.max(...e.map(e=>e.x+e.width))-t,height:Math.max(...e.map(e=>e.y+e.height))-n}}var _p=e=>Math.max(...e.map(e=>e.y+e.height));function em(e){return e.type===`grantee`?e.grant.grantee?.id:e.type===`outskirt`?e.outskirt.only?.id:`node`in e?e.node?.id:void 0}var Z=(...e)=>encodeURIComponent(JSON.stringify(e));function tm(e,t=X.width){return{id:`focus`,content:{type:`focus`,node:e.focus},x:0,y:0,width:t,height:72}}function nm(e,{x:t,y:n,width:r},i=0){let a={id:Z(`group`,e.key),content:{type:`group`,group:e},x:t,y:n,width:r,height:e.open?32:X.height};if(!e.open)return{head:a,members:[],tiles:[a]};let o=n+32+(i>0?6:0),s=e=>({x:t+i,y:o+e*(X.height+6),width:r-i}),c=e.members.map((t,n)=>({id:Z(`member`,e.key,t.id),content:{type:`member`,node:t,group:e},...s(n),height:X.height})),l={id:Z(`pager`,e.key),content:{type:`pager`,group:e},...s(c.length),height:32};return{head:a,members:c,tiles:ad(e)?[a,...c,l]:[a,...c]}}var rm={width:128,height:40},im=40,am=14,om=X.height+6;function sm(e,t){let n=new Map;for(let{record:r,state:i}of e.records){let e=t.find(({content:e})=>e.type===`member`&&e.node.id===r?.id)??t.find(({content:e})=>e.type===`group`&&e.group.segment===r?.segment);e&&n.get(e)!==`ACTIVE`&&n.set(e,i)}return n}function cm(e,t){let n=e=>t.every(t=>Math.abs(t-e)>=om);return[e,...t.flatMap(e=>[e+om,e-om])].filter(n).reduce((t,n)=>Math.abs(n-e)<Math.abs(t-e)?n:t)}function lm(e,t,n){let r={tiles:[],lines:[]},i=[];for(let a of e){let e=[...sm(a,t)];if(e.length===0)continue;let o=e.reduce((e,[t])=>e+t.y+t.height/2,0)/e.length,s=cm(Math.round(o-X.height/2),i);i.push(s);let c={id:Z(`grant`,a.id),content:{type:`grant`,grant:a},x:n+im,y:s+(X.height-rm.height)/2,...rm},l={id:Z(`grantee`,a.id),content:{type:`grantee`,grant:a},x:c.x+rm.width+am,y:s,...X};r.tiles.push(c,l),r.lines.push({from:[l,`left`],to:[c,`right`],grantState:a.state},...e.map(([e,t])=>({from:[c,`left`],to:[e,`right`],grantState:t})))}return r}var um=X.width+56,dm={width:176,height:44},fm=-um-36-dm.width;function pm(e,t,n){let r=n;return e.map(e=>{let n=nm(e,{x:t,y:r,width:X.width});return r=_p(n.tiles)+10,n})}function mm(e,t,n,r){let i=pm(t.groups.filter(r),n,0).flatMap(e=>e.tiles),a=i.length>0?_p(i):X.height;return pm(e.groups.filter(r),n,(72-a)/2)}var hm=e=>e.flatMap(({head:e,members:t})=>t.length>0?t:[e]);function gm(e,t){let n={tiles:[],lines:[]},r=dm.height+6,i=-1/0;for(let a of t){let t=e.filter(e=>e.unit===em(a.content)),o=Math.max(i,a.y+(a.height+6-t.length*r)/2);for(let[e,s]of t.entries()){let t={id:Z(`outskirt`,a.id,s.key),content:{type:`outskirt`,outskirt:s},x:fm,y:o+e*r,...dm};n.tiles.push(t),n.lines.push({from:[a,`left`],to:[t,`right`]}),i=t.y+r}}return n}function _m(e,t){let n=tm(e),r=mm(e,t,-um,e=>e.kind!==`RECORD`),i=mm(e,t,um,e=>e.kind===`RECORD`),a=i.flatMap(e=>e.tiles),o=lm(e.grants,a,um+X.width),s=r.flatMap(e=>e.tiles),c=gm(e.rest,s);return{tiles:[n,...a,...o.tiles,...s,...c.tiles],lines:[...hm(r).map(e=>({from:[n,`left`],to:[e,`right`]})),...hm(i).map(e=>({from:[n,`right`],to:[e,`left`]})),...o.lines,...c.lines]}}function eh(e){var t=0,n=e.children,r=n&&n.length;if(!r)t=1;else for(;--r>=0;)t+=n[r].value;e.value=t}function th(e,t){if(e===t)return e;var n=e.ancestors(),r=t.ancestors(),i=null;for(e=n.pop(),t=r.pop();e===t;)i=e,e=n.pop(),t=r.pop();return i}function nh(e,t){e instanceof Map?(e=[void 0,e],t===void 0&&(t=ih)):t===void 0&&(t=rh);for(var n=new sh(e),r,i=[n],a,o,s,c;r=i.pop();)if((o=t(r.data))&&(c=(o=Array.from(o)).length))for(r.children=o,s=c-1;s>=0;--s)i.push(a=o[s]=new sh(o[s])),a.parent=r,a.depth=r.depth+1;return n.eachBefore(oh)}function rh(e){return e.children}function ih(e){return Array.isArray(e)?e[1]:null}function ah(e){e.data.value!==void 0&&(e.value=e.data.value),e.data=e.data.data}function oh(e){var t=0;do e.height=t;while((e=e.parent)&&e.height<++t)}function sh(e){this.data=e,this.depth=this.height=0,this.parent=null}sh.prototype=nh.prototype={constructor:sh,count:function(){return this.eachAfter(eh)},each:function(e,t){let n=-1;for(let r of this)e.call(t,r,++n,this);return this},eachAfter:function(e,t){for(var n=this,r=[n],i=[],a,o,s,c=-1;n=r.pop();)if(i.push(n),a=n.children)for(o=0,s=a.length;o<s;++o)r.push(a[o]);for(;n=i.pop();)e.call(t,n,++c,this);return this},eachBefore:function(e,t){for(var n=this,r=[n],i,a,o=-1;n=r.pop();)if(e.call(t,n,++o,this),i=n.children)for(a=i.length-1;a>=0;--a)r.push(i[a]);return this},find:function(e,t){let n=-1;for(let r of this)if(e.call(t,r,++n,this))return r},sum:function(e){return this.eachAfter(function(t){for(var n=+e(t.data)||0,r=t.children,i=r&&r.length;--i>=0;)n+=r[i].value;t.value=n})},sort:function(e){return this.eachBefore(function(t){t.children&&t.children.sort(e)})},path:function(e){for(var t=this,n=th(t,e),r=[t];t!==n;)t=t.parent,r.push(t);for(var i=r.length;e!==n;)r.splice(i,0,e),e=e.parent;return r},ancestors:function(){for(var e=this,t=[e];e=e.parent;)t.push(e);return t},descendants:function(){return Array.from(this)},leaves:function(){var e=[];return this.eachBefore(function(t){t.children||e.push(t)}),e},links:function(){var e=this,t=[];return e.each(function(n){n!==e&&t.push({source:n.parent,target:n})}),t},copy:function(){return nh(this).eachBefore(ah)},[Symbol.iterator]:function*(){var e=this,t,n=[e],r,i,a;do for(t=n.reverse(),n=[];e=t.pop();)if(yield e,r=e.children)for(i=0,a=r.length;i<a;++i)n.push(r[i]);while(n.length)}};function ch(e,t,n,r,i){for(var a=e.children,o,s=-1,c=a.length,l=e.value&&(r-t)/e.value;++s<c;)o=a[s],o.y0=n,o.y1=i,o.x0=t,o.x1=t+=o.value*l}function lh(e,t){return e.parent===t.parent?1:2}function uh(e){var t=e.children;return t?t[0]:e.t}function dh(e){var t=e.children;return t?t[t.length-1]:e.t}function fh(e,t,n){var r=n/(t.i-e.i);t.c-=r,t.s+=n,e.c+=r,t.z+=n,t.m+=n}function ph(e,t,n){return e.a.parent===t.parent?e.a:n}function mh(e,t){this._=e,this.parent=null,this.children=null,this.A=null,this.a=this,this.z=0,this.m=0,this.c=0,this.s=0,this.t=null,this.i=t}mh.prototype=Object.create(sh.prototype);function hh(e){for(var t=new mh(e,0),n,r=[t],i,a,o,s;n=r.pop();)if(a=n._.children)for(n.children=Array(s=a.length),o=s-1;o>=0;--o)r.push(i=n.children[o]=new mh(a[o],o)),i.parent=n;return(t.parent=new mh(null,0)).children=[t],t}function gh(){var e=lh,t=1,n=1,r=null;function i(i){var s=hh(i);if(s.eachAfter(a),s.parent.m=-s.z,s.eachBefore(o),r)i.eachBefore(c);else{var l=i,u=i,d=i;i.eachBefore(function(e){e.x<l.x&&(l=e),e.x>u.x&&(u=e),e.depth>d.depth&&(d=e)});var f=l===u?1:e(l,u)/2,p=f-l.x,m=t/(u.x+f+p),h=n/(d.depth||1);i.eachBefore(function(e){e.x=(e.x+p)*m,e.y=e.depth*h})}return i}function a(t){var n=t.children,r=t.parent.children,i=t.i?r[t.i-1]:null;if(n){(function(e){for(var t=0,n=0,r=e.children,i=r.length,a;--i>=0;)a=r[i],a.z+=t,a.m+=t,t+=a.s+(n+=a.c)})(t);var a=(n[0].z+n[n.length-1].z)/2;i?(t.z=i.z+e(t._,i._),t.m=t.z-a):t.z=a}else i&&(t.z=i.z+e(t._,i._));t.parent.A=s(t,i,t.parent.A||r[0])}function o(e){e._.x=e.z+e.parent.m,e.m+=e.parent.m}function s(t,n,r){if(n){for(var i=t,a=t,o=n,s=i.parent.children[0],c=i.m,l=a.m,u=o.m,d=s.m,f;o=dh(o),i=uh(i),o&&i;)s=uh(s),a=dh(a),a.a=t,(f=o.z+u-i.z-c+e(o._,i._))>0&&(fh(ph(o,t,r),t,f),c+=f,l+=f),u+=o.m,c+=i.m,d+=s.m,l+=a.m;o&&!dh(a)&&(a.t=o,a.m+=u-l),i&&!uh(s)&&(s.t=i,s.m+=c-d,r=t)}return r}function c(e){e.x*=t,e.y=e.depth*n}return i.separation=function(t){return arguments.length?(e=t,i):e},i.size=function(e){return arguments.length?(r=!1,t=+e[0],n=+e[1],i):r?null:[t,n]},i.nodeSize=function(e){return arguments.length?(r=!0,t=+e[0],n=+e[1],i):r?[t,n]:null},i}function _h(e,t,n,r,i){for(var a=e.children,o,s=-1,c=a.length,l=e.value&&(i-n)/e.value;++s<c;)o=a[s],o.x0=t,o.x1=r,o.y0=n,o.y1=n+=o.value*l}var eg=(1+Math.sqrt(5))/2;function tg(e,t,n,r,i,a){for(var o=[],s=t.children,c,l,u=0,d=0,f=s.length,p,m,h=t.value,g,_,v,y,b,ee,x;u<f;){p=i-n,m=a-r;do g=s[d++].value;while(!g&&d<f);for(_=v=g,ee=Math.max(m/p,p/m)/(h*e),x=g*g*ee,b=Math.max(v/x,x/_);d<f;++d){if(g+=l=s[d].value,l<_&&(_=l),l>v&&(v=l),x=g*g*ee,(y=Math.max(v/x,x/_))>b){g-=l;break}b=y}o.push(c={value:g,dice:p<m,children:s.slice(u,d)}),c.dice?ch(c,n,r,i,h?r+=m*g/h:a):_h(c,n,r,h?n+=p*g/h:i,a),h-=g,u=d}return o}(function e(t){function n(e,n,r,i,a){tg(t,e,n,r,i,a)}return n.ratio=function(t){return e((t=+t)>1?t:1)},n})(eg),(function e(t){function n(e,n,r,i,a){if((o=e._squarify)&&o.ratio===t)for(var o,s,c,l,u=-1,d,f=o.length,p=e.value;++u<f;){for(s=o[u],c=s.children,l=s.value=0,d=c.length;l<d;++l)s.value+=c[l].value;s.dice?ch(s,n,r,i,p?r+=(a-r)*s.value/p:a):_h(s,n,r,p?n+=(i-n)*s.value/p:i,a),p-=s.value}else e._squarify=o=tg(t,e,n,r,i,a),o.ratio=t}return n.ratio=function(t){return e((t=+t)>1?t:1)},n})(eg);var ng=26,rg=X.width+ng,ig=20,ag=48,og=({head:e,members:t})=>t.map(t=>({from:[e,`trunk`],to:[t,`left`]}));function sg(e){let t=nh({children:e.map(()=>({}))}),{children:n=[]}=gh().nodeSize([rg+ig,1])(t);return n.map(e=>e.x)}function cg(e){let t=e.groups.filter(e=>!e.isParent),n=t.filter(({kind:e,relation:t})=>e===`STAFF`&&t===`memberOf`);return t.flatMap(e=>e===n[0]?[n]:n.includes(e)?[]:[[e]])}function lg(e,t){let n=tm(e,rg),r=function(e){let t=e.groups.find(e=>e.isParent),n=t?.members[0];if(t&&n)return{id:Z(`parent`,n.id),content:{type:`member`,node:n,group:t},x:0,y:-X.height-ag,width:rg,height:X.height}}(e),i=sg(cg(e)),a=(sg(cg(t))[0]??0)-(i[0]??0),o={tiles:[n],lines:[]};for(let[t,r]of cg(e).entries()){let e;for(let s of r){let r=e?_p(e.tiles)+10:72+ag,c=nm(s,{x:(i[t]??0)+a,y:r,width:rg},ng),l=e?{from:[e.head,`left`],to:[c.head,`left`]}:{from:[n,`bottom`],to:[c.head,`top`]};o.tiles.push(...c.tiles),o.lines.push(l,...og(c)),e=c}}return r&&(o.tiles.unshift(r),o.lines.push({from:[r,`bottom`],to:[n,`top`]})),o}function ug(e,t){let n=tm(e,t),r={tiles:[n],lines:[]};for(let i of e.groups){let e=nm(i,{x:ng,y:_p(r.tiles)+10,width:t-ng},ng);r.tiles.push(...e.tiles),r.lines.push({from:[n,`trunk`],to:[e.head,`left`]},...og(e))}return r}var dg=560,fg=32;function pg(e,t,n){let r=function(e,t){let n=new Map(t.groups.map((e,t)=>[e.key,t])),r=e=>n.get(e.key)??n.size;return{...e,groups:e.groups.toSorted((e,t)=>r(e)-r(t))}}(e,t);return n<dg?{shape:`column`,...ug(r,n-fg)}:r.focus?.kind===`PATIENT`?{shape:`star`,..._m(r,t)}:{shape:`tree`,...lg(r,t)}}var mg=28;function hg(e,t){let n=t.filter(({content:t})=>em(t)===e.id);return n.length>0?n:t.filter(({content:t})=>t.type===`group`&&t.group.segment===e.segment)}function gg(e,t,n){let r=new Map(e.map(e=>[e,[]]));for(let[e,i]of r){if(t.includes(e))return i;if(!(i.length>0&&em(e.content)))for(let t of n){let n=t.from[0]===e?t.to[0]:t.to[0]===e?t.from[0]:void 0;n&&!r.has(n)&&r.set(n,[...i,t])}}}function _g(e,t,n){if(n===`column`)return{from:[e,`right`],to:[t,`right`]};let r=e.x+e.width<=t.x||t.x+t.width<=e.x,[i,a]=(r?e.x<t.x:e.y<t.y)?[e,t]:[t,e],[o,s]=r?[`right`,`left`]:[`bottom`,`top`];return{from:[i,o],to:[a,s]}}function e_(e,t,n){let r=gp(t);return n===`column`?{x:0,y:_p(t)+mg}:n===`star`&&e?.content.type!==`grantee`?{x:0,y:_p(t.filter(({content:e})=>e.type===`focus`))+56}:{x:r.x+r.width+mg,y:e?.y??0}}function t_(e,t,n){let r=t.flatMap(({sourceNode:e,targetNode:t})=>e&&t?[[e,t]]:[]),i=[...new Map(r.flat().map(e=>[e.id,e])).values()],[a]=i.flatMap(t=>hg(t,e.tiles)),{x:o,y:s}=e_(a,e.tiles,n),c=i.filter(t=>hg(t,e.tiles).length===0).toReversed().map((e,t)=>({id:Z(`guest`,e.id),content:{type:`guest`,node:e},x:o,y:s+t*(X.height+mg),...X})),l=[...e.tiles,...c],u=new Set(r.flatMap(([t,r])=>{let[i,a]=[hg(t,l),hg(r,l)];return gg(i,a,e.lines)??(i[0]&&a[0]?[_g(i[0],a[0],n)]:[])})),d=new Set([...u].flatMap(({from:e,to:t})=>[e[0],t[0]]));return{tiles:l.map(e=>({...e,lit:d.has(e)})),lines:[...new Set([...e.lines,...u])].map(e=>({...e,lit:u.has(e)}))}}var n_=H.createContext(void 0);function Q(){let e=H.use(n_);if(!e)throw Error(`useShownScene is only for the canvas and the list view`);return e}var r_=H.createContext(void 0);function i_({node:e,isFocus:t,detail:n,until:r}){let{focus:i,selected:a}=W(),o=ml(e,k()),s=ll(o),{at:c,ahead:l}=lu(),u=l&&J(r,c),d=e.kind!==`RECORD`&&e.kind!==`STAFF`&&e.kind!==`RELATIVE`;return U.jsxs(`button`,{type:`button`,className:s[`data-draggable`]?`tile nopan`:`tile`,title:g(e.name,e.description),"data-kind":e.kind,"data-focus":t,"aria-current":e.id===a,onClick:function(){G(t?{focus:i}:d?{focus:e.id}:{focus:i,selected:e.id})},"data-ended":u||void 0,...s,children:[L(e)&&!u?U.jsx(a_,{record:e,at:c}):U.jsx(P,{node:e,detail:u?I.ahead.ended:n}),U.jsx(ul,{end:o})]})}function a_({record:e,at:t}){let n=Q().scene.focus?.id===e.patient.id,{validUntil:r}=e.access,i=e.private?eo:ea[e.mode],a=e.private?I.inspector.privateNote:I.modes[e.mode].forStaff;return n?U.jsxs(U.Fragment,{children:[U.jsx(P,{node:e,detail:e.date?fe(e.date):e.holder?.name}),U.jsx(`span`,{className:`mode`,role:`img`,"aria-label":a,title:a,children:U.jsx(i,{"aria-hidden":!0})})]}):U.jsx(P,{node:{...e,partner:null},detail:g(e.patient.name,r&&ie(r,t))})}function o_(){return U.jsxs(`div`,{className:`tile`,"data-kind":`OPERATOR`,"data-focus":!0,children:[U.jsx(M,{kind:`OPERATOR`}),U.jsx(`strong`,{children:I.workspace.site})]})}function s_({grant:e}){let t=W(),{at:n}=lu(),r=e.collaboration?I.team.duringSteps:ie(e.until,n);return U.jsxs(`button`,{type:`button`,className:`grant-label`,"data-tone":ft[e.state],"aria-current":t.grant===e.id,onClick:()=>G({focus:t.focus,grant:e.id}),children:[U.jsx(`strong`,{children:I.grants.states[e.state]}),U.jsx(`span`,{children:e.state===`EXPIRED`?fe(e.until):r}),U.jsx(`span`,{className:`visually-hidden`,children:I.workspace.grantFor(dt(e))})]})}function c_({grant:e}){return W().grant===e.id?U.jsxs(hn,{isVisible:!0,position:R.Bottom,offset:6,className:`grant-toolbar nopan`,children:[U.jsx(mf,{grant:e}),U.jsx(hr,{grant:e})]}):null}function l_({grant:e}){if(e.collaboration){let{id:t,name:n}=e.collaboration;return U.jsx(`button`,{type:`button`,className:`tile`,"data-kind":`TEAM`,onClick:()=>b(cn(t)),children:U.jsx(P,{node:{id:t,name:n,kind:`TEAM`,description:pt(e)}})})}return e.grantee?U.jsx(i_,{node:e.grantee,detail:pt(e)}):U.jsx(`div`,{className:`tile`,children:dt(e)})}function u_({group:e}){let{scene:t,controls:n}=Q(),r=H.use(r_),i={name:e.label,kind:e.kind,subject:function(e,t){if(t?.kind===`PATIENT`&&e.segment)return e.members.some(e=>L(e)&&e.shareable)?ir(t,e.segment,e.label):void 0}(e,t.focus)};return U.jsx(`button`,{type:`button`,className:e.open?`group-heading`:`tile cluster`,"data-kind":e.kind,title:e.label,"aria-expanded":e.open,onClick:function(){r?.followGroup(e.key),n.toggle(e)},...ll(i),children:e.open?U.jsxs(U.Fragment,{children:[U.jsx(`strong`,{children:e.label}),` `,I.common.number(e.total),U.jsx(oe,{"aria-hidden":!0})]}):U.jsxs(U.Fragment,{children:[U.jsx(M,{kind:e.kind,segment:e.segment}),U.jsxs(`span`,{className:`naming`,children:[U.jsx(`strong`,{children:e.label}),U.jsx(`span`,{children:I.kindCounts[e.kind](e.total)})]}),U.jsx(_i,{"aria-hidden":!0}),U.jsx(ul,{end:i})]})})}function d_({outskirt:{unit:e,label:t,kind:n,total:r,only:i}}){return U.jsxs(`button`,{type:`button`,className:`tile outskirt`,"data-kind":n,onClick:()=>G({focus:i?.id??e}),children:[U.jsx(M,{kind:n}),U.jsxs(`span`,{className:`naming`,children:[U.jsx(`span`,{children:t}),U.jsx(`strong`,{children:i?.name??I.kindCounts[n](r)})]})]})}function f_({group:e}){let{controls:t}=Q(),n=e.page*8;return U.jsxs(`div`,{className:`pager row spread nopan`,children:[U.jsx(et,{icon:ta,label:I.workspace.previousPage(e.label),isDisabled:e.page===0,onPress:()=>t.turnPage(e,`previous`)}),U.jsx(`span`,{role:`status`,children:I.workspace.pageRange(n+1,n+e.members.length,e.total)}),U.jsx(et,{icon:_i,label:I.workspace.nextPage(e.label),isDisabled:!e.nextCursor,onPress:()=>t.turnPage(e,`next`)})]})}function p_({content:e}){switch(e.type){case`focus`:return e.node?U.jsx(i_,{node:e.node,isFocus:!0}):U.jsx(o_,{});case`member`:return U.jsx(i_,{node:e.node,until:e.group.ends.get(e.node.id)});case`guest`:return U.jsx(`div`,{className:`tile`,"data-kind":e.node.kind,children:U.jsx(P,{node:e.node})});case`group`:return U.jsx(u_,{group:e.group});case`pager`:return U.jsx(f_,{group:e.group});case`outskirt`:return U.jsx(d_,{outskirt:e.outskirt});case`grant`:return U.jsx(s_,{grant:e.grant});case`grantee`:return U.jsx(l_,{grant:e.grant})}}var m_=[[`top`,R.Top],[`right`,R.Right],[`bottom`,R.Bottom],[`left`,R.Left],[`trunk`,R.Bottom]],h_=16,g_=.76;function __(e,t,n){let r={width:t.width-32,height:t.height-32},i=Math.min(r.width/e.width,n?r.height/e.height:1),a=Math.max(g_,Math.min(1,i)),o={x:r.width-e.width*a,y:Math.max(0,r.height-e.height*a)};return{zoom:a,x:Math.round(h_+o.x/2-e.x*a),y:Math.round(h_+(n?o.y/2:Math.min(o.y/2,48))-e.y*a)}}function e1(e,t,n){return Math.max(h_-e,Math.min(0,n-h_-e-t))}function t1(e,{x:t,y:n,zoom:r},i){return{zoom:r,x:t+e1(e.x*r+t,e.width*r,i.width),y:n+e1(e.y*r+n,e.height*r,i.height)}}function n1(e,{x:t,y:n,zoom:r},i){let[a,o]=[e.x*r+t,e.y*r+n];return a<i.width&&o<i.height&&a+e.width*r>0&&o+e.height*r>0}var r1=250;function i1({tiles:e,shape:t},n){let r=fn(),i=e.some(({content:e})=>e.type===`grant`),a=gp(e.filter(({content:e,lit:t})=>e.type!==`outskirt`||t||!i)),o=()=>__(a,n,t===`star`),{selected:s,why:c}=W(),[l]=H.useState(()=>{let t=e.find(({content:e})=>e.type===`member`&&e.node.id===s);return t?t1(t,o(),n):o()});function u(e){let t=window.matchMedia(`(prefers-reduced-motion: reduce)`).matches;r.setViewport(e,{duration:t?0:r1,interpolate:`linear`})}let d=e=>u(t1(e,r.getViewport(),n)),f=H.useRef({right:a.x+a.width,screenWidth:n.width}),p=H.useEffectEvent((e,t)=>{let{x:n,zoom:i}=r.getViewport();(e>f.current.right&&e*i+n>t||t!==f.current.screenWidth)&&u(o()),f.current={right:e,screenWidth:t}});H.useEffect(()=>p(a.x+a.width,n.width),[a.x,a.width,n.width]);let m=c?e.filter(({lit:e})=>e):[],h=m.map(({id:e})=>e).join(),g=H.useEffectEvent(()=>d(gp(m)));H.useEffect(()=>{h&&g()},[h]);let _=H.useRef(void 0);return H.useEffect(()=>{let t=e.filter(({content:e})=>`group`in e&&e.group.key===_.current);_.current=void 0,t.length>0&&d(gp(t))}),{start:l,bringIntoView:d,fitAll:()=>u(o()),followGroup(e){_.current=e}}}var a1=1.1;function o1(e,t){let{controls:n}=Q(),r=H.useRef(1);return i=>{if(i.zoom>=a1&&i.zoom>r.current){let r=e.filter(e=>n1(e,i,t));n.openByZoom(r.flatMap(({content:e})=>e.type===`group`&&!e.group.open?e.group.key:[]))}else i.zoom<a1&&r.current>=a1&&n.closeZoomed();r.current=i.zoom}}var s1={tile:function({data:{tile:e}}){let t=H.use(r_);return U.jsxs(`div`,{className:`tile-frame`,"data-lit":e.lit,onFocusCapture:n=>n.target.matches(`:focus-visible`)&&t?.bringIntoView(e),children:[U.jsx(p_,{content:e.content}),e.content.type===`grant`&&U.jsx(c_,{grant:e.content.grant}),m_.map(([e,t])=>U.jsx(rr,{id:e,className:e,type:`source`,position:t,isConnectable:!1},e))]})}};function c1(e){let{id:t,x:n,y:r,width:i,height:a}=e;return{id:t,type:`tile`,position:{x:n,y:r},width:i,height:a,measured:{width:i,height:a},data:{tile:e}}}function l1({from:[e,t],to:[n,r],grantState:i,lit:a},o){return{id:Z(e.id,n.id),source:e.id,sourceHandle:t,target:n.id,targetHandle:r,...o!==`star`&&{type:`smoothstep`,pathOptions:{offset:t===r?10:0,borderRadius:8}},className:[i&&`grant-edge ${ft[i]}`,a?`lit`:(a===!1||n.content.type===`outskirt`)&&`faded`].filter(Boolean).join(` `),domAttributes:{"aria-hidden":!0}}}function u1(e,t,{lights:n,reason:r}){if(r)return t_(e,r.path,t);let i=([e])=>n(e.content);return{tiles:e.tiles.map(e=>({...e,lit:n(e.content)})),lines:e.lines.map(e=>({...e,lit:i(e.grantState?e.from:e.to)}))}}function d1(){let e=H.useRef(null),[t,n]=H.useState();return H.useLayoutEffect(()=>{let t=new ResizeObserver(([e])=>{e&&n({width:e.contentRect.width,height:e.contentRect.height})});return e.current&&t.observe(e.current),()=>t.disconnect()},[]),U.jsx(`div`,{className:`canvas`,ref:e,children:t&&U.jsx(tr,{children:U.jsx(f1,{screen:t})})})}function f1({screen:e}){let{scene:t,spotlight:n}=Q(),{focus:r}=W(),[i]=H.useState(t),a=H.useMemo(()=>{let r=pg(t,i,e.width);return n?{...r,...u1(r,r.shape,n)}:r},[t,i,e.width,n]),o=H.useMemo(()=>a.tiles.map(c1),[a]),s=H.useMemo(()=>a.lines.map(e=>l1(e,a.shape)),[a]),c=i1(a,e),l=o1(a.tiles,e);return U.jsx(r_,{value:c,children:U.jsxs(pn,{"data-shape":a.shape,nodes:o,edges:s,nodeTypes:s1,connectionMode:mn.Loose,defaultViewport:c.start,minZoom:.4,maxZoom:1.6,panOnScroll:!0,paneDragThreshold:4,zoomOnDoubleClick:!1,nodesDraggable:!1,nodesConnectable:!1,nodesFocusable:!1,edgesFocusable:!1,elementsSelectable:!1,disableKeyboardA11y:!0,deleteKeyCode:null,panActivationKeyCode:null,onMoveEnd:(e,t)=>l(t),onPaneClick:()=>G({focus:r}),"aria-label":I.workspace.map,children:[U.jsx(gn,{gap:22}),a.shape!==`column`&&U.jsx(er,{onFit:c.fitAll})]})})}function p1(){let{scene:e}=Q(),t=e.groups.flatMap(e=>e.members);return U.jsxs(`div`,{className:`list-view stack`,children:[U.jsx($,{content:{type:`focus`,node:e.focus}}),e.groups.length===0&&U.jsx(`p`,{className:`muted`,children:I.workspace.nothingAround}),e.grants.length>0&&U.jsx(m1,{title:I.filters.grants,children:e.grants.map(e=>U.jsx(g1,{grant:e},e.id))}),e.groups.map(e=>U.jsx(h1,{group:e},e.key)),t.filter(t=>e.rest.some(e=>e.unit===t.id)).map(t=>U.jsx(m1,{title:I.workspace.around(t.name),children:e.rest.filter(e=>e.unit===t.id).map(e=>U.jsx(`li`,{children:U.jsx($,{content:{type:`outskirt`,outskirt:e}})},e.key))},t.id))]})}function $({content:e}){let t=Q().spotlight?.lights(e);return U.jsxs(`span`,{className:`tile-frame`,"data-lit":t,children:[U.jsx(p_,{content:e}),t&&U.jsx(`span`,{className:`visually-hidden`,children:I.workspace.highlighted})]})}function m1({title:e,children:t}){return U.jsxs(`div`,{className:`stack tight`,children:[U.jsx(`h2`,{children:e}),U.jsx(`ul`,{"aria-label":e,children:t})]})}function h1({group:e}){return U.jsxs(`div`,{className:`stack tight`,children:[U.jsx(`h2`,{children:U.jsx($,{content:{type:`group`,group:e}})}),e.open&&U.jsx(`ul`,{"aria-label":e.label,children:e.members.map(t=>U.jsx(`li`,{children:U.jsx($,{content:{type:`member`,node:t,group:e}})},t.id))}),e.open&&ad(e)&&U.jsx($,{content:{type:`pager`,group:e}})]})}function g1({grant:e}){let t=e.records.flatMap(({record:e})=>e?.name??[]);return U.jsxs(`li`,{className:`grant-row`,children:[U.jsx($,{content:{type:`grantee`,grant:e}}),U.jsx($,{content:{type:`grant`,grant:e}}),U.jsx(`p`,{className:`muted small`,children:x(t)})]})}function _1({scene:e,hours:t}){let{at:n,ahead:r}=lu(),[i,a]=H.useState();i&&i.from!==t&&a(void 0);let o=hu(e,n),s=r?I.ahead.after(h(t*ne)):I.ahead.now,c=o>0?I.ahead.someEnd(S(n),o):I.ahead.nothingEnds(S(n));return U.jsxs(`div`,{className:`strip time-slider`,"data-tone":r?`wait`:`neutral`,children:[U.jsx(`strong`,{children:s}),U.jsx(`input`,{type:`range`,"aria-label":I.ahead.title,"aria-valuetext":s,max:iu.length-1,value:i?.to??iu.indexOf(t),onChange:e=>function(e){a({from:t,to:e}),rc({ahead:String(iu[e])})}(e.target.valueAsNumber)}),U.jsx(`p`,{role:`status`,children:r?c:I.ahead.hint})]})}function e0(e){return t=>t.type===`group`?e.some(({segment:e})=>e===t.group.segment):e.some(({id:e})=>e===em(t))}function t0(e){return t=>`group`in t?q(e,t.group):`grant`in t?q(e,du(t.grant)):`outskirt`in t?q(e,t.outskirt):!!t.node&&q(e,t.node)}async function n0(e,t){let{check:n}=await A(ds,{record:e,person:t});return{reason:n,lights:e0(n.path.flatMap(({sourceNode:e,targetNode:t})=>[e,t]).filter(e=>e!==null))}}async function r0(e,t){let{nodes:n,totalCount:r}=(await A(ms,{patient:e,person:t})).accessibleRecords;return n.length<r?void 0:{lights:e0([...n,{id:t}])}}function i0(e){let{selected:t,why:n}=W(),{highlight:r}=ou(),i=k(),a=e.focus?.kind===`PATIENT`?e.focus.id:void 0,o=[...e.groups.flatMap(e=>e.members),...e.grants.map(e=>e.grantee)].find(e=>e?.kind===`STAFF`&&e.id===t)?.id,{data:s,pending:c}=me(JSON.stringify([t,n,o]),async()=>{if(t&&n)return n0(t,n);if(a&&o&&(i.operator||!B(i)))return r0(a,o)}),l=H.useMemo(()=>r.length>0?{lights:t0(r)}:void 0,[r]);return!c&&s||l}var a0=30,o0=2,s0=3,c0=[`INSTITUTION`,`STAFF`,`PATIENT`];async function l0(e){let t=c0.map(async t=>{let{nodes:n}=await A(us,{kind:t,first:8,after:e[t]?.at(-1)}),r={...n,nodes:n.nodes.map(e=>({node:e,link:null}))};return{key:t,kind:t,label:I.workspace.siteGroups[t],segment:null,members:r}});return(await Promise.all(t)).filter(e=>e.members.totalCount>0)}async function u0(e,t){let n=t.filter(({kind:e})=>e===`WARD`||e===`TEAM`).flatMap(({members:e})=>e.nodes.map(({node:e})=>e.id)).slice(0,o0).map(async e=>{let{neighbourhood:t}=await A(fs,{focus:e});return(t?.groups??[]).map(({members:{totalCount:t,nodes:n},...r})=>({...r,unit:e,relation:n[0]?.link?.relation,total:t,only:t===1?n[0]?.node:void 0}))});return(await Promise.all(n)).flat().filter(({only:t})=>t?.id!==e)}async function d0(e){let{grants:t}=await A(ni,{patient:e,first:a0});return t.nodes.toReversed()}async function f0(e,t){let{neighbourhood:n}=await A(un,{focus:e,first:8});if(!n)return null;let r=n.groups.map(async n=>{let r=t[n.key]?.at(-1);return r?(await A(`
    query Neighbourhood($focus: ID, $key: String, $first: Int!, $after: String) {
  neighbourhood(focus: $focus) {
    focus {
      ...NodeSummary
    }
    groups(key: $key) {
      ...GroupSummary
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
fragment GroupSummary on NeighbourGroup {
  key
  label
  kind
  segment
  members(first: $first, after: $after) {
    totalCount
    pageInfo {
      hasNextPage
      endCursor
    }
    nodes {
      node {
        ...NodeSummary
      }
      link {
        source
        relation
        until
      }
    }
  }
}`,{focus:e,key:n.key,first:8,after:r})).neighbourhood?.groups[0]??n:n}),{id:i,kind:a}=n.focus,[o,s,c]=await Promise.all([Promise.all(r),a===`PATIENT`?d0(i):[],a===`PATIENT`?u0(i,n.groups):[]]);return{focus:n.focus,groups:o,grants:s,rest:c}}function p0({members:e,...t},n,r){let i=e.nodes[0]?.link;return{...t,relation:e.nodes.every(e=>e.link?.relation===i?.relation)?i?.relation:void 0,total:e.totalCount,open:!n||e.totalCount<=(n.kind===`PATIENT`?s0:8),page:r,members:e.nodes.map(({node:e})=>e),ends:new Map(e.nodes.flatMap(({node:e,link:t})=>{let r=L(e)?n?.kind===`STAFF`&&e.access.validUntil:t?.until;return r?[[e.id,r]]:[]})),nextCursor:e.pageInfo.hasNextPage&&e.pageInfo.endCursor||void 0,isParent:i?.relation===`partOf`&&i.source===n?.id}}async function m0(e,t,n){let r=t?{focus:void 0,groups:await l0(n),grants:[],rest:[]}:await f0(e,n);return r?{...r,groups:r.groups.map(e=>p0(e,r.focus,n[e.key]?.length??0))}:null}function h0(e,t,n){let[r,i]=H.useState({}),[a,o]=H.useState({}),s=me(JSON.stringify(r),()=>m0(e,t,r)),c=H.useMemo(()=>s.data&&{...s.data,groups:[...s.data.groups,...n.groups].map(e=>({...e,open:!!(a[e.key]??e.open)}))},[s.data,n.groups,a]),l={toggle:({key:e,open:t})=>o({...a,[e]:!t}),openByZoom:e=>o({...a,...Object.fromEntries(e.map(e=>[e,`byZoom`]))}),closeZoomed:()=>o(Object.fromEntries(Object.entries(a).map(([e,t])=>[e,t===!0]))),turnPage:(e,t)=>n.groups.some(({key:t})=>t===e.key)?n.turnPage(e,t):i(od(r,e,t))};return{live:{...s,data:c},controls:l}}function g0({focus:e}){let t=k().operator&&!e,{live:n,controls:r}=h0(e,t,pd()),i=e&&n.data?.focus?.name;return U.jsxs(`section`,{className:`map-pane`,"aria-label":I.workspace.map,children:[U.jsxs(`div`,{className:`map-bar`,children:[U.jsxs(`nav`,{className:`trail`,"aria-label":I.workspace.trail,children:[e&&U.jsxs(U.Fragment,{children:[U.jsx(`a`,{href:nc({}),children:I.workspace.home}),U.jsx(_i,{"aria-hidden":!0})]}),U.jsx(`h1`,{children:e?i||(n.data===null?I.workspace.gone:I.common.loading):I.workspace.home})]}),U.jsx(_0,{})]}),!e&&U.jsx(tf,{}),U.jsx(N,{live:n,children:e=>e?t&&e.groups.length===0?U.jsx(nv,{}):U.jsx(ev,{whole:e,controls:r}):U.jsx(tv,{})})]})}function _0(){let e=W(),t=su(),n=cu()!==void 0,r=e.panel===`filters`;return[{label:I.filters.title,icon:ma,on:r,toggle:()=>G({...e,panel:r?void 0:`filters`})},{label:I.ahead.title,icon:gi,on:n,toggle:()=>rc({ahead:n?void 0:`0`})},{label:I.workspace.list,icon:ga,on:t,toggle:()=>G({...e,as:t?void 0:`list`})}].map(({label:e,icon:t,on:n,toggle:r})=>U.jsx(j,{look:`quiet`,small:!0,icon:t,"aria-label":e,"aria-pressed":n,onPress:r,children:U.jsx(`span`,{className:`on-wide`,children:e})},e))}function ev({whole:e,controls:t}){let n=W(),{hide:r}=ou(),i=cu(),{at:a,ahead:o}=lu(),s=o?a:void 0,c=H.useMemo(()=>{let t=fu(e,r);return s?mu(t,s):t},[e,r,s]),l=i0(c);return U.jsxs(n_,{value:{scene:c,controls:t,spotlight:l},children:[U.jsx(rd,{}),i!==void 0&&U.jsx(_1,{scene:c,hours:i}),l?.reason&&U.jsxs(`div`,{className:`strip`,"data-tone":`info`,children:[U.jsx(`p`,{role:`status`,children:l.reason.explanation}),U.jsx(et,{icon:pe,label:I.inspector.hidePath,onPress:()=>G({...n,why:void 0})})]}),su()?U.jsx(p1,{}):U.jsx(d1,{})]})}function tv(){return U.jsx(te,{icon:tn,title:I.workspace.gone,hint:I.workspace.goneHint,children:U.jsx(`a`,{href:nc({}),children:I.workspace.toHome})})}function nv(){return U.jsxs(te,{icon:oa,title:I.workspace.emptySite,hint:I.workspace.emptySiteHint,children:[U.jsx(`code`,{children:I.workspace.importCommand}),U.jsx(`p`,{className:`muted`,children:I.workspace.emptySiteNext})]})}var rv=[`WARD`,`TEAM`,`STAFF`,`PATIENT`,`RELATIVE`],iv=Intl.DateTimeFormat().resolvedOptions().timeZone,av=()=>[...new Set([iv,...Intl.supportedValuesOf(`timeZone`)])].map(e=>({value:e,label:e.replaceAll(`_`,` `)}));function ov({onClose:e}){let{operator:t}=k(),{focus:n}=W(),r=K(),[i,a]=H.useState(t&&!n?`INSTITUTION`:`WARD`),[o,s]=H.useState(``),[c,l]=H.useState(``),[u,d]=H.useState(``),[p,m]=H.useState(iv),h={kind:i,name:o.trim(),...i===`INSTITUTION`&&{timeZone:p},...i===`PATIENT`&&{born:u||void 0,identifiers:c.trim()?[c.trim()]:[]}},{live:g,passes:_}=cc(i,()=>({graph:{nodes:[{kind:i,name:I.kinds[i]}]}}));return U.jsx(T,{title:I.structure.addTitle,onClose:e,children:U.jsxs(O,{confirm:I.structure.add,ready:_&&h.name!==``,onSubmit:async function(){let t=n?(await A(_n,{id:n})).node:null,[a]=(await D(cs,{input:{nodes:[h]}})).changeGraph.nodes;if(e(),a){if(i===`INSTITUTION`)return G({focus:a.id});G({focus:n,selected:a.id}),r({type:`link`,source:a,target:t&&el(i,t.kind)?t:void 0})}},children:[U.jsx(ee,{look:`chips`,label:I.structure.kind,options:(t?[`INSTITUTION`,...rv]:rv).map(e=>({value:e,label:I.kinds[e]})),value:i,onChange:a}),U.jsx(y,{label:I.structure.name,autoComplete:`off`,value:o,onChange:s}),i===`PATIENT`&&U.jsxs(U.Fragment,{children:[U.jsx(y,{label:I.structure.identifier,autoComplete:`off`,value:c,onChange:l}),U.jsx(y,{label:I.structure.born,type:`date`,value:u,onChange:d})]}),i===`INSTITUTION`&&U.jsx(f,{label:I.structure.timeZone,options:av(),value:p,onChange:m}),U.jsx(lc,{live:g})]})})}function sv({role:e,firstDay:t,lastDay:n,shift:r,...a},o){let s=new Date(`${t}T00:00`),c=s.getTime()>o?s:void 0,l=rt({lastDay:n},c?.getTime()??o);if(n&&!l)throw new se(`INVALID`,I.structure.badDays);return{...a,role:e||void 0,from:c?.toISOString(),until:l?.toISOString(),shift:r&&i(r)}}var cv=200;function lv({source:e,target:t,onSaved:n,onClose:r}){let i=tl(e.kind);function a(){E(I.structure.saved),n(),r()}return U.jsx(T,{title:I.structure.linkTitle(e.name),onClose:r,children:U.jsx(hi,{label:I.structure.findTarget,placeholder:i.map(e=>I.kinds[e]).join(`, `),kinds:i,given:t,children:t=>{let n=el(e.kind,t.kind);return n&&U.jsx(uv,{source:e,target:t,relation:n,onSaved:a})}})})}function uv(e){let{source:t,relation:n}=e,r=w(as,{node:t.id,relation:n,first:cv});return U.jsx(N,{live:r,children:({links:n})=>U.jsx(fv,{...e,old:n.nodes.filter(e=>e.source===t.id)})})}var dv=e=>e.targetNode?.name??I.common.someone;function fv({source:e,target:t,relation:n,old:r,onSaved:i}){let s=k(),c=o(e),l=c.find(({institution:e})=>e.id===s.position?.institution.id),u=[...new Map(c.map(({institution:e})=>[e.id,e.name]))],d=s.operator&&n===`treats`&&u.length>1,[p,m]=H.useState({role:n===`memberOf`?(l??c[0])?.role.name??``:``,institution:d?u[0]?.[0]:void 0,firstDay:``,lastDay:``}),h=e=>m({...p,...e}),g=n===`partOf`||n===`admittedTo`,v=g||n===`memberOf`?r.filter(e=>e.target!==t.id):[],[b,ee]=H.useState({}),x=v.map(({id:e})=>e).filter(e=>b[e]??g),te=async()=>({endLinks:x,links:[{source:e.id,relation:n,target:t.id,...sv(p,await ce())}]}),{live:ne,passes:S}=cc([p,x],async()=>({graph:await te()})),C=n===`memberOf`&&!p.role,w=g&&r.some(e=>e.target===t.id);return U.jsxs(O,{confirm:I.common.save,ready:S&&!C&&!w,onSubmit:async function(){await D(cs,{input:await te()}),i()},children:[U.jsxs(`p`,{children:[U.jsxs(`strong`,{children:[nl(e,t),`.`]}),` `,(n===`treats`||n===`actsFor`||n===`innerTeamOf`)&&I.structure.notes[n],n===`partOf`&&v.length>0&&I.structure.moves(re(v.map(dv)))]}),n===`memberOf`&&U.jsx(f,{label:I.structure.role,options:[{value:``,label:I.structure.chooseRole},...lt(s.vocabulary.roles)],value:p.role,onChange:e=>h({role:e})}),d&&U.jsx(f,{label:I.structure.institution,options:u.map(([e,t])=>({value:e,label:t})),value:p.institution??``,onChange:e=>h({institution:e})}),!g&&U.jsx(`div`,{className:`field-pair`,children:[`firstDay`,`lastDay`].map(e=>U.jsx(y,{label:I.structure[e],type:`date`,value:p[e],onChange:t=>h({[e]:t})},e))}),n===`memberOf`&&U.jsx(a,{label:I.structure.shift,value:p.shift,onChange:e=>h({shift:e})}),n===`actsFor`&&U.jsx(_,{label:I.structure.indirect,hint:I.structure.indirectHint,checked:!!p.indirect,onChange:e=>h({indirect:e})}),n!==`partOf`&&v.map(e=>U.jsx(_,{label:I.structure.leave(dv(e)),checked:x.includes(e.id),onChange:t=>ee({...b,[e.id]:t})},e.id)),C||w?U.jsx(`p`,{className:`callout`,"data-tone":`neutral`,children:w?I.structure.already:I.structure.needsRole}):U.jsx(lc,{live:ne,ends:[e,t]})]})}function pv(){let e=k(),t=W(),n=K(),{data:r}=w(co,{}),i=(r?r.cases.totalCount+r.mySteps.totalCount:0)+e.unreadNotices,a=t.panel===`inbox`;return U.jsxs(`section`,{className:`tools`,"aria-label":I.workspace.tools,children:[U.jsxs(j,{look:`quiet`,small:!0,icon:di,"aria-pressed":a,onPress:()=>G({...t,panel:a?void 0:`inbox`}),children:[I.inbox.title,i>0&&U.jsx(`span`,{className:`waiting`,role:`img`,"aria-label":I.inbox.waiting(i),children:I.common.number(i)})]}),B(e)&&U.jsx(j,{look:`quiet`,small:!0,icon:na,onPress:()=>n({type:`add`}),children:I.structure.add}),z(e)&&U.jsx(j,{look:`quiet`,small:!0,onPress:()=>n({type:`request`}),children:I.request.open}),e.canBreakGlass&&U.jsx(j,{look:`quiet`,small:!0,icon:ln,"data-tone":`bad`,onPress:()=>n({type:`emergency`}),children:I.emergency.open})]})}function mv(){let e=W(),[t,n]=H.useState(``),[r,i]=H.useState(),a=()=>i(void 0),o=()=>n(``);return U.jsxs(rl,{value:i,children:[U.jsxs(dl,{children:[U.jsx(oc,{}),U.jsx(pv,{}),U.jsx(hl,{words:t,onChange:n}),U.jsxs(_d,{wanted:!e.focus,children:[U.jsx(g0,{focus:e.focus},e.focus),U.jsx(up,{view:e})]})]}),r?.type===`share`&&U.jsx(l,{...r,onShared:o,onClose:a}),r?.type===`link`&&U.jsx(lv,{...r,onSaved:o,onClose:a}),r?.type===`extend`&&U.jsx(sc,{grant:r.grant,onClose:a}),r?.type===`witness`&&U.jsx(en,{grant:r.grant,onClose:a}),r?.type===`answer`&&U.jsx(_s,{asked:r.asked,onClose:a}),r?.type===`note`&&U.jsx(mc,{patient:r.patient,onClose:a}),r?.type===`add`&&U.jsx(ov,{onClose:a}),r?.type===`request`&&U.jsx(hc,{onClose:a}),r?.type===`emergency`&&U.jsx(ac,{onClose:a})]})}export{mv as default};