/* empty css              */import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{N as r,_ as i,f as a,l as o,m as s,u as c,vt as l}from"./index-Ce_23NVi.js";import{t as u}from"./security-CE0ppsUC.js";var d=`
    query AccountSecurity {
  me {
    hasSecondFactor
    security {
      username
      singleSignOn
      recoveryCodesLeft
    }
    person {
      contact
    }
  }
}
    `,f=`
    mutation AccountBeginAuthenticator($currentCode: String, $password: String) {
  beginSecondFactor(currentCode: $currentCode, password: $password) {
    secret
    uri
    qrCode
    recoveryCodes
  }
}
    `,p=`
    mutation PortalConfirmAuthenticator($code: String!) {
  confirmSecondFactor(code: $code)
}
    `,m=e(t(),1),h=n(),g={intro:`A one-time code that lets someone without an account read the records you choose, for up to an hour.`,noBlocks:`Blocks do not apply to a visit pass`,noBlocksHint:`Whoever has the code can read the records, even someone you blocked, and even records set to “Keep where it is”. Hand it over in person.`,make:`Make a visit pass`,length:`Open for how long?`,confirm:`Make pass`,ready:`Your visit pass`,code:`Pass code`,instructions:e=>`Ask them to open ${e} and enter this code.`,once:e=>`It works once, until ${e}, and is not shown again.`,done:`Done`,list:`Your passes`,none:`You have made no passes yet.`,unused:`Not used`,usedBy:e=>`Used by “${e}”`,unchecked:`Nobody has checked this name.`,states:{SCHEDULED:`Waiting for the code`,ACTIVE:`Open now`,EXPIRED:`Ended`},revokeTitle:`Revoke this pass?`,revokeBody:`Its code stops working, and its records close at once.`,revoke:`Revoke pass`,revoked:`The pass was revoked.`,authenticator:{needed:`First, set up an authenticator app`,neededHint:`Each pass takes a code from the app on your phone, so that nobody else can make one in your name.`,setUp:`Set up the app`,title:`Set up an authenticator app`,replace:`Use another authenticator app`,replaceHint:`First enter a code from the app that you use now.`,next:`Continue`,scan:`Scan this with your authenticator app.`,qrCode:`QR code for the authenticator app`,link:`Open in the app on this device`,secret:`Or type in this key`,code:`Code from the app`,confirm:`Confirm`,done:`Your authenticator app is set up.`}};function _({title:e,intro:t,asks:n,confirm:o,danger:c,onSubmit:l,onClose:d,children:f}){let[p,g]=m.useState(``);return h.jsx(a,{title:e,onClose:d,children:h.jsxs(s,{confirm:o??u.next,danger:c,ready:p!==``,onSubmit:()=>l(p),children:[h.jsx(`p`,{children:t}),n===`code`?h.jsx(i,{value:p,onChange:g}):h.jsx(r,{label:u.currentPassword,type:`password`,autoComplete:`current-password`,value:p,onChange:g,autoFocus:!0,required:!0}),f]})})}var v=u.recovery;function y({codes:e,onClose:t}){return h.jsxs(a,{title:v.title,onClose:t,children:[h.jsx(`p`,{children:v.intro}),h.jsx(`ul`,{className:`recovery-codes`,children:e.map(e=>h.jsx(`li`,{children:e},e))}),h.jsxs(`div`,{className:`row spread`,children:[h.jsx(`a`,{href:`data:text/plain,${encodeURIComponent(`${e.join(`
`)}
`)}`,download:v.file,children:v.download}),h.jsx(l,{look:`primary`,onPress:t,children:v.saved})]})]})}var b=g.authenticator;async function x(e){return(await o(f,e)).beginSecondFactor}async function S(){let{me:e}=await c(d,{});return e.hasSecondFactor?`code`:e.security.username?`password`:x({})}function C(e){return h.jsx(r,{...e,label:b.code,inputMode:`numeric`,autoComplete:`one-time-code`,required:!0})}function w({start:e,onDone:t,onClose:n}){let[r,i]=m.useState(e),[c,l]=m.useState(``),[d,f]=m.useState(!1);if(typeof r==`string`){let e=r===`code`;return h.jsx(_,{title:e?b.replace:b.title,intro:e?b.replaceHint:u.app.passwordFirst,asks:r,onSubmit:t=>x(e?{currentCode:t}:{password:t}).then(i),onClose:n})}return d?h.jsx(y,{codes:r.recoveryCodes,onClose:()=>t(b.done)}):h.jsx(a,{title:b.title,onClose:n,children:h.jsxs(s,{confirm:b.confirm,ready:c!==``,onSubmit:()=>o(p,{code:c}).then(()=>f(!0)),children:[h.jsxs(`div`,{className:`stack tight portal-secret`,children:[h.jsx(`p`,{children:b.scan}),h.jsx(`img`,{src:r.qrCode,alt:b.qrCode}),h.jsx(`a`,{href:r.uri,children:b.link}),h.jsx(`p`,{className:`muted small`,children:b.secret}),h.jsx(`code`,{children:r.secret.replace(/.{4}(?=.)/g,`$& `)})]}),h.jsx(C,{value:c,onChange:l})]})})}export{_ as a,y as i,w as n,g as o,S as r,d as s,C as t};