import{$ as e,J as t,n,q as r}from"./preload-helper-DpZTHYCs.js";import{a as i,i as a,n as o,o as s,r as c,t as l}from"./ShareSheet-BlChgLcI.js";import{$ as u,A as d,B as f,F as p,G as m,I as h,J as g,K as _,L as v,M as ee,N as y,O as b,P as x,Q as te,R as ne,U as re,X as S,Y as ie,_t as C,c as w,et as ae,f as T,gt as E,h as D,hn as oe,ht as se,i as ce,j as le,l as O,lt as ue,m as k,mn as de,n as A,nt as fe,o as j,pn as pe,q as me,s as he,u as M,vn as ge,vt as _e,y as N,z as P}from"./index-CzrOa9IX.js";import{n as et,r as tt,t as nt}from"./duration-wZ_4S52j.js";import{a as rt,i as it,n as at,t as ot}from"./SharePreview-CKDe3pap.js";import{a as st,c as ct,d as lt,f as F,i as ut,l as dt,n as ft,p as pt,r as mt,u as I}from"./wording-DSd1sp8m.js";import{a as ht,i as gt,n as _t,o as L,r as en,s as tn,t as nn}from"./RecordText-BcJI9-L0.js";import{a as rn,i as an,o as on}from"./routes-2C6ct-LS.js";import{n as sn,t as R}from"./types-Czafxnk9.js";import{t as cn}from"./ban-C0QIVpZR.js";import{a as ln,c as un,d as dn,i as fn,l as pn,m as mn,n as hn,o as gn,p as z,t as _n,u as er}from"./followPointer-BjvnIall.js";import{i as tr,n as nr,r as rr,t as ir}from"./subject-Dx1iHEw3.js";import{a as ar,i as or,l as sr,m as cr,r as B,s as lr}from"./StaffArea-ngwpzotR.js";import{n as ur,t as dr}from"./Search-BvzEbgDM.js";import{n as fr,r as pr,t as mr}from"./GrantCard-BJtdCspX.js";/* empty css               */import{n as hr,t as gr}from"./ShowMore-CkgxPtSS.js";import{t as _r}from"./collab-5ykl3fMt.js";import{n as ei,r as ti}from"./states-Bc5RQJGa.js";import{a as V,o as ni}from"./BoardLink-CpZpAtD7.js";import{n as ri,r as ii,t as ai}from"./Notices-B4hRDj7o.js";import{t as oi}from"./OpenStudy-HMCVWg8p.js";import{n as si,r as ci,t as li}from"./GrantList-Dmu57bhY.js";import{n as ui,t as di}from"./NodeChoice-BxWw9tBt.js";import{t as fi}from"./calendar-clock-BmMNF2_l.js";import{t as pi}from"./chevron-right-D4oBb77J.js";import{t as mi}from"./modeIcons-CKFkWKv4.js";import{t as hi}from"./chevron-left-a9bjNZIk.js";import{t as gi}from"./plus-D1pktsV0.js";var _i={name:`cloud-off`,size:24,node:[[`path`,{d:`M10.94 5.274A7 7 0 0 1 15.71 10h1.79a4.5 4.5 0 0 1 4.222 6.057`,key:`1uxyv8`}],[`path`,{d:`M18.796 18.81A4.5 4.5 0 0 1 17.5 19H9A7 7 0 0 1 5.79 5.78`,key:`99tcn7`}],[`path`,{d:`m2 2 20 20`,key:`1ooewy`}]]};_i.node;var ea=E(_i),ta={name:`database-zap`,size:24,node:[[`ellipse`,{cx:`12`,cy:`5`,rx:`9`,ry:`3`,key:`msslwz`}],[`path`,{d:`M3 5v14a9 3 0 0 0 12 2.84`,key:`1pfggm`}],[`path`,{d:`M21 5v3`,key:`17b0gm`}],[`path`,{d:`m21 12-3 5h4l-3 5`,key:`743b3b`}],[`path`,{d:`M3 12a9 3 0 0 0 11.59 2.87`,key:`pho48d`}]]};ta.node;var na=E(ta),ra={name:`eye-off`,size:24,node:[[`path`,{d:`M10.733 5.076a10.744 10.744 0 0 1 11.205 6.575 1 1 0 0 1 0 .696 10.8 10.8 0 0 1-1.444 2.49`,key:`sschsj`}],[`path`,{d:`M14.084 14.158a3 3 0 0 1-4.242-4.242`,key:`151rxh`}],[`path`,{d:`M17.479 17.499a10.75 10.75 0 0 1-15.417-5.151 1 1 0 0 1 0-.696 10.75 10.75 0 0 1 4.446-5.143`,key:`13bj9a`}],[`path`,{d:`m2 2 20 20`,key:`1ooewy`}]]};ra.node;var ia=E(ra),aa={name:`grip-vertical`,size:24,node:[[`circle`,{cx:`9`,cy:`12`,r:`1`,key:`1vctgf`}],[`circle`,{cx:`9`,cy:`5`,r:`1`,key:`hp0tcf`}],[`circle`,{cx:`9`,cy:`19`,r:`1`,key:`fkjjf6`}],[`circle`,{cx:`15`,cy:`12`,r:`1`,key:`1tmaij`}],[`circle`,{cx:`15`,cy:`5`,r:`1`,key:`19l28e`}],[`circle`,{cx:`15`,cy:`19`,r:`1`,key:`f4zoj3`}]]};aa.node;var oa=E(aa),sa={name:`lightbulb`,size:24,node:[[`path`,{d:`M15 14c.2-1 .7-1.7 1.5-2.5 1-.9 1.5-2.2 1.5-3.5A6 6 0 0 0 6 8c0 1 .2 2.2 1.5 3.5.7.7 1.3 1.5 1.5 2.5`,key:`1gvzjb`}],[`path`,{d:`M9 18h6`,key:`x1upvd`}],[`path`,{d:`M10 22h4`,key:`ceow96`}]]};sa.node;var ca=E(sa),la={name:`link`,size:24,node:[[`path`,{d:`m11 6 1.5-1.5a5 5 0 0 1 8.415 3.51A5 5 0 0 1 19.5 11.5L18 13`,key:`ql50fw`}],[`path`,{d:`m13 18-1.5 1.5a5 5 0 0 1-8.415-3.51A5 5 0 0 1 4.5 12.5L6 11`,key:`sxqmtf`}],[`path`,{d:`m9 15 6-6`,key:`1ygkhp`}]]};la.node;var ua=E(la),da={name:`list-filter`,size:24,node:[[`path`,{d:`M2 5h20`,key:`1fs1ex`}],[`path`,{d:`M6 12h12`,key:`8npq4p`}],[`path`,{d:`M9 19h6`,key:`456am0`}]]};da.node;var fa=E(da),pa={name:`list`,size:24,node:[[`path`,{d:`M3 5h.01`,key:`18ugdj`}],[`path`,{d:`M3 12h.01`,key:`nlz23k`}],[`path`,{d:`M3 19h.01`,key:`noohij`}],[`path`,{d:`M8 5h13`,key:`1pao27`}],[`path`,{d:`M8 12h13`,key:`1za7za`}],[`path`,{d:`M8 19h13`,key:`m83p4d`}]]};pa.node;var ma=E(pa),ha={name:`lock-keyhole`,size:24,node:[[`circle`,{cx:`12`,cy:`16`,r:`1`,key:`1au0dj`}],[`rect`,{x:`3`,y:`10`,width:`18`,height:`12`,rx:`2`,key:`6s8ecr`}],[`path`,{d:`M7 10V7a5 5 0 0 1 10 0v3`,key:`1pqi11`}]]};ha.node;var ga=E(ha),_a={name:`network`,size:24,node:[[`rect`,{x:`16`,y:`16`,width:`6`,height:`6`,rx:`1`,key:`4q2zg0`}],[`rect`,{x:`2`,y:`16`,width:`6`,height:`6`,rx:`1`,key:`8cvhb9`}],[`rect`,{x:`9`,y:`2`,width:`6`,height:`6`,rx:`1`,key:`1egb70`}],[`path`,{d:`M5 16v-3a1 1 0 0 1 1-1h12a1 1 0 0 1 1 1v3`,key:`1jsf9p`}],[`path`,{d:`M12 12V8`,key:`2874zd`}]]};_a.node;var eo=E(_a),to={name:`user-plus`,size:24,node:[[`path`,{d:`M16 21v-2a4 4 0 0 0-4-4H6a4 4 0 0 0-4 4v2`,key:`1yyitq`}],[`circle`,{cx:`9`,cy:`7`,r:`4`,key:`nufk8`}],[`line`,{x1:`19`,x2:`19`,y1:`8`,y2:`14`,key:`1bvyxn`}],[`line`,{x1:`22`,x2:`16`,y1:`11`,y2:`11`,key:`1shjgl`}]]};to.node;var no=E(to),ro={name:`users`,size:24,node:[[`path`,{d:`M16 21v-2a4 4 0 0 0-4-4H6a4 4 0 0 0-4 4v2`,key:`1yyitq`}],[`path`,{d:`M16 3.128a4 4 0 0 1 0 7.744`,key:`16gr8j`}],[`path`,{d:`M22 21v-2a4 4 0 0 0-3-3.87`,key:`kshegd`}],[`circle`,{cx:`9`,cy:`7`,r:`4`,key:`nufk8`}]]};ro.node;var io=E(ro),ao=`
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
}`,oo=`
    query StaffInboxCount {
  cases(forMe: true, first: 1) {
    totalCount
  }
  mySteps(first: 1) {
    totalCount
  }
}
    `,so=`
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
  records {
    outcome
    record {
      name
    }
  }
}`,co=`
    mutation SettleInboxCase($id: ID!, $accept: Boolean!, $note: String) {
  settleCase(id: $id, accept: $accept, note: $note) {
    id
  }
}
    `,lo=`
    mutation GrantColleaguesRequest($id: ID!, $segments: [String!], $until: Time!, $form: Form) {
  grantAccessRequest(id: $id, segments: $segments, until: $until, form: $form) {
    state
  }
}
    `,uo=`
    mutation AskForAccess($patient: String!, $reason: String!, $purpose: String!, $partner: ID) {
  requestAccess(
    patient: $patient
    reason: $reason
    purpose: $purpose
    partner: $partner
  )
}
    `,fo=`
    mutation ProlongGrant($id: ID!, $until: Time!) {
  extendGrant(id: $id, until: $until) {
    state
  }
}
    `,po=`
    mutation OpenStaffEmergency($patient: ID!, $reason: String!) {
  emergency: breakGlass(patient: $patient, reason: $reason) {
    patient {
      id
    }
  }
}
    `,mo=`
    mutation OpenUnidentifiedEmergency($reason: String!) {
  emergency: breakGlassUnidentified(reason: $reason) {
    patient {
      id
    }
  }
}
    `,ho=`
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
    `,go=`
    query Partners {
  partners {
    id
    name
    problem
    synced
  }
}
    `,_o=`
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
}`,es=`
    query PartnerRecordText($partner: ID!, $record: ID!) {
  partnerRecordText(partner: $partner, record: $record) {
    text
    author: authorName
  }
}
    `,ts=`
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
}`,ns=`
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
}`,rs=`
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
    `,is=`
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
}`,as=`
    mutation EndMapLink($id: ID!) {
  endLink(id: $id) {
    id
  }
}
    `,os=`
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
}`,ss=`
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
}`,cs=`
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
    `,ls=`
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
}`,us=`
    query PersonsReachInChart($person: ID!, $patient: ID!) {
  accessibleRecords(person: $person, patient: $patient, first: 200) {
    totalCount
    nodes {
      id
      segment
    }
  }
}
    `,ds=`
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
}`,fs=`
    mutation Invite($person: ID!) {
  invite(person: $person) {
    path
    until
  }
}
    `,H=e(t(),1),U=n();function ps({asked:e,onClose:t}){let{vocabulary:n}=A(),[r,i]=H.useState({days:`1`}),[a,o]=H.useState(),[l,u]=H.useState(`FULL`);async function d(){if(a?.length===0)throw new de(`INVALID`,L.inbox.needsSegment);return{segments:a,form:l,until:et(r,await ce())}}let f=he(JSON.stringify([r,a,l]),async()=>{let t={...await d(),purpose:e.purpose??void 0,patient:e.person?.id,grantee:e.opener?.id??``,role:e.openerPosition?.role.name,institution:e.openerPosition?.institution.id};return{...(await M(s,{input:t})).previewGrant,until:t.until}});return U.jsx(T,{title:L.inbox.kinds.ACCESS_REQUEST.accept,onClose:t,children:U.jsxs(k,{confirm:it(f)?L.share.confirmAsking:L.share.confirm,ready:rt(f),onSubmit:async function(){let n=(await O(lo,{id:e.id,...await d()})).grantAccessRequest.state===`AWAITING_PATIENT`;D(n?L.share.asked:L.share.shared(e.opener?.name??L.common.someone)),t()},children:[U.jsx(`p`,{className:`muted`,children:e.summary}),U.jsx(tt,{value:r,onChange:i}),U.jsx(v,{label:L.inbox.someSegments,checked:!!a,onChange:e=>o(e?[]:void 0)}),a&&U.jsx(ee,{label:L.inbox.segments,options:ct(n.segments),values:a,onChange:o}),U.jsx(c,{value:l,onChange:u}),U.jsx(at,{preview:f})]})})}var ms=[`as`,`hide`,`highlight`,`ahead`];function W(){let{params:e}=le(),t=t=>e.get(t)??void 0;return{focus:t(`focus`),selected:t(`selected`),grant:t(`grant`),why:t(`why`),panel:t(`panel`)}}var hs=()=>Object.fromEntries(new URLSearchParams(window.location.hash.split(`?`)[1]));function gs(e){let t=hs(),n=Object.fromEntries(ms.map(e=>[e,t[e]]));return d(`/`,{...n,...e})}var G=e=>b(gs(e));function _s(e){window.location.replace(d(`/`,{...hs(),...e}))}function ec(e){return R(e)?{focus:e.access.form===`DEIDENTIFIED`?void 0:e.patient.id,selected:e.id}:{focus:e.id}}function tc({onClose:e}){let[t,n]=H.useState(`known`),[r,i]=H.useState(``),[a,o]=H.useState(``),[s,c]=H.useState(!1),l=s&&a.trim()!==``&&(t===`unknown`||r.trim()!==``);return U.jsx(T,{title:L.emergency.title,onClose:e,children:U.jsxs(k,{confirm:L.emergency.confirm,danger:!0,ready:l,onSubmit:async function(){let{emergency:n}=await(t===`known`?function(e,t){return O(po,{patient:e,reason:t}).catch(e=>{throw oe(e).code===`NOT_FOUND`?new de(`NOT_FOUND`,L.emergency.notFound):e})}(r.trim(),a):O(mo,{reason:a}));G({focus:n.patient?.id,hide:void 0,highlight:void 0,ahead:void 0}),e()},children:[U.jsx(`p`,{className:`muted`,children:L.emergency.intro}),U.jsx(x,{look:`segments`,label:L.emergency.who,options:[`known`,`unknown`].map(e=>({value:e,label:L.emergency[e]})),value:t,onChange:n}),U.jsx(`div`,{hidden:t===`unknown`,children:U.jsx(ht,{value:r,onChange:i})}),t===`unknown`&&U.jsx(`p`,{className:`muted small`,children:L.emergency.unknownHint}),U.jsx(h,{label:L.emergency.reason,maxLength:gt,value:a,onChange:o}),U.jsx(v,{label:L.emergency.acknowledge,checked:s,onChange:c})]})})}function nc(){let e=w(`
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
    `,{}).data?.me.emergencies??[],t=j();return U.jsx(`div`,{className:`emergencies`,role:`status`,children:e.map(({id:e,until:n,patient:r})=>U.jsxs(`div`,{className:`strip`,"data-tone":`bad`,children:[U.jsx(on,{"aria-hidden":!0}),U.jsxs(`p`,{children:[U.jsx(`strong`,{children:L.emergency.banner}),r&&U.jsxs(U.Fragment,{children:[` · `,U.jsx(`a`,{href:gs({focus:r.id}),children:r.name})]}),` · ${u(n,t)} · ${L.emergency.incomplete}`]})]},e))})}function rc({grant:e,onClose:t}){let[n,r]=H.useState({days:`1`}),i=()=>({id:e.id,until:et(n,Date.parse(e.until),L.extend.needsEnd)}),a=he(JSON.stringify(n),async()=>{let{previewExtension:e}=await M(so,i());return{...e,until:i().until}});return U.jsx(T,{title:L.extend.title(ut(e)),onClose:t,children:U.jsxs(k,{confirm:it(a)?L.share.confirmAsking:L.extend.open,ready:rt(a),onSubmit:async function(){let{state:e}=(await O(fo,i())).extendGrant;D(e===`AWAITING_PATIENT`?L.share.asked:L.extend.done),t()},children:[U.jsx(`p`,{className:`muted`,children:L.extend.endsNow(S(e.until))}),U.jsx(tt,{label:L.extend.length,value:n,onChange:r}),U.jsx(at,{preview:a})]})})}function ic(e,t){let n=he(JSON.stringify(e),async()=>(await M(rs,{plan:await t()})).previewChange);return{live:n,passes:!n.pending&&n.data?.refusal===null}}function ac({live:e,ends:t}){return U.jsx(ot,{live:e,children:e=>e.refusal?U.jsx(oc,{...e,ends:t}):U.jsx(sc,{...e})})}function oc({refusal:e,policies:t,ends:n=[]}){let r=t.length>0?t.map(({sentence:e})=>e):[function(e,t){return e.replace(/^\w+\[\d+\]\S*: /,``).replace(/"([^"]+)"/g,(e,n)=>t.find(e=>e.id===n)?.name??e)}(e??``,n)];return U.jsxs(`div`,{className:`callout`,"data-tone":`bad`,children:[U.jsx(cn,{"aria-hidden":!0}),U.jsxs(`div`,{children:[U.jsx(`strong`,{children:L.share.refused}),r.map(e=>U.jsx(`p`,{children:m(e)},e))]})]})}function sc({people:e,grants:t}){let n=e.totalCount+t.totalCount===0;return U.jsxs(`div`,{className:`callout`,"data-tone":n?`good`:`info`,children:[n?U.jsx(pt,{"aria-hidden":!0}):U.jsx(io,{"aria-hidden":!0}),U.jsxs(`div`,{className:`stack tight`,children:[n&&U.jsx(`strong`,{children:L.structure.noEffect}),U.jsx(cc,{title:L.structure.effects(e.totalCount),page:e}),U.jsx(cc,{title:L.structure.grantsStop(t.totalCount),page:t})]})]})}function cc({title:e,page:t}){let n=t.totalCount-t.nodes.length;return t.totalCount===0?null:U.jsxs(U.Fragment,{children:[U.jsx(`strong`,{children:e}),[...new Set(t.nodes.map(({summary:e})=>e))].map(e=>U.jsx(`p`,{children:e},e)),n>0&&U.jsx(`p`,{className:`muted`,children:L.structure.others(n)})]})}var lc=2e4;function uc({patient:e,onClose:t}){let n=A().position?.institution.id??``,[r,i]=H.useState(``),[a,o]=H.useState(``),[s,c]=H.useState(!1),l={patient:e.id,holder:n,segment:`notes`},u=ic(l,()=>({graph:{records:[{...l,name:L.note.add}]}})).live.data;return U.jsx(T,{title:L.note.addFor(e.name),onClose:t,children:U.jsxs(k,{confirm:L.note.save,ready:!u?.refusal&&!!r.trim()&&!!a.trim(),onSubmit:async function(){let n=new Date(await ce()).toISOString(),i={...l,name:r.trim(),text:a,private:s,date:n},{records:o}=(await O(is,{input:{records:[i]}})).changeGraph;D(L.note.saved),G({focus:e.id,selected:o[0]?.id}),t()},children:[U.jsx(`div`,{className:`stack`,role:`status`,children:u?.refusal&&U.jsx(oc,{...u})}),U.jsx(y,{label:L.note.name,autoFocus:!0,autoComplete:`off`,value:r,onChange:i}),U.jsx(h,{label:L.note.text,rows:6,maxLength:lc,value:a,onChange:o}),U.jsx(v,{label:L.note.private,hint:L.note.privateHint,checked:s,onChange:c})]})})}function dc({onClose:e}){let{purposes:t}=A().vocabulary,[n,r]=H.useState(``),[i,a]=H.useState(``),[o,s]=H.useState(`TREAT`),[c,l]=H.useState(``),u=w(`
    query Partners {
  partners {
    id
    name
    problem
    synced
  }
}
    `,{}).data?.partners??[];return U.jsx(T,{title:L.request.open,onClose:e,children:U.jsxs(k,{confirm:L.request.send,ready:!!n.trim()&&!!i.trim(),onSubmit:async function(){await O(uo,{patient:n.trim(),reason:i,purpose:o,partner:c||void 0}),D(L.request.sent),e()},children:[U.jsx(`p`,{className:`muted`,children:L.request.intro}),U.jsx(ht,{value:n,onChange:r}),u.length>0&&U.jsx(p,{label:L.request.where,options:[{value:``,label:L.request.here},...u.map(({id:e,name:t})=>({value:e,label:t}))],value:c,onChange:l}),U.jsx(h,{label:L.request.reason,maxLength:gt,value:i,onChange:a}),U.jsx(p,{label:L.share.purpose,options:ct(t),value:o,onChange:s})]})})}var fc=e(r(),1),pc=[{relation:`memberOf`,from:[`STAFF`],to:[`WARD`,`TEAM`,`INSTITUTION`]},{relation:`partOf`,from:[`WARD`,`TEAM`],to:[`WARD`,`INSTITUTION`]},{relation:`admittedTo`,from:[`PATIENT`],to:[`WARD`]},{relation:`treats`,from:[`STAFF`,`TEAM`],to:[`PATIENT`]},{relation:`actsFor`,from:[`RELATIVE`],to:[`PATIENT`]}],mc=(e,t)=>pc.find(({from:n,to:r})=>n.includes(e)&&r.includes(t))?.relation,hc=e=>pc.flatMap(({from:t,to:n})=>t.includes(e)?n:[]);function gc(e,t){let n=mc(e.kind,t.kind);return n?L.structure.offers[n](e.name,t.name):``}var _c=H.createContext(()=>{}),K=()=>H.use(_c);function el({node:e},t,n){if(e&&e.id!==t.node?.id){if(n.canShare&&t.subject&&ir.includes(e.kind)&&e.id!==n.person?.id)return{type:`share`,grantee:e,subject:t.subject};if(B(n)&&t.node&&!e.partner&&!t.node.partner&&mc(e.kind,t.node.kind))return{type:`link`,source:e,target:t.node}}}function tl(e,t){return t.canShare&&ir.includes(e)||B(t)&&hc(e).length>0}function nl({kind:e,node:t,subject:n},r){return!!n||!!t&&(tl(e,r)||B(r)&&e===`INSTITUTION`)}var rl=new WeakMap,il=H.createContext({});function al(e){let{held:t,start:n}=H.use(il),r=A(),i=t&&function(e,t,n){return el(t.end,e,n)??(t.anchor&&el(e,t.end,n))}(e,t,r),a=!!e.node&&tl(e.kind,r);return{"data-draggable":a||void 0,"data-drop":i&&!0,onPointerDown:t=>a&&n?.(t,{end:e}),ref(e){e&&i&&rl.set(e,i)}}}function ol({end:e}){let{start:t}=H.use(il);return nl(e,A())?U.jsx(`span`,{className:`edge-handle nopan`,"aria-hidden":!0,title:L.workspace.drawEdge,onPointerDown:function(n){n.stopPropagation(),t?.(n,{end:e,anchor:{x:n.clientX,y:n.clientY}})}}):null}function sl({children:e}){let t=K(),[n,r]=H.useState(),[i,a]=H.useState(),o=H.useRef(void 0);H.useEffect(()=>()=>o.current?.(),[]);let s=H.useMemo(()=>({held:n,start:function(e,n){if(e.button!==0||!e.isPrimary)return;let i,s,c=()=>(i?.removeAttribute(`data-over`),(i=s&&document.elementFromPoint(s.x,s.y)?.closest(`[data-drop]`))?rl.get(i):void 0);o.current=_n(e.nativeEvent,{move(e,t){s||fc.flushSync(()=>r(n)),s={x:e,y:t},a({x:e,y:t,offer:c()}),i?.setAttribute(`data-over`,``)},end(e){let n=c();r(void 0),a(void 0),e&&n&&t(n)}})}}),[n,t]);return U.jsxs(`main`,{className:`workspace`,"data-dragging":n&&!0,children:[U.jsx(il,{value:s,children:e}),n&&i&&U.jsx(cl,{...n,...i})]})}function cl({end:e,anchor:t,x:n,y:r,offer:i}){return U.jsxs(U.Fragment,{children:[t&&U.jsx(`svg`,{className:`drawn-edge`,"aria-hidden":`true`,children:U.jsx(`line`,{x1:t.x,y1:t.y,x2:n,y2:r})}),U.jsxs(`div`,{className:`ghost row`,style:{left:n,top:r},children:[U.jsx(N,{kind:e.kind}),U.jsxs(`span`,{className:`naming`,children:[U.jsx(`strong`,{children:e.name}),U.jsx(`span`,{children:i?i.type===`share`?L.share.openFor(i.subject.name):gc(i.source,i.target):L.workspace.dropHint})]})]})]})}function ll(e,t){return R(e)?e.shareable?rr(e):void 0:e.kind===`PATIENT`&&t.canShare?nr(e):void 0}function ul(e,t){return{name:e.name,kind:e.kind,node:e,subject:ll(e,t)}}function dl({words:e,onChange:t}){let n=A(),r=n.canShare?L.workspace.dragHint:B(n)&&L.workspace.arrangeHint;return U.jsxs(`search`,{className:`finder stack tight`,children:[U.jsx(dr,{label:L.workspace.search,placeholder:L.workspace.searchPlaceholder,value:e,onChange:t}),U.jsx(ur,{words:e,children:e=>U.jsx(fl,{node:e,onOpened:()=>t(``)})}),r&&e.trim()&&U.jsx(`p`,{className:`muted small`,children:r})]})}function fl({node:e,onOpened:t}){let n=al(ul(e,A())),r=R(e)?_(e.patient.name,e.date&&me(e.date)):void 0;return U.jsxs(`button`,{type:`button`,className:`option`,onClick:function(){G(ec(e)),t()},...n,children:[U.jsx(F,{node:e,detail:r}),n[`data-draggable`]&&U.jsx(`span`,{className:`grip`,children:U.jsx(oa,{"aria-hidden":!0})})]})}var pl=_r.duties;function ml(){let{first:e,grow:t}=hr(10),n=w(ho,{first:e}),r=j();return U.jsx(I,{title:pl.title,children:U.jsx(P,{live:n,children:({mySteps:e})=>U.jsxs(U.Fragment,{children:[e.totalCount===0&&U.jsx(`p`,{className:`muted`,children:pl.none}),e.nodes.map(({key:e,name:t,state:n,deadline:i,me:a,collaboration:o})=>U.jsxs(`a`,{className:`card row collab-link`,href:an(o.id),children:[U.jsxs(`span`,{className:`naming`,children:[U.jsx(`strong`,{children:pl.in(t,o.name)}),U.jsx(`span`,{children:_(o.patient?.name,a?.signedOff?_r.board.signedOff:a?.joined?``:pl.toJoin,ge.time.left(ti(Date.parse(i)-r)))})]}),U.jsx(ei,{state:n})]},`${o.id} ${e}`)),U.jsx(gr,{page:e,onPress:t})]})})})}function hl(){let{first:e,grow:t}=hr(10),n=w(ao,{first:e}),r=A();return U.jsxs(U.Fragment,{children:[ar(r)&&U.jsx(ml,{}),U.jsx(I,{title:L.inbox.cases,children:U.jsx(P,{live:n,children:({cases:e})=>U.jsxs(U.Fragment,{children:[e.totalCount===0&&U.jsx(`p`,{className:`muted`,children:L.inbox.noCases}),e.nodes.map(e=>U.jsx(gl,{waiting:e},e.id)),U.jsx(gr,{page:e,onPress:t})]})})}),!r.operator&&U.jsx(ai,{})]})}function gl({waiting:e}){let{id:t,kind:n,summary:r,reason:i,until:a}=e,o=L.inbox.kinds[n],[s,c]=H.useState(``),{run:l,busy:u,error:d}=pe(),p=K(),m=H.useId(),g=e=>l(async()=>{await O(co,{id:t,accept:e,note:s.trim()||void 0}),D(L.inbox.answered)});return U.jsxs(`article`,{className:`card stack`,"aria-labelledby":m,children:[U.jsx(`h3`,{id:m,children:o.title}),U.jsx(`p`,{children:r}),U.jsxs(ni,{children:[U.jsx(V,{label:L.inbox.reason,children:i}),U.jsx(V,{label:L.inbox.lapses,children:a&&S(a)})]}),lr.includes(n)&&U.jsx(h,{label:L.inbox.note,maxLength:2e3,value:s,onChange:c}),U.jsx(f,{error:d}),U.jsxs(`div`,{className:`actions`,children:[U.jsx(C,{small:!0,busy:u,onPress:()=>g(!1),children:o.reject}),U.jsx(C,{small:!0,look:`primary`,busy:u,onPress:()=>n===`ACCESS_REQUEST`?p({type:`answer`,asked:e}):g(!0),children:o.accept})]})]})}var _l=[0,1,6,12,24,48,72,96,120,144,168,336,720],eu=e=>e?e.split(`,`):[];function tu(){let{params:e}=le(),[t,n]=[e.get(`hide`),e.get(`highlight`)];return H.useMemo(()=>({hide:eu(t),highlight:eu(n)}),[t,n])}var nu=()=>le().params.get(`as`)===`list`;function ru(){let e=le().params.get(`ahead`);return _l.find(t=>String(t)===e)}function iu(){let e=ru()??0;return{at:j()+e*re,ahead:e>0}}var au=`grantedAccess`,q=(e,{kind:t,relation:n})=>e.includes(t)||e.includes(n??``),ou=e=>({kind:mt(e)??``,relation:au});function su(e,t){return{...e,groups:e.groups.filter(e=>!q(t,e)),grants:e.grants.filter(e=>!q(t,ou(e))),rest:e.rest.filter(e=>!q(t,e))}}var J=(e,t)=>!!e&&Date.parse(e)<=t;function cu(e,t){let n=!e.schedule&&Date.parse(e.from)<=t,r=r=>J(e.until,t)?`EXPIRED`:r===`SCHEDULED`&&n?`ACTIVE`:r,i=e.records.map(n=>({...n,state:n.state===`ACTIVE`&&J(n.witnessedUntil,t)&&!J(e.until,t)?`AWAITING_PATIENT`:r(n.state)})),a=i.some(({state:e})=>e===`ACTIVE`),o=r(e.state);return{...e,records:i,state:o===`ACTIVE`&&!a?`AWAITING_PATIENT`:o}}var lu=(e,t)=>({...e,grants:e.grants.map(e=>cu(e,t))});function uu({grants:e,groups:t},n){let r=t.flatMap(e=>[...e.ends.values()]);return[...e.map(e=>e.until),...r].filter(e=>J(e,n)).length}var du=[`PATIENT`,`RECORD`,`STAFF`,`TEAM`,`WARD`,`INSTITUTION`,`RELATIVE`].map(e=>({name:e,label:L.kinds[e]}));function fu(){let{relations:e}=A().vocabulary;return[{name:au,label:L.filters.grants},...e]}var pu=U.jsx(C,{look:`quiet`,small:!0,onPress:()=>_s({hide:void 0,highlight:void 0}),children:L.filters.clear});function mu(){return U.jsxs(U.Fragment,{children:[U.jsx(I,{title:L.filters.nodes,children:U.jsx(`ul`,{children:du.map(e=>U.jsx(hu,{...e,icon:U.jsx(N,{kind:e.name})},e.name))})}),U.jsx(I,{title:L.filters.links,children:U.jsx(`ul`,{children:fu().map(e=>U.jsx(hu,{...e},e.name))})})]})}function hu({name:e,label:t,icon:n}){let r=tu();function i(t){let n=n=>{let i=r[n].filter(t=>t!==e);return(n===t&&!r[n].includes(e)?[...i,e]:i).join()};_s({hide:n(`hide`),highlight:n(`highlight`)})}return U.jsxs(`li`,{className:`row filter`,children:[n,U.jsx(`span`,{className:`naming`,children:m(t)}),[`highlight`,`hide`].map(n=>U.jsx(C,{look:`quiet`,small:!0,"aria-label":L.filters[n](m(t)),"aria-pressed":r[n].includes(e),onPress:()=>i(n),children:L.filters.effects[n]},n))]})}function gu(){let{hide:e,highlight:t}=tu(),n=[...du,...fu()],r=e=>ie(n.filter(({name:t})=>e.includes(t)).map(({label:e})=>m(e)));return e.length+t.length===0?null:U.jsxs(`div`,{className:`strip`,"data-tone":`neutral`,children:[U.jsxs(`p`,{role:`status`,children:[e.length>0&&L.filters.hiding(r(e)),` `,t.length>0&&L.filters.highlighting(r(t))]}),pu]})}var _u={sharedBy:e=>`Shared with me by ${e}`,missing:`What it has shared with you is not shown for now.`,belongsTo:e=>`From the directory of the partner site ${e}.`,asOf:e=>`This is its directory as of ${e}.`,holder:`Kept at`,staysThere:e=>`${e} decides each time you open this, and logs it. Nothing is stored here.`},ed=e=>e.page>0||e.nextCursor!==void 0;function td(e,{key:t,page:n,nextCursor:r},i){let a=(e[t]??[]).slice(0,n);return i===`previous`?a.pop():r&&a.push(r),{...e,[t]:a}}var nd=2,rd=0,id=[];async function ad(e){rd<nd?rd++:await new Promise(e=>id.push(e));try{return await e()}finally{let e=id.shift();e?e():rd--}}var od=3e4,sd=H.createContext({answers:[],groups:[],turnPage(){}}),cd=()=>H.use(sd),Y=(e,t=``)=>`partner:${e.id}/${t}`;function ld(e){for(let{partner:t,page:n}of cd().answers){let r=n?.nodes.find(n=>Y(t,n.id)===e);if(r)return{partner:t,record:r,node:ud(t,r)}}}function ud(e,t){let{form:n,validUntil:r,patientName:i,explanation:a,...o}=t;return{...o,__typename:`Record`,id:Y(e,t.id),kind:`RECORD`,partner:e.id,mode:`CONTROL`,shareable:!1,private:!1,patient:{id:``,name:i},holder:null,access:{allowed:!0,form:n,validUntil:r}}}function dd({partner:e,page:t},n){if(!t?.totalCount)return[];let r=t.nodes.map(t=>ud(e,t));return[{key:Y(e),label:_u.sharedBy(e.name),kind:`RECORD`,segment:null,relation:`grantedAccess`,total:t.totalCount,open:t.totalCount<=8,page:n[Y(e)]?.length??0,members:r,ends:new Map(r.flatMap(({id:e,access:t})=>t.validUntil?[[e,t.validUntil]]:[])),nextCursor:t.pageInfo.hasNextPage&&t.pageInfo.endCursor||void 0,isParent:!1}]}function fd({wanted:e,children:t}){let n=ar(A())&&e,r=w(go,{}).data?.partners,[i,a]=H.useState({}),[o,s]=H.useState({}),c=H.useMemo(()=>{let e=n?(r??[]).flatMap(e=>o[Y(e)]??[]):[];return{answers:e,groups:e.flatMap(e=>dd(e,i)),turnPage:(e,t)=>a(td(i,e,t))}},[n,r,o,i]);return U.jsxs(sd,{value:c,children:[n&&r?.map(e=>U.jsx(pd,{partner:e,after:i[Y(e)]?.at(-1),onAnswer:s},e.id)),t]})}function pd({partner:e,after:t,onAnswer:n}){let r=()=>M(_o,{partner:e.id,first:8,after:t}),{data:i,error:a}=he(t??``,()=>ad(r),od);return H.useEffect(()=>{let t=t=>n(n=>({...n,[Y(e)]:t}));return t({partner:e,page:i?.partnerRecords,problem:a?.message}),()=>t()},[e,i,a,n]),null}function md(){return cd().answers.map(({partner:e,problem:t})=>t&&U.jsxs(`div`,{className:`strip`,"data-tone":`wait`,children:[U.jsx(ea,{"aria-hidden":!0}),U.jsxs(`p`,{role:`status`,children:[t,` `,_u.missing]}),U.jsx(C,{look:`quiet`,small:!0,onPress:ae.emit,children:ge.common.retry})]},e.id))}function hd({partner:e}){let t=w(go,{}).data?.partners.find(t=>t.id===e);if(!t)return null;let{name:n,problem:r,synced:i}=t;return U.jsxs(`p`,{className:`callout`,"data-tone":r?`wait`:`neutral`,children:[r?U.jsx(ea,{"aria-hidden":!0}):U.jsx(cr,{"aria-hidden":!0}),_u.belongsTo(n),` `,r,` `,r&&i&&_u.asOf(S(i))]})}function gd({node:e}){return U.jsxs(`div`,{className:`row node-heading`,children:[U.jsx(N,{kind:e.kind,segment:`segment`in e?e.segment:void 0}),U.jsxs(`div`,{className:`naming`,children:[U.jsx(`h2`,{children:e.name}),U.jsxs(`span`,{children:[U.jsx(lt,{node:e}),e.description||L.kinds[e.kind]]})]})]})}function _d({partner:e,record:t,node:n}){let r=j(),{id:i,form:a,validUntil:o}=t;return U.jsxs(U.Fragment,{children:[U.jsx(gd,{node:n}),U.jsx(oi,{record:n,deidentified:a===`DEIDENTIFIED`}),a===`FULL`?U.jsx(_t,{load:async()=>(await M(es,{partner:e.id,record:i})).partnerRecordText}):U.jsxs(`p`,{className:`callout`,"data-tone":`neutral`,children:[U.jsx(ia,{"aria-hidden":!0}),L.inspector.deidentified]}),U.jsxs(ni,{children:[U.jsx(V,{label:L.grants.patient,children:t.patientName}),U.jsx(V,{label:L.inspector.date,children:t.date&&me(t.date)}),U.jsx(V,{label:_u.holder,children:e.name})]}),U.jsxs(I,{title:L.inspector.whyYes,children:[U.jsx(`p`,{children:t.explanation}),o&&U.jsx(`p`,{className:`muted`,children:_(L.time.until(S(o)),u(o,r))}),U.jsx(`p`,{className:`muted`,children:_u.staysThere(e.name)})]})]})}var ef=({sourceNode:e,label:t,targetNode:n})=>L.structure.sentence(e?.name??L.common.someone,t,n?.name??L.common.someone);function tf({from:e,until:t,shift:n,agency:r},i){return _(e&&Date.parse(e)>i?L.structure.starts(S(e)):``,t&&L.time.until(S(t)),n&&m(n.summary),r?.indirect?L.structure.indirect:``,r&&!r.confirmed?L.structure.unconfirmed:``)}function nf({node:e}){let{first:t,grow:n}=hr(6),r=w(ns,{node:e,first:t}),[i,a]=H.useState(),o=j();return U.jsxs(I,{title:L.structure.links,children:[U.jsx(P,{live:r,children:({links:e})=>U.jsxs(U.Fragment,{children:[e.totalCount===0&&U.jsx(`p`,{className:`muted`,children:L.workspace.nothingAround}),U.jsx(`ul`,{className:`stack tight`,children:e.nodes.map(e=>U.jsxs(`li`,{className:`row`,children:[U.jsxs(`span`,{className:`naming`,children:[ef(e),U.jsx(`span`,{children:tf(e,o)})]}),U.jsx(C,{small:!0,"aria-label":L.structure.endOf(ef(e)),onPress:()=>a(e),children:L.structure.end})]},e.id))}),U.jsx(gr,{page:e,onPress:n})]})}),i&&U.jsx(rf,{link:i,onClose:()=>a(void 0)})]})}function rf({link:e,onClose:t}){let{live:n,passes:r}=ic(e.id,()=>({endLinks:[e.id]}));return U.jsx(T,{title:L.structure.endTitle,onClose:t,children:U.jsxs(k,{confirm:L.structure.endConfirm,danger:!0,ready:r,onSubmit:async function(){await O(as,{id:e.id}),D(L.structure.ended),t()},children:[U.jsx(`p`,{children:ef(e)}),U.jsx(ac,{live:n})]})})}function af(e){return U.jsx(I,{title:L.inspector.grants,children:U.jsx(li,{...e,empty:U.jsx(`p`,{className:`muted`,children:L.inspector.noGrants}),extras:e=>U.jsx(of,{grant:e})})})}function of({grant:e}){let{person:t}=A(),{at:n,ahead:r}=iu(),i=e.records.some(({state:e})=>e===`AWAITING_PATIENT`);return st(e.state)?null:U.jsxs(U.Fragment,{children:[r&&J(e.until,n)&&U.jsx(`p`,{className:`callout`,"data-tone":`wait`,children:L.ahead.endedBy(S(n))}),U.jsxs(`div`,{className:`grant-actions`,children:[U.jsx(sf,{grant:e}),i&&e.grantor?.id===t?.id&&U.jsx(cf,{grant:e})]})]})}function sf({grant:e}){let{canShare:t,person:n}=A(),r=K();return!t||e.collaboration||e.grantee?.id===n?.id?null:U.jsx(C,{small:!0,onPress:()=>r({type:`extend`,grant:e}),children:L.extend.open})}function cf({grant:e}){let t=K(),n=w(tn,{}).data?.cases.nodes;return U.jsxs(U.Fragment,{children:[U.jsx(C,{small:!0,onPress:()=>t({type:`witness`,grant:e}),children:L.witness.open}),n?.some(t=>t.grant?.id===e.id)&&U.jsx(`p`,{className:`muted`,children:L.witness.waiting})]})}async function lf(e){try{await navigator.clipboard.writeText(e),D(L.invite.copied)}catch{D(L.invite.copyByHand)}}function uf({person:e}){let[t,n]=H.useState(),{run:r,busy:i,error:a}=pe();async function o(){n((await M(fs,{person:e.id})).invite)}if(!t)return U.jsxs(U.Fragment,{children:[U.jsx(C,{look:`primary`,icon:no,busy:i,onPress:()=>r(o),children:L.invite.action}),U.jsx(`p`,{className:`muted`,children:L.invite.hint}),U.jsx(f,{error:a})]});let s=window.location.origin+t.path;return U.jsxs(`div`,{className:`card stack tight`,children:[U.jsx(y,{label:L.invite.link,hint:L.invite.handOver(e.name,S(t.until)),value:s,readOnly:!0,onFocus:e=>e.target.select()}),U.jsx(C,{look:`primary`,icon:ci,autoFocus:!0,onPress:()=>lf(s),children:L.invite.copy})]})}function df({node:e,focus:t}){let n=A(),r=K(),i=ll(e,n),a=ec(e);return U.jsxs(`div`,{className:`stack tight`,children:[i&&U.jsx(C,{look:`primary`,icon:ri,onPress:()=>r({type:`share`,subject:i}),children:R(e)?L.share.open:L.inspector.shareRecords}),e.kind===`PATIENT`&&ar(n)&&U.jsx(C,{icon:ue,onPress:()=>r({type:`note`,patient:e}),children:L.note.add}),e.kind===`PATIENT`&&n.canShare&&U.jsx(C,{icon:sr,onPress:()=>b(rn({patient:e.id})),children:_r.list.start}),B(n)&&!e.partner&&hc(e.kind).length>0&&U.jsx(C,{icon:ua,onPress:()=>r({type:`link`,source:e}),children:L.structure.link}),a.focus&&a.focus!==t&&U.jsx(C,{icon:eo,onPress:()=>G(a),children:R(e)?L.inspector.openPatient:L.inspector.connections}),n.canShare&&ir.includes(e.kind)&&e.id!==n.person?.id&&U.jsx(`p`,{className:`muted`,children:L.inspector.howToShareWith(e.name)}),n.operator&&e.__typename===`Person`&&!e.partner&&U.jsx(uf,{person:e})]})}function ff({person:e,patient:t}){let n=A(),r=e.id===n.person?.id;return U.jsxs(I,{title:r?L.inspector.myReach:L.inspector.reach,children:[t&&U.jsx(`p`,{className:`muted`,children:L.inspector.reachOf(t.name)}),t||r||or(n)?U.jsx(pf,{person:e.id,patient:t?.id}):U.jsx(ui,{label:L.inspector.reachPatient,placeholder:L.inspector.reachPlaceholder,kinds:[`PATIENT`],onPick:({id:t})=>G({focus:t,selected:e.id})})]})}function pf({person:e,patient:t}){let{first:n,grow:r}=hr(8),i=w(ls,{person:e,patient:t,first:n});return U.jsx(P,{live:i,children:({accessibleRecords:n})=>U.jsxs(U.Fragment,{children:[U.jsx(`p`,{children:n.totalCount>0?L.inspector.reachTotal(n.totalCount):L.inspector.reachNone}),U.jsx(`ul`,{className:`stack tight`,children:n.nodes.map(n=>U.jsxs(`li`,{className:`row`,children:[U.jsx(F,{node:n,detail:_(t?``:n.patient.name,n.date&&me(n.date))}),U.jsx(mf,{name:n.name,view:{...ec(n),why:e}})]},n.id))}),U.jsx(gr,{page:n,onPress:r})]})})}function mf({name:e,view:t}){return U.jsx(C,{look:`quiet`,small:!0,"aria-label":L.inspector.whyFor(e),onPress:()=>G(t),children:L.inspector.why})}function hf({record:e}){let t=A(),{operator:n}=t,{form:r}=e.access;return U.jsxs(U.Fragment,{children:[U.jsx(oi,{record:e,deidentified:r===`DEIDENTIFIED`}),r===`FULL`&&U.jsx(nn,{id:e.id}),(n||r===`DEIDENTIFIED`)&&U.jsxs(`p`,{className:`callout`,"data-tone":`neutral`,children:[U.jsx(ia,{"aria-hidden":!0}),n?L.inspector.titlesOnly:L.inspector.deidentified]}),U.jsxs(ni,{children:[U.jsx(V,{label:L.grants.patient,children:e.patient.name}),U.jsx(V,{label:L.inspector.date,children:e.date&&me(e.date)}),U.jsx(V,{label:L.inspector.privacy,children:e.private?L.inspector.privateNote:L.modes[e.mode].forStaff})]}),!n&&U.jsx(gf,{record:e.id}),U.jsx(af,{record:e.id}),(or(t)||r===`FULL`)&&U.jsx(tp,{record:e.id})]})}function gf({record:e}){let t=w(ss,{record:e}),n=j(),r=W(),i=A().person?.id,a=U.jsx(C,{look:`quiet`,small:!0,onPress:()=>G({...r,selected:e,why:i}),children:L.inspector.showPath});return U.jsx(P,{live:t,children:({check:{allowed:e,explanation:t,path:r,validUntil:i}})=>U.jsxs(I,{title:e?L.inspector.whyYes:L.inspector.whyNo,action:r.length>0&&a,children:[U.jsx(`p`,{children:t}),r.length>0&&U.jsx(ep,{path:r}),e&&U.jsx(`p`,{className:`muted`,children:i?_(L.time.until(S(i)),u(i,n)):L.inspector.noEnd})]})})}var _f=e=>e?.name??L.common.someone;function ep({path:e}){return U.jsx(`ol`,{className:`path`,"aria-label":L.inspector.path,children:e.map(({id:e,source:t,target:n,label:r,sourceNode:i,targetNode:a})=>U.jsxs(`li`,{className:`row`,children:[U.jsx(N,{kind:i?.kind??`STAFF`}),U.jsxs(`span`,{children:[U.jsx(`strong`,{children:_f(i)}),` `,r,` `,U.jsx(`strong`,{children:_f(a)})]})]},JSON.stringify([e,t,n])))})}function tp({record:e}){let{first:t,grow:n}=hr(5),r=w(ds,{record:e,first:t}),{focus:i}=W(),{at:a,ahead:o}=iu(),s=e=>o&&J(e,a)?L.ahead.ended:u(e,a);return U.jsx(I,{title:L.inspector.whoCan,children:U.jsx(P,{live:r,children:({whoCanAccess:t})=>U.jsxs(U.Fragment,{children:[U.jsx(`ul`,{className:`stack tight`,children:t.nodes.map(({person:t,decision:{explanation:n,validUntil:r}})=>U.jsxs(`li`,{className:`row reader`,children:[U.jsx(F,{node:t,detail:_(n,r&&s(r))}),U.jsx(mf,{name:t.name,view:{focus:i,selected:e,why:t.id}})]},t.id))}),U.jsx(gr,{page:t,onPress:n})]})})})}function np({view:e}){let t=e.selected??e.focus,n=ld(e.selected),r=e.panel===`inbox`?U.jsx(hl,{}):e.panel===`filters`&&U.jsx(mu,{});return U.jsx(`section`,{className:`inspector`,"data-panel":e.panel,"aria-label":L.inspector.label,tabIndex:0,children:r||(e.grant?U.jsx(ap,{id:e.grant}):n?U.jsx(_d,{...n}):t?U.jsx(sp,{id:t,focus:e.focus}):U.jsx(ip,{}))},e.panel??e.grant??t)}var rp=U.jsx(`p`,{className:`muted`,children:L.workspace.goneHint});function ip(){let e=A(),t=e.canShare?L.inspector.howToShare:L.inspector.howToLook;return U.jsxs(U.Fragment,{children:[U.jsxs(`p`,{className:`callout`,"data-tone":`info`,children:[U.jsx(ca,{"aria-hidden":!0}),B(e)?L.inspector.howToArrange:t,` `,e.operator&&L.inspector.howToInvite]}),ar(e)&&U.jsx(af,{})]})}function ap({id:e}){let t=w(ts,{id:e});return U.jsx(I,{title:L.inspector.grant,children:U.jsx(P,{live:t,children:({grant:e})=>e?U.jsx(mr,{grant:e,children:U.jsx(of,{grant:e})}):rp})})}function op({person:e,focus:t}){let n=w(mn,{id:t});return U.jsx(P,{live:n,children:({node:t})=>U.jsx(ff,{person:e,patient:t?.kind===`PATIENT`?t:void 0})})}function sp({id:e,focus:t}){let n=A(),r=ar(n)||or(n),i=w(mn,{id:e});return U.jsx(P,{live:i,children:({node:i})=>i?U.jsxs(U.Fragment,{children:[U.jsxs(`div`,{className:`stack`,children:[U.jsx(gd,{node:i}),i.partner&&U.jsx(hd,{partner:i.partner}),U.jsx(df,{node:i,focus:t})]}),R(i)?U.jsx(hf,{record:i}):B(n)&&U.jsx(nf,{node:e}),r&&i.kind===`PATIENT`&&U.jsx(pr,{patient:e}),r&&i.kind===`PATIENT`&&U.jsx(af,{patient:e}),r&&i.kind===`STAFF`&&U.jsx(op,{person:i,focus:t??e})]}):rp})}var X={width:228,height:52};function cp(e){let t=Math.min(...e.map(e=>e.x)),n=Math.min(...e.map(e=>e.y));return{x:t,y:n,width:Math.max(...e.map(e=>e.x+e.width))-t,height:Math.max(...e.map(e=>e.y+e.height))-n}}var lp=e=>Math.max(...e.map(e=>e.y+e.height));function up(e){return e.type===`grantee`?e.grant.grantee?.id:e.type===`outskirt`?e.outskirt.only?.id:`node`in e?e.node?.id:void 0}var Z=(...e)=>encodeURIComponent(JSON.stringify(e));function dp(e,t=X.width){return{id:`focus`,content:{type:`focus`,node:e.focus},x:0,y:0,width:t,height:72}}function fp(e,{x:t,y:n,width:r},i=0){let a={id:Z(`group`,e.key),content:{type:`group`,group:e},x:t,y:n,width:r,height:e.open?32:X.height};if(!e.open)return{head:a,members:[],tiles:[a]};let o=n+32+(i>0?6:0),s=e=>({x:t+i,y:o+e*(X.height+6),width:r-i}),c=e.members.map((t,n)=>({id:Z(`member`,e.key,t.id),content:{type:`member`,node:t,group:e},...s(n),height:X.height})),l={id:Z(`pager`,e.key),content:{type:`pager`,group:e},...s(c.length),height:32};return{head:a,members:c,tiles:ed(e)?[a,...c,l]:[a,...c]}}var pp={width:128,height:40},mp=40,hp=14,gp=X.height+6;function _p(e,t){let n=new Map;for(let{record:r,state:i}of e.records){let e=t.find(({content:e})=>e.type===`member`&&e.node.id===r?.id)??t.find(({content:e})=>e.type===`group`&&e.group.segment===r?.segment);e&&n.get(e)!==`ACTIVE`&&n.set(e,i)}return n}function em(e,t){let n=e=>t.every(t=>Math.abs(t-e)>=gp);return[e,...t.flatMap(e=>[e+gp,e-gp])].filter(n).reduce((t,n)=>Math.abs(n-e)<Math.abs(t-e)?n:t)}function tm(e,t,n){let r={tiles:[],lines:[]},i=[];for(let a of e){let e=[..._p(a,t)];if(e.length===0)continue;let o=e.reduce((e,[t])=>e+t.y+t.height/2,0)/e.length,s=em(Math.round(o-X.height/2),i);i.push(s);let c={id:Z(`grant`,a.id),content:{type:`grant`,grant:a},x:n+mp,y:s+(X.height-pp.height)/2,...pp},l={id:Z(`grantee`,a.id),content:{type:`grantee`,grant:a},x:c.x+pp.width+hp,y:s,...X};r.tiles.push(c,l),r.lines.push({from:[l,`left`],to:[c,`right`],grantState:a.state},...e.map(([e,t])=>({from:[c,`left`],to:[e,`right`],grantState:t})))}return r}var nm=X.width+56,rm={width:176,height:44},im=-nm-36-rm.width;function am(e,t,n){let r=n;return e.map(e=>{let n=fp(e,{x:t,y:r,width:X.width});return r=lp(n.tiles)+10,n})}function om(e,t,n,r){let i=am(t.groups.filter(r),n,0).flatMap(e=>e.tiles),a=i.length>0?lp(i):X.height;return am(e.groups.filter(r),n,(72-a)/2)}var sm=e=>e.flatMap(({head:e,members:t})=>t.length>0?t:[e]);function cm(e,t){let n={tiles:[],lines:[]},r=rm.height+6,i=-1/0;for(let a of t){let t=e.filter(e=>e.unit===up(a.content)),o=Math.max(i,a.y+(a.height+6-t.length*r)/2);for(let[e,s]of t.entries()){let t={id:Z(`outskirt`,a.id,s.key),content:{type:`outskirt`,outskirt:s},x:im,y:o+e*r,...rm};n.tiles.push(t),n.lines.push({from:[a,`left`],to:[t,`right`]}),i=t.y+r}}return n}function lm(e,t){let n=dp(e),r=om(e,t,-nm,e=>e.kind!==`RECORD`),i=om(e,t,nm,e=>e.kind===`RECORD`),a=i.flatMap(e=>e.tiles),o=tm(e.grants,a,nm+X.width),s=r.flatMap(e=>e.tiles),c=cm(e.rest,s);return{tiles:[n,...a,...o.tiles,...s,...c.tiles],lines:[...sm(r).map(e=>({from:[n,`left`],to:[e,`right`]})),...sm(i).map(e=>({from:[n,`right`],to:[e,`left`]})),...o.lines,...c.lines]}}function um(e){var t=0,n=e.children,r=n&&n.length;if(!r)t=1;else for(;--r>=0;)t+=n[r].value;e.value=t}function dm(e,t){if(e===t)return e;var n=e.ancestors(),r=t.ancestors(),i=null;for(e=n.pop(),t=r.pop();e===t;)i=e,e=n.pop(),t=r.pop();return i}function fm(e,t){e instanceof Map?(e=[void 0,e],t===void 0&&(t=mm)):t===void 0&&(t=pm);for(var n=new _m(e),r,i=[n],a,o,s,c;r=i.pop();)if((o=t(r.data))&&(c=(o=Array.from(o)).length))for(r.children=o,s=c-1;s>=0;--s)i.push(a=o[s]=new _m(o[s])),a.parent=r,a.depth=r.depth+1;return n.eachBefore(gm)}function pm(e){return e.children}function mm(e){return Array.isArray(e)?e[1]:null}function hm(e){e.data.value!==void 0&&(e.value=e.data.value),e.data=e.data.data}function gm(e){var t=0;do e.height=t;while((e=e.parent)&&e.height<++t)}function _m(e){this.data=e,this.depth=this.height=0,this.parent=null}_m.prototype=fm.prototype={constructor:_m,count:function(){return this.eachAfter(um)},each:function(e,t){let n=-1;for(let r of this)e.call(t,r,++n,this);return this},eachAfter:function(e,t){for(var n=this,r=[n],i=[],a,o,s,c=-1;n=r.pop();)if(i.push(n),a=n.children)for(o=0,s=a.length;o<s;++o)r.push(a[o]);for(;n=i.pop();)e.call(t,n,++c,this);return this},eachBefore:function(e,t){for(var n=this,r=[n],i,a,o=-1;n=r.pop();)if(e.call(t,n,++o,this),i=n.children)for(a=i.length-1;a>=0;--a)r.push(i[a]);return this},find:function(e,t){let n=-1;for(let r of this)if(e.call(t,r,++n,this))return r},sum:function(e){return this.eachAfter(function(t){for(var n=+e(t.data)||0,r=t.children,i=r&&r.length;--i>=0;)n+=r[i].value;t.value=n})},sort:function(e){return this.eachBefore(function(t){t.children&&t.children.sort(e)})},path:function(e){for(var t=this,n=dm(t,e),r=[t];t!==n;)t=t.parent,r.push(t);for(var i=r.length;e!==n;)r.splice(i,0,e),e=e.parent;return r},ancestors:function(){for(var e=this,t=[e];e=e.parent;)t.push(e);return t},descendants:function(){return Array.from(this)},leaves:function(){var e=[];return this.eachBefore(function(t){t.children||e.push(t)}),e},links:function(){var e=this,t=[];return e.each(function(n){n!==e&&t.push({source:n.parent,target:n})}),t},copy:function(){return fm(this).eachBefore(hm)},[Symbol.iterator]:function*(){var e=this,t,n=[e],r,i,a;do for(t=n.reverse(),n=[];e=t.pop();)if(yield e,r=e.children)for(i=0,a=r.length;i<a;++i)n.push(r[i]);while(n.length)}};function eh(e,t,n,r,i){for(var a=e.children,o,s=-1,c=a.length,l=e.value&&(r-t)/e.value;++s<c;)o=a[s],o.y0=n,o.y1=i,o.x0=t,o.x1=t+=o.value*l}function th(e,t){return e.parent===t.parent?1:2}function nh(e){var t=e.children;return t?t[0]:e.t}function rh(e){var t=e.children;return t?t[t.length-1]:e.t}function ih(e,t,n){var r=n/(t.i-e.i);t.c-=r,t.s+=n,e.c+=r,t.z+=n,t.m+=n}function ah(e,t,n){return e.a.parent===t.parent?e.a:n}function oh(e,t){this._=e,this.parent=null,this.children=null,this.A=null,this.a=this,this.z=0,this.m=0,this.c=0,this.s=0,this.t=null,this.i=t}oh.prototype=Object.create(_m.prototype);function sh(e){for(var t=new oh(e,0),n,r=[t],i,a,o,s;n=r.pop();)if(a=n._.children)for(n.children=Array(s=a.length),o=s-1;o>=0;--o)r.push(i=n.children[o]=new oh(a[o],o)),i.parent=n;return(t.parent=new oh(null,0)).children=[t],t}function ch(){var e=th,t=1,n=1,r=null;function i(i){var s=sh(i);if(s.eachAfter(a),s.parent.m=-s.z,s.eachBefore(o),r)i.eachBefore(c);else{var l=i,u=i,d=i;i.eachBefore(function(e){e.x<l.x&&(l=e),e.x>u.x&&(u=e),e.depth>d.depth&&(d=e)});var f=l===u?1:e(l,u)/2,p=f-l.x,m=t/(u.x+f+p),h=n/(d.depth||1);i.eachBefore(function(e){e.x=(e.x+p)*m,e.y=e.depth*h})}return i}function a(t){var n=t.children,r=t.parent.children,i=t.i?r[t.i-1]:null;if(n){(function(e){for(var t=0,n=0,r=e.children,i=r.length,a;--i>=0;)a=r[i],a.z+=t,a.m+=t,t+=a.s+(n+=a.c)})(t);var a=(n[0].z+n[n.length-1].z)/2;i?(t.z=i.z+e(t._,i._),t.m=t.z-a):t.z=a}else i&&(t.z=i.z+e(t._,i._));t.parent.A=s(t,i,t.parent.A||r[0])}function o(e){e._.x=e.z+e.parent.m,e.m+=e.parent.m}function s(t,n,r){if(n){for(var i=t,a=t,o=n,s=i.parent.children[0],c=i.m,l=a.m,u=o.m,d=s.m,f;o=rh(o),i=nh(i),o&&i;)s=nh(s),a=rh(a),a.a=t,(f=o.z+u-i.z-c+e(o._,i._))>0&&(ih(ah(o,t,r),t,f),c+=f,l+=f),u+=o.m,c+=i.m,d+=s.m,l+=a.m;o&&!rh(a)&&(a.t=o,a.m+=u-l),i&&!nh(s)&&(s.t=i,s.m+=c-d,r=t)}return r}function c(e){e.x*=t,e.y=e.depth*n}return i.separation=function(t){return arguments.length?(e=t,i):e},i.size=function(e){return arguments.length?(r=!1,t=+e[0],n=+e[1],i):r?null:[t,n]},i.nodeSize=function(e){return arguments.length?(r=!0,t=+e[0],n=+e[1],i):r?[t,n]:null},i}function lh(e,t,n,r,i){for(var a=e.children,o,s=-1,c=a.length,l=e.value&&(i-n)/e.value;++s<c;)o=a[s],o.x0=t,o.x1=r,o.y0=n,o.y1=n+=o.value*l}var uh=(1+Math.sqrt(5))/2;function dh(e,t,n,r,i,a){for(var o=[],s=t.children,c,l,u=0,d=0,f=s.length,p,m,h=t.value,g,_,v,ee,y,b,x;u<f;){p=i-n,m=a-r;do g=s[d++].value;while(!g&&d<f);for(_=v=g,b=Math.max(m/p,p/m)/(h*e),x=g*g*b,y=Math.max(v/x,x/_);d<f;++d){if(g+=l=s[d].value,l<_&&(_=l),l>v&&(v=l),x=g*g*b,(ee=Math.max(v/x,x/_))>y){g-=l;break}y=ee}o.push(c={value:g,dice:p<m,children:s.slice(u,d)}),c.dice?eh(c,n,r,i,h?r+=m*g/h:a):lh(c,n,r,h?n+=p*g/h:i,a),h-=g,u=d}return o}(function e(t){function n(e,n,r,i,a){dh(t,e,n,r,i,a)}return n.ratio=function(t){return e((t=+t)>1?t:1)},n})(uh),(function e(t){function n(e,n,r,i,a){if((o=e._squarify)&&o.ratio===t)for(var o,s,c,l,u=-1,d,f=o.length,p=e.value;++u<f;){for(s=o[u],c=s.children,l=s.value=0,d=c.length;l<d;++l)s.value+=c[l].value;s.dice?eh(s,n,r,i,p?r+=(a-r)*s.value/p:a):lh(s,n,r,p?n+=(i-n)*s.value/p:i,a),p-=s.value}else e._squarify=o=dh(t,e,n,r,i,a),o.ratio=t}return n.ratio=function(t){return e((t=+t)>1?t:1)},n})(uh);var fh=26,ph=X.width+fh,mh=20,hh=48,gh=({head:e,members:t})=>t.map(t=>({from:[e,`trunk`],to:[t,`left`]}));function _h(e){let t=fm({children:e.map(()=>({}))}),{children:n=[]}=ch().nodeSize([ph+mh,1])(t);return n.map(e=>e.x)}function eg(e){let t=e.groups.filter(e=>!e.isParent),n=t.filter(({kind:e,relation:t})=>e===`STAFF`&&t===`memberOf`);return t.flatMap(e=>e===n[0]?[n]:n.includes(e)?[]:[[e]])}function tg(e,t){let n=dp(e,ph),r=function(e){let t=e.groups.find(e=>e.isParent),n=t?.members[0];if(t&&n)return{id:Z(`parent`,n.id),content:{type:`member`,node:n,group:t},x:0,y:-X.height-hh,width:ph,height:X.height}}(e),i=_h(eg(e)),a=(_h(eg(t))[0]??0)-(i[0]??0),o={tiles:[n],lines:[]};for(let[t,r]of eg(e).entries()){let e;for(let s of r){let r=e?lp(e.tiles)+10:72+hh,c=fp(s,{x:(i[t]??0)+a,y:r,width:ph},fh),l=e?{from:[e.head,`left`],to:[c.head,`left`]}:{from:[n,`bottom`],to:[c.head,`top`]};o.tiles.push(...c.tiles),o.lines.push(l,...gh(c)),e=c}}return r&&(o.tiles.unshift(r),o.lines.push({from:[r,`bottom`],to:[n,`top`]})),o}function ng(e,t){let n=dp(e,t),r={tiles:[n],lines:[]};for(let i of e.groups){let e=fp(i,{x:fh,y:lp(r.tiles)+10,width:t-fh},fh);r.tiles.push(...e.tiles),r.lines.push({from:[n,`trunk`],to:[e.head,`left`]},...gh(e))}return r}var rg=560,ig=32;function ag(e,t,n){let r=function(e,t){let n=new Map(t.groups.map((e,t)=>[e.key,t])),r=e=>n.get(e.key)??n.size;return{...e,groups:e.groups.toSorted((e,t)=>r(e)-r(t))}}(e,t);return n<rg?{shape:`column`,...ng(r,n-ig)}:r.focus?.kind===`PATIENT`?{shape:`star`,...lm(r,t)}:{shape:`tree`,...tg(r,t)}}var og=28;function sg(e,t){let n=t.filter(({content:t})=>up(t)===e.id);return n.length>0?n:t.filter(({content:t})=>t.type===`group`&&t.group.segment===e.segment)}function cg(e,t,n){let r=new Map(e.map(e=>[e,[]]));for(let[e,i]of r){if(t.includes(e))return i;if(!(i.length>0&&up(e.content)))for(let t of n){let n=t.from[0]===e?t.to[0]:t.to[0]===e?t.from[0]:void 0;n&&!r.has(n)&&r.set(n,[...i,t])}}}function lg(e,t,n){if(n===`column`)return{from:[e,`right`],to:[t,`right`]};let r=e.x+e.width<=t.x||t.x+t.width<=e.x,[i,a]=(r?e.x<t.x:e.y<t.y)?[e,t]:[t,e],[o,s]=r?[`right`,`left`]:[`bottom`,`top`];return{from:[i,o],to:[a,s]}}function ug(e,t,n){let r=cp(t);return n===`column`?{x:0,y:lp(t)+og}:n===`star`&&e?.content.type!==`grantee`?{x:0,y:lp(t.filter(({content:e})=>e.type===`focus`))+56}:{x:r.x+r.width+og,y:e?.y??0}}function dg(e,t,n){let r=t.flatMap(({sourceNode:e,targetNode:t})=>e&&t?[[e,t]]:[]),i=[...new Map(r.flat().map(e=>[e.id,e])).values()],[a]=i.flatMap(t=>sg(t,e.tiles)),{x:o,y:s}=ug(a,e.tiles,n),c=i.filter(t=>sg(t,e.tiles).length===0).toReversed().map((e,t)=>({id:Z(`guest`,e.id),content:{type:`guest`,node:e},x:o,y:s+t*(X.height+og),...X})),l=[...e.tiles,...c],u=new Set(r.flatMap(([t,r])=>{let[i,a]=[sg(t,l),sg(r,l)];return cg(i,a,e.lines)??(i[0]&&a[0]?[lg(i[0],a[0],n)]:[])})),d=new Set([...u].flatMap(({from:e,to:t})=>[e[0],t[0]]));return{tiles:l.map(e=>({...e,lit:d.has(e)})),lines:[...new Set([...e.lines,...u])].map(e=>({...e,lit:u.has(e)}))}}var fg=H.createContext(void 0);function Q(){let e=H.use(fg);if(!e)throw Error(`useShownScene is only for the canvas and the list view`);return e}var pg=H.createContext(void 0);function mg({node:e,isFocus:t,detail:n,until:r}){let{focus:i,selected:a}=W(),o=ul(e,A()),s=al(o),{at:c,ahead:l}=iu(),u=l&&J(r,c),d=e.kind!==`RECORD`&&e.kind!==`STAFF`&&e.kind!==`RELATIVE`;return U.jsxs(`button`,{type:`button`,className:s[`data-draggable`]?`tile nopan`:`tile`,title:_(e.name,e.description),"data-kind":e.kind,"data-focus":t,"aria-current":e.id===a,onClick:function(){G(t?{focus:i}:d?{focus:e.id}:{focus:i,selected:e.id})},"data-ended":u||void 0,...s,children:[R(e)&&!u?U.jsx(hg,{record:e,at:c}):U.jsx(F,{node:e,detail:u?L.ahead.ended:n}),U.jsx(ol,{end:o})]})}function hg({record:e,at:t}){let n=Q().scene.focus?.id===e.patient.id,{validUntil:r}=e.access,i=e.private?ga:mi[e.mode],a=e.private?L.inspector.privateNote:L.modes[e.mode].forStaff;return n?U.jsxs(U.Fragment,{children:[U.jsx(F,{node:e,detail:e.date?me(e.date):e.holder?.name}),U.jsx(`span`,{className:`mode`,role:`img`,"aria-label":a,title:a,children:U.jsx(i,{"aria-hidden":!0})})]}):U.jsx(F,{node:{...e,partner:null},detail:_(e.patient.name,r&&u(r,t))})}function gg(){return U.jsxs(`div`,{className:`tile`,"data-kind":`OPERATOR`,"data-focus":!0,children:[U.jsx(N,{kind:`OPERATOR`}),U.jsx(`strong`,{children:L.workspace.site})]})}function _g({grant:e}){let t=W(),{at:n}=iu(),r=e.collaboration?L.team.duringSteps:u(e.until,n);return U.jsxs(`button`,{type:`button`,className:`grant-label`,"data-tone":dt[e.state],"aria-current":t.grant===e.id,onClick:()=>G({focus:t.focus,grant:e.id}),children:[U.jsx(`strong`,{children:L.grants.states[e.state]}),U.jsx(`span`,{children:e.state===`EXPIRED`?me(e.until):r}),U.jsx(`span`,{className:`visually-hidden`,children:L.workspace.grantFor(ut(e))})]})}function e_({grant:e}){return W().grant===e.id?U.jsxs(fn,{isVisible:!0,position:z.Bottom,offset:6,className:`grant-toolbar nopan`,children:[U.jsx(sf,{grant:e}),U.jsx(fr,{grant:e})]}):null}function t_({grant:e}){if(e.collaboration){let{id:t,name:n}=e.collaboration;return U.jsx(`button`,{type:`button`,className:`tile`,"data-kind":`TEAM`,onClick:()=>b(an(t)),children:U.jsx(F,{node:{id:t,name:n,kind:`TEAM`,description:ft(e)}})})}return e.grantee?U.jsx(mg,{node:e.grantee,detail:ft(e)}):U.jsx(`div`,{className:`tile`,children:ut(e)})}function n_({group:e}){let{scene:t,controls:n}=Q(),r=H.use(pg),i={name:e.label,kind:e.kind,subject:function(e,t){if(t?.kind===`PATIENT`&&e.segment)return e.members.some(e=>R(e)&&e.shareable)?tr(t,e.segment,e.label):void 0}(e,t.focus)};return U.jsx(`button`,{type:`button`,className:e.open?`group-heading`:`tile cluster`,"data-kind":e.kind,title:e.label,"aria-expanded":e.open,onClick:function(){r?.followGroup(e.key),n.toggle(e)},...al(i),children:e.open?U.jsxs(U.Fragment,{children:[U.jsx(`strong`,{children:e.label}),` `,L.common.number(e.total),U.jsx(se,{"aria-hidden":!0})]}):U.jsxs(U.Fragment,{children:[U.jsx(N,{kind:e.kind,segment:e.segment}),U.jsxs(`span`,{className:`naming`,children:[U.jsx(`strong`,{children:e.label}),U.jsx(`span`,{children:L.kindCounts[e.kind](e.total)})]}),U.jsx(pi,{"aria-hidden":!0}),U.jsx(ol,{end:i})]})})}function r_({outskirt:{unit:e,label:t,kind:n,total:r,only:i}}){return U.jsxs(`button`,{type:`button`,className:`tile outskirt`,"data-kind":n,onClick:()=>G({focus:i?.id??e}),children:[U.jsx(N,{kind:n}),U.jsxs(`span`,{className:`naming`,children:[U.jsx(`span`,{children:t}),U.jsx(`strong`,{children:i?.name??L.kindCounts[n](r)})]})]})}function i_({group:e}){let{controls:t}=Q(),n=e.page*8;return U.jsxs(`div`,{className:`pager row spread nopan`,children:[U.jsx(_e,{icon:hi,label:L.workspace.previousPage(e.label),isDisabled:e.page===0,onPress:()=>t.turnPage(e,`previous`)}),U.jsx(`span`,{role:`status`,children:L.workspace.pageRange(n+1,n+e.members.length,e.total)}),U.jsx(_e,{icon:pi,label:L.workspace.nextPage(e.label),isDisabled:!e.nextCursor,onPress:()=>t.turnPage(e,`next`)})]})}function a_({content:e}){switch(e.type){case`focus`:return e.node?U.jsx(mg,{node:e.node,isFocus:!0}):U.jsx(gg,{});case`member`:return U.jsx(mg,{node:e.node,until:e.group.ends.get(e.node.id)});case`guest`:return U.jsx(`div`,{className:`tile`,"data-kind":e.node.kind,children:U.jsx(F,{node:e.node})});case`group`:return U.jsx(n_,{group:e.group});case`pager`:return U.jsx(i_,{group:e.group});case`outskirt`:return U.jsx(r_,{outskirt:e.outskirt});case`grant`:return U.jsx(_g,{grant:e.grant});case`grantee`:return U.jsx(t_,{grant:e.grant})}}var o_=[[`top`,z.Top],[`right`,z.Right],[`bottom`,z.Bottom],[`left`,z.Left],[`trunk`,z.Bottom]],s_=16,c_=.76;function l_(e,t,n){let r={width:t.width-32,height:t.height-32},i=Math.min(r.width/e.width,n?r.height/e.height:1),a=Math.max(c_,Math.min(1,i)),o={x:r.width-e.width*a,y:Math.max(0,r.height-e.height*a)};return{zoom:a,x:Math.round(s_+o.x/2-e.x*a),y:Math.round(s_+(n?o.y/2:Math.min(o.y/2,48))-e.y*a)}}function u_(e,t,n){return Math.max(s_-e,Math.min(0,n-s_-e-t))}function d_(e,{x:t,y:n,zoom:r},i){return{zoom:r,x:t+u_(e.x*r+t,e.width*r,i.width),y:n+u_(e.y*r+n,e.height*r,i.height)}}function f_(e,{x:t,y:n,zoom:r},i){let[a,o]=[e.x*r+t,e.y*r+n];return a<i.width&&o<i.height&&a+e.width*r>0&&o+e.height*r>0}var p_=250;function m_({tiles:e,shape:t},n){let r=ln(),i=e.some(({content:e})=>e.type===`grant`),a=cp(e.filter(({content:e,lit:t})=>e.type!==`outskirt`||t||!i)),o=()=>l_(a,n,t===`star`),{selected:s,why:c}=W(),[l]=H.useState(()=>{let t=e.find(({content:e})=>e.type===`member`&&e.node.id===s);return t?d_(t,o(),n):o()});function u(e){let t=window.matchMedia(`(prefers-reduced-motion: reduce)`).matches;r.setViewport(e,{duration:t?0:p_,interpolate:`linear`})}let d=e=>u(d_(e,r.getViewport(),n)),f=H.useRef({right:a.x+a.width,screenWidth:n.width}),p=H.useEffectEvent((e,t)=>{let{x:n,zoom:i}=r.getViewport();(e>f.current.right&&e*i+n>t||t!==f.current.screenWidth)&&u(o()),f.current={right:e,screenWidth:t}});H.useEffect(()=>p(a.x+a.width,n.width),[a.x,a.width,n.width]);let m=c?e.filter(({lit:e})=>e):[],h=m.map(({id:e})=>e).join(),g=H.useEffectEvent(()=>d(cp(m)));H.useEffect(()=>{h&&g()},[h]);let _=H.useRef(void 0);return H.useEffect(()=>{let t=e.filter(({content:e})=>`group`in e&&e.group.key===_.current);_.current=void 0,t.length>0&&d(cp(t))}),{start:l,bringIntoView:d,fitAll:()=>u(o()),followGroup(e){_.current=e}}}var h_=1.1;function g_(e,t){let{controls:n}=Q(),r=H.useRef(1);return i=>{if(i.zoom>=h_&&i.zoom>r.current){let r=e.filter(e=>f_(e,i,t));n.openByZoom(r.flatMap(({content:e})=>e.type===`group`&&!e.group.open?e.group.key:[]))}else i.zoom<h_&&r.current>=h_&&n.closeZoomed();r.current=i.zoom}}var __={tile:function({data:{tile:e}}){let t=H.use(pg);return U.jsxs(`div`,{className:`tile-frame`,"data-lit":e.lit,onFocusCapture:n=>n.target.matches(`:focus-visible`)&&t?.bringIntoView(e),children:[U.jsx(a_,{content:e.content}),e.content.type===`grant`&&U.jsx(e_,{grant:e.content.grant}),o_.map(([e,t])=>U.jsx(er,{id:e,className:e,type:`source`,position:t,isConnectable:!1},e))]})}};function e1(e){let{id:t,x:n,y:r,width:i,height:a}=e;return{id:t,type:`tile`,position:{x:n,y:r},width:i,height:a,measured:{width:i,height:a},data:{tile:e}}}function t1({from:[e,t],to:[n,r],grantState:i,lit:a},o){return{id:Z(e.id,n.id),source:e.id,sourceHandle:t,target:n.id,targetHandle:r,...o!==`star`&&{type:`smoothstep`,pathOptions:{offset:t===r?10:0,borderRadius:8}},className:[i&&`grant-edge ${dt[i]}`,a?`lit`:(a===!1||n.content.type===`outskirt`)&&`faded`].filter(Boolean).join(` `),domAttributes:{"aria-hidden":!0}}}function n1(e,t,{lights:n,reason:r}){if(r)return dg(e,r.path,t);let i=([e])=>n(e.content);return{tiles:e.tiles.map(e=>({...e,lit:n(e.content)})),lines:e.lines.map(e=>({...e,lit:i(e.grantState?e.from:e.to)}))}}function r1(){let e=H.useRef(null),[t,n]=H.useState();return H.useLayoutEffect(()=>{let t=new ResizeObserver(([e])=>{e&&n({width:e.contentRect.width,height:e.contentRect.height})});return e.current&&t.observe(e.current),()=>t.disconnect()},[]),U.jsx(`div`,{className:`canvas`,ref:e,children:t&&U.jsx(gn,{children:U.jsx(i1,{screen:t})})})}function i1({screen:e}){let{scene:t,spotlight:n}=Q(),{focus:r}=W(),[i]=H.useState(t),a=H.useMemo(()=>{let r=ag(t,i,e.width);return n?{...r,...n1(r,r.shape,n)}:r},[t,i,e.width,n]),o=H.useMemo(()=>a.tiles.map(e1),[a]),s=H.useMemo(()=>a.lines.map(e=>t1(e,a.shape)),[a]),c=m_(a,e),l=g_(a.tiles,e);return U.jsx(pg,{value:c,children:U.jsxs(un,{"data-shape":a.shape,nodes:o,edges:s,nodeTypes:__,connectionMode:dn.Loose,defaultViewport:c.start,minZoom:.4,maxZoom:1.6,panOnScroll:!0,paneDragThreshold:4,zoomOnDoubleClick:!1,nodesDraggable:!1,nodesConnectable:!1,nodesFocusable:!1,edgesFocusable:!1,elementsSelectable:!1,disableKeyboardA11y:!0,deleteKeyCode:null,panActivationKeyCode:null,onMoveEnd:(e,t)=>l(t),onPaneClick:()=>G({focus:r}),"aria-label":L.workspace.map,children:[U.jsx(pn,{gap:22}),a.shape!==`column`&&U.jsx(hn,{onFit:c.fitAll})]})})}function a1(){let{scene:e}=Q(),t=e.groups.flatMap(e=>e.members);return U.jsxs(`div`,{className:`list-view stack`,children:[U.jsx($,{content:{type:`focus`,node:e.focus}}),e.groups.length===0&&U.jsx(`p`,{className:`muted`,children:L.workspace.nothingAround}),e.grants.length>0&&U.jsx(o1,{title:L.filters.grants,children:e.grants.map(e=>U.jsx(c1,{grant:e},e.id))}),e.groups.map(e=>U.jsx(s1,{group:e},e.key)),t.filter(t=>e.rest.some(e=>e.unit===t.id)).map(t=>U.jsx(o1,{title:L.workspace.around(t.name),children:e.rest.filter(e=>e.unit===t.id).map(e=>U.jsx(`li`,{children:U.jsx($,{content:{type:`outskirt`,outskirt:e}})},e.key))},t.id))]})}function $({content:e}){let t=Q().spotlight?.lights(e);return U.jsxs(`span`,{className:`tile-frame`,"data-lit":t,children:[U.jsx(a_,{content:e}),t&&U.jsx(`span`,{className:`visually-hidden`,children:L.workspace.highlighted})]})}function o1({title:e,children:t}){return U.jsxs(`div`,{className:`stack tight`,children:[U.jsx(`h2`,{children:e}),U.jsx(`ul`,{"aria-label":e,children:t})]})}function s1({group:e}){return U.jsxs(`div`,{className:`stack tight`,children:[U.jsx(`h2`,{children:U.jsx($,{content:{type:`group`,group:e}})}),e.open&&U.jsx(`ul`,{"aria-label":e.label,children:e.members.map(t=>U.jsx(`li`,{children:U.jsx($,{content:{type:`member`,node:t,group:e}})},t.id))}),e.open&&ed(e)&&U.jsx($,{content:{type:`pager`,group:e}})]})}function c1({grant:e}){let t=e.records.flatMap(({record:e})=>e?.name??[]);return U.jsxs(`li`,{className:`grant-row`,children:[U.jsx($,{content:{type:`grantee`,grant:e}}),U.jsx($,{content:{type:`grant`,grant:e}}),U.jsx(`p`,{className:`muted small`,children:te(t)})]})}function l1({scene:e,hours:t}){let{at:n,ahead:r}=iu(),[i,a]=H.useState();i&&i.from!==t&&a(void 0);let o=uu(e,n),s=r?L.ahead.after(g(t*re)):L.ahead.now,c=o>0?L.ahead.someEnd(S(n),o):L.ahead.nothingEnds(S(n));return U.jsxs(`div`,{className:`strip time-slider`,"data-tone":r?`wait`:`neutral`,children:[U.jsx(`strong`,{children:s}),U.jsx(`input`,{type:`range`,"aria-label":L.ahead.title,"aria-valuetext":s,max:_l.length-1,value:i?.to??_l.indexOf(t),onChange:e=>function(e){a({from:t,to:e}),_s({ahead:String(_l[e])})}(e.target.valueAsNumber)}),U.jsx(`p`,{role:`status`,children:r?c:L.ahead.hint})]})}function u1(e){return t=>t.type===`group`?e.some(({segment:e})=>e===t.group.segment):e.some(({id:e})=>e===up(t))}function d1(e){return t=>`group`in t?q(e,t.group):`grant`in t?q(e,ou(t.grant)):`outskirt`in t?q(e,t.outskirt):!!t.node&&q(e,t.node)}async function f1(e,t){let{check:n}=await M(ss,{record:e,person:t});return{reason:n,lights:u1(n.path.flatMap(({sourceNode:e,targetNode:t})=>[e,t]).filter(e=>e!==null))}}async function p1(e,t){let{nodes:n,totalCount:r}=(await M(us,{patient:e,person:t})).accessibleRecords;return n.length<r?void 0:{lights:u1([...n,{id:t}])}}function m1(e){let{selected:t,why:n}=W(),{highlight:r}=tu(),i=A(),a=e.focus?.kind===`PATIENT`?e.focus.id:void 0,o=[...e.groups.flatMap(e=>e.members),...e.grants.map(e=>e.grantee)].find(e=>e?.kind===`STAFF`&&e.id===t)?.id,{data:s,pending:c}=he(JSON.stringify([t,n,o]),async()=>{if(t&&n)return f1(t,n);if(a&&o&&(i.operator||!B(i)))return p1(a,o)}),l=H.useMemo(()=>r.length>0?{lights:d1(r)}:void 0,[r]);return!c&&s||l}var h1=30,g1=2,_1=3,e0=[`INSTITUTION`,`STAFF`,`PATIENT`];async function t0(e){let t=e0.map(async t=>{let{nodes:n}=await M(os,{kind:t,first:8,after:e[t]?.at(-1)}),r={...n,nodes:n.nodes.map(e=>({node:e,link:null}))};return{key:t,kind:t,label:L.workspace.siteGroups[t],segment:null,members:r}});return(await Promise.all(t)).filter(e=>e.members.totalCount>0)}async function n0(e,t){let n=t.filter(({kind:e})=>e===`WARD`||e===`TEAM`).flatMap(({members:e})=>e.nodes.map(({node:e})=>e.id)).slice(0,g1).map(async e=>{let{neighbourhood:t}=await M(cs,{focus:e});return(t?.groups??[]).map(({members:{totalCount:t,nodes:n},...r})=>({...r,unit:e,relation:n[0]?.link?.relation,total:t,only:t===1?n[0]?.node:void 0}))});return(await Promise.all(n)).flat().filter(({only:t})=>t?.id!==e)}async function r0(e){let{grants:t}=await M(si,{patient:e,first:h1});return t.nodes.toReversed()}async function i0(e,t){let{neighbourhood:n}=await M(sn,{focus:e,first:8});if(!n)return null;let r=n.groups.map(async n=>{let r=t[n.key]?.at(-1);return r?(await M(`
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
}`,{focus:e,key:n.key,first:8,after:r})).neighbourhood?.groups[0]??n:n}),{id:i,kind:a}=n.focus,[o,s,c]=await Promise.all([Promise.all(r),a===`PATIENT`?r0(i):[],a===`PATIENT`?n0(i,n.groups):[]]);return{focus:n.focus,groups:o,grants:s,rest:c}}function a0({members:e,...t},n,r){let i=e.nodes[0]?.link;return{...t,relation:e.nodes.every(e=>e.link?.relation===i?.relation)?i?.relation:void 0,total:e.totalCount,open:!n||e.totalCount<=(n.kind===`PATIENT`?_1:8),page:r,members:e.nodes.map(({node:e})=>e),ends:new Map(e.nodes.flatMap(({node:e,link:t})=>{let r=R(e)?n?.kind===`STAFF`&&e.access.validUntil:t?.until;return r?[[e.id,r]]:[]})),nextCursor:e.pageInfo.hasNextPage&&e.pageInfo.endCursor||void 0,isParent:i?.relation===`partOf`&&i.source===n?.id}}async function o0(e,t,n){let r=t?{focus:void 0,groups:await t0(n),grants:[],rest:[]}:await i0(e,n);return r?{...r,groups:r.groups.map(e=>a0(e,r.focus,n[e.key]?.length??0))}:null}function s0(e,t,n){let[r,i]=H.useState({}),[a,o]=H.useState({}),s=he(JSON.stringify(r),()=>o0(e,t,r)),c=H.useMemo(()=>s.data&&{...s.data,groups:[...s.data.groups,...n.groups].map(e=>({...e,open:!!(a[e.key]??e.open)}))},[s.data,n.groups,a]),l={toggle:({key:e,open:t})=>o({...a,[e]:!t}),openByZoom:e=>o({...a,...Object.fromEntries(e.map(e=>[e,`byZoom`]))}),closeZoomed:()=>o(Object.fromEntries(Object.entries(a).map(([e,t])=>[e,t===!0]))),turnPage:(e,t)=>n.groups.some(({key:t})=>t===e.key)?n.turnPage(e,t):i(td(r,e,t))};return{live:{...s,data:c},controls:l}}function c0({focus:e}){let t=A().operator&&!e,{live:n,controls:r}=s0(e,t,cd()),i=e&&n.data?.focus?.name;return U.jsxs(`section`,{className:`map-pane`,"aria-label":L.workspace.map,children:[U.jsxs(`div`,{className:`map-bar`,children:[U.jsxs(`nav`,{className:`trail`,"aria-label":L.workspace.trail,children:[e&&U.jsxs(U.Fragment,{children:[U.jsx(`a`,{href:gs({}),children:L.workspace.home}),U.jsx(pi,{"aria-hidden":!0})]}),U.jsx(`h1`,{children:e?i||(n.data===null?L.workspace.gone:L.common.loading):L.workspace.home})]}),U.jsx(l0,{})]}),!e&&U.jsx(md,{}),U.jsx(P,{live:n,children:e=>e?t&&e.groups.length===0?U.jsx(f0,{}):U.jsx(u0,{whole:e,controls:r}):U.jsx(d0,{})})]})}function l0(){let e=W(),t=nu(),n=ru()!==void 0,r=e.panel===`filters`;return[{label:L.filters.title,icon:fa,on:r,toggle:()=>G({...e,panel:r?void 0:`filters`})},{label:L.ahead.title,icon:fi,on:n,toggle:()=>_s({ahead:n?void 0:`0`})},{label:L.workspace.list,icon:ma,on:t,toggle:()=>G({...e,as:t?void 0:`list`})}].map(({label:e,icon:t,on:n,toggle:r})=>U.jsx(C,{look:`quiet`,small:!0,icon:t,"aria-label":e,"aria-pressed":n,onPress:r,children:U.jsx(`span`,{className:`on-wide`,children:e})},e))}function u0({whole:e,controls:t}){let n=W(),{hide:r}=tu(),i=ru(),{at:a,ahead:o}=iu(),s=o?a:void 0,c=H.useMemo(()=>{let t=su(e,r);return s?lu(t,s):t},[e,r,s]),l=m1(c);return U.jsxs(fg,{value:{scene:c,controls:t,spotlight:l},children:[U.jsx(gu,{}),i!==void 0&&U.jsx(l1,{scene:c,hours:i}),l?.reason&&U.jsxs(`div`,{className:`strip`,"data-tone":`info`,children:[U.jsx(`p`,{role:`status`,children:l.reason.explanation}),U.jsx(_e,{icon:fe,label:L.inspector.hidePath,onPress:()=>G({...n,why:void 0})})]}),nu()?U.jsx(a1,{}):U.jsx(r1,{})]})}function d0(){return U.jsx(ne,{icon:ia,title:L.workspace.gone,hint:L.workspace.goneHint,children:U.jsx(`a`,{href:gs({}),children:L.workspace.toHome})})}function f0(){return U.jsxs(ne,{icon:na,title:L.workspace.emptySite,hint:L.workspace.emptySiteHint,children:[U.jsx(`code`,{children:L.workspace.importCommand}),U.jsx(`p`,{className:`muted`,children:L.workspace.emptySiteNext})]})}var p0=[`WARD`,`TEAM`,`STAFF`,`PATIENT`,`RELATIVE`],m0=Intl.DateTimeFormat().resolvedOptions().timeZone,h0=()=>[...new Set([m0,...Intl.supportedValuesOf(`timeZone`)])].map(e=>({value:e,label:e.replaceAll(`_`,` `)}));function g0({onClose:e}){let{operator:t}=A(),{focus:n}=W(),r=K(),[i,a]=H.useState(t&&!n?`INSTITUTION`:`WARD`),[o,s]=H.useState(``),[c,l]=H.useState(``),[u,d]=H.useState(``),[f,m]=H.useState(m0),h={kind:i,name:o.trim(),...i===`INSTITUTION`&&{timeZone:f},...i===`PATIENT`&&{born:u||void 0,identifiers:c.trim()?[c.trim()]:[]}},{live:g,passes:_}=ic(i,()=>({graph:{nodes:[{kind:i,name:L.kinds[i]}]}}));return U.jsx(T,{title:L.structure.addTitle,onClose:e,children:U.jsxs(k,{confirm:L.structure.add,ready:_&&h.name!==``,onSubmit:async function(){let t=n?(await M(mn,{id:n})).node:null,[a]=(await O(is,{input:{nodes:[h]}})).changeGraph.nodes;if(e(),a){if(i===`INSTITUTION`)return G({focus:a.id});G({focus:n,selected:a.id}),r({type:`link`,source:a,target:t&&mc(i,t.kind)?t:void 0})}},children:[U.jsx(x,{look:`chips`,label:L.structure.kind,options:(t?[`INSTITUTION`,...p0]:p0).map(e=>({value:e,label:L.kinds[e]})),value:i,onChange:a}),U.jsx(y,{label:L.structure.name,autoComplete:`off`,value:o,onChange:s}),i===`PATIENT`&&U.jsxs(U.Fragment,{children:[U.jsx(y,{label:L.structure.identifier,autoComplete:`off`,value:c,onChange:l}),U.jsx(y,{label:L.structure.born,type:`date`,value:u,onChange:d})]}),i===`INSTITUTION`&&U.jsx(p,{label:L.structure.timeZone,options:h0(),value:f,onChange:m}),U.jsx(ac,{live:g})]})})}function _0({role:e,firstDay:t,lastDay:n,shift:r,...a},o){let s=new Date(`${t}T00:00`),c=s.getTime()>o?s:void 0,l=nt({lastDay:n},c?.getTime()??o);if(n&&!l)throw new de(`INVALID`,L.structure.badDays);return{...a,role:e||void 0,from:c?.toISOString(),until:l?.toISOString(),shift:r&&i(r)}}var ev=200;function tv({source:e,target:t,onSaved:n,onClose:r}){let i=hc(e.kind);function a(){D(L.structure.saved),n(),r()}return U.jsx(T,{title:L.structure.linkTitle(e.name),onClose:r,children:U.jsx(di,{label:L.structure.findTarget,placeholder:i.map(e=>L.kinds[e]).join(`, `),kinds:i,given:t,children:t=>{let n=mc(e.kind,t.kind);return n&&U.jsx(nv,{source:e,target:t,relation:n,onSaved:a})}})})}function nv(e){let{source:t,relation:n}=e,r=w(ns,{node:t.id,relation:n,first:ev});return U.jsx(P,{live:r,children:({links:n})=>U.jsx(iv,{...e,old:n.nodes.filter(e=>e.source===t.id)})})}var rv=e=>e.targetNode?.name??L.common.someone;function iv({source:e,target:t,relation:n,old:r,onSaved:i}){let s=A(),c=o(e),l=c.find(({institution:e})=>e.id===s.position?.institution.id),u=[...new Map(c.map(({institution:e})=>[e.id,e.name]))],d=s.operator&&n===`treats`&&u.length>1,[f,m]=H.useState({role:n===`memberOf`?(l??c[0])?.role.name??``:``,institution:d?u[0]?.[0]:void 0,firstDay:``,lastDay:``}),h=e=>m({...f,...e}),g=n===`partOf`||n===`admittedTo`,_=g||n===`memberOf`?r.filter(e=>e.target!==t.id):[],[ee,b]=H.useState({}),x=_.map(({id:e})=>e).filter(e=>ee[e]??g),te=async()=>({endLinks:x,links:[{source:e.id,relation:n,target:t.id,..._0(f,await ce())}]}),{live:ne,passes:re}=ic([f,x],async()=>({graph:await te()})),S=n===`memberOf`&&!f.role,C=g&&r.some(e=>e.target===t.id);return U.jsxs(k,{confirm:L.common.save,ready:re&&!S&&!C,onSubmit:async function(){await O(is,{input:await te()}),i()},children:[U.jsxs(`p`,{children:[U.jsxs(`strong`,{children:[gc(e,t),`.`]}),` `,(n===`treats`||n===`actsFor`)&&L.structure.notes[n],n===`partOf`&&_.length>0&&L.structure.moves(ie(_.map(rv)))]}),n===`memberOf`&&U.jsx(p,{label:L.structure.role,options:[{value:``,label:L.structure.chooseRole},...ct(s.vocabulary.roles)],value:f.role,onChange:e=>h({role:e})}),d&&U.jsx(p,{label:L.structure.institution,options:u.map(([e,t])=>({value:e,label:t})),value:f.institution??``,onChange:e=>h({institution:e})}),!g&&U.jsx(`div`,{className:`field-pair`,children:[`firstDay`,`lastDay`].map(e=>U.jsx(y,{label:L.structure[e],type:`date`,value:f[e],onChange:t=>h({[e]:t})},e))}),n===`memberOf`&&U.jsx(a,{label:L.structure.shift,value:f.shift,onChange:e=>h({shift:e})}),n===`actsFor`&&U.jsx(v,{label:L.structure.indirect,hint:L.structure.indirectHint,checked:!!f.indirect,onChange:e=>h({indirect:e})}),n!==`partOf`&&_.map(e=>U.jsx(v,{label:L.structure.leave(rv(e)),checked:x.includes(e.id),onChange:t=>b({...ee,[e.id]:t})},e.id)),S||C?U.jsx(`p`,{className:`callout`,"data-tone":`neutral`,children:C?L.structure.already:L.structure.needsRole}):U.jsx(ac,{live:ne,ends:[e,t]})]})}function av(){let e=A(),t=W(),n=K(),{data:r}=w(oo,{}),i=(r?r.cases.totalCount+r.mySteps.totalCount:0)+e.unreadNotices,a=t.panel===`inbox`;return U.jsxs(`section`,{className:`tools`,"aria-label":L.workspace.tools,children:[U.jsxs(C,{look:`quiet`,small:!0,icon:ii,"aria-pressed":a,onPress:()=>G({...t,panel:a?void 0:`inbox`}),children:[L.inbox.title,i>0&&U.jsx(`span`,{className:`waiting`,role:`img`,"aria-label":L.inbox.waiting(i),children:L.common.number(i)})]}),B(e)&&U.jsx(C,{look:`quiet`,small:!0,icon:gi,onPress:()=>n({type:`add`}),children:L.structure.add}),ar(e)&&U.jsx(C,{look:`quiet`,small:!0,onPress:()=>n({type:`request`}),children:L.request.open}),e.canBreakGlass&&U.jsx(C,{look:`quiet`,small:!0,icon:on,"data-tone":`bad`,onPress:()=>n({type:`emergency`}),children:L.emergency.open})]})}function ov(){let e=W(),[t,n]=H.useState(``),[r,i]=H.useState(),a=()=>i(void 0),o=()=>n(``);return U.jsxs(_c,{value:i,children:[U.jsxs(sl,{children:[U.jsx(nc,{}),U.jsx(av,{}),U.jsx(dl,{words:t,onChange:n}),U.jsxs(fd,{wanted:!e.focus,children:[U.jsx(c0,{focus:e.focus},e.focus),U.jsx(np,{view:e})]})]}),r?.type===`share`&&U.jsx(l,{...r,onShared:o,onClose:a}),r?.type===`link`&&U.jsx(tv,{...r,onSaved:o,onClose:a}),r?.type===`extend`&&U.jsx(rc,{grant:r.grant,onClose:a}),r?.type===`witness`&&U.jsx(en,{grant:r.grant,onClose:a}),r?.type===`answer`&&U.jsx(ps,{asked:r.asked,onClose:a}),r?.type===`note`&&U.jsx(uc,{patient:r.patient,onClose:a}),r?.type===`add`&&U.jsx(g0,{onClose:a}),r?.type===`request`&&U.jsx(dc,{onClose:a}),r?.type===`emergency`&&U.jsx(tc,{onClose:a})]})}export{ov as default};