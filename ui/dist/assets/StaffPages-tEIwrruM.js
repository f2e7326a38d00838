const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/DrawPage-fquzUlxA.js","assets/preload-helper-DpZTHYCs.js","assets/index-DaLKa3ad.js","assets/index-OWs0icgV.css","assets/routes-ahJ_9xOz.js","assets/followPointer-BLxgKfMl.js","assets/WitnessSheet-D0rXQQU-.js","assets/Reader-UxB-ciIK.js","assets/refresh-cw-bmWT39rC.js","assets/reading-DP7sBaZ-.js","assets/Reader-CMN2Pyfl.css","assets/wording-ClJipGqu.js","assets/StaffArea-Da16ZCyU.js","assets/adminPages-Ca3pUQiu.js","assets/types-DWVFFP-1.js","assets/StaffArea-B-ARQsrL.css","assets/withheld-Br3Mysxt.js","assets/ShowMore-BQyWywUS.js","assets/NodeChoice-CZq0_pHU.js","assets/Search-BrZU8fkl.js","assets/Autocomplete-BHNKjbzU.js","assets/minus-Bf4atBvx.js","assets/plus-DBT4Exb7.js","assets/react-BVlf1ddp.js","assets/followPointer-ROX1GxW6.css","assets/Board-B5zLhbYw.js","assets/collab-Cr6QJ2Q2.js","assets/states-tNNOIxWT.js","assets/clock-BCV0WrD0.js","assets/Board-rMDvD8Hs.css","assets/ViewSwitch-BbsSyTHM.js","assets/info-CkL5xWzK.js","assets/ViewSwitch-DuFJWZeu.css","assets/SharePreview-rwq_lJ-d.js","assets/ban-LWOoW98a.js","assets/hand-DKNTKmM9.js","assets/NothingToRead-D0x4BvI2.js","assets/SharePreview--V_Ehu7C.css","assets/trash-C8EAC7ak.js","assets/_operation_PortalAllRecordsDocument-CIYsyonO.js","assets/actions-gGJVmEaB.js","assets/DrawPage-BpwaQC-u.css"])))=>i.map(i=>d[i]);
import{c as e,i as t,l as n,n as r,r as i,s as a,t as o}from"./ViewSwitch-BbsSyTHM.js";import{$ as s,J as c,Z as l,n as u,t as d}from"./preload-helper-DpZTHYCs.js";import{$ as f,At as p,B as m,Dn as h,F as g,G as _,H as v,K as y,Mn as ee,Mt as te,Nn as ne,P as re,V as ie,W as ae,Z as oe,_t as se,at as ce,c as le,ct as ue,f as b,g as de,h as et,j as x,jt as S,l as tt,m as nt,n as C,ot as rt,p as it,pt as w,rt as at,t as ot,u as T,v as E,z as st}from"./index-DaLKa3ad.js";import{i as D,r as ct}from"./states-tNNOIxWT.js";import{n as O,t as k}from"./ShowMore-BQyWywUS.js";import{i as A,n as lt,r as ut}from"./Reader-UxB-ciIK.js";import{t as j}from"./collab-Cr6QJ2Q2.js";import{a as M,c as dt,i as N,o as P,t as en}from"./WitnessSheet-D0rXQQU-.js";import{n as tn,t as nn}from"./actions-gGJVmEaB.js";import{g as rn,m as an}from"./wording-ClJipGqu.js";import{i as on,n as sn,t as cn}from"./Board-B5zLhbYw.js";import{t as ln}from"./check-DxuElsg1.js";import{t as un}from"./NodeChoice-CZq0_pHU.js";import{d as dn}from"./StaffArea-Da16ZCyU.js";import{t as er}from"./CollaborationList-Baz3tIwJ.js";import{a as tr,n as nr}from"./routes-ahJ_9xOz.js";import{t as rr}from"./plus-DBT4Exb7.js";import{t as ir}from"./trash-C8EAC7ak.js";var ar={name:`log-in`,size:24,node:[[`path`,{d:`m10 17 5-5-5-5`,key:`1bsop3`}],[`path`,{d:`M15 12H3`,key:`6jk70r`}],[`path`,{d:`M15 3h4a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2h-4`,key:`u53s6r`}]]};ar.node;var or=p(ar),sr=`
    query StepRecords($collaboration: ID!, $step: String!, $permission: String!, $first: Int!) {
  stepRecords(
    collaboration: $collaboration
    step: $step
    permission: $permission
    first: $first
  ) {
    totalCount
    nodes {
      ...Charted
    }
  }
}
    fragment Charted on Record {
  ...Withholding
  ...Readable
  ...Named
  segment
  date: day
  studyUid
  holder {
    name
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
fragment Readable on Record {
  hasContent
  contentVersion
}`,cr=`
    query Workloads($institution: ID!, $first: Int!) {
  workloads(institution: $institution, first: $first) {
    totalCount
    nodes {
      person {
        ...Named
      }
      collaborations
      openSteps
      neededIn
      overbooked
      nextDeadline
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
  partner
}`,lr=`
    query WorkflowTemplates($institution: ID) {
  workflowTemplates(institution: $institution, first: 10000) {
    nodes {
      ...Template
    }
  }
}
    fragment Limits on Constraints {
  from
  until
  lifetimeMinutes
  minutesToComplete
  minPeople
  maxPeople
  minPermissions
  maxPermissions
  strict
  relaxed
  roles
}
fragment Template on WorkflowTemplate {
  id
  version
  workflow {
    name
    seats {
      key
      label
      role
    }
    steps {
      key
      name
      after
      team
      permissions {
        key
        label
        action
        segment
        seats
        required
      }
      constraints {
        ...Limits
      }
    }
    constraints {
      ...Limits
    }
  }
}`,ur=`
    mutation JoinStep($collaboration: ID!, $step: String!) {
  joinStep(collaboration: $collaboration, step: $step) {
    id
  }
}
    `,dr=`
    mutation LeaveStep($collaboration: ID!, $step: String!) {
  leaveStep(collaboration: $collaboration, step: $step) {
    ...StepOutcomes
  }
}
    fragment StepOutcomes on Collaboration {
  steps {
    key
    name
    state
  }
}`,ei=`
    mutation SignOffStep($collaboration: ID!, $step: String!) {
  signOffStep(collaboration: $collaboration, step: $step) {
    ...StepOutcomes
  }
}
    fragment StepOutcomes on Collaboration {
  steps {
    key
    name
    state
  }
}`,ti=`
    mutation ActInStep($collaboration: ID!, $step: String!, $permission: String!, $name: String, $text: String, $record: ID, $waive: Boolean) {
  actInStep(
    collaboration: $collaboration
    step: $step
    permission: $permission
    name: $name
    text: $text
    record: $record
    waive: $waive
  ) {
    ...StepOutcomes
  }
}
    fragment StepOutcomes on Collaboration {
  steps {
    key
    name
    state
  }
}`,ni=`
    mutation RetractInStep($id: ID!) {
  retractRecord(id: $id)
}
    `,ri=`
    mutation ReplaceMember($collaboration: ID!, $member: MemberInput!) {
  replaceMember(collaboration: $collaboration, member: $member) {
    members {
      name
      consent
      seat {
        key
      }
    }
  }
}
    `,F=s(c(),1);function I(e,{steps:t},n){let r=t.find(e=>e.key===n);return r?.state===`COMPLETED`?`${e} ${j.part.complete(r.name)}`:e}async function L({collaboration:e,step:t,permission:n},r,i){let{actInStep:a}=await b(ti,{collaboration:e,step:t,permission:n.key,...r});return I(i,a,t)}var R=u(),z=j.part,B=({action:e})=>nn(e)||tn(e);function V(e,{team:t}){let{usedBy:n,waivedBy:r,waivable:i,usable:a,required:o}=e,s=({id:e,name:n})=>t.find(({member:t})=>t.person.id===e)?.member.name??n;return n.length>0?z.doneBy(at(n.map(s))):r?z.waivedBy(s(r)):a?o?z.required:z.optional:i?z.noRecord:z.unusable}function ii({collaboration:e,step:t,onOpen:n}){let{person:r}=C(),{run:i,busy:a,error:o}=h(),s=e.members.find(e=>e.person.id===r?.id)?.seat.key??``,c=t.permissions.filter(({action:e,seats:t})=>e!==`done`&&(t.length===0||t.includes(s)));return c.length===0?null:R.jsxs(`section`,{className:`stack tight`,"aria-label":z.actions,children:[R.jsx(`h3`,{children:z.actions}),R.jsx(`ul`,{className:`step-acts`,children:c.map(r=>R.jsxs(`li`,{"data-met":r.usedBy.length>0||void 0,children:[R.jsx(S,{icon:r.usedBy.length>0?rn:void 0,isDisabled:!r.usable&&!r.waivable&&!r.waivedBy,busy:a,onPress:()=>function(r){let a={collaboration:e.id,step:t.key,permission:r};B(r)?n(a):i(async()=>E(await L(a,{},z.wasNoted)))}(r),children:oe(r.summary)}),R.jsx(`span`,{className:`muted`,children:V(r,t)})]},r.key))}),R.jsx(y,{error:o}),c.some(e=>!B(e))&&R.jsx(`p`,{className:`muted small`,children:z.noted})]})}function H({records:e,unfolded:t,empty:n}){let{segments:r}=C().vocabulary;return e.length===0?R.jsx(`p`,{className:`muted small`,children:n}):R.jsx(`ul`,{className:`step-chart`,children:e.map(e=>R.jsx(`li`,{children:R.jsxs(`details`,{open:t,children:[R.jsx(`summary`,{className:`option`,children:R.jsx(an,{node:e,detail:f(ot(r,e.segment),rt(e.date),e.holder?.name)})}),R.jsxs(`div`,{className:`stack tight`,children:[R.jsx(P,{record:e}),R.jsx(A,{record:e}),R.jsx(N,{record:e})]})]})},e.id))})}var U=j.part;function ai(e){return e?.me?D(e.state)?U.hindrances.over(e.summary):e.me.joined?e.state===`ACTIVE`?void 0:U.hindrances.paused(e.summary):U.hindrances.left:U.hindrances.noPart}function oi({chosen:e,collaboration:n,onClose:r}){let{action:i,summary:a,usable:o}=e.permission,s=n?.steps.find(({key:t})=>t===e.step),c=n!==void 0&&ai(s),l={chosen:e,step:s,sheet:{title:oe(a),onClose:r},hindrance:c&&R.jsxs(t,{tone:`wait`,urgent:!0,children:[R.jsx(`p`,{children:c}),i!==`read`&&i!==`delete`&&R.jsx(`p`,{children:U.hindrances.kept})]})};return nn(i)?R.jsx(si,{...l}):o?i===`read`?R.jsx(li,{...l}):i===`delete`?R.jsx(ui,{...l}):R.jsx(di,{...l}):R.jsx(ci,{...l})}function si({chosen:e,sheet:t,hindrance:n}){let[r,a]=F.useState(``),[o,s]=F.useState(``);return R.jsxs(i,{...t,confirm:U.add,done:e=>e,ready:!!r.trim(),onSubmit:()=>L(e,{name:r.trim(),text:o},U.added),children:[R.jsx(st,{autoFocus:!0,label:U.recordTitle,value:r,onChange:a}),R.jsx(v,{rows:6,label:U.recordText,value:o,onChange:s}),n]})}function ci({chosen:e,sheet:t,hindrance:n}){let{action:r,waivable:a}=e.permission;return R.jsxs(i,{...t,confirm:U.waive,done:e=>e,ready:a,onSubmit:()=>L(e,{waive:!0},U.waived),children:[R.jsx(`p`,{children:r===`read`?U.noneToRead:U.noneToChange}),R.jsx(`p`,{className:`muted`,children:a?U.waiveHint:U.waivedAlready}),n]})}function W({collaboration:e,step:t,permission:n}){let{first:r,grow:i}=O(20),a=T(sr,{collaboration:e,step:t,permission:n.key,first:r});return{live:a,grow:i,nodes:a.data?.stepRecords.nodes}}function G({list:e,children:t}){return R.jsx(_,{live:e.live,children:({stepRecords:n})=>R.jsxs(R.Fragment,{children:[t(n.nodes),R.jsx(k,{page:n,onPress:e.grow})]})})}function li({chosen:e,step:t,sheet:n,hindrance:r}){let i=W(e),a=t?.permissions.find(({key:t})=>t===e.permission.key);return R.jsxs(nt,{...n,children:[R.jsx(`p`,{className:`muted`,role:`status`,children:t&&a?.usedBy.length?V(a,t):U.readHint}),r||R.jsx(G,{list:i,children:e=>R.jsx(H,{records:e,unfolded:e.length===1,empty:U.noneToRead})}),R.jsx(et,{dismiss:U.backToStep,children:null})]})}function ui({chosen:e,sheet:t,hindrance:n}){let r=W(e),[a,o]=F.useState(``),s=r.nodes?.find(({id:e})=>e===a);return R.jsx(i,{...t,danger:!0,confirm:U.delete,done:U.deleted,ready:!!a,onSubmit:()=>b(ni,{id:a}),children:n||R.jsxs(R.Fragment,{children:[R.jsx(K,{list:r,value:a,onChange:o}),s&&R.jsx(N,{record:s})]})})}function di({chosen:e,sheet:t,hindrance:n}){let r=W(e),[a,o]=F.useState(``),[s,c]=F.useState({}),[l,u]=F.useState({}),d=e.permission.oneRecord,f=r.nodes?.find(({id:e})=>d||e===a),p=s[a],m=d&&r.nodes?.length===0,h=f&&p&&lt(p,f),g=l[a]??p?.content.savedText??``,_=!!p||m;async function y(e){let t=await ut(e);return c(e=>({...e,[a]:t})),t}return R.jsxs(i,{...t,confirm:ne.common.save,done:e=>e,ready:_&&!h&&!!g.trim(),onSubmit:()=>L(e,{record:a||void 0,text:g},U.updated),children:[!n&&R.jsxs(R.Fragment,{children:[d?R.jsx(G,{list:r,children:()=>R.jsx(`p`,{children:f?w(f):U.unreadable})}):R.jsx(K,{list:r,value:a,onChange:o}),f&&R.jsxs(R.Fragment,{children:[R.jsx(P,{record:f}),R.jsx(A,{record:f}),R.jsx(N,{eager:!0,record:f,load:()=>y(f.id)})]})]}),R.jsx(v,{rows:6,label:U.newText,disabled:!_,value:g,onChange:e=>u({...l,[a]:e})}),n]})}function K({list:e,value:t,onChange:n}){return R.jsx(G,{list:e,children:e=>R.jsx(m,{look:`cards`,label:U.whichRecord,options:e.map(e=>({value:e.id,label:w(e)})),value:t,onChange:n})})}function ea({collaboration:{members:e,state:t}}){let{person:n}=C(),r=e.flatMap(({grant:e})=>e&&e.grantor?.id===n?.id&&e.records.some(e=>e.state===`AWAITING_PATIENT`)?[e.id]:[]);return!D(t)&&[...new Set(r)].map(e=>R.jsx(ta,{id:e},e))}function ta({id:e}){let[n,r]=F.useState(!1),i=(T(dt,{}).data?.cases.nodes)?.some(({grant:t})=>t?.id===e);return R.jsxs(t,{tone:`wait`,title:j.consent.title,children:[R.jsx(`p`,{children:i?M.witness.waiting:j.consent.hint}),R.jsx(`div`,{className:`admin-buttons`,children:R.jsx(S,{small:!0,onPress:()=>r(!0),children:M.witness.open})}),n&&R.jsx(en,{grant:{id:e},onClose:()=>r(!1)})]})}var q=j.part;function na({me:e,state:t,summary:n}){return e?.reading?q.reading:e?.signedOff?q.signedOff:e?.joined?t===`ACTIVE`?q.signOffHint:`${q.joined} ${n}`:t===`ACTIVE`?q.joinHint:n}function ra({collaboration:e,step:t,onShowMore:n,onOpen:r}){let{run:i,busy:a,error:o}=h(),s=F.useId(),{me:c,state:l}=t,u={collaboration:e.id,step:t.key},d=e.charts.find(({key:e})=>e===t.key)?.chart,f=!c?.joined&&!c?.signedOff&&l!==`WAITING`;async function p(){let{leaveStep:e}=await b(dr,u);E(I(q.left,e,t.key))}async function m(){let{signOffStep:e}=await b(ei,u);E(I(q.signedOff,e,t.key))}return R.jsxs(`section`,{className:`card stack my-part`,"data-state":l,"aria-labelledby":s,children:[R.jsxs(`div`,{className:`board-heading`,children:[R.jsxs(`div`,{children:[R.jsx(`h2`,{id:s,children:q.title(t.name)}),R.jsx(`p`,{className:`muted small`,role:`status`,children:na(t)})]}),t.activated&&R.jsx(sn,{until:t.deadline}),R.jsxs(`div`,{className:`admin-buttons`,children:[R.jsx(S,{look:f?`primary`:`plain`,icon:c?.joined?void 0:or,busy:a,onPress:()=>i(()=>c?.joined?p():b(ur,u)),children:c?.joined?q.leave:l===`WAITING`?q.joinEarly:q.join}),c?.attended&&(!c.signedOff||c.reading)&&R.jsx(S,{look:f?`plain`:`primary`,icon:ln,busy:a,onPress:()=>i(m),children:q.signOff})]})]}),R.jsx(y,{error:o}),c?.joined&&l===`ACTIVE`&&d&&R.jsxs(`div`,{className:`my-work`,children:[R.jsx(ii,{collaboration:e,step:t,onOpen:r}),R.jsxs(`section`,{className:`stack tight`,"aria-label":q.chart,children:[R.jsx(`h3`,{children:q.chart}),R.jsx(H,{records:d.nodes,empty:q.noChart}),R.jsx(k,{page:d,onPress:n})]})]})]})}var ia={title:`Workflow`,name:`Name of the workflow`,namePlaceholder:`Name it, but not after the patient`,gone:`This template no longer exists.`,canvas:`Drawing`,addStep:`Add a step`,newStep:e=>`Step ${e}`,connect:`Drag to the step that comes next`,howTo:`Drag from the dot under a step to the step that follows it.`,nobody:`No seats yet`,permissionCount:e=>ee(e,`permission`),patient:{choose:`Choose the patient`,chosen:e=>`For ${e}`,find:`Whom is it for?`,otherTitle:`Replace your other drawing?`,otherBody:e=>`You have an unsaved drawing of this workflow for ${e} already. This one would take its place.`,otherConfirm:`Replace it`},needs:{patient:`Choose the patient to see what starting would do.`,name:`Name the workflow to see what starting would do.`,members:`Put people into the seats to see what starting would do.`},people:{title:`Team`,find:`Find people`,hint:`Drag someone onto a step or a seat, or choose them.`,dropHint:`Drop on a step or a seat`,place:e=>`Where does ${e} go?`,seats:`Into a seat`,steps:`Into a step, with a seat of their own`,instead:e=>`In place of ${e}`},seat:{list:`Seats`,add:`Add a seat`,title:`Seat`,empty:`Empty`,label:`Name of the seat`,role:`Role, with its specialties`,find:`Who takes it?`,position:`Acting as`,vacate:`Leave empty`,remove:`Remove the seat`,done:`Done`},step:{settings:`Settings`,editing:`Settings of`,whole:`The whole workflow`,name:`Name of the step`,after:`Comes after`,team:`Seats in this step`,remove:`Remove the step`},permission:{title:`Permissions`,add:`Add a permission`,action:`Action`,object:`On`,chart:`The whole chart`,otherRecord:`A record that is not in this chart`,record:e=>`Only “${e}”`,label:`Call it (optional)`,seats:`Only for (none: all whose role allows it)`,required:`Required`,requiredHint:`The step cannot complete without it.`,remove:`Remove the permission`},limits:{title:`Constraints`,none:`No limit`,longest:`As long as the policies allow`,asWhole:`That of the workflow`,inPerson:e=>`${e} in person`,unit:`Unit`,lifetime:`Lifetime`,within:`Over within`,withinHint:`Counted from when the collaboration is started.`,from:`Not before`,until:`Not after`,zoneHint:e=>`By the clock of this device (${e}), as are all times on the board.`,datesHint:`Dates are for one collaboration. A template has none.`,partialDate:`Give both the day and the time. As it is, this sets no limit.`,time:`Time to complete`,takes:`Complete within`,takesHint:`Counted from when enough people have first joined.`,numbers:`How many`,minPeople:`Fewest people`,maxPeople:`Most people at once`,peopleHint:`Nobody has the step's permissions until the fewest are present.`,wholePeopleHint:`The fewest must take part at some time, in any step.`,minPermissions:`Fewest permissions used`,maxPermissions:`Most permissions used`,range:(e,t,n)=>t!==null&&n!==null?`${t} to ${n} ${e}`:t===null?n===null?``:`${e}: at most ${n}`:`${e}: at least ${t}`,people:`people`,permissions:`permissions`,attendance:`Who must sign off`,anyone:`Any one member`,strict:`Each of these, in person`,relaxed:e=>`At least one of these (group ${e})`,oneOf:e=>e.join(` or `),addGroup:`Add a group, of whom one must`,removeGroup:e=>`Remove group ${e}`,roles:`Someone in each of these roles`},units:{minutes:`minutes`,hours:`hours`,days:`days`},discard:`Discard changes`,discardTitle:`Discard your changes?`,discardBody:`What you have not saved is lost, and the seats are emptied.`,save:`Save template`,saveAs:`Save as new template`,saveAsName:`Name of the template`,saveHint:`A template keeps the seats and steps, without the people or the patient.`,leftOut:`Dates and permissions on one record are for this patient only, and stay out of the template.`,saved:`The template was saved.`,overtaken:`Someone else has saved this template since you began. Your drawing is still here, and is not saved. Save it as a new template to keep both, or discard it to see theirs.`,replace:`Replace their version`,replaceTitle:`Replace their version?`,replaceBody:`Your drawing becomes the template, and what they changed is lost.`,start:`Start`,started:e=>e===`AWAITING_PATIENT`?`The collaboration is set up. The work can begin once the patient approves.`:e===`RUNNING`?`The collaboration was started.`:`The collaboration is set up. The work cannot begin yet.`},J=e=>e.__typename===`Person`?e.positions:[];function aa(e,{person:t,position:n}){let r=J(t)[n];return{seat:e,person:t.id,role:r?.role.name,institution:r?.institution.id}}function oa({value:e,onChange:t}){let n=J(e.person);return n.length<2?null:R.jsx(ie,{label:ia.seat.position,options:n.map((e,t)=>({value:String(t),label:ce(e)})),value:String(e.position),onChange:n=>t({...e,position:Number(n)})})}var Y=j.replace;function sa({collaboration:e,member:t}){let[n,r]=F.useState(!1),i=Y.named(t.name);async function a(n){let{replaceMember:i}=await b(ri,{collaboration:e,member:aa(t.seat.key,n)}),a=i.members.find(({seat:e})=>e.key===t.seat.key);a&&E(Y.done(a.name,a.consent===`AWAITING_PATIENT`)),r(!1)}return R.jsxs(R.Fragment,{children:[R.jsx(S,{look:`quiet`,small:!0,"aria-label":i,onPress:()=>r(!0),children:Y.open}),n&&R.jsx(nt,{title:i,onClose:()=>r(!1),children:R.jsx(un,{label:Y.find(t.seat.label),kinds:[`STAFF`],children:e=>R.jsx(ca,{person:e,onSubmit:a})})})]})}function ca({person:e,onSubmit:t}){let[n,r]=F.useState({person:e,position:0});return R.jsxs(de,{ready:!0,confirm:Y.open,onSubmit:()=>t(n),children:[R.jsx(oa,{value:n,onChange:r}),R.jsx(`p`,{className:`muted small`,children:Y.hint})]})}function la(){let[e,t]=F.useState(),n=g().params.get(`id`);return R.jsx(`div`,{className:`admin`,children:R.jsx(`main`,{tabIndex:0,children:R.jsx(`div`,{className:`admin-page`,"data-wide":!0,children:R.jsx(cn,{heading:`h1`,work:(e,n)=>R.jsxs(R.Fragment,{children:[R.jsx(ea,{collaboration:e}),R.jsx(`div`,{className:`stack tight`,children:e.steps.filter(({me:e,state:t})=>e&&!D(t)).map(r=>R.jsx(ra,{collaboration:e,step:r,onShowMore:n,onOpen:t},r.key))})]}),sheet:r=>e?.collaboration===n&&R.jsx(oi,{chosen:e,collaboration:r,onClose:()=>t(void 0)}),memberTools:({id:e,manageable:t},n)=>t&&R.jsx(sa,{collaboration:e,member:n})})})})})}var X=j.templates;function ua({institution:t}){let n=T(lr,{institution:t}),[r,a]=F.useState(),{canShare:o,operator:s}=C(),c=e(`patient`),l=e=>re(nr,{template:e,patient:c,institution:s?t:void 0});return R.jsx(_,{live:n,children:({workflowTemplates:{nodes:e}})=>R.jsxs(`div`,{className:`stack`,children:[R.jsx(`p`,{className:`muted`,children:e.length===0?X.none:o?X.hint:X.hintForAdmin}),R.jsx(`ul`,{className:`admin-list`,"aria-label":j.list.views.templates,children:e.map(e=>{let{name:t,steps:n,seats:r}=e.workflow;return R.jsxs(`li`,{children:[R.jsx(`a`,{className:`row`,href:l(e.id),children:R.jsxs(`span`,{className:`naming`,children:[R.jsx(`strong`,{children:t}),R.jsx(`span`,{children:f(X.size(n.length,r.length),ue(n.map(e=>e.name),5))})]})}),R.jsx(te,{icon:ir,label:X.remove(t),onPress:()=>a(e)})]},e.id)})}),R.jsx(`div`,{className:`admin-buttons`,children:R.jsx(S,{icon:rr,onPress:()=>x(l()),children:X.draw})}),r&&R.jsx(i,{danger:!0,title:X.removeTitle(r.workflow.name),confirm:X.removeConfirm,done:X.removed,onSubmit:()=>b(`
    mutation DeleteWorkflowTemplate($id: ID!) {
  deleteWorkflowTemplate(id: $id)
}
    `,{id:r.id}),onClose:()=>a(void 0),children:R.jsx(`p`,{children:X.removeBody})})]})})}var Z=j.workload;function da({institution:e}){let{first:t,grow:n}=O(25),r=le(),i=tt(JSON.stringify([t,r]),()=>it(cr,{institution:e,first:t}));return R.jsx(_,{live:i,children:({workloads:e})=>R.jsxs(`div`,{className:`stack`,children:[R.jsx(`p`,{className:`muted`,children:e.totalCount>0?Z.hint:Z.none}),R.jsx(`ul`,{className:`admin-list`,"aria-label":j.list.views.workload,children:e.nodes.map(({person:e,collaborations:t,openSteps:n,neededIn:i,overbooked:a,nextDeadline:o})=>R.jsxs(`li`,{children:[R.jsx(an,{node:e,detail:f(Z.neededIn(i),Z.seats(t),Z.open(n),o&&Z.next(ct(Date.parse(o)-r)))}),a&&R.jsx(`span`,{className:`badge`,"data-tone":`bad`,children:Z.overbooked})]},e.id))}),R.jsx(k,{page:e,onPress:n})]})})}var Q=j.list;function eo(){let e=C(),{scope:t,picker:i}=r(),s=function(e){let{current:t,all:n,templates:r,workload:i}=Q.views;return dn(e)?{workload:i,templates:r}:e.canShare?{current:t,all:n,templates:r}:{current:t,all:n}}(e),c=a(`view`,s)??(dn(e)?`workload`:`current`),l=e.canShare&&c!==`templates`&&R.jsx(S,{look:`primary`,icon:on,onPress:()=>x(tr()),children:Q.start});return R.jsxs(n,{name:`collaborations`,intro:Q.intro,tools:i||l,children:[R.jsx(o,{label:Q.show,views:s,current:c}),c===`current`||c===`all`?R.jsx(er,{current:c===`current`,empty:R.jsx(ae,{icon:se,title:Q.none,hint:Q.noneHint})},c):R.jsx(_,{live:t,children:({institution:e})=>e&&(c===`workload`?R.jsx(da,{institution:e},e):R.jsx(ua,{institution:e}))})]})}var to=l({default:()=>$}),no=F.lazy(()=>d(()=>import(`./DrawPage-fquzUlxA.js`),__vite__mapDeps([0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40,41])));function $(){let{path:e}=g();return e===`/collaboration`?R.jsx(la,{}):e===`/workflow`?R.jsx(no,{}):R.jsx(eo,{})}export{ia as a,$ as default,J as i,oa as n,lr as o,aa as r,to as t};