const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/StudySheet-BxpgQFEt.js","assets/index-DaLKa3ad.js","assets/preload-helper-DpZTHYCs.js","assets/index-OWs0icgV.css","assets/chevron-left-CB72gkzb.js","assets/chevron-right-CFhqKOUU.js","assets/StudySheet-Deza1ZNg.css"])))=>i.map(i=>d[i]);
import{$ as e,J as t,n,t as r}from"./preload-helper-DpZTHYCs.js";import{At as i,Dn as a,K as o,On as s,jt as c,p as l,yt as u}from"./index-DaLKa3ad.js";import{t as d}from"./refresh-cw-bmWT39rC.js";import{t as f}from"./reading-DP7sBaZ-.js";var p={name:`book-open`,size:24,node:[[`path`,{d:`M12 5v16`,key:`1f6ucr`}],[`path`,{d:`M20.001 19A2 2 0 0 0 22 17V5a2 2 0 0 0-1.999-2L16 3.002A5 5 0 0 0 12 5a5 5 0 0 0-4-2H4a2 2 0 0 0-2 2v12a2 2 0 0 0 1.999 2H8a5 5 0 0 1 4 2 5 5 0 0 1 4-2z`,key:`1hjely`}]]};p.node;var m=i(p),h={name:`images`,size:24,node:[[`path`,{d:`m22 11-1.296-1.296a2.4 2.4 0 0 0-3.408 0L11 16`,key:`9kzy35`}],[`path`,{d:`M4 8a2 2 0 0 0-2 2v10a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2`,key:`1t0f0t`}],[`circle`,{cx:`13`,cy:`7`,r:`1`,fill:`currentColor`,key:`1obus6`}],[`rect`,{x:`8`,y:`2`,width:`14`,height:`14`,rx:`2`,key:`1gvhby`}]]};h.node;var g=i(h),_=`
    query ReadRecord($id: ID!) {
  node(id: $id) {
    __typename
    ... on Record {
      contentVersion
      content {
        ...Content
      }
      author {
        name
      }
      lastEdit {
        ...LastEdit
      }
    }
  }
}
    fragment Content on RecordContent {
  savedText
  notices
  sections {
    heading
    text
    rows {
      label
      value
      range
      flag
      abnormal
    }
  }
  attachments {
    title
    mediaType
    viewable
    size
    url
  }
}
fragment LastEdit on TextEdit {
  editorName
  at
}`,v=e(t(),1),y={open:`Open images`,openNamed:e=>`Open images of ${e}`,series:`Series`,seriesName:e=>`Series ${e}`.trim(),images:e=>e===1?`1 image`:`${e.toLocaleString()} images`,noImages:`No images`,position:(e,t)=>`Image ${e.toLocaleString()} of ${t.toLocaleString()}`,slider:`Image`,previous:`Previous image`,next:`Next image`,window:`Window`,windows:{stored:`As stored`,soft:`Soft tissue`,lung:`Lung`,bone:`Bone`,brain:`Brain`},empty:`The archive has nothing to show for this study at present.`,notAnImage:`This series holds a report, a plan or other data. Open it in a DICOM viewer.`,cannotShow:`This image cannot be shown.`,download:`Download this DICOM file`,notForDiagnosis:`A preview, not for diagnosis.`},b=n(),x=v.lazy(()=>r(()=>import(`./StudySheet-BxpgQFEt.js`),__vite__mapDeps([0,1,2,3,4,5,6])));function S({record:{name:e,studyUid:t,partner:n},small:r,deidentified:i}){let[a,o]=v.useState();return t?b.jsxs(b.Fragment,{children:[b.jsx(c,{look:`primary`,icon:g,small:r,"aria-label":y.openNamed(e),onPress:()=>o(t),children:y.open}),a===t&&b.jsx(v.Suspense,{children:b.jsx(x,{name:e,uid:t,partner:n,withFiles:!i,onClose:()=>o(void 0)})})]}):null}function C({title:e,mediaType:t,viewable:n,size:r,url:i}){let[a,o]=v.useState(!1);return b.jsxs(`figure`,{className:`content-file`,children:[n&&t.startsWith(`image/`)&&!a&&b.jsx(`img`,{src:i,alt:e,onError:()=>o(!0)}),a&&b.jsx(`p`,{className:`muted small`,children:f.brokenPicture}),b.jsxs(`figcaption`,{children:[b.jsxs(`span`,{className:`naming`,children:[b.jsx(`strong`,{children:e}),b.jsx(`span`,{children:f.file(t,r)})]}),n&&b.jsx(`a`,{href:i,target:`_blank`,rel:`noopener`,"aria-label":f.openNamed(e),children:f.open}),b.jsx(`a`,{href:`${i}&download=true`,download:!0,"aria-label":f.downloadNamed(e),children:f.download})]})]})}var w=80,T=e=>e.map((e,t)=>({part:e,place:t})),E=({savedText:e,notices:t,sections:n,attachments:r})=>!e?.trim()&&t.length+n.length+r.length===0;function D({content:e}){let{savedText:t,notices:n,sections:r,attachments:i}=e,a=!E({...e,savedText:null});return b.jsxs(b.Fragment,{children:[T(n).map(({part:e,place:t})=>b.jsxs(`p`,{className:`callout`,"data-tone":`wait`,children:[b.jsx(u,{"aria-hidden":!0}),e]},t)),t?.trim()&&b.jsx(O,{heading:a?f.added:null,rows:[],text:t}),T(r).map(({part:e,place:t})=>b.jsx(O,{...e},t)),T(i).map(({part:e,place:t})=>b.jsx(C,{...e},t))]})}function O({heading:e,rows:t,text:n}){return b.jsxs(`div`,{className:`content-part`,children:[e&&b.jsx(`strong`,{className:`content-heading`,children:e}),t.length>0&&b.jsx(k,{heading:e,rows:t}),n&&b.jsx(`p`,{className:`content-text`,dir:`auto`,children:n})]})}function k({heading:e,rows:t}){return b.jsxs(`table`,{className:`content-values`,"aria-label":e??void 0,children:[b.jsxs(`colgroup`,{children:[b.jsx(`col`,{}),b.jsx(`col`,{})]}),b.jsx(`tbody`,{children:T(t).map(({part:e,place:t})=>b.jsx(`tr`,{"data-abnormal":e.abnormal||void 0,children:e.value.length>w?b.jsxs(`td`,{colSpan:2,children:[b.jsx(`bdi`,{className:`content-label muted`,children:e.label}),` `,b.jsx(A,{...e})]}):b.jsxs(b.Fragment,{children:[b.jsx(`th`,{scope:`row`,dir:`auto`,children:e.label}),b.jsx(`td`,{children:b.jsx(A,{...e})})]})},t))})]})}function A({value:e,range:t,flag:n,abnormal:r}){let i=n??(r?f.abnormal:null);return b.jsxs(b.Fragment,{children:[b.jsx(`bdi`,{className:`content-value`,children:e}),` `,i&&b.jsx(`span`,{className:`badge`,"data-tone":r?`bad`:`neutral`,children:i}),` `,t&&b.jsx(`span`,{className:`content-range`,children:f.range(t)})]})}var j=e=>e?.focus();async function M(e){let{node:t}=await l(_,{id:e});if(t?.__typename!==`Record`||!t.content)throw new s(`NOT_FOUND`,f.gone);let{content:n,author:r,lastEdit:i,contentVersion:a}=t;return{content:n,author:r?.name,lastEdit:i,version:a}}var N=(e,t)=>!!t.contentVersion&&t.contentVersion!==e.version,P=({author:e,lastEdit:t})=>t?f.edited(e,t):e&&f.author(e);function F({record:e,load:t,button:n,hint:r,eager:i,children:s}){let[l,u]=v.useState(),{run:p,busy:h,error:g}=a(),_=()=>p(async()=>u(await t()));if(v.useEffect(()=>{i&&_()},[]),!l)return b.jsxs(`div`,{className:n.small?`stack tight start`:`stack tight`,children:[b.jsx(c,{icon:m,small:n.small,busy:h,"aria-label":n.label,onPress:_,children:n.text}),e.hasContent===!1&&b.jsx(`p`,{className:`content-none muted small`,children:f.nothing}),r&&b.jsx(`p`,{className:`muted`,children:r}),b.jsx(o,{error:g})]});let y=P(l),x=N(l,e),S=b.jsx(c,{small:!0,busy:h,onPress:_,children:f.again});return b.jsxs(b.Fragment,{children:[b.jsxs(`section`,{className:`content`,"aria-label":f.content,tabIndex:-1,ref:i?void 0:j,children:[x&&b.jsxs(`div`,{className:`callout`,"data-tone":`info`,role:`status`,children:[b.jsx(d,{"aria-hidden":!0}),b.jsxs(`div`,{className:`stack tight start`,children:[b.jsx(`p`,{children:f.changed}),S]})]}),b.jsx(o,{error:g}),E(l.content)?b.jsx(`p`,{className:`muted`,children:e.studyUid?f.onlyImages:f.nothing}):b.jsx(D,{content:l.content}),y&&b.jsx(`p`,{className:`muted small`,children:y}),i&&!x&&b.jsx(`div`,{children:S})]},l.version),s?.(l)]})}export{y as a,S as i,N as n,M as r,F as t};