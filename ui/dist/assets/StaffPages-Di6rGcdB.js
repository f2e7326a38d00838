const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/DrawPage-CEt1Ot60.js","assets/preload-helper-DpZTHYCs.js","assets/ViewSwitch-DhWKXmwU.js","assets/index-Ce_23NVi.js","assets/index-BsiadNKv.css","assets/wording-DZGgLwcu.js","assets/plus-0p72ORDJ.js","assets/adminPages-Ca3pUQiu.js","assets/ViewSwitch-DuFJWZeu.css","assets/StaffArea-DMnYEVXc.js","assets/routes-XoAiSovM.js","assets/StaffArea-M5ais5GP.css","assets/followPointer-BglX7L1U.js","assets/RecordText-CugzniGj.js","assets/Reader-dswwSPg6.js","assets/refresh-cw-CNyGBaSe.js","assets/reading-CB0DuYFi.js","assets/Reader-CMN2Pyfl.css","assets/ShowMore-08JibnmC.js","assets/NodeChoice-CMeRGA6L.js","assets/Search-Chm0UDKa.js","assets/Autocomplete-BHNKjbzU.js","assets/withheld-C4LW-YI8.js","assets/minus-vNNYn-Qw.js","assets/react-BVlf1ddp.js","assets/followPointer-CBlOL-_K.css","assets/Board-BmwNz-nI.js","assets/collab-BprM_el4.js","assets/states-DZsznqsP.js","assets/clock-BRq5gBbQ.js","assets/Board-rMDvD8Hs.css","assets/SharePreview-DBC9IM-h.js","assets/ban-QKxe05e0.js","assets/hand-CgRjkBzG.js","assets/NothingToRead-5j8neU0z.js","assets/SharePreview-BLpQITUE.css","assets/_operation_PortalAllRecordsDocument-B8FKUvd7.js","assets/actions-gGJVmEaB.js","assets/DrawPage-BpwaQC-u.css"])))=>i.map(i=>d[i]);
import{c as e,h as t,i as n,l as r,n as i,r as a,s as o,t as s}from"./ViewSwitch-DhWKXmwU.js";import{$ as c,J as l,Z as u,n as d,t as ee}from"./preload-helper-DpZTHYCs.js";import{A as f,B as p,F as te,G as m,I as h,K as g,N as ne,O as _,Q as re,R as ie,Y as ae,Z as oe,_t as se,c as v,f as ce,h as le,it as ue,j as de,l as y,m as et,mn as b,n as x,o as tt,q as nt,s as rt,t as it,u as at,vn as ot,vt as S,yn as st,yt as ct,z as C}from"./index-Ce_23NVi.js";import{i as w,r as lt}from"./states-DZsznqsP.js";import{i as ut,n as dt,t as en}from"./Board-BmwNz-nI.js";import{c as T,i as E,n as D,s as O,t as k}from"./RecordText-CugzniGj.js";import{t as A}from"./collab-BprM_el4.js";import{t as tn}from"./check-SttLAyCr.js";import{n as nn,t as j}from"./ShowMore-08JibnmC.js";import{d as M,p as rn}from"./wording-DZGgLwcu.js";import{t as N}from"./actions-gGJVmEaB.js";import{r as an}from"./Reader-dswwSPg6.js";import{t as on}from"./NodeChoice-CMeRGA6L.js";import{r as P}from"./StaffArea-DMnYEVXc.js";import{t as sn}from"./CollaborationList-CPWMB8P9.js";import{a as cn,n as ln}from"./routes-XoAiSovM.js";import{t as un}from"./plus-0p72ORDJ.js";var F={name:`log-in`,size:24,node:[[`path`,{d:`m10 17 5-5-5-5`,key:`1bsop3`}],[`path`,{d:`M15 12H3`,key:`6jk70r`}],[`path`,{d:`M15 3h4a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2h-4`,key:`u53s6r`}]]};F.node;var dn=se(F),er=`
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
}`,I=`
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
}`,tr=`
    mutation JoinStep($collaboration: ID!, $step: String!) {
  joinStep(collaboration: $collaboration, step: $step) {
    id
  }
}
    `,nr=`
    mutation LeaveStep($collaboration: ID!, $step: String!) {
  leaveStep(collaboration: $collaboration, step: $step) {
    id
  }
}
    `,L=`
    mutation ActInStep($collaboration: ID!, $step: String!, $permission: String!, $name: String, $text: String) {
  actInStep(
    collaboration: $collaboration
    step: $step
    permission: $permission
    name: $name
    text: $text
  ) {
    id
  }
}
    `,rr=`
    mutation ReplaceMember($collaboration: ID!, $member: MemberInput!) {
  replaceMember(collaboration: $collaboration, member: $member) {
    id
  }
}
    `,R=c(l(),1),z=d();function ir({collaboration:{members:e,state:t}}){let{person:n}=x(),r=e.flatMap(({grant:e})=>e&&e.grantor?.id===n?.id&&e.records.some(e=>e.state===`AWAITING_PATIENT`)?[e.id]:[]);return!w(t)&&[...new Set(r)].map(e=>z.jsx(ar,{id:e},e))}function ar({id:e}){let[t,r]=R.useState(!1),i=(v(T,{}).data?.cases.nodes)?.some(({grant:t})=>t?.id===e);return z.jsxs(n,{tone:`wait`,title:A.consent.title,children:[z.jsx(`p`,{children:i?O.witness.waiting:A.consent.hint}),z.jsx(`div`,{className:`admin-buttons`,children:z.jsx(S,{small:!0,onPress:()=>r(!0),children:O.witness.open})}),t&&z.jsx(E,{grant:{id:e},onClose:()=>r(!1)})]})}function B({records:e,unfolded:t}){let{segments:n}=x().vocabulary;return e.length===0?z.jsx(`p`,{className:`muted small`,children:A.part.noChart}):z.jsx(`ul`,{className:`step-chart`,children:e.map(e=>z.jsx(`li`,{children:z.jsxs(`details`,{open:t,children:[z.jsx(`summary`,{className:`option`,children:z.jsx(M,{node:e,detail:g(it(n,e.segment),e.date&&nt(e.date),e.holder?.name)})}),z.jsxs(`div`,{className:`stack tight`,children:[z.jsx(D,{record:e}),z.jsx(an,{record:e}),z.jsx(k,{record:e})]})]})},e.id))})}var V=A.part,H=({action:e,oneRecord:t})=>e===`update`&&t,U=e=>e.action===`read`||N(e.action)||H(e);function or({usedBy:e,usable:t,required:n}){return e.length>0?V.doneBy(ae(e.map(({name:e})=>e))):t?n?V.required:V.optional:V.unusable}function sr({collaboration:e,step:t,records:n}){let{person:r}=x(),{run:i,busy:a,error:o}=b(),[s,c]=R.useState(),l=e.members.find(e=>e.person.id===r?.id)?.seat.key??``,u=t.permissions.filter(({action:e,seats:t})=>e!==`done`&&(t.length===0||t.includes(l))),d=({key:n},r)=>y(L,{collaboration:e.id,step:t.key,permission:n,...r});return u.length===0?null:z.jsxs(`section`,{className:`stack tight`,"aria-label":V.actions,children:[z.jsx(`h3`,{children:V.actions}),z.jsx(`ul`,{className:`step-acts`,children:u.map(e=>z.jsxs(`li`,{"data-met":e.usedBy.length>0||void 0,children:[z.jsx(S,{icon:e.usedBy.length>0?rn:void 0,isDisabled:!e.usable,busy:a,onPress:()=>U(e)?c(e):i(()=>d(e)),children:m(e.summary)}),z.jsx(`span`,{className:`muted`,children:or(e)})]},e.key))}),z.jsx(p,{error:o}),u.some(e=>!U(e))&&z.jsx(`p`,{className:`muted small`,children:V.noted}),s&&z.jsx(cr,{permission:s,records:n,onSubmit:e=>d(s,e),onClose:()=>c(void 0)})]})}function cr({permission:e,records:t,onSubmit:n,onClose:r}){let[i,o]=R.useState(``),[s,c]=R.useState(``),l={title:m(e.summary),onClose:r};if(N(e.action))return z.jsxs(a,{...l,confirm:V.add,done:V.added,ready:!!i.trim(),onSubmit:()=>n({name:i.trim(),text:s}),children:[z.jsx(ne,{autoFocus:!0,label:V.recordTitle,value:i,onChange:o}),z.jsx(h,{rows:6,label:V.recordText,value:s,onChange:c})]});let u=H(e),d=t.filter(({id:t,segment:n})=>e.oneRecord?t===e.record?.id:!e.segment||n===e.segment);return z.jsxs(a,{...l,confirm:u?st.common.save:V.read,ready:!u||!!s.trim(),onSubmit:()=>n(u?{text:s}:{}),children:[z.jsx(B,{records:d,unfolded:d.length===1}),u&&z.jsx(h,{rows:6,label:V.newText,value:s,onChange:c})]})}var W=A.part;function lr({me:e,state:t,summary:n}){return e?.signedOff?W.signedOff:e?.joined?t===`ACTIVE`?W.signOffHint:`${W.joined} ${n}`:t===`ACTIVE`?W.joinHint:n}function ur({collaboration:e,step:t,onShowMore:n}){let{run:r,busy:i,error:a}=b(),o=R.useId(),{me:s,state:c}=t,l={collaboration:e.id,step:t.key},u=e.charts.find(({key:e})=>e===t.key)?.chart,d=!s?.joined&&!s?.signedOff&&c!==`WAITING`;return z.jsxs(`section`,{className:`card stack my-part`,"data-state":c,"aria-labelledby":o,children:[z.jsxs(`div`,{className:`board-heading`,children:[z.jsxs(`div`,{children:[z.jsx(`h2`,{id:o,children:W.title(t.name)}),z.jsx(`p`,{className:`muted small`,role:`status`,children:lr(t)})]}),t.activated&&z.jsx(dt,{until:t.deadline}),z.jsxs(`div`,{className:`admin-buttons`,children:[z.jsx(S,{look:d?`primary`:`plain`,icon:s?.joined?void 0:dn,busy:i,onPress:()=>r(()=>s?.joined?y(nr,l):y(tr,l)),children:s?.joined?W.leave:c===`WAITING`?W.joinEarly:W.join}),s?.attended&&!s.signedOff&&z.jsx(S,{look:d?`plain`:`primary`,icon:tn,busy:i,onPress:()=>r(()=>y(`
    mutation SignOffStep($collaboration: ID!, $step: String!) {
  signOffStep(collaboration: $collaboration, step: $step) {
    id
  }
}
    `,l)),children:W.signOff})]})]}),z.jsx(p,{error:a}),s?.joined&&c===`ACTIVE`&&u&&z.jsxs(`div`,{className:`my-work`,children:[z.jsx(sr,{collaboration:e,step:t,records:u.nodes}),z.jsxs(`section`,{className:`stack tight`,"aria-label":W.chart,children:[z.jsx(`h3`,{children:W.chart}),z.jsx(B,{records:u.nodes}),z.jsx(j,{page:u,onPress:n})]})]})]})}var G={title:`Workflow`,name:`Name of the workflow`,namePlaceholder:`Name it, but not after the patient`,gone:`This template no longer exists.`,canvas:`Drawing`,addStep:`Add a step`,newStep:e=>`Step ${e}`,connect:`Drag to the step that comes next`,howTo:`Drag from the dot under a step to the step that follows it.`,nobody:`No seats yet`,permissionCount:e=>ot(e,`permission`),patient:{choose:`Choose the patient`,chosen:e=>`For ${e}`,find:`Whom is it for?`},needs:{patient:`Choose the patient to see what starting would do.`,name:`Name the workflow to see what starting would do.`,members:`Put people into the seats to see what starting would do.`},people:{title:`Team`,find:`Find people`,hint:`Drag someone onto a step or a seat, or choose them.`,dropHint:`Drop on a step or a seat`,place:e=>`Where does ${e} go?`,seats:`Into a seat`,steps:`Into a step, with a seat of their own`,instead:e=>`In place of ${e}`},seat:{list:`Seats`,add:`Add a seat`,title:`Seat`,empty:`Empty`,label:`Name of the seat`,role:`Role, with its specialties`,find:`Who takes it?`,position:`Acting as`,vacate:`Leave empty`,remove:`Remove the seat`,done:`Done`},step:{settings:`Settings`,editing:`Settings of`,whole:`The whole workflow`,name:`Name of the step`,after:`Comes after`,team:`Seats in this step`,remove:`Remove the step`},permission:{title:`Permissions`,add:`Add a permission`,action:`Action`,object:`On`,chart:`The whole chart`,otherRecord:`A record that is not in this chart`,record:e=>`Only “${e}”`,label:`Call it (optional)`,seats:`Only for (none: all whose role allows it)`,required:`Required`,requiredHint:`The step cannot complete without it.`,remove:`Remove the permission`},limits:{title:`Constraints`,none:`No limit`,longest:`As long as the policies allow`,asWhole:`That of the workflow`,inPerson:e=>`${e} in person`,unit:`Unit`,lifetime:`Lifetime`,within:`Over within`,withinHint:`Counted from when the collaboration is started.`,from:`Not before`,until:`Not after`,datesHint:`Dates are for one collaboration. A template has none.`,partialDate:`Give both the day and the time. As it is, this sets no limit.`,time:`Time to complete`,takes:`Complete within`,takesHint:`Counted from when enough people have first joined.`,numbers:`How many`,minPeople:`Fewest people`,maxPeople:`Most people at once`,peopleHint:`Nobody has the step's permissions until the fewest are present.`,wholePeopleHint:`The fewest must take part at some time, in any step.`,minPermissions:`Fewest permissions used`,maxPermissions:`Most permissions used`,range:(e,t,n)=>t!==null&&n!==null?`${t} to ${n} ${e}`:t===null?n===null?``:`${e}: at most ${n}`:`${e}: at least ${t}`,people:`people`,permissions:`permissions`,attendance:`Who must sign off`,anyone:`Any one member`,strict:`Each of these, in person`,relaxed:e=>`At least one of these (group ${e})`,oneOf:e=>e.join(` or `),addGroup:`Add a group, of whom one must`,removeGroup:e=>`Remove group ${e}`,roles:`Someone in each of these roles`},units:{minutes:`minutes`,hours:`hours`,days:`days`},discard:`Discard changes`,discardTitle:`Discard your changes?`,discardBody:`What you have not saved is lost, and the seats are emptied.`,save:`Save template`,saveAs:`Save as new template`,saveAsName:`Name of the template`,saveHint:`A template keeps the seats and steps, without the people or the patient.`,leftOut:`Dates and permissions on one record are for this patient only, and stay out of the template.`,saved:`The template was saved.`,start:`Start`,started:`The collaboration was started.`},K=e=>e.__typename===`Person`?e.positions:[];function q(e,{person:t,position:n}){let r=K(t)[n];return{seat:e,person:t.id,role:r?.role.name,institution:r?.institution.id}}function J({value:e,onChange:t}){let n=K(e.person);return n.length<2?null:z.jsx(te,{label:G.seat.position,options:n.map((e,t)=>({value:String(t),label:oe(e)})),value:String(e.position),onChange:n=>t({...e,position:Number(n)})})}var Y=A.replace;function dr({collaboration:e,member:t}){let[n,r]=R.useState(!1),i=Y.named(t.person.name);async function a(n){await y(rr,{collaboration:e,member:q(t.seat.key,n)}),le(Y.done(n.person.name)),r(!1)}return z.jsxs(z.Fragment,{children:[z.jsx(S,{look:`quiet`,small:!0,"aria-label":i,onPress:()=>r(!0),children:Y.open}),n&&z.jsx(ce,{title:i,onClose:()=>r(!1),children:z.jsx(on,{label:Y.find(t.seat.label),kinds:[`STAFF`],children:e=>z.jsx(ei,{person:e,onSubmit:a})})})]})}function ei({person:e,onSubmit:t}){let[n,r]=R.useState({person:e,position:0});return z.jsxs(et,{ready:!0,confirm:Y.open,onSubmit:()=>t(n),children:[z.jsx(J,{value:n,onChange:r}),z.jsx(`p`,{className:`muted small`,children:Y.hint})]})}function ti(){return z.jsx(`div`,{className:`admin`,children:z.jsx(`main`,{tabIndex:0,children:z.jsx(`div`,{className:`admin-page`,"data-wide":!0,children:z.jsx(en,{heading:`h1`,work:(e,t)=>z.jsxs(z.Fragment,{children:[z.jsx(ir,{collaboration:e}),z.jsx(`div`,{className:`stack tight`,children:e.steps.filter(({me:e,state:t})=>e&&!w(t)).map(n=>z.jsx(ur,{collaboration:e,step:n,onShowMore:t},n.key))})]}),memberTools:({id:e,manageable:t},n)=>t&&z.jsx(dr,{collaboration:e,member:n})})})})})}var X=A.templates;function ni({institution:n}){let r=v(I,{institution:n}),[i,o]=R.useState(),{canShare:s,operator:c}=x(),l=e(`patient`),u=e=>f(ln,{template:e,patient:l,institution:c?n:void 0});return z.jsx(C,{live:r,children:({workflowTemplates:{nodes:e}})=>z.jsxs(`div`,{className:`stack`,children:[z.jsx(`p`,{className:`muted`,children:e.length===0?X.none:s?X.hint:X.hintForAdmin}),z.jsx(`ul`,{className:`admin-list`,"aria-label":A.list.views.templates,children:e.map(e=>{let{name:n,steps:r,seats:i}=e.workflow;return z.jsxs(`li`,{children:[z.jsx(`a`,{className:`row`,href:u(e.id),children:z.jsxs(`span`,{className:`naming`,children:[z.jsx(`strong`,{children:n}),z.jsx(`span`,{children:g(X.size(r.length,i.length),re(r.map(e=>e.name),5))})]})}),z.jsx(ct,{icon:t,label:X.remove(n),onPress:()=>o(e)})]},e.id)})}),z.jsx(`div`,{className:`admin-buttons`,children:z.jsx(S,{icon:un,onPress:()=>_(u()),children:X.draw})}),i&&z.jsx(a,{danger:!0,title:X.removeTitle(i.workflow.name),confirm:X.removeConfirm,done:X.removed,onSubmit:()=>y(`
    mutation DeleteWorkflowTemplate($id: ID!) {
  deleteWorkflowTemplate(id: $id)
}
    `,{id:i.id}),onClose:()=>o(void 0),children:z.jsx(`p`,{children:X.removeBody})})]})})}var Z=A.workload;function ri({institution:e}){let{first:t,grow:n}=nn(25),r=tt(),i=rt(JSON.stringify([t,r]),()=>at(er,{institution:e,first:t}));return z.jsx(C,{live:i,children:({workloads:e})=>z.jsxs(`div`,{className:`stack`,children:[z.jsx(`p`,{className:`muted`,children:e.totalCount>0?Z.hint:Z.none}),z.jsx(`ul`,{className:`admin-list`,"aria-label":A.list.views.workload,children:e.nodes.map(({person:e,collaborations:t,openSteps:n,neededIn:i,overbooked:a,nextDeadline:o})=>z.jsxs(`li`,{children:[z.jsx(M,{node:e,detail:g(Z.neededIn(i),Z.seats(t),Z.open(n),o&&Z.next(lt(Date.parse(o)-r)))}),a&&z.jsx(`span`,{className:`badge`,"data-tone":`bad`,children:Z.overbooked})]},e.id))}),z.jsx(j,{page:e,onPress:n})]})})}var Q=A.list;function ii(){let e=x(),{scope:t,picker:n}=i(),a=function(e){let{current:t,all:n,templates:r,workload:i}=Q.views;return P(e)?{workload:i,templates:r}:e.canShare?{current:t,all:n,templates:r}:{current:t,all:n}}(e),c=o(`view`,a)??(P(e)?`workload`:`current`),l=e.canShare&&c!==`templates`&&z.jsx(S,{look:`primary`,icon:ut,onPress:()=>_(cn()),children:Q.start});return z.jsxs(r,{name:`collaborations`,intro:Q.intro,tools:n||l,children:[z.jsx(s,{label:Q.show,views:a,current:c}),c===`current`||c===`all`?z.jsx(sn,{current:c===`current`,empty:z.jsx(ie,{icon:ue,title:Q.none,hint:Q.noneHint})},c):z.jsx(C,{live:t,children:({institution:e})=>e&&(c===`workload`?z.jsx(ri,{institution:e},e):z.jsx(ni,{institution:e}))})]})}var ai=u({default:()=>$}),oi=R.lazy(()=>ee(()=>import(`./DrawPage-CEt1Ot60.js`),__vite__mapDeps([0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38])));function $(){let{path:e}=de();return e===`/collaboration`?z.jsx(ti,{}):e===`/workflow`?z.jsx(oi,{}):z.jsx(ii,{})}export{G as a,$ as default,K as i,J as n,I as o,q as r,ai as t};