/* empty css               */import{$ as e,F as t,G as n,it as r,n as i,u as a}from"./index-DaLKa3ad.js";import{n as o,t as s}from"./ShowMore-BQyWywUS.js";import{t as c}from"./collab-Cr6QJ2Q2.js";import{o as l,t as u}from"./states-tNNOIxWT.js";import{i as d}from"./routes-ahJ_9xOz.js";import{n as f}from"./preload-helper-DpZTHYCs.js";var p=`
    query CollaborationList($patient: ID, $current: Boolean!, $first: Int!) {
  collaborations(patient: $patient, current: $current, first: $first) {
    totalCount
    nodes {
      ...Listed
      steps {
        state
      }
    }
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
}`,m=f();function h({patient:f,current:h,empty:g,frame:_=e=>e}){let{first:v,grow:y}=o(10),b=a(p,{patient:f,current:h,first:v}),x=t().params.get(`for`)??void 0,{person:S}=i();return m.jsx(n,{live:b,children:({collaborations:t})=>t.totalCount===0?g:_(m.jsxs(`div`,{className:`stack tight`,children:[t.nodes.map(({id:t,name:n,state:i,started:a,steps:o,patient:s})=>m.jsxs(`a`,{className:`card row collab-link`,href:d(t,x),children:[m.jsxs(`span`,{className:`naming`,children:[m.jsx(`strong`,{children:e(n,s?.id===S?.id||f?``:s&&l(s))}),m.jsx(`span`,{children:e(r(a),c.list.progress(o.filter(e=>e.state===`COMPLETED`).length,o.length))})]}),m.jsx(u,{state:i})]},t)),m.jsx(s,{page:t,onPress:y})]}))})}export{h as t};