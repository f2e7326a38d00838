import{B as e,K as t,R as n,W as r,X as i,Y as a,Z as o,_t as s,c,f as l,h as u,j as d,l as f,m as p,n as m,o as h,vt as g,y as _,yn as v,z as y}from"./index-Ce_23NVi.js";import{$ as b,J as ee,n as te}from"./preload-helper-DpZTHYCs.js";import{l as ne,p as x,u as S}from"./wording-DZGgLwcu.js";import{n as C,t as w}from"./ShowMore-08JibnmC.js";import{t as T}from"./collab-BprM_el4.js";import{a as re,i as E,n as D,r as O,t as k}from"./states-DZsznqsP.js";import{t as A}from"./clock-BRq5gBbQ.js";var j={name:`circle`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}]]};j.node;var M=s(j),N={name:`pause`,size:24,node:[[`rect`,{x:`14`,y:`3`,width:`5`,height:`18`,rx:`1`,key:`kaeet6`}],[`rect`,{x:`5`,y:`3`,width:`5`,height:`18`,rx:`1`,key:`1wsw3u`}]]};N.node;var P=s(N),F={name:`play`,size:24,node:[[`path`,{d:`M5 5a2 2 0 0 1 3.008-1.728l11.997 6.998a2 2 0 0 1 .003 3.458l-12 7A2 2 0 0 1 5 19z`,key:`10ikf1`}]]};F.node;var I=s(F),L={name:`search-x`,size:24,node:[[`path`,{d:`m13.5 8.5-5 5`,key:`1cs55j`}],[`path`,{d:`m8.5 8.5 5 5`,key:`a8mexj`}],[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`path`,{d:`m21 21-4.3-4.3`,key:`1qie3q`}]]};L.node;var R=s(L),z=`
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
  ...Withholding
  ...Readable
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
}
fragment Withholding on Record {
  withheldSince
  releasable
}
fragment Readable on Record {
  hasContent
  contentVersion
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
    `,H=b(ee(),1);function U(e){let t=[];for(let n=e;n.length>0;){let e=new Set(n.map(({key:e})=>e)),r=n.filter(({after:t})=>!t.some(t=>e.has(t))),i=r.length>0?r:n.slice(0,1);t.push(i),n=n.filter(e=>!i.includes(e))}return t}var W=te(),G=T.board,K=10*r;function q({collaboration:{steps:e,workflow:t},frame:n}){let r=t=>e.find(e=>e.key===t)?.name??t;return W.jsx(`ol`,{className:`stages`,"aria-label":G.steps,children:U(e).map(e=>W.jsx(`li`,{className:`stack tight`,children:e.map(e=>{let i=n?.steps.find(({key:t})=>t===e.key),o=t.steps.find(({key:t})=>t===e.key)?.constraints.minutesToComplete;return W.jsxs(ie,{name:e.name,state:i?.state??e.state,children:[e.after.length>0&&W.jsx(`p`,{className:`muted`,children:G.after(a(e.after.map(r)))}),!i&&W.jsx(ae,{step:e,minutes:o}),!i&&J(e)&&W.jsx(`p`,{children:e.summary}),W.jsx(oe,{team:i?Y(e,i):e.team}),!i&&W.jsx(se,{step:e})]},e.key)})},e[0]?.key))})}var J=({state:e,after:t})=>e===`FAILED`||e===`READY`||e===`WAITING`&&t.length===0;function Y({team:e},t){return e.map(({member:e})=>{let n=t=>t.some(({id:t})=>t===e.person.id);return{member:e,joined:n(t.joined),signedOff:n(t.signedOff)}})}function ie({name:e,state:t,children:n}){let r=H.useId();return W.jsxs(`article`,{className:`card stack tight step-card`,"data-tone":re[t],"aria-labelledby":r,children:[W.jsxs(`div`,{className:`row spread`,children:[W.jsx(`h3`,{id:r,children:e}),W.jsx(D,{state:t})]}),n]})}function ae({step:e,minutes:n}){let a=e.state===`FAILED`?e.deadline:e.completed;if(E(e.state))return a&&W.jsx(`p`,{className:`muted`,children:i(a)});if(!n||e.activated)return W.jsx(X,{until:e.deadline});let o=G.allowed(O(n*r));return W.jsx(X,{until:e.deadline,say:n=>t(o,e.state===`READY`?G.beginWithin(n):``)})}function X({until:e,say:t=v.time.left}){let n=Date.parse(e)-h();return W.jsxs(`p`,{className:`step-time`,"data-urgent":n<K||void 0,children:[W.jsx(A,{"aria-hidden":!0}),t(O(n))]})}function oe({team:e}){return W.jsx(`ul`,{className:`step-people`,"aria-label":G.team,children:e.map(({member:{person:e},joined:n,signedOff:r})=>W.jsxs(`li`,{className:`row spread`,children:[W.jsx(`span`,{className:n||r?void 0:`muted`,children:e.name}),(n||r)&&W.jsx(`span`,{className:`badge`,"data-tone":r?`good`:`info`,children:t(n?G.present:``,r?G.signedOff:``)})]},e.id))})}function se({step:{duties:e,state:t}}){return e.length===0?null:W.jsxs(`details`,{open:t===`READY`||t===`ACTIVE`,children:[W.jsx(`summary`,{children:G.duties(e.filter(({met:e})=>e).length,e.length)}),W.jsx(Z,{duties:e})]})}function Z({duties:e}){return W.jsx(`ul`,{className:`duties`,children:e.map(({summary:e,met:t},n)=>W.jsxs(`li`,{"data-met":t||void 0,children:[W.jsx(t?x:M,{role:`img`,"aria-label":t?G.met:G.awaited}),e]},n))})}var ce=1800,Q=T.playback;function le({collaboration:n}){let{first:r,grow:a}=C(1e3),{data:o,error:s}=c(B,{id:n.id,first:r}),l=o?.collaboration?.playback,u=(l?.nodes.length??0)-1,[d,f]=H.useState(),[p,m]=H.useState(!1),h=d??u,_=p&&h<u,v=l?.nodes[h],y=h+1===l?.totalCount;return H.useEffect(()=>{if(!_)return;let e=setTimeout(()=>f(h+1),ce);return()=>clearTimeout(e)},[_,h]),W.jsxs(W.Fragment,{children:[W.jsx(e,{error:s}),l&&v&&W.jsxs(`section`,{className:`card stack tight playback`,"aria-label":Q.title,children:[W.jsxs(`div`,{className:`row`,children:[W.jsx(g,{icon:_?P:I,onPress:function(){h===u&&f(0),m(!_)},children:_?Q.pause:Q.play}),W.jsx(`input`,{type:`range`,"aria-label":Q.moment,"aria-valuetext":Q.place(h+1,l.totalCount),max:u,value:h,onChange:e=>{m(!1),f(e.target.valueAsNumber)}})]}),W.jsx(`p`,{className:`muted small`,children:t(Q.place(h+1,l.totalCount),i(v.at))}),W.jsx(`p`,{role:`status`,children:v.summary}),W.jsx(w,{page:l,onPress:a})]}),W.jsx(q,{collaboration:n,frame:y?void 0:v})]})}function ue({collaboration:{members:e,state:t},tools:n}){return W.jsx(S,{title:T.board.team,children:W.jsx(`ul`,{className:`board-team`,children:e.map(e=>W.jsxs(`li`,{className:`card row`,children:[W.jsx(_,{kind:`STAFF`}),W.jsxs(`div`,{className:`naming`,children:[W.jsx(`strong`,{children:e.person.name}),W.jsx(`span`,{children:e.position?o(e.position):e.seat.label}),t===`RUNNING`&&e.consent!==`ACTIVE`&&W.jsx(`p`,{children:W.jsx(`span`,{className:`badge`,"data-tone":ne[e.consent],children:v.grants.states[e.consent]})})]}),!E(t)&&n(e)]},e.seat.key))})})}var $=T.board;function de({heading:e,work:t,memberTools:r}){let i=d().params.get(`id`)??``,{first:a,grow:o}=C(20),s=c(z,{id:i,first:a}),{person:l}=m();return W.jsx(y,{live:s,children:({collaboration:i})=>i?W.jsxs(`div`,{className:`board`,children:[W.jsxs(`div`,{className:`board-heading`,children:[W.jsxs(`div`,{className:`stack tight`,children:[W.jsxs(`div`,{className:`row`,children:[W.jsx(e,{children:i.name}),W.jsx(k,{state:i.state})]}),i.patient?i.patient.id!==l?.id&&W.jsx(`strong`,{children:i.patient.name}):W.jsx(`p`,{className:`muted`,children:$.unnamed}),W.jsx(`p`,{className:`muted small`,children:et(i)})]}),i.cancellable&&W.jsx(tt,{id:i.id})]}),t?.(i,o),E(i.state)?W.jsx(le,{collaboration:i}):W.jsx(q,{collaboration:i}),i.duties.length>0&&W.jsx(S,{title:$.wholeDuties,children:W.jsx(Z,{duties:i.duties})}),W.jsx(ue,{collaboration:i,tools:e=>r?.(i,e)})]},i.id):W.jsx(n,{icon:R,title:$.gone,hint:$.goneHint})})}function et({initiator:e,started:n,state:r,ended:a,until:o}){return t($.startedBy(e.name,i(n)),E(r)?a&&$.ended(i(a)):$.endsBy(i(o)))}function tt({id:e}){let[t,n]=H.useState(!1),{open:r,title:i,body:a,confirm:o,done:s}=T.cancel;return W.jsxs(W.Fragment,{children:[W.jsx(g,{small:!0,onPress:()=>n(!0),children:r}),t&&W.jsx(l,{title:i,onClose:()=>n(!1),children:W.jsx(p,{danger:!0,ready:!0,confirm:o,dismiss:T.cancel.keep,onSubmit:()=>f(V,{id:e}).then(()=>u(s)),children:W.jsx(`p`,{children:a})})})]})}export{I as i,X as n,U as r,de as t};