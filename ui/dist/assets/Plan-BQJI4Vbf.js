/* empty css               */import{Y as e,c as t,n,t as r,z as i}from"./index-Ce_23NVi.js";import{t as a}from"./collab-BprM_el4.js";import{n as o}from"./actions-gGJVmEaB.js";import{n as s}from"./preload-helper-DpZTHYCs.js";var c=`
    query CollaborationPlan($id: ID!) {
  collaboration(id: $id) {
    steps {
      key
      name
      team {
        member {
          person {
            name
          }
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
    `,l=s();function u({id:s}){let u=t(c,{id:s}),{actions:d,segments:f}=n().vocabulary;function p({summary:e,label:t,action:n,segment:i,oneRecord:s}){if(!t||!o(n))return e;let c=i?r(f,i):a.plan[s?`oneRecord`:`chart`];return a.plan.meaning(e,r(d,n),c)}return l.jsx(i,{live:u,children:({collaboration:t})=>l.jsx(`ol`,{className:`collab-plan`,children:t?.steps.map(({key:t,name:n,team:r,permissions:i})=>{let o=i.filter(({action:e})=>e!==`done`).map(p);return l.jsxs(`li`,{children:[l.jsx(`strong`,{children:n}),l.jsx(`p`,{children:e(r.map(({member:e})=>e.person.name))}),o.length>0&&l.jsx(`p`,{className:`muted`,children:a.plan.may(e(o))})]},t)})})})}export{u as default};