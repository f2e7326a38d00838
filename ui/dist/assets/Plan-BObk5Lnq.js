/* empty css               */import{G as e,n as t,rt as n,t as r,u as i}from"./index-DaLKa3ad.js";import{t as a}from"./collab-Cr6QJ2Q2.js";import{n as o}from"./actions-gGJVmEaB.js";import{n as s}from"./preload-helper-DpZTHYCs.js";var c=`
    query CollaborationPlan($id: ID!) {
  collaboration(id: $id) {
    steps {
      key
      name
      team {
        replaced
        member {
          name
        }
      }
      permissions {
        label
        action
        segment
        oneRecord
        summary
      }
    }
  }
}
    `,l=s();function u({id:s}){let u=i(c,{id:s}),{actions:d,segments:f}=t().vocabulary;function p({summary:e,label:t,action:n,segment:i,oneRecord:s}){if(!t||!o(n))return e;let c=i?r(f,i):a.plan[s?`oneRecord`:`chart`];return a.plan.meaning(e,r(d,n),c)}return l.jsx(e,{live:u,children:({collaboration:e})=>l.jsx(`ol`,{className:`collab-plan`,children:e?.steps.map(({key:e,name:t,team:r,permissions:i})=>{let o=i.filter(({action:e})=>e!==`done`).map(p);return l.jsxs(`li`,{children:[l.jsx(`strong`,{children:t}),l.jsx(`p`,{children:n(r.flatMap(({member:e,replaced:t})=>t?[]:[e.name]))}),o.length>0&&l.jsx(`p`,{className:`muted`,children:a.plan.may(n(o))})]},e)})})})}export{u as default};