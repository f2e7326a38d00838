/* empty css               */import{K as e,X as t,c as n,j as r,n as i,z as a}from"./index-Ce_23NVi.js";import{n as o,t as s}from"./ShowMore-08JibnmC.js";import{t as c}from"./collab-BprM_el4.js";import{i as l}from"./routes-XoAiSovM.js";import{t as u}from"./states-DZsznqsP.js";import{n as d}from"./preload-helper-DpZTHYCs.js";var f=`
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
}`,p=d();function m({patient:d,current:m,empty:h,frame:g=e=>e}){let{first:_,grow:v}=o(10),y=n(f,{patient:d,current:m,first:_}),b=r().params.get(`for`)??void 0,{person:x}=i();return p.jsx(a,{live:y,children:({collaborations:n})=>n.totalCount===0?h:g(p.jsxs(`div`,{className:`stack tight`,children:[n.nodes.map(({id:n,name:r,state:i,started:a,steps:o,patient:s})=>p.jsxs(`a`,{className:`card row collab-link`,href:l(n,b),children:[p.jsxs(`span`,{className:`naming`,children:[p.jsx(`strong`,{children:e(r,s?.id===x?.id||d?``:s?.name)}),p.jsx(`span`,{children:e(t(a),c.list.progress(o.filter(e=>e.state===`COMPLETED`).length,o.length))})]}),p.jsx(u,{state:i})]},n)),p.jsx(s,{page:n,onPress:v})]}))})}export{m as t};