import{B as e,K as t,R as n,W as r,X as i,Y as a,Z as o,_t as s,c,f as l,gt as u,h as d,j as f,l as p,m,n as h,o as g,vn as _,y as v,z as y}from"./index-CzrOa9IX.js";import{$ as b,J as x,n as S}from"./preload-helper-DpZTHYCs.js";import{l as ee,p as C,u as w}from"./wording-DSd1sp8m.js";import{n as T,t as E}from"./ShowMore-CkgxPtSS.js";import{t as D}from"./collab-5ykl3fMt.js";import{a as O,i as k,n as A,r as j,t as te}from"./states-Bc5RQJGa.js";import{t as ne}from"./clock-EJb-EvIh.js";var M={name:`circle`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}]]};M.node;var N=u(M),P={name:`pause`,size:24,node:[[`rect`,{x:`14`,y:`3`,width:`5`,height:`18`,rx:`1`,key:`kaeet6`}],[`rect`,{x:`5`,y:`3`,width:`5`,height:`18`,rx:`1`,key:`1wsw3u`}]]};P.node;var re=u(P),F={name:`play`,size:24,node:[[`path`,{d:`M5 5a2 2 0 0 1 3.008-1.728l11.997 6.998a2 2 0 0 1 .003 3.458l-12 7A2 2 0 0 1 5 19z`,key:`10ikf1`}]]};F.node;var I=u(F),L={name:`search-x`,size:24,node:[[`path`,{d:`m13.5 8.5-5 5`,key:`1cs55j`}],[`path`,{d:`m8.5 8.5 5 5`,key:`a8mexj`}],[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`path`,{d:`m21 21-4.3-4.3`,key:`1qie3q`}]]};L.node;var R=u(L),z=`
    query CollaborationBoard($id: ID!, $first: Int!) {
  collaboration(id: $id) {
    ...Board
    charts: steps {
      key
      chart(first: $first) {
        totalCount
        nodes {
          ...Charted
        }
      }
    }
  }
}
    fragment Seated on Member {
  seat {
    key
    label
  }
  person {
    id
    name
  }
  position {
    ...Position
  }
}
fragment TeamConsent on Grant {
  id
  grantor {
    id
  }
  records {
    state
  }
}
fragment BoardStep on Step {
  key
  name
  after
  state
  summary
  deadline
  activated
  completed
  team {
    joined
    signedOff
    member {
      ...Seated
    }
  }
  me {
    joined
    attended
    signedOff
  }
  duties {
    summary
    met
  }
  permissions {
    key
    action
    segment
    seats
    oneRecord
    record {
      id
    }
    required
    summary
    usable
    usedBy {
      id
      name
    }
  }
}
fragment Board on Collaboration {
  ...Listed
  from
  cancellable
  manageable
  workflow {
    steps {
      key
      constraints {
        minutesToComplete
      }
    }
  }
  members {
    ...Seated
    consent
    grant {
      ...TeamConsent
    }
  }
  steps {
    ...BoardStep
  }
  duties {
    summary
    met
  }
}
fragment Listed on Collaboration {
  id
  name
  state
  started
  until
  ended
  patient {
    id
    name
  }
  initiator {
    name
  }
}
fragment Charted on Record {
  ...Named
  segment
  date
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
fragment Position on Position {
  role {
    name
    label
  }
  institution {
    id
    name
  }
}`,B=`
    query CollaborationPlayback($id: ID!, $first: Int!) {
  collaboration(id: $id) {
    playback(first: $first) {
      totalCount
      nodes {
        ...PlayedFrame
      }
    }
  }
}
    fragment PlayedFrame on Frame {
  at
  summary
  steps {
    key
    state
    joined {
      id
    }
    signedOff {
      id
    }
  }
}`,V=`
    mutation CancelCollaboration($id: ID!) {
  cancelCollaboration(id: $id) {
    id
  }
}
    `,H=b(x(),1);function U(e){let t=[];for(let n=e;n.length>0;){let e=new Set(n.map(({key:e})=>e)),r=n.filter(({after:t})=>!t.some(t=>e.has(t))),i=r.length>0?r:n.slice(0,1);t.push(i),n=n.filter(e=>!i.includes(e))}return t}var W=S(),G=D.board,K=10*r;function q({collaboration:{steps:e,workflow:t},frame:n}){let r=t=>e.find(e=>e.key===t)?.name??t;return W.jsx(`ol`,{className:`stages`,"aria-label":G.steps,children:U(e).map(e=>W.jsx(`li`,{className:`stack tight`,children:e.map(e=>{let i=n?.steps.find(({key:t})=>t===e.key),o=t.steps.find(({key:t})=>t===e.key)?.constraints.minutesToComplete;return W.jsxs(ie,{name:e.name,state:i?.state??e.state,children:[e.after.length>0&&W.jsx(`p`,{className:`muted`,children:G.after(a(e.after.map(r)))}),!i&&W.jsx(ae,{step:e,minutes:o}),!i&&J(e)&&W.jsx(`p`,{children:e.summary}),W.jsx(oe,{team:i?Y(e,i):e.team}),!i&&W.jsx(se,{step:e})]},e.key)})},e[0]?.key))})}var J=({state:e,after:t})=>e===`FAILED`||e===`READY`||e===`WAITING`&&t.length===0;function Y({team:e},t){return e.map(({member:e})=>{let n=t=>t.some(({id:t})=>t===e.person.id);return{member:e,joined:n(t.joined),signedOff:n(t.signedOff)}})}function ie({name:e,state:t,children:n}){let r=H.useId();return W.jsxs(`article`,{className:`card stack tight step-card`,"data-tone":O[t],"aria-labelledby":r,children:[W.jsxs(`div`,{className:`row spread`,children:[W.jsx(`h3`,{id:r,children:e}),W.jsx(A,{state:t})]}),n]})}function ae({step:e,minutes:n}){let a=e.state===`FAILED`?e.deadline:e.completed;if(k(e.state))return a&&W.jsx(`p`,{className:`muted`,children:i(a)});if(!n||e.activated)return W.jsx(X,{until:e.deadline});let o=G.allowed(j(n*r));return W.jsx(X,{until:e.deadline,say:n=>t(o,e.state===`READY`?G.beginWithin(n):``)})}function X({until:e,say:t=_.time.left}){let n=Date.parse(e)-g();return W.jsxs(`p`,{className:`step-time`,"data-urgent":n<K||void 0,children:[W.jsx(ne,{"aria-hidden":!0}),t(j(n))]})}function oe({team:e}){return W.jsx(`ul`,{className:`step-people`,"aria-label":G.team,children:e.map(({member:{person:e},joined:n,signedOff:r})=>W.jsxs(`li`,{className:`row spread`,children:[W.jsx(`span`,{className:n||r?void 0:`muted`,children:e.name}),(n||r)&&W.jsx(`span`,{className:`badge`,"data-tone":r?`good`:`info`,children:t(n?G.present:``,r?G.signedOff:``)})]},e.id))})}function se({step:{duties:e,state:t}}){return e.length===0?null:W.jsxs(`details`,{open:t===`READY`||t===`ACTIVE`,children:[W.jsx(`summary`,{children:G.duties(e.filter(({met:e})=>e).length,e.length)}),W.jsx(Z,{duties:e})]})}function Z({duties:e}){return W.jsx(`ul`,{className:`duties`,children:e.map(({summary:e,met:t},n)=>W.jsxs(`li`,{"data-met":t||void 0,children:[W.jsx(t?C:N,{role:`img`,"aria-label":t?G.met:G.awaited}),e]},n))})}var ce=1800,Q=D.playback;function le({collaboration:n}){let{first:r,grow:a}=T(1e3),{data:o,error:l}=c(B,{id:n.id,first:r}),u=o?.collaboration?.playback,d=(u?.nodes.length??0)-1,[f,p]=H.useState(),[m,h]=H.useState(!1),g=f??d,_=m&&g<d,v=u?.nodes[g],y=g+1===u?.totalCount;return H.useEffect(()=>{if(!_)return;let e=setTimeout(()=>p(g+1),ce);return()=>clearTimeout(e)},[_,g]),W.jsxs(W.Fragment,{children:[W.jsx(e,{error:l}),u&&v&&W.jsxs(`section`,{className:`card stack tight playback`,"aria-label":Q.title,children:[W.jsxs(`div`,{className:`row`,children:[W.jsx(s,{icon:_?re:I,onPress:function(){g===d&&p(0),h(!_)},children:_?Q.pause:Q.play}),W.jsx(`input`,{type:`range`,"aria-label":Q.moment,"aria-valuetext":Q.place(g+1,u.totalCount),max:d,value:g,onChange:e=>{h(!1),p(e.target.valueAsNumber)}})]}),W.jsx(`p`,{className:`muted small`,children:t(Q.place(g+1,u.totalCount),i(v.at))}),W.jsx(`p`,{role:`status`,children:v.summary}),W.jsx(E,{page:u,onPress:a})]}),W.jsx(q,{collaboration:n,frame:y?void 0:v})]})}function ue({collaboration:{members:e,state:t},tools:n}){return W.jsx(w,{title:D.board.team,children:W.jsx(`ul`,{className:`board-team`,children:e.map(e=>W.jsxs(`li`,{className:`card row`,children:[W.jsx(v,{kind:`STAFF`}),W.jsxs(`div`,{className:`naming`,children:[W.jsx(`strong`,{children:e.person.name}),W.jsx(`span`,{children:e.position?o(e.position):e.seat.label}),t===`RUNNING`&&e.consent!==`ACTIVE`&&W.jsx(`p`,{children:W.jsx(`span`,{className:`badge`,"data-tone":ee[e.consent],children:_.grants.states[e.consent]})})]}),!k(t)&&n(e)]},e.seat.key))})})}var $=D.board;function de({heading:e,work:t,memberTools:r}){let i=f().params.get(`id`)??``,{first:a,grow:o}=T(20),s=c(z,{id:i,first:a}),{person:l}=h();return W.jsx(y,{live:s,children:({collaboration:i})=>i?W.jsxs(`div`,{className:`board`,children:[W.jsxs(`div`,{className:`board-heading`,children:[W.jsxs(`div`,{className:`stack tight`,children:[W.jsxs(`div`,{className:`row`,children:[W.jsx(e,{children:i.name}),W.jsx(te,{state:i.state})]}),i.patient?i.patient.id!==l?.id&&W.jsx(`strong`,{children:i.patient.name}):W.jsx(`p`,{className:`muted`,children:$.unnamed}),W.jsx(`p`,{className:`muted small`,children:et(i)})]}),i.cancellable&&W.jsx(tt,{id:i.id})]}),t?.(i,o),k(i.state)?W.jsx(le,{collaboration:i}):W.jsx(q,{collaboration:i}),i.duties.length>0&&W.jsx(w,{title:$.wholeDuties,children:W.jsx(Z,{duties:i.duties})}),W.jsx(ue,{collaboration:i,tools:e=>r?.(i,e)})]},i.id):W.jsx(n,{icon:R,title:$.gone,hint:$.goneHint})})}function et({initiator:e,started:n,state:r,ended:a,until:o}){return t($.startedBy(e.name,i(n)),k(r)?a&&$.ended(i(a)):$.endsBy(i(o)))}function tt({id:e}){let[t,n]=H.useState(!1),{open:r,title:i,body:a,confirm:o,done:c}=D.cancel;return W.jsxs(W.Fragment,{children:[W.jsx(s,{small:!0,onPress:()=>n(!0),children:r}),t&&W.jsx(l,{title:i,onClose:()=>n(!1),children:W.jsx(m,{danger:!0,ready:!0,confirm:o,dismiss:D.cancel.keep,onSubmit:()=>p(V,{id:e}).then(()=>d(c)),children:W.jsx(`p`,{children:a})})})]})}export{I as i,X as n,U as r,de as t};