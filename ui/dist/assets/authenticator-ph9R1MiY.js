/* empty css              */import{$ as e,J as t,n}from"./preload-helper-DpZTHYCs.js";import{b as r,f as i,g as a,m as o,p as s,z as c}from"./index-DaLKa3ad.js";import{n as l,t as u}from"./Secret-plc6Souc.js";import{t as d}from"./security-CE0ppsUC.js";var f=`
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
    `,p=`
    mutation AccountBeginAuthenticator($currentCode: String, $password: String) {
  beginSecondFactor(currentCode: $currentCode, password: $password) {
    secret
    uri
    qrCode
    recoveryCodes
  }
}
    `,m=`
    mutation PortalConfirmAuthenticator($code: String!) {
  confirmSecondFactor(code: $code)
}
    `,h=e(t(),1),g=n(),_={intro:`A one-time code that lets someone without an account read the records you choose, for up to an hour.`,noBlocks:`Blocks do not apply to a visit pass`,noBlocksHint:`Whoever has the code can read the records, even someone you blocked, and even records set to “Keep where it is”. Hand it over in person.`,make:`Make a visit pass`,length:`Open for how long?`,confirm:`Make pass`,ready:`Your visit pass`,code:`Pass code`,instructions:e=>`Ask them to open ${e} and enter this code.`,once:e=>`It works once, until ${e}, and is not shown again.`,done:`Done`,list:`Your passes`,none:`You have made no passes yet.`,unused:`Not used`,usedBy:e=>`Used by “${e}”`,unchecked:`Nobody has checked this name.`,states:{SCHEDULED:`Waiting for the code`,ACTIVE:`Open now`,EXPIRED:`Ended`},revokeTitle:`Revoke this pass?`,revokeBody:`Its code stops working, and its records close at once.`,revoke:`Revoke pass`,revoked:`The pass was revoked.`,endedAlready:`The pass had ended already.`,authenticator:{needed:`First, set up an authenticator app`,neededHint:`Each pass takes a code from the app on your phone, so that nobody else can make one in your name.`,setUp:`Set up the app`,title:`Set up an authenticator app`,replace:`Use another authenticator app`,replaceHint:`First enter a code from the app that you use now.`,next:`Continue`,scan:`Scan this with your authenticator app.`,qrCode:`QR code for the authenticator app`,link:`Open in the app on this device`,secret:`Or type in this key`,code:`Code from the app`,confirm:`Confirm`,done:`Your authenticator app is set up.`}};function v({title:e,intro:t,asks:n,confirm:i,danger:s,onSubmit:l,onClose:u,children:f}){let[p,m]=h.useState(``);return g.jsx(o,{title:e,onClose:u,children:g.jsxs(a,{confirm:i??d.next,danger:s,ready:p!==``,onSubmit:()=>l(p),children:[g.jsx(`p`,{children:t}),n===`code`?g.jsx(r,{value:p,onChange:m}):g.jsx(c,{label:d.currentPassword,type:`password`,autoComplete:`current-password`,value:p,onChange:m,autoFocus:!0,required:!0}),f]})})}var y=d.recovery;function b({codes:e,onClose:t}){let n=`${e.join(`
`)}
`,r=g.jsx(`ul`,{className:`recovery-codes`,children:e.map(e=>g.jsx(`li`,{children:e},e))});return g.jsxs(l,{title:y.title,label:y.title,value:n,shownAs:r,done:y.saved,onClose:t,children:[g.jsx(`p`,{children:y.intro}),g.jsx(`a`,{href:`data:text/plain,${encodeURIComponent(n)}`,download:y.file,children:y.download})]})}var x=_.authenticator;async function S(e){return(await i(p,e)).beginSecondFactor}async function C(){let{me:e}=await s(f,{});return e.hasSecondFactor?`code`:e.security.username?`password`:S({})}function w(e){return g.jsx(c,{...e,label:x.code,inputMode:`numeric`,autoComplete:`one-time-code`,required:!0})}function T({start:e,onDone:t,onClose:n}){let[r,s]=h.useState(e),[c,l]=h.useState(``),[f,p]=h.useState(!1);if(typeof r==`string`){let e=r===`code`;return g.jsx(v,{title:e?x.replace:x.title,intro:e?x.replaceHint:d.app.passwordFirst,asks:r,onSubmit:t=>S(e?{currentCode:t}:{password:t}).then(s),onClose:n})}return f?g.jsx(b,{codes:r.recoveryCodes,onClose:()=>t(x.done)}):g.jsx(o,{title:x.title,onClose:n,children:g.jsxs(a,{confirm:x.confirm,ready:c!==``,onSubmit:()=>i(m,{code:c}).then(()=>p(!0)),children:[g.jsxs(`div`,{className:`stack tight portal-secret`,children:[g.jsx(`p`,{children:x.scan}),g.jsx(`img`,{src:r.qrCode,alt:x.qrCode}),g.jsx(`a`,{href:r.uri,children:x.link}),g.jsx(`p`,{className:`muted small`,children:x.secret})]}),g.jsx(u,{label:x.secret,value:r.secret,shownAs:g.jsx(`code`,{className:`authenticator-secret`,children:r.secret.replace(/.{4}(?=.)/g,`$& `)})}),g.jsx(w,{value:c,onChange:l})]})})}export{v as a,b as i,T as n,_ as o,C as r,f as s,w as t};