import{r as e}from"./rolldown-runtime-BLXQ4ufn.js";import{a as t,c as n,i as r,l as i,n as a,o,r as s,s as c,u as l}from"./StaffArea-6DIjVTCe.js";import{A as u,C as d,D as f,E as p,H as m,J as h,L as g,M as ee,R as te,Sn as ne,T as _,V as re,at as v,b as y,bn as b,c as ie,d as ae,et as oe,gn as se,it as ce,j as x,k as le,l as S,n as C,nt as ue,ot as de,p as et,q as tt,rt as nt,s as rt,st as it,t as at,u as w,vn as ot,w as st,x as ct,xn as lt,z as ut}from"./index-BhSUMzkp.js";import{t as dt}from"./NodeLabel-BywHLmQV.js";import{d as en,f as T,n as tn,p as nn,r as rn,u as E}from"./GrantFacts-B8JGCk8N.js";import{i as an,r as on,t as sn}from"./Sheet-BFmJEY5E.js";import{n as cn}from"./NodeChoice-D5BUnoaD.js";import{t as ln}from"./info-BZLCi-VV.js";import{i as un,r as dn,t as er}from"./GrantList-wMkPBxlT.js";import{t as tr}from"./download-CpflmAn-.js";import{n as nr,t as D}from"./ShowMore-6_mihleo.js";import{t as rr}from"./ban-BI0RrOTl.js";import{t as ir}from"./chevron-right-ivarJQRn.js";import{t as ar}from"./eye-Dc3JnLp4.js";import{t as or}from"./pencil-ODvvK10f.js";import{t as sr}from"./plus-BAxRBelP.js";var cr={name:`at-sign`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`4`,key:`4exip2`}],[`path`,{d:`M16 8v5a3 3 0 0 0 6 0v-1a10 10 0 1 0-4 8`,key:`7n84p3`}]]};cr.node;var lr=ce(cr),ur={name:`list-checks`,size:24,node:[[`path`,{d:`M13 5h8`,key:`a7qcls`}],[`path`,{d:`M13 12h8`,key:`h98zly`}],[`path`,{d:`M13 19h8`,key:`c3s6r1`}],[`path`,{d:`m3 17 2 2 4-4`,key:`1jhpwq`}],[`path`,{d:`m3 7 2 2 4-4`,key:`1obspn`}]]};ur.node;var dr=ce(ur),ei={name:`merge`,size:24,node:[[`path`,{d:`m8 6 4-4 4 4`,key:`ybng9g`}],[`path`,{d:`M12 2v10.3a4 4 0 0 1-1.172 2.872L4 22`,key:`1hyw0i`}],[`path`,{d:`m20 22-5-5`,key:`1m27yz`}]]};ei.node;var ti=ce(ei),ni={name:`refresh-cw`,size:24,node:[[`path`,{d:`M3 12a9 9 0 0 1 9-9 9.75 9.75 0 0 1 6.74 2.74L21 8`,key:`v9h5vc`}],[`path`,{d:`M21 3v5h-5`,key:`1q7to0`}],[`path`,{d:`M21 12a9 9 0 0 1-9 9 9.75 9.75 0 0 1-6.74-2.74L3 16`,key:`3uifl3`}],[`path`,{d:`M8 16H3v5`,key:`1cv678`}]]};ni.node;var ri=ce(ni),ii={name:`rotate-ccw`,size:24,node:[[`path`,{d:`M3 12a9 9 0 1 0 9-9 9.75 9.75 0 0 0-6.74 2.74L3 8`,key:`1357e3`}],[`path`,{d:`M3 3v5h5`,key:`1xhq8a`}]]};ii.node;var ai=ce(ii),oi={name:`shield-check`,size:24,node:[[`path`,{d:`M20 13c0 5-3.5 7.5-7.66 8.95a1 1 0 0 1-.67-.01C7.5 20.5 4 18 4 13V6a1 1 0 0 1 1-1c2 0 4.5-1.2 6.24-2.72a1.17 1.17 0 0 1 1.52 0C14.51 3.81 17 5 19 5a1 1 0 0 1 1 1z`,key:`oel41y`}],[`path`,{d:`m9 12 2 2 4-4`,key:`dzmm74`}]]};oi.node;var si=ce(oi),ci={name:`trash`,size:24,node:[[`path`,{d:`M10 11v6`,key:`nco0om`}],[`path`,{d:`M14 11v6`,key:`outv1u`}],[`path`,{d:`M19 6v14a2 2 0 0 1-2 2H7a2 2 0 0 1-2-2V6`,key:`miytrc`}],[`path`,{d:`M3 6h18`,key:`d0wm0j`}],[`path`,{d:`M8 6V4a2 2 0 0 1 2-2h4a2 2 0 0 1 2 2v2`,key:`e791ji`}]],aliases:[`trash-2`]};ci.node;var li=ce(ci),ui=`
    query AdminNamed($id: ID!) {
  node(id: $id) {
    ...Named
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
}`,di=`
    query AdminInstitutions {
  nodes(kind: INSTITUTION, first: 10000) {
    nodes {
      id
      name
    }
  }
}
    `,ea=`
    query AdminAccount($id: ID!) {
  node(id: $id) {
    __typename
    ...Named
    ... on Person {
      account {
        username
        disabled
        invitable
      }
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
}`,ta=`
    mutation AdminInvite($person: ID!) {
  invite(person: $person) {
    path
    until
  }
}
    `,na=`
    mutation AdminSetDisabled($person: ID!, $disabled: Boolean!) {
  setAccountDisabled(person: $person, disabled: $disabled) {
    id
  }
}
    `,ra=`
    query AdminCases($kinds: [CaseKind!]!, $open: Boolean!, $forMe: Boolean!, $first: Int!) {
  cases(kinds: $kinds, open: $open, forMe: $forMe, first: $first) {
    totalCount
    nodes {
      ...AdminCase
    }
  }
}
    fragment AdminCase on Case {
  id
  kind
  state
  summary
  reason
  from
  until
  settleable
  undoable
  emergencyUntil
  outcome
  note
  settled
  person {
    id
  }
  opener {
    id
  }
}`,ia=`
    query AdminCaseGrant($id: ID!) {
  case(id: $id) {
    grant {
      ...GrantSummary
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
}`,aa=`
    mutation AdminSettle($id: ID!, $accept: Boolean!, $note: String) {
  settleCase(id: $id, accept: $accept, note: $note) {
    id
  }
}
    `,oa=`
    mutation AdminProposeMerge($duplicate: ID!, $into: ID!, $reason: String!) {
  proposeMerge(duplicate: $duplicate, into: $into, reason: $reason) {
    id
  }
}
    `,sa=`
    mutation AdminProposeContact($patient: ID!, $email: String!, $reason: String!) {
  proposeContact(patient: $patient, email: $email, reason: $reason) {
    id
  }
}
    `,ca=`
    query AdminAudit($filter: AuditFilter!, $first: Int!, $after: String) {
  auditTrail(filter: $filter, first: $first, after: $after) {
    pageInfo {
      hasNextPage
      endCursor
    }
    nodes {
      id
      at
      act
      refused
      summary
      detail
      patient {
        name
      }
      subject {
        name
      }
    }
  }
}
    `,la=`
    query AdminReach($person: ID!, $patient: ID, $asOf: Time, $first: Int!) {
  accessibleRecords(
    person: $person
    patient: $patient
    asOf: $asOf
    first: $first
  ) {
    totalCount
    nodes {
      ...AdminRecord
    }
  }
}
    fragment AdminRecord on Record {
  ...Named
  segment
  date
  patient {
    ...Named
  }
  holder {
    ...Named
  }
}
fragment Named on Node {
  id
  kind
  name
  description
}`,ua=`
    query AdminReaders($record: ID!, $asOf: Time, $first: Int!) {
  whoCanAccess(record: $record, asOf: $asOf, first: $first) {
    totalCount
    nodes {
      person {
        ...Named
      }
      decision {
        explanation
      }
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
}`,da=`
    query AdminWhy($person: ID!, $record: ID!, $asOf: Time) {
  check(input: {person: $person, record: $record, asOf: $asOf}) {
    explanation
  }
}
    `,eo=`
    query AdminBlocks($patient: ID!, $first: Int!) {
  blocks(patient: $patient, first: $first) {
    totalCount
    nodes {
      id
      summary
      from
      liftable
    }
  }
}
    `,to=`
    query AdminAgents($patient: ID!) {
  links(node: $patient, relation: "actsFor") {
    nodes {
      id
      target
      until
      sourceNode {
        ...Named
      }
      agency {
        indirect
        ceiling
        guardian
        confirmed
      }
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
}`,no=`
    mutation AdminBlock($input: BlockInput!) {
  createBlock(input: $input) {
    id
  }
}
    `,ro=`
    mutation AdminCorrectRecord($input: CorrectionInput!) {
  correctRecord(input: $input)
}
    `,io=`
    query AdminRules($institution: ID!) {
  rules(institution: $institution) {
    version
    open
    rows {
      ...AdminRow
    }
    tasks {
      name
      category
      roles
      inputs
      outputs
    }
    exclusiveRoles
    headCounts {
      role
      limit
    }
    ageOfMajority
  }
}
    fragment AdminRow on Row {
  role {
    name
    label
  }
  specializes
  edited
  ceiling
  ownWardCeiling
  cells {
    segment
    permitted
  }
}`,ao=`
    query AdminDerivation($institution: ID!, $tasks: [TaskInput!]!) {
  deriveMatrix(institution: $institution, tasks: $tasks) {
    rows {
      ...AdminRow
    }
    overlaps {
      roles {
        label
      }
      tasks
    }
  }
}
    fragment AdminRow on Row {
  role {
    name
    label
  }
  specializes
  edited
  ceiling
  ownWardCeiling
  cells {
    segment
    permitted
  }
}`,oo=`
    query AdminImpact($plan: ChangePlan!, $first: Int!) {
  previewChange(input: $plan) {
    refusal
    people(first: $first) {
      totalCount
      nodes {
        summary
      }
    }
    grants(first: $first) {
      totalCount
      nodes {
        summary
        stops
        policies {
          sentence
        }
      }
    }
  }
}
    `,so=`
    query AdminPolicies($institution: ID) {
  own: policies(institution: $institution) {
    ...AdminPolicySet
  }
  site: policies {
    ...AdminPolicySet
  }
}
    fragment AdminPolicySet on PolicySet {
  version
  source
  savedBy
  saved
  policies {
    id
    sentence
    source
  }
}`,co=`
    query AdminPolicyVersions($institution: ID, $first: Int!) {
  policyVersions(institution: $institution, first: $first) {
    totalCount
    nodes {
      version
      source
      savedBy
      saved
    }
  }
}
    `,lo=`
    query AdminPolicyProblems($input: PoliciesInput!) {
  previewChange(input: {policies: $input}) {
    problems {
      line
      column
      message
    }
  }
}
    `,O={institution:`Institution`,wholeSite:`The whole site`,noInstitution:`No institution yet`,noInstitutionHint:`Import or add an institution first.`,patient:`Patient`,person:`Person`,findByName:`Name or number`,change:`Change`,changeChoice:e=>`Change: ${e}`,unavailable:`Not available`,reason:`Reason`,reasonHint:`The second person reads this.`,propose:`Propose`,proposed:`Proposed. It now waits for a second person.`,levels:{CARE_MANAGEMENT:`Administration`,CLINICAL_MANAGEMENT:`Running the care`,CLINICAL_CARE:`Clinical care`,PRIVILEGED_CARE:`Privileged care`,PERSONAL_CARE:`Personal care`},level:(e,t)=>`Level ${e}: ${t}`},k={intro:`Invite someone, reset a forgotten password, or keep an account from signing in.`,choose:`Find a person`,chooseHint:`Search staff, patients and relatives by name, or by their exact number.`,underWay:`Your invitations`,account:`Account`,status:`Status`,username:`Username`,none:`No account yet`,active:`Active`,disabled:`Disabled`,notManaged:`You do not manage this account. Someone who is linked to another institution is managed by the operator.`,invite:`Invite`,reset:`Reset password`,proposeTitle:(e,t)=>t?`Reset the password of ${e}`:`Invite ${e}`,proposeIntro:`Whoever holds the link can sign in as this person, so another administrator or a privacy officer confirms first. You then get the link here.`,waiting:`Waits for a second person`,confirmed:`Confirmed`,confirmedHint:`You can get the link once. Do so when you are ready to hand it over.`,turnedDown:`Turned down`,getLink:`Get the link`,linkTitle:e=>`Link for ${e}`,shownOnce:`The link is shown only this once.`,disable:`Disable account`,disableTitle:e=>`Disable the account of ${e}?`,disableBody:`They are signed out everywhere, and their tokens and links stop working. Their roles and what was shared with them stay.`,disabledToast:`The account was disabled.`,enable:`Enable account`,enabledToast:`The account was enabled.`},A={kinds:{ACCESS_REQUEST:`Request for access`,SPOKEN_CONSENT:`Spoken consent`,INCAPACITY:`Patient cannot be asked`,EMERGENCY_REVIEW:`Emergency access`,CONSENT_REVIEW:`Witnessed consent`,NEW_AGENT:`New agent`,MERGE:`Merge of two charts`,UNMERGE:`Undoing a merge`,CONTACT_CHANGE:`New contact address`,ACCOUNT_INVITE:`Invitation or reset`},states:{OPEN:`Waiting`,ACCEPTED:`Confirmed`,REJECTED:`Turned down`,LAPSED:`Lapsed`},verdicts:{OPEN:`To review`,ACCEPTED:`Justified`,REJECTED:`Not justified`,LAPSED:`Lapsed`},when:`When`,lapses:`Lapses`,outcome:`Outcome`,note:`Note`,noteHint:`Optional. It is kept with your decision.`,show:`Show`,intro:`Acts that could hand over a chart need two people: one proposes, and another confirms.`,views:{mine:`For you`,open:`All waiting`,merges:`Merges`,all:`Everything`},nothing:{mine:`Nothing waits for you`,open:`Nothing is waiting`,merges:`No charts were merged`,all:`Nothing was proposed yet`},nothingHint:`Merges, contact addresses, invitations and new agents appear here once they are proposed.`,confirm:`Confirm`,confirmTitle:`Confirm this?`,confirmed:`Confirmed.`,turnDown:`Turn down`,turnDownTitle:`Turn this down?`,turnedDown:`Turned down.`,merge:{open:`Merge two charts`,intro:`For one person who was registered twice. The duplicate’s records, links, grants and blocks move to the chart that stays, and the patient is told.`,duplicate:`Duplicate`,into:`Chart that stays`,same:`Choose two different charts.`},unmerge:{open:`Undo this merge`,intro:`What the merge moved goes back. What was added since stays, and blocks made since hold for both.`},contact:{open:`Change a contact address`,intro:`For a patient who cannot change it themselves. They are told.`,email:`New e-mail address`}},j={intro:`Every emergency access, and every consent that a witness vouched for, is reviewed by a privacy officer.`,views:{open:`To review`,all:`Everything`},nothing:`Nothing to review`,nothingHint:`When someone breaks the glass, or records consent with a witness, it appears here.`,review:`Review`,details:`Details`,notYours:`This waits for a privacy officer who took no part in it.`,read:`What was read`,nothingRead:`No record was opened or listed during the emergency.`,stillRunning:e=>`The emergency runs until ${e}, so more may follow.`,lookUp:`The patient or the member of staff is no longer visible to you. Search the audit trail for this time.`,shared:`What was shared`,grantHidden:`The grant is not visible to you.`,verdict:`Your finding`,save:`Save finding`,saved:`Your finding was saved, and the patient was told.`},M=e(ne(),1),N=it(),uo=[`STAFF`,`PATIENT`,`RELATIVE`];function P({label:e,kinds:t,placeholder:n=O.findByName,value:r,onChange:i}){let[a,o]=M.useState(!1);function s(e){o(!0),i(e)}return r?N.jsxs(`fieldset`,{className:`field`,children:[N.jsx(`legend`,{className:`field-label`,children:e}),N.jsxs(`div`,{className:`admin-chosen`,children:[N.jsx(es,{id:r},r),N.jsx(de,{icon:an,label:O.changeChoice(e),autoFocus:a,onPress:()=>s(void 0)})]})]}):N.jsx(`div`,{className:`admin-picker`,children:N.jsx(cn,{label:e,placeholder:n,kinds:t,autoFocus:a,onPick:({id:e})=>s(e)})})}function es({id:e}){let{data:t,pending:n}=S(ui,{id:e});return t?.node?N.jsx(dt,{node:t.node}):N.jsx(`span`,{className:`muted`,children:n?b.common.loading:O.unavailable})}var ts=e(lt(),1),ns=M.createContext(null);function rs({children:e}){let t=M.use(ns);return t&&ts.createPortal(e,t)}function F({name:e,intro:t,wide:n,tools:r,children:i}){let[a,o]=M.useState(null);return N.jsxs(`div`,{className:`admin`,children:[N.jsx(`main`,{tabIndex:0,children:N.jsxs(`div`,{className:`admin-page`,"data-wide":n,children:[N.jsxs(`div`,{className:`admin-heading`,children:[N.jsxs(`div`,{children:[N.jsx(`h1`,{children:s.titles[e]}),N.jsx(`p`,{className:`muted`,children:t})]}),r]}),N.jsx(ns,{value:a,children:i})]})}),N.jsx(`footer`,{ref:o})]})}function I(e){return d().params.get(e)??void 0}var is=e=>Object.keys(e);function as(e,t){let n=I(e);return is(t).find(e=>e===n)}function os(e){return is(e).map(t=>({value:t,label:e[t]}))}var ss={good:nn,info:ln,wait:h,bad:ue};function L({tone:e,title:t,urgent:n,children:r}){let i=ss[e];return N.jsxs(`div`,{className:`callout admin-callout`,"data-tone":e,role:n?`alert`:void 0,children:[N.jsx(i,{"aria-hidden":!0}),N.jsxs(`div`,{className:`stack tight`,children:[t&&N.jsx(`strong`,{children:t}),r]})]})}function R({title:e,done:t,ready:n=!0,onSubmit:r,onClose:i,...a}){return N.jsx(sn,{title:e,onClose:i,children:N.jsx(`div`,{className:`admin-form`,children:N.jsx(on,{...a,ready:n,onSubmit:async function(){await r(),t&&et(t),i()}})})})}function cs({title:e,intro:t,ready:n=!0,onPropose:r,onClose:i,children:a}){let[o,s]=M.useState(``);return N.jsxs(R,{title:e,confirm:O.propose,done:O.proposed,ready:n&&o.trim()!==``,onSubmit:()=>r(o),onClose:i,children:[N.jsx(`p`,{className:`muted`,children:t}),a,N.jsx(_,{label:O.reason,hint:O.reasonHint,value:o,onChange:s})]})}function ls({name:e,path:t,until:n,onClose:r}){let[i,a]=M.useState(k.shownOnce),o=window.location.origin+t,s=async()=>navigator.clipboard.writeText(o);return N.jsxs(sn,{title:k.linkTitle(e),onClose:r,children:[N.jsx(`p`,{children:b.invite.handOver(e,m(n))}),N.jsx(_,{label:b.invite.link,value:o,readOnly:!0,onFocus:({target:e})=>e.select()}),N.jsx(`p`,{className:`muted small`,role:`status`,children:i}),N.jsx(v,{look:`primary`,icon:un,autoFocus:!0,onPress:()=>s().then(()=>a(b.invite.copied),()=>a(b.invite.copyByHand)),children:b.invite.copy})]})}function us({id:e,proposal:t}){let n=S(ea,{id:e}),[r,i]=M.useState();return N.jsxs(N.Fragment,{children:[N.jsx(x,{live:n,children:({node:e})=>e?.__typename===`Person`&&e.account?N.jsx(ds,{person:e,account:e.account,proposal:t,onLink:t=>i({name:e.name,link:t})}):N.jsx(L,{tone:`info`,children:k.notManaged})}),r&&N.jsx(ls,{name:r.name,...r.link,onClose:()=>i(void 0)})]})}function ds({person:e,account:{username:t,disabled:n,invitable:r},proposal:i,onLink:a}){let o=C(),[s,c]=M.useState(),{run:l,busy:u,error:d}=se(),f=()=>c(void 0),p=t=>w(na,{person:e.id,disabled:t}),m=()=>l(async()=>a((await w(ta,{person:e.id})).invite)),h=()=>l(()=>p(!1).then(()=>et(k.enabledToast))),g=n?`disabled`:t?`active`:`none`,te=t?k.reset:k.invite;return N.jsxs(`section`,{className:`card stack`,"aria-label":k.account,children:[N.jsxs(en,{children:[N.jsx(E,{label:k.status,children:N.jsx(`span`,{className:`badge`,"data-tone":{disabled:`bad`,active:`good`,none:`neutral`}[g],children:k[g]})}),N.jsx(E,{label:k.username,children:t})]}),i&&!n&&N.jsx(tc,{...i}),N.jsx(ee,{error:d}),N.jsxs(`div`,{className:`admin-buttons`,children:[!n&&(r||i?.stage!==`waiting`)&&N.jsx(v,{look:`primary`,busy:u,onPress:r?m:()=>c(`propose`),children:r&&!o.operator?k.getLink:te}),e.id!==o.person?.id&&N.jsx(v,{busy:u,onPress:n?h:()=>c(`disable`),children:n?k.enable:k.disable})]}),s===`propose`&&N.jsx(cs,{title:k.proposeTitle(e.name,!!t),intro:k.proposeIntro,onPropose:t=>w(`
    mutation AdminProposeInvitation($person: ID!, $reason: String!) {
  proposeInvitation(person: $person, reason: $reason) {
    id
  }
}
    `,{person:e.id,reason:t}),onClose:f}),s===`disable`&&N.jsx(R,{title:k.disableTitle(e.name),confirm:k.disable,done:k.disabledToast,danger:!0,onSubmit:()=>p(!0),onClose:f,children:N.jsx(`p`,{children:k.disableBody})})]})}var ec={waiting:`wait`,confirmed:`good`,turnedDown:`bad`};function tc({stage:e,verdict:t}){let n={waiting:k.proposeIntro,confirmed:k.confirmedHint,turnedDown:t};return N.jsx(L,{tone:ec[e],title:k[e],children:N.jsx(`p`,{children:n[e]})})}function nc(){let e=C().person?.id,t=S(`
    query AdminInvitations {
  cases(kinds: [ACCOUNT_INVITE], open: false, first: 200) {
    nodes {
      state
      outcome
      note
      opener {
        id
      }
      person {
        ...Named
        account {
          invitable
        }
      }
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
}`,{}).data?.cases.nodes??[],n=new Set;return t.flatMap(({state:t,opener:r,person:i,outcome:a,note:o})=>{if(!e||r?.id!==e||!i||n.has(i.id))return[];n.add(i.id);let s={person:i,verdict:[a,o].filter(Boolean).join(` `)};return i.account?.invitable?[{...s,stage:`confirmed`}]:t===`OPEN`?[{...s,stage:`waiting`}]:t===`REJECTED`?[{...s,stage:`turnedDown`}]:[]})}var z={intro:`Who did, read or tried what. Your own searches and exports are recorded too.`,filters:`Filters`,person:`By or about`,record:`Record`,anyRecord:`Any record`,kind:`What happened`,anything:`Anything`,kinds:{reading:`Records read or shown`,emergencies:`Emergency access`,sharing:`Sharing and consent`,choices:`Privacy choices and blocks`,structure:`Changes to people and records`,rules:`Changes to roles and policies`,cases:`Proposals and reviews`,accounts:`Accounts and sign-ins`,questions:`Questions and audit searches`},from:`First day`,until:`Last day`,backwards:`The last day is before the first.`,othersOnly:`Leave out what I did`,clear:`Clear filters`,entries:`Entries`,refresh:`Refresh`,csv:`Export CSV`,fhir:`Export FHIR`,nothing:`No entries`,nothingHint:`Nothing in your part of the trail matches these filters.`,older:`Show older entries`,refused:`Refused`,patient:e=>`Patient: ${e}`,about:e=>`About: ${e}`,asOf:e=>`Asked about ${e}`,refusals:new Map([[`UNAUTHENTICATED`,`Not signed in`],[`NOT_FOUND`,`Unknown, or hidden from them`],[`FORBIDDEN`,`Not allowed for them`],[`POLICY_REFUSED`,`Refused by a policy`],[`INVALID`,`The input was not valid`],[`CONFLICT`,`It clashed with something else`],[`LIMIT_EXCEEDED`,`A limit was exceeded`],[`UNAVAILABLE`,`The service was unavailable`]])},B={intro:`Access as it stood at an earlier moment. Names are today’s.`,question:`Question`,questions:{record:`Who could read a record`,person:`What a person could reach`},moment:`As of`,momentHint:`In your time zone. Empty means now.`,future:`Choose a moment that is not in the future.`,chooseRecord:`Choose a record`,onlyPatient:`Only this patient`,start:`Look back in time`,startHints:{record:`Choose a patient and one of their records, to see who could read it and why.`,person:`Choose a person, to see which records they could read and why.`},readers:e=>e?`Who could read it on ${e}`:`Who can read it now`,reach:e=>e?`What they could read on ${e}`:`What they can read now`,nobody:`Nobody.`,notThere:`This record was not in Wardmesh at that moment, or your institution did not hold it.`,noRecords:`None of the records that you oversee.`,why:`Why?`,whyOf:e=>`Why? ${e}`},V={intro:`Step in for a patient. You see that records exist, by kind and date, but not their titles or content.`,choose:`Find a patient`,chooseHint:`Then revoke what is shared, block someone, limit an agent, or correct a misfiled record.`,grants:`Shared now`,noGrants:`Nothing is shared right now.`,blocks:{title:`Blocks`,none:`Nobody is blocked.`,add:`Block someone`,intro:`A block outranks care, sharing and emergencies. Choose who, a role, or both.`,who:`Person, team, ward or institution`,role:`Role`,anyRole:`Any role`,segment:`From`,allRecords:`All records`,segmentRecord:`Only one record`,wholeSegment:`No, all of this kind`,confirm:`Block`,made:`The block is in force.`,since:e=>`Since ${e}`,notYours:`Only its author can lift it`,lift:`Lift`,liftTitle:`Lift this block?`,lifted:`The block was lifted.`},agents:{title:`Agents`,none:`Nobody acts for this patient.`,direct:`Agent`,guardian:`Guardian`,indirect:`In an emergency only`,unconfirmed:`Not confirmed yet`,sees:e=>`Sees up to ${e}`,change:e=>`Change how much ${e} sees`,ceiling:`Sees records up to`,saved:`The agent’s ceiling was saved.`},records:{title:`Records`,none:`Your institution holds no records of this patient.`,undated:`No date`,correct:`Correct`,correctOne:e=>`Correct: ${e}`,correctTitle:`Correct a misfiled record`,segment:`Kind of record`,holder:`Held by`,ward:`Produced in`,wardHint:`Leave empty to keep`,movesPatient:`It leaves its grants and its privacy mode behind, and takes the other patient’s default.`,movesHolder:`Only the other institution’s privacy officer can move it back.`,confirm:`Correct record`,saved:`The record was corrected.`}};function rc(e,t){let n=JSON.stringify(t),r=M.useRef(void 0);return ie(n,()=>{if(r.current?.key===n)return r.current.answer;let i=ae(e,t);return r.current={key:n,answer:i},i.catch(()=>{r.current?.answer===i&&(r.current=void 0)}),i})}var ic=({date:e})=>e?m(e):V.records.undated,ac=e=>te(e.name,ic(e)),oc=({date:e})=>e?Date.parse(e):0;function sc(e,t){let n=rc(la,{person:e,patient:e,asOf:t,first:1e4}),r=n.pending?void 0:n.data?.accessibleRecords.nodes;return{...n,data:r?.toSorted((e,t)=>oc(t)-oc(e))}}function cc({blank:e,patient:t,segment:n,asOf:r,value:i=``,...a}){return N.jsx(x,{live:sc(t,r),children:t=>N.jsx(f,{...a,value:i,options:[{value:``,label:e},...t.filter(e=>!n||e.segment===n).map(e=>({value:e.id,label:ac(e)}))]})})}var lc=/^[12]\d{3}-\d\d-\d\d(T\d\d:\d\d(:\d\d)?)?$/;function uc(e){let t=I(e)??``,n=new Date(t.includes(`T`)?t:`${t}T00:00`);return lc.test(t)&&!Number.isNaN(n.getTime())?n:void 0}function dc({name:e,...t}){let n=I(e)??``,[r,i]=M.useState({value:n,over:n});return r.over!==n&&i({value:n,over:n}),N.jsx(_,{...t,value:r.value,onChange:function(t){i({value:t,over:n}),(!t||lc.test(t))&&y({[e]:t},{replace:!0})}})}var H=e=>e.split(/\s+/),el={reading:H(`read see`),emergencies:H(`breakGlass`),sharing:H(`createGrant extendGrant revokeGrant approveGrant declineGrant requestAccess
    grantAccessRequest recordConsent issuePass redeemPass revokePass`),choices:H(`setPrivacyMode setDefaultMode setSensitivity sealRecords createBlock liftBlock setAgentCeiling`),structure:H(`changeGraph import endLink retractRecord correctRecord`),rules:H(`setRules savePolicies`),cases:H(`settleCase proposeMerge proposeUnmerge proposeContact proposeInvitation`),accounts:H(`signIn signOut invite acceptInvitation disableAccount enableAccount issueToken
    revokeTokens beginSecondFactor secondFactor setContact`),questions:H(`check accessibleRecords whoCanAccess auditTrail exportAudit`)},tl=50,nl=new Intl.DateTimeFormat(void 0,{dateStyle:`medium`,timeStyle:`medium`});function rl({detail:e,refused:t,act:n}){if(!e)return null;let[r=``,...i]=e.split(` `),a=t&&z.refusals.get(r);if(a)return i.length>0?`${a} (${i.join(`, `)})`:a;let o=el.questions.includes(n)&&r===`About`&&Date.parse(i.join(` `));return o?z.asOf(m(o)):e}function il({filter:e,empty:t}){return N.jsx(`div`,{className:`admin-entries`,children:N.jsx(al,{filter:e,empty:t},JSON.stringify(e))})}function al({filter:e,after:t,empty:n}){let[r,i]=M.useState(!1);return N.jsx(x,{live:rc(ca,{filter:e,first:tl,after:t}),children:({auditTrail:{nodes:t,pageInfo:a}})=>N.jsxs(N.Fragment,{children:[t.length===0?n:N.jsx(`ul`,{className:`admin-list`,children:t.map(t=>N.jsx(ol,{entry:t,patientKnown:!!e.patient},t.id))}),r&&a.endCursor&&N.jsx(al,{filter:e,after:a.endCursor}),!r&&a.hasNextPage&&N.jsx(v,{look:`quiet`,small:!0,onPress:()=>i(!0),children:z.older})]})})}function ol({entry:e,patientKnown:t}){let{patient:n,subject:r}=e,i=te(n&&!t?z.patient(n.name):null,r&&!e.summary.includes(r.name)?z.about(r.name):null,rl(e));return N.jsxs(`li`,{children:[N.jsx(`time`,{className:`muted small`,dateTime:e.at,children:nl.format(new Date(e.at))}),N.jsxs(`p`,{className:`naming`,children:[e.summary,i&&N.jsx(`span`,{children:i})]}),e.refused&&N.jsx(`span`,{className:`badge`,"data-tone":`bad`,children:z.refused})]})}function sl(){let e=as(`kind`,z.kinds),t=uc(`until`);return t?.setDate(t.getDate()+1),{kind:e,filter:{patient:I(`patient`),record:I(`record`),person:I(`person`),acts:e&&el[e],from:uc(`from`)?.toISOString(),until:t?.toISOString(),othersOnly:I(`others`)?!0:void 0}}}function cl(e,{acts:t=[],...n}){let r=new URLSearchParams({format:e});for(let[e,t]of Object.entries(n))t&&r.set(e,String(t));for(let e of t)r.append(`act`,e);return`/audit/export?${r}`}function ll({label:e,views:t,current:n}){return N.jsx(`div`,{className:`admin-views`,children:N.jsx(p,{look:`segments`,label:e,options:os(t),value:n,onChange:e=>y({view:e})})})}var ul={OPEN:`wait`,ACCEPTED:`good`,REJECTED:`bad`,LAPSED:`neutral`};function dl({kinds:e,open:t,forMe:n=!1,empty:r,children:i}){let{first:a,grow:o}=nr(20);return N.jsx(x,{live:S(ra,{kinds:e,open:t,forMe:n,first:a}),children:({cases:e})=>N.jsxs(`div`,{className:`stack`,children:[e.totalCount===0&&r,e.nodes.map(e=>N.jsx(eu,{item:e,children:i(e)},e.id)),N.jsx(D,{page:e,onPress:o})]})})}function eu({item:e,children:n}){let r=M.useId(),i=t.includes(e.kind)?A.verdicts:A.states;return N.jsxs(`article`,{className:`card stack`,"aria-labelledby":r,children:[N.jsxs(`div`,{className:`row spread`,children:[N.jsx(`h2`,{id:r,children:A.kinds[e.kind]}),N.jsx(`span`,{className:`badge`,"data-tone":ul[e.state],children:i[e.state]})]}),N.jsx(tu,{item:e}),N.jsx(`div`,{className:`admin-buttons`,children:n})]})}function tu({item:e}){return N.jsxs(N.Fragment,{children:[N.jsx(`p`,{children:e.summary}),N.jsxs(en,{children:[N.jsx(E,{label:O.reason,children:e.reason}),N.jsx(E,{label:A.when,children:m(e.from)}),N.jsx(E,{label:A.lapses,children:e.state===`OPEN`&&e.until&&m(e.until)}),N.jsx(E,{label:A.outcome,note:e.settled&&m(e.settled),children:e.outcome}),N.jsx(E,{label:A.note,children:e.note})]})]})}function nu({onClose:e}){let[t=``,n]=M.useState(),[r=``,i]=M.useState(),a=!!(t&&r);return N.jsxs(cs,{title:A.merge.open,intro:A.merge.intro,ready:a&&t!==r,onPropose:e=>w(oa,{duplicate:t,into:r,reason:e}),onClose:e,children:[N.jsx(P,{label:A.merge.duplicate,kinds:[`PATIENT`],value:t,onChange:n}),N.jsx(P,{label:A.merge.into,kinds:[`PATIENT`],value:r,onChange:i}),a&&t===r&&N.jsx(L,{tone:`bad`,urgent:!0,children:A.merge.same})]})}function ru({onClose:e}){let[t=``,n]=M.useState(),[r,i]=M.useState(``);return N.jsxs(cs,{title:A.contact.open,intro:A.contact.intro,ready:!!(t&&r),onPropose:e=>w(sa,{patient:t,email:r,reason:e}),onClose:e,children:[N.jsx(P,{label:O.patient,kinds:[`PATIENT`],value:t,onChange:n}),N.jsx(_,{label:A.contact.email,type:`email`,autoComplete:`off`,value:r,onChange:i})]})}function iu({item:e,accept:t,onClose:n}){let[r,i]=M.useState(``);return N.jsxs(R,{title:t?A.confirmTitle:A.turnDownTitle,confirm:t?A.confirm:A.turnDown,done:t?A.confirmed:A.turnedDown,danger:!t,onSubmit:()=>w(aa,{id:e.id,accept:t,note:r}),onClose:n,children:[N.jsx(`p`,{children:e.summary}),N.jsx(_,{label:A.note,hint:A.noteHint,value:r,onChange:i})]})}var au=[`ACCEPTED`,`REJECTED`].map(e=>({value:e,label:A.verdicts[e]}));function ou({item:e,onClose:t}){let[n,r]=M.useState(),[i,a]=M.useState(``),o=A.kinds[e.kind],s=N.jsxs(N.Fragment,{children:[N.jsx(tu,{item:e}),e.emergencyUntil?N.jsx(su,{item:e,until:e.emergencyUntil}):N.jsx(cu,{id:e.id})]});return e.settleable?N.jsxs(R,{title:o,confirm:j.save,done:j.saved,ready:n!==void 0,onSubmit:()=>w(aa,{id:e.id,accept:n===`ACCEPTED`,note:i}),onClose:t,children:[s,N.jsx(p,{look:`segments`,label:j.verdict,options:au,value:n,onChange:r}),N.jsx(_,{label:A.note,hint:A.noteHint,value:i,onChange:a})]}):N.jsx(sn,{title:o,onClose:t,children:N.jsxs(`div`,{className:`admin-form stack`,children:[s,e.state===`OPEN`&&N.jsx(L,{tone:`info`,children:j.notYours})]})})}function su({item:{person:e,opener:t,from:n},until:r}){let i=rt();return N.jsxs(`div`,{className:`stack tight`,children:[N.jsx(`h3`,{children:j.read}),e&&t?N.jsx(il,{filter:{patient:e.id,person:t.id,acts:el.reading,from:n,until:r},empty:N.jsx(`p`,{className:`muted`,children:j.nothingRead})}):N.jsx(`p`,{className:`muted`,children:j.lookUp}),i<Date.parse(r)&&N.jsx(L,{tone:`wait`,children:j.stillRunning(m(r))})]})}function cu({id:e}){return N.jsxs(`div`,{className:`stack tight`,children:[N.jsx(`h3`,{children:j.shared}),N.jsx(x,{live:S(ia,{id:e}),children:({case:e})=>e?.grant?N.jsxs(en,{children:[N.jsx(rn,{records:e.grant.records.flatMap(({record:e})=>e??[])}),N.jsx(tn,{grant:e.grant}),N.jsx(E,{label:b.grants.howLong,note:b.grants.states[e.grant.state],children:b.time.until(m(e.grant.until))})]}):N.jsx(`p`,{className:`muted`,children:j.grantHidden})})]})}function lu({record:e,asOf:t}){let{first:n,grow:r}=nr(25),i=rc(ua,{record:e,asOf:t,first:n});return N.jsx(T,{title:B.readers(t&&m(t)),children:i.error?.code===`NOT_FOUND`?N.jsx(L,{tone:`info`,children:B.notThere}):N.jsx(x,{live:i,children:({whoCanAccess:e})=>N.jsxs(N.Fragment,{children:[e.totalCount===0&&N.jsx(`p`,{className:`muted`,children:B.nobody}),N.jsx(`ul`,{className:`admin-list`,children:e.nodes.map(({person:e,decision:t})=>N.jsx(`li`,{children:N.jsx(dt,{node:e,detail:t.explanation})},e.id))}),N.jsx(D,{page:e,onPress:r})]})})})}function uu({person:e,patient:t,asOf:n}){let{first:r,grow:i}=nr(25);return N.jsx(T,{title:B.reach(n&&m(n)),children:N.jsx(x,{live:rc(la,{person:e,patient:t,asOf:n,first:r}),children:({accessibleRecords:t})=>N.jsxs(N.Fragment,{children:[t.totalCount===0&&N.jsx(`p`,{className:`muted`,children:B.noRecords}),N.jsx(`ul`,{className:`admin-list`,children:t.nodes.map(t=>N.jsx(du,{person:e,record:t,asOf:n},t.id))}),N.jsx(D,{page:t,onPress:i})]})})})}function du(e){let{record:t}=e,[n,r]=M.useState(!1);return N.jsxs(`li`,{children:[N.jsx(dt,{node:t,detail:te(t.patient.name,ic(t))}),N.jsx(v,{look:`quiet`,small:!0,"aria-label":B.whyOf(ac(t)),"aria-expanded":n,onPress:()=>r(!n),children:B.why}),n&&N.jsx(ed,{...e})]})}function ed({person:e,record:t,asOf:n}){return N.jsx(x,{live:rc(da,{person:e,record:t.id,asOf:n}),children:({check:e})=>N.jsx(L,{tone:`info`,children:e.explanation})})}var U=e=>e.map(({name:e,label:t})=>({value:e,label:g(t)})),td=is(O.levels),nd=e=>e?td.indexOf(e)+1:0,rd=e=>O.level(nd(e),O.levels[e]),id=td.map(e=>({value:e,label:rd(e)})),ad=e=>td.find(t=>t===e),W=V.agents;function od({patient:e}){return N.jsx(T,{title:W.title,children:N.jsx(x,{live:S(to,{patient:e}),children:({links:t})=>{let n=t.nodes.filter(({target:t})=>t===e);return n.length===0?N.jsx(`p`,{className:`muted`,children:W.none}):N.jsx(`ul`,{className:`admin-list`,children:n.map(e=>N.jsx(sd,{link:e},e.id))})}})})}function sd({link:{id:e,until:t,sourceNode:n,agency:r}}){let[i,a]=M.useState();if(!r)return null;let o=n??{id:e,kind:`RELATIVE`,name:b.common.someone,description:``},s=te(r.guardian?W.guardian:W.direct,r.indirect?W.indirect:W.sees(rd(r.ceiling)),t&&b.time.until(ut(t)),r.confirmed?``:W.unconfirmed);return N.jsxs(`li`,{children:[N.jsx(dt,{node:o,detail:s}),!r.indirect&&N.jsx(v,{small:!0,"aria-label":W.change(o.name),onPress:()=>a(r.ceiling),children:O.change}),i&&N.jsx(R,{title:W.change(o.name),confirm:b.common.save,done:W.saved,onSubmit:()=>w(`
    mutation AdminSetAgentCeiling($link: ID!, $ceiling: Sensitivity!) {
  setAgentCeiling(link: $link, ceiling: $ceiling) {
    id
  }
}
    `,{link:e,ceiling:i}),onClose:()=>a(void 0),children:N.jsx(p,{look:`cards`,label:W.ceiling,options:id,value:i,onChange:a})})]})}var G=V.blocks;function cd({patient:e}){let{first:t,grow:n}=nr(10),[r,i]=M.useState(!1),[a,o]=M.useState(),s=N.jsx(v,{small:!0,icon:rr,onPress:()=>i(!0),children:G.add});return N.jsxs(T,{title:G.title,action:s,children:[N.jsx(x,{live:S(eo,{patient:e,first:t}),children:({blocks:e})=>N.jsxs(N.Fragment,{children:[e.totalCount===0&&N.jsx(`p`,{className:`muted`,children:G.none}),N.jsx(`ul`,{className:`admin-list`,children:e.nodes.map(e=>N.jsxs(`li`,{children:[N.jsxs(`p`,{className:`naming`,children:[e.summary,N.jsx(`span`,{children:te(G.since(m(e.from)),e.liftable?``:G.notYours)})]}),e.liftable&&N.jsx(v,{small:!0,onPress:()=>o(e),children:G.lift})]},e.id))}),N.jsx(D,{page:e,onPress:n})]})}),r&&N.jsx(ld,{patient:e,onClose:()=>i(!1)}),a&&N.jsx(R,{title:G.liftTitle,confirm:G.lift,done:G.lifted,onSubmit:()=>w(`
    mutation AdminLiftBlock($id: ID!) {
  liftBlock(id: $id) {
    id
  }
}
    `,{id:a.id}),onClose:()=>o(void 0),children:N.jsx(`p`,{children:a.summary})})]})}function ld({patient:e,onClose:t}){let{roles:n,segments:r}=C().vocabulary,[i,a]=M.useState(),[o,s]=M.useState(``),[{segment:c,record:l},u]=M.useState({segment:``,record:``}),d=l?{record:l}:{segment:c||void 0};return N.jsxs(R,{title:G.add,confirm:G.confirm,done:G.made,danger:!0,ready:!!(i||o),onSubmit:()=>w(no,{input:{patient:e,blocked:i,role:o||void 0,...d}}),onClose:t,children:[N.jsx(`p`,{className:`muted`,children:G.intro}),N.jsx(P,{label:G.who,kinds:[`STAFF`,`RELATIVE`,`PATIENT`,`TEAM`,`WARD`,`INSTITUTION`],value:i,onChange:a}),N.jsxs(`div`,{className:`field-pair`,children:[N.jsx(f,{label:G.role,options:[{value:``,label:G.anyRole},...U(n)],value:o,onChange:s}),N.jsx(f,{label:G.segment,options:[{value:``,label:G.allRecords},...U(r)],value:c,onChange:e=>u({segment:e,record:``})})]}),c&&N.jsx(cc,{label:G.segmentRecord,blank:G.wholeSegment,patient:e,segment:c,value:l,onChange:e=>u({segment:c,record:e})})]})}var K=V.records;function ud({patient:e}){let[t,n]=M.useState(),[r,i]=M.useState(0);return N.jsxs(T,{title:K.title,children:[N.jsx(dd,{patient:e,onCorrect:n},r),t&&N.jsx(ef,{record:t,onCorrected:()=>i(r+1),onClose:()=>n(void 0)})]})}function dd({patient:e,onCorrect:t}){let{first:n,grow:r}=nr(10);return N.jsx(x,{live:sc(e),children:e=>{let i=e.slice(0,n);return N.jsxs(N.Fragment,{children:[e.length===0&&N.jsx(`p`,{className:`muted`,children:K.none}),N.jsx(`ul`,{className:`admin-list`,children:i.map(e=>N.jsxs(`li`,{children:[N.jsx(dt,{node:e,detail:ic(e)}),N.jsx(v,{small:!0,"aria-label":K.correctOne(ac(e)),onPress:()=>t(e),children:K.correct})]},e.id))}),N.jsx(D,{page:{totalCount:e.length,nodes:i},onPress:r})]})}})}function ef({record:e,onCorrected:t,onClose:n}){let{segments:r}=C().vocabulary,[i,a]=M.useState(e.patient.id),[o,s]=M.useState(e.holder?.id),[c,l]=M.useState(e.segment),[u,d]=M.useState(),p=i&&i!==e.patient.id,m=o&&o!==e.holder?.id,h=p||m||c!==e.segment||u,g={record:e.id,patient:i,holder:o,segment:c,producedIn:u};return N.jsxs(R,{title:K.correctTitle,confirm:K.confirm,done:K.saved,ready:!!(i&&o&&h),onSubmit:()=>w(ro,{input:g}).then(t),onClose:n,children:[N.jsx(`p`,{className:`row`,children:N.jsx(dt,{node:e,detail:ic(e)})}),N.jsx(P,{label:O.patient,kinds:[`PATIENT`],value:i,onChange:a}),p&&N.jsx(L,{tone:`wait`,children:K.movesPatient}),N.jsx(f,{label:K.segment,options:U(r),value:c,onChange:l}),N.jsx(P,{label:K.holder,kinds:[`INSTITUTION`],value:o,onChange:s}),m&&N.jsx(L,{tone:`wait`,children:K.movesHolder}),N.jsx(P,{label:K.ward,placeholder:K.wardHint,kinds:[`WARD`],value:u,onChange:d})]})}function tf({patient:e}){return N.jsxs(N.Fragment,{children:[N.jsx(`div`,{className:`admin-buttons`,children:[`audit`,`history`].map(t=>N.jsx(`a`,{className:`button`,"data-look":`plain`,"data-small":!0,href:o(t,{patient:e}),children:s.titles[t]},t))}),N.jsx(T,{title:V.grants,children:N.jsx(er,{patient:e,empty:N.jsx(`p`,{className:`muted`,children:V.noGrants})})}),N.jsx(cd,{patient:e}),N.jsx(od,{patient:e}),N.jsx(ud,{patient:e})]})}var nf=(e,t,n=`${t}s`)=>`${e.toLocaleString()} ${e===1?t:n}`,q={unsaved:`Not saved yet`,discard:`Discard`,review:`Review and save`,title:`Before you save`,changes:`What changes`,refused:`This cannot be saved`,people:e=>`${nf(e,`member`)} of staff affected`,grants:e=>`${nf(e,`live grant`)} affected`,nobody:`No member of staff gains or loses access now.`,noGrants:`No live grant is affected.`,scope:`Counted before shifts, privacy modes and blocks.`,stops:`Stops`,runsOn:`Runs on, but would now be refused`,saved:`Saved. It applies from now.`,overtaken:`Someone else saved while you were editing`,theirChanges:`What they changed:`,keepMine:`Keep my changes`,discardMine:`Discard my changes`},J={intro:`What each role may do with the records of the patients in its care.`,part:`Part of the rules`,parts:{matrix:`Matrix`,tasks:`Tasks`,staffing:`Staffing`},rebaseHint:`Yours go on top of theirs. Where you both changed the same thing, yours count.`,access:`Whose records staff reach`,closed:`Closed`,closedMeaning:`Only patients in their care. The matrix lists what a role may do.`,open:`Open`,openMeaning:`Every patient of the institution. The matrix lists what a role may not do.`,permissions:`What each role may do`,restrictions:`What each role may not do`,role:`Role`,ceiling:`Ceiling`,ownWardCeiling:`Ceiling in their own ward`,ceilingHint:`The most sensitive records that the role reaches.`,noCeiling:`None`,noHigher:`No higher`,ceilingShort:e=>`Level ${e}`,ownWardShort:e=>`${e} in own ward`,editCeiling:(e,t)=>`${e}, ceiling: ${t}`,specialties:e=>nf(e,`specialty`,`specialties`),specialtiesOf:(e,t)=>`${e} of ${t}`,follows:`Inherited`,ownRow:`Own row`,ownRecords:`Own records`,cellTitle:(e,t)=>`${e}: ${t}`,cell:(e,t)=>`${e}. ${t}`,may:`May`,mayNot:`May not`,mayList:e=>`May ${e}`,mayNotList:e=>`May not ${e}`,noAccess:`No access`,noLimits:`No limits`,otherActions:`further actions, such as workflow steps`,changed:`changed`,inheritedBy:`Specialties without a row of their own follow this change.`,leavesParent:`Once changed, this specialty has its own row and no longer follows its parent role.`,patientReads:`A patient always reads all of their own records.`,done:`Done`,reset:`Go back to the standard row`,changes:{open:`The institution becomes open.`,closed:`The institution becomes closed.`,gains:(e,t,n)=>`${e}: may now ${t} (${n}).`,loses:(e,t,n)=>`${e}: may no longer ${t} (${n}).`,ceiling:(e,t)=>`${e}: the ceiling becomes “${t}”.`,ownWard:(e,t)=>`${e}: the ceiling in their own ward becomes “${t}”.`,reset:e=>`${e}: goes back to the standard row.`,derive:e=>`Reading, adding and updating are set from the tasks for: ${e}.`,task:e=>`Task “${e}”`,added:e=>`Added: ${e}.`,removed:e=>`Removed: ${e}.`,altered:e=>`Changed: ${e}.`,majority:e=>`Guardianship ends at ${e}.`},edit:e=>`Edit: ${e}`,remove:e=>`Remove: ${e}`,add:`Add`,tasks:{title:`Tasks`,add:`Add a task`,edit:`Edit task`,none:`No tasks yet`,noneHint:`Describe the work that is done here, and Wardmesh works out the rows that it calls for.`,name:`What is done`,category:`Category`,categoryHint:`Optional, such as patient care or research.`,roles:`Who does it`,inputs:`Reads`,outputs:`Writes`,taken:`Another task has this name.`,derived:`Rows that the tasks call for`,derivedHint:`A role reads what its tasks read, and adds to and updates what they write.`,differs:`differs from the matrix`,apply:`Use these rows`,overlaps:`Where roles overlap`,noOverlaps:`No two roles share a task.`},staffing:{exclusive:`Roles that exclude each other`,exclusiveHint:`Nobody holds two roles of one set at the same time. Specialties count as their role.`,addExclusive:`Add a set`,pickTwo:`Choose two or more`,exclusion:e=>`Nobody holds more than one of ${e}`,headCounts:`Head counts`,headCountsHint:`How many people may hold a role at once, specialties included.`,addHeadCount:`Add a limit`,limit:`At most`,headCount:(e,t)=>`${e}, at most ${nf(t,`person`,`people`)}`,majority:`Age of majority`,majorityLabel:`A guardian stops acting for a patient at`,years:e=>`${e} years`}},Y={intro:`Policies vet every change, such as sharing a record or moving someone to a ward.`,inForce:`In force`,own:`This institution’s own`,noneOfOwn:`None yet. The site’s policies apply.`,site:`For the whole site`,copyToEditor:`Copy into the editor`,editor:`Editor`,source:`Policies in Cedar`,ownHint:`Each policy needs an @id and a @sentence. They apply on top of the site’s.`,siteHint:`Each policy needs an @id and a @sentence. One with the id of a shipped policy replaces it.`,addExample:`Add an example`,example:`@id("notes-stay-a-day")
@sentence("Notes can be shared for at most one day.")
forbid (principal, action == Action::"createGrant", resource)
when {
  resource.record.segment == "notes" &&
  resource.length > duration("1d")
};`,checking:`Checking…`,noMistakes:`No mistakes found.`,mistakes:e=>`${nf(e,`mistake`)} to correct`,mistakeAt:(e,t)=>`Line ${e}: ${t}`,rebaseHint:`Saving yours replaces all of their text, so copy what you want to keep.`,becomes:e=>`The text in the editor is saved as version ${e}.`,restores:(e,t)=>`The text of version ${e} is saved as version ${t}.`,dropsDraft:`Your unsaved text in the editor is discarded.`,versions:`Versions`,noVersions:`Nothing was saved yet.`,version:e=>`Version ${e}`,savedBy:e=>`Saved by ${e}`,emptyVersion:`This version has no policies of its own.`,goBack:`Go back to this version`};function rf({ready:e,onDiscard:t,onReview:n}){return N.jsx(rs,{children:N.jsxs(`div`,{className:`admin-unsaved`,children:[N.jsx(`strong`,{role:`status`,children:q.unsaved}),N.jsx(v,{onPress:t,children:q.discard}),N.jsx(v,{look:`primary`,isDisabled:!e,onPress:n,children:q.review})]})})}function af(e){e?.scrollIntoView({block:`nearest`})}function of({hint:e,onKeep:t,onDiscard:n,children:r}){return N.jsx(`div`,{ref:af,children:N.jsxs(L,{tone:`wait`,title:q.overtaken,urgent:!0,children:[r,N.jsx(`p`,{children:e}),N.jsxs(`div`,{className:`admin-buttons`,children:[N.jsx(v,{small:!0,onPress:t,children:q.keepMine}),N.jsx(v,{small:!0,onPress:n,children:q.discardMine})]})]})})}function sf({items:e}){return N.jsx(`ul`,{className:`admin-sentences`,children:e.map((e,t)=>N.jsx(`li`,{children:e},t))})}function cf({plan:e,changes:t,onSave:n,onClose:r}){let{first:i,grow:a}=nr(5),o=S(oo,{plan:e,first:i}),s=o.data!==void 0&&!o.data.previewChange.refusal;return N.jsxs(R,{title:q.title,confirm:b.common.save,done:q.saved,ready:s,onSubmit:n,onClose:r,children:[N.jsxs(`div`,{className:`stack tight`,children:[N.jsx(`h3`,{children:q.changes}),N.jsx(sf,{items:t})]}),N.jsx(x,{live:o,children:({previewChange:{refusal:t,people:n,grants:r}})=>t?N.jsx(L,{tone:`bad`,title:q.refused,urgent:!0,children:N.jsx(`p`,{children:t})}):N.jsxs(N.Fragment,{children:[e.rules&&N.jsx(lf,{people:n,onShowMore:a}),N.jsx(uf,{grants:r,onShowMore:a})]})})]})}function lf({people:e,onShowMore:t}){return e.totalCount===0?N.jsx(L,{tone:`info`,children:q.nobody}):N.jsxs(`div`,{className:`stack tight`,children:[N.jsx(`h3`,{children:q.people(e.totalCount)}),N.jsx(sf,{items:e.nodes.map(({summary:e})=>e)}),N.jsx(D,{page:e,onPress:t}),N.jsx(`p`,{className:`muted small`,children:q.scope})]})}function uf({grants:e,onShowMore:t}){return e.totalCount===0?N.jsx(L,{tone:`good`,children:q.noGrants}):N.jsxs(`div`,{className:`stack tight`,children:[N.jsx(`h3`,{children:q.grants(e.totalCount)}),e.nodes.map(({summary:e,stops:t,policies:n},r)=>N.jsx(L,{tone:t?`bad`:`wait`,title:t?q.stops:q.runsOn,children:N.jsx(`p`,{children:[e,...n.map(({sentence:e})=>e)].join(` `)})},r)),N.jsx(D,{page:e,onPress:t})]})}function df({orWholeSite:e=!1}={}){let t=C().position?.institution.id,n=I(`institution`),r=ie(t??``,async()=>t?[]:(await ae(di,{})).nodes.nodes),i=(r.data??[]).map(({id:e,name:t})=>({value:e,label:t}));e&&i.unshift({value:``,label:O.wholeSite});let a=(i.find(({value:e})=>e===n)??i[0])?.value;return{scope:{...r,data:r.data&&{institution:t??(a||void 0)}},picker:!t&&i.length>0&&N.jsx(f,{label:O.institution,options:i,value:a,onChange:e=>y({institution:e})})}}function ep({summary:e,source:t,children:n}){return N.jsx(`li`,{className:`policy-disclosure`,children:N.jsxs(`details`,{children:[N.jsxs(`summary`,{className:`row`,children:[N.jsx(ir,{"aria-hidden":!0}),e]}),N.jsx(`pre`,{className:`policy-text`,children:t}),n]})})}function tp({own:e,site:t,onCopy:n}){return N.jsxs(T,{title:Y.inForce,children:[e&&N.jsxs(N.Fragment,{children:[N.jsx(`h3`,{children:Y.own}),e.policies.length===0&&N.jsx(`p`,{className:`muted`,children:Y.noneOfOwn}),N.jsx(np,{set:e}),N.jsx(`h3`,{children:Y.site})]}),N.jsx(np,{set:t,onCopy:n})]})}function np({set:e,onCopy:t}){return N.jsx(`ul`,{className:`admin-list small`,children:e.policies.map(({id:e,sentence:n,source:r})=>N.jsx(ep,{summary:n,source:r,children:t&&N.jsx(v,{small:!0,onPress:()=>t(r),children:Y.copyToEditor})},e))})}function rp({hint:e,source:t,check:n,onChange:r}){let i=M.useId(),a=M.useRef(null),o=t.split(`
`),s=n?.problems??[],c=({line:e})=>Math.min(Math.max(e,1),o.length);return N.jsxs(N.Fragment,{children:[N.jsx(`p`,{id:`${i}-hint`,className:`muted small`,children:e}),N.jsx(`div`,{className:`policy-editor`,children:N.jsxs(`div`,{children:[N.jsx(`ol`,{"aria-hidden":!0,children:o.map((e,t)=>{let n=s.filter(e=>c(e)===t+1);return N.jsxs(`li`,{"data-wrong":n.length>0||void 0,children:[N.jsx(`span`,{children:e}),n[0]&&N.jsx(`mark`,{children:n[0].message})]},t)})}),N.jsx(`textarea`,{ref:a,"aria-label":Y.source,"aria-describedby":`${i}-hint ${i}-check`,"aria-invalid":s.length>0,wrap:`off`,spellCheck:!1,autoCapitalize:`off`,autoCorrect:`off`,value:t,onChange:e=>r(e.target.value)})]})}),N.jsxs(`div`,{id:`${i}-check`,className:`policy-check`,role:`status`,children:[n&&!n.problems&&!n.error&&N.jsx(`p`,{className:`muted small`,children:Y.checking}),n?.problems?.length===0&&N.jsx(L,{tone:`good`,children:Y.noMistakes}),s.length>0&&N.jsx(L,{tone:`bad`,title:Y.mistakes(s.length),children:s.map(e=>N.jsx(`button`,{type:`button`,onClick:()=>function(e){let t=o.slice(0,c(e)-1).reduce((e,t)=>e+t.length+1,Math.max(e.column-1,0));a.current?.setSelectionRange(t,t),a.current?.focus()}(e),children:Y.mistakeAt(c(e),e.message)},JSON.stringify(e)))})]}),N.jsx(ee,{error:n?.error})]})}var ip=400;function ap(e,t){let[n,r]=M.useState();if(M.useEffect(()=>{if(t===void 0)return;let n=!0,i=setTimeout(async()=>{let i=await ae(lo,{input:{institution:e,source:t}}).then(({previewChange:e})=>e,e=>({error:ot(e)}));n&&r({...i,source:t})},ip);return()=>{n=!1,clearTimeout(i)}},[e,t]),t!==void 0)return n?.source===t?n:{}}var op=({saved:e,savedBy:t})=>te(t&&Y.savedBy(t),e&&m(e));function sp({institution:e,current:t,onRestore:n}){let{first:r,grow:i}=nr(5);return N.jsx(T,{title:Y.versions,children:N.jsx(x,{live:S(co,{institution:e,first:r}),children:({policyVersions:e})=>N.jsxs(N.Fragment,{children:[e.totalCount===0&&N.jsx(`p`,{className:`muted`,children:Y.noVersions}),N.jsx(`ul`,{className:`admin-list`,children:e.nodes.map(e=>N.jsx(ep,{summary:N.jsx(cp,{set:e,inForce:e.version===t}),source:e.source||Y.emptyVersion,children:e.version!==t&&N.jsx(v,{small:!0,icon:ai,onPress:()=>n(e),children:Y.goBack})},e.version))}),N.jsx(D,{page:e,onPress:i})]})})})}function cp({set:e,inForce:t}){return N.jsxs(N.Fragment,{children:[N.jsxs(`span`,{className:`naming`,children:[N.jsx(`strong`,{children:Y.version(e.version)}),N.jsx(`span`,{children:op(e)})]}),t&&N.jsx(`span`,{className:`badge`,"data-tone":`good`,children:Y.inForce})]})}function lp({institution:e}){return N.jsx(x,{live:S(so,{institution:e}),children:t=>N.jsx(up,{institution:e,...t})})}function up({institution:e,own:t,site:n}){let[r,i]=a(`policies ${e??``}`),[o,s]=M.useState(),{source:c,basedOn:l}=r??{source:t.source,basedOn:t.version},u=ap(e,r?.source),d=l!==t.version,f=t.version+1,p=()=>i(void 0),m=e=>i(e===t.source?void 0:{source:e,basedOn:l}),h=e=>m(`${[c.trim(),e.trim()].filter(Boolean).join(`

`)}
`),g=(n,...r)=>s({input:{institution:e,source:n,basedOn:t.version},changes:r}),ee=N.jsx(v,{look:`quiet`,small:!0,onPress:()=>h(Y.example),children:Y.addExample});return N.jsxs(N.Fragment,{children:[d&&!o&&N.jsxs(of,{hint:Y.rebaseHint,onKeep:()=>i({source:c,basedOn:t.version}),onDiscard:p,children:[N.jsx(`p`,{children:op(t)}),N.jsx(`pre`,{className:`policy-text`,children:t.source||Y.emptyVersion})]}),N.jsxs(`div`,{className:`policy-columns`,children:[N.jsxs(`div`,{className:`admin-narrow`,children:[N.jsx(T,{title:Y.editor,action:ee,children:N.jsx(rp,{hint:e?Y.ownHint:Y.siteHint,source:c,check:u,onChange:m})}),N.jsx(sp,{institution:e,current:t.version,onRestore:e=>g(e.source,Y.restores(e.version,f),...r?[Y.dropsDraft]:[])})]}),N.jsx(tp,{own:e?t:void 0,site:n,onCopy:h})]}),r&&N.jsx(rf,{ready:!d&&!u?.problems?.length,onDiscard:p,onReview:()=>g(c,Y.becomes(f))}),o&&N.jsx(cf,{plan:{policies:o.input},changes:o.changes,onSave:()=>w(`
    mutation AdminSavePolicies($input: PoliciesInput!) {
  savePolicies(input: $input) {
    version
  }
}
    `,{input:o.input}).then(p),onClose:()=>s(void 0)})]})}var dp={settings:{},rows:{}},em=(e,t)=>e?.cells.find(e=>e.segment===t)?.permitted??[],X=(e,t)=>e.filter(e=>!t.includes(e)),tm=(e,t)=>e.length===t.length&&X(e,t).length===0,nm=(e,t)=>JSON.stringify(e)===JSON.stringify(t);function rm(e,t={}){let n=e.cells.map(({segment:e,permitted:n})=>{let r=t.cells?.[e]??{};return{segment:e,permitted:[...new Set([...n,...Object.keys(r)])].filter(e=>r[e]??!0)}}),r=n.filter(({segment:t,permitted:n})=>!tm(n,em(e,t))),i=t.ceiling??e.ceiling,a=t.ownWardCeiling??e.ownWardCeiling;return r.length===0&&i===e.ceiling&&a===e.ownWardCeiling?{row:e}:{row:{...e,cells:n,ceiling:i,ownWardCeiling:a,edited:!0},input:{role:e.role.name,cells:r,ceiling:t.ceiling,ownWardCeiling:t.ownWardCeiling}}}function im(e,t){let n=new Map,r=[];function i(a){let o=n.get(a);if(o)return o;let s=e.rows.find(({role:e})=>e.name===a.specializes),c=s&&i(s),l=rm(c&&c!==s&&!a.edited?{...c,role:a.role,specializes:a.specializes,edited:!1}:a,t.rows[a.role.name]);return l.input&&r.push(l.input),n.set(a,l.row),l.row}return{rules:{...e,...t.settings,rows:e.rows.map(i)},input:{...t.settings,rows:r}}}function am(e,t,n){return{...e,rows:{...e.rows,[t]:{...e.rows[t],...n}}}}function om(e,t,n,r){let i=e.rows[t.role.name]?.cells,a=em(t,n),o={...i?.[n]};for(let e of X(r,a))o[e]=!0;for(let e of X(a,r))o[e]=!1;return am(e,t.role.name,{cells:{...i,[n]:o}})}var Z=J.changes,sm=({ceiling:e,ownWardCeiling:t})=>nd(t)>nd(e)?t:null;function cm(e,t,n){let[r,i]=[e.map(n),t.map(n)],a=t.filter(t=>r.includes(n(t))&&!e.some(e=>nm(e,t)));return[...X(r,i).map(Z.removed),...X(i,r).map(Z.added),...a.map(n).map(Z.altered)]}function lm(){let{roles:e,actions:t,segments:n}=C().vocabulary,r=t=>re(t.map(t=>at(e,t)||t)),i=e=>re(e.map(e=>at(n,e))),a=e=>re(t.filter(({name:t})=>e.includes(t)).map(({label:e})=>e)),o=e=>J.staffing.exclusion(r(e)),s=({role:e,limit:t})=>J.staffing.headCount(r([e]),t);function c(e,t){let r=t.role.label,i=n.flatMap(({name:n,label:i})=>{let[o,s]=[em(e,n),em(t,n)],[c,l]=[a(X(s,o)),a(X(o,s))];return[c&&Z.gains(r,c,i),l&&Z.loses(r,l,i)]});t.ceiling&&t.ceiling!==e.ceiling&&i.push(Z.ceiling(r,rd(t.ceiling)));let o=sm(t);return o!==sm(e)&&i.push(Z.ownWard(r,o?rd(o):J.noHigher)),i.filter(Boolean)}return{listRoles:r,listSegments:i,listActions:a,exclusion:o,headCount:s,changesBetween:function(e,t){return[...e.open===t.open?[]:[t.open?Z.open:Z.closed],...t.rows.flatMap(t=>{let n=e.rows.find(({role:e})=>e.name===t.role.name);return n&&(n.edited||t.edited)?c(n,t):[]}),...cm(e.tasks,t.tasks,e=>Z.task(e.name)),...cm(e.exclusiveRoles,t.exclusiveRoles,o),...cm(e.headCounts,t.headCounts,s),...e.ageOfMajority===t.ageOfMajority?[]:[Z.majority(t.ageOfMajority)]]}}}var um=[[`read`,ar],[`create`,sr],[`update`,or],[`delete`,li]];function dm({label:e,note:t,tone:n,onOpen:r,children:i}){let a=t?`${e} (${t})`:e,o={className:`matrix-cell`,title:a,"data-tone":n,"data-differs":t||void 0};return N.jsx(`td`,{children:r?N.jsx(`button`,{type:`button`,...o,"aria-label":a,onClick:r,children:i}):N.jsx(`span`,{role:`img`,...o,"aria-label":a,children:i})})}function eh({row:e,old:t,differsNote:n,onOpen:r}){let i=sm(e),a=e.ceiling?J.ceilingShort(nd(e.ceiling)):J.noCeiling,o=i&&J.ownWardShort(nd(i)),s=t&&(t.ceiling!==e.ceiling||sm(t)!==i);return N.jsx(dm,{label:J.editCeiling(e.role.label,te(a,o)),note:s?n:``,onOpen:r,children:N.jsxs(`span`,{children:[a,o&&N.jsx(`small`,{children:o})]})})}function th(e){let{row:t,old:n,segment:r,asRestrictions:i}=e,{listActions:a}=lm(),o=C().vocabulary.actions.map(({name:e})=>e),s=em(t,r.name),c=i?X(o,s):s,l=i?J.mayNotList:J.mayList,u=s.length===0?J.noAccess:c.length===0&&J.noLimits,d=u?void 0:`info`,f=s.length===0?`bad`:`neutral`;return N.jsx(dm,{label:J.cell(J.cellTitle(t.role.label,r.label),u||l(a(c))),note:n&&!tm(s,em(n,r.name))?e.differsNote:``,tone:i?f:d,onOpen:e.onOpen,children:N.jsx(`span`,{className:`matrix-signs`,"data-restricted":i||void 0,children:u?i?u:N.jsx(dn,{"aria-hidden":!0}):N.jsx(nh,{actions:c})})})}function nh({actions:e}){let t=um.filter(([t])=>e.includes(t)),n=e.length-t.length;return N.jsxs(N.Fragment,{children:[t.map(([e,t])=>N.jsx(t,{"aria-hidden":!0},e)),n>0&&N.jsx(`b`,{children:n})]})}function rh({asRestrictions:e,differsNote:t}){let{actions:n}=C().vocabulary;return N.jsxs(`p`,{className:`matrix-legend muted small`,"aria-hidden":!0,children:[N.jsx(`strong`,{children:e?J.mayNot:J.may}),um.map(([t,r])=>N.jsxs(`span`,{className:`matrix-signs`,"data-restricted":e||void 0,children:[N.jsx(r,{}),at(n,t)]},t)),N.jsxs(`span`,{className:`matrix-signs`,children:[N.jsx(`b`,{children:n.length-um.length}),J.otherActions]}),N.jsxs(`span`,{className:`matrix-signs`,children:[N.jsx(`span`,{"data-differs":!0}),t]})]})}var ih={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]};function ah(e){let t=ih[e.key],n=e.target.closest(`td, th`),r=n?.closest(`tr`);t&&n&&r&&!e.altKey&&(e.preventDefault(),(e.currentTarget.rows[r.rowIndex+t[0]]?.cells[n.cellIndex+t[1]])?.querySelector(`button`)?.focus())}function oh({label:e,rows:t,baseline:n,differsNote:r,asRestrictions:i=!1,onOpen:a}){let{segments:o}=C().vocabulary,[s,c]=M.useState({}),l=e=>a?t.filter(t=>t.specializes===e.role.name):[],u=e=>s[e.role.name]??l(e).some(e=>e.edited||u(e)),d=e=>[e,...u(e)?l(e).flatMap(d):[]],f=new Set(t.flatMap(l));return N.jsxs(N.Fragment,{children:[N.jsx(`div`,{className:`matrix`,tabIndex:0,children:N.jsxs(`table`,{"aria-label":e,onKeyDown:ah,children:[N.jsx(`thead`,{children:N.jsxs(`tr`,{children:[N.jsx(`th`,{scope:`col`,children:J.role}),N.jsx(`th`,{scope:`col`,children:J.ceiling}),o.map(e=>N.jsx(`th`,{scope:`col`,children:e.label},e.name))]})}),N.jsx(`tbody`,{children:t.filter(e=>!f.has(e)).flatMap(d).map(e=>{let{name:t}=e.role,d={row:e,old:n.find(({role:e})=>e.name===t),differsNote:r};return N.jsxs(`tr`,{children:[N.jsx(sh,{row:e,nested:f.has(e),specialties:l(e).length,unfolded:u(e),onToggle:()=>c({...s,[t]:!u(e)})}),N.jsx(eh,{...d,onOpen:a&&(()=>a(t))}),o.map(e=>N.jsx(th,{...d,segment:e,asRestrictions:i,onOpen:a&&(()=>a(t,e.name))},e.name))]},t)})})]})}),N.jsx(rh,{asRestrictions:i,differsNote:r})]})}function sh({row:e,nested:t,specialties:n,unfolded:r,onToggle:i}){let a=J.specialties(n);return N.jsxs(`th`,{scope:`row`,"data-nested":t||void 0,children:[e.role.label,t&&N.jsx(`small`,{children:e.edited?J.ownRow:J.follows}),e.role.name===`Patient`&&N.jsx(`small`,{children:J.ownRecords}),n>0&&N.jsxs(`button`,{type:`button`,"aria-label":J.specialtiesOf(a,e.role.label),"aria-expanded":r,onClick:i,children:[r?N.jsx(nt,{"aria-hidden":!0}):N.jsx(ir,{"aria-hidden":!0}),a]})]})}function ch({row:e,rules:t}){let n=[e.role.name===`Patient`&&J.patientReads,e.specializes&&!e.edited&&J.leavesParent,t.rows.some(({specializes:t})=>t===e.role.name)&&J.inheritedBy].filter(Boolean);return n.length>0&&N.jsx(`p`,{className:`muted small`,children:n.join(` `)})}function lh(e){let{row:t,rules:n,segment:r}=e,{actions:i,segments:a}=C().vocabulary,[o,s]=M.useState(em(t,r)),c=t.role.name===`Patient`?[`read`]:[],l=U(i).filter(({value:e})=>!c.includes(e)),u=l.map(({value:e})=>e),d=e=>n.open?X(u,e):e;return N.jsxs(R,{title:J.cellTitle(t.role.label,at(a,r)),confirm:J.done,onSubmit:()=>e.onDone(o),onClose:e.onClose,children:[N.jsx(st,{label:n.open?J.mayNot:J.may,options:l,values:d(o),onChange:e=>s([...o.filter(e=>c.includes(e)),...d(e)])}),N.jsx(ch,{row:t,rules:n})]})}var uh=`CARE_MANAGEMENT`;function dh({row:e,rules:t,onDone:n,onReset:r,onClose:i}){let[a,o]=M.useState({}),s=a.ceiling??e.ceiling,c=sm({...e,ceiling:s,ownWardCeiling:a.ownWardCeiling??e.ownWardCeiling}),l=id.filter(({value:e})=>nd(e)>Math.max(1,nd(s)));return N.jsxs(R,{title:e.role.label,confirm:J.done,onSubmit:()=>n(a),onClose:i,children:[e.role.name!==`Patient`&&N.jsxs(N.Fragment,{children:[N.jsx(`p`,{className:`muted`,children:J.ceilingHint}),N.jsx(f,{label:J.ceiling,options:e.ceiling?id:[{value:``,label:J.noCeiling},...id],value:s??``,onChange:e=>o({...a,ceiling:ad(e)})}),N.jsx(f,{label:J.ownWardCeiling,options:[{value:uh,label:J.noHigher},...l],value:c??uh,onChange:e=>o({...a,ownWardCeiling:ad(e)})})]}),N.jsx(ch,{row:e,rules:t}),r&&N.jsx(v,{look:`quiet`,icon:ai,onPress:function(){i(),r?.()},children:J.reset})]})}var eg=[{value:`closed`,name:J.closed,meaning:J.closedMeaning},{value:`open`,name:J.open,meaning:J.openMeaning}].map(({value:e,name:t,meaning:n})=>({value:e,label:N.jsxs(`span`,{className:`naming`,children:[N.jsx(`strong`,{children:t}),N.jsx(`span`,{children:n})]})}));function tg({rules:e,saved:t,edits:n,onEdit:r,onChange:i,onReset:a}){let[o,s]=M.useState(),c=({role:e})=>e.name===o?.role,l=e.rows.find(c),u=o?.segment,d=()=>s(void 0),f=e.open?J.restrictions:J.permissions;return N.jsxs(N.Fragment,{children:[N.jsx(`div`,{className:`matrix-stance`,children:N.jsx(p,{look:`cards`,label:J.access,options:eg,value:e.open?`open`:`closed`,onChange:e=>i({open:e===`open`})})}),N.jsx(T,{title:f,children:N.jsx(oh,{label:f,rows:e.rows,baseline:t.rows,differsNote:J.changed,asRestrictions:e.open,onOpen:(e,t)=>s({role:e,segment:t})})}),l&&u&&N.jsx(lh,{row:l,rules:e,segment:u,onDone:e=>r(om(n,l,u,e)),onClose:d}),l&&!u&&N.jsx(dh,{row:l,rules:e,onDone:e=>r(am(n,l.role.name,e)),onReset:t.rows.find(c)?.edited?()=>a(l):void 0,onClose:d})]})}var Q=J.staffing,[ng,rg]=[12,25],ig=Array.from({length:rg-ng+1},(e,t)=>({value:String(ng+t),label:Q.years(ng+t)}));function ag({rules:e,onChange:t}){let{exclusiveRoles:n,headCounts:r}=e,{exclusion:i,headCount:a}=lm(),[o,s]=M.useState(),c={rules:e,onChange:t,onClose:()=>s(void 0)};return N.jsxs(`div`,{className:`admin-narrow`,children:[N.jsx(og,{title:Q.exclusive,hint:Q.exclusiveHint,add:Q.addExclusive,rules:n.map(i),onAdd:()=>s(`set`),onRemove:e=>t({exclusiveRoles:n.toSpliced(e,1)})}),N.jsx(og,{title:Q.headCounts,hint:Q.headCountsHint,add:Q.addHeadCount,rules:r.map(a),onAdd:()=>s(`limit`),onRemove:e=>t({headCounts:r.toSpliced(e,1)})}),N.jsx(T,{title:Q.majority,children:N.jsx(f,{label:Q.majorityLabel,options:ig,value:String(e.ageOfMajority),onChange:e=>t({ageOfMajority:Number(e)})})}),o===`set`&&N.jsx(sg,{...c}),o===`limit`&&N.jsx(cg,{...c})]})}function og({title:e,hint:t,add:n,rules:r,onAdd:i,onRemove:a}){return N.jsxs(T,{title:e,action:N.jsx(v,{small:!0,icon:sr,onPress:i,children:n}),children:[N.jsx(`p`,{className:`muted`,children:t}),N.jsx(`ul`,{className:`admin-list`,children:r.map((e,t)=>N.jsxs(`li`,{children:[N.jsx(`span`,{className:`naming`,children:e}),N.jsx(de,{icon:li,label:J.remove(e),onPress:()=>a(t)})]},e))})]})}function sg({rules:e,onChange:t,onClose:n}){let r=U(C().vocabulary.roles),[i,a]=M.useState([]),o=e.exclusiveRoles.filter(e=>!tm(e,i));return N.jsx(R,{title:Q.exclusive,confirm:J.add,ready:i.length>1,onSubmit:()=>t({exclusiveRoles:[...o,i]}),onClose:n,children:N.jsx(st,{label:Q.pickTwo,options:r,values:i,onChange:a})})}function cg({rules:e,onChange:t,onClose:n}){let r=U(C().vocabulary.roles),[i,a]=M.useState(r[0]?.value??``),[o,s]=M.useState(``),c=e.headCounts.filter(e=>e.role!==i);return N.jsx(R,{title:Q.addHeadCount,confirm:J.add,ready:/^\d{1,6}$/.test(o),onSubmit:()=>t({headCounts:[...c,{role:i,limit:Number(o)}]}),onClose:n,children:N.jsxs(`div`,{className:`field-pair`,children:[N.jsx(f,{label:J.role,options:r,value:i,onChange:a}),N.jsx(_,{label:Q.limit,type:`number`,min:0,value:o,onChange:s})]})})}var lg=J.tasks,ug={name:``,category:null,roles:[],inputs:[],outputs:[]};function dg({task:e,others:t,onDone:n,onClose:r}){let[i,a]=M.useState(e??ug),o=U(C().vocabulary.roles),s=U(C().vocabulary.segments),c=i.name.trim(),l=c!==e?.name&&t.some(e=>e.name===c);return N.jsxs(R,{title:e?lg.edit:lg.add,confirm:J.done,ready:c!==``&&!l&&i.roles.length>0,onSubmit:()=>n({...i,name:c,category:i.category?.trim()||null}),onClose:r,children:[N.jsx(_,{label:lg.name,hint:l?lg.taken:void 0,"aria-invalid":l,value:i.name,onChange:e=>a({...i,name:e})}),N.jsx(_,{label:lg.category,hint:lg.categoryHint,value:i.category??``,onChange:e=>a({...i,category:e})}),[`roles`,`inputs`,`outputs`].map(e=>N.jsx(st,{label:lg[e],options:e===`roles`?o:s,values:i[e],onChange:t=>a({...i,[e]:t})},e))]})}var $=J.tasks;function e_({institution:e,rules:t,onChange:n,onDerive:r}){let{tasks:i}=t,{listRoles:a,listSegments:o}=lm(),[s,c]=M.useState(),l=N.jsx(v,{small:!0,icon:sr,onPress:()=>c(i.length),children:$.add});return N.jsxs(N.Fragment,{children:[N.jsxs(T,{title:$.title,action:l,children:[i.length===0&&N.jsx(u,{icon:dr,title:$.none,hint:$.noneHint}),N.jsx(`ul`,{className:`admin-cards`,children:i.map((e,t)=>N.jsxs(`li`,{className:`card stack tight`,children:[N.jsxs(`div`,{className:`row`,children:[N.jsxs(`span`,{className:`naming`,children:[N.jsx(`strong`,{children:e.name}),N.jsx(`span`,{children:e.category})]}),N.jsx(de,{icon:or,label:J.edit(e.name),onPress:()=>c(t)}),N.jsx(de,{icon:li,label:J.remove(e.name),onPress:()=>n({tasks:i.toSpliced(t,1)})})]}),N.jsxs(en,{children:[N.jsx(E,{label:$.roles,children:a(e.roles)}),N.jsx(E,{label:$.inputs,children:o(e.inputs)}),N.jsx(E,{label:$.outputs,children:o(e.outputs)})]})]},t))})]}),i.length>0&&N.jsx(t_,{institution:e,rules:t,onDerive:r}),s!==void 0&&N.jsx(dg,{task:i[s],others:i.toSpliced(s,1),onDone:e=>n({tasks:i.toSpliced(s,1,e)}),onClose:()=>c(void 0)})]})}function t_({institution:e,rules:t,onDerive:n}){let r=S(ao,{institution:e,tasks:t.tasks});return N.jsx(x,{live:r,children:({deriveMatrix:{rows:e,overlaps:i}})=>N.jsxs(N.Fragment,{children:[N.jsxs(T,{title:$.derived,action:N.jsx(v,{small:!0,isDisabled:r.pending||e.length===0,onPress:()=>n(e),children:$.apply}),children:[N.jsx(`p`,{className:`muted`,children:$.derivedHint}),N.jsx(oh,{label:$.derived,rows:e,baseline:t.rows,differsNote:$.differs})]}),N.jsxs(T,{title:$.overlaps,children:[i.length===0&&N.jsx(`p`,{className:`muted`,children:$.noOverlaps}),N.jsx(`ul`,{className:`admin-list`,children:i.map(({roles:e,tasks:t})=>{let n=re(e.map(({label:e})=>e));return N.jsx(`li`,{children:N.jsxs(`span`,{className:`naming`,children:[N.jsx(`strong`,{children:n}),N.jsx(`span`,{children:re(t)})]})},n)})})]})]})})}function n_({institution:e}){return N.jsx(x,{live:S(io,{institution:e}),children:({rules:t})=>N.jsx(r_,{institution:e,saved:t})})}function r_({institution:e,saved:t}){let n=as(`view`,J.parts)??`matrix`,{changesBetween:r}=lm(),[i,o]=a(`rules ${e}`),[s,c]=M.useState(),{base:l,edits:u}=i??{base:t,edits:dp},{rules:d}=im(t,u),f=l.version!==t.version,p=()=>o(void 0);function m(e,n=l){let i=r(t,im(t,e).rules).length>0;o(i?{base:n,edits:e}:void 0)}let h=e=>m(function(e,t,n){let r=Object.entries({...e.settings,...t}).filter(([e,t])=>!nm(t,n[e]));return{...e,settings:Object.fromEntries(r)}}(u,e,t));function g(n,i={},...a){let o=im(t,n);c({input:{...o.input,...i,institution:e,basedOn:l.version},changes:[...a,...r(t,o.rules)]})}return N.jsxs(N.Fragment,{children:[N.jsx(ll,{label:J.part,views:J.parts,current:n}),f&&!s&&N.jsxs(of,{hint:J.rebaseHint,onKeep:()=>m(u,t),onDiscard:p,children:[N.jsx(`p`,{children:q.theirChanges}),N.jsx(sf,{items:r(l,t)})]}),n===`matrix`&&N.jsx(tg,{rules:d,saved:t,edits:u,onEdit:m,onChange:h,onReset:({role:e})=>g({...u,rows:{...u.rows,[e.name]:{}}},{resetRows:[e.name]},J.changes.reset(e.label))}),n===`tasks`&&N.jsx(e_,{institution:e,rules:d,onChange:h,onDerive:e=>g(u,{deriveRows:!0},J.changes.derive(re(e.map(({role:e})=>e.label))))}),n===`staffing`&&N.jsx(ag,{rules:d,onChange:h}),i&&N.jsx(rf,{ready:!f,onDiscard:p,onReview:()=>g(u)}),s&&N.jsx(cf,{plan:{rules:s.input},changes:s.changes,onSave:()=>w(`
    mutation AdminSetRules($input: RulesInput!) {
  setRules(input: $input) {
    version
  }
}
    `,{input:s.input}).then(p),onClose:()=>c(void 0)})]})}var i_={accounts:function(){let e=I(`person`),t=nc(),n=t.filter(({person:t,stage:n})=>n!==`turnedDown`&&t.id!==e);return N.jsxs(F,{name:`accounts`,intro:k.intro,children:[N.jsx(P,{label:O.person,kinds:uo,value:e,onChange:e=>y({person:e})}),e?N.jsx(us,{id:e,proposal:t.find(({person:t})=>t.id===e)},e):N.jsx(u,{icon:i,title:k.choose,hint:k.chooseHint}),n.length>0&&N.jsx(T,{title:k.underWay,children:N.jsx(`ul`,{className:`admin-list`,children:n.map(({person:e,stage:t})=>N.jsxs(`li`,{children:[N.jsx(`a`,{className:`row`,href:o(`accounts`,{person:e.id}),children:N.jsx(dt,{node:e})}),N.jsx(`span`,{className:`badge`,"data-tone":t===`confirmed`?`good`:`wait`,children:k[t]})]},e.id))})})]})},roles:function(){let{scope:e,picker:t}=df();return N.jsx(F,{name:`roles`,intro:J.intro,tools:t,wide:!0,children:N.jsx(x,{live:e,children:({institution:e})=>e?N.jsx(n_,{institution:e},e):N.jsx(u,{icon:oe,title:O.noInstitution,hint:O.noInstitutionHint})})})},policies:function(){let{scope:e,picker:t}=df({orWholeSite:!0});return N.jsx(F,{name:`policies`,intro:Y.intro,tools:t,wide:!0,children:N.jsx(x,{live:e,children:({institution:e})=>N.jsx(lp,{institution:e},e)})})},confirmations:function(){let e=as(`view`,A.views)??`mine`,[t,n]=M.useState(),i=()=>n(void 0);return N.jsxs(F,{name:`confirmations`,intro:A.intro,children:[N.jsxs(`div`,{className:`admin-buttons`,children:[N.jsx(v,{icon:ti,onPress:()=>n({act:`merge`}),children:A.merge.open}),N.jsx(v,{icon:lr,onPress:()=>n({act:`contact`}),children:A.contact.open})]}),N.jsx(ll,{label:A.show,views:A.views,current:e}),N.jsx(dl,{kinds:e===`merges`?[`MERGE`,`UNMERGE`]:r,open:e===`mine`||e===`open`,forMe:e===`mine`,empty:N.jsx(u,{icon:l,title:A.nothing[e],hint:A.nothingHint}),children:e=>e.settleable?N.jsxs(N.Fragment,{children:[N.jsx(v,{look:`primary`,onPress:()=>n({act:`confirm`,item:e}),children:A.confirm}),N.jsx(v,{onPress:()=>n({act:`turnDown`,item:e}),children:A.turnDown})]}):e.undoable&&N.jsx(v,{onPress:()=>n({act:`unmerge`,item:e}),children:A.unmerge.open})},e),t?.act===`merge`&&N.jsx(nu,{onClose:i}),t?.act===`contact`&&N.jsx(ru,{onClose:i}),t?.act===`unmerge`&&N.jsx(cs,{title:A.unmerge.open,intro:A.unmerge.intro,onPropose:e=>w(`
    mutation AdminProposeUnmerge($merge: ID!, $reason: String!) {
  proposeUnmerge(merge: $merge, reason: $reason) {
    id
  }
}
    `,{merge:t.item.id,reason:e}),onClose:i}),(t?.act===`confirm`||t?.act===`turnDown`)&&N.jsx(iu,{item:t.item,accept:t.act===`confirm`,onClose:i})]})},reviews:function(){let e=as(`view`,j.views)??`open`,[n,r]=M.useState();return N.jsxs(F,{name:`reviews`,intro:j.intro,children:[N.jsx(ll,{label:A.show,views:j.views,current:e}),N.jsx(dl,{kinds:t,open:e===`open`,empty:N.jsx(u,{icon:si,title:j.nothing,hint:j.nothingHint}),children:e=>N.jsx(v,{look:e.settleable?`primary`:`plain`,onPress:()=>r(e),children:e.settleable?j.review:j.details})},e),n&&N.jsx(ou,{item:n,onClose:()=>r(void 0)})]})},audit:function(){let{kind:e,filter:t}=sl(),[n,r]=M.useState(0),i=t.from&&t.until&&t.until<=t.from;return N.jsxs(F,{name:`audit`,intro:z.intro,wide:!0,children:[N.jsxs(`section`,{className:`card admin-filters`,"aria-label":z.filters,children:[N.jsx(P,{label:O.patient,kinds:[`PATIENT`],value:t.patient,onChange:e=>y({patient:e,record:void 0})}),t.patient&&N.jsx(cc,{label:z.record,blank:z.anyRecord,patient:t.patient,value:t.record,onChange:e=>y({record:e})}),N.jsx(P,{label:z.person,kinds:uo,value:t.person,onChange:e=>y({person:e})}),N.jsx(f,{label:z.kind,options:[{value:``,label:z.anything},...os(z.kinds)],value:e??``,onChange:e=>y({kind:e})}),N.jsxs(`div`,{className:`field-pair`,children:[N.jsx(dc,{name:`from`,type:`date`,label:z.from}),N.jsx(dc,{name:`until`,type:`date`,label:z.until})]})]}),N.jsxs(`section`,{className:`stack tight`,"aria-label":z.entries,children:[N.jsxs(`div`,{className:`admin-buttons`,children:[N.jsx(v,{small:!0,icon:ri,onPress:()=>r(n+1),children:z.refresh}),[`csv`,`fhir`].map(e=>N.jsxs(`a`,{className:`button`,"data-look":`plain`,"data-small":!0,href:cl(e,t),download:!0,children:[N.jsx(tr,{"aria-hidden":!0}),z[e]]},e)),N.jsx(le,{label:z.othersOnly,checked:!!t.othersOnly,onChange:()=>y({others:t.othersOnly?void 0:`only`})}),Object.values(t).some(Boolean)&&N.jsx(v,{small:!0,look:`quiet`,onPress:()=>ct(o(`audit`)),children:z.clear})]}),i?N.jsx(L,{tone:`bad`,urgent:!0,children:z.backwards}):N.jsx(il,{filter:t,empty:N.jsx(u,{icon:c,title:z.nothing,hint:z.nothingHint})},n)]})]})},history:function(){let e=as(`view`,B.questions)??`record`,t=I(`patient`),r=I(`record`),i=I(`person`),a=uc(`at`),o=(a?.getTime()??0)>rt(),s=o?void 0:a?.toISOString();return N.jsxs(F,{name:`history`,intro:B.intro,children:[N.jsx(ll,{label:B.question,views:B.questions,current:e}),N.jsxs(`div`,{className:`card admin-filters`,children:[N.jsx(dc,{name:`at`,type:`datetime-local`,label:B.moment,hint:B.momentHint}),e===`person`&&N.jsx(P,{label:O.person,kinds:uo,value:i,onChange:e=>y({person:e})}),N.jsx(P,{label:e===`person`?B.onlyPatient:O.patient,kinds:[`PATIENT`],value:t,onChange:e=>y({patient:e,record:void 0})}),e===`record`&&t&&N.jsx(cc,{label:z.record,blank:B.chooseRecord,patient:t,asOf:s,value:r,onChange:e=>y({record:e})})]}),function(){if(o)return N.jsx(L,{tone:`bad`,urgent:!0,children:B.future});let a=JSON.stringify([t,r,i,s]);return e===`record`&&r?N.jsx(lu,{record:r,asOf:s},a):e===`person`&&i?N.jsx(uu,{person:i,patient:t,asOf:s},a):N.jsx(u,{icon:n,title:B.start,hint:B.startHints[e]})}()]})},patients:function(){let e=I(`patient`);return N.jsxs(F,{name:`patients`,intro:V.intro,children:[N.jsx(P,{label:O.patient,kinds:[`PATIENT`],value:e,onChange:e=>y({patient:e})}),e?N.jsx(tf,{patient:e},e):N.jsx(u,{icon:tt,title:V.choose,hint:V.chooseHint})]})}};function a_({page:e}){let t=i_[e];return N.jsx(t,{})}export{a_ as default};