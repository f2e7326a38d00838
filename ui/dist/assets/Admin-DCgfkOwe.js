import{a as e,c as t,d as n,f as r,h as i,i as a,l as o,m as s,n as c,o as l,p as u,r as d,s as f,t as p,u as m}from"./ViewSwitch-B1xrnKUo.js";import{c as h,d as g,f as _,g as ee,h as te,i as ne,m as re,n as ie,o as ae,p as oe,s as se,u as ce}from"./StaffArea-ngwpzotR.js";import{B as le,Bt as ue,D as v,F as y,G as de,It as fe,K as b,L as pe,M as me,N as x,Nt as he,O as ge,P as _e,Qt as S,R as C,Rt as et,X as w,Y as tt,Yt as nt,Zt as rt,_t as T,an as it,c as E,cn as at,dt as ot,en as st,et as ct,f as lt,fn as ut,gt as dt,h as ft,hn as pt,ht as mt,it as ht,l as D,ln as gt,m as _t,mn as en,n as O,nn as tn,nt as nn,o as rn,pn as an,q as on,s as sn,t as cn,tn as ln,tt as un,u as dn,un as fn,vn as k,vt as pn,wt as mn,z as A}from"./index-CzrOa9IX.js";import{c as hn,f as gn,u as j}from"./wording-DSd1sp8m.js";import{$ as _n,A as er,G as tr,I as nr,J as rr,M as ir,O as ar,b as or,i as sr,j as cr,n as lr,r as ur,s as dr,u as fr,x as pr}from"./preload-helper-DpZTHYCs.js";import{n as mr}from"./NodeChoice-BxWw9tBt.js";import{a as M,i as hr,o as gr,r as _r}from"./BoardLink-CpZpAtD7.js";import{t as ei}from"./security-CE0ppsUC.js";import{r as ti,t as ni}from"./GrantList-Dmu57bhY.js";import{t as ri}from"./plus-D1pktsV0.js";import{n as ii,t as ai}from"./ShowMore-CkgxPtSS.js";import{t as oi}from"./download-D1YCxa_H.js";import{t as si}from"./useDescription-TvLgYEQ-.js";import{i as ci}from"./Search-BvzEbgDM.js";import{t as li}from"./subject-Dx1iHEw3.js";import{r as ui}from"./GrantCard-BJtdCspX.js";import{t as di}from"./adminPages-Ca3pUQiu.js";import{t as fi}from"./ban-C0QIVpZR.js";import{t as pi}from"./chevron-right-D4oBb77J.js";import{t as mi}from"./eye-DN4iegzz.js";import{t as hi}from"./minus-D7aevWuF.js";import{t as gi}from"./pencil-CuPde9Sl.js";var _i={};_i={selectPlaceholder:`Select an item`,tableResizer:`Resizer`,dropzoneLabel:`DropZone`,colorSwatchPicker:`Color swatches`,progressListItemRoleDescription:`step`,progressListItemCurrent:`Current`,progressListItemCompleted:`Completed`,progressListItemNotCompleted:`Not completed`};var ea={};ea={"ar-AE":void 0,"bg-BG":void 0,"cs-CZ":void 0,"da-DK":void 0,"de-DE":void 0,"el-GR":void 0,"en-US":_i,"es-ES":void 0,"et-EE":void 0,"fi-FI":void 0,"fr-FR":void 0,"he-IL":void 0,"hr-HR":void 0,"hu-HU":void 0,"it-IT":void 0,"ja-JP":void 0,"ko-KR":void 0,"lt-LT":void 0,"lv-LV":void 0,"nb-NO":void 0,"nl-NL":void 0,"pl-PL":void 0,"pt-BR":void 0,"pt-PT":void 0,"ro-RO":void 0,"ru-RU":void 0,"sk-SK":void 0,"sl-SI":void 0,"sr-SP":void 0,"sv-SE":void 0,"tr-TR":void 0,"uk-UA":void 0,"zh-CN":void 0,"zh-TW":void 0};var N=function(e){return e[e.none=0]=`none`,e[e.cancel=0]=`cancel`,e[e.move=1]=`move`,e[e.copy=2]=`copy`,e[e.link=4]=`link`,e[e.all=7]=`all`,e}({}),ta={...N,copyMove:3,copyLink:6,linkMove:5,all:7,uninitialized:7},na=aa(ta);na[7]=`all`;var ra={none:`cancel`,link:`link`,copy:`copy`,move:`move`},ia=aa(ra);function aa(e){let t={};for(let n in e)t[e[n]]=n;return t}var oa=new Set([`text/plain`,`text/uri-list`,`text/html`]),sa=`application/vnd.react-aria.items+json`,ca=`application/octet-stream`,la=Symbol();function ua(e,t){let n=new Map,r=!1,i=[];for(let e of t){let t=Object.keys(e);t.length>1&&(r=!0);let a={};for(let i of t){let t=n.get(i);t?r=!0:(t=[],n.set(i,t));let o=e[i];a[i]=o,t.push(o)}i.push(a)}for(let[t,r]of n)if(oa.has(t)){let n=r.join(`
`);e.items.add(n,t)}else e.items.add(r[0],t);if(r){let t=JSON.stringify(i);e.items.add(t,sa)}}var da=class{constructor(e){this.types=new Set;let t=!1;for(let n of e.items)n.type!==`application/vnd.react-aria.items+json`&&(n.kind===`file`&&(t=!0),n.type?this.types.add(n.type):this.types.add(ca));this.includesUnknownTypes=!t&&e.types.includes(`Files`)}has(e){if(Array.isArray(e))return e.some(e=>this.has(e));if(this.includesUnknownTypes||e===la&&this.types.has(`application/octet-stream`)||e===`*/*`)return!0;if(typeof e==`string`){if(e.endsWith(`/*`)){for(let t of this.types)if(t.startsWith(e.slice(0,-2)))return!0;return!1}return this.types.has(e)}return!1}};function fa(e){let t=[];if(!e)return t;let n=!1;if(e.types.includes(`application/vnd.react-aria.items+json`))try{let r=e.getData(sa),i=JSON.parse(r);for(let e of i)t.push({kind:`text`,types:new Set(Object.keys(e)),getText:t=>Promise.resolve(e[t])});n=!0}catch{}if(!n){let n=new Map;for(let r of e.items)if(r.kind===`string`)n.set(r.type||`application/octet-stream`,e.getData(r.type));else if(r.kind===`file`){if(typeof r.webkitGetAsEntry==`function`){let e=r.webkitGetAsEntry();if(!e)continue;e.isFile?t.push(ma(r.getAsFile())):e.isDirectory&&t.push(ha(e))}else t.push(ma(r.getAsFile()))}n.size>0&&t.push({kind:`text`,types:new Set(n.keys()),getText:e=>Promise.resolve(n.get(e))})}return t}function pa(e){return typeof e.text==`function`?e.text():new Promise((t,n)=>{let r=new FileReader;r.onload=()=>{t(r.result)},r.onerror=n,r.readAsText(e)})}function ma(e){if(!e)throw Error(`No file provided`);return{kind:`file`,type:e.type||`application/octet-stream`,name:e.name,getText:()=>pa(e),getFile:()=>Promise.resolve(e)}}function ha(e){return{kind:`directory`,name:e.name,getEntries:()=>ga(e)}}async function*ga(e){let t=e.createReader(),n;do{n=await new Promise((e,n)=>{t.readEntries(e,n)});for(let e of n)e.isFile?yield ma(await _a(e)):e.isDirectory&&(yield ha(e))}while(n.length>0)}function _a(e){return new Promise((t,n)=>e.file(t,n))}var eo={draggingKeys:new Set},to=N.none,P=_n(rr(),1),no=new Map,ro=null,io=new Set;function ao(){let[e,t]=P.useState(ro);return P.useEffect(()=>{let e=()=>t(ro);return io.add(e),()=>{io.delete(e)}},[]),e}var oo={};oo={dragItem:e=>`Drag ${e.itemText}`,dragSelectedItems:(e,t)=>`Drag ${t.plural(e.count,{one:()=>`${t.number(e.count)} selected item`,other:()=>`${t.number(e.count)} selected items`})}`,dragDescriptionKeyboard:`Press Enter to start dragging.`,dragDescriptionKeyboardAlt:`Press Alt + Enter to start dragging.`,dragDescriptionTouch:`Double tap to start dragging.`,dragDescriptionVirtual:`Click to start dragging.`,dragDescriptionLongPress:`Long press to start dragging.`,dragSelectedKeyboard:(e,t)=>`Press Enter to drag ${t.plural(e.count,{one:()=>`${t.number(e.count)} selected item`,other:()=>`${t.number(e.count)} selected items`})}.`,dragSelectedKeyboardAlt:(e,t)=>`Press Alt + Enter to drag ${t.plural(e.count,{one:()=>`${t.number(e.count)} selected item`,other:()=>`${t.number(e.count)} selected items`})}.`,dragSelectedLongPress:(e,t)=>`Long press to drag ${t.plural(e.count,{one:()=>`${t.number(e.count)} selected item`,other:()=>`${t.number(e.count)} selected items`})}.`,dragStartedKeyboard:`Started dragging. Press Tab to navigate to a drop target, then press Enter to drop, or press Escape to cancel.`,dragStartedTouch:`Started dragging. Navigate to a drop target, then double tap to drop.`,dragStartedVirtual:`Started dragging. Navigate to a drop target, then click or press Enter to drop.`,endDragKeyboard:`Dragging. Press Enter to cancel drag.`,endDragTouch:`Dragging. Double tap to cancel drag.`,endDragVirtual:`Dragging. Click to cancel drag.`,dropDescriptionKeyboard:`Press Enter to drop. Press Escape to cancel drag.`,dropDescriptionTouch:`Double tap to drop.`,dropDescriptionVirtual:`Click to drop.`,dropCanceled:`Drop canceled.`,dropComplete:`Drop complete.`,dropIndicator:`drop indicator`,dropOnRoot:`Drop on`,dropOnItem:e=>`Drop on ${e.itemText}`,insertBefore:e=>`Insert before ${e.itemText}`,insertBetween:e=>`Insert between ${e.beforeItemText} and ${e.afterItemText}`,insertAfter:e=>`Insert after ${e.itemText}`};var so={};so={"ar-AE":void 0,"bg-BG":void 0,"cs-CZ":void 0,"da-DK":void 0,"de-DE":void 0,"el-GR":void 0,"en-US":oo,"es-ES":void 0,"et-EE":void 0,"fi-FI":void 0,"fr-FR":void 0,"he-IL":void 0,"hr-HR":void 0,"hu-HU":void 0,"it-IT":void 0,"ja-JP":void 0,"ko-KR":void 0,"lt-LT":void 0,"lv-LV":void 0,"nb-NO":void 0,"nl-NL":void 0,"pl-PL":void 0,"pt-BR":void 0,"pt-PT":void 0,"ro-RO":void 0,"ru-RU":void 0,"sk-SK":void 0,"sl-SI":void 0,"sr-SP":void 0,"sv-SE":void 0,"tr-TR":void 0,"uk-UA":void 0,"zh-CN":void 0,"zh-TW":void 0};var co={keyboard:`dropDescriptionKeyboard`,touch:`dropDescriptionTouch`,virtual:`dropDescriptionVirtual`};function lo(){var e;let t=nt((e=so)&&e.__esModule?e.default:e,`@react-aria/dnd`),n=function(e){return(e||=`virtual`)===`pointer`&&(e=`virtual`),e===`virtual`&&typeof window<`u`&&typeof window.matchMedia==`function`&&window.matchMedia(`(pointer: coarse)`).matches&&(e=`touch`),e}(fr()),r=ao();return{dropProps:{...si(r?t.format(co[n]):``),onClick:()=>{}}}}var uo=800;function fo(e){let{hasDropButton:t,isDisabled:n}=e,[r,i]=P.useState(!1),a=P.useRef({x:0,y:0,dragOverElements:new Set,dropEffect:`none`,allowedOperations:N.all,dropActivateTimer:void 0}).current,o=t=>{if(i(!0),typeof e.onDropEnter==`function`){let n=t.currentTarget.getBoundingClientRect();e.onDropEnter({type:`dropenter`,x:t.clientX-n.x,y:t.clientY-n.y})}},s=t=>{if(i(!1),typeof e.onDropExit==`function`){let n=t.currentTarget.getBoundingClientRect();e.onDropExit({type:`dropexit`,x:t.clientX-n.x,y:t.clientY-n.y})}},c=t=>{t.preventDefault(),t.stopPropagation();let n=po(t);if(t.clientX===a.x&&t.clientY===a.y&&n===a.allowedOperations){t.dataTransfer.dropEffect=a.dropEffect;return}a.x=t.clientX,a.y=t.clientY;let r=a.dropEffect;if(n!==a.allowedOperations){let r=mo(n),i=r[0];if(typeof e.getDropOperation==`function`){let a=new da(t.dataTransfer);i=ho(n,e.getDropOperation(a,r))}a.dropEffect=ia[i]||`none`}if(typeof e.getDropOperationForPoint==`function`){let r=new da(t.dataTransfer),i=t.currentTarget.getBoundingClientRect(),o=ho(n,e.getDropOperationForPoint(r,mo(n),a.x-i.x,a.y-i.y));a.dropEffect=ia[o]||`none`}if(a.allowedOperations=n,t.dataTransfer.dropEffect=a.dropEffect,a.dropEffect===`none`&&r!==`none`?s(t):a.dropEffect!==`none`&&r===`none`&&o(t),typeof e.onDropMove==`function`&&a.dropEffect!==`none`){let n=t.currentTarget.getBoundingClientRect();e.onDropMove({type:`dropmove`,x:a.x-n.x,y:a.y-n.y})}if(clearTimeout(a.dropActivateTimer),e.onDropActivate&&typeof e.onDropActivate==`function`&&a.dropEffect!==`none`){let n=e.onDropActivate,r=t.currentTarget.getBoundingClientRect();a.dropActivateTimer=setTimeout(()=>{n({type:`dropactivate`,x:a.x-r.x,y:a.y-r.y})},uo)}},l=t=>{if(t.preventDefault(),t.stopPropagation(),a.dragOverElements.add(nr(t)),a.dragOverElements.size>1)return;let n=po(t),r=mo(n),i=r[0];if(typeof e.getDropOperation==`function`){let a=new da(t.dataTransfer);i=ho(n,e.getDropOperation(a,r))}if(typeof e.getDropOperationForPoint==`function`){let a=new da(t.dataTransfer),o=t.currentTarget.getBoundingClientRect();i=ho(n,e.getDropOperationForPoint(a,r,t.clientX-o.x,t.clientY-o.y))}a.x=t.clientX,a.y=t.clientY,a.allowedOperations=n,a.dropEffect=ia[i]||`none`,t.dataTransfer.dropEffect=a.dropEffect,i!==`cancel`&&o(t)},u=e=>{e.preventDefault(),e.stopPropagation();let t=nr(e);if(a.dragOverElements.delete(t),t===e.currentTarget)for(let t of a.dragOverElements)ir(e.currentTarget,t)||a.dragOverElements.delete(t);a.dragOverElements.size>0||(a.dropEffect!==`none`&&s(e),clearTimeout(a.dropActivateTimer))},d=t=>{if(t.preventDefault(),t.stopPropagation(),a.dropEffect,typeof e.onDrop==`function`){let n=ra[a.dropEffect],r=fa(t.dataTransfer),i=t.currentTarget.getBoundingClientRect(),o={type:`drop`,x:t.clientX-i.x,y:t.clientY-i.y,items:r,dropOperation:n};e.onDrop(o)}let n={...eo};a.dragOverElements.clear(),s(t),clearTimeout(a.dropActivateTimer),n.draggingCollectionRef==null||function(e){eo=e}(n)},f=S(t=>{typeof e.onDropEnter==`function`&&e.onDropEnter(t)}),p=S(t=>{typeof e.onDropExit==`function`&&e.onDropExit(t)}),m=S(t=>{typeof e.onDropActivate==`function`&&e.onDropActivate(t)}),h=S(t=>{typeof e.onDrop==`function`&&e.onDrop(t)}),g=S((t,n)=>e.getDropOperation?e.getDropOperation(t,n):n[0]),{ref:_}=e;tr(()=>{if(!n&&_.current)return function(e){return no.set(e.element,e),ro?.updateValidDropTargets(),()=>{no.delete(e.element),ro?.updateValidDropTargets()}}({element:_.current,getDropOperation:g,onDropEnter(e){i(!0),f(e)},onDropExit(e){i(!1),p(e)},onDrop:h,onDropActivate:m})},[n,_]);let{dropProps:ee}=lo();return n?{dropProps:{},dropButtonProps:{isDisabled:!0},isDropTarget:!1}:{dropProps:{...!t&&ee,onDragEnter:l,onDragOver:c,onDragLeave:u,onDrop:d},dropButtonProps:{...t&&ee},isDropTarget:r}}function po(e){let t=ta[e.dataTransfer.effectAllowed];to&&(t&=to);let n=N.none;return pr()?(e.altKey&&(n|=N.copy),e.ctrlKey&&!or()&&(n|=N.link),e.metaKey&&(n|=N.move)):(e.altKey&&(n|=N.link),e.shiftKey&&(n|=N.move),e.ctrlKey&&(n|=N.copy)),n?t&n:t}function mo(e){let t=[];return e&N.move&&t.push(`move`),e&N.copy&&t.push(`copy`),e&N.link&&t.push(`link`),t}function ho(e,t){return e&N[t]?t:`cancel`}var go=new Map;function _o(e,t){let n=go.get(e);if(!n){let t=new Set,r=e=>{for(let n of t)n(e)};n={listener:r,handlers:t},go.set(e,n),document.addEventListener(e,r)}return n.handlers.add(t),()=>{n.handlers.delete(t),n.handlers.size===0&&(document.removeEventListener(e,n.listener),go.delete(e))}}function es(e){let{isDisabled:t}=e,n=P.useRef(!1),{focusProps:r}=dr({onFocusChange:e=>{n.current=e}}),i=S(t=>{n.current&&e.getItems&&t.preventDefault()}),a=S(t=>{n.current&&e.getItems&&(t.preventDefault(),t.clipboardData&&(ua(t.clipboardData,e.getItems({action:`copy`})),e.onCopy?.()))}),o=S(t=>{n.current&&e.onCut&&e.getItems&&t.preventDefault()}),s=S(t=>{n.current&&e.onCut&&e.getItems&&(t.preventDefault(),t.clipboardData&&(ua(t.clipboardData,e.getItems({action:`cut`})),e.onCut()))}),c=S(t=>{n.current&&e.onPaste&&t.preventDefault()}),l=S(t=>{if(n.current&&e.onPaste&&(t.preventDefault(),t.clipboardData)){let n=fa(t.clipboardData);e.onPaste(n)}});return P.useEffect(()=>{if(!t)return ut(_o(`beforecopy`,i),_o(`copy`,a),_o(`beforecut`,o),_o(`cut`,s),_o(`beforepaste`,c),_o(`paste`,l))},[t]),{clipboardProps:r}}var ts=P.createContext(null),ns=P.forwardRef(function(e,t){var n;let{isDisabled:r=!1}=e;[e,t]=ln(e,t,ts);let i=at(t),a=P.useRef(null),{dropProps:o,dropButtonProps:s,isDropTarget:c}=fo({...e,ref:a,hasDropButton:!0}),{buttonProps:l}=et(s||{},a),{hoverProps:u,isHovered:d}=ur(e),{focusProps:f,isFocused:p,isFocusVisible:m}=sr(),h=nt((n=ea)&&n.__esModule?n.default:n,`react-aria-components`),g=fn(),_=e[`aria-label`]||h.format(`dropzoneLabel`),ee=[g,e[`aria-labelledby`]].filter(Boolean).join(` `),te=rt({"aria-label":_,"aria-labelledby":ee}),{clipboardProps:ne}=es({isDisabled:r,onPaste:t=>e.onDrop?.({type:`drop`,items:t,x:0,y:0,dropOperation:`copy`})}),re=tn({...e,values:{isHovered:d,isFocused:p,isFocusVisible:m,isDropTarget:c,isDisabled:r},defaultClassName:`react-aria-DropZone`}),ie=ue(e,{global:!0});return delete ie.id,P.createElement(st,{values:[[fe,{id:g,slot:`label`}]]},P.createElement(it.div,{...gt(ie,re,o,u),slot:e.slot||void 0,ref:i,onClick:e=>{let t=nr(e);for(;t&&ir(i.current,t)&&!ar(t);){if(t===i.current&&a.current){er(a.current);break}t=cr(t)}},"data-hovered":d||void 0,"data-focused":p||void 0,"data-focus-visible":m||void 0,"data-drop-target":c||void 0,"data-disabled":r||void 0},P.createElement(he,null,P.createElement(`button`,{...gt(l,f,ne,te),ref:a})),re.children))}),rs=P.forwardRef(function(e,t){let{onSelect:n,acceptedFileTypes:r,allowsMultiple:i,defaultCamera:a,children:o,acceptDirectory:s,...c}=e,l=at(t),u=ue(c,{global:!0});return P.createElement(P.Fragment,null,P.createElement(mn,{onPress:()=>{l.current?.value&&(l.current.value=``),l.current?.click()}},o),P.createElement(ci,{...u,className:``,type:`file`,ref:l,onClick:e=>e.stopPropagation(),style:{display:`none`},accept:r?.toString(),onChange:e=>n?.(nr(e).files),capture:a,multiple:i,webkitdirectory:s?``:void 0}))}),is={name:`at-sign`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`4`,key:`4exip2`}],[`path`,{d:`M16 8v5a3 3 0 0 0 6 0v-1a10 10 0 1 0-4 8`,key:`7n84p3`}]]};is.node;var as=dt(is),os={name:`list-checks`,size:24,node:[[`path`,{d:`M13 5h8`,key:`a7qcls`}],[`path`,{d:`M13 12h8`,key:`h98zly`}],[`path`,{d:`M13 19h8`,key:`c3s6r1`}],[`path`,{d:`m3 17 2 2 4-4`,key:`1jhpwq`}],[`path`,{d:`m3 7 2 2 4-4`,key:`1obspn`}]]};os.node;var ss=dt(os),cs={name:`merge`,size:24,node:[[`path`,{d:`m8 6 4-4 4 4`,key:`ybng9g`}],[`path`,{d:`M12 2v10.3a4 4 0 0 1-1.172 2.872L4 22`,key:`1hyw0i`}],[`path`,{d:`m20 22-5-5`,key:`1m27yz`}]]};cs.node;var ls=dt(cs),us={name:`refresh-cw`,size:24,node:[[`path`,{d:`M3 12a9 9 0 0 1 9-9 9.75 9.75 0 0 1 6.74 2.74L21 8`,key:`v9h5vc`}],[`path`,{d:`M21 3v5h-5`,key:`1q7to0`}],[`path`,{d:`M21 12a9 9 0 0 1-9 9 9.75 9.75 0 0 1-6.74-2.74L3 16`,key:`3uifl3`}],[`path`,{d:`M8 16H3v5`,key:`1cv678`}]]};us.node;var ds=dt(us),fs={name:`rotate-ccw`,size:24,node:[[`path`,{d:`M3 12a9 9 0 1 0 9-9 9.75 9.75 0 0 0-6.74 2.74L3 8`,key:`1357e3`}],[`path`,{d:`M3 3v5h5`,key:`1xhq8a`}]]};fs.node;var ps=dt(fs),ms={name:`shield-check`,size:24,node:[[`path`,{d:`M20 13c0 5-3.5 7.5-7.66 8.95a1 1 0 0 1-.67-.01C7.5 20.5 4 18 4 13V6a1 1 0 0 1 1-1c2 0 4.5-1.2 6.24-2.72a1.17 1.17 0 0 1 1.52 0C14.51 3.81 17 5 19 5a1 1 0 0 1 1 1z`,key:`oel41y`}],[`path`,{d:`m9 12 2 2 4-4`,key:`dzmm74`}]]};ms.node;var hs=dt(ms),gs=`
    query AccountSingleSignOn($id: ID!) {
  node(id: $id) {
    __typename
    ... on Person {
      account {
        singleSignOn
      }
    }
  }
}
    `,_s=`
    query AdminNamed($id: ID!) {
  node(id: $id) {
    ...Named
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
  partner
}`,ec=`
    query AdminAccount($id: ID!) {
  node(id: $id) {
    __typename
    ...Named
    ... on Person {
      account {
        username
        disabled
        invitable
      }
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
  partner
}`,tc=`
    mutation AdminInvite($person: ID!) {
  invite(person: $person) {
    path
    until
  }
}
    `,nc=`
    mutation AdminSetDisabled($person: ID!, $disabled: Boolean!) {
  setAccountDisabled(person: $person, disabled: $disabled) {
    id
  }
}
    `,rc=`
    query AdminCases($kinds: [CaseKind!]!, $open: Boolean!, $forMe: Boolean!, $first: Int!) {
  cases(kinds: $kinds, open: $open, forMe: $forMe, first: $first) {
    totalCount
    nodes {
      ...AdminCase
    }
  }
}
    fragment AdminCase on Case {
  id
  kind
  state
  summary
  reason
  from
  until
  settleable
  undoable
  emergencyUntil
  outcome
  note
  settled
  person {
    id
  }
  opener {
    id
  }
}`,ic=`
    query AdminCaseGrant($id: ID!) {
  case(id: $id) {
    grant {
      ...GrantSummary
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
  partner
}
fragment Position on Position {
  role {
    name
    label
  }
  institution {
    id
    name
  }
}
fragment RecordSummary on Record {
  ...Named
  segment
  mode
  date
  shareable
  private
  studyUid
  patient {
    id
    name
  }
  holder {
    id
    name
  }
  access {
    allowed
    form
    validUntil
  }
}
fragment NodeSummary on Node {
  __typename
  ...Named
  ... on Person {
    positions {
      ...Position
    }
  }
  ...RecordSummary
}
fragment GrantSummary on Grant {
  id
  state
  from
  until
  audience
  actions
  purpose
  form
  revocable
  delegable
  schedule {
    summary
  }
  grantor {
    id
    name
  }
  grantorPosition {
    ...Position
  }
  collaboration {
    id
    name
    members {
      consent
      person {
        id
        name
      }
      position {
        ...Position
      }
      grant {
        id
      }
    }
  }
  grantee {
    ...NodeSummary
  }
  granteePosition {
    ...Position
  }
  patient {
    id
    name
  }
  records {
    state
    witnessedUntil
    record {
      id
      name
      segment
    }
  }
}`,ac=`
    mutation AdminSettle($id: ID!, $accept: Boolean!, $note: String) {
  settleCase(id: $id, accept: $accept, note: $note) {
    id
  }
}
    `,oc=`
    mutation AdminProposeMerge($duplicate: ID!, $into: ID!, $reason: String!) {
  proposeMerge(duplicate: $duplicate, into: $into, reason: $reason) {
    id
  }
}
    `,sc=`
    mutation AdminProposeContact($patient: ID!, $email: String!, $reason: String!) {
  proposeContact(patient: $patient, email: $email, reason: $reason) {
    id
  }
}
    `,cc=`
    query Archives {
  archives {
    ...Archive
  }
}
    fragment Archive on Archive {
  id
  name
  issuer
  url
  user
  tokenUrl
  scope
  synced
  problem
  institution {
    id
    name
  }
}`,lc=`
    query HeldStudies($dismissed: Boolean!, $first: Int!) {
  heldStudies(dismissed: $dismissed, first: $first) {
    totalCount
    nodes {
      ...HeldStudy
    }
  }
}
    fragment HeldStudy on HeldStudy {
  id
  doubt
  studyUid
  patientId
  patientName
  born
  date
  modalities
  accessionNumber
  archive {
    name
  }
  candidates {
    ...Named
  }
}
fragment Named on Node {
  id
  kind
  name
  description
  partner
}`,uc=`
    mutation SaveArchive($input: ArchiveInput!) {
  saveArchive(input: $input) {
    id
  }
}
    `,dc=`
    mutation SyncArchive($id: ID!) {
  syncArchive(id: $id) {
    studies
    added
    held
  }
}
    `,fc=`
    mutation AttachStudy($id: ID!, $patient: ID) {
  attachStudy(id: $id, patient: $patient)
}
    `,pc=`
    query ServiceAccounts {
  serviceAccounts {
    name
    scopes
    expiries
    institution {
      name
    }
  }
}
    `,mc=`
    mutation AddServiceAccount($name: String!, $institution: ID!, $scopes: [Scope!]!, $days: Int!) {
  addServiceAccount(
    name: $name
    institution: $institution
    scopes: $scopes
    days: $days
  ) {
    token
  }
}
    `,hc=`
    mutation RotateServiceAccount($name: String!, $days: Int!, $overlapHours: Int!) {
  rotateServiceAccount(name: $name, days: $days, overlapHours: $overlapHours) {
    token
  }
}
    `,gc=`
    mutation RemoveServiceAccount($name: String!) {
  removeServiceAccount(name: $name)
}
    `,_c=`
    query Outbox {
  outbox {
    sendsMail
    waiting
    failed
    problems
    webhooks {
      id
      url
    }
  }
}
    `,el=`
    mutation RemoveWebhook($id: ID!) {
  removeWebhook(id: $id)
}
    `,tl=`
    mutation TestOutbox($email: String) {
  testOutbox(email: $email)
}
    `,nl=`
    query Federation {
  siteCard {
    ...SiteCard
  }
  partners {
    id
    name
    problem
    synced
    pairing {
      ...Pairing
    }
  }
}
    fragment SiteCard on SiteCard {
  address
  publicKey
  fingerprint
}
fragment Pairing on Pairing {
  card {
    ...SiteCard
  }
  keyPending
  staff
  published {
    ...Named
  }
  publishedRoles
  roles {
    name
    label
    countsAs
  }
}
fragment Named on Node {
  id
  kind
  name
  description
  partner
}`,rl=`
    mutation SetSiteAddress($address: String!) {
  setSiteAddress(address: $address) {
    address
  }
}
    `,il=`
    mutation RotateSiteKey($leaked: Boolean!) {
  rotateSiteKey(leaked: $leaked) {
    fingerprint
  }
}
    `,al=`
    mutation PairPartner($input: PartnerInput!) {
  pairPartner(input: $input) {
    id
  }
}
    `,ol=`
    mutation SetPartnerTerms($id: ID!, $input: PartnerTermsInput!) {
  setPartnerTerms(id: $id, input: $input) {
    id
  }
}
    `,sl=`
    mutation SyncPartner($id: ID!) {
  syncPartner(id: $id) {
    id
  }
}
    `,cl=`
    query AdminAudit($filter: AuditFilter!, $first: Int!, $after: String) {
  auditTrail(filter: $filter, first: $first, after: $after) {
    pageInfo {
      hasNextPage
      endCursor
    }
    nodes {
      id
      at
      act
      refused
      summary
      detail
      patient {
        name
      }
      subject {
        name
      }
    }
  }
}
    `,ll=`
    query AdminReach($person: ID!, $patient: ID, $asOf: Time, $first: Int!) {
  accessibleRecords(
    person: $person
    patient: $patient
    asOf: $asOf
    first: $first
  ) {
    totalCount
    nodes {
      ...AdminRecord
    }
  }
}
    fragment AdminRecord on Record {
  ...Named
  segment
  date
  patient {
    ...Named
  }
  holder {
    ...Named
  }
}
fragment Named on Node {
  id
  kind
  name
  description
  partner
}`,ul=`
    query AdminReaders($record: ID!, $asOf: Time, $first: Int!) {
  whoCanAccess(record: $record, asOf: $asOf, first: $first) {
    totalCount
    nodes {
      person {
        ...Named
      }
      decision {
        explanation
      }
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
  partner
}`,dl=`
    query AdminWhy($person: ID!, $record: ID!, $asOf: Time) {
  check(input: {person: $person, record: $record, asOf: $asOf}) {
    explanation
  }
}
    `,fl=`
    query AdminBlocks($patient: ID!, $first: Int!) {
  blocks(patient: $patient, first: $first) {
    totalCount
    nodes {
      id
      summary
      from
      liftable
    }
  }
}
    `,pl=`
    query AdminAgents($patient: ID!) {
  links(node: $patient, relation: "actsFor") {
    nodes {
      id
      target
      until
      sourceNode {
        ...Named
      }
      agency {
        indirect
        ceiling
        guardian
        confirmed
      }
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
  partner
}`,ml=`
    mutation AdminBlock($input: BlockInput!) {
  createBlock(input: $input) {
    id
  }
}
    `,hl=`
    mutation AdminCorrectRecord($input: CorrectionInput!) {
  correctRecord(input: $input)
}
    `,gl=`
    query AdminRules($institution: ID!) {
  rules(institution: $institution) {
    version
    open
    rows {
      ...AdminRow
    }
    tasks {
      name
      category
      roles
      inputs
      outputs
    }
    exclusiveRoles
    headCounts {
      role
      limit
    }
    ageOfMajority
  }
}
    fragment AdminRow on Row {
  role {
    name
    label
  }
  specializes
  edited
  ceiling
  ownWardCeiling
  cells {
    segment
    permitted
  }
}`,_l=`
    query AdminDerivation($institution: ID!, $tasks: [TaskInput!]!) {
  deriveMatrix(institution: $institution, tasks: $tasks) {
    rows {
      ...AdminRow
    }
    overlaps {
      roles {
        label
      }
      tasks
    }
  }
}
    fragment AdminRow on Row {
  role {
    name
    label
  }
  specializes
  edited
  ceiling
  ownWardCeiling
  cells {
    segment
    permitted
  }
}`,eu=`
    query AdminImpact($plan: ChangePlan!, $first: Int!) {
  previewChange(input: $plan) {
    refusal
    people(first: $first) {
      totalCount
      nodes {
        summary
      }
    }
    grants(first: $first) {
      totalCount
      nodes {
        summary
        stops
        policies {
          sentence
        }
      }
    }
  }
}
    `,tu=`
    query AdminPolicies($institution: ID) {
  own: policies(institution: $institution) {
    ...AdminPolicySet
  }
  site: policies {
    ...AdminPolicySet
  }
}
    fragment AdminPolicySet on PolicySet {
  version
  source
  savedBy
  saved
  policies {
    id
    sentence
    source
  }
}`,nu=`
    query AdminPolicyVersions($institution: ID, $first: Int!) {
  policyVersions(institution: $institution, first: $first) {
    totalCount
    nodes {
      version
      source
      savedBy
      saved
    }
  }
}
    `,ru=`
    query AdminPolicyProblems($input: PoliciesInput!) {
  previewChange(input: {policies: $input}) {
    problems {
      line
      column
      message
    }
  }
}
    `,F=lr(),iu=[`STAFF`,`PATIENT`,`RELATIVE`];function I({label:e,kinds:t,placeholder:n=r.findByName,value:i,onChange:a}){let[o,s]=P.useState(!1);function c(e){s(!0),a(e)}return i?F.jsxs(`fieldset`,{className:`field`,children:[F.jsx(`legend`,{className:`field-label`,children:e}),F.jsxs(`div`,{className:`admin-chosen`,children:[F.jsx(au,{id:i},i),F.jsx(pn,{icon:nn,label:r.changeChoice(e),autoFocus:o,onPress:()=>c(void 0)})]})]}):F.jsx(`div`,{className:`admin-picker`,children:F.jsx(mr,{label:e,placeholder:n,kinds:t,autoFocus:o,onPick:({id:e})=>c(e)})})}function au({id:e}){let{data:t,pending:n}=E(_s,{id:e});return t?.node?F.jsx(gn,{node:t.node}):F.jsx(`span`,{className:`muted`,children:n?k.common.loading:r.unavailable})}function ou({title:e,intro:t,ready:n=!0,onPropose:i,onClose:a,children:o}){let[s,c]=P.useState(``);return F.jsxs(d,{title:e,confirm:r.propose,done:r.proposed,ready:n&&s.trim()!==``,onSubmit:()=>i(s),onClose:a,children:[F.jsx(`p`,{className:`muted`,children:t}),o,F.jsx(x,{label:r.reason,hint:r.reasonHint,value:s,onChange:c})]})}function su({name:e,path:t,until:r,onClose:i}){let[a,o]=P.useState(n.shownOnce),s=window.location.origin+t,c=async()=>navigator.clipboard.writeText(s);return F.jsxs(lt,{title:n.linkTitle(e),onClose:i,children:[F.jsx(`p`,{children:k.invite.handOver(e,w(r))}),F.jsx(x,{label:k.invite.link,value:s,readOnly:!0,onFocus:({target:e})=>e.select()}),F.jsx(`p`,{className:`muted small`,role:`status`,children:a}),F.jsx(T,{look:`primary`,icon:ti,autoFocus:!0,onPress:()=>c().then(()=>o(k.invite.copied),()=>o(k.invite.copyByHand)),children:k.invite.copy})]})}function cu({id:e,proposal:t}){let r=E(ec,{id:e}),[i,o]=P.useState();return F.jsxs(F.Fragment,{children:[F.jsx(A,{live:r,children:({node:e})=>e?.__typename===`Person`&&e.account?F.jsx(lu,{person:e,account:e.account,proposal:t,onLink:t=>o({name:e.name,link:t})}):F.jsx(a,{tone:`info`,children:n.notManaged})}),i&&F.jsx(su,{name:i.name,...i.link,onClose:()=>o(void 0)})]})}function lu({person:e,account:{username:t,disabled:r,invitable:i},proposal:a,onLink:o}){let s=O(),[c,l]=P.useState(),u=E(gs,{id:e.id}).data?.node,f=u?.__typename===`Person`&&u.account?.singleSignOn,{run:p,busy:m,error:h}=an(),g=()=>l(void 0),_=t=>D(nc,{person:e.id,disabled:t}),ee=()=>p(async()=>o((await D(tc,{person:e.id})).invite)),te=()=>p(()=>_(!1).then(()=>ft(n.enabledToast))),ne=r?`disabled`:t||f?`active`:`none`,re=t||f?n.reset:n.invite;return F.jsxs(`section`,{className:`card stack`,"aria-label":n.account,children:[F.jsxs(gr,{children:[F.jsx(M,{label:n.status,children:F.jsx(`span`,{className:`badge`,"data-tone":{disabled:`bad`,active:`good`,none:`neutral`}[ne],children:n[ne]})}),F.jsx(M,{label:n.username,children:t}),F.jsx(M,{label:ei.signOn.title,children:f&&ei.signOn.connected})]}),a&&!r&&F.jsx(du,{...a}),F.jsx(le,{error:h}),F.jsxs(`div`,{className:`admin-buttons`,children:[!r&&(i||a?.stage!==`waiting`)&&F.jsx(T,{look:`primary`,busy:m,onPress:i?ee:()=>l(`propose`),children:i&&!s.operator?n.getLink:re}),f&&F.jsx(T,{onPress:()=>l(`unbind`),children:ei.signOn.disconnectTitle}),e.id!==s.person?.id&&F.jsx(T,{busy:m,onPress:r?te:()=>l(`disable`),children:r?n.enable:n.disable})]}),c===`propose`&&F.jsx(ou,{title:n.proposeTitle(e.name,!!(t||f)),intro:n.proposeIntro,onPropose:t=>D(`
    mutation AdminProposeInvitation($person: ID!, $reason: String!) {
  proposeInvitation(person: $person, reason: $reason) {
    id
  }
}
    `,{person:e.id,reason:t}),onClose:g}),c===`unbind`&&F.jsx(d,{title:ei.signOn.disconnectTitle,confirm:ei.signOn.disconnect,done:ei.signOn.disconnected,danger:!0,onSubmit:()=>D(`
    mutation AccountUnbind($person: ID!) {
  unbindSingleSignOn(person: $person)
}
    `,{person:e.id}),onClose:g,children:F.jsx(`p`,{children:ei.signOn.unbindHint(e.name)})}),c===`disable`&&F.jsx(d,{title:n.disableTitle(e.name),confirm:n.disable,done:n.disabledToast,danger:!0,onSubmit:()=>_(!0),onClose:g,children:F.jsx(`p`,{children:n.disableBody})})]})}var uu={waiting:`wait`,confirmed:`good`,turnedDown:`bad`};function du({stage:e,verdict:t}){let r={waiting:n.proposeIntro,confirmed:n.confirmedHint,turnedDown:t};return F.jsx(a,{tone:uu[e],title:n[e],children:F.jsx(`p`,{children:r[e]})})}function fu(){let e=O().person?.id,t=E(`
    query AdminInvitations {
  cases(kinds: [ACCOUNT_INVITE], open: false, first: 200) {
    nodes {
      state
      outcome
      note
      opener {
        id
      }
      person {
        ...Named
        account {
          invitable
        }
      }
    }
  }
}
    fragment Named on Node {
  id
  kind
  name
  description
  partner
}`,{}).data?.cases.nodes??[],n=new Set;return t.flatMap(({state:t,opener:r,person:i,outcome:a,note:o})=>{if(!e||r?.id!==e||!i||n.has(i.id))return[];n.add(i.id);let s={person:i,verdict:[a,o].filter(Boolean).join(` `)};return i.account?.invitable?[{...s,stage:`confirmed`}]:t===`OPEN`?[{...s,stage:`waiting`}]:t===`REJECTED`?[{...s,stage:`turnedDown`}]:[]})}var L={intro:`Each study in a connected PACS becomes a record, and its images are shown only to those who may read that record.`,none:`No archive is connected`,noneHint:`The operator can connect any archive that speaks DICOMweb, such as dcm4chee or Orthanc.`,connect:`Connect an archive`,change:`Change settings`,read:`Read now`,remove:`Disconnect`,removeTitle:e=>`Disconnect ${e}?`,removeHint:`Its records stay, but nobody gets their images until it is connected again.`,working:`Connected`,failing:`Cannot be read`,unread:`Not read yet`,lastRead:`Last read`,found:(e,t,n)=>`Studies: ${e.toLocaleString()} found, ${t.toLocaleString()} new, ${n.toLocaleString()} held for review`,form:{save:`Test and save`,saved:`The archive answered and was saved`,name:`Name`,url:`DICOMweb address`,urlHint:`Orthanc’s ends in /dicom-web, and dcm4chee’s in /dcm4chee-arc/aets/DCM4CHEE/rs.`,issuer:`Issuer of patient ids`,issuerHint:`For studies that name none. To match imported patients, give the system of their identifiers.`,signIn:`Sign in with`,ways:{none:`Nothing`,basic:`Password`,oauth:`OAuth client`},user:{basic:`User`,oauth:`Client id`},secret:{basic:`Password`,oauth:`Client secret`},secretKept:`Leave it empty to keep the one that is saved.`,tokenUrl:`Token address`,scope:`Scopes`},held:{title:`Held studies`,show:`Show`,views:{waiting:`Waiting`,dismissed:`Left out`},nothing:`No studies here`,nothingHint:`A study is held when it is not certain whose it is. Nobody gets its images meanwhile.`,noName:`No name`,doubts:{NO_PATIENT_ID:`The study has no patient id.`,OTHER_PERSON:`It leads to a patient with another name or date of birth.`,SEVERAL_PATIENTS:`It leads to more than one patient.`,MOVED:`The archive has moved it to another patient since it was filed here.`,SHARED_UID:`The archive has it under two patients. It must be corrected there.`},patientId:`Patient id`,born:`Born`,study:`Study`,accession:`Accession number`,uid:`Study UID`,leadsTo:`Leads to`,file:`File it`,fileTitle:`Whose study is this?`,fileHint:`Check it in the archive first. Everyone who cares for the patient will be able to open it.`,under:`File it under`,existing:`A known patient`,fresh:`A new patient`,patient:`Patient`,filed:`The study was filed`,dismiss:`Leave out`,dismissTitle:`Leave this study out?`,dismissHint:`It stays in the archive and in nobody’s chart. You can still file it later.`}},R=L.form;function pu({archive:e,onClose:t}){let{scope:n,picker:r}=c(),[i,a]=P.useState(e?.tokenUrl?`oauth`:e?.user?`basic`:`none`),[o,s]=P.useState({name:e?.name??``,url:e?.url??``,issuer:e?.issuer??``,user:e?.user??``,secret:``,tokenUrl:e?.tokenUrl??``,scope:e?.scope??``}),l=e?.institution.id??n.data?.institution??``,u=e=>({value:o[e],autoComplete:`off`,onChange:t=>s({...o,[e]:t})});return F.jsxs(d,{title:e?L.change:L.connect,confirm:R.save,done:R.saved,ready:!!(l&&o.url.trim()),onSubmit:async function(){let{name:t,url:n,issuer:r,user:a,secret:s}=o,c={none:{name:t,url:n,issuer:r},basic:{name:t,url:n,issuer:r,user:a,secret:s},oauth:o}[i],{saveArchive:u}=await D(uc,{input:{...c,id:e?.id,institution:l}});D(dc,u).catch(()=>void 0)},onClose:t,children:[!e&&r,F.jsx(x,{label:R.name,...u(`name`)}),F.jsx(x,{label:R.url,hint:R.urlHint,type:`url`,...u(`url`)}),F.jsx(x,{label:R.issuer,hint:R.issuerHint,...u(`issuer`)}),F.jsx(_e,{look:`segments`,label:R.signIn,options:Object.keys(R.ways).map(e=>({value:e,label:R.ways[e]})),value:i,onChange:a}),i!==`none`&&F.jsxs(F.Fragment,{children:[F.jsx(x,{label:R.user[i],...u(`user`)}),F.jsx(x,{label:R.secret[i],hint:e?.user?R.secretKept:void 0,type:`password`,...u(`secret`),autoComplete:`new-password`})]}),i===`oauth`&&F.jsxs(F.Fragment,{children:[F.jsx(x,{label:R.tokenUrl,type:`url`,...u(`tokenUrl`)}),F.jsx(x,{label:R.scope,...u(`scope`)})]})]})}var z=L.held;function mu(){let e=f(`view`,z.views)??`waiting`,{first:t,grow:n}=ii(20),r=e===`dismissed`;return F.jsxs(j,{title:z.title,children:[F.jsx(p,{label:z.show,views:z.views,current:e}),F.jsx(A,{live:E(lc,{dismissed:r,first:t}),children:({heldStudies:e})=>F.jsxs(`div`,{className:`stack`,children:[e.totalCount===0&&F.jsx(C,{icon:ee,title:z.nothing,hint:z.nothingHint}),e.nodes.map(e=>F.jsx(hu,{study:e,dismissed:r},e.id)),F.jsx(ai,{page:e,onPress:n})]})})]})}function hu({study:e,dismissed:t}){let n=P.useId(),[r,i]=P.useState(),a=()=>i(void 0);return F.jsxs(`article`,{className:`card stack`,"aria-labelledby":n,children:[F.jsx(`h3`,{id:n,children:e.patientName??z.noName}),F.jsx(`p`,{children:z.doubts[e.doubt]}),F.jsx(gu,{study:e}),F.jsxs(`div`,{className:`admin-buttons`,children:[e.doubt!==`SHARED_UID`&&F.jsx(T,{look:`primary`,onPress:()=>i(`file`),children:z.file}),!t&&F.jsx(T,{onPress:()=>i(`dismiss`),children:z.dismiss})]}),r===`file`&&F.jsx(_u,{study:e,onClose:a}),r===`dismiss`&&F.jsx(d,{title:z.dismissTitle,confirm:z.dismiss,onSubmit:()=>D(`
    mutation DismissStudy($id: ID!) {
  dismissStudy(id: $id)
}
    `,{id:e.id}),onClose:a,children:F.jsx(`p`,{children:z.dismissHint})})]})}function gu({study:e}){return F.jsxs(gr,{children:[F.jsx(M,{label:z.patientId,children:e.patientId}),F.jsx(M,{label:z.born,children:e.born&&on(`${e.born}T12:00`)}),F.jsx(M,{label:z.study,children:b(e.modalities,e.date&&on(e.date),e.archive.name)}),F.jsx(M,{label:z.accession,children:e.accessionNumber}),F.jsx(M,{label:z.uid,children:e.studyUid}),e.candidates.map(e=>F.jsx(M,{label:z.leadsTo,children:F.jsx(`span`,{className:`row`,children:F.jsx(gn,{node:e})})},e.id))]})}function _u({study:e,onClose:t}){let[n,r]=P.useState(`existing`),[i,a]=P.useState();return F.jsxs(d,{title:z.fileTitle,confirm:z.file,done:z.filed,ready:n===`fresh`||!!i,onSubmit:()=>D(fc,{id:e.id,patient:n===`fresh`?null:i}),onClose:t,children:[F.jsx(`h3`,{children:e.patientName??z.noName}),F.jsx(gu,{study:e}),F.jsx(`p`,{className:`muted`,children:z.fileHint}),F.jsx(_e,{look:`segments`,label:z.under,options:[`existing`,`fresh`].map(e=>({value:e,label:z[e]})),value:n,onChange:r}),n===`existing`&&F.jsx(I,{label:z.patient,kinds:[`PATIENT`],value:i,onChange:a})]})}function ed({archive:e,editable:t}){let n=P.useId(),[i,o]=P.useState(),{run:s,busy:c,error:l}=an(),{id:u,problem:f,synced:p}=e,m=()=>o(void 0);async function h(){let{studies:e,added:t,held:n}=(await D(dc,{id:u})).syncArchive;ft(L.found(e,t,n))}return F.jsxs(`article`,{className:`card stack`,"aria-labelledby":n,children:[F.jsxs(`div`,{className:`row spread`,children:[F.jsx(`h2`,{id:n,children:e.name}),F.jsx(`span`,{className:`badge`,"data-tone":f?`bad`:p?`good`:`neutral`,children:f?L.failing:p?L.working:L.unread})]}),f?F.jsx(a,{tone:`bad`,children:f}):F.jsx(le,{error:l}),F.jsxs(gr,{children:[F.jsx(M,{label:r.institution,children:e.institution.name}),F.jsx(M,{label:L.form.url,children:e.url}),F.jsx(M,{label:L.lastRead,children:p&&w(p)})]}),F.jsxs(`div`,{className:`admin-buttons`,children:[F.jsx(T,{busy:c,onPress:()=>s(h),children:L.read}),t&&F.jsxs(F.Fragment,{children:[F.jsx(T,{onPress:()=>o(`change`),children:L.change}),F.jsx(T,{onPress:()=>o(`remove`),children:L.remove})]})]}),i===`change`&&F.jsx(pu,{archive:e,onClose:m}),i===`remove`&&F.jsx(d,{danger:!0,title:L.removeTitle(e.name),confirm:L.remove,onSubmit:()=>D(`
    mutation RemoveArchive($id: ID!) {
  removeArchive(id: $id)
}
    `,{id:u}),onClose:m,children:F.jsx(`p`,{children:L.removeHint})})]})}var B={intro:`Who did, read or tried what. Your own searches and exports are recorded too.`,filters:`Filters`,person:`By or about`,record:`Record`,anyRecord:`Any record`,kind:`What happened`,anything:`Anything`,kinds:{reading:`Records read or shown`,emergencies:`Emergency access`,sharing:`Sharing and consent`,choices:`Privacy choices and blocks`,structure:`Changes to people and records`,rules:`Changes to roles and policies`,partners:`Pairing with partner sites`,cases:`Proposals and reviews`,accounts:`Accounts and sign-ins`,questions:`Questions and audit searches`},from:`First day`,until:`Last day`,backwards:`The last day is before the first.`,othersOnly:`Leave out what I did`,clear:`Clear filters`,entries:`Entries`,refresh:`Refresh`,csv:`Export CSV`,fhir:`Export FHIR`,nothing:`No entries`,nothingHint:`Nothing in your part of the trail matches these filters.`,older:`Show older entries`,refused:`Refused`,patient:e=>`Patient: ${e}`,about:e=>`About: ${e}`,asOf:e=>`Asked about ${e}`,refusals:new Map([[`UNAUTHENTICATED`,`Not signed in`],[`NOT_FOUND`,`Unknown, or hidden from them`],[`FORBIDDEN`,`Not allowed for them`],[`POLICY_REFUSED`,`Refused by a policy`],[`INVALID`,`The input was not valid`],[`CONFLICT`,`It clashed with something else`],[`LIMIT_EXCEEDED`,`A limit was exceeded`],[`UNAVAILABLE`,`The service was unavailable`]])},V={intro:`Access as it stood at an earlier moment. Names are today’s.`,question:`Question`,questions:{record:`Who could read a record`,person:`What a person could reach`},moment:`As of`,momentHint:`In your time zone. Empty means now.`,future:`Choose a moment that is not in the future.`,chooseRecord:`Choose a record`,onlyPatient:`Only this patient`,start:`Look back in time`,startHints:{record:`Choose a patient and one of their records, to see who could read it and why.`,person:`Choose a person, to see which records they could read and why.`},readers:e=>e?`Who could read it on ${e}`:`Who can read it now`,reach:e=>e?`What they could read on ${e}`:`What they can read now`,nobody:`Nobody.`,notThere:`This record was not in Wardmesh at that moment, or your institution did not hold it.`,noRecords:`None of the records that you oversee.`,why:`Why?`,whyOf:e=>`Why? ${e}`},td={intro:`Step in for a patient. You see that records exist, by kind and date, but not their titles or content.`,choose:`Find a patient`,chooseHint:`Then revoke what is shared, block someone, limit an agent, or correct a misfiled record.`,grants:`Shared now`,noGrants:`Nothing is shared right now.`,blocks:{title:`Blocks`,none:`Nobody is blocked.`,add:`Block someone`,intro:`A block outranks care, sharing and emergencies. Choose who, a role, or both.`,who:`Person, team, ward or institution`,role:`Role`,anyRole:`Any role`,segment:`From`,allRecords:`All records`,segmentRecord:`Only one record`,wholeSegment:`No, all of this kind`,confirm:`Block`,made:`The block is in force.`,since:e=>`Since ${e}`,notYours:`Only its author can lift it`,lift:`Lift`,liftTitle:`Lift this block?`,lifted:`The block was lifted.`},agents:{title:`Agents`,none:`Nobody acts for this patient.`,direct:`Agent`,guardian:`Guardian`,indirect:`In an emergency only`,unconfirmed:`Not confirmed yet`,sees:e=>`Sees up to ${e}`,change:e=>`Change how much ${e} sees`,ceiling:`Sees records up to`,saved:`The agent’s ceiling was saved.`},records:{title:`Records`,none:`Your institution holds no records of this patient.`,undated:`No date`,correct:`Correct`,correctOne:e=>`Correct: ${e}`,correctTitle:`Correct a misfiled record`,segment:`Kind of record`,holder:`Held by`,ward:`Produced in`,wardHint:`Leave empty to keep`,movesPatient:`It leaves its grants and its privacy mode behind, and takes the other patient’s default.`,movesHolder:`Only the other institution’s privacy officer can move it back.`,confirm:`Correct record`,saved:`The record was corrected.`}};function nd(e,t){let n=JSON.stringify(t),r=P.useRef(void 0);return sn(n,()=>{if(r.current?.key===n)return r.current.answer;let i=dn(e,t);return r.current={key:n,answer:i},i.catch(()=>{r.current?.answer===i&&(r.current=void 0)}),i})}var rd=({date:e})=>e?w(e):td.records.undated,id=e=>b(e.name,rd(e)),ad=({date:e})=>e?Date.parse(e):0;function od(e,t){let n=nd(ll,{person:e,patient:e,asOf:t,first:1e4}),r=n.pending?void 0:n.data?.accessibleRecords.nodes;return{...n,data:r?.toSorted((e,t)=>ad(t)-ad(e))}}function sd({blank:e,patient:t,segment:n,asOf:r,value:i=``,...a}){return F.jsx(A,{live:od(t,r),children:t=>F.jsx(y,{...a,value:i,options:[{value:``,label:e},...t.filter(e=>!n||e.segment===n).map(e=>({value:e.id,label:id(e)}))]})})}var cd=/^[12]\d{3}-\d\d-\d\d(T\d\d:\d\d(:\d\d)?)?$/;function ld(e){let n=t(e)??``,r=new Date(n.includes(`T`)?n:`${n}T00:00`);return cd.test(n)&&!Number.isNaN(r.getTime())?r:void 0}function ud({name:e,...n}){let r=t(e)??``,[i,a]=P.useState({value:r,over:r});return i.over!==r&&a({value:r,over:r}),F.jsx(x,{...n,value:i.value,onChange:function(t){a({value:t,over:r}),(!t||cd.test(t))&&v({[e]:t},{replace:!0})}})}var dd=e=>e.split(/\s+/),fd={reading:dd(`read see readAtPartner seeAtPartner`),emergencies:dd(`breakGlass`),sharing:dd(`createGrant extendGrant revokeGrant approveGrant declineGrant requestAccess requestAtPartner
    grantAccessRequest recordConsent issuePass redeemPass revokePass startCollaboration joinStep leaveStep
    actInStep signOff replaceMember cancelCollaboration advanceCollaboration`),choices:dd(`setPrivacyMode setDefaultMode setSensitivity sealRecords createBlock liftBlock setAgentCeiling`),structure:dd(`changeGraph import endLink retractRecord correctRecord saveArchive removeArchive syncArchive reviewStudy`),rules:dd(`setRules savePolicies saveTemplate deleteTemplate addServiceAccount rotateServiceAccount removeServiceAccount addWebhook removeWebhook retryOutbox`),partners:dd(`setSiteAddress rotateSiteKey handOverSiteKey takePartnerKey pairPartner unpairPartner
    setPartnerTerms syncPartner refusePartner`),cases:dd(`settleCase proposeMerge proposeUnmerge proposeContact proposeInvitation`),accounts:dd(`signIn signOut invite acceptInvitation disableAccount enableAccount issueToken
    revokeTokens beginSecondFactor secondFactor removeSecondFactor renewRecoveryCodes useRecoveryCode
    changePassword beginSingleSignOn bindSingleSignOn unbindSingleSignOn setContact`),questions:dd(`check accessibleRecords whoCanAccess auditTrail exportAudit searchStudies exportGraph exportConsents changeFeed`)},pd=50,md=new Intl.DateTimeFormat(void 0,{dateStyle:`medium`,timeStyle:`medium`});function hd({detail:e,refused:t,act:n}){if(!e)return null;let[r=``,...i]=e.split(` `),a=t&&B.refusals.get(r);if(a)return i.length>0?`${a} (${i.join(`, `)})`:a;let o=fd.questions.includes(n)&&r===`About`&&Date.parse(i.join(` `));return o?B.asOf(w(o)):e}function gd({filter:e,empty:t}){return F.jsx(`div`,{className:`admin-entries`,children:F.jsx(_d,{filter:e,empty:t},JSON.stringify(e))})}function _d({filter:e,after:t,empty:n}){let[r,i]=P.useState(!1);return F.jsx(A,{live:nd(cl,{filter:e,first:pd,after:t}),children:({auditTrail:{nodes:t,pageInfo:a}})=>F.jsxs(F.Fragment,{children:[t.length===0?n:F.jsx(`ul`,{className:`admin-list`,children:t.map(t=>F.jsx(ef,{entry:t,patientKnown:!!e.patient},t.id))}),r&&a.endCursor&&F.jsx(_d,{filter:e,after:a.endCursor}),!r&&a.hasNextPage&&F.jsx(T,{look:`quiet`,small:!0,onPress:()=>i(!0),children:B.older})]})})}function ef({entry:e,patientKnown:t}){let{patient:n,subject:r}=e,i=b(n&&!t?B.patient(n.name):null,r&&!e.summary.includes(r.name)?B.about(r.name):null,hd(e));return F.jsxs(`li`,{children:[F.jsx(`time`,{className:`muted small`,dateTime:e.at,children:md.format(new Date(e.at))}),F.jsxs(`p`,{className:`naming`,children:[e.summary,i&&F.jsx(`span`,{children:i})]}),e.refused&&F.jsx(`span`,{className:`badge`,"data-tone":`bad`,children:B.refused})]})}function tf(){let e=f(`kind`,B.kinds),n=ld(`until`);return n?.setDate(n.getDate()+1),{kind:e,filter:{patient:t(`patient`),record:t(`record`),person:t(`person`),acts:e&&fd[e],from:ld(`from`)?.toISOString(),until:n?.toISOString(),othersOnly:t(`others`)?!0:void 0}}}function nf(e,{acts:t=[],...n}){let r=new URLSearchParams({format:e});for(let[e,t]of Object.entries(n))t&&r.set(e,String(t));for(let e of t)r.append(`act`,e);return`/audit/export?${r}`}var rf={OPEN:`wait`,ACCEPTED:`good`,REJECTED:`bad`,LAPSED:`neutral`};function af(e){return e===`IMPORTED_CONSENT`?u.followUps:se.includes(e)?u.verdicts:u.states}function of({kinds:e,open:t,forMe:n=!1,empty:r,children:i}){let{first:a,grow:o}=ii(20);return F.jsx(A,{live:E(rc,{kinds:e,open:t,forMe:n,first:a}),children:({cases:e})=>F.jsxs(`div`,{className:`stack`,children:[e.totalCount===0&&r,e.nodes.map(e=>F.jsx(sf,{item:e,children:i(e)},e.id)),F.jsx(ai,{page:e,onPress:o})]})})}function sf({item:e,children:t}){let n=P.useId(),r=e.kind===`IMPORTED_CONSENT`&&e.state===`REJECTED`;return F.jsxs(`article`,{className:`card stack`,"aria-labelledby":n,children:[F.jsxs(`div`,{className:`row spread`,children:[F.jsx(`h2`,{id:n,children:u.kinds[e.kind]}),F.jsx(`span`,{className:`badge`,"data-tone":r?`neutral`:rf[e.state],children:af(e.kind)[e.state]})]}),F.jsx(cf,{item:e}),F.jsx(`div`,{className:`admin-buttons`,children:t})]})}function cf({item:e}){return F.jsxs(F.Fragment,{children:[F.jsx(`p`,{children:e.summary}),F.jsxs(gr,{children:[F.jsx(M,{label:r.reason,children:e.reason}),F.jsx(M,{label:u.when,children:w(e.from)}),F.jsx(M,{label:u.lapses,children:e.state===`OPEN`&&e.until&&w(e.until)}),F.jsx(M,{label:u.outcome,note:e.settled&&w(e.settled),children:e.outcome}),F.jsx(M,{label:u.note,children:e.note})]})]})}function lf({onClose:e}){let[t=``,n]=P.useState(),[r=``,i]=P.useState(),o=!!(t&&r);return F.jsxs(ou,{title:u.merge.open,intro:u.merge.intro,ready:o&&t!==r,onPropose:e=>D(oc,{duplicate:t,into:r,reason:e}),onClose:e,children:[F.jsx(I,{label:u.merge.duplicate,kinds:[`PATIENT`],value:t,onChange:n}),F.jsx(I,{label:u.merge.into,kinds:[`PATIENT`],value:r,onChange:i}),o&&t===r&&F.jsx(a,{tone:`bad`,urgent:!0,children:u.merge.same})]})}function uf({onClose:e}){let[t=``,n]=P.useState(),[i,a]=P.useState(``);return F.jsxs(ou,{title:u.contact.open,intro:u.contact.intro,ready:!!(t&&i),onPropose:e=>D(sc,{patient:t,email:i,reason:e}),onClose:e,children:[F.jsx(I,{label:r.patient,kinds:[`PATIENT`],value:t,onChange:n}),F.jsx(x,{label:u.contact.email,type:`email`,autoComplete:`off`,value:i,onChange:a})]})}function df({item:e,accept:t,onClose:n}){let[r,i]=P.useState(``);return F.jsxs(d,{title:t?u.confirmTitle:u.turnDownTitle,confirm:t?u.confirm:u.turnDown,done:t?u.confirmed:u.turnedDown,danger:!t,onSubmit:()=>D(ac,{id:e.id,accept:t,note:r}),onClose:n,children:[F.jsx(`p`,{children:e.summary}),F.jsx(x,{label:u.note,hint:u.noteHint,value:r,onChange:i})]})}function ff({item:e,onClose:t}){let[n,r]=P.useState(),[i,o]=P.useState(``),c=u.kinds[e.kind],l=[`ACCEPTED`,`REJECTED`].map(t=>({value:t,label:af(e.kind)[t]})),f=e.kind===`IMPORTED_CONSENT`,p=f?s.imported:s,m=F.jsxs(F.Fragment,{children:[F.jsx(cf,{item:e}),f?e.settleable&&F.jsx(pf,{patient:e.person?.id}):e.emergencyUntil?F.jsx(mf,{item:e,until:e.emergencyUntil}):F.jsx(hf,{id:e.id})]});return e.settleable?F.jsxs(d,{title:c,confirm:s.save,done:p.saved,ready:n!==void 0,onSubmit:()=>D(ac,{id:e.id,accept:n===`ACCEPTED`,note:i}),onClose:t,children:[m,F.jsx(_e,{look:`segments`,label:s.verdict,options:l,value:n,onChange:r}),F.jsx(x,{label:u.note,hint:u.noteHint,value:i,onChange:o})]}):F.jsx(lt,{title:c,onClose:t,children:F.jsxs(`div`,{className:`admin-form stack`,children:[m,e.state===`OPEN`&&F.jsx(a,{tone:`info`,children:p.notYours})]})})}function pf({patient:e}){let t=s.imported;return F.jsxs(`div`,{className:`stack tight`,children:[F.jsx(`h3`,{children:t.title}),F.jsx(`p`,{children:t.steps}),F.jsx(`div`,{className:`admin-buttons`,children:F.jsx(`a`,{className:`button`,"data-look":`plain`,"data-small":!0,href:h(`patients`,{patient:e}),children:t.openPatient})})]})}function mf({item:{person:e,opener:t,from:n},until:r}){let i=rn();return F.jsxs(`div`,{className:`stack tight`,children:[F.jsx(`h3`,{children:s.read}),e&&t?F.jsx(gd,{filter:{patient:e.id,person:t.id,acts:fd.reading,from:n,until:r},empty:F.jsx(`p`,{className:`muted`,children:s.nothingRead})}):F.jsx(`p`,{className:`muted`,children:s.lookUp}),i<Date.parse(r)&&F.jsx(a,{tone:`wait`,children:s.stillRunning(w(r))})]})}function hf({id:e}){return F.jsxs(`div`,{className:`stack tight`,children:[F.jsx(`h3`,{children:s.shared}),F.jsx(A,{live:E(ic,{id:e}),children:({case:e})=>e?.grant?F.jsxs(gr,{children:[F.jsx(hr,{records:e.grant.records.flatMap(({record:e})=>e??[])}),F.jsx(_r,{grant:e.grant}),F.jsx(M,{label:k.grants.howLong,note:k.grants.states[e.grant.state],children:k.time.until(w(e.grant.until))})]}):F.jsx(`p`,{className:`muted`,children:s.grantHidden})})]})}var gf=(e,t)=>`${e.toLocaleString()} ${t}${e===1?``:`s`}`,H={intro:`Bring in what other systems know, and take out what Wardmesh knows.`,title:`Import`,drop:`Drop files here`,choose:`Choose files`,sheets:`Staff rosters, admissions or the role matrix, as CSV or Excel (.xlsx).`,everything:`Staff rosters, admissions or the role matrix, as CSV or Excel (.xlsx). Also FHIR, Turtle and N-Triples.`,chosen:`Chosen files`,remove:e=>`Remove ${e}`,unreadable:e=>`${e} could not be read. Choose files, not folders.`,tooLarge:`These files are too large to upload together. Split them, or use the command line.`,columns:`Which columns?`,layouts:[[`Roster`,`id, name, ward, role. Optionally institution, from, until and email.`],[`Admissions`,`patient id, name, ward, admitted, discharged. Optionally institution, born and attending.`],[`Role matrix`,`role, and a column for each part of a chart with cells like “read, create”. Optionally institution and ceiling.`]],complete:`The roster lists all staff`,completeHint:`Memberships that it leaves out will end. The preview names each one.`,dateOrder:`Dates like 03/04/2031`,dateOrders:[{value:``,label:`Ask if unclear`},{value:`dmy`,label:`Day first: 3 April`},{value:`mdy`,label:`Month first: March 4`},{value:`ymd`,label:`Year first: 31/04/03`}],more:`More options`,encoding:`Encoding of CSV that is not Unicode`,encodings:[{value:``,label:`Western European (Windows-1252)`},{value:`macintosh`,label:`Western European (Mac)`},{value:`windows-1250`,label:`Central European`},{value:`windows-1251`,label:`Cyrillic`},{value:`windows-1253`,label:`Greek`},{value:`windows-1254`,label:`Turkish`},{value:`windows-1255`,label:`Hebrew`},{value:`windows-1256`,label:`Arabic`},{value:`windows-1257`,label:`Baltic`},{value:`shift_jis`,label:`Japanese`},{value:`euc-kr`,label:`Korean`},{value:`gbk`,label:`Chinese, simplified`},{value:`big5`,label:`Chinese, traditional`}],institution:`Institution, where the files name none`,institutionHint:`Its id or, for spreadsheets, its name. It is created if it is new.`,timeZone:`Time zone of new institutions`,source:`Prefix for ids`,sourceHint:`Keeps apart two systems that use the same numbers.`,followUp:`Follow-up after a FHIR encounter`,roles:`File of job titles and role codes`,rolesHint:`A CSV file with rows like: roster,Ward Sister,Nurse`,preview:`Preview`,previewTitle:`What would change`,nothingYet:`Nothing has been imported yet.`,noChange:`Nothing would change: Wardmesh already has all of this.`,tallies:{label:`Counts`,added:`Added`,updated:`Updated`,unchanged:`Unchanged`},effects:{add:`New`,update:`Changed`,end:`Ends`},changes:`Changes`,leavers:e=>`${gf(e,`membership`)} will end`,leaversHint:`The roster is marked complete and leaves these out.`,warnings:e=>gf(e,`warning`),times:e=>`${e.toLocaleString()} times`,showAll:e=>`Show all ${e.toLocaleString()}`,apply:`Import`,applyAndEnd:e=>`Import and end ${gf(e,`membership`)}`,done:`Imported`,problems:`Problems`,problemsHint:`Correct the files and choose them again.`,unlisted:e=>`And ${e.toLocaleString()} more.`,row:e=>`row ${e}`,settle:e=>`Set “${e}” above.`},_f={title:`Export`,graph:{title:`The graph`,intro:`Institutions, people, links, rules and the list of records, with patients’ blocks and restrictions. It holds no policies, texts, accounts or history: to move a whole site, make a backup.`,permissions:`Add what patients have permitted`,permissionsHint:`Grants, sharing choices, trusted professionals and agents, for queries. No import applies them.`,formats:{turtle:`Download Turtle`,ntriples:`Download N-Triples`}},consents:{title:`Grants and blocks`,intro:`Those of every patient, as FHIR R4 Consents in one Bundle. Each patient in it sees the export in their audit trail.`,download:`Download FHIR Consents`}},{graph:ep,consents:tp}=_f;function np(){let[e,t]=P.useState(!1);return O().operator?F.jsxs(j,{title:_f.title,children:[F.jsxs(`div`,{className:`card stack`,children:[F.jsx(`h3`,{children:ep.title}),F.jsx(`p`,{className:`muted`,children:ep.intro}),F.jsx(pe,{label:ep.permissions,hint:ep.permissionsHint,checked:e,onChange:t}),F.jsx(`div`,{className:`admin-buttons`,children:Object.entries(ep.formats).map(([t,n])=>F.jsx(rp,{href:`/export/graph?format=${t}&permissions=${e}`,label:n},t))})]}),F.jsxs(`div`,{className:`card stack`,children:[F.jsx(`h3`,{children:tp.title}),F.jsx(`p`,{className:`muted`,children:tp.intro}),F.jsx(`div`,{className:`admin-buttons`,children:F.jsx(rp,{href:`/export/consents`,label:tp.download})})]})]}):null}function rp({href:e,label:t}){return F.jsxs(`a`,{className:`button`,"data-look":`plain`,"data-small":!0,href:e,download:!0,children:[F.jsx(oi,{"aria-hidden":!0}),t]})}var ip=128*2**20,ap=class extends en{problems;unlisted;constructor({code:e,message:t,problems:n=[],problemCount:r=0}){super(e,t),this.problems=n,this.unlisted=r-n.length}};async function op(e){if(e.reduce((e,{size:t})=>e+t,0)>ip)throw new en(`LIMIT_EXCEEDED`,H.tooLarge);return Promise.all(e.map(async e=>{let t=await e.arrayBuffer().catch(()=>{throw new en(`INVALID`,H.unreadable(e.name))});return new File([t],e.name)}))}async function sp({files:e,roles:t,complete:n,options:r},i){let a=new FormData;for(let[e,t]of Object.entries({...r,complete:String(n),confirm:i}))t&&a.append(e,t);for(let t of e)a.append(`file`,t);t&&a.append(`roles`,t);let o=await fetch(i?`/import/apply`:`/import/preview`,{method:`POST`,body:a}).catch(()=>{throw new en(`OFFLINE`,k.errors.offline)});if(o.ok)return o.json();throw o.status===401&&un.emit(),new ap((await o.json().catch(()=>({}))).error??{code:`UNKNOWN`,message:k.errors.unknown})}function cp({hint:e,files:t,onChange:n}){let r=an(),i=e=>r.run(async()=>{let r=await Promise.all(e);n(await op([...t.filter(e=>!r.some(({name:t})=>t===e.name)),...r]))});return F.jsxs(`div`,{className:`stack tight`,children:[F.jsxs(ns,{className:`import-drop`,"aria-label":H.drop,onDrop:({items:e})=>i(e.filter(e=>e.kind===`file`).map(e=>e.getFile())),children:[F.jsx(te,{"aria-hidden":!0}),F.jsx(`strong`,{children:H.drop}),F.jsx(`p`,{className:`muted small`,children:e}),F.jsx(rs,{allowsMultiple:!0,onSelect:e=>i([...e??[]]),children:F.jsx(T,{busy:r.busy,children:H.choose})})]}),F.jsxs(`details`,{className:`import-details`,children:[F.jsx(`summary`,{children:H.columns}),F.jsx(`ul`,{className:`admin-sentences`,children:H.layouts.map(([e,t])=>F.jsxs(`li`,{children:[F.jsxs(`strong`,{children:[e,`:`]}),` `,t]},e))})]}),F.jsx(le,{error:r.error}),F.jsx(`ul`,{className:`admin-list import-files`,"aria-label":H.chosen,children:t.map(e=>F.jsxs(`li`,{children:[F.jsx(`span`,{children:e.name}),F.jsx(pn,{icon:nn,label:H.remove(e.name),onPress:()=>n(t.filter(t=>t!==e))})]},e.name))})]})}var lp={"date-order":H.dateOrder,encoding:H.encoding,institution:H.institution,"time-zone":H.timeZone,source:H.source,"follow-up":H.followUp},up=[{value:``,label:`UTC`},...Intl.supportedValuesOf(`timeZone`).map(e=>({value:e,label:e}))];function dp({upload:e,isOperator:t,problems:n,onChange:r}){let i=P.useRef(null),a=n.some(({option:e})=>e&&e!==`date-order`);P.useEffect(()=>{a&&i.current&&(i.current.open=!0)},[a]);let o=t=>({label:lp[t],value:e.options[t]??``,onChange:n=>r({options:{...e.options,[t]:n}})});return F.jsxs(F.Fragment,{children:[F.jsxs(`div`,{className:`admin-filters import-choices`,children:[F.jsx(y,{...o(`date-order`),options:H.dateOrders}),F.jsx(pe,{label:H.complete,hint:H.completeHint,checked:e.complete,onChange:e=>r({complete:e})})]}),F.jsxs(`details`,{className:`import-details`,ref:i,children:[F.jsx(`summary`,{children:H.more}),F.jsxs(`div`,{className:`admin-filters`,children:[F.jsx(y,{...o(`encoding`),options:H.encodings}),t&&F.jsxs(F.Fragment,{children:[F.jsx(y,{...o(`time-zone`),options:up}),F.jsx(x,{...o(`institution`),hint:H.institutionHint}),F.jsx(x,{...o(`source`),hint:H.sourceHint}),F.jsx(x,{...o(`follow-up`),placeholder:`30d`})]}),F.jsx(x,{type:`file`,label:H.roles,hint:H.rolesHint,onInput:e=>r({roles:e.currentTarget.files?.[0]})})]})]})]})}var fp=50,pp={add:`good`,update:`info`,end:`bad`};function mp({file:e,sheet:t,row:n,count:r=1,example:i}){return b(e,t,n?H.row(n):``,i,r>1?H.times(r):``)}function hp({label:e,lines:t,whole:n}){let[r,i]=P.useState(n),a=r?t:t.slice(0,fp);return F.jsxs(F.Fragment,{children:[F.jsx(`ul`,{className:`admin-list import-lines`,"aria-label":e,children:a.map((e,t)=>F.jsxs(`li`,{children:[F.jsxs(`div`,{children:[F.jsxs(`p`,{children:[e.effect?e.message:de(e.message).replace(/[^.]$/,`$&.`),` `,e.option&&F.jsx(`strong`,{children:H.settle(lp[e.option])})]}),F.jsx(`p`,{className:`muted`,children:mp(e)})]}),e.effect&&F.jsx(`span`,{className:`badge`,"data-tone":pp[e.effect],children:H.effects[e.effect]})]},t))}),a.length<t.length&&F.jsx(`div`,{className:`admin-buttons`,children:F.jsx(T,{small:!0,onPress:()=>i(!0),children:H.showAll(t.length)})})]})}function gp(e){e?.focus({preventScroll:!0}),e?.scrollIntoView({block:`start`})}var _p=[`added`,`updated`,`unchanged`];function em({report:e}){return F.jsxs(`table`,{className:`import-tallies`,"aria-label":H.tallies.label,children:[F.jsx(`thead`,{children:F.jsxs(`tr`,{children:[F.jsx(`td`,{}),_p.map(e=>F.jsx(`th`,{scope:`col`,children:H.tallies[e]},e))]})}),F.jsx(`tbody`,{children:e.tallies.map(e=>F.jsxs(`tr`,{children:[F.jsx(`th`,{scope:`row`,children:e.label}),_p.map(t=>F.jsx(`td`,{children:e[t].toLocaleString()},t))]},e.label))})]})}function tm({report:e,busy:t,onApply:n}){let r=P.useId(),i=e.changes.filter(({effect:e})=>e===`end`),o=e.changes.filter(({effect:e})=>e!==`end`),s=e.tallies.some(({added:e,updated:t})=>e+t>0);return F.jsxs(`section`,{className:`stack import-answer`,ref:gp,tabIndex:-1,"aria-labelledby":r,children:[F.jsxs(`div`,{children:[F.jsx(`h3`,{id:r,children:H.previewTitle}),F.jsx(`p`,{className:`muted small`,children:[...e.summary,H.nothingYet].join(` `)})]}),e.tallies.length>0&&F.jsx(em,{report:e}),i.length>0&&F.jsxs(`div`,{className:`stack tight`,children:[F.jsx(a,{tone:`bad`,title:H.leavers(i.length),children:F.jsx(`p`,{children:H.leaversHint})}),F.jsx(hp,{label:H.leavers(i.length),lines:i,whole:!0})]}),e.warnings.length>0&&F.jsxs(`div`,{className:`stack tight`,children:[F.jsx(a,{tone:`wait`,title:H.warnings(e.warnings.length)}),F.jsx(hp,{label:H.warnings(e.warnings.length),lines:e.warnings})]}),F.jsx(hp,{label:H.changes,lines:o}),s?F.jsx(`div`,{className:`admin-buttons`,children:F.jsx(T,{look:i.length>0?`danger`:`primary`,busy:t,onPress:n,children:i.length>0?H.applyAndEnd(i.length):H.apply})}):F.jsx(a,{tone:`good`,title:H.noChange})]})}function nm({error:e}){return F.jsxs(`div`,{className:`stack tight import-answer`,ref:gp,tabIndex:-1,children:[F.jsx(a,{tone:`bad`,title:e.message,urgent:!0,children:e.problems.some(({option:e})=>!e)&&F.jsx(`p`,{children:H.problemsHint})}),F.jsx(hp,{label:H.problems,lines:e.problems}),e.unlisted>0&&F.jsx(`p`,{className:`muted`,children:H.unlisted(e.unlisted)})]})}function rm(){let e=!O().position,[t,n]=P.useState({files:[],complete:!1,options:{}}),[r,i]=P.useState(),[o,s]=P.useState(),[c,l]=P.useState(),u=an(),d=r===t?u.error:void 0,f=d instanceof ap?d.problems:[];function p(e){n(t=>({...t,...e,...e.files?.length===0&&{roles:void 0}})),l(void 0)}let m=()=>u.run(async()=>{i(t),s(void 0),s(await sp(t))}),h=e=>u.run(async()=>{let n=await sp(t,e).finally(()=>s(void 0));p({files:[],complete:!1}),l(n),ct.emit()});return F.jsx(j,{title:H.title,children:F.jsxs(`div`,{className:`stack`,children:[F.jsx(cp,{hint:e?H.everything:H.sheets,files:t.files,onChange:e=>p({files:e})}),t.files.length>0&&F.jsxs(F.Fragment,{children:[F.jsx(dp,{upload:t,isOperator:e,problems:f,onChange:p}),F.jsx(`div`,{className:`admin-buttons`,children:F.jsx(T,{look:o&&r===t?`plain`:`primary`,busy:u.busy,onPress:m,children:H.preview})})]}),d instanceof ap&&f.length>0?F.jsx(nm,{error:d}):F.jsx(le,{error:d}),o&&r===t&&F.jsx(tm,{report:o,busy:u.busy,onApply:()=>h(o.confirmation)}),c&&F.jsx(a,{tone:`good`,title:H.done,urgent:!0,children:F.jsx(em,{report:c})})]})})}function im({record:e,asOf:t}){let{first:n,grow:r}=ii(25),i=nd(ul,{record:e,asOf:t,first:n});return F.jsx(j,{title:V.readers(t&&w(t)),children:i.error?.code===`NOT_FOUND`?F.jsx(a,{tone:`info`,children:V.notThere}):F.jsx(A,{live:i,children:({whoCanAccess:e})=>F.jsxs(F.Fragment,{children:[e.totalCount===0&&F.jsx(`p`,{className:`muted`,children:V.nobody}),F.jsx(`ul`,{className:`admin-list`,children:e.nodes.map(({person:e,decision:t})=>F.jsx(`li`,{children:F.jsx(gn,{node:e,detail:t.explanation})},e.id))}),F.jsx(ai,{page:e,onPress:r})]})})})}function am({person:e,patient:t,asOf:n}){let{first:r,grow:i}=ii(25);return F.jsx(j,{title:V.reach(n&&w(n)),children:F.jsx(A,{live:nd(ll,{person:e,patient:t,asOf:n,first:r}),children:({accessibleRecords:t})=>F.jsxs(F.Fragment,{children:[t.totalCount===0&&F.jsx(`p`,{className:`muted`,children:V.noRecords}),F.jsx(`ul`,{className:`admin-list`,children:t.nodes.map(t=>F.jsx(om,{person:e,record:t,asOf:n},t.id))}),F.jsx(ai,{page:t,onPress:i})]})})})}function om(e){let{record:t}=e,[n,r]=P.useState(!1);return F.jsxs(`li`,{children:[F.jsx(gn,{node:t,detail:b(t.patient.name,rd(t))}),F.jsx(T,{look:`quiet`,small:!0,"aria-label":V.whyOf(id(t)),"aria-expanded":n,onPress:()=>r(!n),children:V.why}),n&&F.jsx(sm,{...e})]})}function sm({person:e,record:t,asOf:n}){return F.jsx(A,{live:nd(dl,{person:e,record:t.id,asOf:n}),children:({check:e})=>F.jsx(a,{tone:`info`,children:e.explanation})})}var U={intro:`Other systems that ask Wardmesh, and the messages that Wardmesh sends.`,explorer:`Open the API explorer`,remove:`Remove`,removeTitle:e=>`Remove ${e}?`,secret:{shownOnce:`It is shown only this once. Keep it as you would a password.`,copy:`Copy`,copied:`Copied.`,copyByHand:`Select it and copy it by hand.`},services:{title:`Service accounts`,none:`None yet. A service account lets another system ask about one institution’s records.`,add:`Add a service account`,name:`Name`,nameHint:`Small letters, digits and hyphens, such as northgate-ehr.`,may:`It may`,scopes:{CHECK:`Check access`,LIST:`List access`,CHANGES:`Follow changes`,REGISTER:`Register people and records`},days:`Days that the token lasts`,token:`Token`,tokenOf:e=>`The token of ${e}`,validUntil:`Token valid until`,earlier:e=>`An earlier one works until ${e}`,expired:`Expired`,rotate:`New token`,leaked:`End the earlier tokens now`,leakedHint:`Otherwise they work for another day, while you put the new one in place.`,removeHint:`Its tokens stop working at once.`},outbox:{title:`Messages`,mail:`E-mail`,mailOn:`Sent by this server`,mailOff:`Off. Start the server with --smtp, or patients learn of a request only when they sign in.`,waiting:`Waiting`,failed:`Given up`,problems:`Why attempts have failed`,retry:`Send again now`,testMail:`Send a test e-mail`,address:`E-mail address`,send:`Send`,sent:`The test message was accepted`},webhooks:{title:`Webhooks`,none:`None yet. A webhook is told when someone has a request or a notice, and nothing of its content.`,add:`Add a webhook`,url:`Address`,secret:`Signing secret`,test:`Send a test event`,removeHint:`Events that have yet to reach it are dropped.`}};function cm({title:e,label:t,ready:n,issue:r,onClose:i,children:a}){let[o,s]=P.useState(),[c,l]=P.useState(U.secret.shownOnce);async function u(e){try{await navigator.clipboard.writeText(e),l(U.secret.copied)}catch{l(U.secret.copyByHand)}}return F.jsx(lt,{title:e,onClose:i,children:o?F.jsxs(F.Fragment,{children:[F.jsx(x,{label:t,value:o,readOnly:!0,onFocus:({target:e})=>e.select()}),F.jsx(`p`,{className:`muted small`,role:`status`,children:c}),F.jsx(T,{look:`primary`,icon:ti,autoFocus:!0,onPress:()=>u(o),children:U.secret.copy})]}):F.jsx(_t,{confirm:e,ready:n,onSubmit:async()=>s(await r()),children:a})})}function lm({name:e,hint:t,remove:n}){let[r,i]=P.useState(!1);return F.jsxs(F.Fragment,{children:[F.jsx(T,{small:!0,onPress:()=>i(!0),children:U.remove}),r&&F.jsx(d,{danger:!0,title:U.removeTitle(e),confirm:U.remove,onSubmit:n,onClose:()=>i(!1),children:F.jsx(`p`,{children:t})})]})}function um(){return F.jsx(A,{live:E(_c,{}),children:({outbox:e})=>F.jsxs(F.Fragment,{children:[F.jsx(dm,{outbox:e}),F.jsx(fm,{webhooks:e.webhooks})]})})}function dm({outbox:{sendsMail:e,waiting:t,failed:n,problems:r}}){let i=U.outbox,[o,s]=P.useState(),{run:c,busy:l,error:u}=an();return F.jsxs(j,{title:i.title,children:[F.jsxs(`div`,{className:`card stack`,children:[F.jsxs(gr,{children:[F.jsx(M,{label:i.mail,children:e?i.mailOn:i.mailOff}),F.jsx(M,{label:i.waiting,children:t.toLocaleString()}),F.jsx(M,{label:i.failed,children:n.toLocaleString()})]}),r.length>0&&F.jsxs(a,{tone:`wait`,title:i.problems,children:[r.map(e=>F.jsx(`p`,{children:e},e)),F.jsx(T,{small:!0,busy:l,onPress:()=>c(()=>D(`
    mutation RetryOutbox {
  retryOutbox
}
    `,{})),children:i.retry})]}),F.jsx(le,{error:u}),e&&F.jsx(`div`,{className:`admin-buttons`,children:F.jsx(T,{small:!0,onPress:()=>s(``),children:i.testMail})})]}),o!==void 0&&F.jsx(d,{title:i.testMail,confirm:i.send,done:i.sent,ready:o.includes(`@`),onSubmit:()=>D(`
    mutation TestOutbox($email: String) {
  testOutbox(email: $email)
}
    `,{email:o}),onClose:()=>s(void 0),children:F.jsx(x,{label:i.address,type:`email`,value:o,onChange:s})})]})}function fm({webhooks:e}){let t=U.webhooks,[n,r]=P.useState(),{run:i,busy:a,error:o}=an(),s=()=>D(tl,{}).then(()=>ft(U.outbox.sent)),c=F.jsx(T,{small:!0,icon:ri,onPress:()=>r(``),children:t.add});return F.jsxs(j,{title:t.title,action:c,children:[e.length===0?F.jsx(`p`,{className:`muted`,children:t.none}):F.jsxs(F.Fragment,{children:[F.jsx(`ul`,{className:`admin-list`,children:e.map(({id:e,url:n})=>F.jsxs(`li`,{children:[F.jsx(`span`,{children:n}),F.jsx(lm,{name:n,hint:t.removeHint,remove:()=>D(el,{id:e})})]},e))}),F.jsx(le,{error:o}),F.jsx(`div`,{className:`admin-buttons`,children:F.jsx(T,{small:!0,busy:a,onPress:()=>i(s),children:t.test})})]}),n!==void 0&&F.jsx(cm,{title:t.add,label:t.secret,ready:n!==``,issue:async()=>(await D(`
    mutation AddWebhook($url: String!) {
  addWebhook(url: $url) {
    secret
  }
}
    `,{url:n})).addWebhook.secret,onClose:()=>r(void 0),children:F.jsx(x,{label:t.url,type:`url`,value:n,onChange:r})})]})}var W=U.services;function pm(){let[e,t]=P.useState(),n=()=>t(void 0),i=F.jsx(T,{small:!0,icon:ri,onPress:()=>t(`add`),children:W.add});return F.jsxs(j,{title:W.title,action:i,children:[F.jsx(A,{live:E(pc,{}),children:({serviceAccounts:e})=>F.jsxs(F.Fragment,{children:[e.length===0&&F.jsx(`p`,{className:`muted`,children:W.none}),e.map(({name:e,institution:n,scopes:i,expiries:[a,o]})=>F.jsxs(`article`,{className:`card stack`,"aria-label":e,children:[F.jsx(`h3`,{children:e}),F.jsxs(gr,{children:[F.jsx(M,{label:r.institution,children:n.name}),F.jsx(M,{label:W.may,children:b(...i.map(e=>W.scopes[e]))}),F.jsx(M,{label:W.validUntil,note:o&&W.earlier(w(o)),children:a?w(a):W.expired})]}),F.jsxs(`div`,{className:`admin-buttons`,children:[F.jsx(T,{small:!0,onPress:()=>t({rotate:e}),children:W.rotate}),F.jsx(lm,{name:e,hint:W.removeHint,remove:()=>D(gc,{name:e})})]})]},e))]})}),e===`add`&&F.jsx(hm,{onClose:n}),typeof e==`object`&&F.jsx(gm,{name:e.rotate,onClose:n})]})}function mm(){let[e,t]=P.useState(`90`),n=F.jsx(x,{label:W.days,type:`number`,min:1,max:730,value:e,onChange:t});return{days:Math.trunc(Number(e)),field:n}}function hm({onClose:e}){let{scope:t,picker:n}=c(),[r,i]=P.useState(``),[a,o]=P.useState([`CHECK`]),{days:s,field:l}=mm(),u=t.data?.institution??``;return F.jsxs(cm,{title:W.add,label:W.token,ready:!!(r&&u),issue:async()=>(await D(mc,{name:r.trim(),institution:u,scopes:a,days:s})).addServiceAccount.token,onClose:e,children:[F.jsx(x,{label:W.name,hint:W.nameHint,value:r,onChange:i}),n,F.jsx(me,{label:W.may,options:Object.entries(W.scopes).map(([e,t])=>({value:e,label:t})),values:a,onChange:e=>o(e)}),l]})}function gm({name:e,onClose:t}){let[n,r]=P.useState(!1),{days:i,field:a}=mm();return F.jsxs(cm,{title:W.rotate,label:W.tokenOf(e),ready:!0,issue:async()=>(await D(hc,{name:e,days:i,overlapHours:n?0:24})).rotateServiceAccount.token,onClose:t,children:[a,F.jsx(pe,{label:W.leaked,hint:W.leakedHint,checked:n,onChange:r})]})}var G={intro:`Other hospitals that run their own Wardmesh. Each site alone decides who reads its records.`,address:`Address`,publicKey:`Public key`,fingerprint:`Fingerprint`,save:`Save`,site:{title:`This site`,none:`Not set up yet`,noneHint:`Say where partners reach this site. It then gets its key.`,setUp:`Set up`,addressTitle:`This site’s address`,addressHint:`As partners’ servers reach it, such as https://wardmesh.example.org.`,movingHint:`Each partner’s operator must then enter the new address.`,change:`Change the address`,hint:`Send the other operator the address and the key. Read them the fingerprint by telephone.`,rotate:`New key`,rotateHint:`Partners take it over by themselves, on the old key’s signature. No access is interrupted.`,leaked:`The old key has leaked`,leakedHint:`Each partner’s operator must then enter the new key. Until they do, their site still trusts the old one, so call them now.`,rotated:`This site has a new key.`},list:{title:`Partner sites`,none:`None yet.`,synced:`Directory read`,never:`Not yet`,staff:e=>`${e.toLocaleString()} staff`,published:`It is shown`,nothing:`Nothing, so none of this site’s staff can work with it`,roles:`Its roles count as`,noRoles:`Nothing, so none of its staff can be given access`,mapping:(e,t)=>e===t?t:`${e} → ${t}`,keyPending:`It has yet to take over this site’s new key.`,sync:`Read now`,syncedNow:`Its directory was read.`},pair:{title:`Pair with a site`,change:`Change name, address or key`,confirm:`Pair`,id:`Short name`,idHint:`Small letters, digits and hyphens, such as lakeside. It never changes.`,name:`Name`,fingerprintHint:`As the other operator reads it to you, not from the message that brought the key.`,sameSite:`This is the site that has had this short name`,sameSiteHint:`With a new address and a new key. It keeps whatever was given under that name.`,next:`It works once the other operator has paired with this site too.`},publish:{open:`Choose what it is shown`,title:e=>`What ${e} is shown`,intro:`Its staff and patients can search these names, roles and shifts. Nothing about patients is published.`,add:`Add an institution, ward, team or person`,chosen:`Published`,remove:e=>`Remove ${e}`,own:`Only this site’s own directory can be published.`,roles:`Only these roles, if you choose any`},map:{open:`Map its roles`,title:e=>`The roles of ${e}`,intro:`Its staff can be given access only in a role that counts here. Changing a role suspends the grants made for it.`,none:`Its directory has no staff yet. Its operator chooses what this site is shown.`,nothing:`Counts for nothing`,byName:`Match by name`},unpair:{open:`Unpair`,title:e=>`Unpair ${e}?`,hint:`Every grant to its people ends at once, and pairing again brings none back. This site’s staff lose what it has shared with them.`}},_m=G.pair;function eh({partner:e,onClose:t}){let[n,r]=P.useState({id:e?.id??``,name:e?.name??``,...e?.card??{address:``,publicKey:``,fingerprint:``}}),[i,a]=P.useState(e&&!0),o=e=>({value:n[e],autoComplete:`off`,spellCheck:!1,onChange:t=>r({...n,[e]:t})});return F.jsxs(d,{title:e?_m.change:_m.title,confirm:e?G.save:_m.confirm,ready:Object.values(n).every(e=>e.trim()),onSubmit:async function(){try{await D(al,{input:{...n,id:n.id.trim(),sameSite:i}})}catch(e){throw e instanceof en&&e.code===`CONFLICT`&&a(i??!1),e}},onClose:t,children:[F.jsx(x,{label:_m.name,...o(`name`)}),!e&&F.jsx(x,{label:_m.id,hint:_m.idHint,...o(`id`)}),F.jsx(x,{label:G.address,...o(`address`)}),F.jsx(x,{label:G.publicKey,...o(`publicKey`)}),F.jsx(x,{label:G.fingerprint,hint:_m.fingerprintHint,...o(`fingerprint`)}),!e&&i!==void 0&&F.jsx(pe,{label:_m.sameSite,hint:_m.sameSiteHint,checked:i,onChange:a}),!e&&F.jsx(`p`,{className:`muted`,children:_m.next})]})}var K=G.site;function th({label:e,text:t}){return F.jsx(M,{label:e,children:F.jsx(`span`,{className:`key-text`,children:t})})}function nh({card:e}){return F.jsx(M,{label:G.fingerprint,children:F.jsx(`span`,{className:`key-text fingerprint`,children:e.fingerprint})})}function rh({card:e}){let[t,n]=P.useState(),r=()=>n(void 0);return F.jsxs(j,{title:K.title,children:[e?F.jsxs(`div`,{className:`card stack`,children:[F.jsxs(gr,{children:[F.jsx(th,{label:G.address,text:e.address}),F.jsx(th,{label:G.publicKey,text:e.publicKey}),F.jsx(nh,{card:e})]}),F.jsx(`p`,{className:`muted`,children:K.hint}),F.jsxs(`div`,{className:`admin-buttons`,children:[F.jsx(T,{small:!0,onPress:()=>n(`rotate`),children:K.rotate}),F.jsx(T,{small:!0,onPress:()=>n(`address`),children:K.change})]})]}):F.jsx(C,{icon:re,title:K.none,hint:K.noneHint,children:F.jsx(T,{look:`primary`,onPress:()=>n(`address`),children:K.setUp})}),t===`address`&&F.jsx(ih,{present:e?.address,onClose:r}),t===`rotate`&&F.jsx(ah,{onClose:r})]})}function ih({present:e,onClose:t}){let[n,r]=P.useState(e??window.location.origin);return F.jsxs(d,{title:K.addressTitle,confirm:G.save,ready:!!n.trim(),onSubmit:()=>D(rl,{address:n}),onClose:t,children:[F.jsx(x,{label:G.address,hint:K.addressHint,value:n,onChange:r}),e&&F.jsx(`p`,{children:K.movingHint})]})}function ah({onClose:e}){let[t,n]=P.useState(!1);return F.jsxs(d,{title:K.rotate,confirm:K.rotate,done:K.rotated,danger:t,onSubmit:()=>D(il,{leaked:t}),onClose:e,children:[F.jsx(`p`,{children:K.rotateHint}),F.jsx(pe,{label:K.leaked,hint:K.leakedHint,checked:t,onChange:n})]})}function oh({partner:e,onClose:t}){let{roles:n}=O().vocabulary,[i,a]=P.useState(e.published),[o,s]=P.useState(e.publishedRoles),[c,l]=P.useState(0),u=({id:e})=>i.filter(t=>t.id!==e),f={published:i.map(({id:e})=>e),publishedRoles:o};return F.jsxs(d,{title:G.publish.title(e.name),confirm:G.save,onSubmit:()=>D(ol,{id:e.id,input:f}),onClose:t,children:[F.jsx(`p`,{className:`muted`,children:G.publish.intro}),F.jsx(`ul`,{className:`stack tight`,"aria-label":G.publish.chosen,children:i.map(e=>F.jsxs(`li`,{className:`admin-chosen`,children:[F.jsx(gn,{node:e}),F.jsx(pn,{icon:nn,label:G.publish.remove(e.name),onPress:()=>a(u(e))})]},e.id))}),F.jsx(`div`,{className:`admin-picker`,children:F.jsx(mr,{autoFocus:c>0,label:G.publish.add,placeholder:r.findByName,kinds:li,onPick:function(e){if(e.partner)return ft(G.publish.own);a([...u(e),e]),l(c+1)}},c)}),F.jsx(me,{label:G.publish.roles,options:hn(n),values:o,onChange:s})]})}var sh=[`AccessAdmin`,`PrivacyOfficer`];function ch({partner:e,onClose:t}){let n=O().vocabulary.roles.filter(({name:e})=>!sh.includes(e)),[r,i]=P.useState(e.roles),a=[{value:``,label:G.map.nothing},...hn(n)],o=r.flatMap(({name:e,countsAs:t})=>t?{name:e,countsAs:t}:[]),s=e=>n.find(t=>t.name===e)?.name??null;return F.jsxs(d,{title:G.map.title(e.name),confirm:G.save,onSubmit:()=>D(ol,{id:e.id,input:{roles:o}}),onClose:t,children:[F.jsx(`p`,{className:`muted`,children:r.length>0?G.map.intro:G.map.none}),r.length>0&&F.jsx(T,{small:!0,onPress:()=>i(r.map(e=>({...e,countsAs:e.countsAs||s(e.name)}))),children:G.map.byName}),r.map(e=>F.jsx(y,{label:e.label,options:a,value:e.countsAs??``,onChange:t=>i(r.map(n=>n===e?{...e,countsAs:t}:n))},e.name))]})}var lh={publish:G.publish.open,map:G.map.open,change:G.pair.change,unpair:G.unpair.open};function uh({partner:e}){let{id:t,name:n,card:r,problem:i,synced:o}=e,s=P.useId(),[c,l]=P.useState(),{run:u,busy:f,error:p}=an(),{roles:m}=O().vocabulary,h={partner:e,onClose:()=>l(void 0)},g=e.roles.flatMap(({label:e,countsAs:t})=>t?G.list.mapping(e,cn(m,t)):[]);async function _(){await D(sl,{id:t}),ft(G.list.syncedNow)}return F.jsxs(`article`,{className:`card stack`,"aria-labelledby":s,children:[F.jsx(`h3`,{id:s,children:n}),i&&F.jsx(a,{tone:`bad`,children:i}),e.keyPending&&F.jsx(a,{tone:`wait`,children:G.list.keyPending}),F.jsxs(gr,{children:[F.jsx(th,{label:G.address,text:r.address}),F.jsx(nh,{card:r}),F.jsx(M,{label:G.list.synced,note:o&&G.list.staff(e.staff),children:o?w(o):G.list.never}),F.jsx(M,{label:G.list.published,note:b(...e.publishedRoles.map(e=>cn(m,e))),children:tt(e.published.map(e=>e.name))||G.list.nothing}),F.jsx(M,{label:G.list.roles,children:b(...g)||G.list.noRoles})]}),p?.message!==i&&F.jsx(le,{error:p}),F.jsxs(`div`,{className:`admin-buttons`,children:[F.jsx(T,{small:!0,busy:f,onPress:()=>u(_),children:G.list.sync}),Object.keys(lh).map(e=>F.jsx(T,{small:!0,onPress:()=>l(e),children:lh[e]},e))]}),c===`publish`&&F.jsx(oh,{...h}),c===`map`&&F.jsx(ch,{...h}),c===`change`&&F.jsx(eh,{...h}),c===`unpair`&&F.jsx(d,{danger:!0,title:G.unpair.title(n),confirm:G.unpair.open,onSubmit:()=>D(`
    mutation UnpairPartner($id: ID!) {
  unpairPartner(id: $id)
}
    `,{id:t}),onClose:h.onClose,children:F.jsx(`p`,{children:G.unpair.hint})})]})}var dh=3e3,fh=e=>e.map(({name:e,label:t})=>({value:e,label:de(t)})),ph=e(r.levels),mh=e=>e?ph.indexOf(e)+1:0,hh=e=>r.level(mh(e),r.levels[e]),gh=ph.map(e=>({value:e,label:hh(e)})),_h=e=>ph.find(t=>t===e),eg=td.agents;function tg({patient:e}){return F.jsx(j,{title:eg.title,children:F.jsx(A,{live:E(pl,{patient:e}),children:({links:t})=>{let n=t.nodes.filter(({target:t})=>t===e);return n.length===0?F.jsx(`p`,{className:`muted`,children:eg.none}):F.jsx(`ul`,{className:`admin-list`,children:n.map(e=>F.jsx(ng,{link:e},e.id))})}})})}function ng({link:{id:e,until:t,sourceNode:n,agency:i}}){let[a,o]=P.useState();if(!i)return null;let s=n??{id:e,kind:`RELATIVE`,name:k.common.someone,description:``},c=b(i.guardian?eg.guardian:eg.direct,i.indirect?eg.indirect:eg.sees(hh(i.ceiling)),t&&k.time.until(on(t)),i.confirmed?``:eg.unconfirmed);return F.jsxs(`li`,{children:[F.jsx(gn,{node:s,detail:c}),!i.indirect&&F.jsx(T,{small:!0,"aria-label":eg.change(s.name),onPress:()=>o(i.ceiling),children:r.change}),a&&F.jsx(d,{title:eg.change(s.name),confirm:k.common.save,done:eg.saved,onSubmit:()=>D(`
    mutation AdminSetAgentCeiling($link: ID!, $ceiling: Sensitivity!) {
  setAgentCeiling(link: $link, ceiling: $ceiling) {
    id
  }
}
    `,{link:e,ceiling:a}),onClose:()=>o(void 0),children:F.jsx(_e,{look:`cards`,label:eg.ceiling,options:gh,value:a,onChange:o})})]})}var q=td.blocks;function rg({patient:e}){let{first:t,grow:n}=ii(10),[r,i]=P.useState(!1),[a,o]=P.useState(),s=F.jsx(T,{small:!0,icon:fi,onPress:()=>i(!0),children:q.add});return F.jsxs(j,{title:q.title,action:s,children:[F.jsx(A,{live:E(fl,{patient:e,first:t}),children:({blocks:e})=>F.jsxs(F.Fragment,{children:[e.totalCount===0&&F.jsx(`p`,{className:`muted`,children:q.none}),F.jsx(`ul`,{className:`admin-list`,children:e.nodes.map(e=>F.jsxs(`li`,{children:[F.jsxs(`p`,{className:`naming`,children:[e.summary,F.jsx(`span`,{children:b(q.since(w(e.from)),e.liftable?``:q.notYours)})]}),e.liftable&&F.jsx(T,{small:!0,onPress:()=>o(e),children:q.lift})]},e.id))}),F.jsx(ai,{page:e,onPress:n})]})}),r&&F.jsx(ig,{patient:e,onClose:()=>i(!1)}),a&&F.jsx(d,{title:q.liftTitle,confirm:q.lift,done:q.lifted,onSubmit:()=>D(`
    mutation AdminLiftBlock($id: ID!) {
  liftBlock(id: $id) {
    id
  }
}
    `,{id:a.id}),onClose:()=>o(void 0),children:F.jsx(`p`,{children:a.summary})})]})}function ig({patient:e,onClose:t}){let{roles:n,segments:r}=O().vocabulary,[i,a]=P.useState(),[o,s]=P.useState(``),[{segment:c,record:l},u]=P.useState({segment:``,record:``}),f=l?{record:l}:{segment:c||void 0};return F.jsxs(d,{title:q.add,confirm:q.confirm,done:q.made,danger:!0,ready:!!(i||o),onSubmit:()=>D(ml,{input:{patient:e,blocked:i,role:o||void 0,...f}}),onClose:t,children:[F.jsx(`p`,{className:`muted`,children:q.intro}),F.jsx(I,{label:q.who,kinds:[`STAFF`,`RELATIVE`,`PATIENT`,`TEAM`,`WARD`,`INSTITUTION`],value:i,onChange:a}),F.jsxs(`div`,{className:`field-pair`,children:[F.jsx(y,{label:q.role,options:[{value:``,label:q.anyRole},...fh(n)],value:o,onChange:s}),F.jsx(y,{label:q.segment,options:[{value:``,label:q.allRecords},...fh(r)],value:c,onChange:e=>u({segment:e,record:``})})]}),c&&F.jsx(sd,{label:q.segmentRecord,blank:q.wholeSegment,patient:e,segment:c,value:l,onChange:e=>u({segment:c,record:e})})]})}var J=td.records;function ag({patient:e}){let[t,n]=P.useState(),[r,i]=P.useState(0);return F.jsxs(j,{title:J.title,children:[F.jsx(og,{patient:e,onCorrect:n},r),t&&F.jsx(sg,{record:t,onCorrected:()=>i(r+1),onClose:()=>n(void 0)})]})}function og({patient:e,onCorrect:t}){let{first:n,grow:r}=ii(10);return F.jsx(A,{live:od(e),children:e=>{let i=e.slice(0,n);return F.jsxs(F.Fragment,{children:[e.length===0&&F.jsx(`p`,{className:`muted`,children:J.none}),F.jsx(`ul`,{className:`admin-list`,children:i.map(e=>F.jsxs(`li`,{children:[F.jsx(gn,{node:e,detail:rd(e)}),F.jsx(T,{small:!0,"aria-label":J.correctOne(id(e)),onPress:()=>t(e),children:J.correct})]},e.id))}),F.jsx(ai,{page:{totalCount:e.length,nodes:i},onPress:r})]})}})}function sg({record:e,onCorrected:t,onClose:n}){let{segments:i}=O().vocabulary,[o,s]=P.useState(e.patient.id),[c,l]=P.useState(e.holder?.id),[u,f]=P.useState(e.segment),[p,m]=P.useState(),h=o&&o!==e.patient.id,g=c&&c!==e.holder?.id,_=h||g||u!==e.segment||p,ee={record:e.id,patient:o,holder:c,segment:u,producedIn:p};return F.jsxs(d,{title:J.correctTitle,confirm:J.confirm,done:J.saved,ready:!!(o&&c&&_),onSubmit:()=>D(hl,{input:ee}).then(t),onClose:n,children:[F.jsx(`p`,{className:`row`,children:F.jsx(gn,{node:e,detail:rd(e)})}),F.jsx(I,{label:r.patient,kinds:[`PATIENT`],value:o,onChange:s}),h&&F.jsx(a,{tone:`wait`,children:J.movesPatient}),F.jsx(y,{label:J.segment,options:fh(i),value:u,onChange:f}),F.jsx(I,{label:J.holder,kinds:[`INSTITUTION`],value:c,onChange:l}),g&&F.jsx(a,{tone:`wait`,children:J.movesHolder}),F.jsx(I,{label:J.ward,placeholder:J.wardHint,kinds:[`WARD`],value:p,onChange:m})]})}function cg({patient:e}){return F.jsxs(F.Fragment,{children:[F.jsxs(`div`,{className:`admin-buttons`,children:[[`audit`,`history`].map(t=>F.jsx(`a`,{className:`button`,"data-look":`plain`,"data-small":!0,href:h(t,{patient:e}),children:di.titles[t]},t)),F.jsx(rp,{href:`/export/consents?${new URLSearchParams({patient:e})}`,label:_f.consents.download})]}),F.jsx(j,{title:td.grants,children:F.jsx(ni,{patient:e,empty:F.jsx(`p`,{className:`muted`,children:td.noGrants})})}),F.jsx(ui,{patient:e}),F.jsx(rg,{patient:e}),F.jsx(tg,{patient:e}),F.jsx(ag,{patient:e})]})}var lg=(e,t,n=`${t}s`)=>`${e.toLocaleString()} ${e===1?t:n}`,Y={unsaved:`Not saved yet`,discard:`Discard`,review:`Review and save`,title:`Before you save`,changes:`What changes`,refused:`This cannot be saved`,people:e=>`${lg(e,`member`)} of staff affected`,grants:e=>`${lg(e,`live grant`)} affected`,nobody:`No member of staff gains or loses access now.`,noGrants:`No live grant is affected.`,scope:`Counted before shifts, privacy modes and blocks.`,stops:`Stops`,runsOn:`Runs on, but would now be refused`,saved:`Saved. It applies from now.`,overtaken:`Someone else saved while you were editing`,theirChanges:`What they changed:`,keepMine:`Keep my changes`,discardMine:`Discard my changes`},X={intro:`What each role may do with the records of the patients in its care.`,part:`Part of the rules`,parts:{matrix:`Matrix`,tasks:`Tasks`,staffing:`Staffing`},rebaseHint:`Yours go on top of theirs. Where you both changed the same thing, yours count.`,access:`Whose records staff reach`,closed:`Closed`,closedMeaning:`Only patients in their care. The matrix lists what a role may do.`,open:`Open`,openMeaning:`Every patient of the institution. The matrix lists what a role may not do.`,permissions:`What each role may do`,restrictions:`What each role may not do`,role:`Role`,ceiling:`Ceiling`,ownWardCeiling:`Ceiling in their own ward`,ceilingHint:`The most sensitive records that the role reaches.`,noCeiling:`None`,noHigher:`No higher`,ceilingShort:e=>`Level ${e}`,ownWardShort:e=>`${e} in own ward`,editCeiling:(e,t)=>`${e}, ceiling: ${t}`,specialties:e=>lg(e,`specialty`,`specialties`),specialtiesOf:(e,t)=>`${e} of ${t}`,follows:`Inherited`,ownRow:`Own row`,ownRecords:`Own records`,cellTitle:(e,t)=>`${e}: ${t}`,cell:(e,t)=>`${e}. ${t}`,may:`May`,mayNot:`May not`,mayList:e=>`May ${e}`,mayNotList:e=>`May not ${e}`,noAccess:`No access`,noLimits:`No limits`,otherActions:`further actions, such as workflow steps`,changed:`changed`,inheritedBy:`Specialties without a row of their own follow this change.`,leavesParent:`Once changed, this specialty has its own row and no longer follows its parent role.`,patientReads:`A patient always reads all of their own records.`,done:`Done`,reset:`Go back to the standard row`,changes:{open:`The institution becomes open.`,closed:`The institution becomes closed.`,gains:(e,t,n)=>`${e}: may now ${t} (${n}).`,loses:(e,t,n)=>`${e}: may no longer ${t} (${n}).`,ceiling:(e,t)=>`${e}: the ceiling becomes “${t}”.`,ownWard:(e,t)=>`${e}: the ceiling in their own ward becomes “${t}”.`,reset:e=>`${e}: goes back to the standard row.`,derive:e=>`Reading, adding and updating are set from the tasks for: ${e}.`,task:e=>`Task “${e}”`,added:e=>`Added: ${e}.`,removed:e=>`Removed: ${e}.`,altered:e=>`Changed: ${e}.`,majority:e=>`Guardianship ends at ${e}.`},edit:e=>`Edit: ${e}`,remove:e=>`Remove: ${e}`,add:`Add`,tasks:{title:`Tasks`,add:`Add a task`,edit:`Edit task`,none:`No tasks yet`,noneHint:`Describe the work that is done here, and Wardmesh works out the rows that it calls for.`,name:`What is done`,category:`Category`,categoryHint:`Optional, such as patient care or research.`,roles:`Who does it`,inputs:`Reads`,outputs:`Writes`,taken:`Another task has this name.`,derived:`Rows that the tasks call for`,derivedHint:`A role reads what its tasks read, and adds to and updates what they write.`,differs:`differs from the matrix`,apply:`Use these rows`,overlaps:`Where roles overlap`,noOverlaps:`No two roles share a task.`},staffing:{exclusive:`Roles that exclude each other`,exclusiveHint:`Nobody holds two roles of one set at the same time. Specialties count as their role.`,addExclusive:`Add a set`,pickTwo:`Choose two or more`,exclusion:e=>`Nobody holds more than one of ${e}`,headCounts:`Head counts`,headCountsHint:`How many people may hold a role at once, specialties included.`,addHeadCount:`Add a limit`,limit:`At most`,headCount:(e,t)=>`${e}, at most ${lg(t,`person`,`people`)}`,majority:`Age of majority`,majorityLabel:`A guardian stops acting for a patient at`,years:e=>`${e} years`}},Z={intro:`Policies vet every change, such as sharing a record or moving someone to a ward.`,inForce:`In force`,own:`This institution’s own`,noneOfOwn:`None yet. The site’s policies apply.`,site:`For the whole site`,copyToEditor:`Copy into the editor`,editor:`Editor`,source:`Policies in Cedar`,ownHint:`Each policy needs an @id and a @sentence. They apply on top of the site’s.`,siteHint:`Each policy needs an @id and a @sentence. One with the id of a shipped policy replaces it.`,addExample:`Add an example`,example:`@id("notes-stay-a-day")
@sentence("Notes can be shared for at most one day.")
forbid (principal, action == Action::"createGrant", resource)
when {
  resource.record.segment == "notes" &&
  resource.length > duration("1d")
};`,checking:`Checking…`,noMistakes:`No mistakes found.`,mistakes:e=>`${lg(e,`mistake`)} to correct`,mistakeAt:(e,t)=>`Line ${e}: ${t}`,rebaseHint:`Saving yours replaces all of their text, so copy what you want to keep.`,becomes:e=>`The text in the editor is saved as version ${e}.`,restores:(e,t)=>`The text of version ${e} is saved as version ${t}.`,dropsDraft:`Your unsaved text in the editor is discarded.`,versions:`Versions`,noVersions:`Nothing was saved yet.`,version:e=>`Version ${e}`,savedBy:e=>`Saved by ${e}`,emptyVersion:`This version has no policies of its own.`,goBack:`Go back to this version`};function ug({ready:e,onDiscard:t,onReview:n}){return F.jsx(m,{children:F.jsxs(`div`,{className:`admin-unsaved`,children:[F.jsx(`strong`,{role:`status`,children:Y.unsaved}),F.jsx(T,{onPress:t,children:Y.discard}),F.jsx(T,{look:`primary`,isDisabled:!e,onPress:n,children:Y.review})]})})}function dg(e){e?.scrollIntoView({block:`nearest`})}function fg({hint:e,onKeep:t,onDiscard:n,children:r}){return F.jsx(`div`,{ref:dg,children:F.jsxs(a,{tone:`wait`,title:Y.overtaken,urgent:!0,children:[r,F.jsx(`p`,{children:e}),F.jsxs(`div`,{className:`admin-buttons`,children:[F.jsx(T,{small:!0,onPress:t,children:Y.keepMine}),F.jsx(T,{small:!0,onPress:n,children:Y.discardMine})]})]})})}function pg({items:e}){return F.jsx(`ul`,{className:`admin-sentences`,children:e.map((e,t)=>F.jsx(`li`,{children:e},t))})}function mg({plan:e,changes:t,onSave:n,onClose:r}){let{first:i,grow:o}=ii(5),s=E(eu,{plan:e,first:i}),c=s.data!==void 0&&!s.data.previewChange.refusal;return F.jsxs(d,{title:Y.title,confirm:k.common.save,done:Y.saved,ready:c,onSubmit:n,onClose:r,children:[F.jsxs(`div`,{className:`stack tight`,children:[F.jsx(`h3`,{children:Y.changes}),F.jsx(pg,{items:t})]}),F.jsx(A,{live:s,children:({previewChange:{refusal:t,people:n,grants:r}})=>t?F.jsx(a,{tone:`bad`,title:Y.refused,urgent:!0,children:F.jsx(`p`,{children:t})}):F.jsxs(F.Fragment,{children:[e.rules&&F.jsx(hg,{people:n,onShowMore:o}),F.jsx(gg,{grants:r,onShowMore:o})]})})]})}function hg({people:e,onShowMore:t}){return e.totalCount===0?F.jsx(a,{tone:`info`,children:Y.nobody}):F.jsxs(`div`,{className:`stack tight`,children:[F.jsx(`h3`,{children:Y.people(e.totalCount)}),F.jsx(pg,{items:e.nodes.map(({summary:e})=>e)}),F.jsx(ai,{page:e,onPress:t}),F.jsx(`p`,{className:`muted small`,children:Y.scope})]})}function gg({grants:e,onShowMore:t}){return e.totalCount===0?F.jsx(a,{tone:`good`,children:Y.noGrants}):F.jsxs(`div`,{className:`stack tight`,children:[F.jsx(`h3`,{children:Y.grants(e.totalCount)}),e.nodes.map(({summary:e,stops:t,policies:n},r)=>F.jsx(a,{tone:t?`bad`:`wait`,title:t?Y.stops:Y.runsOn,children:F.jsx(`p`,{children:[e,...n.map(({sentence:e})=>e)].join(` `)})},r)),F.jsx(ai,{page:e,onPress:t})]})}function _g({summary:e,source:t,children:n}){return F.jsx(`li`,{className:`policy-disclosure`,children:F.jsxs(`details`,{children:[F.jsxs(`summary`,{className:`row`,children:[F.jsx(pi,{"aria-hidden":!0}),e]}),F.jsx(`pre`,{className:`policy-text`,children:t}),n]})})}function e_({own:e,site:t,onCopy:n}){return F.jsxs(j,{title:Z.inForce,children:[e&&F.jsxs(F.Fragment,{children:[F.jsx(`h3`,{children:Z.own}),e.policies.length===0&&F.jsx(`p`,{className:`muted`,children:Z.noneOfOwn}),F.jsx(t_,{set:e}),F.jsx(`h3`,{children:Z.site})]}),F.jsx(t_,{set:t,onCopy:n})]})}function t_({set:e,onCopy:t}){return F.jsx(`ul`,{className:`admin-list small`,children:e.policies.map(({id:e,sentence:n,source:r})=>F.jsx(_g,{summary:n,source:r,children:t&&F.jsx(T,{small:!0,onPress:()=>t(r),children:Z.copyToEditor})},e))})}function n_({hint:e,source:t,check:n,onChange:r}){let i=P.useId(),o=P.useRef(null),s=t.split(`
`),c=n?.problems??[],l=({line:e})=>Math.min(Math.max(e,1),s.length);return F.jsxs(F.Fragment,{children:[F.jsx(`p`,{id:`${i}-hint`,className:`muted small`,children:e}),F.jsx(`div`,{className:`policy-editor`,children:F.jsxs(`div`,{children:[F.jsx(`ol`,{"aria-hidden":!0,children:s.map((e,t)=>{let n=c.filter(e=>l(e)===t+1);return F.jsxs(`li`,{"data-wrong":n.length>0||void 0,children:[F.jsx(`span`,{children:e}),n[0]&&F.jsx(`mark`,{children:n[0].message})]},t)})}),F.jsx(`textarea`,{ref:o,"aria-label":Z.source,"aria-describedby":`${i}-hint ${i}-check`,"aria-invalid":c.length>0,wrap:`off`,spellCheck:!1,autoCapitalize:`off`,autoCorrect:`off`,value:t,onChange:e=>r(e.target.value)})]})}),F.jsxs(`div`,{id:`${i}-check`,className:`policy-check`,role:`status`,children:[n&&!n.problems&&!n.error&&F.jsx(`p`,{className:`muted small`,children:Z.checking}),n?.problems?.length===0&&F.jsx(a,{tone:`good`,children:Z.noMistakes}),c.length>0&&F.jsx(a,{tone:`bad`,title:Z.mistakes(c.length),children:c.map(e=>F.jsx(`button`,{type:`button`,onClick:()=>function(e){let t=s.slice(0,l(e)-1).reduce((e,t)=>e+t.length+1,Math.max(e.column-1,0));o.current?.setSelectionRange(t,t),o.current?.focus()}(e),children:Z.mistakeAt(l(e),e.message)},JSON.stringify(e)))})]}),F.jsx(le,{error:n?.error})]})}var r_=400;function i_(e,t){let[n,r]=P.useState();if(P.useEffect(()=>{if(t===void 0)return;let n=!0,i=setTimeout(async()=>{let i=await dn(ru,{input:{institution:e,source:t}}).then(({previewChange:e})=>e,e=>({error:pt(e)}));n&&r({...i,source:t})},r_);return()=>{n=!1,clearTimeout(i)}},[e,t]),t!==void 0)return n?.source===t?n:{}}var a_=({saved:e,savedBy:t})=>b(t&&Z.savedBy(t),e&&w(e));function o_({institution:e,current:t,onRestore:n}){let{first:r,grow:i}=ii(5);return F.jsx(j,{title:Z.versions,children:F.jsx(A,{live:E(nu,{institution:e,first:r}),children:({policyVersions:e})=>F.jsxs(F.Fragment,{children:[e.totalCount===0&&F.jsx(`p`,{className:`muted`,children:Z.noVersions}),F.jsx(`ul`,{className:`admin-list`,children:e.nodes.map(e=>F.jsx(_g,{summary:F.jsx(s_,{set:e,inForce:e.version===t}),source:e.source||Z.emptyVersion,children:e.version!==t&&F.jsx(T,{small:!0,icon:ps,onPress:()=>n(e),children:Z.goBack})},e.version))}),F.jsx(ai,{page:e,onPress:i})]})})})}function s_({set:e,inForce:t}){return F.jsxs(F.Fragment,{children:[F.jsxs(`span`,{className:`naming`,children:[F.jsx(`strong`,{children:Z.version(e.version)}),F.jsx(`span`,{children:a_(e)})]}),t&&F.jsx(`span`,{className:`badge`,"data-tone":`good`,children:Z.inForce})]})}function c_({institution:e}){return F.jsx(A,{live:E(tu,{institution:e}),children:t=>F.jsx(l_,{institution:e,...t})})}function l_({institution:e,own:t,site:n}){let[r,i]=ie(`policies ${e??``}`),[a,o]=P.useState(),{source:s,basedOn:c}=r??{source:t.source,basedOn:t.version},l=i_(e,r?.source),u=c!==t.version,d=t.version+1,f=()=>i(void 0),p=e=>i(e===t.source?void 0:{source:e,basedOn:c}),m=e=>p(`${[s.trim(),e.trim()].filter(Boolean).join(`

`)}
`),h=(n,...r)=>o({input:{institution:e,source:n,basedOn:t.version},changes:r}),g=F.jsx(T,{look:`quiet`,small:!0,onPress:()=>m(Z.example),children:Z.addExample});return F.jsxs(F.Fragment,{children:[u&&!a&&F.jsxs(fg,{hint:Z.rebaseHint,onKeep:()=>i({source:s,basedOn:t.version}),onDiscard:f,children:[F.jsx(`p`,{children:a_(t)}),F.jsx(`pre`,{className:`policy-text`,children:t.source||Z.emptyVersion})]}),F.jsxs(`div`,{className:`policy-columns`,children:[F.jsxs(`div`,{className:`admin-narrow`,children:[F.jsx(j,{title:Z.editor,action:g,children:F.jsx(n_,{hint:e?Z.ownHint:Z.siteHint,source:s,check:l,onChange:p})}),F.jsx(o_,{institution:e,current:t.version,onRestore:e=>h(e.source,Z.restores(e.version,d),...r?[Z.dropsDraft]:[])})]}),F.jsx(e_,{own:e?t:void 0,site:n,onCopy:m})]}),r&&F.jsx(ug,{ready:!u&&!l?.problems?.length,onDiscard:f,onReview:()=>h(s,Z.becomes(d))}),a&&F.jsx(mg,{plan:{policies:a.input},changes:a.changes,onSave:()=>D(`
    mutation AdminSavePolicies($input: PoliciesInput!) {
  savePolicies(input: $input) {
    version
  }
}
    `,{input:a.input}).then(f),onClose:()=>o(void 0)})]})}var u_={settings:{},rows:{}},d_=(e,t)=>e?.cells.find(e=>e.segment===t)?.permitted??[],f_=(e,t)=>e.filter(e=>!t.includes(e)),p_=(e,t)=>e.length===t.length&&f_(e,t).length===0,m_=(e,t)=>JSON.stringify(e)===JSON.stringify(t);function h_(e,t={}){let n=e.cells.map(({segment:e,permitted:n})=>{let r=t.cells?.[e]??{};return{segment:e,permitted:[...new Set([...n,...Object.keys(r)])].filter(e=>r[e]??!0)}}),r=n.filter(({segment:t,permitted:n})=>!p_(n,d_(e,t))),i=t.ceiling??e.ceiling,a=t.ownWardCeiling??e.ownWardCeiling;return r.length===0&&i===e.ceiling&&a===e.ownWardCeiling?{row:e}:{row:{...e,cells:n,ceiling:i,ownWardCeiling:a,edited:!0},input:{role:e.role.name,cells:r,ceiling:t.ceiling,ownWardCeiling:t.ownWardCeiling}}}function g_(e,t){let n=new Map,r=[];function i(a){let o=n.get(a);if(o)return o;let s=e.rows.find(({role:e})=>e.name===a.specializes),c=s&&i(s),l=h_(c&&c!==s&&!a.edited?{...c,role:a.role,specializes:a.specializes,edited:!1}:a,t.rows[a.role.name]);return l.input&&r.push(l.input),n.set(a,l.row),l.row}return{rules:{...e,...t.settings,rows:e.rows.map(i)},input:{...t.settings,rows:r}}}function __(e,t,n){return{...e,rows:{...e.rows,[t]:{...e.rows[t],...n}}}}function e1(e,t,n,r){let i=e.rows[t.role.name]?.cells,a=d_(t,n),o={...i?.[n]};for(let e of f_(r,a))o[e]=!0;for(let e of f_(a,r))o[e]=!1;return __(e,t.role.name,{cells:{...i,[n]:o}})}var t1=X.changes,n1=({ceiling:e,ownWardCeiling:t})=>mh(t)>mh(e)?t:null;function r1(e,t,n){let[r,i]=[e.map(n),t.map(n)],a=t.filter(t=>r.includes(n(t))&&!e.some(e=>m_(e,t)));return[...f_(r,i).map(t1.removed),...f_(i,r).map(t1.added),...a.map(n).map(t1.altered)]}function i1(){let{roles:e,actions:t,segments:n}=O().vocabulary,r=t=>tt(t.map(t=>cn(e,t)||t)),i=e=>tt(e.map(e=>cn(n,e))),a=e=>tt(t.filter(({name:t})=>e.includes(t)).map(({label:e})=>e)),o=e=>X.staffing.exclusion(r(e)),s=({role:e,limit:t})=>X.staffing.headCount(r([e]),t);function c(e,t){let r=t.role.label,i=n.flatMap(({name:n,label:i})=>{let[o,s]=[d_(e,n),d_(t,n)],[c,l]=[a(f_(s,o)),a(f_(o,s))];return[c&&t1.gains(r,c,i),l&&t1.loses(r,l,i)]});t.ceiling&&t.ceiling!==e.ceiling&&i.push(t1.ceiling(r,hh(t.ceiling)));let o=n1(t);return o!==n1(e)&&i.push(t1.ownWard(r,o?hh(o):X.noHigher)),i.filter(Boolean)}return{listRoles:r,listSegments:i,listActions:a,exclusion:o,headCount:s,changesBetween:function(e,t){return[...e.open===t.open?[]:[t.open?t1.open:t1.closed],...t.rows.flatMap(t=>{let n=e.rows.find(({role:e})=>e.name===t.role.name);return n&&(n.edited||t.edited)?c(n,t):[]}),...r1(e.tasks,t.tasks,e=>t1.task(e.name)),...r1(e.exclusiveRoles,t.exclusiveRoles,o),...r1(e.headCounts,t.headCounts,s),...e.ageOfMajority===t.ageOfMajority?[]:[t1.majority(t.ageOfMajority)]]}}}var a1=[[`read`,mi],[`create`,ri],[`update`,gi],[`delete`,i]];function o1({label:e,note:t,tone:n,onOpen:r,children:i}){let a=t?`${e} (${t})`:e,o={className:`matrix-cell`,title:a,"data-tone":n,"data-differs":t||void 0};return F.jsx(`td`,{children:r?F.jsx(`button`,{type:`button`,...o,"aria-label":a,onClick:r,children:i}):F.jsx(`span`,{role:`img`,...o,"aria-label":a,children:i})})}function s1({row:e,old:t,differsNote:n,onOpen:r}){let i=n1(e),a=e.ceiling?X.ceilingShort(mh(e.ceiling)):X.noCeiling,o=i&&X.ownWardShort(mh(i)),s=t&&(t.ceiling!==e.ceiling||n1(t)!==i);return F.jsx(o1,{label:X.editCeiling(e.role.label,b(a,o)),note:s?n:``,onOpen:r,children:F.jsxs(`span`,{children:[a,o&&F.jsx(`small`,{children:o})]})})}function c1(e){let{row:t,old:n,segment:r,asRestrictions:i}=e,{listActions:a}=i1(),o=O().vocabulary.actions.map(({name:e})=>e),s=d_(t,r.name),c=i?f_(o,s):s,l=i?X.mayNotList:X.mayList,u=s.length===0?X.noAccess:c.length===0&&X.noLimits,d=u?void 0:`info`,f=s.length===0?`bad`:`neutral`;return F.jsx(o1,{label:X.cell(X.cellTitle(t.role.label,r.label),u||l(a(c))),note:n&&!p_(s,d_(n,r.name))?e.differsNote:``,tone:i?f:d,onOpen:e.onOpen,children:F.jsx(`span`,{className:`matrix-signs`,"data-restricted":i||void 0,children:u?i?u:F.jsx(hi,{"aria-hidden":!0}):F.jsx(l1,{actions:c})})})}function l1({actions:e}){let t=a1.filter(([t])=>e.includes(t)),n=e.length-t.length;return F.jsxs(F.Fragment,{children:[t.map(([e,t])=>F.jsx(t,{"aria-hidden":!0},e)),n>0&&F.jsx(`b`,{children:n})]})}function u1({asRestrictions:e,differsNote:t}){let{actions:n}=O().vocabulary;return F.jsxs(`p`,{className:`matrix-legend muted small`,"aria-hidden":!0,children:[F.jsx(`strong`,{children:e?X.mayNot:X.may}),a1.map(([t,r])=>F.jsxs(`span`,{className:`matrix-signs`,"data-restricted":e||void 0,children:[F.jsx(r,{}),cn(n,t)]},t)),F.jsxs(`span`,{className:`matrix-signs`,children:[F.jsx(`b`,{children:n.length-a1.length}),X.otherActions]}),F.jsxs(`span`,{className:`matrix-signs`,children:[F.jsx(`span`,{"data-differs":!0}),t]})]})}var d1={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]};function f1(e){let t=d1[e.key],n=e.target.closest(`td, th`),r=n?.closest(`tr`);t&&n&&r&&!e.altKey&&(e.preventDefault(),(e.currentTarget.rows[r.rowIndex+t[0]]?.cells[n.cellIndex+t[1]])?.querySelector(`button`)?.focus())}function p1({label:e,rows:t,baseline:n,differsNote:r,asRestrictions:i=!1,onOpen:a}){let{segments:o}=O().vocabulary,[s,c]=P.useState({}),l=e=>a?t.filter(t=>t.specializes===e.role.name):[],u=e=>s[e.role.name]??l(e).some(e=>e.edited||u(e)),d=e=>[e,...u(e)?l(e).flatMap(d):[]],f=new Set(t.flatMap(l));return F.jsxs(F.Fragment,{children:[F.jsx(`div`,{className:`matrix`,tabIndex:0,children:F.jsxs(`table`,{"aria-label":e,onKeyDown:f1,children:[F.jsx(`thead`,{children:F.jsxs(`tr`,{children:[F.jsx(`th`,{scope:`col`,children:X.role}),F.jsx(`th`,{scope:`col`,children:X.ceiling}),o.map(e=>F.jsx(`th`,{scope:`col`,children:e.label},e.name))]})}),F.jsx(`tbody`,{children:t.filter(e=>!f.has(e)).flatMap(d).map(e=>{let{name:t}=e.role,d={row:e,old:n.find(({role:e})=>e.name===t),differsNote:r};return F.jsxs(`tr`,{children:[F.jsx(m1,{row:e,nested:f.has(e),specialties:l(e).length,unfolded:u(e),onToggle:()=>c({...s,[t]:!u(e)})}),F.jsx(s1,{...d,onOpen:a&&(()=>a(t))}),o.map(e=>F.jsx(c1,{...d,segment:e,asRestrictions:i,onOpen:a&&(()=>a(t,e.name))},e.name))]},t)})})]})}),F.jsx(u1,{asRestrictions:i,differsNote:r})]})}function m1({row:e,nested:t,specialties:n,unfolded:r,onToggle:i}){let a=X.specialties(n);return F.jsxs(`th`,{scope:`row`,"data-nested":t||void 0,children:[e.role.label,t&&F.jsx(`small`,{children:e.edited?X.ownRow:X.follows}),e.role.name===`Patient`&&F.jsx(`small`,{children:X.ownRecords}),n>0&&F.jsxs(`button`,{type:`button`,"aria-label":X.specialtiesOf(a,e.role.label),"aria-expanded":r,onClick:i,children:[r?F.jsx(mt,{"aria-hidden":!0}):F.jsx(pi,{"aria-hidden":!0}),a]})]})}function h1({row:e,rules:t}){let n=[e.role.name===`Patient`&&X.patientReads,e.specializes&&!e.edited&&X.leavesParent,t.rows.some(({specializes:t})=>t===e.role.name)&&X.inheritedBy].filter(Boolean);return n.length>0&&F.jsx(`p`,{className:`muted small`,children:n.join(` `)})}function g1(e){let{row:t,rules:n,segment:r}=e,{actions:i,segments:a}=O().vocabulary,[o,s]=P.useState(d_(t,r)),c=t.role.name===`Patient`?[`read`]:[],l=fh(i).filter(({value:e})=>!c.includes(e)),u=l.map(({value:e})=>e),f=e=>n.open?f_(u,e):e;return F.jsxs(d,{title:X.cellTitle(t.role.label,cn(a,r)),confirm:X.done,onSubmit:()=>e.onDone(o),onClose:e.onClose,children:[F.jsx(me,{label:n.open?X.mayNot:X.may,options:l,values:f(o),onChange:e=>s([...o.filter(e=>c.includes(e)),...f(e)])}),F.jsx(h1,{row:t,rules:n})]})}var _1=`CARE_MANAGEMENT`;function e0({row:e,rules:t,onDone:n,onReset:r,onClose:i}){let[a,o]=P.useState({}),s=a.ceiling??e.ceiling,c=n1({...e,ceiling:s,ownWardCeiling:a.ownWardCeiling??e.ownWardCeiling}),l=gh.filter(({value:e})=>mh(e)>Math.max(1,mh(s)));return F.jsxs(d,{title:e.role.label,confirm:X.done,onSubmit:()=>n(a),onClose:i,children:[e.role.name!==`Patient`&&F.jsxs(F.Fragment,{children:[F.jsx(`p`,{className:`muted`,children:X.ceilingHint}),F.jsx(y,{label:X.ceiling,options:e.ceiling?gh:[{value:``,label:X.noCeiling},...gh],value:s??``,onChange:e=>o({...a,ceiling:_h(e)})}),F.jsx(y,{label:X.ownWardCeiling,options:[{value:_1,label:X.noHigher},...l],value:c??_1,onChange:e=>o({...a,ownWardCeiling:_h(e)})})]}),F.jsx(h1,{row:e,rules:t}),r&&F.jsx(T,{look:`quiet`,icon:ps,onPress:function(){i(),r?.()},children:X.reset})]})}var t0=[{value:`closed`,name:X.closed,meaning:X.closedMeaning},{value:`open`,name:X.open,meaning:X.openMeaning}].map(({value:e,name:t,meaning:n})=>({value:e,label:F.jsxs(`span`,{className:`naming`,children:[F.jsx(`strong`,{children:t}),F.jsx(`span`,{children:n})]})}));function n0({rules:e,saved:t,edits:n,onEdit:r,onChange:i,onReset:a}){let[o,s]=P.useState(),c=({role:e})=>e.name===o?.role,l=e.rows.find(c),u=o?.segment,d=()=>s(void 0),f=e.open?X.restrictions:X.permissions;return F.jsxs(F.Fragment,{children:[F.jsx(`div`,{className:`matrix-stance`,children:F.jsx(_e,{look:`cards`,label:X.access,options:t0,value:e.open?`open`:`closed`,onChange:e=>i({open:e===`open`})})}),F.jsx(j,{title:f,children:F.jsx(p1,{label:f,rows:e.rows,baseline:t.rows,differsNote:X.changed,asRestrictions:e.open,onOpen:(e,t)=>s({role:e,segment:t})})}),l&&u&&F.jsx(g1,{row:l,rules:e,segment:u,onDone:e=>r(e1(n,l,u,e)),onClose:d}),l&&!u&&F.jsx(e0,{row:l,rules:e,onDone:e=>r(__(n,l.role.name,e)),onReset:t.rows.find(c)?.edited?()=>a(l):void 0,onClose:d})]})}var Q=X.staffing,[r0,i0]=[12,25],a0=Array.from({length:i0-r0+1},(e,t)=>({value:String(r0+t),label:Q.years(r0+t)}));function o0({rules:e,onChange:t}){let{exclusiveRoles:n,headCounts:r}=e,{exclusion:i,headCount:a}=i1(),[o,s]=P.useState(),c={rules:e,onChange:t,onClose:()=>s(void 0)};return F.jsxs(`div`,{className:`admin-narrow`,children:[F.jsx(s0,{title:Q.exclusive,hint:Q.exclusiveHint,add:Q.addExclusive,rules:n.map(i),onAdd:()=>s(`set`),onRemove:e=>t({exclusiveRoles:n.toSpliced(e,1)})}),F.jsx(s0,{title:Q.headCounts,hint:Q.headCountsHint,add:Q.addHeadCount,rules:r.map(a),onAdd:()=>s(`limit`),onRemove:e=>t({headCounts:r.toSpliced(e,1)})}),F.jsx(j,{title:Q.majority,children:F.jsx(y,{label:Q.majorityLabel,options:a0,value:String(e.ageOfMajority),onChange:e=>t({ageOfMajority:Number(e)})})}),o===`set`&&F.jsx(c0,{...c}),o===`limit`&&F.jsx(l0,{...c})]})}function s0({title:e,hint:t,add:n,rules:r,onAdd:a,onRemove:o}){return F.jsxs(j,{title:e,action:F.jsx(T,{small:!0,icon:ri,onPress:a,children:n}),children:[F.jsx(`p`,{className:`muted`,children:t}),F.jsx(`ul`,{className:`admin-list`,children:r.map((e,t)=>F.jsxs(`li`,{children:[F.jsx(`span`,{className:`naming`,children:e}),F.jsx(pn,{icon:i,label:X.remove(e),onPress:()=>o(t)})]},e))})]})}function c0({rules:e,onChange:t,onClose:n}){let r=fh(O().vocabulary.roles),[i,a]=P.useState([]),o=e.exclusiveRoles.filter(e=>!p_(e,i));return F.jsx(d,{title:Q.exclusive,confirm:X.add,ready:i.length>1,onSubmit:()=>t({exclusiveRoles:[...o,i]}),onClose:n,children:F.jsx(me,{label:Q.pickTwo,options:r,values:i,onChange:a})})}function l0({rules:e,onChange:t,onClose:n}){let r=fh(O().vocabulary.roles),[i,a]=P.useState(r[0]?.value??``),[o,s]=P.useState(``),c=e.headCounts.filter(e=>e.role!==i);return F.jsx(d,{title:Q.addHeadCount,confirm:X.add,ready:/^\d{1,6}$/.test(o),onSubmit:()=>t({headCounts:[...c,{role:i,limit:Number(o)}]}),onClose:n,children:F.jsxs(`div`,{className:`field-pair`,children:[F.jsx(y,{label:X.role,options:r,value:i,onChange:a}),F.jsx(x,{label:Q.limit,type:`number`,min:0,value:o,onChange:s})]})})}var u0=X.tasks,d0={name:``,category:null,roles:[],inputs:[],outputs:[]};function f0({task:e,others:t,onDone:n,onClose:r}){let[i,a]=P.useState(e??d0),o=fh(O().vocabulary.roles),s=fh(O().vocabulary.segments),c=i.name.trim(),l=c!==e?.name&&t.some(e=>e.name===c);return F.jsxs(d,{title:e?u0.edit:u0.add,confirm:X.done,ready:c!==``&&!l&&i.roles.length>0,onSubmit:()=>n({...i,name:c,category:i.category?.trim()||null}),onClose:r,children:[F.jsx(x,{label:u0.name,hint:l?u0.taken:void 0,"aria-invalid":l,value:i.name,onChange:e=>a({...i,name:e})}),F.jsx(x,{label:u0.category,hint:u0.categoryHint,value:i.category??``,onChange:e=>a({...i,category:e})}),[`roles`,`inputs`,`outputs`].map(e=>F.jsx(me,{label:u0[e],options:e===`roles`?o:s,values:i[e],onChange:t=>a({...i,[e]:t})},e))]})}var $=X.tasks;function p0({institution:e,rules:t,onChange:n,onDerive:r}){let{tasks:a}=t,{listRoles:o,listSegments:s}=i1(),[c,l]=P.useState(),u=F.jsx(T,{small:!0,icon:ri,onPress:()=>l(a.length),children:$.add});return F.jsxs(F.Fragment,{children:[F.jsxs(j,{title:$.title,action:u,children:[a.length===0&&F.jsx(C,{icon:ss,title:$.none,hint:$.noneHint}),F.jsx(`ul`,{className:`admin-cards`,children:a.map((e,t)=>F.jsxs(`li`,{className:`card stack tight`,children:[F.jsxs(`div`,{className:`row`,children:[F.jsxs(`span`,{className:`naming`,children:[F.jsx(`strong`,{children:e.name}),F.jsx(`span`,{children:e.category})]}),F.jsx(pn,{icon:gi,label:X.edit(e.name),onPress:()=>l(t)}),F.jsx(pn,{icon:i,label:X.remove(e.name),onPress:()=>n({tasks:a.toSpliced(t,1)})})]}),F.jsxs(gr,{children:[F.jsx(M,{label:$.roles,children:o(e.roles)}),F.jsx(M,{label:$.inputs,children:s(e.inputs)}),F.jsx(M,{label:$.outputs,children:s(e.outputs)})]})]},t))})]}),a.length>0&&F.jsx(m0,{institution:e,rules:t,onDerive:r}),c!==void 0&&F.jsx(f0,{task:a[c],others:a.toSpliced(c,1),onDone:e=>n({tasks:a.toSpliced(c,1,e)}),onClose:()=>l(void 0)})]})}function m0({institution:e,rules:t,onDerive:n}){let r=E(_l,{institution:e,tasks:t.tasks});return F.jsx(A,{live:r,children:({deriveMatrix:{rows:e,overlaps:i}})=>F.jsxs(F.Fragment,{children:[F.jsxs(j,{title:$.derived,action:F.jsx(T,{small:!0,isDisabled:r.pending||e.length===0,onPress:()=>n(e),children:$.apply}),children:[F.jsx(`p`,{className:`muted`,children:$.derivedHint}),F.jsx(p1,{label:$.derived,rows:e,baseline:t.rows,differsNote:$.differs})]}),F.jsxs(j,{title:$.overlaps,children:[i.length===0&&F.jsx(`p`,{className:`muted`,children:$.noOverlaps}),F.jsx(`ul`,{className:`admin-list`,children:i.map(({roles:e,tasks:t})=>{let n=tt(e.map(({label:e})=>e));return F.jsx(`li`,{children:F.jsxs(`span`,{className:`naming`,children:[F.jsx(`strong`,{children:n}),F.jsx(`span`,{children:tt(t)})]})},n)})})]})]})})}function h0({institution:e}){return F.jsx(A,{live:E(gl,{institution:e}),children:({rules:t})=>F.jsx(g0,{institution:e,saved:t})})}function g0({institution:e,saved:t}){let n=f(`view`,X.parts)??`matrix`,{changesBetween:r}=i1(),[i,a]=ie(`rules ${e}`),[o,s]=P.useState(),{base:c,edits:l}=i??{base:t,edits:u_},{rules:u}=g_(t,l),d=c.version!==t.version,m=()=>a(void 0);function h(e,n=c){let i=r(t,g_(t,e).rules).length>0;a(i?{base:n,edits:e}:void 0)}let g=e=>h(function(e,t,n){let r=Object.entries({...e.settings,...t}).filter(([e,t])=>!m_(t,n[e]));return{...e,settings:Object.fromEntries(r)}}(l,e,t));function _(n,i={},...a){let o=g_(t,n);s({input:{...o.input,...i,institution:e,basedOn:c.version},changes:[...a,...r(t,o.rules)]})}return F.jsxs(F.Fragment,{children:[F.jsx(p,{label:X.part,views:X.parts,current:n}),d&&!o&&F.jsxs(fg,{hint:X.rebaseHint,onKeep:()=>h(l,t),onDiscard:m,children:[F.jsx(`p`,{children:Y.theirChanges}),F.jsx(pg,{items:r(c,t)})]}),n===`matrix`&&F.jsx(n0,{rules:u,saved:t,edits:l,onEdit:h,onChange:g,onReset:({role:e})=>_({...l,rows:{...l.rows,[e.name]:{}}},{resetRows:[e.name]},X.changes.reset(e.label))}),n===`tasks`&&F.jsx(p0,{institution:e,rules:u,onChange:g,onDerive:e=>_(l,{deriveRows:!0},X.changes.derive(tt(e.map(({role:e})=>e.label))))}),n===`staffing`&&F.jsx(o0,{rules:u,onChange:g}),i&&F.jsx(ug,{ready:!d,onDiscard:m,onReview:()=>_(l)}),o&&F.jsx(mg,{plan:{rules:o.input},changes:o.changes,onSave:()=>D(`
    mutation AdminSetRules($input: RulesInput!) {
  setRules(input: $input) {
    version
  }
}
    `,{input:o.input}).then(m),onClose:()=>s(void 0)})]})}var _0={accounts:function(){let e=t(`person`),i=fu(),a=i.filter(({person:t,stage:n})=>n!==`turnedDown`&&t.id!==e);return F.jsxs(o,{name:`accounts`,intro:n.intro,children:[F.jsx(I,{label:r.person,kinds:iu,value:e,onChange:e=>v({person:e})}),e?F.jsx(cu,{id:e,proposal:i.find(({person:t})=>t.id===e)},e):F.jsx(C,{icon:oe,title:n.choose,hint:n.chooseHint}),a.length>0&&F.jsx(j,{title:n.underWay,children:F.jsx(`ul`,{className:`admin-list`,children:a.map(({person:e,stage:t})=>F.jsxs(`li`,{children:[F.jsx(`a`,{className:`row`,href:h(`accounts`,{person:e.id}),children:F.jsx(gn,{node:e})}),F.jsx(`span`,{className:`badge`,"data-tone":t===`confirmed`?`good`:`wait`,children:n[t]})]},e.id))})})]})},roles:function(){let{scope:e,picker:t}=c();return F.jsx(o,{name:`roles`,intro:X.intro,tools:t,wide:!0,children:F.jsx(A,{live:e,children:({institution:e})=>e?F.jsx(h0,{institution:e},e):F.jsx(C,{icon:ot,title:r.noInstitution,hint:r.noInstitutionHint})})})},policies:function(){let{scope:e,picker:t}=c({orWholeSite:!0});return F.jsx(o,{name:`policies`,intro:Z.intro,tools:t,wide:!0,children:F.jsx(A,{live:e,children:({institution:e})=>F.jsx(c_,{institution:e},e)})})},files:function(){return F.jsxs(o,{name:`files`,intro:H.intro,children:[F.jsx(rm,{}),F.jsx(np,{})]})},archives:function(){let e=O(),[t,n]=P.useState(!1),r=e.operator&&F.jsx(T,{look:`primary`,icon:ri,onPress:()=>n(!0),children:L.connect});return F.jsxs(o,{name:`archives`,intro:L.intro,tools:r,children:[F.jsx(A,{live:E(cc,{}),children:({archives:t})=>F.jsxs(F.Fragment,{children:[t.length===0&&F.jsx(C,{icon:ce,title:L.none,hint:L.noneHint}),t.map(t=>F.jsx(ed,{archive:t,editable:e.operator},t.id)),t.length>0&&ne(e)&&F.jsx(mu,{})]})}),t&&F.jsx(pu,{onClose:()=>n(!1)})]})},integrations:function(){let e=F.jsx(`a`,{href:`/explorer.html`,target:`_blank`,rel:`noreferrer`,children:U.explorer});return F.jsxs(o,{name:`integrations`,intro:U.intro,tools:e,children:[F.jsx(pm,{}),F.jsx(um,{})]})},partners:function(){let e=E(nl,{},dh),[t,n]=P.useState(!1),r=F.jsx(T,{small:!0,icon:ri,onPress:()=>n(!0),children:G.pair.title});return F.jsxs(o,{name:`partners`,intro:G.intro,children:[F.jsx(A,{live:e,children:({siteCard:e,partners:t})=>F.jsxs(F.Fragment,{children:[F.jsx(rh,{card:e}),e&&F.jsxs(j,{title:G.list.title,action:r,children:[t.length===0&&F.jsx(`p`,{className:`muted`,children:G.list.none}),t.map(({pairing:e,...t})=>e&&F.jsx(uh,{partner:{...t,...e}},t.id))]})]})}),t&&F.jsx(eh,{onClose:()=>n(!1)})]})},confirmations:function(){let e=f(`view`,u.views)??`mine`,[t,n]=P.useState(),r=()=>n(void 0);return F.jsxs(o,{name:`confirmations`,intro:u.intro,children:[F.jsxs(`div`,{className:`admin-buttons`,children:[F.jsx(T,{icon:ls,onPress:()=>n({act:`merge`}),children:u.merge.open}),F.jsx(T,{icon:as,onPress:()=>n({act:`contact`}),children:u.contact.open})]}),F.jsx(p,{label:u.show,views:u.views,current:e}),F.jsx(of,{kinds:e===`merges`?[`MERGE`,`UNMERGE`]:ae,open:e===`mine`||e===`open`,forMe:e===`mine`,empty:F.jsx(C,{icon:ee,title:u.nothing[e],hint:u.nothingHint}),children:e=>e.settleable?F.jsxs(F.Fragment,{children:[F.jsx(T,{look:`primary`,onPress:()=>n({act:`confirm`,item:e}),children:u.confirm}),F.jsx(T,{onPress:()=>n({act:`turnDown`,item:e}),children:u.turnDown})]}):e.undoable&&F.jsx(T,{onPress:()=>n({act:`unmerge`,item:e}),children:u.unmerge.open})},e),t?.act===`merge`&&F.jsx(lf,{onClose:r}),t?.act===`contact`&&F.jsx(uf,{onClose:r}),t?.act===`unmerge`&&F.jsx(ou,{title:u.unmerge.open,intro:u.unmerge.intro,onPropose:e=>D(`
    mutation AdminProposeUnmerge($merge: ID!, $reason: String!) {
  proposeUnmerge(merge: $merge, reason: $reason) {
    id
  }
}
    `,{merge:t.item.id,reason:e}),onClose:r}),(t?.act===`confirm`||t?.act===`turnDown`)&&F.jsx(df,{item:t.item,accept:t.act===`confirm`,onClose:r})]})},reviews:function(){let e=f(`view`,s.views)??`open`,[t,n]=P.useState();return F.jsxs(o,{name:`reviews`,intro:s.intro,children:[F.jsx(p,{label:u.show,views:s.views,current:e}),F.jsx(of,{kinds:se,open:e===`open`,empty:F.jsx(C,{icon:hs,title:s.nothing,hint:s.nothingHint}),children:e=>F.jsx(T,{look:e.settleable?`primary`:`plain`,onPress:()=>n(e),children:e.settleable?s.review:s.details})},e),t&&F.jsx(ff,{item:t,onClose:()=>n(void 0)})]})},audit:function(){let{kind:e,filter:t}=tf(),[n,i]=P.useState(0),s=t.from&&t.until&&t.until<=t.from;return F.jsxs(o,{name:`audit`,intro:B.intro,wide:!0,children:[F.jsxs(`section`,{className:`card admin-filters`,"aria-label":B.filters,children:[F.jsx(I,{label:r.patient,kinds:[`PATIENT`],value:t.patient,onChange:e=>v({patient:e,record:void 0})}),t.patient&&F.jsx(sd,{label:B.record,blank:B.anyRecord,patient:t.patient,value:t.record,onChange:e=>v({record:e})}),F.jsx(I,{label:B.person,kinds:iu,value:t.person,onChange:e=>v({person:e})}),F.jsx(y,{label:B.kind,options:[{value:``,label:B.anything},...l(B.kinds)],value:e??``,onChange:e=>v({kind:e})}),F.jsxs(`div`,{className:`field-pair`,children:[F.jsx(ud,{name:`from`,type:`date`,label:B.from}),F.jsx(ud,{name:`until`,type:`date`,label:B.until})]})]}),F.jsxs(`section`,{className:`stack tight`,"aria-label":B.entries,children:[F.jsxs(`div`,{className:`admin-buttons`,children:[F.jsx(T,{small:!0,icon:ds,onPress:()=>i(n+1),children:B.refresh}),[`csv`,`fhir`].map(e=>F.jsxs(`a`,{className:`button`,"data-look":`plain`,"data-small":!0,href:nf(e,t),download:!0,children:[F.jsx(oi,{"aria-hidden":!0}),B[e]]},e)),F.jsx(pe,{label:B.othersOnly,checked:!!t.othersOnly,onChange:()=>v({others:t.othersOnly?void 0:`only`})}),Object.values(t).some(Boolean)&&F.jsx(T,{small:!0,look:`quiet`,onPress:()=>ge(h(`audit`)),children:B.clear})]}),s?F.jsx(a,{tone:`bad`,urgent:!0,children:B.backwards}):F.jsx(gd,{filter:t,empty:F.jsx(C,{icon:g,title:B.nothing,hint:B.nothingHint})},n)]})]})},history:function(){let e=f(`view`,V.questions)??`record`,n=t(`patient`),i=t(`record`),s=t(`person`),c=ld(`at`),l=(c?.getTime()??0)>rn(),u=l?void 0:c?.toISOString();return F.jsxs(o,{name:`history`,intro:V.intro,children:[F.jsx(p,{label:V.question,views:V.questions,current:e}),F.jsxs(`div`,{className:`card admin-filters`,children:[F.jsx(ud,{name:`at`,type:`datetime-local`,label:V.moment,hint:V.momentHint}),e===`person`&&F.jsx(I,{label:r.person,kinds:iu,value:s,onChange:e=>v({person:e})}),F.jsx(I,{label:e===`person`?V.onlyPatient:r.patient,kinds:[`PATIENT`],value:n,onChange:e=>v({patient:e,record:void 0})}),e===`record`&&n&&F.jsx(sd,{label:B.record,blank:V.chooseRecord,patient:n,asOf:u,value:i,onChange:e=>v({record:e})})]}),function(){if(l)return F.jsx(a,{tone:`bad`,urgent:!0,children:V.future});let t=JSON.stringify([n,i,s,u]);return e===`record`&&i?F.jsx(im,{record:i,asOf:u},t):e===`person`&&s?F.jsx(am,{person:s,patient:n,asOf:u},t):F.jsx(C,{icon:_,title:V.start,hint:V.startHints[e]})}()]})},patients:function(){let e=t(`patient`);return F.jsxs(o,{name:`patients`,intro:td.intro,children:[F.jsx(I,{label:r.patient,kinds:[`PATIENT`],value:e,onChange:e=>v({patient:e})}),e?F.jsx(cg,{patient:e},e):F.jsx(C,{icon:ht,title:td.choose,hint:td.chooseHint})]})}};function ev({page:e}){let t=_0[e];return F.jsx(t,{})}export{ev as default};