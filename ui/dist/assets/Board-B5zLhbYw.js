import{$ as e,At as t,F as n,G as r,K as i,Nn as a,S as o,W as s,X as c,at as l,c as u,f as d,g as f,it as p,jt as m,m as h,n as g,rt as _,u as v,v as y}from"./index-DaLKa3ad.js";import{$ as ee,J as te,n as b}from"./preload-helper-DpZTHYCs.js";import{f as x,g as S,p as C}from"./wording-ClJipGqu.js";import{n as w,t as T}from"./ShowMore-BQyWywUS.js";import{t as E}from"./collab-Cr6QJ2Q2.js";import{a as D,i as O,n as k,o as A,r as j,t as M}from"./states-tNNOIxWT.js";import{t as ne}from"./clock-BCV0WrD0.js";var N={name:`circle`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}]]};N.node;var re=t(N),P={name:`pause`,size:24,node:[[`rect`,{x:`14`,y:`3`,width:`5`,height:`18`,rx:`1`,key:`kaeet6`}],[`rect`,{x:`5`,y:`3`,width:`5`,height:`18`,rx:`1`,key:`1wsw3u`}]]};P.node;var ie=t(P),F={name:`play`,size:24,node:[[`path`,{d:`M5 5a2 2 0 0 1 3.008-1.728l11.997 6.998a2 2 0 0 1 .003 3.458l-12 7A2 2 0 0 1 5 19z`,key:`10ikf1`}]]};F.node;var I=t(F),L={name:`search-x`,size:24,node:[[`path`,{d:`m13.5 8.5-5 5`,key:`1cs55j`}],[`path`,{d:`m8.5 8.5 5 5`,key:`a8mexj`}],[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`path`,{d:`m21 21-4.3-4.3`,key:`1qie3q`}]]};L.node;var R=t(L),z=`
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
  name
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
  ended
  team {
    replaced
    joined
    signedOff
    member {
      ...Seated
    }
  }
  me {
    joined
    attended
    reading
    signedOff
  }
  duties {
    summary
    met
  }
  permissions {
    key
    action
    seats
    oneRecord
    required
    summary
    usable
    usedBy {
      id
      name
    }
    waivable
    waivedBy {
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
fragment Known on Person {
  id
  name
  born
  number
}
fragment Listed on Collaboration {
  id
  name
  state
  started
  until
  ended
  patient {
    ...Known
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
    state
  }
}
    `,H=ee(te(),1);function U(e){let t=[];for(let n=e;n.length>0;){let e=new Set(n.map(({key:e})=>e)),r=n.filter(({after:t})=>!t.some(t=>e.has(t))),i=r.length>0?r:n.slice(0,1);t.push(i),n=n.filter(e=>!i.includes(e))}return t}var W=b(),G=E.board,K=10*c;function q({collaboration:{steps:e,workflow:t},frame:n}){let r=t=>e.find(e=>e.key===t)?.name??t;return W.jsx(`ol`,{className:`stages`,"aria-label":G.steps,children:U(e).map(e=>W.jsx(`li`,{className:`stack tight`,children:e.map(e=>{let i=n?.steps.find(({key:t})=>t===e.key),a=t.steps.find(({key:t})=>t===e.key)?.constraints.minutesToComplete;return W.jsxs(se,{name:e.name,state:i?.state??e.state,children:[e.after.length>0&&W.jsx(`p`,{className:`muted`,children:G.after(_(e.after.map(r)))}),!i&&W.jsx(ce,{step:e,minutes:a}),!i&&J(e)&&W.jsx(`p`,{children:e.summary}),W.jsx(le,{team:i?oe(e,i):ae(e)}),!i&&W.jsx(X,{step:e})]},e.key)})},e[0]?.key))})}var J=({state:e,after:t})=>e===`FAILED`||e===`READY`||e===`WAITING`&&t.length===0,ae=({team:e,state:t})=>e.filter(({replaced:e})=>!e||O(t));function oe({team:e},t){return e.map(({member:e})=>{let n=t=>t.some(({id:t})=>t===e.person.id);return{member:e,replaced:!1,joined:n(t.joined),signedOff:n(t.signedOff)}})}function se({name:e,state:t,children:n}){let r=H.useId();return W.jsxs(`article`,{className:`card stack tight step-card`,"data-tone":D[t],"aria-labelledby":r,children:[W.jsxs(`div`,{className:`row spread`,children:[W.jsx(`h3`,{id:r,children:e}),W.jsx(k,{state:t})]}),n]})}function ce({step:t,minutes:n}){if(O(t.state))return t.ended&&W.jsx(`p`,{className:`muted`,children:p(t.ended)});if(!n||t.activated)return W.jsx(Y,{until:t.deadline});let r=G.allowed(j(n*c));return W.jsx(Y,{until:t.deadline,say:n=>e(r,t.state===`READY`?G.beginWithin(n):``)})}function Y({until:e,say:t=a.time.left}){let n=Date.parse(e)-u();return W.jsxs(`p`,{className:`step-time`,"data-urgent":n<K||void 0,children:[W.jsx(ne,{"aria-hidden":!0}),t(j(n))]})}function le({team:t}){return W.jsx(`ul`,{className:`step-people`,"aria-label":G.team,children:t.map(({member:{person:t,name:n},joined:r,signedOff:i,replaced:a})=>W.jsxs(`li`,{className:`row spread`,children:[W.jsx(`span`,{className:r||i?void 0:`muted`,children:a?G.replaced(n):n}),(r||i)&&W.jsx(`span`,{className:`badge`,"data-tone":i?`good`:`info`,children:e(r?G.present:``,i?G.signedOff:``)})]},t.id))})}function X({step:{duties:e,state:t}}){return e.length===0?null:W.jsxs(`details`,{open:t===`READY`||t===`ACTIVE`,children:[W.jsx(`summary`,{children:G.duties(e.filter(({met:e})=>e).length,e.length)}),W.jsx(Z,{duties:e})]})}function Z({duties:e}){return W.jsx(`ul`,{className:`duties`,children:e.map(({summary:e,met:t},n)=>W.jsxs(`li`,{"data-met":t||void 0,children:[W.jsx(t?S:re,{role:`img`,"aria-label":t?G.met:G.awaited}),e]},n))})}var ue=1800,Q=E.playback;function de({collaboration:t}){let{first:n,grow:r}=w(1e3),{data:a,error:o}=v(B,{id:t.id,first:n}),s=a?.collaboration?.playback,c=(s?.nodes.length??0)-1,[l,u]=H.useState(),[d,f]=H.useState(!1),h=l??c,g=d&&h<c,_=s?.nodes[h],y=h+1===s?.totalCount;return H.useEffect(()=>{if(!g)return;let e=setTimeout(()=>u(h+1),ue);return()=>clearTimeout(e)},[g,h]),W.jsxs(W.Fragment,{children:[W.jsx(i,{error:o}),s&&_&&W.jsxs(`section`,{className:`card stack tight playback`,"aria-label":Q.title,children:[W.jsxs(`div`,{className:`row`,children:[W.jsx(m,{icon:g?ie:I,onPress:function(){h===c&&u(0),f(!g)},children:g?Q.pause:Q.play}),W.jsx(`input`,{type:`range`,"aria-label":Q.moment,"aria-valuetext":Q.place(h+1,s.totalCount),max:c,value:h,onChange:e=>{f(!1),u(e.target.valueAsNumber)}})]}),W.jsx(`p`,{className:`muted small`,children:e(Q.place(h+1,s.totalCount),p(_.at))}),W.jsx(`p`,{role:`status`,children:_.summary}),W.jsx(T,{page:s,onPress:r})]}),W.jsx(q,{collaboration:t,frame:y?void 0:_})]})}function et({collaboration:{members:e,state:t},tools:n}){return W.jsx(C,{title:E.board.team,children:W.jsx(`ul`,{className:`board-team`,children:e.map(e=>W.jsxs(`li`,{className:`card row`,children:[W.jsx(o,{kind:`STAFF`}),W.jsxs(`div`,{className:`naming`,children:[W.jsx(`strong`,{children:e.name}),W.jsx(`span`,{children:e.position?l(e.position):e.seat.label}),t===`RUNNING`&&e.consent!==`ACTIVE`&&W.jsx(`p`,{children:W.jsx(`span`,{className:`badge`,"data-tone":x[e.consent],children:a.grants.states[e.consent]})})]}),!O(t)&&n(e)]},e.seat.key))})})}var $=E.board;function tt({heading:e,work:t,sheet:i,memberTools:a}){let o=n().params.get(`id`)??``,{first:c,grow:l}=w(20),u=v(z,{id:o,first:c}),{person:d}=g();return W.jsxs(W.Fragment,{children:[W.jsx(r,{live:u,children:({collaboration:n})=>n?W.jsxs(`div`,{className:`board`,children:[W.jsxs(`div`,{className:`board-heading`,children:[W.jsxs(`div`,{className:`stack tight`,children:[W.jsxs(`div`,{className:`row`,children:[W.jsx(e,{children:n.name}),W.jsx(M,{state:n.state})]}),n.patient?n.patient.id!==d?.id&&W.jsx(`strong`,{children:A(n.patient)}):W.jsx(`p`,{className:`muted`,children:$.unnamed}),W.jsx(`p`,{className:`muted small`,children:nt(n)})]}),n.cancellable&&W.jsx(rt,{id:n.id})]}),t?.(n,l),O(n.state)?W.jsx(de,{collaboration:n}):W.jsx(q,{collaboration:n}),n.duties.length>0&&W.jsx(C,{title:$.wholeDuties,children:W.jsx(Z,{duties:n.duties})}),W.jsx(et,{collaboration:n,tools:e=>a?.(n,e)})]},n.id):W.jsx(s,{icon:R,title:$.gone,hint:$.goneHint})}),i?.(u.data?.collaboration)]})}function nt({initiator:t,started:n,state:r,ended:i,until:a}){return e($.startedBy(t.name,p(n)),O(r)?i&&$.ended(p(i)):$.endsBy(p(a)))}function rt({id:e}){let[t,n]=H.useState(!1),{open:r,title:i,body:a,confirm:o,done:s}=E.cancel;return W.jsxs(W.Fragment,{children:[W.jsx(m,{small:!0,onPress:()=>n(!0),children:r}),t&&W.jsx(h,{title:i,onClose:()=>n(!1),children:W.jsx(f,{danger:!0,ready:!0,confirm:o,dismiss:E.cancel.keep,onSubmit:()=>d(V,{id:e}).then(({cancelCollaboration:e})=>y(s(e.state))),children:W.jsx(`p`,{children:a})})})]})}export{I as i,Y as n,U as r,tt as t};