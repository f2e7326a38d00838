import{$ as e,J as t,n,q as r}from"./preload-helper-DpZTHYCs.js";import{a as i,i as a,n as o,o as s,r as c,s as l,t as u}from"./ShareSheet-Gnq4I7uD.js";import{$ as d,At as f,B as p,Ct as m,Dn as h,F as g,G as _,H as v,K as y,Mn as b,Mt as x,Nn as S,On as ee,Q as te,R as ne,S as C,U as re,V as ie,W as ae,Y as oe,Z as se,c as w,ct as ce,et as le,f as T,ft as ue,g as de,gt as fe,i as pe,it as E,j as me,jt as D,kn as he,kt as ge,l as _e,lt as et,m as O,mt as tt,n as k,nt,o as rt,ot as it,p as A,pt as at,r as ot,rt as st,st as ct,t as lt,tt as ut,u as j,ut as dt,v as ft,yt as pt,z as M}from"./index-DaLKa3ad.js";import{i as mt,n as ht,r as gt,t as _t}from"./useShareAct-QmdOZkeg.js";import{a as en,i as tn,n as nn,t as rn}from"./SharePreview-rwq_lJ-d.js";import{a as an,c as on,d as sn,f as cn,g as ln,h as un,m as N,o as dn,p as P,r as fn,s as pn}from"./wording-ClJipGqu.js";import{a as F,c as mn,i as hn,l as gn,n as _n,o as er,r as tr,s as nr,t as rr}from"./WitnessSheet-D0rXQQU-.js";import{C as ir,S as ar,_ as or,a as I,d as L,f as sr,g as cr,h as lr,i as R,l as ur,n as dr,o as fr,p as z,r as pr,u as mr}from"./StaffArea-Da16ZCyU.js";import{t as hr}from"./ban-LWOoW98a.js";import{a as gr,i as _r,n as ei,o as ti,r as ni,s as ri,t as ii}from"./countPeople-CN8qGEbk.js";import{a as ai,c as oi,d as si,i as ci,l as li,n as ui,o as di,p as fi,t as pi,u as mi}from"./followPointer-BLxgKfMl.js";import{a as hi,i as gi,r as _i,t as ea}from"./subject-GUZ6sGme.js";import{n as ta,r as na,t as ra}from"./Search-BrZU8fkl.js";import{n as ia}from"./recordTime-DCy1X8oK.js";import{t as B}from"./types-DWVFFP-1.js";import{n as aa,r as oa,t as sa}from"./GrantCard-DDoMGulU.js";import{a as V,o as ca}from"./BoardLink-DVzdwYsu.js";/* empty css               */import{n as la,t as ua}from"./ShowMore-BQyWywUS.js";import{t as da}from"./collab-Cr6QJ2Q2.js";import{n as fa,o as pa,r as ma}from"./states-tNNOIxWT.js";import{a as ha,i as ga,o as _a}from"./routes-ahJ_9xOz.js";import{n as eo,r as to,t as no}from"./Notices-BUJRHCQL.js";import{i as ro}from"./Reader-UxB-ciIK.js";import{t as io}from"./pencil-ChPZZONp.js";import{t as ao}from"./trash-C8EAC7ak.js";import{n as oo,t as so}from"./InvitationSheet-LbTrFBk4.js";import{n as co,t as lo}from"./NodeChoice-CZq0_pHU.js";import{t as uo}from"./calendar-clock-C8sSMgKP.js";import{t as fo}from"./chevron-right-CFhqKOUU.js";import{t as po}from"./modeIcons-Dj39heU3.js";import{t as mo}from"./chevron-left-CB72gkzb.js";import{t as ho}from"./plus-DBT4Exb7.js";import{t as go}from"./_operation_NeighbourhoodDocument-CLwE69zZ.js";import{n as _o}from"./withheld-Br3Mysxt.js";var es={name:`cloud-off`,size:24,node:[[`path`,{d:`M10.94 5.274A7 7 0 0 1 15.71 10h1.79a4.5 4.5 0 0 1 4.222 6.057`,key:`1uxyv8`}],[`path`,{d:`M18.796 18.81A4.5 4.5 0 0 1 17.5 19H9A7 7 0 0 1 5.79 5.78`,key:`99tcn7`}],[`path`,{d:`m2 2 20 20`,key:`1ooewy`}]]};es.node;var ts=f(es),ns={name:`database-zap`,size:24,node:[[`ellipse`,{cx:`12`,cy:`5`,rx:`9`,ry:`3`,key:`msslwz`}],[`path`,{d:`M3 5v14a9 3 0 0 0 12 2.84`,key:`1pfggm`}],[`path`,{d:`M21 5v3`,key:`17b0gm`}],[`path`,{d:`m21 12-3 5h4l-3 5`,key:`743b3b`}],[`path`,{d:`M3 12a9 3 0 0 0 11.59 2.87`,key:`pho48d`}]]};ns.node;var rs=f(ns),is={name:`grip-vertical`,size:24,node:[[`circle`,{cx:`9`,cy:`12`,r:`1`,key:`1vctgf`}],[`circle`,{cx:`9`,cy:`5`,r:`1`,key:`hp0tcf`}],[`circle`,{cx:`9`,cy:`19`,r:`1`,key:`fkjjf6`}],[`circle`,{cx:`15`,cy:`12`,r:`1`,key:`1tmaij`}],[`circle`,{cx:`15`,cy:`5`,r:`1`,key:`19l28e`}],[`circle`,{cx:`15`,cy:`19`,r:`1`,key:`f4zoj3`}]]};is.node;var as=f(is),os={name:`lightbulb`,size:24,node:[[`path`,{d:`M15 14c.2-1 .7-1.7 1.5-2.5 1-.9 1.5-2.2 1.5-3.5A6 6 0 0 0 6 8c0 1 .2 2.2 1.5 3.5.7.7 1.3 1.5 1.5 2.5`,key:`1gvzjb`}],[`path`,{d:`M9 18h6`,key:`x1upvd`}],[`path`,{d:`M10 22h4`,key:`ceow96`}]]};os.node;var ss=f(os),cs={name:`link`,size:24,node:[[`path`,{d:`m11 6 1.5-1.5a5 5 0 0 1 8.415 3.51A5 5 0 0 1 19.5 11.5L18 13`,key:`ql50fw`}],[`path`,{d:`m13 18-1.5 1.5a5 5 0 0 1-8.415-3.51A5 5 0 0 1 4.5 12.5L6 11`,key:`sxqmtf`}],[`path`,{d:`m9 15 6-6`,key:`1ygkhp`}]]};cs.node;var ls=f(cs),us={name:`list-filter`,size:24,node:[[`path`,{d:`M2 5h20`,key:`1fs1ex`}],[`path`,{d:`M6 12h12`,key:`8npq4p`}],[`path`,{d:`M9 19h6`,key:`456am0`}]]};us.node;var ds=f(us),fs={name:`list`,size:24,node:[[`path`,{d:`M3 5h.01`,key:`18ugdj`}],[`path`,{d:`M3 12h.01`,key:`nlz23k`}],[`path`,{d:`M3 19h.01`,key:`noohij`}],[`path`,{d:`M8 5h13`,key:`1pao27`}],[`path`,{d:`M8 12h13`,key:`1za7za`}],[`path`,{d:`M8 19h13`,key:`m83p4d`}]]};fs.node;var ps=f(fs),ms={name:`lock-keyhole`,size:24,node:[[`circle`,{cx:`12`,cy:`16`,r:`1`,key:`1au0dj`}],[`rect`,{x:`3`,y:`10`,width:`18`,height:`12`,rx:`2`,key:`6s8ecr`}],[`path`,{d:`M7 10V7a5 5 0 0 1 10 0v3`,key:`1pqi11`}]]};ms.node;var hs=f(ms),gs={name:`network`,size:24,node:[[`rect`,{x:`16`,y:`16`,width:`6`,height:`6`,rx:`1`,key:`4q2zg0`}],[`rect`,{x:`2`,y:`16`,width:`6`,height:`6`,rx:`1`,key:`8cvhb9`}],[`rect`,{x:`9`,y:`2`,width:`6`,height:`6`,rx:`1`,key:`1egb70`}],[`path`,{d:`M5 16v-3a1 1 0 0 1 1-1h12a1 1 0 0 1 1 1v3`,key:`1jsf9p`}],[`path`,{d:`M12 12V8`,key:`2874zd`}]]};gs.node;var _s=f(gs),ec={name:`user-plus`,size:24,node:[[`path`,{d:`M16 21v-2a4 4 0 0 0-4-4H6a4 4 0 0 0-4 4v2`,key:`1yyitq`}],[`circle`,{cx:`9`,cy:`7`,r:`4`,key:`nufk8`}],[`line`,{x1:`19`,x2:`19`,y1:`8`,y2:`14`,key:`1bvyxn`}],[`line`,{x1:`22`,x2:`16`,y1:`11`,y2:`11`,key:`1shjgl`}]]};ec.node;var tc=f(ec),nc={name:`users`,size:24,node:[[`path`,{d:`M16 21v-2a4 4 0 0 0-4-4H6a4 4 0 0 0-4 4v2`,key:`1yyitq`}],[`path`,{d:`M16 3.128a4 4 0 0 1 0 7.744`,key:`16gr8j`}],[`path`,{d:`M22 21v-2a4 4 0 0 0-3-3.87`,key:`kshegd`}],[`circle`,{cx:`9`,cy:`7`,r:`4`,key:`nufk8`}]]};nc.node;var rc=f(nc),ic=`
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
    timeZone
  }
}`,ac=`
    query OwnAccessRequests($first: Int!) {
  sentRequests(first: $first) {
    totalCount
    nodes {
      id
      number
      purpose
      from
      until
      state
      patient {
        id
        name
      }
    }
  }
}
    `,oc=`
    query StaffInboxCount {
  cases(forMe: true, first: 1) {
    totalCount
  }
  mySteps(first: 1) {
    totalCount
  }
}
    `,sc=`
    mutation SettleInboxCase($id: ID!, $accept: Boolean!, $note: String, $tellOpener: Boolean) {
  settleCase(id: $id, accept: $accept, note: $note, tellOpener: $tellOpener) {
    state
    runningEmergency {
      ...RunningEmergency
    }
  }
}
    fragment RunningEmergency on Emergency {
  id
  until
  patient {
    id
    name
  }
}`,cc=`
    mutation AskForAccess($patient: String!, $reason: String!, $purpose: String!, $partner: ID) {
  requestAccess(
    patient: $patient
    reason: $reason
    purpose: $purpose
    partner: $partner
  )
}
    `,lc=`
    mutation OpenStaffEmergency($patient: ID!, $reason: String!) {
  emergency: breakGlass(patient: $patient, reason: $reason) {
    patient {
      id
    }
  }
}
    `,uc=`
    mutation OpenUnidentifiedEmergency($reason: String!) {
  emergency: breakGlassUnidentified(reason: $reason) {
    patient {
      id
    }
  }
}
    `,dc=`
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
        reading
      }
      collaboration {
        id
        name
        patient {
          ...Known
        }
      }
    }
  }
}
    fragment Known on Person {
  id
  name
  born
  number
}`,fc=`
    query MapImpact($plan: ChangePlan!) {
  previewChange(input: $plan) {
    refusal
    policies {
      sentence
    }
    warnings
    changes
    at
    ...AffectedPeople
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
    fragment AffectedPeople on Impact {
  affected: people(first: 10000) {
    totalCount
    nodes {
      person {
        id
      }
    }
  }
}`,pc=`
    query Partners {
  partners {
    id
    name
    problem
    synced
  }
}
    `,mc=`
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
}`,hc=`
    query PartnerRecordText($partner: ID!, $record: ID!) {
  partnerRecordText(partner: $partner, record: $record) {
    text
    author: authorName
    lastEdit {
      ...LastEdit
    }
  }
}
    fragment LastEdit on TextEdit {
  editorName
  at
}`,gc=`
    query RecordReadable($id: ID!) {
  node(id: $id) {
    __typename
    ...Readable
  }
}
    fragment Readable on Record {
  hasContent
  contentVersion
}`,_c=`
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
}`,el=`
    query PreviewShareExtension($id: ID!, $until: Time!) {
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
      id
      name
      date: day
      hasContent
    }
  }
  reach {
    startsAt
    recordsIfApproved
    leftOut {
      ...LeftOutRecords
    }
  }
}
fragment LeftOutRecords on LeftOut {
  reason
  records {
    id
    name
    date: day
  }
}`,tl=`
    mutation ExtendShare($id: ID!, $until: Time!) {
  extendGrant(id: $id, until: $until) {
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
}`,nl=`
    mutation ShareOnRequest($id: ID!, $segments: [String!], $until: Time!, $form: Form) {
  grantAccessRequest(id: $id, segments: $segments, until: $until, form: $form) {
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
}`,rl=`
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
  role
  timeZone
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
    rrule
    start
    end
    summary
  }
  agency {
    indirect
    confirmed
  }
}`,il=`
    mutation SaveMapChange($input: GraphChangeInput!) {
  changeGraph(input: $input) {
    changes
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
}`,al=`
    query DetailsToCorrect($id: ID!) {
  node(id: $id) {
    __typename
    ...Named
    ... on Person {
      identifiers
      born
      registrar {
        id
      }
    }
    ... on Unit {
      timeZone
      institution {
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
}`,ol=`
    query Node($id: ID!) {
  node(id: $id) {
    ...NodeSummary
    ... on Person {
      number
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
}`,sl=`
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
}`,cl=`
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
        date: day
      }
    }
  }
}`,ll=`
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
    `,ul=`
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
}`,dl=`
    query PersonsReachInChart($person: ID!, $patient: ID!) {
  accessibleRecords(person: $person, patient: $patient, first: 200) {
    totalCount
    nodes {
      id
      segment
    }
  }
}
    `,fl=`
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
}`,H=e(t(),1),U=n();function pl({asked:e,onClose:t}){let{vocabulary:n}=k(),[r,i]=H.useState({days:`1`}),[o,s]=H.useState(),[c,l]=H.useState(`FULL`),{preview:u,submit:d}=_t({key:JSON.stringify([r,o,c]),terms:async function(){if(o?.length===0)throw new ee(`INVALID`,F.inbox.needsSegment);return{segments:o,form:c,until:ht(r,await rt())}},preview:async t=>{let n={...t,purpose:e.purpose??void 0,patient:e.person?.id,grantee:e.opener?.id??``,role:e.openerPosition?.role.name,institution:e.openerPosition?.institution.id};return(await A(mt,{input:n})).previewGrant},send:async t=>(await T(nl,{id:e.id,...t})).grantAccessRequest});return U.jsx(O,{title:F.inbox.kinds.ACCESS_REQUEST.accept,onClose:t,children:U.jsxs(de,{confirm:tn(u)?F.share.confirmAsking:F.share.confirm,ready:en(u),onSubmit:()=>d().then(t),children:[U.jsx(`p`,{className:`muted`,children:e.summary}),U.jsx(gt,{value:r,timeZone:e.openerPosition?.institution.timeZone,onChange:i}),U.jsx(re,{label:F.inbox.someSegments,checked:!!o,onChange:e=>s(e?[]:void 0)}),o&&U.jsx(ne,{label:F.inbox.segments,options:sn(n.segments),values:o,onChange:s}),U.jsx(a,{value:c,onChange:l}),U.jsx(nn,{preview:u})]})})}function ml({onClose:e}){let[t,n]=H.useState(`known`),[r,i]=H.useState(``),[a,o]=H.useState(``),[s,c]=H.useState(!1),l=s&&a.trim()!==``&&(t===`unknown`||r.trim()!==``);return U.jsx(O,{title:F.emergency.title,onClose:e,children:U.jsxs(de,{confirm:F.emergency.confirm,danger:!0,ready:l,onSubmit:async function(){let{emergency:n}=await(t===`known`?function(e,t){return T(lc,{patient:e,reason:t}).catch(e=>{throw he(e).code===`NOT_FOUND`?new ee(`NOT_FOUND`,F.emergency.notFound):e})}(r.trim(),a):T(uc,{reason:a}));R({focus:n.patient?.id,hide:void 0,highlight:void 0,ahead:void 0}),n.patient||ft(F.emergency.opensNothing),e()},children:[U.jsx(`p`,{className:`muted`,children:F.emergency.intro}),U.jsx(p,{look:`segments`,label:F.emergency.who,options:[`known`,`unknown`].map(e=>({value:e,label:F.emergency[e]})),value:t,onChange:n}),U.jsx(`div`,{hidden:t===`unknown`,children:U.jsx(tr,{value:r,onChange:i})}),t===`unknown`&&U.jsx(`p`,{className:`muted small`,children:F.emergency.unknownHint}),U.jsx(v,{label:F.emergency.reason,maxLength:_n,value:a,onChange:o}),U.jsx(re,{label:F.emergency.acknowledge,checked:s,onChange:c})]})})}function hl({grant:e,onClose:t}){let{until:n,awaitedUntil:r}=e.share,[i,a]=H.useState({days:`1`}),o=c(e.grantee,e.granteePosition),s=Math.max(Date.parse(n),`days`in i&&r?Date.parse(r):0),{preview:l,submit:u}=_t({key:JSON.stringify(i),terms:async()=>({id:e.id,until:ht(i,s,F.extend.needsEnd)}),preview:async e=>(await A(el,e)).previewExtension,send:async e=>(await T(tl,e)).extendGrant});return U.jsx(O,{title:F.extend.title(pn(e)),onClose:t,children:U.jsxs(de,{confirm:tn(l)?F.share.confirmAsking:F.extend.open,ready:en(l),onSubmit:()=>u().then(t),children:[U.jsxs(`p`,{className:`muted`,children:[F.extend.endsNow(E(n)),` `,fn(e.share)]}),U.jsx(gt,{label:F.extend.length,value:i,timeZone:o,onChange:a}),U.jsx(nn,{preview:l})]})})}var W={noEffect:`Nobody's access changes right now.`,noLaterEffect:e=>`Nobody's access changes, as things will stand on ${e}.`,asOf:e=>`As things will stand on ${e}.`,effects:e=>`Access changes for ${b(e,`person`,`people`)}`,grantsStop:e=>`${b(e,`share`)} would be affected`,others:e=>`And ${e.toLocaleString()} more.`};function gl(e,t){let n=_e(JSON.stringify(e),async()=>(await A(fc,{plan:await t()})).previewChange);return{live:n,passes:!n.pending&&n.data?.refusal===null}}function _l({live:e,ends:t}){return U.jsx(rn,{live:e,children:e=>e.refusal?U.jsx(eu,{...e,ends:t}):U.jsx(tu,{...e})})}function eu({refusal:e,policies:t,ends:n=[]}){let r=t.length>0?t.map(({sentence:e})=>e):[function(e,t){return e.replace(/^\w+\[\d+\]\S*: /,``).replace(/"([^"]+)"/g,(e,n)=>t.find(e=>e.id===n)?.name??e)}(e??``,n)];return U.jsxs(`div`,{className:`callout`,"data-tone":`bad`,children:[U.jsx(hr,{"aria-hidden":!0}),U.jsxs(`div`,{children:[U.jsx(`strong`,{children:F.share.refused}),r.map(e=>U.jsx(`p`,{children:se(e)},e))]})]})}function tu(e){let{warnings:t,changes:n,at:r,people:i,grants:a}=e,o=i.totalCount+a.totalCount===0,s=r&&E(r);return U.jsxs(`div`,{className:`stack tight`,children:[t.map(e=>U.jsxs(`div`,{className:`callout`,"data-tone":`bad`,children:[U.jsx(pt,{"aria-hidden":!0}),U.jsx(`strong`,{children:e})]},e)),U.jsxs(`div`,{className:`callout`,"data-tone":o?`good`:`info`,children:[o?U.jsx(ln,{"aria-hidden":!0}):U.jsx(rc,{"aria-hidden":!0}),U.jsxs(`div`,{className:`stack tight`,children:[n.map((e,t)=>U.jsx(`p`,{children:e},t)),o&&U.jsx(`strong`,{children:s?W.noLaterEffect(s):W.noEffect}),U.jsx(nu,{title:W.effects(ii(e)),page:i}),s&&i.totalCount>0&&U.jsx(`p`,{className:`muted`,children:W.asOf(s)}),U.jsx(nu,{title:W.grantsStop(a.totalCount),page:a})]})]})]})}function nu({title:e,page:t}){let n=t.totalCount-t.nodes.length;return t.totalCount===0?null:U.jsxs(U.Fragment,{children:[U.jsx(`strong`,{children:e}),[...new Set(t.nodes.map(({summary:e})=>e))].map(e=>U.jsx(`p`,{children:e},e)),n>0&&U.jsx(`p`,{className:`muted`,children:W.others(n)})]})}var ru=2e4;function iu({patient:e,onClose:t}){let n=k().position?.institution.id??``,[r,i]=H.useState(``),[a,o]=H.useState(``),[s,c]=H.useState(!1),l={patient:e.id,holder:n,segment:`notes`},u=gl(l,()=>({graph:{records:[{...l,name:F.note.add}]}})).live.data,d=H.useRef(void 0);return U.jsx(O,{title:F.note.addFor(e.name),onClose:t,children:U.jsxs(de,{confirm:F.note.save,ready:!u?.refusal&&!!r.trim()&&!!a.trim(),onSubmit:async function(){d.current??=new Date(await rt()).toISOString();let n=d.current,i={...l,name:r.trim(),text:a,private:s,date:n},{records:o}=(await T(il,{input:{records:[i]}})).changeGraph;ft(F.note.saved),R({focus:e.id,selected:o[0]?.id}),t()},children:[U.jsx(`div`,{className:`stack`,role:`status`,children:u?.refusal&&U.jsx(eu,{...u})}),U.jsx(M,{label:F.note.name,autoFocus:!0,autoComplete:`off`,value:r,onChange:i}),U.jsx(v,{label:F.note.text,rows:6,maxLength:ru,value:a,onChange:o}),U.jsx(re,{label:F.note.private,hint:F.note.privateHint,checked:s,onChange:c})]})})}function au({onClose:e}){let{purposes:t}=k().vocabulary,[n,r]=H.useState(``),[i,a]=H.useState(``),[o,s]=H.useState(`TREAT`),[c,l]=H.useState(``),u=j(`
    query Partners {
  partners {
    id
    name
    problem
    synced
  }
}
    `,{}).data?.partners??[];return U.jsx(O,{title:F.request.open,onClose:e,children:U.jsxs(de,{confirm:F.request.send,ready:!!n.trim()&&!!i.trim(),onSubmit:async function(){await T(cc,{patient:n.trim(),reason:i,purpose:o,partner:c||void 0}),ft(F.request.sent),e()},children:[U.jsx(`p`,{className:`muted`,children:F.request.intro}),U.jsx(tr,{value:n,onChange:r}),u.length>0&&U.jsx(ie,{label:F.request.where,options:[{value:``,label:F.request.here},...u.map(({id:e,name:t})=>({value:e,label:t}))],value:c,onChange:l}),U.jsx(v,{label:F.request.reason,maxLength:_n,value:i,onChange:a}),U.jsx(ie,{label:F.share.purpose,options:sn(t),value:o,onChange:s})]})})}var ou=e(r(),1),su=[{relation:`memberOf`,from:[`STAFF`],to:[`WARD`,`TEAM`,`INSTITUTION`]},{relation:`partOf`,from:[`WARD`,`TEAM`],to:[`WARD`,`INSTITUTION`]},{relation:`innerTeamOf`,from:[`TEAM`],to:[`TEAM`]},{relation:`admittedTo`,from:[`PATIENT`],to:[`WARD`]},{relation:`treats`,from:[`STAFF`,`TEAM`],to:[`PATIENT`]},{relation:`actsFor`,from:[`RELATIVE`],to:[`PATIENT`]}],cu=(e,t)=>su.find(({from:n,to:r})=>n.includes(e)&&r.includes(t))?.relation,lu=e=>su.flatMap(({from:t,to:n})=>t.includes(e)?n:[]);function uu(e,t){let n=cu(e.kind,t.kind);return n?F.structure.offers[n](e.name,t.name):``}var du=e=>e===`partOf`||e===`admittedTo`,fu=({relation:e,awaitsConfirmation:t})=>!t&&!du(e)&&su.some(t=>t.relation===e),pu=e=>e===`treats`||e===`actsFor`||e===`innerTeamOf`?F.structure.notes[e]:``,mu=H.createContext(()=>{}),G=()=>H.use(mu);function hu({node:e},t,n){if(e&&e.id!==t.node?.id){if(n.canShare&&t.subject&&ea.includes(e.kind)&&e.id!==n.person?.id)return{type:`share`,grantee:e,subject:t.subject};if(L(n)&&t.node&&!e.partner&&!t.node.partner&&cu(e.kind,t.node.kind))return{type:`link`,source:e,target:t.node}}}function gu(e,t){return t.canShare&&ea.includes(e)||L(t)&&lu(e).length>0}function _u({kind:e,node:t,subject:n},r){return!!n||!!t&&(gu(e,r)||L(r)&&e===`INSTITUTION`)}var ed=new WeakMap,td=H.createContext({});function nd(e){let{held:t,start:n}=H.use(td),r=k(),i=t&&function(e,t,n){return hu(t.end,e,n)??(t.anchor&&hu(e,t.end,n))}(e,t,r),a=!!e.node&&gu(e.kind,r);return{"data-draggable":a||void 0,"data-drop":i&&!0,onPointerDown:t=>a&&n?.(t,{end:e}),ref(e){e&&i&&ed.set(e,i)}}}function rd({end:e}){let{start:t}=H.use(td);return _u(e,k())?U.jsx(`span`,{className:`edge-handle nopan`,"aria-hidden":!0,title:F.workspace.drawEdge,onPointerDown:function(n){n.stopPropagation(),t?.(n,{end:e,anchor:{x:n.clientX,y:n.clientY}})}}):null}function id({children:e}){let t=G(),[n,r]=H.useState(),[i,a]=H.useState(),o=H.useRef(void 0);H.useEffect(()=>()=>o.current?.(),[]);let s=H.useMemo(()=>({held:n,start:function(e,n){if(e.button!==0||!e.isPrimary)return;let i,s,c=()=>(i?.removeAttribute(`data-over`),(i=s&&document.elementFromPoint(s.x,s.y)?.closest(`[data-drop]`))?ed.get(i):void 0);o.current=pi(e.nativeEvent,{move(e,t){s||ou.flushSync(()=>r(n)),s={x:e,y:t},a({x:e,y:t,offer:c()}),i?.setAttribute(`data-over`,``)},end(e){let n=c();r(void 0),a(void 0),e&&n&&t(n)}})}}),[n,t]);return U.jsxs(`main`,{className:`workspace`,"data-dragging":n&&!0,children:[U.jsx(td,{value:s,children:e}),n&&i&&U.jsx(ad,{...n,...i})]})}function ad({end:e,anchor:t,x:n,y:r,offer:i}){return U.jsxs(U.Fragment,{children:[t&&U.jsx(`svg`,{className:`drawn-edge`,"aria-hidden":`true`,children:U.jsx(`line`,{x1:t.x,y1:t.y,x2:n,y2:r})}),U.jsxs(`div`,{className:`ghost row`,style:{left:n,top:r},children:[U.jsx(C,{kind:e.kind}),U.jsxs(`span`,{className:`naming`,children:[U.jsx(`strong`,{children:e.name}),U.jsx(`span`,{children:i?i.type===`share`?F.share.openFor(i.subject.name):uu(i.source,i.target):F.workspace.dropHint})]})]})]})}var od=H.createContext({count:0,open:R}),sd=()=>H.use(od);function cd(e){let t=H.useRef(null),n=JSON.stringify([sd().count,e]),r=H.useRef(n);return H.useEffect(()=>{n!==r.current&&(r.current=n,document.activeElement===document.body&&(t.current?.focus({preventScroll:!0}),t.current?.matches(`:focus-visible`)&&t.current.scrollIntoView({block:`nearest`})))},[n]),t}function ld(e,t){return B(e)?e.shareable?gi(e):void 0:e.kind===`PATIENT`&&t.canShare?_i(e):void 0}function ud(e,t){return{name:at(e),kind:e.kind,node:e,subject:ld(e,t)}}function dd(e){if(!e.ctrlKey&&!e.metaKey||e.shiftKey||e.altKey||e.key!==`k`||document.querySelector(`[role=dialog]`))return;e.preventDefault();let t=document.querySelector(`.finder input`);t?.focus(),t?.select()}function fd({words:e,onChange:t}){let n=k(),{focus:r}=I();H.useEffect(()=>(window.addEventListener(`keydown`,dd),()=>window.removeEventListener(`keydown`,dd)),[]);let i=n.canShare?F.workspace.dragHint:L(n)&&F.workspace.arrangeHint;return U.jsxs(`search`,{className:`finder stack tight`,children:[U.jsx(ra,{label:F.workspace.search,placeholder:F.workspace.searchPlaceholder,shortcuts:`Control+K Meta+K`,value:e,onChange:t}),U.jsx(ta,{words:e,chart:r,children:e=>U.jsx(md,{node:e,onOpened:()=>t(``)})}),i&&e.trim()&&U.jsx(`p`,{className:`muted small`,children:i})]})}function pd({name:e,born:t,number:n}){return t?F.workspace.bornOn(e,it(t)):n?F.workspace.numbered(e,n):e}function md({node:e,onOpened:t}){let n=nd(ud(e,k())),{open:r}=sd();return U.jsxs(`button`,{type:`button`,className:`option`,onClick:function(){r(fr(e)),t()},...n,children:[e.__typename===`Record`?U.jsx(N,{node:e,above:ia(e),detail:pd(e.patient)}):U.jsx(N,{node:e}),n[`data-draggable`]&&U.jsx(`span`,{className:`grip`,children:U.jsx(as,{"aria-hidden":!0})})]})}var hd=da.duties;function gd(){let{first:e,grow:t}=la(10),n=j(dc,{first:e}),r=w();return U.jsx(P,{title:hd.title,children:U.jsx(_,{live:n,children:({mySteps:e})=>U.jsxs(U.Fragment,{children:[e.totalCount===0&&U.jsx(`p`,{className:`muted`,children:hd.none}),e.nodes.map(({key:e,name:t,state:n,deadline:i,me:a,collaboration:o})=>U.jsxs(`a`,{className:`card row collab-link`,href:ga(o.id),children:[U.jsxs(`span`,{className:`naming`,children:[U.jsx(`strong`,{children:hd.in(t,o.name)}),U.jsx(`span`,{children:d(o.patient&&pa(o.patient),a?.reading?hd.toSignOff:a?.signedOff?da.board.signedOff:a?.joined?``:hd.toJoin,S.time.left(ma(Date.parse(i)-r)))})]}),U.jsx(fa,{state:n})]},`${o.id} ${e}`)),U.jsx(ua,{page:e,onPress:t})]})})})}var _d=mr.request,ef={WAITING:`wait`,GRANTED:`good`,TURNED_DOWN:`bad`,NOT_GRANTED:`neutral`,AT_PARTNER:`neutral`};function tf({state:e,until:t}){return e===`WAITING`?_d.waitsUntil(E(t)):e===`NOT_GRANTED`?_d.notGranted:e===`AT_PARTNER`?_d.atPartner:void 0}function nf(){let{first:e,grow:t}=la(5),{purposes:n}=k().vocabulary,r=j(ac,{first:e}).data?.sentRequests;return r?.totalCount?U.jsxs(P,{title:_d.own,children:[U.jsx(`ul`,{className:`stack tight`,children:r.nodes.map(e=>U.jsxs(`li`,{className:`card stack tight`,children:[U.jsxs(`p`,{className:`row spread`,children:[U.jsx(`strong`,{children:_d.patient(e.number)}),U.jsx(`span`,{className:`badge`,"data-tone":ef[e.state],children:_d.states[e.state]})]}),e.patient&&U.jsx(`a`,{href:pr({focus:e.patient.id}),children:e.patient.name}),tf(e)&&U.jsx(`p`,{className:`small`,children:tf(e)}),U.jsx(`p`,{className:`muted small`,children:d(se(lt(n,e.purpose)),E(e.from))})]},e.id))}),U.jsx(ua,{page:r,onPress:t})]}):null}function rf(){let e=(j(`
    query OwnWitnessQuestions {
  cases(kinds: [SPOKEN_CONSENT, INCAPACITY]) {
    nodes {
      id
      summary
      until
      withdrawable
    }
  }
}
    `,{}).data?.cases.nodes??[]).filter(({withdrawable:e})=>e);return e.length===0?null:U.jsx(P,{title:mr.witness.own,children:e.map(({id:e,summary:t,until:n})=>U.jsxs(`div`,{className:`card stack`,children:[U.jsx(`p`,{children:t}),U.jsx(ca,{children:U.jsx(V,{label:mr.inbox.lapses,children:n&&E(n)})}),U.jsx(`div`,{className:`actions`,children:U.jsx(_r,{small:!0,id:e,summary:t})})]},e))})}function af(){let{first:e,grow:t}=la(10),n=j(ic,{first:e}),r=k(),[i,a]=H.useState();return U.jsxs(U.Fragment,{children:[z(r)&&U.jsx(gd,{}),U.jsx(P,{title:F.inbox.cases,children:U.jsx(_,{live:n,children:({cases:e})=>U.jsxs(U.Fragment,{children:[e.totalCount===0&&U.jsx(`p`,{className:`muted`,children:F.inbox.noCases}),e.nodes.map(e=>e.kind===`MISFILED`?U.jsx(of,{summary:e.summary},e.id):U.jsx(sf,{waiting:e,words:F.inbox.kinds[e.kind],onUnjustified:a},e.id)),U.jsx(ua,{page:e,onPress:t})]})})}),z(r)&&U.jsxs(U.Fragment,{children:[U.jsx(rf,{}),U.jsx(nf,{})]}),!r.operator&&U.jsx(no,{}),i&&U.jsx(ur,{emergency:i,whose:`others`,onClose:()=>a(void 0)})]})}function of({summary:e}){let t=H.useId();return U.jsxs(`article`,{className:`card stack`,"aria-labelledby":t,children:[U.jsx(`h3`,{id:t,children:F.inbox.misfiled.title}),U.jsx(`p`,{children:e}),U.jsx(`div`,{className:`actions`,children:U.jsx(D,{small:!0,look:`primary`,onPress:()=>me(cr(`reviews`)),children:F.inbox.misfiled.open})})]})}function sf({waiting:e,words:t,onUnjustified:n}){let{id:r,kind:i,summary:a,reason:o,until:s}=e,[c,l]=H.useState(``),{run:u,busy:d,error:f}=h(),p=G(),m=H.useId(),g=i===`ACCESS_REQUEST`&&!e.opener?.partner,_=(e,t=!1)=>u(async()=>{let i={id:r,accept:e,note:c.trim()||void 0,tellOpener:t},{state:a,runningEmergency:o}=(await T(sc,i)).settleCase;ft(t?F.inbox.told:F.inbox.answered),a===`REJECTED`&&o&&n(o)});return U.jsxs(`article`,{className:`card stack`,"aria-labelledby":m,children:[U.jsx(`h3`,{id:m,children:t.title}),U.jsx(`p`,{children:a}),t.follows&&U.jsx(`p`,{className:`muted`,children:t.follows}),U.jsxs(ca,{children:[U.jsx(V,{label:F.inbox.reason,children:o}),U.jsx(V,{label:F.inbox.lapses,children:s&&E(s)})]}),lr.includes(i)&&U.jsx(v,{label:F.inbox.note,maxLength:2e3,value:c,onChange:l}),g&&U.jsx(`p`,{className:`muted small`,children:F.inbox.turnDownHint}),U.jsx(y,{error:f}),U.jsxs(`div`,{className:g?`stack tight`:`actions`,children:[g&&U.jsx(D,{small:!0,busy:d,onPress:()=>_(!1,!0),children:F.inbox.turnDownOpenly}),U.jsx(D,{small:!0,busy:d,onPress:()=>_(!1),children:t.reject}),U.jsx(D,{small:!0,look:`primary`,busy:d,onPress:()=>i===`ACCESS_REQUEST`?p({type:`answer`,asked:e}):_(!0),children:t.accept})]})]})}var cf=[0,1,6,12,24,48,72,96,120,144,168,336,720],lf=e=>e?e.split(`,`):[];function uf(){let{params:e}=g(),[t,n]=[e.get(`hide`),e.get(`highlight`)];return H.useMemo(()=>({hide:lf(t),highlight:lf(n)}),[t,n])}var df=()=>g().params.get(`as`)===`list`;function ff(){let e=g().params.get(`ahead`);return cf.find(t=>String(t)===e)}function pf(){let e=ff()??0;return{at:w()+e*oe,ahead:e>0}}var mf=`grantedAccess`,K=(e,{kind:t,relation:n})=>e.includes(t)||e.includes(n??``),hf=e=>({kind:dn(e)??``,relation:mf});function gf(e,t){return{...e,groups:e.groups.filter(e=>!K(t,e)),grants:e.grants.filter(e=>!K(t,hf(e))),rest:e.rest.filter(e=>!K(t,e))}}var q=(e,t)=>!!e&&Date.parse(e)<=t;function _f(e,t){let{share:n}=e,r=!e.schedule&&Date.parse(e.from)<=t,i=(e,n)=>q(n,t)?`EXPIRED`:e===`SCHEDULED`&&r?`ACTIVE`:e,a=n.records.map(e=>({...e,state:e.state===`ACTIVE`&&q(e.witnessedUntil,t)&&!q(e.until,t)?`AWAITING_PATIENT`:i(e.state,e.until)})),o=a.some(({state:e})=>e===`ACTIVE`),s=i(n.state,n.until);return{...e,share:{...n,records:a,state:s===`ACTIVE`&&!o?`AWAITING_PATIENT`:s}}}var ep=(e,t)=>({...e,grants:e.grants.map(e=>_f(e,t))});function tp({grants:e,groups:t},n){let r=t.flatMap(e=>[...e.ends.values()]);return[...e.map(e=>e.share.until),...r].filter(e=>q(e,n)).length}var np=[`PATIENT`,`RECORD`,`STAFF`,`TEAM`,`WARD`,`INSTITUTION`,`RELATIVE`].map(e=>({name:e,label:F.kinds[e]}));function rp(){let{relations:e}=k().vocabulary;return[{name:mf,label:F.filters.grants},...e]}var ip=U.jsx(D,{look:`quiet`,small:!0,onPress:()=>dr({hide:void 0,highlight:void 0}),children:F.filters.clear});function ap(){return U.jsxs(U.Fragment,{children:[U.jsx(P,{title:F.filters.nodes,children:U.jsx(`ul`,{children:np.map(e=>U.jsx(op,{...e,icon:U.jsx(C,{kind:e.name})},e.name))})}),U.jsx(P,{title:F.filters.links,children:U.jsx(`ul`,{children:rp().map(e=>U.jsx(op,{...e},e.name))})})]})}function op({name:e,label:t,icon:n}){let r=uf();function i(t){let n=n=>{let i=r[n].filter(t=>t!==e);return(n===t&&!r[n].includes(e)?[...i,e]:i).join()};dr({hide:n(`hide`),highlight:n(`highlight`)})}return U.jsxs(`li`,{className:`row filter`,children:[n,U.jsx(`span`,{className:`naming`,children:se(t)}),[`highlight`,`hide`].map(n=>U.jsx(D,{look:`quiet`,small:!0,"aria-label":F.filters[n](se(t)),"aria-pressed":r[n].includes(e),onPress:()=>i(n),children:F.filters.effects[n]},n))]})}function sp(){let{hide:e,highlight:t}=uf(),n=[...np,...rp()],r=e=>st(n.filter(({name:t})=>e.includes(t)).map(({label:e})=>se(e)));return e.length+t.length===0?null:U.jsxs(`div`,{className:`strip`,"data-tone":`neutral`,children:[U.jsxs(`p`,{role:`status`,children:[e.length>0&&F.filters.hiding(r(e)),` `,t.length>0&&F.filters.highlighting(r(t))]}),ip]})}var cp={sharedBy:e=>`Shared with me by ${e}`,missing:`What it has shared with you is not shown for now.`,belongsTo:e=>`From the directory of the partner site ${e}.`,asOf:e=>`This is its directory as of ${e}.`,holder:`Kept at`,staysThere:e=>`${e} decides each time you open this, and logs it. Nothing is stored here.`},lp=e=>e.narrowed||e.page>0||e.nextCursor!==void 0,up=(e,t)=>e.open&&e.members.some(e=>e.id===t);function dp(e,{key:t,page:n,nextCursor:r},i){let a=(e[t]??[]).slice(0,n);return i===`previous`?a.pop():r&&a.push(r),{...e,[t]:a}}var fp=(e,t)=>e.groups.some(e=>up(e,t));function pp(e,t,n){return n?.kind===`PATIENT`?e.patient.id===n.id&&e.segment===t.segment:e.access.form===`DEIDENTIFIED`&&t.key===`sharedWithMe`}var mp=2,hp=0,gp=[];async function _p(e){hp<mp?hp++:await new Promise(e=>gp.push(e));try{return await e()}finally{let e=gp.shift();e?e():hp--}}var em=3e4,tm=H.createContext({answers:[],groups:[],turnPage(){}}),nm=()=>H.use(tm),J=(e,t=``)=>`partner:${e.id}/${t}`;function rm(e){for(let{partner:t,page:n}of nm().answers){let r=n?.nodes.find(n=>J(t,n.id)===e);if(r)return{partner:t,record:r,node:im(t,r)}}}function im(e,t){let{form:n,validUntil:r,patientName:i,explanation:a,...o}=t;return{...o,__typename:`Record`,id:J(e,t.id),kind:`RECORD`,partner:e.id,mode:`CONTROL`,shareable:!1,private:!1,withheldSince:null,releasable:!1,time:t.date,patient:{id:``,name:i},holder:null,access:{allowed:!0,form:n,validUntil:r}}}function am({partner:e,page:t},n){if(!t?.totalCount)return[];let r=t.nodes.map(t=>im(e,t));return[{key:J(e),label:cp.sharedBy(e.name),kind:`RECORD`,segment:null,relation:`grantedAccess`,total:t.totalCount,open:t.totalCount<=8,page:n[J(e)]?.length??0,members:r,ends:new Map(r.flatMap(({id:e,access:t})=>t.validUntil?[[e,t.validUntil]]:[])),nextCursor:t.pageInfo.hasNextPage&&t.pageInfo.endCursor||void 0,isParent:!1}]}function om({wanted:e,children:t}){let n=z(k())&&e,r=j(pc,{}).data?.partners,[i,a]=H.useState({}),[o,s]=H.useState({}),c=H.useMemo(()=>{let e=n?(r??[]).flatMap(e=>o[J(e)]??[]):[];return{answers:e,groups:e.flatMap(e=>am(e,i)),turnPage:(e,t)=>a(dp(i,e,t))}},[n,r,o,i]);return U.jsxs(tm,{value:c,children:[n&&r?.map(e=>U.jsx(sm,{partner:e,after:i[J(e)]?.at(-1),onAnswer:s},e.id)),t]})}function sm({partner:e,after:t,onAnswer:n}){let r=()=>A(mc,{partner:e.id,first:8,after:t}),{data:i,error:a}=_e(t??``,()=>_p(r),em);return H.useEffect(()=>{let t=t=>n(n=>({...n,[J(e)]:t}));return t({partner:e,page:i?.partnerRecords,problem:a?.message}),()=>t()},[e,i,a,n]),null}function cm(){return nm().answers.map(({partner:e,problem:t})=>t&&U.jsxs(`div`,{className:`strip`,"data-tone":`wait`,children:[U.jsx(ts,{"aria-hidden":!0}),U.jsxs(`p`,{role:`status`,children:[t,` `,cp.missing]}),U.jsx(D,{look:`quiet`,small:!0,onPress:tt.emit,children:S.common.retry})]},e.id))}function lm({partner:e}){let t=j(pc,{}).data?.partners.find(t=>t.id===e);if(!t)return null;let{name:n,problem:r,synced:i}=t;return U.jsxs(`p`,{className:`callout`,"data-tone":r?`wait`:`neutral`,children:[r?U.jsx(ts,{"aria-hidden":!0}):U.jsx(ar,{"aria-hidden":!0}),cp.belongsTo(n),` `,r,` `,r&&i&&cp.asOf(E(i))]})}function um(e){return B(e)?d(it(e.date),e.description):e.__typename===`Person`&&e.born?F.workspace.born(it(e.born)):e.description||F.kinds[e.kind]}function dm({node:e}){return U.jsxs(`div`,{className:`row node-heading`,children:[U.jsx(C,{kind:e.kind,segment:`segment`in e?e.segment:void 0}),U.jsxs(`div`,{className:`naming`,children:[U.jsx(`h2`,{children:e.name}),U.jsxs(`span`,{children:[U.jsx(un,{node:e}),um(e)]})]})]})}function fm({partner:e,record:t,node:n}){let r=w(),{id:i,form:a,validUntil:o}=t;return U.jsxs(U.Fragment,{children:[U.jsx(dm,{node:n}),U.jsx(ro,{record:n,deidentified:a===`DEIDENTIFIED`}),a===`FULL`?U.jsx(hn,{record:n,load:async function(){let{text:t,author:n,lastEdit:r}=(await A(hc,{partner:e.id,record:i})).partnerRecordText;return{content:{savedText:t,notices:[],sections:[],attachments:[]},author:n,lastEdit:r}}}):U.jsxs(`p`,{className:`callout`,"data-tone":`neutral`,children:[U.jsx(gn,{"aria-hidden":!0}),F.inspector.deidentified]}),U.jsxs(ca,{children:[U.jsx(V,{label:F.grants.patient,children:t.patientName}),U.jsx(V,{label:F.inspector.date,children:ct(t.date)}),U.jsx(V,{label:cp.holder,children:e.name})]}),U.jsxs(P,{title:F.inspector.whyYes,children:[U.jsx(`p`,{children:t.explanation}),o&&U.jsx(`p`,{className:`muted`,children:d(F.time.until(E(o)),dt(o,r))}),U.jsx(`p`,{className:`muted`,children:cp.staysThere(e.name)})]})]})}var pm=({sourceNode:e,label:t,targetNode:n})=>F.structure.sentence(e?.name??F.common.someone,t,n?.name??F.common.someone);function mm({from:e,until:t,timeZone:n,shift:r,agency:i,awaitsConfirmation:a},o){return a?F.structure.awaited:d(e&&Date.parse(e)>o?F.structure.starts(E(e)):``,t&&function(e,t){let n=ue(e,t);return le(n,t).getTime()===Date.parse(e)?F.structure.untilEndOf(et(n)):F.time.until(E(e))}(t,n),r&&se(r.summary),i?.indirect?F.structure.indirect:``,i&&!i.confirmed?F.structure.unconfirmed:``)}function hm({link:e}){let t=w();return U.jsxs(`span`,{className:`naming`,children:[pm(e),U.jsx(`span`,{children:mm(e,t)})]})}function gm({node:e}){let{first:t,grow:n}=la(6),r=j(rl,{node:e.id,first:t}),i=G();return U.jsx(P,{title:F.structure.links,children:U.jsx(_,{live:r,children:({links:e})=>U.jsxs(U.Fragment,{children:[e.totalCount===0&&U.jsx(`p`,{className:`muted`,children:F.workspace.nothingAround}),U.jsx(`ul`,{className:`stack tight`,children:e.nodes.map(e=>U.jsxs(`li`,{className:`row`,children:[U.jsx(hm,{link:e}),fu(e)&&U.jsx(x,{icon:io,label:F.structure.changeOf(pm(e)),onPress:()=>i({type:`changeLink`,link:e})}),U.jsx(D,{small:!0,"aria-label":F.structure.endOf(pm(e)),onPress:()=>i({type:`endLink`,link:e}),children:F.structure.end})]},e.id))}),U.jsx(ua,{page:e,onPress:n})]})})})}function _m(e){return U.jsx(P,{title:F.inspector.grants,children:U.jsx(ei,{...e,empty:U.jsx(`p`,{className:`muted`,children:F.inspector.noGrants}),extras:e=>U.jsx(eh,{grant:e})})})}function eh({grant:e}){let{person:t}=k(),{at:n,ahead:r}=pf(),{state:i,until:a,waiting:o}=e.share;return on(i)?null:U.jsxs(U.Fragment,{children:[r&&q(a,n)&&U.jsx(`p`,{className:`callout`,"data-tone":`wait`,children:F.ahead.endedBy(E(n))}),U.jsxs(`div`,{className:`grant-actions`,children:[U.jsx(th,{grant:e}),o&&o.grantor?.id===t?.id&&U.jsx(nh,{grant:{...e,id:o.id}})]})]})}function th({grant:e}){let{canShare:t,person:n}=k(),r=G();return!t||e.collaboration||e.grantee?.id===n?.id?null:U.jsx(D,{small:!0,onPress:()=>r({type:`extend`,grant:e}),children:F.extend.open})}function nh({grant:e}){let t=G(),n=j(mn,{}).data?.cases.nodes;return U.jsxs(U.Fragment,{children:[U.jsx(D,{small:!0,onPress:()=>t({type:`witness`,grant:e}),children:F.witness.open}),n?.some(t=>t.grant?.id===e.id)&&U.jsx(`p`,{className:`muted`,children:F.witness.waiting})]})}function rh({person:e}){let[t,n]=H.useState(),{data:r,pending:i}=j(ri,{id:e.id}),a=!i&&r?.node?.__typename===`Person`?r.node.account:null,{run:o,busy:s,error:c}=h();async function l(){n((await T(ti,{person:e.id,reset:!1})).invite)}return U.jsxs(U.Fragment,{children:[a?.exists&&U.jsxs(`p`,{className:`muted`,children:[oo.hasAccount,` `,U.jsx(`a`,{href:cr(`accounts`,{person:e.id}),children:oo.manage})]}),a?.exists===!1&&U.jsxs(U.Fragment,{children:[U.jsx(D,{look:`primary`,icon:tc,busy:s,onPress:()=>o(l),children:F.invite.action}),U.jsx(`p`,{className:`muted`,children:oo.hint})]}),U.jsx(y,{error:c}),t&&U.jsx(so,{name:e.name,...t,onClose:()=>n(void 0)})]})}function ih({node:e,focus:t}){let n=k(),r=G(),i=ld(e,n),a=fr(e);return U.jsxs(`div`,{className:`stack tight`,children:[i&&U.jsx(D,{look:`primary`,icon:eo,onPress:()=>r({type:`share`,subject:i}),children:B(e)?F.share.open:F.inspector.shareRecords}),e.kind===`PATIENT`&&z(n)&&U.jsx(D,{icon:m,onPress:()=>r({type:`note`,patient:e}),children:F.note.add}),e.kind===`PATIENT`&&n.canShare&&U.jsx(D,{icon:or,onPress:()=>me(ha({patient:e.id})),children:da.list.start}),L(n)&&!e.partner&&lu(e.kind).length>0&&U.jsx(D,{icon:ls,onPress:()=>r({type:`link`,source:e}),children:F.structure.link}),L(n)&&!e.partner&&!B(e)&&U.jsxs(`div`,{className:`row`,children:[U.jsx(D,{look:`quiet`,small:!0,icon:io,onPress:()=>r({type:`correct`,node:e}),children:F.structure.correct}),U.jsx(D,{look:`quiet`,small:!0,icon:ao,onPress:()=>r({type:`remove`,node:e}),children:F.structure.remove})]}),a.focus&&a.focus!==t&&U.jsx(D,{icon:_s,onPress:()=>R(a),children:B(e)?F.inspector.openPatient:F.inspector.connections}),n.canShare&&ea.includes(e.kind)&&e.id!==n.person?.id&&U.jsx(`p`,{className:`muted`,children:F.inspector.howToShareWith(e.name)}),n.operator&&e.__typename===`Person`&&!e.partner&&U.jsx(rh,{person:e})]})}function ah({person:e,patient:t}){let n=k(),r=e.id===n.person?.id;return U.jsxs(P,{title:r?F.inspector.myReach:F.inspector.reach,children:[t&&U.jsx(`p`,{className:`muted`,children:F.inspector.reachOf(t.name)}),t||r||sr(n)?U.jsx(oh,{person:e.id,patient:t?.id}):U.jsx(co,{label:F.inspector.reachPatient,placeholder:F.inspector.reachPlaceholder,kinds:[`PATIENT`],onPick:({id:t})=>R({focus:t,selected:e.id})})]})}function oh({person:e,patient:t}){let{first:n,grow:r}=la(8),i=j(ul,{person:e,patient:t,first:n});return U.jsx(_,{live:i,children:({accessibleRecords:n})=>U.jsxs(U.Fragment,{children:[U.jsx(`p`,{children:n.totalCount>0?F.inspector.reachTotal(n.totalCount):F.inspector.reachNone}),U.jsx(`ul`,{className:`stack tight`,children:n.nodes.map(n=>U.jsxs(`li`,{className:`row`,children:[U.jsx(N,{node:n,detail:t&&(it(n.date)||n.description)}),U.jsx(sh,{name:at(n),view:{...fr(n),why:e}})]},n.id))}),U.jsx(ua,{page:n,onPress:r})]})})}function sh({name:e,view:t}){return U.jsx(D,{look:`quiet`,small:!0,"aria-label":F.inspector.whyFor(e),onPress:()=>R(t),children:F.inspector.why})}function ch({record:e}){let t=k(),{operator:n}=t,{form:r}=e.access;return U.jsxs(U.Fragment,{children:[U.jsx(er,{record:e}),U.jsx(ro,{record:e,deidentified:r===`DEIDENTIFIED`}),r===`FULL`&&U.jsx(lh,{record:e}),(n||r===`DEIDENTIFIED`)&&U.jsxs(`p`,{className:`callout`,"data-tone":`neutral`,children:[U.jsx(gn,{"aria-hidden":!0}),n?F.inspector.titlesOnly:F.inspector.deidentified]}),U.jsxs(ca,{children:[U.jsx(V,{label:F.grants.patient,children:e.patient.name}),U.jsx(V,{label:F.inspector.date,children:ct(e.time)}),U.jsx(V,{label:F.inspector.privacy,children:e.private?F.inspector.privateNote:F.modes[e.mode].forStaff})]}),!n&&U.jsx(uh,{record:e.id}),U.jsx(_m,{record:e.id}),(sr(t)||r===`FULL`)&&U.jsx(ph,{record:e.id})]})}function lh({record:e}){let t=j(gc,{id:e.id}).data?.node;return U.jsx(hn,{record:{...e,...t?.__typename===`Record`&&t}})}function uh({record:e}){let t=j(cl,{record:e}),n=w(),r=I(),i=k().person?.id,a=U.jsx(D,{look:`quiet`,small:!0,onPress:()=>R({...r,selected:e,why:i}),children:F.inspector.showPath});return U.jsx(_,{live:t,children:({check:{allowed:e,explanation:t,path:r,validUntil:i}})=>U.jsxs(P,{title:e?F.inspector.whyYes:F.inspector.whyNo,action:r.length>0&&a,children:[U.jsx(`p`,{children:t}),r.length>0&&U.jsx(fh,{path:r}),e&&U.jsx(`p`,{className:`muted`,children:i?d(F.time.until(E(i)),dt(i,n)):F.inspector.noEnd})]})})}var dh=e=>e?at(e):F.common.someone;function fh({path:e}){return U.jsx(`ol`,{className:`path`,"aria-label":F.inspector.path,children:e.map(({id:e,source:t,target:n,label:r,sourceNode:i,targetNode:a})=>U.jsxs(`li`,{className:`row`,children:[U.jsx(C,{kind:i?.kind??`STAFF`}),U.jsxs(`span`,{children:[U.jsx(`strong`,{children:dh(i)}),` `,r,` `,U.jsx(`strong`,{children:dh(a)})]})]},JSON.stringify([e,t,n])))})}function ph({record:e}){let{first:t,grow:n}=la(5),r=j(fl,{record:e,first:t}),{focus:i}=I(),{at:a,ahead:o}=pf(),s=e=>o&&q(e,a)?F.ahead.ended:dt(e,a);return U.jsx(P,{title:F.inspector.whoCan,children:U.jsx(_,{live:r,children:({whoCanAccess:t})=>U.jsxs(U.Fragment,{children:[U.jsx(`ul`,{className:`stack tight`,children:t.nodes.map(({person:t,decision:{explanation:n,validUntil:r}})=>U.jsxs(`li`,{className:`row reader`,children:[U.jsx(N,{node:t,detail:d(n,r&&s(r))}),U.jsx(sh,{name:t.name,view:{focus:i,selected:e,why:t.id}})]},t.id))}),U.jsx(ua,{page:t,onPress:n})]})})})}var mh=[`.map-pane [aria-current="true"]`,`.map-pane button[data-focus]`,`.map-pane button`];function hh({view:e}){let t=e.selected??e.focus,n=rm(e.selected),r=e.panel===`inbox`?U.jsx(af,{}):e.panel===`filters`&&U.jsx(ap,{}),i=e.panel??e.grant??t,a=cd([i,e.focus]);return U.jsxs(U.Fragment,{children:[U.jsx(pe,{to:mh,children:ot.skipToMap}),U.jsx(`section`,{ref:a,className:`inspector`,"data-panel":e.panel,"aria-label":F.inspector.label,tabIndex:0,children:r||(e.grant?U.jsx(eg,{id:e.grant}):n?U.jsx(fm,{...n}):t?U.jsx(ng,{id:t,focus:e.focus}):U.jsx(_h,{}))},i)]})}var gh=U.jsx(`p`,{className:`muted`,children:F.workspace.goneHint});function _h(){let e=k(),t=e.canShare?F.inspector.howToShare:F.inspector.howToLook;return U.jsxs(U.Fragment,{children:[U.jsxs(`p`,{className:`callout`,"data-tone":`info`,children:[U.jsx(ss,{"aria-hidden":!0}),L(e)?F.inspector.howToArrange:t,` `,e.operator&&F.inspector.howToInvite]}),z(e)&&U.jsx(_m,{})]})}function eg({id:e}){let t=j(_c,{id:e});return U.jsx(P,{title:F.inspector.grant,children:U.jsx(_,{live:t,children:({grant:e})=>e?U.jsx(sa,{grant:e,children:U.jsx(eh,{grant:e})}):gh})})}function tg({person:e,focus:t}){let n=j(ol,{id:t});return U.jsx(_,{live:n,children:({node:t})=>U.jsx(ah,{person:e,patient:t?.kind===`PATIENT`?t:void 0})})}function ng({id:e,focus:t}){let n=k(),r=z(n)||sr(n),i=j(ol,{id:e});return U.jsx(_,{live:i,children:({node:i})=>i?U.jsxs(U.Fragment,{children:[U.jsxs(`div`,{className:`stack`,children:[U.jsx(dm,{node:i}),i.__typename===`Person`&&i.number&&U.jsx(ca,{children:U.jsx(V,{label:F.inspector.number,children:i.number})}),i.partner&&U.jsx(lm,{partner:i.partner}),i.__typename===`Person`&&U.jsx(ni,{person:i}),U.jsx(ih,{node:i,focus:t})]}),B(i)?U.jsx(ch,{record:i}):L(n)&&U.jsx(gm,{node:i}),r&&i.kind===`PATIENT`&&U.jsx(nr,{patient:e}),r&&i.kind===`PATIENT`&&U.jsx(oa,{patient:e}),r&&i.kind===`PATIENT`&&U.jsx(_m,{patient:e}),r&&i.kind===`STAFF`&&U.jsx(tg,{person:i,focus:t??e})]}):gh})}var Y={width:228,height:52};function rg(e){let t=Math.min(...e.map(e=>e.x)),n=Math.min(...e.map(e=>e.y));return{x:t,y:n,width:Math.max(...e.map(e=>e.x+e.width))-t,height:Math.max(...e.map(e=>e.y+e.height))-n}}var X=e=>Math.max(...e.map(e=>e.y+e.height));function ig(e){return e.type===`grantee`?e.grant.grantee?.id:e.type===`outskirt`?e.outskirt.only?.id:`node`in e?e.node?.id:void 0}var Z=(...e)=>encodeURIComponent(JSON.stringify(e));function ag(e,t=Y.width){return{id:`focus`,content:{type:`focus`,node:e.focus},x:0,y:0,width:t,height:72}}function og(e,{x:t,y:n,width:r},i=0){let a={id:Z(`group`,e.key),content:{type:`group`,group:e},x:t,y:n,width:r,height:e.open?32:Y.height};if(!e.open)return{head:a,members:[],tiles:[a]};let o=n+32+(i>0?6:0),s=e=>({x:t+i,y:o+e*(Y.height+6),width:r-i}),c=e.members.map((t,n)=>({id:Z(`member`,e.key,t.id),content:{type:`member`,node:t,group:e},...s(n),height:Y.height})),l={id:Z(`pager`,e.key),content:{type:`pager`,group:e},...s(c.length),height:32};return{head:a,members:c,tiles:lp(e)?[a,...c,l]:[a,...c]}}var sg={width:128,height:40},cg=40,lg=14,ug=Y.height+6;function dg(e,t){let n=new Map;for(let{record:r,state:i}of e.share.records){let e=t.find(({content:e})=>e.type===`member`&&e.node.id===r?.id)??t.find(({content:e})=>e.type===`group`&&e.group.segment===r?.segment);e&&n.get(e)!==`ACTIVE`&&n.set(e,i)}return n}function fg(e,t){let n=e=>t.every(t=>Math.abs(t-e)>=ug);return[e,...t.flatMap(e=>[e+ug,e-ug])].filter(n).reduce((t,n)=>Math.abs(n-e)<Math.abs(t-e)?n:t)}function pg(e,t,n){let r={tiles:[],lines:[]},i=[];for(let a of e){let e=[...dg(a,t)];if(e.length===0)continue;let o=e.reduce((e,[t])=>e+t.y+t.height/2,0)/e.length,s=fg(Math.round(o-Y.height/2),i);i.push(s);let c=a.share.awaitedUntil?Y.height:sg.height,l={id:Z(`grant`,a.id),content:{type:`grant`,grant:a},x:n+cg,y:s+(Y.height-c)/2,width:sg.width,height:c},u={id:Z(`grantee`,a.id),content:{type:`grantee`,grant:a},x:l.x+sg.width+lg,y:s,...Y};r.tiles.push(l,u),r.lines.push({from:[u,`left`],to:[l,`right`],grantState:a.share.state},...e.map(([e,t])=>({from:[l,`left`],to:[e,`right`],grantState:t})))}return r}var mg=Y.width+56,hg={width:176,height:44},gg=-mg-36-hg.width;function _g(e,t,n){let r=n;return e.map(e=>{let n=og(e,{x:t,y:r,width:Y.width});return r=X(n.tiles)+10,n})}function e_(e,t,n,r){let i=_g(t.groups.filter(r),n,0).flatMap(e=>e.tiles),a=i.length>0?X(i):Y.height;return _g(e.groups.filter(r),n,(72-a)/2)}var t_=e=>e.flatMap(({head:e,members:t})=>t.length>0?t:[e]);function n_(e,t){let n={tiles:[],lines:[]},r=hg.height+6,i=-1/0;for(let a of t){let t=e.filter(e=>e.unit===ig(a.content)),o=Math.max(i,a.y+(a.height+6-t.length*r)/2);for(let[e,s]of t.entries()){let t={id:Z(`outskirt`,a.id,s.key),content:{type:`outskirt`,outskirt:s},x:gg,y:o+e*r,...hg};n.tiles.push(t),n.lines.push({from:[a,`left`],to:[t,`right`]}),i=t.y+r}}return n}function r_(e,t){let n=ag(e),r=e_(e,t,-mg,e=>e.kind!==`RECORD`),i=e_(e,t,mg,e=>e.kind===`RECORD`),a=i.flatMap(e=>e.tiles),o=pg(e.grants,a,mg+Y.width),s=r.flatMap(e=>e.tiles),c=n_(e.rest,s);return{tiles:[n,...a,...o.tiles,...s,...c.tiles],lines:[...t_(r).map(e=>({from:[n,`left`],to:[e,`right`]})),...t_(i).map(e=>({from:[n,`right`],to:[e,`left`]})),...o.lines,...c.lines]}}function i_(e){var t=0,n=e.children,r=n&&n.length;if(!r)t=1;else for(;--r>=0;)t+=n[r].value;e.value=t}function a_(e,t){if(e===t)return e;var n=e.ancestors(),r=t.ancestors(),i=null;for(e=n.pop(),t=r.pop();e===t;)i=e,e=n.pop(),t=r.pop();return i}function o_(e,t){e instanceof Map?(e=[void 0,e],t===void 0&&(t=c_)):t===void 0&&(t=s_);for(var n=new d_(e),r,i=[n],a,o,s,c;r=i.pop();)if((o=t(r.data))&&(c=(o=Array.from(o)).length))for(r.children=o,s=c-1;s>=0;--s)i.push(a=o[s]=new d_(o[s])),a.parent=r,a.depth=r.depth+1;return n.eachBefore(u_)}function s_(e){return e.children}function c_(e){return Array.isArray(e)?e[1]:null}function l_(e){e.data.value!==void 0&&(e.value=e.data.value),e.data=e.data.data}function u_(e){var t=0;do e.height=t;while((e=e.parent)&&e.height<++t)}function d_(e){this.data=e,this.depth=this.height=0,this.parent=null}d_.prototype=o_.prototype={constructor:d_,count:function(){return this.eachAfter(i_)},each:function(e,t){let n=-1;for(let r of this)e.call(t,r,++n,this);return this},eachAfter:function(e,t){for(var n=this,r=[n],i=[],a,o,s,c=-1;n=r.pop();)if(i.push(n),a=n.children)for(o=0,s=a.length;o<s;++o)r.push(a[o]);for(;n=i.pop();)e.call(t,n,++c,this);return this},eachBefore:function(e,t){for(var n=this,r=[n],i,a,o=-1;n=r.pop();)if(e.call(t,n,++o,this),i=n.children)for(a=i.length-1;a>=0;--a)r.push(i[a]);return this},find:function(e,t){let n=-1;for(let r of this)if(e.call(t,r,++n,this))return r},sum:function(e){return this.eachAfter(function(t){for(var n=+e(t.data)||0,r=t.children,i=r&&r.length;--i>=0;)n+=r[i].value;t.value=n})},sort:function(e){return this.eachBefore(function(t){t.children&&t.children.sort(e)})},path:function(e){for(var t=this,n=a_(t,e),r=[t];t!==n;)t=t.parent,r.push(t);for(var i=r.length;e!==n;)r.splice(i,0,e),e=e.parent;return r},ancestors:function(){for(var e=this,t=[e];e=e.parent;)t.push(e);return t},descendants:function(){return Array.from(this)},leaves:function(){var e=[];return this.eachBefore(function(t){t.children||e.push(t)}),e},links:function(){var e=this,t=[];return e.each(function(n){n!==e&&t.push({source:n.parent,target:n})}),t},copy:function(){return o_(this).eachBefore(l_)},[Symbol.iterator]:function*(){var e=this,t,n=[e],r,i,a;do for(t=n.reverse(),n=[];e=t.pop();)if(yield e,r=e.children)for(i=0,a=r.length;i<a;++i)n.push(r[i]);while(n.length)}};function f_(e,t,n,r,i){for(var a=e.children,o,s=-1,c=a.length,l=e.value&&(r-t)/e.value;++s<c;)o=a[s],o.y0=n,o.y1=i,o.x0=t,o.x1=t+=o.value*l}function p_(e,t){return e.parent===t.parent?1:2}function m_(e){var t=e.children;return t?t[0]:e.t}function h_(e){var t=e.children;return t?t[t.length-1]:e.t}function g_(e,t,n){var r=n/(t.i-e.i);t.c-=r,t.s+=n,e.c+=r,t.z+=n,t.m+=n}function __(e,t,n){return e.a.parent===t.parent?e.a:n}function e1(e,t){this._=e,this.parent=null,this.children=null,this.A=null,this.a=this,this.z=0,this.m=0,this.c=0,this.s=0,this.t=null,this.i=t}e1.prototype=Object.create(d_.prototype);function t1(e){for(var t=new e1(e,0),n,r=[t],i,a,o,s;n=r.pop();)if(a=n._.children)for(n.children=Array(s=a.length),o=s-1;o>=0;--o)r.push(i=n.children[o]=new e1(a[o],o)),i.parent=n;return(t.parent=new e1(null,0)).children=[t],t}function n1(){var e=p_,t=1,n=1,r=null;function i(i){var s=t1(i);if(s.eachAfter(a),s.parent.m=-s.z,s.eachBefore(o),r)i.eachBefore(c);else{var l=i,u=i,d=i;i.eachBefore(function(e){e.x<l.x&&(l=e),e.x>u.x&&(u=e),e.depth>d.depth&&(d=e)});var f=l===u?1:e(l,u)/2,p=f-l.x,m=t/(u.x+f+p),h=n/(d.depth||1);i.eachBefore(function(e){e.x=(e.x+p)*m,e.y=e.depth*h})}return i}function a(t){var n=t.children,r=t.parent.children,i=t.i?r[t.i-1]:null;if(n){(function(e){for(var t=0,n=0,r=e.children,i=r.length,a;--i>=0;)a=r[i],a.z+=t,a.m+=t,t+=a.s+(n+=a.c)})(t);var a=(n[0].z+n[n.length-1].z)/2;i?(t.z=i.z+e(t._,i._),t.m=t.z-a):t.z=a}else i&&(t.z=i.z+e(t._,i._));t.parent.A=s(t,i,t.parent.A||r[0])}function o(e){e._.x=e.z+e.parent.m,e.m+=e.parent.m}function s(t,n,r){if(n){for(var i=t,a=t,o=n,s=i.parent.children[0],c=i.m,l=a.m,u=o.m,d=s.m,f;o=h_(o),i=m_(i),o&&i;)s=m_(s),a=h_(a),a.a=t,(f=o.z+u-i.z-c+e(o._,i._))>0&&(g_(__(o,t,r),t,f),c+=f,l+=f),u+=o.m,c+=i.m,d+=s.m,l+=a.m;o&&!h_(a)&&(a.t=o,a.m+=u-l),i&&!m_(s)&&(s.t=i,s.m+=c-d,r=t)}return r}function c(e){e.x*=t,e.y=e.depth*n}return i.separation=function(t){return arguments.length?(e=t,i):e},i.size=function(e){return arguments.length?(r=!1,t=+e[0],n=+e[1],i):r?null:[t,n]},i.nodeSize=function(e){return arguments.length?(r=!0,t=+e[0],n=+e[1],i):r?[t,n]:null},i}function r1(e,t,n,r,i){for(var a=e.children,o,s=-1,c=a.length,l=e.value&&(i-n)/e.value;++s<c;)o=a[s],o.x0=t,o.x1=r,o.y0=n,o.y1=n+=o.value*l}var i1=(1+Math.sqrt(5))/2;function a1(e,t,n,r,i,a){for(var o=[],s=t.children,c,l,u=0,d=0,f=s.length,p,m,h=t.value,g,_,v,y,b,x,S;u<f;){p=i-n,m=a-r;do g=s[d++].value;while(!g&&d<f);for(_=v=g,x=Math.max(m/p,p/m)/(h*e),S=g*g*x,b=Math.max(v/S,S/_);d<f;++d){if(g+=l=s[d].value,l<_&&(_=l),l>v&&(v=l),S=g*g*x,(y=Math.max(v/S,S/_))>b){g-=l;break}b=y}o.push(c={value:g,dice:p<m,children:s.slice(u,d)}),c.dice?f_(c,n,r,i,h?r+=m*g/h:a):r1(c,n,r,h?n+=p*g/h:i,a),h-=g,u=d}return o}(function e(t){function n(e,n,r,i,a){a1(t,e,n,r,i,a)}return n.ratio=function(t){return e((t=+t)>1?t:1)},n})(i1),(function e(t){function n(e,n,r,i,a){if((o=e._squarify)&&o.ratio===t)for(var o,s,c,l,u=-1,d,f=o.length,p=e.value;++u<f;){for(s=o[u],c=s.children,l=s.value=0,d=c.length;l<d;++l)s.value+=c[l].value;s.dice?f_(s,n,r,i,p?r+=(a-r)*s.value/p:a):r1(s,n,r,p?n+=(i-n)*s.value/p:i,a),p-=s.value}else e._squarify=o=a1(t,e,n,r,i,a),o.ratio=t}return n.ratio=function(t){return e((t=+t)>1?t:1)},n})(i1);var o1=26,s1=Y.width+o1,c1=20,l1=48,u1=({head:e,members:t})=>t.map(t=>({from:[e,`trunk`],to:[t,`left`]}));function d1(e){let t=o_({children:e.map(()=>({}))}),{children:n=[]}=n1().nodeSize([s1+c1,1])(t);return n.map(e=>e.x)}function f1(e){let t=e.groups.filter(e=>!e.isParent),n=t.filter(({kind:e,relation:t})=>e===`STAFF`&&t===`memberOf`);return t.flatMap(e=>e===n[0]?[n]:n.includes(e)?[]:[[e]])}function p1(e,t){let n=ag(e,s1),r=function(e){let t=e.groups.find(e=>e.isParent),n=t?.members[0];if(t&&n)return{id:Z(`parent`,n.id),content:{type:`member`,node:n,group:t},x:0,y:-Y.height-l1,width:s1,height:Y.height}}(e),i=d1(f1(e)),a=(d1(f1(t))[0]??0)-(i[0]??0),o={tiles:[n],lines:[]};for(let[t,r]of f1(e).entries()){let e;for(let s of r){let r=e?X(e.tiles)+10:72+l1,c=og(s,{x:(i[t]??0)+a,y:r,width:s1},o1),l=e?{from:[e.head,`left`],to:[c.head,`left`]}:{from:[n,`bottom`],to:[c.head,`top`]};o.tiles.push(...c.tiles),o.lines.push(l,...u1(c)),e=c}}return r&&(o.tiles.unshift(r),o.lines.push({from:[r,`bottom`],to:[n,`top`]})),o}function m1(e,t){let n=ag(e,t),r={tiles:[n],lines:[]};for(let i of e.groups){let e=og(i,{x:o1,y:X(r.tiles)+10,width:t-o1},o1);r.tiles.push(...e.tiles),r.lines.push({from:[n,`trunk`],to:[e.head,`left`]},...u1(e))}return r}var h1=560,g1=32;function _1(e,t,n){let r=function(e,t){let n=new Map(t.groups.map((e,t)=>[e.key,t])),r=e=>n.get(e.key)??n.size;return{...e,groups:e.groups.toSorted((e,t)=>r(e)-r(t))}}(e,t);return n<h1?{shape:`column`,...m1(r,n-g1)}:r.focus?.kind===`PATIENT`?{shape:`star`,...r_(r,t)}:{shape:`tree`,...p1(r,t)}}var e0=28;function t0(e,t){let n=t.filter(({content:t})=>ig(t)===e.id);return n.length>0?n:t.filter(({content:t})=>t.type===`group`&&t.group.segment===e.segment)}function n0(e,t,n){let r=new Map(e.map(e=>[e,[]]));for(let[e,i]of r){if(t.includes(e))return i;if(!(i.length>0&&ig(e.content)))for(let t of n){let n=t.from[0]===e?t.to[0]:t.to[0]===e?t.from[0]:void 0;n&&!r.has(n)&&r.set(n,[...i,t])}}}function r0(e,t,n){if(n===`column`)return{from:[e,`right`],to:[t,`right`]};let r=e.x+e.width<=t.x||t.x+t.width<=e.x,[i,a]=(r?e.x<t.x:e.y<t.y)?[e,t]:[t,e],[o,s]=r?[`right`,`left`]:[`bottom`,`top`];return{from:[i,o],to:[a,s]}}function i0(e,t,n){let r=rg(t);return n===`column`?{x:0,y:X(t)+e0}:n===`star`&&e?.content.type!==`grantee`?{x:0,y:X(t.filter(({content:e})=>e.type===`focus`))+56}:{x:r.x+r.width+e0,y:e?.y??0}}function a0(e,t,n){let r=t.flatMap(({sourceNode:e,targetNode:t})=>e&&t?[[e,t]]:[]),i=[...new Map(r.flat().map(e=>[e.id,e])).values()],[a]=i.flatMap(t=>t0(t,e.tiles)),{x:o,y:s}=i0(a,e.tiles,n),c=i.filter(t=>t0(t,e.tiles).length===0).toReversed().map((e,t)=>({id:Z(`guest`,e.id),content:{type:`guest`,node:e},x:o,y:s+t*(Y.height+e0),...Y})),l=[...e.tiles,...c],u=new Set(r.flatMap(([t,r])=>{let[i,a]=[t0(t,l),t0(r,l)];return n0(i,a,e.lines)??(i[0]&&a[0]?[r0(i[0],a[0],n)]:[])})),d=new Set([...u].flatMap(({from:e,to:t})=>[e[0],t[0]]));return{tiles:l.map(e=>({...e,lit:d.has(e)})),lines:[...new Set([...e.lines,...u])].map(e=>({...e,lit:u.has(e)}))}}var o0=H.createContext(void 0);function Q(){let e=H.use(o0);if(!e)throw Error(`useShownScene is only for the canvas and the list view`);return e}var s0=H.createContext(void 0);function c0({node:e,isFocus:t,detail:n,until:r}){let{focus:i,selected:a}=I(),{open:o}=sd(),s=ud(e,k()),c=nd(s),{at:l,ahead:u}=pf(),f=u&&q(r,l),p=e.kind!==`RECORD`&&e.kind!==`STAFF`&&e.kind!==`RELATIVE`;return U.jsxs(`button`,{type:`button`,className:c[`data-draggable`]?`tile nopan`:`tile`,title:d(s.name,B(e)?e.patient.name:null,e.description),"data-kind":e.kind,"data-focus":t,"aria-current":e.id===a,onClick:function(n){(n.detail===0?o:R)(t?{focus:i}:p?{focus:e.id}:{focus:i,selected:e.id})},"data-ended":f||void 0,...c,children:[B(e)&&!f?U.jsx(l0,{record:e,at:l}):U.jsx(N,{node:e,detail:f?F.ahead.ended:n??um(e)}),U.jsx(rd,{end:s})]})}function l0({record:e,at:t}){let n=Q().scene.focus?.id===e.patient.id,{validUntil:r}=e.access,i=e.private?hs:po[e.mode],a=e.private?F.inspector.privateNote:F.modes[e.mode].forStaff;return n?U.jsxs(U.Fragment,{children:[U.jsx(N,{node:e,detail:it(e.date)||e.holder?.name}),U.jsx(`span`,{className:`mode`,role:`img`,"aria-label":a,title:a,children:U.jsx(i,{"aria-hidden":!0})})]}):U.jsx(N,{node:{...e,partner:null},detail:d(e.patient.name,r&&dt(r,t)),above:it(e.date)})}function u0(){return U.jsxs(`div`,{className:`tile`,"data-kind":`OPERATOR`,"data-focus":!0,children:[U.jsx(C,{kind:`OPERATOR`}),U.jsx(`strong`,{children:F.workspace.site})]})}function d0({grant:e}){let t=I(),{at:n}=pf(),{state:r,until:i,awaitedUntil:a}=e.share,o=e.collaboration?F.team.duringSteps:dt(i,n);return U.jsxs(`button`,{type:`button`,className:`grant-label`,"data-tone":cn[r],"aria-current":t.grant===e.id,onClick:()=>R({focus:t.focus,grant:e.id}),children:[U.jsx(`strong`,{children:F.grants.states[r]}),U.jsx(`span`,{children:r===`EXPIRED`?ut(i):o}),a&&U.jsx(`span`,{children:F.grants.extensionAsked}),U.jsx(`span`,{className:`visually-hidden`,children:F.workspace.grantFor(pn(e))})]})}function f0({grant:e}){return I().grant===e.id?U.jsxs(ci,{isVisible:!0,position:fi.Bottom,offset:6,className:`grant-toolbar nopan`,children:[U.jsx(th,{grant:e}),U.jsx(aa,{grant:e})]}):null}function p0({grant:e}){if(e.collaboration){let{id:t,name:n}=e.collaboration;return U.jsx(`button`,{type:`button`,className:`tile`,"data-kind":`TEAM`,onClick:()=>me(ga(t)),children:U.jsx(N,{node:{id:t,name:n,kind:`TEAM`,description:an(e)}})})}return e.grantee?U.jsx(c0,{node:e.grantee,detail:an(e)}):U.jsx(`div`,{className:`tile`,children:pn(e)})}function m0({group:e}){let{scene:t,controls:n}=Q(),r=H.use(s0),i={name:e.label,kind:e.kind,subject:function(e,t){if(t?.kind===`PATIENT`&&e.segment)return e.members.some(e=>B(e)&&e.shareable)?hi(t,e.segment,e.label):void 0}(e,t.focus)};return U.jsx(`button`,{type:`button`,className:e.open?`group-heading`:`tile cluster`,"data-kind":e.kind,title:e.label,"aria-expanded":e.open,onClick:function(){r?.followGroup(e.key),n.toggle(e)},...nd(i),children:e.open?U.jsxs(U.Fragment,{children:[U.jsx(`strong`,{children:e.label}),` `,F.common.number(e.total),U.jsx(ge,{"aria-hidden":!0})]}):U.jsxs(U.Fragment,{children:[U.jsx(C,{kind:e.kind,segment:e.segment}),U.jsxs(`span`,{className:`naming`,children:[U.jsx(`strong`,{children:e.label}),U.jsx(`span`,{children:F.kindCounts[e.kind](e.total)})]}),U.jsx(fo,{"aria-hidden":!0}),U.jsx(rd,{end:i})]})})}function h0({outskirt:{unit:e,label:t,kind:n,total:r,only:i}}){return U.jsxs(`button`,{type:`button`,className:`tile outskirt`,"data-kind":n,onClick:()=>R({focus:i?.id??e}),children:[U.jsx(C,{kind:n}),U.jsxs(`span`,{className:`naming`,children:[U.jsx(`span`,{children:t}),U.jsx(`strong`,{children:i?.name??F.kindCounts[n](r)})]})]})}function g0({group:e}){let{controls:t}=Q(),n=e.page*8;return e.narrowed?U.jsxs(`div`,{className:`pager row spread nopan`,children:[U.jsx(`span`,{children:F.workspace.oneOf(e.total)}),U.jsx(D,{look:`quiet`,small:!0,"aria-label":F.workspace.showAllOf(e.label),onPress:()=>t.widen(e),children:F.workspace.showAll})]}):U.jsxs(`div`,{className:`pager row spread nopan`,children:[U.jsx(x,{icon:mo,label:F.workspace.previousPage(e.label),isDisabled:e.page===0,onPress:()=>t.turnPage(e,`previous`)}),U.jsx(`span`,{role:`status`,children:F.workspace.pageRange(n+1,n+e.members.length,e.total)}),U.jsx(x,{icon:fo,label:F.workspace.nextPage(e.label),isDisabled:!e.nextCursor,onPress:()=>t.turnPage(e,`next`)})]})}function _0({content:e}){switch(e.type){case`focus`:return e.node?U.jsx(c0,{node:e.node,isFocus:!0}):U.jsx(u0,{});case`member`:return U.jsx(c0,{node:e.node,until:e.group.ends.get(e.node.id)});case`guest`:return U.jsx(`div`,{className:`tile`,"data-kind":e.node.kind,children:U.jsx(N,{node:e.node})});case`group`:return U.jsx(m0,{group:e.group});case`pager`:return U.jsx(g0,{group:e.group});case`outskirt`:return U.jsx(h0,{outskirt:e.outskirt});case`grant`:return U.jsx(d0,{grant:e.grant});case`grantee`:return U.jsx(p0,{grant:e.grant})}}var ev=[[`top`,fi.Top],[`right`,fi.Right],[`bottom`,fi.Bottom],[`left`,fi.Left],[`trunk`,fi.Bottom]],tv=16,nv=.76;function rv(e,t,n){let r={width:t.width-32,height:t.height-32},i=Math.min(r.width/e.width,n?r.height/e.height:1),a=Math.max(nv,Math.min(1,i)),o={x:r.width-e.width*a,y:Math.max(0,r.height-e.height*a)};return{zoom:a,x:Math.round(tv+o.x/2-e.x*a),y:Math.round(tv+(n?o.y/2:Math.min(o.y/2,48))-e.y*a)}}function iv(e,t,n){return Math.max(tv-e,Math.min(0,n-tv-e-t))}function av(e,{x:t,y:n,zoom:r},i){return{zoom:r,x:t+iv(e.x*r+t,e.width*r,i.width),y:n+iv(e.y*r+n,e.height*r,i.height)}}function ov(e,{x:t,y:n,zoom:r},i){let[a,o]=[e.x*r+t,e.y*r+n];return a<i.width&&o<i.height&&a+e.width*r>0&&o+e.height*r>0}var sv=250;function cv({tiles:e,shape:t},n){let r=ai(),i=e.some(({content:e})=>e.type===`grant`),a=rg(e.filter(({content:e,lit:t})=>e.type!==`outskirt`||t||!i)),o=()=>rv(a,n,t===`star`),{selected:s,why:c}=I(),l=e.find(({content:e})=>e.type===`member`&&e.node.id===s),[u]=H.useState(()=>l?av(l,o(),n):o());function d(e){let t=window.matchMedia(`(prefers-reduced-motion: reduce)`).matches;r.setViewport(e,{duration:t?0:sv,interpolate:`linear`})}let f=e=>d(av(e,r.getViewport(),n)),p=H.useRef({right:a.x+a.width,screenWidth:n.width}),m=H.useEffectEvent((e,t)=>{let{x:n,zoom:i}=r.getViewport();(e>p.current.right&&e*i+n>t||t!==p.current.screenWidth)&&d(o()),p.current={right:e,screenWidth:t}});H.useEffect(()=>m(a.x+a.width,n.width),[a.x,a.width,n.width]);let{count:h}=sd(),g=l&&!c&&`${h} ${l.id}`,_=H.useRef(g);H.useEffect(()=>{l&&g&&g!==_.current&&f(l),_.current=g});let v=c?e.filter(({lit:e})=>e):[],y=v.map(({id:e})=>e).join(),b=H.useEffectEvent(()=>f(rg(v)));H.useEffect(()=>{y&&b()},[y]);let x=H.useRef(void 0);return H.useEffect(()=>{let t=e.filter(({content:e})=>`group`in e&&e.group.key===x.current);x.current=void 0,t.length>0&&f(rg(t))}),{start:u,bringIntoView:f,fitAll:()=>d(o()),followGroup(e){x.current=e}}}var lv=1.1;function uv(e,t){let{controls:n}=Q(),r=H.useRef(1);return i=>{if(i.zoom>=lv&&i.zoom>r.current){let r=e.filter(e=>ov(e,i,t));n.openByZoom(r.flatMap(({content:e})=>e.type===`group`&&!e.group.open?e.group.key:[]))}else i.zoom<lv&&r.current>=lv&&n.closeZoomed();r.current=i.zoom}}var dv={tile:function({data:{tile:e}}){let t=H.use(s0);return U.jsxs(`div`,{className:`tile-frame`,"data-lit":e.lit,onFocusCapture:n=>n.target.matches(`:focus-visible`)&&t?.bringIntoView(e),children:[U.jsx(_0,{content:e.content}),e.content.type===`grant`&&U.jsx(f0,{grant:e.content.grant}),ev.map(([e,t])=>U.jsx(mi,{id:e,className:e,type:`source`,position:t,isConnectable:!1},e))]})}};function fv(e){let{id:t,x:n,y:r,width:i,height:a}=e;return{id:t,type:`tile`,position:{x:n,y:r},width:i,height:a,measured:{width:i,height:a},data:{tile:e}}}function pv({from:[e,t],to:[n,r],grantState:i,lit:a},o){return{id:Z(e.id,n.id),source:e.id,sourceHandle:t,target:n.id,targetHandle:r,...o!==`star`&&{type:`smoothstep`,pathOptions:{offset:t===r?10:0,borderRadius:8}},className:[i&&`grant-edge ${cn[i]}`,a?`lit`:(a===!1||n.content.type===`outskirt`)&&`faded`].filter(Boolean).join(` `),domAttributes:{"aria-hidden":!0}}}function mv(e,t,{lights:n,reason:r}){if(r)return a0(e,r.path,t);let i=([e])=>n(e.content);return{tiles:e.tiles.map(e=>({...e,lit:n(e.content)})),lines:e.lines.map(e=>({...e,lit:i(e.grantState?e.from:e.to)}))}}function hv(){let e=H.useRef(null),[t,n]=H.useState();return H.useLayoutEffect(()=>{let t=new ResizeObserver(([e])=>{e&&n({width:e.contentRect.width,height:e.contentRect.height})});return e.current&&t.observe(e.current),()=>t.disconnect()},[]),U.jsx(`div`,{className:`canvas`,ref:e,children:t&&U.jsx(di,{children:U.jsx(gv,{screen:t})})})}function gv({screen:e}){let{scene:t,spotlight:n}=Q(),{focus:r}=I(),[i]=H.useState(t),a=H.useMemo(()=>{let r=_1(t,i,e.width);return n?{...r,...mv(r,r.shape,n)}:r},[t,i,e.width,n]),o=H.useMemo(()=>a.tiles.map(fv),[a]),s=H.useMemo(()=>a.lines.map(e=>pv(e,a.shape)),[a]),c=cv(a,e),l=uv(a.tiles,e);return U.jsx(s0,{value:c,children:U.jsxs(oi,{"data-shape":a.shape,nodes:o,edges:s,nodeTypes:dv,connectionMode:si.Loose,defaultViewport:c.start,minZoom:.4,maxZoom:1.6,panOnScroll:!0,paneDragThreshold:4,zoomOnDoubleClick:!1,nodesDraggable:!1,nodesConnectable:!1,nodesFocusable:!1,edgesFocusable:!1,elementsSelectable:!1,disableKeyboardA11y:!0,deleteKeyCode:null,panActivationKeyCode:null,onMoveEnd:(e,t)=>l(t),onPaneClick:()=>R({focus:r}),"aria-label":F.workspace.map,children:[U.jsx(li,{gap:22}),a.shape!==`column`&&U.jsx(ui,{onFit:c.fitAll})]})})}function _v(){let{scene:e}=Q(),t=e.groups.flatMap(e=>e.members),n=H.useRef(null),{selected:r}=I(),i=r&&fp(e,r)&&r;return H.useEffect(()=>{i&&n.current?.querySelector(`[aria-current="true"]`)?.scrollIntoView({block:`nearest`})},[i]),U.jsxs(`div`,{className:`list-view stack`,ref:n,children:[U.jsx($,{content:{type:`focus`,node:e.focus}}),e.groups.length===0&&U.jsx(`p`,{className:`muted`,children:F.workspace.nothingAround}),e.grants.length>0&&U.jsx(ey,{title:F.filters.grants,children:e.grants.map(e=>U.jsx(ny,{grant:e},e.id))}),e.groups.map(e=>U.jsx(ty,{group:e},e.key)),t.filter(t=>e.rest.some(e=>e.unit===t.id)).map(t=>U.jsx(ey,{title:F.workspace.around(t.name),children:e.rest.filter(e=>e.unit===t.id).map(e=>U.jsx(`li`,{children:U.jsx($,{content:{type:`outskirt`,outskirt:e}})},e.key))},t.id))]})}function $({content:e}){let t=Q().spotlight?.lights(e);return U.jsxs(`span`,{className:`tile-frame`,"data-lit":t,children:[U.jsx(_0,{content:e}),t&&U.jsx(`span`,{className:`visually-hidden`,children:F.workspace.highlighted})]})}function ey({title:e,children:t}){return U.jsxs(`div`,{className:`stack tight`,children:[U.jsx(`h2`,{children:e}),U.jsx(`ul`,{"aria-label":e,children:t})]})}function ty({group:e}){return U.jsxs(`div`,{className:`stack tight`,children:[U.jsx(`h2`,{children:U.jsx($,{content:{type:`group`,group:e}})}),e.open&&U.jsx(`ul`,{"aria-label":e.label,children:e.members.map(t=>U.jsx(`li`,{children:U.jsx($,{content:{type:`member`,node:t,group:e}})},t.id))}),e.open&&lp(e)&&U.jsx($,{content:{type:`pager`,group:e}})]})}function ny({grant:e}){let t=e.share.records.flatMap(({record:e})=>e?at(e):[]);return U.jsxs(`li`,{className:`grant-row`,children:[U.jsx($,{content:{type:`grantee`,grant:e}}),U.jsx($,{content:{type:`grant`,grant:e}}),U.jsx(`p`,{className:`muted small`,children:ce(t)})]})}function ry({scene:e,hours:t}){let{at:n,ahead:r}=pf(),[i,a]=H.useState();i&&i.from!==t&&a(void 0);let o=tp(e,n),s=r?F.ahead.after(nt(t*oe)):F.ahead.now,c=o>0?F.ahead.someEnd(E(n),o):F.ahead.nothingEnds(E(n));return U.jsxs(`div`,{className:`strip time-slider`,"data-tone":r?`wait`:`neutral`,children:[U.jsx(`strong`,{children:s}),U.jsx(`input`,{type:`range`,"aria-label":F.ahead.title,"aria-valuetext":s,max:cf.length-1,value:i?.to??cf.indexOf(t),onChange:e=>function(e){a({from:t,to:e}),dr({ahead:String(cf[e])})}(e.target.valueAsNumber)}),U.jsx(`p`,{role:`status`,children:r?c:F.ahead.hint})]})}function iy(e){return t=>t.type===`group`?e.some(({segment:e})=>e===t.group.segment):e.some(({id:e})=>e===ig(t))}function ay(e){return t=>`group`in t?K(e,t.group):`grant`in t?K(e,hf(t.grant)):`outskirt`in t?K(e,t.outskirt):!!t.node&&K(e,t.node)}async function oy(e,t){let{check:n}=await A(cl,{record:e,person:t});return{reason:n,lights:iy(n.path.flatMap(({sourceNode:e,targetNode:t})=>[e,t]).filter(e=>e!==null))}}async function sy(e,t){let{nodes:n,totalCount:r}=(await A(dl,{patient:e,person:t})).accessibleRecords;return n.length<r?void 0:{lights:iy([...n,{id:t}])}}function cy(e){let{selected:t,why:n}=I(),{highlight:r}=uf(),i=k(),a=e.focus?.kind===`PATIENT`?e.focus.id:void 0,o=[...e.groups.flatMap(e=>e.members),...e.grants.map(e=>e.grantee)].find(e=>e?.kind===`STAFF`&&e.id===t)?.id,{data:s,pending:c}=_e(JSON.stringify([t,n,o]),async()=>{if(t&&n)return oy(t,n);if(a&&o&&(i.operator||!L(i)))return sy(a,o)}),l=H.useMemo(()=>r.length>0?{lights:ay(r)}:void 0,[r]);return!c&&s||l}function ly(){let e=G();return U.jsxs(ae,{icon:rs,title:F.structure.emptySite,hint:F.structure.emptySiteHint,children:[U.jsxs(`div`,{className:`row`,children:[U.jsx(D,{look:`primary`,icon:ho,onPress:()=>e({type:`add`}),children:F.structure.addInstitution}),U.jsx(D,{icon:ir,onPress:()=>me(cr(`files`)),children:F.structure.importFiles})]}),U.jsx(`p`,{className:`muted small`,children:F.structure.importLarge}),U.jsx(`code`,{children:F.structure.importCommand})]})}function uy(e){let{selected:t}=I(),n=JSON.stringify([t,sd().count]),[r,i]=H.useState({});e&&r.choice!==n&&i({choice:n,id:t&&!fp(e,t)?t:r.id});let{id:a}=r,{data:o,pending:s}=_e(a??``,async()=>a?(await A(ol,{id:a})).node:null);return{record:!s&&o&&B(o)?o:void 0,forget:()=>i({choice:n})}}var dy=30,fy=2,py=3,my=[`INSTITUTION`,`STAFF`,`PATIENT`];async function hy(e){let t=my.map(async t=>{let{nodes:n}=await A(sl,{kind:t,first:8,after:e[t]?.at(-1)}),r={...n,nodes:n.nodes.map(e=>({node:e,link:null}))};return{key:t,kind:t,label:F.workspace.siteGroups[t],segment:null,members:r}});return(await Promise.all(t)).filter(e=>e.members.totalCount>0)}async function gy(e,t){let n=t.filter(({kind:e})=>e===`WARD`||e===`TEAM`).flatMap(({members:e})=>e.nodes.map(({node:e})=>e.id)).slice(0,fy).map(async e=>{let{neighbourhood:t}=await A(ll,{focus:e});return(t?.groups??[]).map(({members:{totalCount:t,nodes:n},...r})=>({...r,unit:e,relation:n[0]?.link?.relation,total:t,only:t===1?n[0]?.node:void 0}))});return(await Promise.all(n)).flat().filter(({only:t})=>t?.id!==e)}async function _y(e){let{grants:t}=await A(gr,{patient:e,first:dy});return t.nodes.toReversed()}async function e2(e,t){let{neighbourhood:n}=await A(go,{focus:e,first:8});if(!n)return null;let r=n.groups.map(async n=>{let r=t[n.key]?.at(-1);return r?(await A(`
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
}`,{focus:e,key:n.key,first:8,after:r})).neighbourhood?.groups[0]??n:n}),{id:i,kind:a}=n.focus,[o,s,c]=await Promise.all([Promise.all(r),a===`PATIENT`?_y(i):[],a===`PATIENT`?gy(i,n.groups):[]]);return{focus:n.focus,groups:o,grants:s,rest:c}}function t2({members:e,...t},n,r){let i=e.nodes[0]?.link;return{...t,relation:e.nodes.every(e=>e.link?.relation===i?.relation)?i?.relation:void 0,total:e.totalCount,open:!n||e.totalCount<=(n.kind===`PATIENT`?py:8),page:r,members:e.nodes.map(({node:e})=>e),ends:new Map(e.nodes.flatMap(({node:e,link:t})=>{let r=B(e)?n?.kind===`STAFF`&&e.access.validUntil:t?.until;return r?[[e.id,r]]:[]})),nextCursor:e.pageInfo.hasNextPage&&e.pageInfo.endCursor||void 0,isParent:i?.relation===`partOf`&&i.source===n?.id}}async function n2(e,t,n){let r=t?{focus:void 0,groups:await hy(n),grants:[],rest:[]}:await e2(e,n);return r?{...r,groups:r.groups.map(e=>t2(e,r.focus,n[e.key]?.length??0))}:null}function r2(e,t,n){let[r,i]=H.useState({}),[a,o]=H.useState({}),s=_e(JSON.stringify(r),()=>n2(e,t,r)),c=H.useMemo(()=>s.data&&{...s.data,groups:[...s.data.groups,...n.groups].map(e=>({...e,open:!!(a[e.key]??e.open)}))},[s.data,n.groups,a]),{record:l,forget:u}=uy(c),d=H.useMemo(()=>c&&l?function(e,t){let n=n=>pp(t,n,e.focus)&&!up(n,t.id)?{...n,open:!0,members:[t],narrowed:n.total>1,page:0,nextCursor:void 0}:n;return{...e,groups:e.groups.map(n)}}(c,l):c,[c,l]);function f(e){l&&pp(l,e,c?.focus)&&u()}function p(e,t){f(e),o({...a,[e.key]:t})}let m={toggle:e=>p(e,!e.open),widen:e=>p(e,!0),openByZoom:e=>o({...a,...Object.fromEntries(e.map(e=>[e,`byZoom`]))}),closeZoomed:()=>o(Object.fromEntries(Object.entries(a).map(([e,t])=>[e,t===!0]))),turnPage(e,t){f(e),n.groups.some(({key:t})=>t===e.key)?n.turnPage(e,t):i(dp(r,e,t))}};return{live:{...s,data:d},controls:m}}function i2({focus:e}){let t=k().operator&&!e,{live:n,controls:r}=r2(e,t,nm()),i=e&&n.data?.focus?.name;return U.jsxs(`section`,{className:`map-pane`,"aria-label":F.workspace.map,children:[U.jsxs(`div`,{className:`map-bar`,children:[U.jsxs(`nav`,{className:`trail`,"aria-label":F.workspace.trail,children:[e&&U.jsxs(U.Fragment,{children:[U.jsx(`a`,{href:pr({}),children:F.workspace.home}),U.jsx(fo,{"aria-hidden":!0})]}),U.jsx(`h1`,{children:e?i||(n.data===null?F.workspace.gone:F.common.loading):F.workspace.home})]}),U.jsx(a2,{})]}),!e&&U.jsx(cm,{}),U.jsx(_,{live:n,children:e=>e?t&&e.groups.length===0?U.jsx(ly,{}):U.jsx(o2,{whole:e,controls:r}):U.jsx(s2,{})})]})}function a2(){let e=I(),t=df(),n=ff()!==void 0,r=e.panel===`filters`;return[{label:F.filters.title,icon:ds,on:r,toggle:()=>R({...e,panel:r?void 0:`filters`})},{label:F.ahead.title,icon:uo,on:n,toggle:()=>dr({ahead:n?void 0:`0`})},{label:F.workspace.list,icon:ps,on:t,toggle:()=>R({...e,as:t?void 0:`list`})}].map(({label:e,icon:t,on:n,toggle:r})=>U.jsx(D,{look:`quiet`,small:!0,icon:t,"aria-label":e,"aria-pressed":n,onPress:r,children:U.jsx(`span`,{className:`on-wide`,children:e})},e))}function o2({whole:e,controls:t}){let n=I(),{hide:r}=uf(),i=ff(),{at:a,ahead:o}=pf(),s=o?a:void 0,c=H.useMemo(()=>{let t=gf(e,r);return s?ep(t,s):t},[e,r,s]),l=cy(c);return U.jsxs(o0,{value:{scene:c,controls:t,spotlight:l},children:[U.jsx(sp,{}),i!==void 0&&U.jsx(ry,{scene:c,hours:i}),l?.reason&&U.jsxs(`div`,{className:`strip`,"data-tone":`info`,children:[U.jsx(`p`,{role:`status`,children:l.reason.explanation}),U.jsx(x,{icon:fe,label:F.inspector.hidePath,onPress:()=>R({...n,why:void 0})})]}),df()?U.jsx(_v,{}):U.jsx(hv,{})]})}function s2(){return U.jsx(ae,{icon:gn,title:F.workspace.gone,hint:F.workspace.goneHint,children:U.jsx(`a`,{href:pr({}),children:F.workspace.toHome})})}function c2({confirm:e,danger:t,draft:n,input:r,missing:i,ends:a,onSaved:o,children:s}){let c=JSON.stringify([n,i]),l=na(c),{live:u,passes:d}=gl(l,()=>({graph:i?{}:r()})),[f,p]=H.useState();return U.jsxs(de,{confirm:e??F.common.save,danger:t,ready:f===c||d&&l===c&&!i,onSubmit:async function(){p(c);let{changeGraph:e}=await T(il,{input:r()});o(e),ft(e.changes.join(` `)||F.structure.unchanged)},children:[s,i?U.jsx(`p`,{className:`callout`,"data-tone":`neutral`,children:i}):U.jsx(_l,{live:u,ends:a})]})}var l2={role:``,firstDay:``,lastDay:``},u2=({role:e,firstDay:t,lastDay:n,shift:r,institution:i,indirect:a})=>({role:e||void 0,firstDay:t||void 0,lastDay:n||void 0,shift:r&&l(r),institution:i,indirect:a});function d2({rrule:e,start:t,end:n}){let r=e===`FREQ=DAILY`?s:/^FREQ=WEEKLY;BYDAY=([A-Z,]+)$/.exec(e)?.[1]?.split(`,`);return r&&{days:r,start:t,end:n}}function f2({role:e,from:t,until:n,shift:r,timeZone:i}){let a=r?d2(r):void 0;return{role:e??``,firstDay:t?te(t,i):``,lastDay:n?ue(n,i):``,shift:a,keepsShift:!!r&&!a}}function p2(e,t){let n=f2(e),r={id:e.id};for(let e of[`role`,`firstDay`,`lastDay`])t[e]!==n[e]&&(r[e]=t[e]);return t.keepsShift===n.keepsShift&&JSON.stringify(t.shift)===JSON.stringify(n.shift)||t.keepsShift?r:t.shift?{...r,shift:l(t.shift)}:{...r,allHours:!0}}var m2=(e,t)=>e===`memberOf`&&!t.role&&F.structure.needsRole;function h2({relation:e,stored:t,draft:n,onChange:r}){let{vocabulary:a}=k(),o=w(),s=e=>r({...n,...e}),c=t&&(!t.from||Date.parse(t.from)<=o)?[`lastDay`]:[`firstDay`,`lastDay`],l=e===`memberOf`;return U.jsxs(U.Fragment,{children:[l&&U.jsx(ie,{label:F.structure.role,options:[{value:``,label:F.structure.chooseRole},...sn(a.roles)],value:n.role,onChange:e=>s({role:e})}),!du(e)&&U.jsxs(`div`,{className:`stack tight`,children:[U.jsx(`div`,{className:`field-pair`,children:c.map(e=>U.jsx(M,{label:F.structure[e],type:`date`,value:n[e],onChange:t=>s({[e]:t})},e))}),U.jsx(`p`,{className:`muted small`,children:F.structure.daysIn(t?.timeZone)})]}),t?.shift&&f2(t).keepsShift&&U.jsx(re,{label:F.structure.keepShift(t.shift.summary),checked:!!n.keepsShift,onChange:e=>s({keepsShift:e})}),l&&!n.keepsShift&&U.jsx(i,{label:F.structure.shift,value:n.shift,onChange:e=>s({shift:e})}),e===`actsFor`&&!t&&U.jsx(re,{label:F.structure.indirect,hint:F.structure.indirectHint,checked:!!n.indirect,onChange:e=>s({indirect:e})})]})}function g2(e){let[t,n]=H.useState();return!t&&e.data!==void 0&&n(e),t??e}var _2=e=>e===`PATIENT`||e===`STAFF`,e4=Intl.DateTimeFormat().resolvedOptions().timeZone;function t4(e){let[t]=H.useState(()=>[...new Set([e.value,e4,`UTC`,...Intl.supportedValuesOf(`timeZone`)])]),n=t.map(e=>({value:e,label:e.replaceAll(`_`,` `)}));return U.jsx(ie,{label:F.structure.timeZone,options:n,...e})}function n4(e){let{data:t,error:n}=g2(j(_o,{})),r=t?.nodes.nodes.filter(({partner:e})=>!e),i={value:``,label:r?.length===0?F.structure.noHospital:F.structure.chooseHospital},a=(r??[]).map(({id:e,name:t})=>({value:e,label:t}));return U.jsxs(U.Fragment,{children:[U.jsx(ie,{label:F.structure.hospital,options:e.value?a:[i,...a],...e}),U.jsx(y,{error:n})]})}var r4={INSTITUTION:[],WARD:[`WARD`,`INSTITUTION`],TEAM:[`WARD`,`INSTITUTION`],STAFF:[`WARD`,`TEAM`,`INSTITUTION`],PATIENT:[`WARD`],RELATIVE:[`PATIENT`]},i4=`the new entry`;function a4(e){let{focus:t}=I(),[n,r]=H.useState(t),i=_e(n??``,async()=>n?(await A(al,{id:n})).node:null),[a,o]=H.useState(i.data);i.data&&i.data!==a&&o(i.data);let{pending:s}=i,c=r4[e],l=a&&a.id===n&&!a.partner&&c.includes(a.kind)?a:void 0;return{place:l,institution:l?.__typename===`Unit`?(l.institution??l).id:void 0,pick:r,pending:s}}function o4({onClose:e}){let{operator:t}=k(),{focus:n}=I(),[r,i]=H.useState(t&&!n?`INSTITUTION`:`WARD`),[a,o]=H.useState({name:``,number:``,born:``,timeZone:e4,hospital:``}),[s,c]=H.useState(l2),{place:l,institution:u,pick:d,pending:f}=a4(r),m=e=>t=>o({...a,[e]:t}),h=a.name.trim(),g=l&&cu(r,l.kind),_=t&&_2(r),v=a.hospital||u||``,y=()=>({nodes:[{key:i4,kind:r,name:h,...r===`INSTITUTION`&&{timeZone:a.timeZone},...r===`PATIENT`&&{born:a.born},..._2(r)&&{numbers:[{value:a.number}]},..._&&{institution:v}}],links:g?[{source:i4,relation:g,target:l.id,...u2(s)}]:[]}),b=!h&&F.structure.needsName||f&&F.common.loading||_&&!v&&F.structure.needsHospital||!l&&(r===`WARD`||r===`TEAM`)&&F.structure.needsPlace||m2(g,s);return U.jsx(O,{title:F.structure.addTitle,onClose:e,children:U.jsxs(c2,{confirm:F.structure.add,draft:[r,a,s,l?.id],input:y,missing:b,ends:l&&[l],onSaved:({nodes:[t]})=>{e(),R(l?{focus:l.id,selected:t?.id}:{focus:t?.id})},children:[U.jsx(p,{look:`chips`,label:F.structure.kind,options:Object.keys(r4).filter(e=>t||e!==`INSTITUTION`).map(e=>({value:e,label:F.kinds[e]})),value:r,onChange:e=>{i(e),c(l2)}}),U.jsx(M,{label:F.structure.name,autoComplete:`off`,value:a.name,onChange:m(`name`)}),_2(r)&&U.jsx(M,{label:F.structure.optional(F.structure.number[r]),hint:r===`STAFF`?F.structure.numberHint:void 0,autoComplete:`off`,value:a.number,onChange:m(`number`)}),r===`PATIENT`&&U.jsx(M,{label:F.structure.born,type:`date`,value:a.born,onChange:m(`born`)}),_&&U.jsx(n4,{value:v,onChange:m(`hospital`)}),r===`INSTITUTION`?U.jsx(t4,{value:a.timeZone,onChange:m(`timeZone`)}):U.jsx(s4,{kind:r,place:l,onPick:d}),g&&pu(g)&&U.jsx(`p`,{className:`muted small`,children:pu(g)}),g&&U.jsx(h2,{relation:g,draft:s,onChange:c})]})})}function s4({kind:e,place:t,onPick:n}){let[r,i]=H.useState(!1),a=F.structure.place[e];function o(e){i(!0),n(e)}if(!t){let t=r4[e].map(e=>F.kinds[e]).join(`, `);return U.jsx(`div`,{className:`place-picker`,children:U.jsx(co,{label:a,placeholder:t,kinds:r4[e],autoFocus:r,onPick:({id:e})=>o(e)})})}return U.jsxs(`fieldset`,{className:`field`,children:[U.jsx(`legend`,{className:`field-label`,children:a}),U.jsxs(`div`,{className:`row`,children:[U.jsx(N,{node:t}),U.jsx(D,{look:`quiet`,small:!0,autoFocus:r,onPress:()=>o(void 0),children:F.share.changeGrantee})]})]})}var c4=`urn:wardmesh:`,l4=`${c4}institution:`,u4=e=>e.slice(e.lastIndexOf(`|`)+1);function d4(e){let t=e.__typename===`Person`?e:void 0,n=(t?.identifiers??[]).filter(e=>e.startsWith(l4)||!e.startsWith(c4));return{name:e.name,born:t?.born??``,institution:t?.registrar?.id??``,timeZone:e.__typename===`Unit`&&e.timeZone||``,numbers:[...new Set(n),``].map(e=>({replaces:e,value:u4(e)}))}}function f4(e,t){let n=d4(e),r={id:e.id,kind:e.kind,name:t.name.trim()};for(let e of[`born`,`institution`,`timeZone`])t[e]!==n[e]&&(r[e]=t[e]);return{...r,numbers:t.numbers.filter(({replaces:e,value:t})=>t!==u4(e))}}function p4({node:e,onClose:t}){let n=g2(j(al,{id:e.id}));return U.jsx(O,{title:F.structure.correctTitle(e.name),onClose:t,children:U.jsx(_,{live:n,children:({node:e})=>e?U.jsx(m4,{node:e,onSaved:t}):U.jsx(`p`,{children:F.workspace.goneHint})})})}function m4({node:e,onSaved:t}){let{operator:n}=k(),{kind:r}=e,[i,a]=H.useState(()=>d4(e)),o=e=>t=>a({...i,[e]:t}),s=e=>t=>a({...i,numbers:i.numbers.map(n=>n.replaces===e?{replaces:e,value:t}:n)}),c=JSON.stringify(i)===JSON.stringify(d4(e));return U.jsxs(c2,{draft:i,input:()=>({nodes:[f4(e,i)]}),missing:c?F.structure.untouched:!i.name.trim()&&F.structure.needsName,onSaved:t,children:[U.jsx(M,{label:F.structure.name,autoFocus:!0,autoComplete:`off`,value:i.name,onChange:o(`name`)}),_2(r)&&i.numbers.map(({replaces:e,value:t},n)=>U.jsx(M,{label:e||n===0?F.structure.number[r]:F.structure.furtherNumber,hint:function(e){let t=e.slice(0,Math.max(0,e.lastIndexOf(`|`)));return t&&!t.startsWith(l4)?F.structure.numberIn(t):void 0}(e),autoComplete:`off`,value:t,onChange:s(e)},e)),r===`PATIENT`&&U.jsx(M,{label:F.structure.born,type:`date`,value:i.born,onChange:o(`born`)}),n&&_2(r)&&U.jsx(n4,{value:i.institution,onChange:o(`institution`)}),r===`INSTITUTION`&&U.jsx(t4,{value:i.timeZone,onChange:o(`timeZone`)})]})}function h4({link:e,onSaved:t,children:n}){let[r,i]=H.useState(()=>f2(e)),a=JSON.stringify(r)===JSON.stringify(f2(e));return U.jsxs(c2,{draft:r,input:()=>({editLinks:[p2(e,r)]}),missing:a?F.structure.untouched:m2(e.relation,r),onSaved:t,children:[n,U.jsx(h2,{relation:e.relation,stored:e,draft:r,onChange:i})]})}var g4=200;function _4({source:e,target:t,onSaved:n,onClose:r}){let i=lu(e.kind);function a(){n(),r()}return U.jsx(O,{title:F.structure.linkTitle(e.name),onClose:r,children:U.jsx(lo,{label:F.structure.findTarget,placeholder:i.map(e=>F.kinds[e]).join(`, `),kinds:i,given:t,children:t=>{let n=cu(e.kind,t.kind);return n&&U.jsx(e3,{source:e,target:t,relation:n,onSaved:a})}})})}function e3(e){let{source:t,target:n,relation:r}=e,i=r===`treats`?n.id:t.id,a=g2(j(rl,{node:i,relation:r,first:g4}));return U.jsx(_,{live:a,children:({links:n})=>U.jsx(t3,{...e,old:n.nodes.filter(e=>e.source===t.id)})})}function t3(e){let{old:t,target:n,onSaved:r}=e,i=t.filter(e=>e.target===n.id&&fu(e)),[a,o]=H.useState(i[0]?.id??``),s=i.find(({id:e})=>e===a),c=[...i.map(e=>({value:e.id,label:U.jsx(hm,{link:e})})),{value:``,label:U.jsxs(`span`,{className:`naming`,children:[F.structure.addAnother,U.jsx(`span`,{children:F.structure.addsOnly})]})}];return U.jsxs(U.Fragment,{children:[i.length>0&&U.jsx(p,{look:`cards`,label:F.structure.which,options:c,value:a,onChange:o}),s?U.jsx(h4,{link:s,onSaved:r},s.id):U.jsx(r3,{...e})]})}var n3=e=>e.targetNode?.name??F.common.someone;function r3({source:e,target:t,relation:n,old:r,onSaved:i}){let a=k(),s=o(e),c=s.find(({institution:e})=>e.id===a.position?.institution.id),l=[...new Map(s.map(({institution:e})=>[e.id,e.name]))],u=a.operator&&n===`treats`&&l.length>1,[d,f]=H.useState({...l2,role:n===`memberOf`?(c??s[0])?.role.name??``:``,institution:u?l[0]?.[0]:void 0}),p=du(n)||n===`memberOf`?r.filter(e=>e.target!==t.id):[],[m,h]=H.useState({}),g=p.map(({id:e})=>e).filter(e=>m[e]??du(n)),_=du(n)&&r.some(e=>e.target===t.id);return U.jsxs(c2,{draft:[d,g],input:()=>({endLinks:g,links:[{source:e.id,relation:n,target:t.id,...u2(d)}]}),missing:_?F.structure.already:m2(n,d),ends:[e,t],onSaved:i,children:[U.jsxs(`p`,{children:[U.jsxs(`strong`,{children:[uu(e,t),`.`]}),` `,pu(n),n===`partOf`&&p.length>0&&F.structure.moves(st(p.map(n3)))]}),u&&U.jsx(ie,{label:F.structure.institution,options:l.map(([e,t])=>({value:e,label:t})),value:d.institution??``,onChange:e=>f({...d,institution:e})}),U.jsx(h2,{relation:n,draft:d,onChange:f}),n!==`partOf`&&p.map(e=>U.jsx(re,{label:F.structure.leave(n3(e)),checked:g.includes(e.id),onChange:t=>h({...m,[e.id]:t})},e.id))]})}function i3({task:e,onLinked:t,onClose:n}){let{focus:r}=I();switch(e?.type){case`add`:return U.jsx(o4,{onClose:n});case`link`:return U.jsx(_4,{...e,onSaved:t,onClose:n});case`correct`:return U.jsx(p4,{node:e.node,onClose:n});case`changeLink`:return U.jsx(O,{title:F.structure.changeTitle,onClose:n,children:U.jsx(h4,{link:e.link,onSaved:n,children:U.jsx(hm,{link:e.link})})});case`endLink`:return U.jsx(O,{title:F.structure.endTitle,onClose:n,children:U.jsx(c2,{confirm:F.structure.endConfirm,danger:!0,draft:e.link.id,input:()=>({endLinks:[e.link.id]}),onSaved:n,children:U.jsx(hm,{link:e.link})})});case`remove`:return U.jsx(O,{title:F.structure.removeTitle(e.node.name),onClose:n,children:U.jsx(c2,{confirm:F.structure.remove,danger:!0,draft:e.node.id,input:()=>({removeNodes:[e.node.id]}),onSaved:()=>{n(),R({focus:r===e.node.id?void 0:r})},children:U.jsx(`p`,{children:F.structure.removeHint})})});default:return null}}function a3(){let e=k(),t=I(),n=G(),{data:r}=j(oc,{}),i=(r?r.cases.totalCount+r.mySteps.totalCount:0)+e.unreadNotices,a=t.panel===`inbox`;return U.jsxs(`section`,{className:`tools`,"aria-label":F.workspace.tools,children:[U.jsxs(D,{look:`quiet`,small:!0,icon:to,"aria-pressed":a,onPress:()=>R({...t,panel:a?void 0:`inbox`}),children:[F.inbox.title,i>0&&U.jsx(`span`,{className:`waiting`,role:`img`,"aria-label":F.inbox.waiting(i),children:F.common.number(i)})]}),L(e)&&U.jsx(D,{look:`quiet`,small:!0,icon:ho,onPress:()=>n({type:`add`}),children:F.structure.add}),z(e)&&U.jsx(D,{look:`quiet`,small:!0,onPress:()=>n({type:`request`}),children:F.request.open}),e.canBreakGlass&&U.jsx(D,{look:`quiet`,small:!0,icon:_a,"data-tone":`bad`,onPress:()=>n({type:`emergency`}),children:F.emergency.open})]})}function o3(){let e=I(),[t,n]=H.useState(``),[r,i]=H.useState(),a=function(){let[e,t]=H.useState(0);return H.useMemo(()=>({count:e,open:function(e){document.activeElement instanceof HTMLElement&&document.activeElement.blur(),R(e),t(e=>e+1)}}),[e])}(),o=()=>i(void 0),s=()=>n(``);return U.jsxs(mu,{value:i,children:[U.jsx(od,{value:a,children:U.jsxs(id,{children:[U.jsx(a3,{}),U.jsx(fd,{words:t,onChange:n}),U.jsxs(om,{wanted:!e.focus,children:[U.jsx(i2,{focus:e.focus},e.focus),U.jsx(hh,{view:e})]})]})}),r?.type===`share`&&U.jsx(u,{...r,onShared:s,onClose:o}),U.jsx(i3,{task:r,onLinked:s,onClose:o}),r?.type===`extend`&&U.jsx(hl,{grant:r.grant,onClose:o}),r?.type===`witness`&&U.jsx(rr,{grant:r.grant,onClose:o}),r?.type===`answer`&&U.jsx(pl,{asked:r.asked,onClose:o}),r?.type===`note`&&U.jsx(iu,{patient:r.patient,onClose:o}),r?.type===`request`&&U.jsx(au,{onClose:o}),r?.type===`emergency`&&U.jsx(ml,{onClose:o})]})}export{o3 as default};