import{t as e}from"./ban-LWOoW98a.js";import{t}from"./info-CkL5xWzK.js";import{G as n,Nn as r,l as i,p as a,q as o}from"./index-DaLKa3ad.js";import{n as s,t as c}from"./ShowMore-BQyWywUS.js";import{t as l}from"./Callout-CklRLDQd.js";import{n as u}from"./preload-helper-DpZTHYCs.js";var d=`
    query PortalPreview($plan: ChangePlan!, $first: Int!) {
  previewChange(input: $plan) {
    ...PortalImpact
  }
}
    fragment PortalImpact on Impact {
  refusal
  people(first: $first) {
    totalCount
    nodes {
      person {
        id
      }
      summary
    }
  }
  grants(first: 10000) {
    nodes {
      stops
    }
  }
}`,f=`
    query PortalPreviewChoice($choice: ChoiceInput!, $first: Int!) {
  previewChoice(input: $choice) {
    ...PortalImpact
  }
}
    fragment PortalImpact on Impact {
  refusal
  people(first: $first) {
    totalCount
    nodes {
      person {
        id
      }
      summary
    }
  }
  grants(first: 10000) {
    nodes {
      stops
    }
  }
}`,{records:p}=r.common,m=e=>e===1?`1 share stops, in whole or in part.`:`${r.common.number(e)} shares stop, in whole or in part.`,h={hints:{network:`Other hospitals and practices that give care`,trusted:`Such as a family doctor, who never has to ask`,agents:`Relatives who decide or step in`,blocks:`People who must never see the records`,passes:`Show records to someone without an account`,details:`E-mail address and personal details`},remove:`Remove`,removeNamed:e=>`Remove ${e}`,removed:(e,t)=>t?`${e} was removed, but can still see ${p(t)} in another way. Sharing shows why.`:`${e} was removed.`,add:`Add`,added:(e,t)=>t?`${e} was added, and can see ${p(t)} now.`:`${e} was added.`,inNetwork:{intro:`Staff who give care at these places can see records from elsewhere that are set to “Share when needed” or “Share and tell me”.`,add:`Add a hospital or practice`,find:`Name of the hospital or practice`,none:`No places yet`,noneHint:`Add the hospitals and practices that should work together on the care.`},trusts:{intro:`A trusted professional sees records without asking, even strictly personal ones, as far as their profession allows. Records set to “Keep where it is” stay there.`,add:`Add a professional`,find:`Name of the professional`,none:`No trusted professionals yet`,noneHint:`Many people name their family doctor.`},preview:{title:`What this changes`,gist:(e,t)=>[e>0&&`It changes what ${e===1?`1 person`:`${r.common.number(e)} people`} can see.`,t>0&&m(t)].filter(Boolean).join(` `),nothing:`Nobody's access changes right now.`,stops:m},agents:{intro:`An agent is someone close to you who acts for you, either every day or only in an emergency.`,introForAgent:`Only the patient can change who acts for them.`,add:`Add an agent`,none:`No agents yet`,noneHint:`Name someone now, in case you cannot decide for yourself one day.`,known:`Someone you added before`,name:`Full name of your relative`,next:`Continue`,kind:`When do they act for you?`,direct:`At any time`,directMeaning:`They see your records, answer requests and make choices as you would.`,indirect:`Only in an emergency`,indirectMeaning:`They can open allergies, medication and diagnoses for an hour. You are told.`,ceiling:`The most sensitive records they see`,seesUpTo:e=>`At any time, for records up to “${e}”`,guardian:`Guardian`,unconfirmed:`Waits for a privacy officer`,changeCeiling:`Change what they see`,ceilingTitle:e=>`What ${e} sees`,ceilingSaved:(e,t)=>`${e} can see ${p(t)} now.`,needsAccount:`An agent signs in with their own account. If they have none yet, invite them.`,invite:`Invite`,inviteTitle:e=>`Invite ${e}`,hasAccount:`Has an account. If they cannot sign in, the hospital's operator can reset it.`},details:{contact:`Contact address`,email:`E-mail address`,emailHint:`Staff can change it only with a second colleague, and you are told.`,saved:e=>e?`Your address is now ${e}.`:`You have no address now.`,personalHint:`To update one, open it, choose Read and then Edit.`,noPersonal:`No hospital or practice has added your personal details yet.`}},g=u(),_=h.preview;async function v(e,t){return`plan`in e?(await a(d,{...e,first:t})).previewChange:(await a(f,{...e,first:t})).previewChoice}function y(e){let{first:t,grow:n}=s(3),r=i(JSON.stringify([e,t]),async()=>e&&v(e,t)),a=r.pending?void 0:r.data,o=a?.people.totalCount??0,c=a?.grants.nodes.filter(({stops:e})=>e).length??0;return{live:r,grow:n,stopping:c,gist:a&&(a.refusal??_.gist(o,c)),allowed:a?.refusal===null,affectsPeople:o>0}}function b({preview:{live:i,grow:a,stopping:s}}){return i.pending?g.jsx(o,{}):g.jsx(n,{live:i,children:n=>n?.refusal?g.jsx(l,{tone:`bad`,icon:e,role:`status`,title:r.share.refused,children:g.jsx(`p`,{children:n.refusal})}):n&&g.jsxs(l,{tone:`info`,icon:t,role:`status`,title:_.title,children:[n.people.totalCount===0&&g.jsx(`p`,{children:_.nothing}),n.people.nodes.map(({person:e,summary:t})=>g.jsx(`p`,{children:t},e.id)),g.jsx(c,{page:n.people,onPress:a}),s>0&&g.jsx(`p`,{children:_.stops(s)})]})})}export{y as n,h as r,b as t};