import{Mn as e}from"./index-DaLKa3ad.js";var t=`
    query AdminInstitutions {
  nodes(kind: INSTITUTION, first: 10000) {
    nodes {
      id
      name
      partner
    }
  }
}
    `,n={title:`Withheld from the patient`,since:e=>`Since ${e}`,explanation:e=>`Since ${e}. The patient and their agents do not see that this record exists, until a treating physician releases it.`,withheldSince:e=>`Withheld since ${e}`,release:`Release`,releaseOne:e=>`Release: ${e}`,releaseThis:`Release to the patient`,releaseShown:e=>`Release these ${e.toLocaleString()}`,question:t=>`Release ${t===1?`this record`:e(t,`record`)} to the patient?`,follows:`The patient is told, and can read what you release at once. So can their agents, up to their own limit. You cannot take this back.`,unread:t=>`You would release ${e(t,`record`)} that you cannot read here. Check in the source system first.`,released:t=>`${e(t,`record was`,`records were`)} released.`};export{t as n,n as t};