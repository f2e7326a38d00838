import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{B as r,J as i,Nn as a,On as o,et as s,jn as c,kn as l,l as u,nt as d,v as f,z as p}from"./index-DaLKa3ad.js";import{t as m}from"./wording-ClJipGqu.js";var h=`
    query PreviewGrant($input: GrantInput!) {
  previewGrant(input: $input) {
    ...GrantVerdict
  }
}
    fragment GrantVerdict on GrantPreview {
  outcome
  summary
  policies {
    sentence
  }
  deidentified
  records {
    outcome
    record {
      id
      name
      date: day
      hasContent
    }
  }
  reach {
    startsAt
    recordsIfApproved
    leftOut {
      ...LeftOutRecords
    }
  }
}
fragment LeftOutRecords on LeftOut {
  reason
  records {
    id
    name
    date: day
  }
}`,g=e(t(),1),_=n(),v=`custom`,y=[...[1,2,7].map(e=>({value:String(e),label:d(e*i)})),{value:v,label:a.share.custom}];function b({label:e=a.share.duration,value:t,timeZone:n,onChange:i}){let[o,s]=g.useState(!1),c=`days`in t?t.days:``;return _.jsxs(_.Fragment,{children:[_.jsx(r,{look:`segments`,label:e,options:y,value:o?v:c,onChange:function(e){s(e===v),e!==v&&i({days:e})}}),o&&_.jsxs(`div`,{className:`field-pair`,children:[_.jsx(p,{label:a.share.days,type:`number`,min:1,value:c,onChange:e=>i({days:e})}),_.jsx(p,{label:a.share.lastDay,type:`date`,value:`lastDay`in t?t.lastDay:``,onChange:e=>i({lastDay:e,timeZone:n})})]}),`lastDay`in t&&n&&_.jsx(`p`,{className:`muted small`,children:a.share.dayEnds(n)})]})}function x(e,t,n=a.share.needsEnd){let r=function(e,t){let n=`days`in e?new Date(t+Number(e.days)*i):s(e.lastDay,e.timeZone);return n.getTime()>t&&n.getUTCFullYear()<=9999?n:void 0}(e,t);if(!r)throw new o(`INVALID`,n);return r.toISOString()}function S(e){let t=u(e.key,async()=>{let t=await e.terms();return{...await e.preview(t),until:t.until}}),[n,r]=g.useState(),i=n?.key===e.key?n:void 0,a=i?.preview??t;return{preview:a,submit:async function(){let t=i?.terms??await e.terms();r({key:e.key,terms:t,preview:a});try{f(m(await e.send(t)))}catch(e){throw c(l(e))||r(void 0),e}}}}export{h as i,x as n,b as r,S as t};