import{a as e,c as t,d as n,f as r,h as i,i as a,l as o,m as s,n as c,o as l,p as u,r as d,s as f,t as p,u as m}from"./ViewSwitch-DhWKXmwU.js";import{c as h,d as g,f as _,g as ee,h as te,i as ne,m as re,n as ie,o as ae,p as oe,s as se,u as ce}from"./StaffArea-DMnYEVXc.js";import{$t as le,B as ue,D as de,F as v,G as fe,K as y,L as pe,Lt as me,M as he,N as b,O as ge,P as _e,Pt as et,Qt as tt,R as x,Tt as nt,Vt as rt,X as S,Xt as it,Y as at,_t as ot,at as st,c as C,dn as ct,f as lt,ft as ut,gn as dt,gt as ft,h as pt,hn as mt,l as w,ln as ht,m as gt,mn as _t,n as T,nn as en,nt as tn,o as nn,on as rn,pn as an,q as on,rn as sn,rt as cn,s as ln,t as un,tn as dn,tt as fn,u as pn,un as mn,vt as E,y as hn,yn as D,yt as gn,z as O,zt as _n}from"./index-Ce_23NVi.js";import{c as er,d as tr,u as k}from"./wording-DZGgLwcu.js";import{$ as nr,A as rr,G as ir,I as ar,J as or,M as sr,O as cr,b as lr,i as ur,j as dr,n as fr,r as pr,s as mr,u as hr,x as gr}from"./preload-helper-DpZTHYCs.js";import{n as _r}from"./NodeChoice-CMeRGA6L.js";import{a as A,i as ei,o as ti,r as ni}from"./BoardLink-f8VeREIX.js";import{t as ri}from"./security-CE0ppsUC.js";import{i as ii,n as ai,t as oi}from"./GrantList-q_eDF3yX.js";import{t as si}from"./plus-0p72ORDJ.js";import{n as ci,t as j}from"./ShowMore-08JibnmC.js";import{t as li}from"./download-CVIVTLTT.js";import{t as ui}from"./refresh-cw-CNyGBaSe.js";import{n as di,t as fi}from"./merge-CCcnTaLr.js";import{t as pi}from"./withheld-C4LW-YI8.js";import{t as mi}from"./useDescription-TvLgYEQ-.js";import{i as hi}from"./Search-Chm0UDKa.js";import{t as gi}from"./subject-CA4_uzom.js";import{r as _i}from"./GrantCard-CixnT7Ix.js";import{t as ea}from"./adminPages-Ca3pUQiu.js";import{t as ta}from"./ban-QKxe05e0.js";import{t as na}from"./chevron-right-C3oTE0xb.js";import{t as ra}from"./minus-vNNYn-Qw.js";import{t as ia}from"./pencil-lZkwboHR.js";var aa={};aa={selectPlaceholder:`Select an item`,tableResizer:`Resizer`,dropzoneLabel:`DropZone`,colorSwatchPicker:`Color swatches`,progressListItemRoleDescription:`step`,progressListItemCurrent:`Current`,progressListItemCompleted:`Completed`,progressListItemNotCompleted:`Not completed`};var oa={};oa={"ar-AE":void 0,"bg-BG":void 0,"cs-CZ":void 0,"da-DK":void 0,"de-DE":void 0,"el-GR":void 0,"en-US":aa,"es-ES":void 0,"et-EE":void 0,"fi-FI":void 0,"fr-FR":void 0,"he-IL":void 0,"hr-HR":void 0,"hu-HU":void 0,"it-IT":void 0,"ja-JP":void 0,"ko-KR":void 0,"lt-LT":void 0,"lv-LV":void 0,"nb-NO":void 0,"nl-NL":void 0,"pl-PL":void 0,"pt-BR":void 0,"pt-PT":void 0,"ro-RO":void 0,"ru-RU":void 0,"sk-SK":void 0,"sl-SI":void 0,"sr-SP":void 0,"sv-SE":void 0,"tr-TR":void 0,"uk-UA":void 0,"zh-CN":void 0,"zh-TW":void 0};var M=function(e){return e[e.none=0]=`none`,e[e.cancel=0]=`cancel`,e[e.move=1]=`move`,e[e.copy=2]=`copy`,e[e.link=4]=`link`,e[e.all=7]=`all`,e}({}),sa={...M,copyMove:3,copyLink:6,linkMove:5,all:7,uninitialized:7},ca=da(sa);ca[7]=`all`;var la={none:`cancel`,link:`link`,copy:`copy`,move:`move`},ua=da(la);function da(e){let t={};for(let n in e)t[e[n]]=n;return t}var fa=new Set([`text/plain`,`text/uri-list`,`text/html`]),pa=`application/vnd.react-aria.items+json`,ma=`application/octet-stream`,ha=Symbol();function ga(e,t){let n=new Map,r=!1,i=[];for(let e of t){let t=Object.keys(e);t.length>1&&(r=!0);let a={};for(let i of t){let t=n.get(i);t?r=!0:(t=[],n.set(i,t));let o=e[i];a[i]=o,t.push(o)}i.push(a)}for(let[t,r]of n)if(fa.has(t)){let n=r.join(`
`);e.items.add(n,t)}else e.items.add(r[0],t);if(r){let t=JSON.stringify(i);e.items.add(t,pa)}}var _a=class{constructor(e){this.types=new Set;let t=!1;for(let n of e.items)n.type!==`application/vnd.react-aria.items+json`&&(n.kind===`file`&&(t=!0),n.type?this.types.add(n.type):this.types.add(ma));this.includesUnknownTypes=!t&&e.types.includes(`Files`)}has(e){if(Array.isArray(e))return e.some(e=>this.has(e));if(this.includesUnknownTypes||e===ha&&this.types.has(`application/octet-stream`)||e===`*/*`)return!0;if(typeof e==`string`){if(e.endsWith(`/*`)){for(let t of this.types)if(t.startsWith(e.slice(0,-2)))return!0;return!1}return this.types.has(e)}return!1}};function eo(e){let t=[];if(!e)return t;let n=!1;if(e.types.includes(`application/vnd.react-aria.items+json`))try{let r=e.getData(pa),i=JSON.parse(r);for(let e of i)t.push({kind:`text`,types:new Set(Object.keys(e)),getText:t=>Promise.resolve(e[t])});n=!0}catch{}if(!n){let n=new Map;for(let r of e.items)if(r.kind===`string`)n.set(r.type||`application/octet-stream`,e.getData(r.type));else if(r.kind===`file`){if(typeof r.webkitGetAsEntry==`function`){let e=r.webkitGetAsEntry();if(!e)continue;e.isFile?t.push(no(r.getAsFile())):e.isDirectory&&t.push(ro(e))}else t.push(no(r.getAsFile()))}n.size>0&&t.push({kind:`text`,types:new Set(n.keys()),getText:e=>Promise.resolve(n.get(e))})}return t}function to(e){return typeof e.text==`function`?e.text():new Promise((t,n)=>{let r=new FileReader;r.onload=()=>{t(r.result)},r.onerror=n,r.readAsText(e)})}function no(e){if(!e)throw Error(`No file provided`);return{kind:`file`,type:e.type||`application/octet-stream`,name:e.name,getText:()=>to(e),getFile:()=>Promise.resolve(e)}}function ro(e){return{kind:`directory`,name:e.name,getEntries:()=>io(e)}}async function*io(e){let t=e.createReader(),n;do{n=await new Promise((e,n)=>{t.readEntries(e,n)});for(let e of n)e.isFile?yield no(await ao(e)):e.isDirectory&&(yield ro(e))}while(n.length>0)}function ao(e){return new Promise((t,n)=>e.file(t,n))}var oo={draggingKeys:new Set},so=M.none,N=nr(or(),1),co=new Map,lo=null,uo=new Set;function fo(){let[e,t]=N.useState(lo);return N.useEffect(()=>{let e=()=>t(lo);return uo.add(e),()=>{uo.delete(e)}},[]),e}var po={};po={dragItem:e=>`Drag ${e.itemText}`,dragSelectedItems:(e,t)=>`Drag ${t.plural(e.count,{one:()=>`${t.number(e.count)} selected item`,other:()=>`${t.number(e.count)} selected items`})}`,dragDescriptionKeyboard:`Press Enter to start dragging.`,dragDescriptionKeyboardAlt:`Press Alt + Enter to start dragging.`,dragDescriptionTouch:`Double tap to start dragging.`,dragDescriptionVirtual:`Click to start dragging.`,dragDescriptionLongPress:`Long press to start dragging.`,dragSelectedKeyboard:(e,t)=>`Press Enter to drag ${t.plural(e.count,{one:()=>`${t.number(e.count)} selected item`,other:()=>`${t.number(e.count)} selected items`})}.`,dragSelectedKeyboardAlt:(e,t)=>`Press Alt + Enter to drag ${t.plural(e.count,{one:()=>`${t.number(e.count)} selected item`,other:()=>`${t.number(e.count)} selected items`})}.`,dragSelectedLongPress:(e,t)=>`Long press to drag ${t.plural(e.count,{one:()=>`${t.number(e.count)} selected item`,other:()=>`${t.number(e.count)} selected items`})}.`,dragStartedKeyboard:`Started dragging. Press Tab to navigate to a drop target, then press Enter to drop, or press Escape to cancel.`,dragStartedTouch:`Started dragging. Navigate to a drop target, then double tap to drop.`,dragStartedVirtual:`Started dragging. Navigate to a drop target, then click or press Enter to drop.`,endDragKeyboard:`Dragging. Press Enter to cancel drag.`,endDragTouch:`Dragging. Double tap to cancel drag.`,endDragVirtual:`Dragging. Click to cancel drag.`,dropDescriptionKeyboard:`Press Enter to drop. Press Escape to cancel drag.`,dropDescriptionTouch:`Double tap to drop.`,dropDescriptionVirtual:`Click to drop.`,dropCanceled:`Drop canceled.`,dropComplete:`Drop complete.`,dropIndicator:`drop indicator`,dropOnRoot:`Drop on`,dropOnItem:e=>`Drop on ${e.itemText}`,insertBefore:e=>`Insert before ${e.itemText}`,insertBetween:e=>`Insert between ${e.beforeItemText} and ${e.afterItemText}`,insertAfter:e=>`Insert after ${e.itemText}`};var mo={};mo={"ar-AE":void 0,"bg-BG":void 0,"cs-CZ":void 0,"da-DK":void 0,"de-DE":void 0,"el-GR":void 0,"en-US":po,"es-ES":void 0,"et-EE":void 0,"fi-FI":void 0,"fr-FR":void 0,"he-IL":void 0,"hr-HR":void 0,"hu-HU":void 0,"it-IT":void 0,"ja-JP":void 0,"ko-KR":void 0,"lt-LT":void 0,"lv-LV":void 0,"nb-NO":void 0,"nl-NL":void 0,"pl-PL":void 0,"pt-BR":void 0,"pt-PT":void 0,"ro-RO":void 0,"ru-RU":void 0,"sk-SK":void 0,"sl-SI":void 0,"sr-SP":void 0,"sv-SE":void 0,"tr-TR":void 0,"uk-UA":void 0,"zh-CN":void 0,"zh-TW":void 0};var ho={keyboard:`dropDescriptionKeyboard`,touch:`dropDescriptionTouch`,virtual:`dropDescriptionVirtual`};function go(){var e;let t=it((e=mo)&&e.__esModule?e.default:e,`@react-aria/dnd`),n=function(e){return(e||=`virtual`)===`pointer`&&(e=`virtual`),e===`virtual`&&typeof window<`u`&&typeof window.matchMedia==`function`&&window.matchMedia(`(pointer: coarse)`).matches&&(e=`touch`),e}(hr()),r=fo();return{dropProps:{...mi(r?t.format(ho[n]):``),onClick:()=>{}}}}var _o=800;function es(e){let{hasDropButton:t,isDisabled:n}=e,[r,i]=N.useState(!1),a=N.useRef({x:0,y:0,dragOverElements:new Set,dropEffect:`none`,allowedOperations:M.all,dropActivateTimer:void 0}).current,o=t=>{if(i(!0),typeof e.onDropEnter==`function`){let n=t.currentTarget.getBoundingClientRect();e.onDropEnter({type:`dropenter`,x:t.clientX-n.x,y:t.clientY-n.y})}},s=t=>{if(i(!1),typeof e.onDropExit==`function`){let n=t.currentTarget.getBoundingClientRect();e.onDropExit({type:`dropexit`,x:t.clientX-n.x,y:t.clientY-n.y})}},c=t=>{t.preventDefault(),t.stopPropagation();let n=ts(t);if(t.clientX===a.x&&t.clientY===a.y&&n===a.allowedOperations){t.dataTransfer.dropEffect=a.dropEffect;return}a.x=t.clientX,a.y=t.clientY;let r=a.dropEffect;if(n!==a.allowedOperations){let r=ns(n),i=r[0];if(typeof e.getDropOperation==`function`){let a=new _a(t.dataTransfer);i=rs(n,e.getDropOperation(a,r))}a.dropEffect=ua[i]||`none`}if(typeof e.getDropOperationForPoint==`function`){let r=new _a(t.dataTransfer),i=t.currentTarget.getBoundingClientRect(),o=rs(n,e.getDropOperationForPoint(r,ns(n),a.x-i.x,a.y-i.y));a.dropEffect=ua[o]||`none`}if(a.allowedOperations=n,t.dataTransfer.dropEffect=a.dropEffect,a.dropEffect===`none`&&r!==`none`?s(t):a.dropEffect!==`none`&&r===`none`&&o(t),typeof e.onDropMove==`function`&&a.dropEffect!==`none`){let n=t.currentTarget.getBoundingClientRect();e.onDropMove({type:`dropmove`,x:a.x-n.x,y:a.y-n.y})}if(clearTimeout(a.dropActivateTimer),e.onDropActivate&&typeof e.onDropActivate==`function`&&a.dropEffect!==`none`){let n=e.onDropActivate,r=t.currentTarget.getBoundingClientRect();a.dropActivateTimer=setTimeout(()=>{n({type:`dropactivate`,x:a.x-r.x,y:a.y-r.y})},_o)}},l=t=>{if(t.preventDefault(),t.stopPropagation(),a.dragOverElements.add(ar(t)),a.dragOverElements.size>1)return;let n=ts(t),r=ns(n),i=r[0];if(typeof e.getDropOperation==`function`){let a=new _a(t.dataTransfer);i=rs(n,e.getDropOperation(a,r))}if(typeof e.getDropOperationForPoint==`function`){let a=new _a(t.dataTransfer),o=t.currentTarget.getBoundingClientRect();i=rs(n,e.getDropOperationForPoint(a,r,t.clientX-o.x,t.clientY-o.y))}a.x=t.clientX,a.y=t.clientY,a.allowedOperations=n,a.dropEffect=ua[i]||`none`,t.dataTransfer.dropEffect=a.dropEffect,i!==`cancel`&&o(t)},u=e=>{e.preventDefault(),e.stopPropagation();let t=ar(e);if(a.dragOverElements.delete(t),t===e.currentTarget)for(let t of a.dragOverElements)sr(e.currentTarget,t)||a.dragOverElements.delete(t);a.dragOverElements.size>0||(a.dropEffect!==`none`&&s(e),clearTimeout(a.dropActivateTimer))},d=t=>{if(t.preventDefault(),t.stopPropagation(),a.dropEffect,typeof e.onDrop==`function`){let n=la[a.dropEffect],r=eo(t.dataTransfer),i=t.currentTarget.getBoundingClientRect(),o={type:`drop`,x:t.clientX-i.x,y:t.clientY-i.y,items:r,dropOperation:n};e.onDrop(o)}let n={...oo};a.dragOverElements.clear(),s(t),clearTimeout(a.dropActivateTimer),n.draggingCollectionRef==null||function(e){oo=e}(n)},f=le(t=>{typeof e.onDropEnter==`function`&&e.onDropEnter(t)}),p=le(t=>{typeof e.onDropExit==`function`&&e.onDropExit(t)}),m=le(t=>{typeof e.onDropActivate==`function`&&e.onDropActivate(t)}),h=le(t=>{typeof e.onDrop==`function`&&e.onDrop(t)}),g=le((t,n)=>e.getDropOperation?e.getDropOperation(t,n):n[0]),{ref:_}=e;ir(()=>{if(!n&&_.current)return function(e){return co.set(e.element,e),lo?.updateValidDropTargets(),()=>{co.delete(e.element),lo?.updateValidDropTargets()}}({element:_.current,getDropOperation:g,onDropEnter(e){i(!0),f(e)},onDropExit(e){i(!1),p(e)},onDrop:h,onDropActivate:m})},[n,_]);let{dropProps:ee}=go();return n?{dropProps:{},dropButtonProps:{isDisabled:!0},isDropTarget:!1}:{dropProps:{...!t&&ee,onDragEnter:l,onDragOver:c,onDragLeave:u,onDrop:d},dropButtonProps:{...t&&ee},isDropTarget:r}}function ts(e){let t=sa[e.dataTransfer.effectAllowed];so&&(t&=so);let n=M.none;return gr()?(e.altKey&&(n|=M.copy),e.ctrlKey&&!lr()&&(n|=M.link),e.metaKey&&(n|=M.move)):(e.altKey&&(n|=M.link),e.shiftKey&&(n|=M.move),e.ctrlKey&&(n|=M.copy)),n?t&n:t}function ns(e){let t=[];return e&M.move&&t.push(`move`),e&M.copy&&t.push(`copy`),e&M.link&&t.push(`link`),t}function rs(e,t){return e&M[t]?t:`cancel`}var is=new Map;function as(e,t){let n=is.get(e);if(!n){let t=new Set,r=e=>{for(let n of t)n(e)};n={listener:r,handlers:t},is.set(e,n),document.addEventListener(e,r)}return n.handlers.add(t),()=>{n.handlers.delete(t),n.handlers.size===0&&(document.removeEventListener(e,n.listener),is.delete(e))}}function os(e){let{isDisabled:t}=e,n=N.useRef(!1),{focusProps:r}=mr({onFocusChange:e=>{n.current=e}}),i=le(t=>{n.current&&e.getItems&&t.preventDefault()}),a=le(t=>{n.current&&e.getItems&&(t.preventDefault(),t.clipboardData&&(ga(t.clipboardData,e.getItems({action:`copy`})),e.onCopy?.()))}),o=le(t=>{n.current&&e.onCut&&e.getItems&&t.preventDefault()}),s=le(t=>{n.current&&e.onCut&&e.getItems&&(t.preventDefault(),t.clipboardData&&(ga(t.clipboardData,e.getItems({action:`cut`})),e.onCut()))}),c=le(t=>{n.current&&e.onPaste&&t.preventDefault()}),l=le(t=>{if(n.current&&e.onPaste&&(t.preventDefault(),t.clipboardData)){let n=eo(t.clipboardData);e.onPaste(n)}});return N.useEffect(()=>{if(!t)return an(as(`beforecopy`,i),as(`copy`,a),as(`beforecut`,o),as(`cut`,s),as(`beforepaste`,c),as(`paste`,l))},[t]),{clipboardProps:r}}var ss=N.createContext(null),cs=N.forwardRef(function(e,t){var n;let{isDisabled:r=!1}=e;[e,t]=en(e,t,ss);let i=ht(t),a=N.useRef(null),{dropProps:o,dropButtonProps:s,isDropTarget:c}=es({...e,ref:a,hasDropButton:!0}),{buttonProps:l}=_n(s||{},a),{hoverProps:u,isHovered:d}=pr(e),{focusProps:f,isFocused:p,isFocusVisible:m}=ur(),h=it((n=oa)&&n.__esModule?n.default:n,`react-aria-components`),g=ct(),_=e[`aria-label`]||h.format(`dropzoneLabel`),ee=[g,e[`aria-labelledby`]].filter(Boolean).join(` `),te=tt({"aria-label":_,"aria-labelledby":ee}),{clipboardProps:ne}=os({isDisabled:r,onPaste:t=>e.onDrop?.({type:`drop`,items:t,x:0,y:0,dropOperation:`copy`})}),re=sn({...e,values:{isHovered:d,isFocused:p,isFocusVisible:m,isDropTarget:c,isDisabled:r},defaultClassName:`react-aria-DropZone`}),ie=rt(e,{global:!0});return delete ie.id,N.createElement(dn,{values:[[me,{id:g,slot:`label`}]]},N.createElement(rn.div,{...mn(ie,re,o,u),slot:e.slot||void 0,ref:i,onClick:e=>{let t=ar(e);for(;t&&sr(i.current,t)&&!cr(t);){if(t===i.current&&a.current){rr(a.current);break}t=dr(t)}},"data-hovered":d||void 0,"data-focused":p||void 0,"data-focus-visible":m||void 0,"data-drop-target":c||void 0,"data-disabled":r||void 0},N.createElement(et,null,N.createElement(`button`,{...mn(l,f,ne,te),ref:a})),re.children))}),ls=N.forwardRef(function(e,t){let{onSelect:n,acceptedFileTypes:r,allowsMultiple:i,defaultCamera:a,children:o,acceptDirectory:s,...c}=e,l=ht(t),u=rt(c,{global:!0});return N.createElement(N.Fragment,null,N.createElement(nt,{onPress:()=>{l.current?.value&&(l.current.value=``),l.current?.click()}},o),N.createElement(hi,{...u,className:``,type:`file`,ref:l,onClick:e=>e.stopPropagation(),style:{display:`none`},accept:r?.toString(),onChange:e=>n?.(ar(e).files),capture:a,multiple:i,webkitdirectory:s?``:void 0}))}),us={name:`at-sign`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`4`,key:`4exip2`}],[`path`,{d:`M16 8v5a3 3 0 0 0 6 0v-1a10 10 0 1 0-4 8`,key:`7n84p3`}]]};us.node;var ds=ot(us),fs={name:`copy-check`,size:24,node:[[`path`,{d:`m12 15 2 2 4-4`,key:`2c609p`}],[`rect`,{width:`14`,height:`14`,x:`8`,y:`8`,rx:`2`,ry:`2`,key:`17jyea`}],[`path`,{d:`M4 16c-1.1 0-2-.9-2-2V4c0-1.1.9-2 2-2h10c1.1 0 2 .9 2 2`,key:`zix9uf`}]]};fs.node;var ps=ot(fs),ms={name:`list-checks`,size:24,node:[[`path`,{d:`M13 5h8`,key:`a7qcls`}],[`path`,{d:`M13 12h8`,key:`h98zly`}],[`path`,{d:`M13 19h8`,key:`c3s6r1`}],[`path`,{d:`m3 17 2 2 4-4`,key:`1jhpwq`}],[`path`,{d:`m3 7 2 2 4-4`,key:`1obspn`}]]};ms.node;var hs=ot(ms),gs={name:`rotate-ccw`,size:24,node:[[`path`,{d:`M3 12a9 9 0 1 0 9-9 9.75 9.75 0 0 0-6.74 2.74L3 8`,key:`1357e3`}],[`path`,{d:`M3 3v5h5`,key:`1xhq8a`}]]};gs.node;var _s=ot(gs),ec={name:`shield-check`,size:24,node:[[`path`,{d:`M20 13c0 5-3.5 7.5-7.66 8.95a1 1 0 0 1-.67-.01C7.5 20.5 4 18 4 13V6a1 1 0 0 1 1-1c2 0 4.5-1.2 6.24-2.72a1.17 1.17 0 0 1 1.52 0C14.51 3.81 17 5 19 5a1 1 0 0 1 1 1z`,key:`oel41y`}],[`path`,{d:`m9 12 2 2 4-4`,key:`dzmm74`}]]};ec.node;var tc=ot(ec),nc=`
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
    `,rc=`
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
}`,ic=`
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
}`,ac=`
    mutation AdminInvite($person: ID!) {
  invite(person: $person) {
    path
    until
  }
}
    `,oc=`
    mutation AdminSetDisabled($person: ID!, $disabled: Boolean!) {
  setAccountDisabled(person: $person, disabled: $disabled) {
    id
  }
}
    `,sc=`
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
}`,cc=`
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
fragment Withholding on Record {
  withheldSince
  releasable
}
fragment RecordSummary on Record {
  ...Named
  ...Withholding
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
    deceased
    died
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
}`,lc=`
    mutation AdminSettle($id: ID!, $accept: Boolean!, $note: String) {
  settleCase(id: $id, accept: $accept, note: $note) {
    id
  }
}
    `,uc=`
    mutation AdminProposeMerge($duplicate: ID!, $into: ID!, $reason: String!) {
  proposeMerge(duplicate: $duplicate, into: $into, reason: $reason) {
    id
  }
}
    `,dc=`
    mutation AdminProposeContact($patient: ID!, $email: String!, $reason: String!) {
  proposeContact(patient: $patient, email: $email, reason: $reason) {
    id
  }
}
    `,fc=`
    query AdminOneCase($id: ID!) {
  case(id: $id) {
    ...AdminCase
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
}`,pc=`
    query AdminRefilings($id: ID!, $first: Int!) {
  case(id: $id) {
    refilings(first: $first) {
      totalCount
      nodes {
        record
        changes
      }
    }
  }
}
    `,mc=`
    query AdminDuplicates($first: Int!) {
  duplicatePatients(first: $first) {
    totalCount
    nodes {
      why
      patient {
        ...Named
      }
      into {
        ...Named
      }
      case {
        id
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
}`,hc=`
    query AdminImportSettings {
  importSettings {
    keepsContent
    usesSensitiveCodes
  }
}
    `,gc=`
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
}`,_c=`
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
}`,el=`
    mutation SaveArchive($input: ArchiveInput!) {
  saveArchive(input: $input) {
    id
  }
}
    `,tl=`
    mutation SyncArchive($id: ID!) {
  syncArchive(id: $id) {
    studies
    added
    held
  }
}
    `,nl=`
    mutation AttachStudy($id: ID!, $patient: ID) {
  attachStudy(id: $id, patient: $patient)
}
    `,rl=`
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
    `,il=`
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
    `,al=`
    mutation RotateServiceAccount($name: String!, $days: Int!, $overlapHours: Int!) {
  rotateServiceAccount(name: $name, days: $days, overlapHours: $overlapHours) {
    token
  }
}
    `,ol=`
    mutation RemoveServiceAccount($name: String!) {
  removeServiceAccount(name: $name)
}
    `,sl=`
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
    `,cl=`
    mutation RemoveWebhook($id: ID!) {
  removeWebhook(id: $id)
}
    `,ll=`
    mutation TestOutbox($email: String) {
  testOutbox(email: $email)
}
    `,ul=`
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
}`,dl=`
    mutation SetSiteAddress($address: String!) {
  setSiteAddress(address: $address) {
    address
  }
}
    `,fl=`
    mutation RotateSiteKey($leaked: Boolean!) {
  rotateSiteKey(leaked: $leaked) {
    fingerprint
  }
}
    `,pl=`
    mutation PairPartner($input: PartnerInput!) {
  pairPartner(input: $input) {
    id
  }
}
    `,ml=`
    mutation SetPartnerTerms($id: ID!, $input: PartnerTermsInput!) {
  setPartnerTerms(id: $id, input: $input) {
    id
  }
}
    `,hl=`
    mutation SyncPartner($id: ID!) {
  syncPartner(id: $id) {
    id
  }
}
    `,gl=`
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
    `,_l=`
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
  withheldSince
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
}`,eu=`
    query AdminChart($patient: ID!, $asOf: Time, $past: Boolean!, $first: Int!) {
  overseenRecords(patient: $patient, first: $first) {
    nodes {
      ...AdminRecord
    }
  }
  accessibleRecords(
    person: $patient
    patient: $patient
    asOf: $asOf
    first: $first
  ) @include(if: $past) {
    nodes {
      ...AdminRecord
    }
  }
}
    fragment AdminRecord on Record {
  ...Named
  segment
  date
  withheldSince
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
}`,tu=`
    query AdminWithheld($first: Int!) {
  withheldRecords(first: $first) {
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
  withheldSince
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
}`,nu=`
    query AdminDeath($patient: ID!) {
  node(id: $patient) {
    __typename
    ... on Person {
      deceased
      died
    }
  }
}
    `,ru=`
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
}`,iu=`
    query AdminWhy($person: ID!, $record: ID!, $asOf: Time) {
  check(input: {person: $person, record: $record, asOf: $asOf}) {
    explanation
  }
}
    `,au=`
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
    `,ou=`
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
}`,su=`
    mutation AdminBlock($input: BlockInput!) {
  createBlock(input: $input) {
    id
  }
}
    `,cu=`
    mutation AdminCorrectRecord($input: CorrectionInput!) {
  correctRecord(input: $input)
}
    `,lu=`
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
}`,uu=`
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
}`,du=`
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
    `,fu=`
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
}`,pu=`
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
    `,mu=`
    query AdminPolicyProblems($input: PoliciesInput!) {
  previewChange(input: {policies: $input}) {
    problems {
      line
      column
      message
    }
  }
}
    `,P=fr(),hu=[`STAFF`,`PATIENT`,`RELATIVE`];function F({label:e,kinds:t,placeholder:n=r.findByName,value:i,onChange:a}){let[o,s]=N.useState(!1);function c(e){s(!0),a(e)}return i?P.jsxs(`fieldset`,{className:`field`,children:[P.jsx(`legend`,{className:`field-label`,children:e}),P.jsxs(`div`,{className:`admin-chosen`,children:[P.jsx(gu,{id:i},i),P.jsx(gn,{icon:cn,label:r.changeChoice(e),autoFocus:o,onPress:()=>c(void 0)})]})]}):P.jsx(`div`,{className:`admin-picker`,children:P.jsx(_r,{label:e,placeholder:n,kinds:t,autoFocus:o,onPick:({id:e})=>c(e)})})}function gu({id:e}){let{data:t,pending:n}=C(rc,{id:e});return t?.node?P.jsx(tr,{node:t.node}):P.jsx(`span`,{className:`muted`,children:n?D.common.loading:r.unavailable})}function _u({title:e,intro:t,ready:n=!0,onPropose:i,onClose:a,children:o}){let[s,c]=N.useState(``);return P.jsxs(d,{title:e,confirm:r.propose,done:r.proposed,ready:n&&s.trim()!==``,onSubmit:()=>i(s),onClose:a,children:[P.jsx(`p`,{className:`muted`,children:t}),o,P.jsx(b,{label:r.reason,hint:r.reasonHint,value:s,onChange:c})]})}function ed({name:e,path:t,until:r,onClose:i}){let[a,o]=N.useState(n.shownOnce),s=window.location.origin+t,c=async()=>navigator.clipboard.writeText(s);return P.jsxs(lt,{title:n.linkTitle(e),onClose:i,children:[P.jsx(`p`,{children:D.invite.handOver(e,S(r))}),P.jsx(b,{label:D.invite.link,value:s,readOnly:!0,onFocus:({target:e})=>e.select()}),P.jsx(`p`,{className:`muted small`,role:`status`,children:a}),P.jsx(E,{look:`primary`,icon:ii,autoFocus:!0,onPress:()=>c().then(()=>o(D.invite.copied),()=>o(D.invite.copyByHand)),children:D.invite.copy})]})}function td({id:e,proposal:t}){let r=C(ic,{id:e}),[i,o]=N.useState();return P.jsxs(P.Fragment,{children:[P.jsx(O,{live:r,children:({node:e})=>e?.__typename===`Person`&&e.account?P.jsx(nd,{person:e,account:e.account,proposal:t,onLink:t=>o({name:e.name,link:t})}):P.jsx(a,{tone:`info`,children:n.notManaged})}),i&&P.jsx(ed,{name:i.name,...i.link,onClose:()=>o(void 0)})]})}function nd({person:e,account:{username:t,disabled:r,invitable:i},proposal:a,onLink:o}){let s=T(),[c,l]=N.useState(),u=C(nc,{id:e.id}).data?.node,f=u?.__typename===`Person`&&u.account?.singleSignOn,{run:p,busy:m,error:h}=_t(),g=()=>l(void 0),_=t=>w(oc,{person:e.id,disabled:t}),ee=()=>p(async()=>o((await w(ac,{person:e.id})).invite)),te=()=>p(()=>_(!1).then(()=>pt(n.enabledToast))),ne=r?`disabled`:t||f?`active`:`none`,re=t||f?n.reset:n.invite;return P.jsxs(`section`,{className:`card stack`,"aria-label":n.account,children:[P.jsxs(ti,{children:[P.jsx(A,{label:n.status,children:P.jsx(`span`,{className:`badge`,"data-tone":{disabled:`bad`,active:`good`,none:`neutral`}[ne],children:n[ne]})}),P.jsx(A,{label:n.username,children:t}),P.jsx(A,{label:ri.signOn.title,children:f&&ri.signOn.connected})]}),a&&!r&&P.jsx(id,{...a}),P.jsx(ue,{error:h}),P.jsxs(`div`,{className:`admin-buttons`,children:[!r&&(i||a?.stage!==`waiting`)&&P.jsx(E,{look:`primary`,busy:m,onPress:i?ee:()=>l(`propose`),children:i&&!s.operator?n.getLink:re}),f&&P.jsx(E,{onPress:()=>l(`unbind`),children:ri.signOn.disconnectTitle}),e.id!==s.person?.id&&P.jsx(E,{busy:m,onPress:r?te:()=>l(`disable`),children:r?n.enable:n.disable})]}),c===`propose`&&P.jsx(_u,{title:n.proposeTitle(e.name,!!(t||f)),intro:n.proposeIntro,onPropose:t=>w(`
    mutation AdminProposeInvitation($person: ID!, $reason: String!) {
  proposeInvitation(person: $person, reason: $reason) {
    id
  }
}
    `,{person:e.id,reason:t}),onClose:g}),c===`unbind`&&P.jsx(d,{title:ri.signOn.disconnectTitle,confirm:ri.signOn.disconnect,done:ri.signOn.disconnected,danger:!0,onSubmit:()=>w(`
    mutation AccountUnbind($person: ID!) {
  unbindSingleSignOn(person: $person)
}
    `,{person:e.id}),onClose:g,children:P.jsx(`p`,{children:ri.signOn.unbindHint(e.name)})}),c===`disable`&&P.jsx(d,{title:n.disableTitle(e.name),confirm:n.disable,done:n.disabledToast,danger:!0,onSubmit:()=>_(!0),onClose:g,children:P.jsx(`p`,{children:n.disableBody})})]})}var rd={waiting:`wait`,confirmed:`good`,turnedDown:`bad`};function id({stage:e,verdict:t}){let r={waiting:n.proposeIntro,confirmed:n.confirmedHint,turnedDown:t};return P.jsx(a,{tone:rd[e],title:n[e],children:P.jsx(`p`,{children:r[e]})})}function ad(){let e=T().person?.id,t=C(`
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
}`,{}).data?.cases.nodes??[],n=new Set;return t.flatMap(({state:t,opener:r,person:i,outcome:a,note:o})=>{if(!e||r?.id!==e||!i||n.has(i.id))return[];n.add(i.id);let s={person:i,verdict:[a,o].filter(Boolean).join(` `)};return i.account?.invitable?[{...s,stage:`confirmed`}]:t===`OPEN`?[{...s,stage:`waiting`}]:t===`REJECTED`?[{...s,stage:`turnedDown`}]:[]})}var I={intro:`Each study in a connected PACS becomes a record, and its images are shown only to those who may read that record.`,none:`No archive is connected`,noneHint:`The operator can connect any archive that speaks DICOMweb, such as dcm4chee or Orthanc.`,connect:`Connect an archive`,change:`Change settings`,read:`Read now`,remove:`Disconnect`,removeTitle:e=>`Disconnect ${e}?`,removeHint:`Its records stay, but nobody gets their images until it is connected again.`,working:`Connected`,failing:`Cannot be read`,unread:`Not read yet`,lastRead:`Last read`,found:(e,t,n)=>`Studies: ${e.toLocaleString()} found, ${t.toLocaleString()} new, ${n.toLocaleString()} held for review`,form:{save:`Test and save`,saved:`The archive answered and was saved`,name:`Name`,url:`DICOMweb address`,urlHint:`Orthanc’s ends in /dicom-web, and dcm4chee’s in /dcm4chee-arc/aets/DCM4CHEE/rs.`,issuer:`Issuer of patient ids`,issuerHint:`For studies that name none. To match imported patients, give the system of their identifiers.`,signIn:`Sign in with`,ways:{none:`Nothing`,basic:`Password`,oauth:`OAuth client`},user:{basic:`User`,oauth:`Client id`},secret:{basic:`Password`,oauth:`Client secret`},secretKept:`Leave it empty to keep the one that is saved.`,tokenUrl:`Token address`,scope:`Scopes`},held:{title:`Held studies`,show:`Show`,views:{waiting:`Waiting`,dismissed:`Left out`},nothing:`No studies here`,nothingHint:`A study is held when it is not certain whose it is. Nobody gets its images meanwhile.`,noName:`No name`,doubts:{NO_PATIENT_ID:`The study has no patient id.`,OTHER_PERSON:`It leads to a patient with another name or date of birth.`,SEVERAL_PATIENTS:`It leads to more than one patient.`,MOVED:`The archive has moved it to another patient since it was filed here.`,SHARED_UID:`The archive has it under two patients. It must be corrected there.`},patientId:`Patient id`,born:`Born`,study:`Study`,accession:`Accession number`,uid:`Study UID`,leadsTo:`Leads to`,file:`File it`,fileTitle:`Whose study is this?`,fileHint:`Check it in the archive first. Everyone who cares for the patient will be able to open it.`,under:`File it under`,existing:`A known patient`,fresh:`A new patient`,patient:`Patient`,filed:`The study was filed`,dismiss:`Leave out`,dismissTitle:`Leave this study out?`,dismissHint:`It stays in the archive and in nobody’s chart. You can still file it later.`}},L=I.form;function od({archive:e,onClose:t}){let{scope:n,picker:r}=c(),[i,a]=N.useState(e?.tokenUrl?`oauth`:e?.user?`basic`:`none`),[o,s]=N.useState({name:e?.name??``,url:e?.url??``,issuer:e?.issuer??``,user:e?.user??``,secret:``,tokenUrl:e?.tokenUrl??``,scope:e?.scope??``}),l=e?.institution.id??n.data?.institution??``,u=e=>({value:o[e],autoComplete:`off`,onChange:t=>s({...o,[e]:t})});return P.jsxs(d,{title:e?I.change:I.connect,confirm:L.save,done:L.saved,ready:!!(l&&o.url.trim()),onSubmit:async function(){let{name:t,url:n,issuer:r,user:a,secret:s}=o,c={none:{name:t,url:n,issuer:r},basic:{name:t,url:n,issuer:r,user:a,secret:s},oauth:o}[i],{saveArchive:u}=await w(el,{input:{...c,id:e?.id,institution:l}});w(tl,u).catch(()=>void 0)},onClose:t,children:[!e&&r,P.jsx(b,{label:L.name,...u(`name`)}),P.jsx(b,{label:L.url,hint:L.urlHint,type:`url`,...u(`url`)}),P.jsx(b,{label:L.issuer,hint:L.issuerHint,...u(`issuer`)}),P.jsx(_e,{look:`segments`,label:L.signIn,options:Object.keys(L.ways).map(e=>({value:e,label:L.ways[e]})),value:i,onChange:a}),i!==`none`&&P.jsxs(P.Fragment,{children:[P.jsx(b,{label:L.user[i],...u(`user`)}),P.jsx(b,{label:L.secret[i],hint:e?.user?L.secretKept:void 0,type:`password`,...u(`secret`),autoComplete:`new-password`})]}),i===`oauth`&&P.jsxs(P.Fragment,{children:[P.jsx(b,{label:L.tokenUrl,type:`url`,...u(`tokenUrl`)}),P.jsx(b,{label:L.scope,...u(`scope`)})]})]})}var R=I.held;function sd(){let e=f(`view`,R.views)??`waiting`,{first:t,grow:n}=ci(20),r=e===`dismissed`;return P.jsxs(k,{title:R.title,children:[P.jsx(p,{label:R.show,views:R.views,current:e}),P.jsx(O,{live:C(_c,{dismissed:r,first:t}),children:({heldStudies:e})=>P.jsxs(`div`,{className:`stack`,children:[e.totalCount===0&&P.jsx(x,{icon:ee,title:R.nothing,hint:R.nothingHint}),e.nodes.map(e=>P.jsx(cd,{study:e,dismissed:r},e.id)),P.jsx(j,{page:e,onPress:n})]})})]})}function cd({study:e,dismissed:t}){let n=N.useId(),[r,i]=N.useState(),a=()=>i(void 0);return P.jsxs(`article`,{className:`card stack`,"aria-labelledby":n,children:[P.jsx(`h3`,{id:n,children:e.patientName??R.noName}),P.jsx(`p`,{children:R.doubts[e.doubt]}),P.jsx(ld,{study:e}),P.jsxs(`div`,{className:`admin-buttons`,children:[e.doubt!==`SHARED_UID`&&P.jsx(E,{look:`primary`,onPress:()=>i(`file`),children:R.file}),!t&&P.jsx(E,{onPress:()=>i(`dismiss`),children:R.dismiss})]}),r===`file`&&P.jsx(ud,{study:e,onClose:a}),r===`dismiss`&&P.jsx(d,{title:R.dismissTitle,confirm:R.dismiss,onSubmit:()=>w(`
    mutation DismissStudy($id: ID!) {
  dismissStudy(id: $id)
}
    `,{id:e.id}),onClose:a,children:P.jsx(`p`,{children:R.dismissHint})})]})}function ld({study:e}){return P.jsxs(ti,{children:[P.jsx(A,{label:R.patientId,children:e.patientId}),P.jsx(A,{label:R.born,children:e.born&&on(`${e.born}T12:00`)}),P.jsx(A,{label:R.study,children:y(e.modalities,e.date&&on(e.date),e.archive.name)}),P.jsx(A,{label:R.accession,children:e.accessionNumber}),P.jsx(A,{label:R.uid,children:e.studyUid}),e.candidates.map(e=>P.jsx(A,{label:R.leadsTo,children:P.jsx(`span`,{className:`row`,children:P.jsx(tr,{node:e})})},e.id))]})}function ud({study:e,onClose:t}){let[n,r]=N.useState(`existing`),[i,a]=N.useState();return P.jsxs(d,{title:R.fileTitle,confirm:R.file,done:R.filed,ready:n===`fresh`||!!i,onSubmit:()=>w(nl,{id:e.id,patient:n===`fresh`?null:i}),onClose:t,children:[P.jsx(`h3`,{children:e.patientName??R.noName}),P.jsx(ld,{study:e}),P.jsx(`p`,{className:`muted`,children:R.fileHint}),P.jsx(_e,{look:`segments`,label:R.under,options:[`existing`,`fresh`].map(e=>({value:e,label:R[e]})),value:n,onChange:r}),n===`existing`&&P.jsx(F,{label:R.patient,kinds:[`PATIENT`],value:i,onChange:a})]})}function dd({archive:e,editable:t}){let n=N.useId(),[i,o]=N.useState(),{run:s,busy:c,error:l}=_t(),{id:u,problem:f,synced:p}=e,m=()=>o(void 0);async function h(){let{studies:e,added:t,held:n}=(await w(tl,{id:u})).syncArchive;pt(I.found(e,t,n))}return P.jsxs(`article`,{className:`card stack`,"aria-labelledby":n,children:[P.jsxs(`div`,{className:`row spread`,children:[P.jsx(`h2`,{id:n,children:e.name}),P.jsx(`span`,{className:`badge`,"data-tone":f?`bad`:p?`good`:`neutral`,children:f?I.failing:p?I.working:I.unread})]}),f?P.jsx(a,{tone:`bad`,children:f}):P.jsx(ue,{error:l}),P.jsxs(ti,{children:[P.jsx(A,{label:r.institution,children:e.institution.name}),P.jsx(A,{label:I.form.url,children:e.url}),P.jsx(A,{label:I.lastRead,children:p&&S(p)})]}),P.jsxs(`div`,{className:`admin-buttons`,children:[P.jsx(E,{busy:c,onPress:()=>s(h),children:I.read}),t&&P.jsxs(P.Fragment,{children:[P.jsx(E,{onPress:()=>o(`change`),children:I.change}),P.jsx(E,{onPress:()=>o(`remove`),children:I.remove})]})]}),i===`change`&&P.jsx(od,{archive:e,onClose:m}),i===`remove`&&P.jsx(d,{danger:!0,title:I.removeTitle(e.name),confirm:I.remove,onSubmit:()=>w(`
    mutation RemoveArchive($id: ID!) {
  removeArchive(id: $id)
}
    `,{id:u}),onClose:m,children:P.jsx(`p`,{children:I.removeHint})})]})}var z={intro:`Who did, read or tried what. Your own searches and exports are recorded too.`,filters:`Filters`,person:`By or about`,record:`Record`,anyRecord:`Any record`,kind:`What happened`,anything:`Anything`,kinds:{reading:`Records read or shown`,emergencies:`Emergency access`,sharing:`Sharing and consent`,choices:`Privacy choices and blocks`,structure:`Changes to people and records`,rules:`Changes to roles and policies`,partners:`Pairing with partner sites`,cases:`Proposals and reviews`,accounts:`Accounts and sign-ins`,questions:`Questions and audit searches`},from:`First day`,until:`Last day`,backwards:`The last day is before the first.`,othersOnly:`Leave out what I did`,clear:`Clear filters`,entries:`Entries`,refresh:`Refresh`,csv:`Export CSV`,fhir:`Export FHIR`,nothing:`No entries`,nothingHint:`Nothing in your part of the trail matches these filters.`,older:`Show older entries`,refused:`Refused`,patient:e=>`Patient: ${e}`,about:e=>`About: ${e}`,asOf:e=>`Asked about ${e}`,refusals:new Map([[`UNAUTHENTICATED`,`Not signed in`],[`NOT_FOUND`,`Unknown, or hidden from them`],[`FORBIDDEN`,`Not allowed for them`],[`POLICY_REFUSED`,`Refused by a policy`],[`INVALID`,`The input was not valid`],[`CONFLICT`,`It clashed with something else`],[`LIMIT_EXCEEDED`,`A limit was exceeded`],[`UNAVAILABLE`,`The service was unavailable`]])},B={intro:`Access as it stood at an earlier moment. Names are today’s.`,question:`Question`,questions:{record:`Who could read a record`,person:`What a person could reach`},moment:`As of`,momentHint:`In your time zone. Empty means now.`,future:`Choose a moment that is not in the future.`,chooseRecord:`Choose a record`,onlyPatient:`Only this patient`,start:`Look back in time`,startHints:{record:`Choose a patient and one of their records, to see who could read it and why.`,person:`Choose a person, to see which records they could read and why.`},readers:e=>e?`Who could read it on ${e}`:`Who can read it now`,reach:e=>e?`What they could read on ${e}`:`What they can read now`,nobody:`Nobody.`,notThere:`This record was not in Wardmesh at that moment, or your institution did not hold it.`,noRecords:`None of the records that you oversee.`,why:`Why?`,whyOf:e=>`Why? ${e}`},fd={intro:`Step in for a patient. You see that records exist, by kind and date, but not their titles or content.`,choose:`Find a patient`,chooseHint:`Then revoke what is shared, block someone, limit an agent, or correct a misfiled record.`,grants:`Shared now`,noGrants:`Nothing is shared right now.`,blocks:{title:`Blocks`,none:`Nobody is blocked.`,add:`Block someone`,intro:`A block outranks care, sharing and emergencies. Choose who, a role, or both.`,who:`Person, team, ward or institution`,role:`Role`,anyRole:`Any role`,segment:`From`,allRecords:`All records`,segmentRecord:`Only one record`,wholeSegment:`No, all of this kind`,confirm:`Block`,made:`The block is in force.`,since:e=>`Since ${e}`,notYours:`Only its author can lift it`,lift:`Lift`,liftTitle:`Lift this block?`,lifted:`The block was lifted.`},agents:{title:`Agents`,none:`Nobody acts for this patient.`,direct:`Agent`,guardian:`Guardian`,indirect:`In an emergency only`,unconfirmed:`Not confirmed yet`,sees:e=>`Sees up to ${e}`,change:e=>`Change how much ${e} sees`,ceiling:`Sees records up to`,saved:`The agent’s ceiling was saved.`},records:{title:`Records`,none:`Your institution holds no records of this patient.`,undated:`No date`,correct:`Correct`,correctOne:e=>`Correct: ${e}`,correctTitle:`Correct a misfiled record`,segment:`Kind of record`,holder:`Held by`,ward:`Produced in`,wardHint:`Leave empty to keep`,movesPatient:`It leaves its grants and its privacy mode behind, and takes the other patient’s default.`,movesHolder:`Only the other institution’s privacy officer can move it back.`,confirm:`Correct record`,saved:`The record was corrected.`}};function pd(e,t){let n=JSON.stringify(t),r=N.useRef(void 0);return ln(n,()=>{if(r.current?.key===n)return r.current.answer;let i=pn(e,t);return r.current={key:n,answer:i},i.catch(()=>{r.current?.answer===i&&(r.current=void 0)}),i})}var md=({date:e})=>e?S(e):fd.records.undated,hd=e=>y(e.name,md(e)),gd=({date:e})=>e?Date.parse(e):0;function _d(e,t){let n=pd(eu,{patient:e,asOf:t,past:t!==void 0,first:1e4}),r=n.pending?void 0:n.data,i=r&&[...r.accessibleRecords?.nodes??[],...r.overseenRecords.nodes],a=i&&[...new Map(i.map(e=>[e.id,e])).values()];return{...n,data:a?.toSorted((e,t)=>gd(t)-gd(e))}}function ef({blank:e,patient:t,segment:n,asOf:r,value:i=``,...a}){return P.jsx(O,{live:_d(t,r),children:t=>P.jsx(v,{...a,value:i,options:[{value:``,label:e},...t.filter(e=>!n||e.segment===n).map(e=>({value:e.id,label:hd(e)}))]})})}var tf=/^[12]\d{3}-\d\d-\d\d(T\d\d:\d\d(:\d\d)?)?$/;function nf(e){let n=t(e)??``,r=new Date(n.includes(`T`)?n:`${n}T00:00`);return tf.test(n)&&!Number.isNaN(r.getTime())?r:void 0}function rf({name:e,...n}){let r=t(e)??``,[i,a]=N.useState({value:r,over:r});return i.over!==r&&a({value:r,over:r}),P.jsx(b,{...n,value:i.value,onChange:function(t){a({value:t,over:r}),(!t||tf.test(t))&&de({[e]:t},{replace:!0})}})}var af=e=>e.split(/\s+/),of={reading:af(`read see readAtPartner seeAtPartner`),emergencies:af(`breakGlass`),sharing:af(`createGrant extendGrant revokeGrant approveGrant declineGrant requestAccess requestAtPartner
    grantAccessRequest recordConsent issuePass redeemPass revokePass startCollaboration joinStep leaveStep
    actInStep signOff replaceMember cancelCollaboration advanceCollaboration`),choices:af(`setPrivacyMode setDefaultMode setSensitivity sealRecords createBlock liftBlock setAgentCeiling`),structure:af(`changeGraph import endLink retractRecord correctRecord saveArchive removeArchive syncArchive reviewStudy`),rules:af(`setRules savePolicies saveTemplate deleteTemplate addServiceAccount rotateServiceAccount removeServiceAccount addWebhook removeWebhook retryOutbox`),partners:af(`setSiteAddress rotateSiteKey handOverSiteKey takePartnerKey pairPartner unpairPartner
    setPartnerTerms syncPartner refusePartner`),cases:af(`settleCase proposeMerge proposeUnmerge proposeContact proposeInvitation`),accounts:af(`signIn signOut invite acceptInvitation disableAccount enableAccount issueToken
    revokeTokens beginSecondFactor secondFactor removeSecondFactor renewRecoveryCodes useRecoveryCode
    changePassword beginSingleSignOn bindSingleSignOn unbindSingleSignOn setContact`),questions:af(`check accessibleRecords whoCanAccess auditTrail exportAudit searchStudies exportGraph exportConsents changeFeed`)},sf=50,cf=new Intl.DateTimeFormat(void 0,{dateStyle:`medium`,timeStyle:`medium`});function lf({detail:e,refused:t,act:n}){if(!e)return null;let[r=``,...i]=e.split(` `),a=t&&z.refusals.get(r);if(a)return i.length>0?`${a} (${i.join(`, `)})`:a;let o=of.questions.includes(n)&&r===`About`&&Date.parse(i.join(` `));return o?z.asOf(S(o)):e}function uf({filter:e,empty:t}){return P.jsx(`div`,{className:`admin-entries`,children:P.jsx(df,{filter:e,empty:t},JSON.stringify(e))})}function df({filter:e,after:t,empty:n}){let[r,i]=N.useState(!1);return P.jsx(O,{live:pd(gl,{filter:e,first:sf,after:t}),children:({auditTrail:{nodes:t,pageInfo:a}})=>P.jsxs(P.Fragment,{children:[t.length===0?n:P.jsx(`ul`,{className:`admin-list`,children:t.map(t=>P.jsx(ff,{entry:t,patientKnown:!!e.patient},t.id))}),r&&a.endCursor&&P.jsx(df,{filter:e,after:a.endCursor}),!r&&a.hasNextPage&&P.jsx(E,{look:`quiet`,small:!0,onPress:()=>i(!0),children:z.older})]})})}function ff({entry:e,patientKnown:t}){let{patient:n,subject:r}=e,i=y(n&&!t?z.patient(n.name):null,r&&!e.summary.includes(r.name)?z.about(r.name):null,lf(e));return P.jsxs(`li`,{children:[P.jsx(`time`,{className:`muted small`,dateTime:e.at,children:cf.format(new Date(e.at))}),P.jsxs(`p`,{className:`naming`,children:[e.summary,i&&P.jsx(`span`,{children:i})]}),e.refused&&P.jsx(`span`,{className:`badge`,"data-tone":`bad`,children:z.refused})]})}function pf(){let e=f(`kind`,z.kinds),n=nf(`until`);return n?.setDate(n.getDate()+1),{kind:e,filter:{patient:t(`patient`),record:t(`record`),person:t(`person`),acts:e&&of[e],from:nf(`from`)?.toISOString(),until:n?.toISOString(),othersOnly:t(`others`)?!0:void 0}}}function mf(e,{acts:t=[],...n}){let r=new URLSearchParams({format:e});for(let[e,t]of Object.entries(n))t&&r.set(e,String(t));for(let e of t)r.append(`act`,e);return`/audit/export?${r}`}var hf={label:`Confirm`,question:`Confirm this?`,done:`Confirmed.`},gf={label:`Turn down`,question:`Turn this down?`,done:`Turned down.`},_f=`The first chart’s records, links, grants and blocks move to the second, and the patient is told. Two people can undo the merge.`,ep=`The two charts stay apart, as those of two people. The pair is not listed as duplicates, and no import suggests it again.`,tp={plain:{yes:hf,no:gf},proposedMerge:{yes:{...hf,follows:_f},no:{...gf,follows:ep}},suggestedMerge:{title:`One person or two?`,states:{...u.states,ACCEPTED:`Merged`,REJECTED:`Two people`},yes:{label:`Merge the charts`,question:`Merge the two charts?`,follows:_f,done:`The charts were merged.`},no:{label:`They are two people`,question:`Keep the charts apart?`,follows:ep,done:`The charts stay apart.`}},agentAfterDeath:{title:`Agent of a patient who has died`,yes:{...hf,follows:`The agent can read the chart and answer for the patient again, within the same limits as before.`},no:{...gf,follows:`The link ends, and the agent can neither read the chart nor answer for the patient.`}},appointment:{yes:{...hf,follows:`The post starts now, or on its first day if that is later. It comes with all the powers of that role.`},no:{...gf,follows:`The post never starts.`}}};function np({kind:e,reason:t,until:n}){return e===`MERGE`?t?tp.proposedMerge:tp.suggestedMerge:e===`NEW_AGENT`&&!n?tp.agentAfterDeath:e===`APPOINTMENT`?tp.appointment:tp.plain}var rp={OPEN:`wait`,ACCEPTED:`good`,REJECTED:`bad`,LAPSED:`neutral`};function ip(e){return e===`IMPORTED_CONSENT`?u.followUps:e===`MISFILED`?u.corrections:se.includes(e)?u.verdicts:u.states}function ap({kinds:e,open:t,forMe:n=!1,empty:r,children:i}){let{first:a,grow:o}=ci(20);return P.jsx(O,{live:C(sc,{kinds:e,open:t,forMe:n,first:a}),children:({cases:e})=>P.jsxs(`div`,{className:`stack`,children:[e.totalCount===0&&r,e.nodes.map(e=>P.jsx(op,{item:e,children:i(e)},e.id)),P.jsx(j,{page:e,onPress:o})]})})}function op({item:e,children:t}){let n=N.useId(),{title:r=u.kinds[e.kind],states:i}=np(e),a=e.state===`REJECTED`&&(i||e.kind===`IMPORTED_CONSENT`||e.kind===`MISFILED`);return P.jsxs(`article`,{className:`card stack`,"aria-labelledby":n,children:[P.jsxs(`div`,{className:`row spread`,children:[P.jsx(`h2`,{id:n,children:r}),P.jsx(`span`,{className:`badge`,"data-tone":a?`neutral`:rp[e.state],children:(i??ip(e.kind))[e.state]})]}),P.jsx(sp,{item:e}),P.jsx(`div`,{className:`admin-buttons`,children:t})]})}function sp({item:e}){return P.jsxs(P.Fragment,{children:[P.jsx(`p`,{children:e.summary}),P.jsxs(ti,{children:[P.jsx(A,{label:r.reason,children:e.reason}),P.jsx(A,{label:u.when,children:S(e.from)}),P.jsx(A,{label:u.lapses,children:e.state===`OPEN`&&e.until&&S(e.until)}),P.jsx(A,{label:u.outcome,note:e.settled&&S(e.settled),children:e.outcome}),P.jsx(A,{label:u.note,children:e.note})]})]})}var cp=u.duplicates;function lp({opened:e,label:t}){let n=h(`confirmations`,{view:`duplicates`,case:e});return P.jsx(`a`,{className:`button`,"data-look":`plain`,href:n,children:t})}function up({onPropose:e}){let{first:t,grow:n}=ci(20);return P.jsx(O,{live:C(mc,{first:t}),children:({duplicatePatients:t})=>t.totalCount===0?P.jsx(x,{icon:ps,title:u.nothing.duplicates,hint:cp.nothingHint}):P.jsxs(`div`,{className:`stack`,children:[P.jsx(`p`,{className:`muted`,children:cp.intro}),t.nodes.map(({patient:t,into:n,why:r,case:i})=>P.jsxs(`article`,{className:`card stack`,"aria-label":cp.pair(t.name,n.name),children:[P.jsx(`div`,{className:`admin-filters`,children:[t,n].map(e=>P.jsx(`p`,{className:`row`,children:P.jsx(tr,{node:e})},e.id))}),P.jsxs(`p`,{children:[fe(r),`.`]}),P.jsx(`div`,{className:`admin-buttons`,children:i?P.jsx(lp,{opened:i.id,label:cp.openCase}):P.jsx(E,{onPress:()=>e({duplicate:t.id,into:n.id}),children:cp.propose})})]},JSON.stringify([t.id,n.id]))),P.jsx(j,{page:t,onPress:n})]})})}function dp({id:e,children:t}){return P.jsxs(`div`,{className:`stack`,children:[P.jsx(O,{live:C(fc,{id:e}),children:({case:e})=>e?P.jsx(op,{item:e,children:t(e)}):P.jsx(`p`,{className:`muted`,children:u.gone})}),P.jsx(`div`,{className:`admin-buttons`,children:P.jsx(lp,{label:cp.back})})]})}function fp({pair:e,onClose:t}){let[n=``,r]=N.useState(e?.duplicate),[i=``,o]=N.useState(e?.into),s=!!(n&&i);return P.jsxs(_u,{title:u.merge.open,intro:u.merge.intro,ready:s&&n!==i,onPropose:e=>w(uc,{duplicate:n,into:i,reason:e}),onClose:t,children:[P.jsx(F,{label:u.merge.duplicate,kinds:[`PATIENT`],value:n,onChange:r}),P.jsx(F,{label:u.merge.into,kinds:[`PATIENT`],value:i,onChange:o}),s&&n===i&&P.jsx(a,{tone:`bad`,urgent:!0,children:u.merge.same})]})}function pp({onClose:e}){let[t=``,n]=N.useState(),[i,a]=N.useState(``);return P.jsxs(_u,{title:u.contact.open,intro:u.contact.intro,ready:!!(t&&i),onPropose:e=>w(dc,{patient:t,email:i,reason:e}),onClose:e,children:[P.jsx(F,{label:r.patient,kinds:[`PATIENT`],value:t,onChange:n}),P.jsx(b,{label:u.contact.email,type:`email`,autoComplete:`off`,value:i,onChange:a})]})}function mp({item:e,accept:t,onClose:n}){let[r,i]=N.useState(``),o=np(e)[t?`yes`:`no`];return P.jsxs(d,{title:o.question,confirm:o.label,done:o.done,danger:!t,onSubmit:()=>w(lc,{id:e.id,accept:t,note:r}),onClose:n,children:[P.jsx(`p`,{children:e.summary}),o.follows&&P.jsx(a,{tone:`info`,children:o.follows}),P.jsx(b,{label:u.note,hint:u.noteHint,value:r,onChange:i})]})}function hp({item:e,words:t,look:n,labelOf:r,savedAs:i,onClose:o,children:s}){let[c,l]=N.useState(),[f,p]=N.useState(``),m=u.kinds[e.kind],h=[`ACCEPTED`,`REJECTED`].map(e=>({value:e,label:r(e)}));return e.settleable?P.jsxs(d,{title:m,confirm:t.save,done:c&&i(c),ready:c!==void 0,onSubmit:()=>w(lc,{id:e.id,accept:c===`ACCEPTED`,note:f}),onClose:o,children:[P.jsx(sp,{item:e}),s,P.jsx(_e,{look:n,label:t.verdict,options:h,value:c,onChange:l}),P.jsx(b,{label:u.note,hint:u.noteHint,value:f,onChange:p})]}):P.jsx(lt,{title:m,onClose:o,children:P.jsxs(`div`,{className:`admin-form stack`,children:[P.jsx(sp,{item:e}),s,e.state===`OPEN`&&P.jsx(a,{tone:`info`,children:t.notYours})]})})}var gp=s.misfiled,_p=e=>P.jsxs(`span`,{className:`naming`,children:[P.jsx(`strong`,{children:gp.verdicts[e].label}),P.jsx(`span`,{children:gp.verdicts[e].follows})]});function em({item:e,onClose:t}){return P.jsx(hp,{item:e,words:gp,look:`cards`,labelOf:_p,savedAs:e=>gp.verdicts[e].done,onClose:t,children:e.state===`OPEN`&&P.jsx(tm,{id:e.id})})}function tm({id:e}){let{first:t,grow:n}=ci(10);return P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(`h3`,{children:gp.changes}),P.jsx(O,{live:C(pc,{id:e,first:t}),children:({case:e})=>e?P.jsxs(P.Fragment,{children:[P.jsx(`ul`,{className:`admin-list`,"aria-label":gp.changes,children:e.refilings.nodes.map(({record:e,changes:t})=>P.jsx(`li`,{children:P.jsxs(`span`,{className:`naming`,children:[fe(t.join(`; `)),P.jsx(`span`,{children:e})]})},e))}),P.jsx(j,{page:e.refilings,onPress:n})]}):P.jsx(`p`,{className:`muted`,children:u.gone})})]})}function nm({item:e,onClose:t}){let n=e.kind===`IMPORTED_CONSENT`,r=n?{...s,...s.imported}:s;return P.jsx(hp,{item:e,words:r,look:`segments`,labelOf:t=>ip(e.kind)[t],savedAs:()=>r.saved,onClose:t,children:n?e.settleable&&P.jsx(rm,{patient:e.person?.id}):e.emergencyUntil?P.jsx(im,{item:e,until:e.emergencyUntil}):P.jsx(am,{id:e.id})})}function rm({patient:e}){let t=s.imported;return P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(`h3`,{children:t.title}),P.jsx(`p`,{children:t.steps}),P.jsx(`div`,{className:`admin-buttons`,children:P.jsx(`a`,{className:`button`,"data-look":`plain`,"data-small":!0,href:h(`patients`,{patient:e}),children:t.openPatient})})]})}function im({item:{person:e,opener:t,from:n},until:r}){let i=nn();return P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(`h3`,{children:s.read}),e&&t?P.jsx(uf,{filter:{patient:e.id,person:t.id,acts:of.reading,from:n,until:r},empty:P.jsx(`p`,{className:`muted`,children:s.nothingRead})}):P.jsx(`p`,{className:`muted`,children:s.lookUp}),i<Date.parse(r)&&P.jsx(a,{tone:`wait`,children:s.stillRunning(S(r))})]})}function am({id:e}){return P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(`h3`,{children:s.shared}),P.jsx(O,{live:C(cc,{id:e}),children:({case:e})=>e?.grant?P.jsxs(ti,{children:[P.jsx(ei,{records:e.grant.records.flatMap(({record:e})=>e??[])}),P.jsx(ni,{grant:e.grant}),P.jsx(A,{label:D.grants.howLong,note:D.grants.states[e.grant.state],children:D.time.until(S(e.grant.until))})]}):P.jsx(`p`,{className:`muted`,children:s.grantHidden})})]})}var om=s.withheld;function sm(){let{first:e,grow:t}=ci(20),{operator:n,vocabulary:r}=T();return P.jsx(O,{live:C(tu,{first:e}),children:({withheldRecords:e})=>e.totalCount===0?P.jsx(x,{icon:di,title:om.nothing,hint:om.nothingHint}):P.jsxs(`div`,{className:`stack`,children:[P.jsx(`p`,{className:`muted`,children:om.intro}),P.jsx(`ul`,{className:`admin-list`,"aria-label":s.views.withheld,children:e.nodes.map(({id:e,patient:t,segment:i,withheldSince:a})=>P.jsxs(`li`,{children:[P.jsxs(`a`,{className:`row`,href:n?void 0:h(`patients`,{patient:t.id}),children:[P.jsx(hn,{kind:`RECORD`,segment:i}),P.jsxs(`span`,{className:`naming`,children:[P.jsx(`strong`,{children:t.name}),P.jsx(`span`,{children:y(un(r.segments,i),e)})]})]}),P.jsx(`span`,{className:`muted small`,children:a&&pi.since(S(a))})]},e))}),P.jsx(j,{page:e,onPress:t})]})})}var cm=(e,t)=>`${e.toLocaleString()} ${t}${e===1?``:`s`}`,V={intro:`Bring in what other systems know, and take out what Wardmesh knows.`,title:`Import`,drop:`Drop files here`,choose:`Choose files`,sheets:`Staff rosters, admissions or the role matrix, as CSV or Excel (.xlsx).`,everything:`Staff rosters, admissions or the role matrix, as CSV or Excel (.xlsx). Also FHIR, Turtle and N-Triples.`,chosen:`Chosen files`,remove:e=>`Remove ${e}`,unreadable:e=>`${e} could not be read. Choose files, not folders.`,tooLarge:`These files are too large to upload together. Split them, or use the command line.`,columns:`Which columns?`,layouts:[[`Roster`,`id, name, ward, role. Optionally institution, from, until and email.`],[`Admissions`,`patient id, name, ward, admitted, discharged. Optionally institution, born and attending.`],[`Role matrix`,`role, and a column for each part of a chart with cells like “read, create”. Optionally institution and ceiling.`]],complete:`The roster lists all staff`,completeHint:`Memberships that it leaves out will end. The preview names each one.`,dateOrder:`Dates like 03/04/2031`,dateOrders:[{value:``,label:`Ask if unclear`},{value:`dmy`,label:`Day first: 3 April`},{value:`mdy`,label:`Month first: March 4`},{value:`ymd`,label:`Year first: 31/04/03`}],more:`More options`,encoding:`Encoding of CSV that is not Unicode`,encodings:[{value:``,label:`Western European (Windows-1252)`},{value:`macintosh`,label:`Western European (Mac)`},{value:`windows-1250`,label:`Central European`},{value:`windows-1251`,label:`Cyrillic`},{value:`windows-1253`,label:`Greek`},{value:`windows-1254`,label:`Turkish`},{value:`windows-1255`,label:`Hebrew`},{value:`windows-1256`,label:`Arabic`},{value:`windows-1257`,label:`Baltic`},{value:`shift_jis`,label:`Japanese`},{value:`euc-kr`,label:`Korean`},{value:`gbk`,label:`Chinese, simplified`},{value:`big5`,label:`Chinese, traditional`}],institution:`Institution, where the files name none`,institutionHint:`Its id or, for spreadsheets, its name. It is created if it is new.`,timeZone:`Time zone of new institutions`,source:`Prefix for ids`,sourceHint:`Keeps apart two systems that use the same numbers.`,followUp:`Follow-up after a FHIR encounter`,roles:`File of job titles and role codes`,rolesHint:`A CSV file with rows like: roster,Ward Sister,Nurse`,fhir:{summary:(e,t)=>`Options for FHIR (this site keeps ${e?`content`:`no content`}, and sensitive codes are ${t?`on`:`off`})`,asNow:e=>`${e} (as now)`,content:`Content of records`,contents:{keep:`Keep it, so that it can be read`,none:`Keep none`},contentFollows:{keep:`Content is kept. Records of earlier imports get theirs when they are imported again.`,none:`No content is kept. The records of this import lose what they had, and other records keep theirs.`},labels:`File of the site’s own security labels`,labelsHint:`A CSV file with the columns system, code and meaning. It is not remembered, so choose it each time.`,sensitiveCodes:`Sensitive codes`,codesOn:`On`,codes:{shipped:`Use the shipped table`,file:`Use a table of our own`,off:`Off`},codesHint:`A record with such a code is closed to nurses and most physicians. The preview names the records by topic. The shipped table is model-written and incomplete, and needs a clinician’s review.`,codesFollow:{shipped:`The shipped table of sensitive codes is on. Records of earlier imports are checked when they are imported again.`,file:`Your table of sensitive codes is on, in place of any other. Records of earlier imports are checked when they are imported again.`,off:`Sensitive codes are off. Records that they have restricted stay restricted.`},table:`File of sensitive codes`,tableHint:`A CSV file with the columns system, code, topic and level. It replaces the shipped table.`,needsTable:`Choose the file of sensitive codes, under “Options for FHIR”.`,remembered:`The site will remember this for later imports`},preview:`Preview`,findings:`What was found`,previewTitle:`What would change`,nothingYet:`Nothing has been imported yet.`,noChange:`Nothing would change: Wardmesh already has all of this.`,tallies:{label:`Counts`,added:`Added`,updated:`Updated`,unchanged:`Unchanged`},effects:{add:`New`,update:`Changed`,end:`Ends`},changes:`Changes`,leavers:e=>`${cm(e,`membership`)} will end`,leaversHint:`The roster is marked complete and leaves these out.`,warnings:e=>cm(e,`warning`),times:e=>`${e.toLocaleString()} times`,showAll:e=>`Show all ${e.toLocaleString()}`,apply:`Import`,applyAndEnd:e=>`Import and end ${cm(e,`membership`)}`,done:`Imported`,problems:`Problems`,problemsHint:`Correct the files and choose them again.`,unlisted:e=>`And ${e.toLocaleString()} more.`,row:e=>`row ${e}`,settle:e=>`Set “${e}” above.`},lm={title:`Export`,graph:{title:`The graph`,intro:`Institutions, people, links, rules and the list of records, with patients’ blocks and restrictions. It holds no policies, texts, accounts or history: to move a whole site, make a backup.`,permissions:`Add what patients have permitted`,permissionsHint:`Grants, sharing choices, trusted professionals and agents, for queries. No import applies them.`,formats:{turtle:`Download Turtle`,ntriples:`Download N-Triples`}},consents:{title:`Grants and blocks`,intro:`Those of every patient, as FHIR R4 Consents in one Bundle. Each patient in it sees the export in their audit trail.`,download:`Download FHIR Consents`}},{graph:um,consents:dm}=lm;function fm(){let[e,t]=N.useState(!1);return T().operator?P.jsxs(k,{title:lm.title,children:[P.jsxs(`div`,{className:`card stack`,children:[P.jsx(`h3`,{children:um.title}),P.jsx(`p`,{className:`muted`,children:um.intro}),P.jsx(pe,{label:um.permissions,hint:um.permissionsHint,checked:e,onChange:t}),P.jsx(`div`,{className:`admin-buttons`,children:Object.entries(um.formats).map(([t,n])=>P.jsx(pm,{href:`/export/graph?format=${t}&permissions=${e}`,label:n},t))})]}),P.jsxs(`div`,{className:`card stack`,children:[P.jsx(`h3`,{children:dm.title}),P.jsx(`p`,{className:`muted`,children:dm.intro}),P.jsx(`div`,{className:`admin-buttons`,children:P.jsx(pm,{href:`/export/consents`,label:dm.download})})]})]}):null}function pm({href:e,label:t}){return P.jsxs(`a`,{className:`button`,"data-look":`plain`,"data-small":!0,href:e,download:!0,children:[P.jsx(li,{"aria-hidden":!0}),t]})}var H=V.fhir;function mm({content:e,sensitiveCodes:t}){return[e&&H.contentFollows[e],t&&H.codesFollow[t]].flatMap(e=>e??[])}function hm({upload:t,onChange:n}){return P.jsx(O,{live:C(hc,{}),children:({importSettings:{keepsContent:r,usesSensitiveCodes:i}})=>{let[a,o]=r?[`keep`,`none`]:[`none`,`keep`],s=e(H.codes).filter(e=>i||e!==`off`);return P.jsxs(`details`,{className:`import-details`,children:[P.jsx(`summary`,{children:H.summary(r,i)}),P.jsxs(`div`,{className:`admin-filters`,children:[P.jsx(v,{label:H.content,options:[{value:``,label:H.asNow(H.contents[a])},{value:o,label:H.contents[o]}],value:t.content??``,onChange:e=>n({content:e?o:void 0})}),P.jsx(b,{type:`file`,label:H.labels,hint:H.labelsHint,onInput:e=>n({labels:e.currentTarget.files?.[0]})}),P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(v,{label:H.sensitiveCodes,options:[{value:``,label:H.asNow(i?H.codesOn:H.codes.off)},...s.map(e=>({value:e,label:H.codes[e]}))],value:t.sensitiveCodes??``,onChange:e=>n({sensitiveCodes:s.find(t=>t===e),codesTable:void 0})}),P.jsx(`p`,{className:`muted small`,children:H.codesHint})]}),t.sensitiveCodes===`file`&&P.jsx(b,{type:`file`,label:H.table,hint:H.tableHint,onInput:e=>n({codesTable:e.currentTarget.files?.[0]})})]})]})}})}var gm=128*2**20,_m=class extends mt{problems;unlisted;constructor({code:e,message:t,problems:n=[],problemCount:r=0}){super(e,t),this.problems=n,this.unlisted=r-n.length}};async function eh(e){if(e.reduce((e,{size:t})=>e+t,0)>gm)throw new mt(`LIMIT_EXCEEDED`,V.tooLarge);return Promise.all(e.map(async e=>{let t=await e.arrayBuffer().catch(()=>{throw new mt(`INVALID`,V.unreadable(e.name))});return new File([t],e.name)}))}async function th({files:e,roles:t,labels:n,content:r,sensitiveCodes:i,codesTable:a,complete:o,options:s},c){if(i===`file`&&!a)throw new mt(`INVALID`,V.fhir.needsTable);let l=new FormData;for(let[e,u]of Object.entries({...s,complete:String(o),confirm:c,roles:t,labels:n,content:r,"sensitive-codes":i===`file`?a:i}))u&&l.append(e,u);for(let t of e)l.append(`file`,t);let u=await fetch(c?`/import/apply`:`/import/preview`,{method:`POST`,body:l}).catch(()=>{throw new mt(`OFFLINE`,D.errors.offline)});if(u.ok)return u.json();throw u.status===401&&tn.emit(),new _m((await u.json().catch(()=>({}))).error??{code:`UNKNOWN`,message:D.errors.unknown})}function nh({hint:e,files:t,onChange:n}){let r=_t(),i=e=>r.run(async()=>{let r=await Promise.all(e);n(await eh([...t.filter(e=>!r.some(({name:t})=>t===e.name)),...r]))});return P.jsxs(`div`,{className:`stack tight`,children:[P.jsxs(cs,{className:`import-drop`,"aria-label":V.drop,onDrop:({items:e})=>i(e.filter(e=>e.kind===`file`).map(e=>e.getFile())),children:[P.jsx(te,{"aria-hidden":!0}),P.jsx(`strong`,{children:V.drop}),P.jsx(`p`,{className:`muted small`,children:e}),P.jsx(ls,{allowsMultiple:!0,onSelect:e=>i([...e??[]]),children:P.jsx(E,{busy:r.busy,children:V.choose})})]}),P.jsxs(`details`,{className:`import-details`,children:[P.jsx(`summary`,{children:V.columns}),P.jsx(`ul`,{className:`admin-sentences`,children:V.layouts.map(([e,t])=>P.jsxs(`li`,{children:[P.jsxs(`strong`,{children:[e,`:`]}),` `,t]},e))})]}),P.jsx(ue,{error:r.error}),P.jsx(`ul`,{className:`admin-list import-files`,"aria-label":V.chosen,children:t.map(e=>P.jsxs(`li`,{children:[P.jsx(`span`,{children:e.name}),P.jsx(gn,{icon:cn,label:V.remove(e.name),onPress:()=>n(t.filter(t=>t!==e))})]},e.name))})]})}var rh={"date-order":V.dateOrder,encoding:V.encoding,institution:V.institution,"time-zone":V.timeZone,source:V.source,"follow-up":V.followUp},ih=[{value:``,label:`UTC`},...Intl.supportedValuesOf(`timeZone`).map(e=>({value:e,label:e}))];function ah({upload:e,isOperator:t,problems:n,onChange:r}){let i=N.useRef(null),a=n.some(({option:e})=>e&&e!==`date-order`);N.useEffect(()=>{a&&i.current&&(i.current.open=!0)},[a]);let o=t=>({label:rh[t],value:e.options[t]??``,onChange:n=>r({options:{...e.options,[t]:n}})});return P.jsxs(P.Fragment,{children:[P.jsxs(`div`,{className:`admin-filters import-choices`,children:[P.jsx(v,{...o(`date-order`),options:V.dateOrders}),P.jsx(pe,{label:V.complete,hint:V.completeHint,checked:e.complete,onChange:e=>r({complete:e})})]}),P.jsxs(`details`,{className:`import-details`,ref:i,children:[P.jsx(`summary`,{children:V.more}),P.jsxs(`div`,{className:`admin-filters`,children:[P.jsx(v,{...o(`encoding`),options:V.encodings}),t&&P.jsxs(P.Fragment,{children:[P.jsx(v,{...o(`time-zone`),options:ih}),P.jsx(b,{...o(`institution`),hint:V.institutionHint}),P.jsx(b,{...o(`source`),hint:V.sourceHint}),P.jsx(b,{...o(`follow-up`),placeholder:`30d`})]}),P.jsx(b,{type:`file`,label:V.roles,hint:V.rolesHint,onInput:e=>r({roles:e.currentTarget.files?.[0]})})]})]})]})}var oh=50,sh={add:`good`,update:`info`,end:`bad`};function ch({file:e,sheet:t,row:n,count:r=1,example:i}){return y(e,t,n?V.row(n):``,i,r>1?V.times(r):``)}function lh({label:e,lines:t,whole:n}){let[r,i]=N.useState(n),a=r?t:t.slice(0,oh);return P.jsxs(P.Fragment,{children:[P.jsx(`ul`,{className:`admin-list import-lines`,"aria-label":e,children:a.map((e,t)=>P.jsxs(`li`,{children:[P.jsxs(`div`,{children:[P.jsxs(`p`,{children:[e.effect?e.message:fe(e.message).replace(/[^.]$/,`$&.`),` `,e.option&&P.jsx(`strong`,{children:V.settle(rh[e.option])})]}),P.jsx(`p`,{className:`muted`,children:ch(e)})]}),e.effect&&P.jsx(`span`,{className:`badge`,"data-tone":sh[e.effect],children:V.effects[e.effect]})]},t))}),a.length<t.length&&P.jsx(`div`,{className:`admin-buttons`,children:P.jsx(E,{small:!0,onPress:()=>i(!0),children:V.showAll(t.length)})})]})}function uh(e){e?.focus({preventScroll:!0}),e?.scrollIntoView({block:`start`})}var dh=[`added`,`updated`,`unchanged`];function fh({report:e}){return P.jsxs(`table`,{className:`import-tallies`,"aria-label":V.tallies.label,children:[P.jsx(`thead`,{children:P.jsxs(`tr`,{children:[P.jsx(`td`,{}),dh.map(e=>P.jsx(`th`,{scope:`col`,children:V.tallies[e]},e))]})}),P.jsx(`tbody`,{children:e.tallies.map(e=>P.jsxs(`tr`,{children:[P.jsx(`th`,{scope:`row`,children:e.label}),dh.map(t=>P.jsx(`td`,{children:e[t].toLocaleString()},t))]},e.label))})]})}function ph({report:e}){return P.jsx(`ul`,{className:`admin-sentences`,"aria-label":V.findings,children:e.summary.map((e,t)=>P.jsx(`li`,{children:e},t))})}function mh({report:e,settings:t,busy:n,onApply:r}){let i=N.useId(),o=e.changes.filter(({effect:e})=>e===`end`),s=e.changes.filter(({effect:e})=>e!==`end`),c=t.length>0||e.tallies.some(({added:e,updated:t})=>e+t>0);return P.jsxs(`section`,{className:`stack import-answer`,ref:uh,tabIndex:-1,"aria-labelledby":i,children:[P.jsxs(`div`,{children:[P.jsx(`h3`,{id:i,children:V.previewTitle}),P.jsx(`p`,{className:`muted small`,children:V.nothingYet})]}),P.jsx(ph,{report:e}),t.length>0&&P.jsx(a,{tone:`info`,title:V.fhir.remembered,children:t.map(e=>P.jsx(`p`,{children:e},e))}),e.tallies.length>0&&P.jsx(fh,{report:e}),o.length>0&&P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(a,{tone:`bad`,title:V.leavers(o.length),children:P.jsx(`p`,{children:V.leaversHint})}),P.jsx(lh,{label:V.leavers(o.length),lines:o,whole:!0})]}),e.warnings.length>0&&P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(a,{tone:`wait`,title:V.warnings(e.warnings.length)}),P.jsx(lh,{label:V.warnings(e.warnings.length),lines:e.warnings})]}),P.jsx(lh,{label:V.changes,lines:s}),c?P.jsx(`div`,{className:`admin-buttons`,children:P.jsx(E,{look:o.length>0?`danger`:`primary`,busy:n,onPress:r,children:o.length>0?V.applyAndEnd(o.length):V.apply})}):P.jsx(a,{tone:`good`,title:V.noChange})]})}function hh({error:e}){return P.jsxs(`div`,{className:`stack tight import-answer`,ref:uh,tabIndex:-1,children:[P.jsx(a,{tone:`bad`,title:e.message,urgent:!0,children:e.problems.some(({option:e})=>!e)&&P.jsx(`p`,{children:V.problemsHint})}),P.jsx(lh,{label:V.problems,lines:e.problems}),e.unlisted>0&&P.jsx(`p`,{className:`muted`,children:V.unlisted(e.unlisted)})]})}function gh(){let e=!T().position,[t,n]=N.useState({files:[],complete:!1,options:{}}),[r,i]=N.useState(),[o,s]=N.useState(),[c,l]=N.useState(),u=_t(),d=r===t?u.error:void 0,f=d instanceof _m?d.problems:[];function p(e){n(t=>e.files?.length===0?{files:[],complete:e.complete??t.complete,options:t.options}:{...t,...e}),l(void 0)}let m=()=>u.run(async()=>{i(t),s(void 0),s(await th(t))}),h=e=>u.run(async()=>{let n=await th(t,e).finally(()=>s(void 0));p({files:[],complete:!1}),l(n),fn.emit()});return P.jsx(k,{title:V.title,children:P.jsxs(`div`,{className:`stack`,children:[P.jsx(nh,{hint:e?V.everything:V.sheets,files:t.files,onChange:e=>p({files:e})}),t.files.length>0&&P.jsxs(P.Fragment,{children:[P.jsx(ah,{upload:t,isOperator:e,problems:f,onChange:p}),e&&P.jsx(hm,{upload:t,onChange:p}),P.jsx(`div`,{className:`admin-buttons`,children:P.jsx(E,{look:o&&r===t?`plain`:`primary`,busy:u.busy,onPress:m,children:V.preview})})]}),d instanceof _m&&f.length>0?P.jsx(hh,{error:d}):P.jsx(ue,{error:d}),o&&r===t&&P.jsx(mh,{report:o,settings:mm(t),busy:u.busy,onApply:()=>h(o.confirmation)}),c&&P.jsxs(a,{tone:`good`,title:V.done,urgent:!0,children:[P.jsx(fh,{report:c}),P.jsx(ph,{report:c})]})]})})}function _h({record:e,asOf:t}){let{first:n,grow:r}=ci(25),i=pd(ru,{record:e,asOf:t,first:n});return P.jsx(k,{title:B.readers(t&&S(t)),children:i.error?.code===`NOT_FOUND`?P.jsx(a,{tone:`info`,children:B.notThere}):P.jsx(O,{live:i,children:({whoCanAccess:e})=>P.jsxs(P.Fragment,{children:[e.totalCount===0&&P.jsx(`p`,{className:`muted`,children:B.nobody}),P.jsx(`ul`,{className:`admin-list`,children:e.nodes.map(({person:e,decision:t})=>P.jsx(`li`,{children:P.jsx(tr,{node:e,detail:t.explanation})},e.id))}),P.jsx(j,{page:e,onPress:r})]})})})}function eg({person:e,patient:t,asOf:n}){let{first:r,grow:i}=ci(25);return P.jsx(k,{title:B.reach(n&&S(n)),children:P.jsx(O,{live:pd(_l,{person:e,patient:t,asOf:n,first:r}),children:({accessibleRecords:t})=>P.jsxs(P.Fragment,{children:[t.totalCount===0&&P.jsx(`p`,{className:`muted`,children:B.noRecords}),P.jsx(`ul`,{className:`admin-list`,children:t.nodes.map(t=>P.jsx(tg,{person:e,record:t,asOf:n},t.id))}),P.jsx(j,{page:t,onPress:i})]})})})}function tg(e){let{record:t}=e,[n,r]=N.useState(!1);return P.jsxs(`li`,{children:[P.jsx(tr,{node:t,detail:y(t.patient.name,md(t))}),P.jsx(E,{look:`quiet`,small:!0,"aria-label":B.whyOf(hd(t)),"aria-expanded":n,onPress:()=>r(!n),children:B.why}),n&&P.jsx(ng,{...e})]})}function ng({person:e,record:t,asOf:n}){return P.jsx(O,{live:pd(iu,{person:e,record:t.id,asOf:n}),children:({check:e})=>P.jsx(a,{tone:`info`,children:e.explanation})})}var U={intro:`Other systems that ask Wardmesh, and the messages that Wardmesh sends.`,explorer:`Open the API explorer`,remove:`Remove`,removeTitle:e=>`Remove ${e}?`,secret:{shownOnce:`It is shown only this once. Keep it as you would a password.`,copy:`Copy`,copied:`Copied.`,copyByHand:`Select it and copy it by hand.`},services:{title:`Service accounts`,none:`None yet. A service account lets another system ask about one institution’s records.`,add:`Add a service account`,name:`Name`,nameHint:`Small letters, digits and hyphens, such as northgate-ehr.`,may:`It may`,scopes:{CHECK:`Check access`,LIST:`List access`,CHANGES:`Follow changes`,REGISTER:`Register people and records`},days:`Days that the token lasts`,token:`Token`,tokenOf:e=>`The token of ${e}`,validUntil:`Token valid until`,earlier:e=>`An earlier one works until ${e}`,expired:`Expired`,rotate:`New token`,leaked:`End the earlier tokens now`,leakedHint:`Otherwise they work for another day, while you put the new one in place.`,removeHint:`Its tokens stop working at once.`},outbox:{title:`Messages`,mail:`E-mail`,mailOn:`Sent by this server`,mailOff:`Off. Start the server with --smtp, or patients learn of a request only when they sign in.`,waiting:`Waiting`,failed:`Given up`,problems:`Why attempts have failed`,retry:`Send again now`,testMail:`Send a test e-mail`,address:`E-mail address`,send:`Send`,sent:`The test message was accepted`},webhooks:{title:`Webhooks`,none:`None yet. A webhook is told when someone has a request or a notice, and nothing of its content.`,add:`Add a webhook`,url:`Address`,secret:`Signing secret`,test:`Send a test event`,removeHint:`Events that have yet to reach it are dropped.`}};function rg({title:e,label:t,ready:n,issue:r,onClose:i,children:a}){let[o,s]=N.useState(),[c,l]=N.useState(U.secret.shownOnce);async function u(e){try{await navigator.clipboard.writeText(e),l(U.secret.copied)}catch{l(U.secret.copyByHand)}}return P.jsx(lt,{title:e,onClose:i,children:o?P.jsxs(P.Fragment,{children:[P.jsx(b,{label:t,value:o,readOnly:!0,onFocus:({target:e})=>e.select()}),P.jsx(`p`,{className:`muted small`,role:`status`,children:c}),P.jsx(E,{look:`primary`,icon:ii,autoFocus:!0,onPress:()=>u(o),children:U.secret.copy})]}):P.jsx(gt,{confirm:e,ready:n,onSubmit:async()=>s(await r()),children:a})})}function ig({name:e,hint:t,remove:n}){let[r,i]=N.useState(!1);return P.jsxs(P.Fragment,{children:[P.jsx(E,{small:!0,onPress:()=>i(!0),children:U.remove}),r&&P.jsx(d,{danger:!0,title:U.removeTitle(e),confirm:U.remove,onSubmit:n,onClose:()=>i(!1),children:P.jsx(`p`,{children:t})})]})}function ag(){return P.jsx(O,{live:C(sl,{}),children:({outbox:e})=>P.jsxs(P.Fragment,{children:[P.jsx(og,{outbox:e}),P.jsx(sg,{webhooks:e.webhooks})]})})}function og({outbox:{sendsMail:e,waiting:t,failed:n,problems:r}}){let i=U.outbox,[o,s]=N.useState(),{run:c,busy:l,error:u}=_t();return P.jsxs(k,{title:i.title,children:[P.jsxs(`div`,{className:`card stack`,children:[P.jsxs(ti,{children:[P.jsx(A,{label:i.mail,children:e?i.mailOn:i.mailOff}),P.jsx(A,{label:i.waiting,children:t.toLocaleString()}),P.jsx(A,{label:i.failed,children:n.toLocaleString()})]}),r.length>0&&P.jsxs(a,{tone:`wait`,title:i.problems,children:[r.map(e=>P.jsx(`p`,{children:e},e)),P.jsx(E,{small:!0,busy:l,onPress:()=>c(()=>w(`
    mutation RetryOutbox {
  retryOutbox
}
    `,{})),children:i.retry})]}),P.jsx(ue,{error:u}),e&&P.jsx(`div`,{className:`admin-buttons`,children:P.jsx(E,{small:!0,onPress:()=>s(``),children:i.testMail})})]}),o!==void 0&&P.jsx(d,{title:i.testMail,confirm:i.send,done:i.sent,ready:o.includes(`@`),onSubmit:()=>w(`
    mutation TestOutbox($email: String) {
  testOutbox(email: $email)
}
    `,{email:o}),onClose:()=>s(void 0),children:P.jsx(b,{label:i.address,type:`email`,value:o,onChange:s})})]})}function sg({webhooks:e}){let t=U.webhooks,[n,r]=N.useState(),{run:i,busy:a,error:o}=_t(),s=()=>w(ll,{}).then(()=>pt(U.outbox.sent)),c=P.jsx(E,{small:!0,icon:si,onPress:()=>r(``),children:t.add});return P.jsxs(k,{title:t.title,action:c,children:[e.length===0?P.jsx(`p`,{className:`muted`,children:t.none}):P.jsxs(P.Fragment,{children:[P.jsx(`ul`,{className:`admin-list`,children:e.map(({id:e,url:n})=>P.jsxs(`li`,{children:[P.jsx(`span`,{children:n}),P.jsx(ig,{name:n,hint:t.removeHint,remove:()=>w(cl,{id:e})})]},e))}),P.jsx(ue,{error:o}),P.jsx(`div`,{className:`admin-buttons`,children:P.jsx(E,{small:!0,busy:a,onPress:()=>i(s),children:t.test})})]}),n!==void 0&&P.jsx(rg,{title:t.add,label:t.secret,ready:n!==``,issue:async()=>(await w(`
    mutation AddWebhook($url: String!) {
  addWebhook(url: $url) {
    secret
  }
}
    `,{url:n})).addWebhook.secret,onClose:()=>r(void 0),children:P.jsx(b,{label:t.url,type:`url`,value:n,onChange:r})})]})}var W=U.services;function cg(){let[e,t]=N.useState(),n=()=>t(void 0),i=P.jsx(E,{small:!0,icon:si,onPress:()=>t(`add`),children:W.add});return P.jsxs(k,{title:W.title,action:i,children:[P.jsx(O,{live:C(rl,{}),children:({serviceAccounts:e})=>P.jsxs(P.Fragment,{children:[e.length===0&&P.jsx(`p`,{className:`muted`,children:W.none}),e.map(({name:e,institution:n,scopes:i,expiries:[a,o]})=>P.jsxs(`article`,{className:`card stack`,"aria-label":e,children:[P.jsx(`h3`,{children:e}),P.jsxs(ti,{children:[P.jsx(A,{label:r.institution,children:n.name}),P.jsx(A,{label:W.may,children:y(...i.map(e=>W.scopes[e]))}),P.jsx(A,{label:W.validUntil,note:o&&W.earlier(S(o)),children:a?S(a):W.expired})]}),P.jsxs(`div`,{className:`admin-buttons`,children:[P.jsx(E,{small:!0,onPress:()=>t({rotate:e}),children:W.rotate}),P.jsx(ig,{name:e,hint:W.removeHint,remove:()=>w(ol,{name:e})})]})]},e))]})}),e===`add`&&P.jsx(ug,{onClose:n}),typeof e==`object`&&P.jsx(dg,{name:e.rotate,onClose:n})]})}function lg(){let[e,t]=N.useState(`90`),n=P.jsx(b,{label:W.days,type:`number`,min:1,max:730,value:e,onChange:t});return{days:Math.trunc(Number(e)),field:n}}function ug({onClose:e}){let{scope:t,picker:n}=c(),[r,i]=N.useState(``),[a,o]=N.useState([`CHECK`]),{days:s,field:l}=lg(),u=t.data?.institution??``;return P.jsxs(rg,{title:W.add,label:W.token,ready:!!(r&&u),issue:async()=>(await w(il,{name:r.trim(),institution:u,scopes:a,days:s})).addServiceAccount.token,onClose:e,children:[P.jsx(b,{label:W.name,hint:W.nameHint,value:r,onChange:i}),n,P.jsx(he,{label:W.may,options:Object.entries(W.scopes).map(([e,t])=>({value:e,label:t})),values:a,onChange:e=>o(e)}),l]})}function dg({name:e,onClose:t}){let[n,r]=N.useState(!1),{days:i,field:a}=lg();return P.jsxs(rg,{title:W.rotate,label:W.tokenOf(e),ready:!0,issue:async()=>(await w(al,{name:e,days:i,overlapHours:n?0:24})).rotateServiceAccount.token,onClose:t,children:[a,P.jsx(pe,{label:W.leaked,hint:W.leakedHint,checked:n,onChange:r})]})}var G={intro:`Other hospitals that run their own Wardmesh. Each site alone decides who reads its records.`,address:`Address`,publicKey:`Public key`,fingerprint:`Fingerprint`,save:`Save`,site:{title:`This site`,none:`Not set up yet`,noneHint:`Say where partners reach this site. It then gets its key.`,setUp:`Set up`,addressTitle:`This site’s address`,addressHint:`As partners’ servers reach it, such as https://wardmesh.example.org.`,movingHint:`Each partner’s operator must then enter the new address.`,change:`Change the address`,hint:`Send the other operator the address and the key. Read them the fingerprint by telephone.`,rotate:`New key`,rotateHint:`Partners take it over by themselves, on the old key’s signature. No access is interrupted.`,leaked:`The old key has leaked`,leakedHint:`Each partner’s operator must then enter the new key. Until they do, their site still trusts the old one, so call them now.`,rotated:`This site has a new key.`},list:{title:`Partner sites`,none:`None yet.`,synced:`Directory read`,never:`Not yet`,staff:e=>`${e.toLocaleString()} staff`,published:`It is shown`,nothing:`Nothing, so none of this site’s staff can work with it`,roles:`Its roles count as`,noRoles:`Nothing, so none of its staff can be given access`,mapping:(e,t)=>e===t?t:`${e} → ${t}`,keyPending:`It has yet to take over this site’s new key.`,sync:`Read now`,syncedNow:`Its directory was read.`},pair:{title:`Pair with a site`,change:`Change name, address or key`,confirm:`Pair`,id:`Short name`,idHint:`Small letters, digits and hyphens, such as lakeside. It never changes.`,name:`Name`,fingerprintHint:`As the other operator reads it to you, not from the message that brought the key.`,sameSite:`This is the site that has had this short name`,sameSiteHint:`With a new address and a new key. It keeps whatever was given under that name.`,next:`It works once the other operator has paired with this site too.`},publish:{open:`Choose what it is shown`,title:e=>`What ${e} is shown`,intro:`Its staff and patients can search these names, roles and shifts. Nothing about patients is published.`,add:`Add an institution, ward, team or person`,chosen:`Published`,remove:e=>`Remove ${e}`,own:`Only this site’s own directory can be published.`,roles:`Only these roles, if you choose any`},map:{open:`Map its roles`,title:e=>`The roles of ${e}`,intro:`Its staff can be given access only in a role that counts here. Changing a role suspends the grants made for it.`,none:`Its directory has no staff yet. Its operator chooses what this site is shown.`,nothing:`Counts for nothing`,byName:`Match by name`},unpair:{open:`Unpair`,title:e=>`Unpair ${e}?`,hint:`Every grant to its people ends at once, and pairing again brings none back. This site’s staff lose what it has shared with them.`}},fg=G.pair;function pg({partner:e,onClose:t}){let[n,r]=N.useState({id:e?.id??``,name:e?.name??``,...e?.card??{address:``,publicKey:``,fingerprint:``}}),[i,a]=N.useState(e&&!0),o=e=>({value:n[e],autoComplete:`off`,spellCheck:!1,onChange:t=>r({...n,[e]:t})});return P.jsxs(d,{title:e?fg.change:fg.title,confirm:e?G.save:fg.confirm,ready:Object.values(n).every(e=>e.trim()),onSubmit:async function(){try{await w(pl,{input:{...n,id:n.id.trim(),sameSite:i}})}catch(e){throw e instanceof mt&&e.code===`CONFLICT`&&a(i??!1),e}},onClose:t,children:[P.jsx(b,{label:fg.name,...o(`name`)}),!e&&P.jsx(b,{label:fg.id,hint:fg.idHint,...o(`id`)}),P.jsx(b,{label:G.address,...o(`address`)}),P.jsx(b,{label:G.publicKey,...o(`publicKey`)}),P.jsx(b,{label:G.fingerprint,hint:fg.fingerprintHint,...o(`fingerprint`)}),!e&&i!==void 0&&P.jsx(pe,{label:fg.sameSite,hint:fg.sameSiteHint,checked:i,onChange:a}),!e&&P.jsx(`p`,{className:`muted`,children:fg.next})]})}var K=G.site;function mg({label:e,text:t}){return P.jsx(A,{label:e,children:P.jsx(`span`,{className:`key-text`,children:t})})}function hg({card:e}){return P.jsx(A,{label:G.fingerprint,children:P.jsx(`span`,{className:`key-text fingerprint`,children:e.fingerprint})})}function gg({card:e}){let[t,n]=N.useState(),r=()=>n(void 0);return P.jsxs(k,{title:K.title,children:[e?P.jsxs(`div`,{className:`card stack`,children:[P.jsxs(ti,{children:[P.jsx(mg,{label:G.address,text:e.address}),P.jsx(mg,{label:G.publicKey,text:e.publicKey}),P.jsx(hg,{card:e})]}),P.jsx(`p`,{className:`muted`,children:K.hint}),P.jsxs(`div`,{className:`admin-buttons`,children:[P.jsx(E,{small:!0,onPress:()=>n(`rotate`),children:K.rotate}),P.jsx(E,{small:!0,onPress:()=>n(`address`),children:K.change})]})]}):P.jsx(x,{icon:re,title:K.none,hint:K.noneHint,children:P.jsx(E,{look:`primary`,onPress:()=>n(`address`),children:K.setUp})}),t===`address`&&P.jsx(_g,{present:e?.address,onClose:r}),t===`rotate`&&P.jsx(e_,{onClose:r})]})}function _g({present:e,onClose:t}){let[n,r]=N.useState(e??window.location.origin);return P.jsxs(d,{title:K.addressTitle,confirm:G.save,ready:!!n.trim(),onSubmit:()=>w(dl,{address:n}),onClose:t,children:[P.jsx(b,{label:G.address,hint:K.addressHint,value:n,onChange:r}),e&&P.jsx(`p`,{children:K.movingHint})]})}function e_({onClose:e}){let[t,n]=N.useState(!1);return P.jsxs(d,{title:K.rotate,confirm:K.rotate,done:K.rotated,danger:t,onSubmit:()=>w(fl,{leaked:t}),onClose:e,children:[P.jsx(`p`,{children:K.rotateHint}),P.jsx(pe,{label:K.leaked,hint:K.leakedHint,checked:t,onChange:n})]})}function t_({partner:e,onClose:t}){let{roles:n}=T().vocabulary,[i,a]=N.useState(e.published),[o,s]=N.useState(e.publishedRoles),[c,l]=N.useState(0),u=({id:e})=>i.filter(t=>t.id!==e),f={published:i.map(({id:e})=>e),publishedRoles:o};return P.jsxs(d,{title:G.publish.title(e.name),confirm:G.save,onSubmit:()=>w(ml,{id:e.id,input:f}),onClose:t,children:[P.jsx(`p`,{className:`muted`,children:G.publish.intro}),P.jsx(`ul`,{className:`stack tight`,"aria-label":G.publish.chosen,children:i.map(e=>P.jsxs(`li`,{className:`admin-chosen`,children:[P.jsx(tr,{node:e}),P.jsx(gn,{icon:cn,label:G.publish.remove(e.name),onPress:()=>a(u(e))})]},e.id))}),P.jsx(`div`,{className:`admin-picker`,children:P.jsx(_r,{autoFocus:c>0,label:G.publish.add,placeholder:r.findByName,kinds:gi,onPick:function(e){if(e.partner)return pt(G.publish.own);a([...u(e),e]),l(c+1)}},c)}),P.jsx(he,{label:G.publish.roles,options:er(n),values:o,onChange:s})]})}var n_=[`AccessAdmin`,`PrivacyOfficer`];function r_({partner:e,onClose:t}){let n=T().vocabulary.roles.filter(({name:e})=>!n_.includes(e)),[r,i]=N.useState(e.roles),a=[{value:``,label:G.map.nothing},...er(n)],o=r.flatMap(({name:e,countsAs:t})=>t?{name:e,countsAs:t}:[]),s=e=>n.find(t=>t.name===e)?.name??null;return P.jsxs(d,{title:G.map.title(e.name),confirm:G.save,onSubmit:()=>w(ml,{id:e.id,input:{roles:o}}),onClose:t,children:[P.jsx(`p`,{className:`muted`,children:r.length>0?G.map.intro:G.map.none}),r.length>0&&P.jsx(E,{small:!0,onPress:()=>i(r.map(e=>({...e,countsAs:e.countsAs||s(e.name)}))),children:G.map.byName}),r.map(e=>P.jsx(v,{label:e.label,options:a,value:e.countsAs??``,onChange:t=>i(r.map(n=>n===e?{...e,countsAs:t}:n))},e.name))]})}var i_={publish:G.publish.open,map:G.map.open,change:G.pair.change,unpair:G.unpair.open};function a_({partner:e}){let{id:t,name:n,card:r,problem:i,synced:o}=e,s=N.useId(),[c,l]=N.useState(),{run:u,busy:f,error:p}=_t(),{roles:m}=T().vocabulary,h={partner:e,onClose:()=>l(void 0)},g=e.roles.flatMap(({label:e,countsAs:t})=>t?G.list.mapping(e,un(m,t)):[]);async function _(){await w(hl,{id:t}),pt(G.list.syncedNow)}return P.jsxs(`article`,{className:`card stack`,"aria-labelledby":s,children:[P.jsx(`h3`,{id:s,children:n}),i&&P.jsx(a,{tone:`bad`,children:i}),e.keyPending&&P.jsx(a,{tone:`wait`,children:G.list.keyPending}),P.jsxs(ti,{children:[P.jsx(mg,{label:G.address,text:r.address}),P.jsx(hg,{card:r}),P.jsx(A,{label:G.list.synced,note:o&&G.list.staff(e.staff),children:o?S(o):G.list.never}),P.jsx(A,{label:G.list.published,note:y(...e.publishedRoles.map(e=>un(m,e))),children:at(e.published.map(e=>e.name))||G.list.nothing}),P.jsx(A,{label:G.list.roles,children:y(...g)||G.list.noRoles})]}),p?.message!==i&&P.jsx(ue,{error:p}),P.jsxs(`div`,{className:`admin-buttons`,children:[P.jsx(E,{small:!0,busy:f,onPress:()=>u(_),children:G.list.sync}),Object.keys(i_).map(e=>P.jsx(E,{small:!0,onPress:()=>l(e),children:i_[e]},e))]}),c===`publish`&&P.jsx(t_,{...h}),c===`map`&&P.jsx(r_,{...h}),c===`change`&&P.jsx(pg,{...h}),c===`unpair`&&P.jsx(d,{danger:!0,title:G.unpair.title(n),confirm:G.unpair.open,onSubmit:()=>w(`
    mutation UnpairPartner($id: ID!) {
  unpairPartner(id: $id)
}
    `,{id:t}),onClose:h.onClose,children:P.jsx(`p`,{children:G.unpair.hint})})]})}var o_=3e3,s_=e=>e.map(({name:e,label:t})=>({value:e,label:fe(t)})),c_=e(r.levels),l_=e=>e?c_.indexOf(e)+1:0,u_=e=>r.level(l_(e),r.levels[e]),d_=c_.map(e=>({value:e,label:u_(e)})),f_=e=>c_.find(t=>t===e),p_=fd.agents;function m_({patient:e}){return P.jsx(k,{title:p_.title,children:P.jsx(O,{live:C(ou,{patient:e}),children:({links:t})=>{let n=t.nodes.filter(({target:t})=>t===e);return n.length===0?P.jsx(`p`,{className:`muted`,children:p_.none}):P.jsx(`ul`,{className:`admin-list`,children:n.map(e=>P.jsx(h_,{link:e},e.id))})}})})}function h_({link:{id:e,until:t,sourceNode:n,agency:i}}){let[a,o]=N.useState();if(!i)return null;let s=n??{id:e,kind:`RELATIVE`,name:D.common.someone,description:``},c=y(i.guardian?p_.guardian:p_.direct,i.indirect?p_.indirect:p_.sees(u_(i.ceiling)),t&&D.time.until(on(t)),i.confirmed?``:p_.unconfirmed);return P.jsxs(`li`,{children:[P.jsx(tr,{node:s,detail:c}),!i.indirect&&P.jsx(E,{small:!0,"aria-label":p_.change(s.name),onPress:()=>o(i.ceiling),children:r.change}),a&&P.jsx(d,{title:p_.change(s.name),confirm:D.common.save,done:p_.saved,onSubmit:()=>w(`
    mutation AdminSetAgentCeiling($link: ID!, $ceiling: Sensitivity!) {
  setAgentCeiling(link: $link, ceiling: $ceiling) {
    id
  }
}
    `,{link:e,ceiling:a}),onClose:()=>o(void 0),children:P.jsx(_e,{look:`cards`,label:p_.ceiling,options:d_,value:a,onChange:o})})]})}var q=fd.blocks;function g_({patient:e}){let{first:t,grow:n}=ci(10),[r,i]=N.useState(!1),[a,o]=N.useState(),s=P.jsx(E,{small:!0,icon:ta,onPress:()=>i(!0),children:q.add});return P.jsxs(k,{title:q.title,action:s,children:[P.jsx(O,{live:C(au,{patient:e,first:t}),children:({blocks:e})=>P.jsxs(P.Fragment,{children:[e.totalCount===0&&P.jsx(`p`,{className:`muted`,children:q.none}),P.jsx(`ul`,{className:`admin-list`,children:e.nodes.map(e=>P.jsxs(`li`,{children:[P.jsxs(`p`,{className:`naming`,children:[e.summary,P.jsx(`span`,{children:y(q.since(S(e.from)),e.liftable?``:q.notYours)})]}),e.liftable&&P.jsx(E,{small:!0,onPress:()=>o(e),children:q.lift})]},e.id))}),P.jsx(j,{page:e,onPress:n})]})}),r&&P.jsx(__,{patient:e,onClose:()=>i(!1)}),a&&P.jsx(d,{title:q.liftTitle,confirm:q.lift,done:q.lifted,onSubmit:()=>w(`
    mutation AdminLiftBlock($id: ID!) {
  liftBlock(id: $id) {
    id
  }
}
    `,{id:a.id}),onClose:()=>o(void 0),children:P.jsx(`p`,{children:a.summary})})]})}function __({patient:e,onClose:t}){let{roles:n,segments:r}=T().vocabulary,[i,a]=N.useState(),[o,s]=N.useState(``),[{segment:c,record:l},u]=N.useState({segment:``,record:``}),f=l?{record:l}:{segment:c||void 0};return P.jsxs(d,{title:q.add,confirm:q.confirm,done:q.made,danger:!0,ready:!!(i||o),onSubmit:()=>w(su,{input:{patient:e,blocked:i,role:o||void 0,...f}}),onClose:t,children:[P.jsx(`p`,{className:`muted`,children:q.intro}),P.jsx(F,{label:q.who,kinds:[`STAFF`,`RELATIVE`,`PATIENT`,`TEAM`,`WARD`,`INSTITUTION`],value:i,onChange:a}),P.jsxs(`div`,{className:`field-pair`,children:[P.jsx(v,{label:q.role,options:[{value:``,label:q.anyRole},...s_(n)],value:o,onChange:s}),P.jsx(v,{label:q.segment,options:[{value:``,label:q.allRecords},...s_(r)],value:c,onChange:e=>u({segment:e,record:``})})]}),c&&P.jsx(ef,{label:q.segmentRecord,blank:q.wholeSegment,patient:e,segment:c,value:l,onChange:e=>u({segment:c,record:e})})]})}var J=fd.records;function e1({patient:e}){let[t,n]=N.useState(),[r,i]=N.useState(0);return P.jsxs(k,{title:J.title,children:[P.jsx(t1,{patient:e,onCorrect:n},r),t&&P.jsx(n1,{record:t,onCorrected:()=>i(r+1),onClose:()=>n(void 0)})]})}function t1({patient:e,onCorrect:t}){let{first:n,grow:r}=ci(10);return P.jsx(O,{live:_d(e),children:e=>{let i=e.slice(0,n);return P.jsxs(P.Fragment,{children:[e.length===0&&P.jsx(`p`,{className:`muted`,children:J.none}),P.jsx(`ul`,{className:`admin-list`,children:i.map(e=>P.jsxs(`li`,{children:[P.jsx(tr,{node:e,detail:y(e.withheldSince&&pi.since(S(e.withheldSince)),md(e))}),P.jsx(E,{small:!0,"aria-label":J.correctOne(hd(e)),onPress:()=>t(e),children:J.correct})]},e.id))}),P.jsx(j,{page:{totalCount:e.length,nodes:i},onPress:r})]})}})}function n1({record:e,onCorrected:t,onClose:n}){let{segments:i}=T().vocabulary,[o,s]=N.useState(e.patient.id),[c,l]=N.useState(e.holder?.id),[u,f]=N.useState(e.segment),[p,m]=N.useState(),h=o&&o!==e.patient.id,g=c&&c!==e.holder?.id,_=h||g||u!==e.segment||p,ee={record:e.id,patient:o,holder:c,segment:u,producedIn:p};return P.jsxs(d,{title:J.correctTitle,confirm:J.confirm,done:J.saved,ready:!!(o&&c&&_),onSubmit:()=>w(cu,{input:ee}).then(t),onClose:n,children:[P.jsx(`p`,{className:`row`,children:P.jsx(tr,{node:e,detail:md(e)})}),P.jsx(F,{label:r.patient,kinds:[`PATIENT`],value:o,onChange:s}),h&&P.jsx(a,{tone:`wait`,children:J.movesPatient}),P.jsx(v,{label:J.segment,options:s_(i),value:u,onChange:f}),P.jsx(F,{label:J.holder,kinds:[`INSTITUTION`],value:c,onChange:l}),g&&P.jsx(a,{tone:`wait`,children:J.movesHolder}),P.jsx(F,{label:J.ward,placeholder:J.wardHint,kinds:[`WARD`],value:p,onChange:m})]})}function r1({patient:e}){let t=C(nu,{patient:e}).data?.node,n=t?.__typename===`Person`?t:void 0;return P.jsxs(P.Fragment,{children:[n&&P.jsx(ai,{person:n}),P.jsxs(`div`,{className:`admin-buttons`,children:[[`audit`,`history`].map(t=>P.jsx(`a`,{className:`button`,"data-look":`plain`,"data-small":!0,href:h(t,{patient:e}),children:ea.titles[t]},t)),P.jsx(pm,{href:`/export/consents?${new URLSearchParams({patient:e})}`,label:lm.consents.download})]}),P.jsx(k,{title:fd.grants,children:P.jsx(oi,{patient:e,empty:P.jsx(`p`,{className:`muted`,children:fd.noGrants})})}),P.jsx(_i,{patient:e}),P.jsx(g_,{patient:e}),P.jsx(m_,{patient:e}),P.jsx(e1,{patient:e})]})}var i1=(e,t,n=`${t}s`)=>`${e.toLocaleString()} ${e===1?t:n}`,Y={unsaved:`Not saved yet`,discard:`Discard`,review:`Review and save`,title:`Before you save`,changes:`What changes`,refused:`This cannot be saved`,people:e=>`${i1(e,`member`)} of staff affected`,grants:e=>`${i1(e,`live grant`)} affected`,nobody:`No member of staff gains or loses access now.`,noGrants:`No live grant is affected.`,scope:`Counted before shifts, privacy modes and blocks.`,stops:`Stops`,runsOn:`Runs on, but would now be refused`,saved:`Saved. It applies from now.`,overtaken:`Someone else saved while you were editing`,theirChanges:`What they changed:`,keepMine:`Keep my changes`,discardMine:`Discard my changes`},X={intro:`What each role may do with the records of the patients in its care.`,part:`Part of the rules`,parts:{matrix:`Matrix`,tasks:`Tasks`,staffing:`Staffing`},rebaseHint:`Yours go on top of theirs. Where you both changed the same thing, yours count.`,access:`Whose records staff reach`,closed:`Closed`,closedMeaning:`Only patients in their care. The matrix lists what a role may do.`,open:`Open`,openMeaning:`Every patient of the institution. The matrix lists what a role may not do.`,permissions:`What each role may do`,restrictions:`What each role may not do`,role:`Role`,ceiling:`Ceiling`,ownWardCeiling:`Ceiling in their own ward`,ceilingHint:`The most sensitive records that the role reaches.`,noCeiling:`None`,noHigher:`No higher`,ceilingShort:e=>`Level ${e}`,ownWardShort:e=>`${e} in own ward`,editCeiling:(e,t)=>`${e}, ceiling: ${t}`,specialties:e=>i1(e,`specialty`,`specialties`),specialtiesOf:(e,t)=>`${e} of ${t}`,follows:`Inherited`,ownRow:`Own row`,ownRecords:`Own records`,cellTitle:(e,t)=>`${e}: ${t}`,cell:(e,t)=>`${e}. ${t}`,may:`May`,mayNot:`May not`,mayList:e=>`May ${e}`,mayNotList:e=>`May not ${e}`,noAccess:`No access`,noLimits:`No limits`,otherActions:`further actions, such as workflow steps`,changed:`changed`,inheritedBy:`Specialties without a row of their own follow this change.`,leavesParent:`Once changed, this specialty has its own row and no longer follows its parent role.`,patientReads:`A patient always reads all of their own records.`,done:`Done`,reset:`Go back to the standard row`,changes:{open:`The institution becomes open.`,closed:`The institution becomes closed.`,gains:(e,t,n)=>`${e}: may now ${t} (${n}).`,loses:(e,t,n)=>`${e}: may no longer ${t} (${n}).`,ceiling:(e,t)=>`${e}: the ceiling becomes “${t}”.`,ownWard:(e,t)=>`${e}: the ceiling in their own ward becomes “${t}”.`,reset:e=>`${e}: goes back to the standard row.`,derive:e=>`Reading, adding and updating are set from the tasks for: ${e}.`,task:e=>`Task “${e}”`,added:e=>`Added: ${e}.`,removed:e=>`Removed: ${e}.`,altered:e=>`Changed: ${e}.`,majority:e=>`Guardianship ends at ${e}.`},edit:e=>`Edit: ${e}`,remove:e=>`Remove: ${e}`,add:`Add`,tasks:{title:`Tasks`,add:`Add a task`,edit:`Edit task`,none:`No tasks yet`,noneHint:`Describe the work that is done here, and Wardmesh works out the rows that it calls for.`,name:`What is done`,category:`Category`,categoryHint:`Optional, such as patient care or research.`,roles:`Who does it`,inputs:`Reads`,outputs:`Writes`,taken:`Another task has this name.`,derived:`Rows that the tasks call for`,derivedHint:`A role reads what its tasks read, and adds to and updates what they write.`,differs:`differs from the matrix`,apply:`Use these rows`,overlaps:`Where roles overlap`,noOverlaps:`No two roles share a task.`},staffing:{exclusive:`Roles that exclude each other`,exclusiveHint:`Nobody holds two roles of one set at the same time. Specialties count as their role.`,addExclusive:`Add a set`,pickTwo:`Choose two or more`,exclusion:e=>`Nobody holds more than one of ${e}`,headCounts:`Head counts`,headCountsHint:`How many people may hold a role at once, specialties included.`,addHeadCount:`Add a limit`,limit:`At most`,headCount:(e,t)=>`${e}, at most ${i1(t,`person`,`people`)}`,majority:`Age of majority`,majorityLabel:`A guardian stops acting for a patient at`,years:e=>`${e} years`}},Z={intro:`Policies vet every change, such as sharing a record or moving someone to a ward.`,inForce:`In force`,own:`This institution’s own`,noneOfOwn:`None yet. The site’s policies apply.`,site:`For the whole site`,copyToEditor:`Copy into the editor`,editor:`Editor`,source:`Policies in Cedar`,ownHint:`Each policy needs an @id and a @sentence. They apply on top of the site’s.`,siteHint:`Each policy needs an @id and a @sentence. One with the id of a shipped policy replaces it.`,addExample:`Add an example`,example:`@id("notes-stay-a-day")
@sentence("Notes can be shared for at most one day.")
forbid (principal, action == Action::"createGrant", resource)
when {
  resource.record.segment == "notes" &&
  resource.length > duration("1d")
};`,checking:`Checking…`,noMistakes:`No mistakes found.`,mistakes:e=>`${i1(e,`mistake`)} to correct`,mistakeAt:(e,t)=>`Line ${e}: ${t}`,rebaseHint:`Saving yours replaces all of their text, so copy what you want to keep.`,becomes:e=>`The text in the editor is saved as version ${e}.`,restores:(e,t)=>`The text of version ${e} is saved as version ${t}.`,dropsDraft:`Your unsaved text in the editor is discarded.`,versions:`Versions`,noVersions:`Nothing was saved yet.`,version:e=>`Version ${e}`,savedBy:e=>`Saved by ${e}`,emptyVersion:`This version has no policies of its own.`,goBack:`Go back to this version`};function a1({ready:e,onDiscard:t,onReview:n}){return P.jsx(m,{children:P.jsxs(`div`,{className:`admin-unsaved`,children:[P.jsx(`strong`,{role:`status`,children:Y.unsaved}),P.jsx(E,{onPress:t,children:Y.discard}),P.jsx(E,{look:`primary`,isDisabled:!e,onPress:n,children:Y.review})]})})}function o1(e){e?.scrollIntoView({block:`nearest`})}function s1({hint:e,onKeep:t,onDiscard:n,children:r}){return P.jsx(`div`,{ref:o1,children:P.jsxs(a,{tone:`wait`,title:Y.overtaken,urgent:!0,children:[r,P.jsx(`p`,{children:e}),P.jsxs(`div`,{className:`admin-buttons`,children:[P.jsx(E,{small:!0,onPress:t,children:Y.keepMine}),P.jsx(E,{small:!0,onPress:n,children:Y.discardMine})]})]})})}function c1({items:e}){return P.jsx(`ul`,{className:`admin-sentences`,children:e.map((e,t)=>P.jsx(`li`,{children:e},t))})}function l1({plan:e,changes:t,onSave:n,onClose:r}){let{first:i,grow:o}=ci(5),s=C(du,{plan:e,first:i}),c=s.data!==void 0&&!s.data.previewChange.refusal;return P.jsxs(d,{title:Y.title,confirm:D.common.save,done:Y.saved,ready:c,onSubmit:n,onClose:r,children:[P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(`h3`,{children:Y.changes}),P.jsx(c1,{items:t})]}),P.jsx(O,{live:s,children:({previewChange:{refusal:t,people:n,grants:r}})=>t?P.jsx(a,{tone:`bad`,title:Y.refused,urgent:!0,children:P.jsx(`p`,{children:t})}):P.jsxs(P.Fragment,{children:[e.rules&&P.jsx(u1,{people:n,onShowMore:o}),P.jsx(d1,{grants:r,onShowMore:o})]})})]})}function u1({people:e,onShowMore:t}){return e.totalCount===0?P.jsx(a,{tone:`info`,children:Y.nobody}):P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(`h3`,{children:Y.people(e.totalCount)}),P.jsx(c1,{items:e.nodes.map(({summary:e})=>e)}),P.jsx(j,{page:e,onPress:t}),P.jsx(`p`,{className:`muted small`,children:Y.scope})]})}function d1({grants:e,onShowMore:t}){return e.totalCount===0?P.jsx(a,{tone:`good`,children:Y.noGrants}):P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(`h3`,{children:Y.grants(e.totalCount)}),e.nodes.map(({summary:e,stops:t,policies:n},r)=>P.jsx(a,{tone:t?`bad`:`wait`,title:t?Y.stops:Y.runsOn,children:P.jsx(`p`,{children:[e,...n.map(({sentence:e})=>e)].join(` `)})},r)),P.jsx(j,{page:e,onPress:t})]})}function f1({summary:e,source:t,children:n}){return P.jsx(`li`,{className:`policy-disclosure`,children:P.jsxs(`details`,{children:[P.jsxs(`summary`,{className:`row`,children:[P.jsx(na,{"aria-hidden":!0}),e]}),P.jsx(`pre`,{className:`policy-text`,children:t}),n]})})}function p1({own:e,site:t,onCopy:n}){return P.jsxs(k,{title:Z.inForce,children:[e&&P.jsxs(P.Fragment,{children:[P.jsx(`h3`,{children:Z.own}),e.policies.length===0&&P.jsx(`p`,{className:`muted`,children:Z.noneOfOwn}),P.jsx(m1,{set:e}),P.jsx(`h3`,{children:Z.site})]}),P.jsx(m1,{set:t,onCopy:n})]})}function m1({set:e,onCopy:t}){return P.jsx(`ul`,{className:`admin-list small`,children:e.policies.map(({id:e,sentence:n,source:r})=>P.jsx(f1,{summary:n,source:r,children:t&&P.jsx(E,{small:!0,onPress:()=>t(r),children:Z.copyToEditor})},e))})}function h1({hint:e,source:t,check:n,onChange:r}){let i=N.useId(),o=N.useRef(null),s=t.split(`
`),c=n?.problems??[],l=({line:e})=>Math.min(Math.max(e,1),s.length);return P.jsxs(P.Fragment,{children:[P.jsx(`p`,{id:`${i}-hint`,className:`muted small`,children:e}),P.jsx(`div`,{className:`policy-editor`,children:P.jsxs(`div`,{children:[P.jsx(`ol`,{"aria-hidden":!0,children:s.map((e,t)=>{let n=c.filter(e=>l(e)===t+1);return P.jsxs(`li`,{"data-wrong":n.length>0||void 0,children:[P.jsx(`span`,{children:e}),n[0]&&P.jsx(`mark`,{children:n[0].message})]},t)})}),P.jsx(`textarea`,{ref:o,"aria-label":Z.source,"aria-describedby":`${i}-hint ${i}-check`,"aria-invalid":c.length>0,wrap:`off`,spellCheck:!1,autoCapitalize:`off`,autoCorrect:`off`,value:t,onChange:e=>r(e.target.value)})]})}),P.jsxs(`div`,{id:`${i}-check`,className:`policy-check`,role:`status`,children:[n&&!n.problems&&!n.error&&P.jsx(`p`,{className:`muted small`,children:Z.checking}),n?.problems?.length===0&&P.jsx(a,{tone:`good`,children:Z.noMistakes}),c.length>0&&P.jsx(a,{tone:`bad`,title:Z.mistakes(c.length),children:c.map(e=>P.jsx(`button`,{type:`button`,onClick:()=>function(e){let t=s.slice(0,l(e)-1).reduce((e,t)=>e+t.length+1,Math.max(e.column-1,0));o.current?.setSelectionRange(t,t),o.current?.focus()}(e),children:Z.mistakeAt(l(e),e.message)},JSON.stringify(e)))})]}),P.jsx(ue,{error:n?.error})]})}var g1=400;function _1(e,t){let[n,r]=N.useState();if(N.useEffect(()=>{if(t===void 0)return;let n=!0,i=setTimeout(async()=>{let i=await pn(mu,{input:{institution:e,source:t}}).then(({previewChange:e})=>e,e=>({error:dt(e)}));n&&r({...i,source:t})},g1);return()=>{n=!1,clearTimeout(i)}},[e,t]),t!==void 0)return n?.source===t?n:{}}var e0=({saved:e,savedBy:t})=>y(t&&Z.savedBy(t),e&&S(e));function t0({institution:e,current:t,onRestore:n}){let{first:r,grow:i}=ci(5);return P.jsx(k,{title:Z.versions,children:P.jsx(O,{live:C(pu,{institution:e,first:r}),children:({policyVersions:e})=>P.jsxs(P.Fragment,{children:[e.totalCount===0&&P.jsx(`p`,{className:`muted`,children:Z.noVersions}),P.jsx(`ul`,{className:`admin-list`,children:e.nodes.map(e=>P.jsx(f1,{summary:P.jsx(n0,{set:e,inForce:e.version===t}),source:e.source||Z.emptyVersion,children:e.version!==t&&P.jsx(E,{small:!0,icon:_s,onPress:()=>n(e),children:Z.goBack})},e.version))}),P.jsx(j,{page:e,onPress:i})]})})})}function n0({set:e,inForce:t}){return P.jsxs(P.Fragment,{children:[P.jsxs(`span`,{className:`naming`,children:[P.jsx(`strong`,{children:Z.version(e.version)}),P.jsx(`span`,{children:e0(e)})]}),t&&P.jsx(`span`,{className:`badge`,"data-tone":`good`,children:Z.inForce})]})}function r0({institution:e}){return P.jsx(O,{live:C(fu,{institution:e}),children:t=>P.jsx(i0,{institution:e,...t})})}function i0({institution:e,own:t,site:n}){let[r,i]=ie(`policies ${e??``}`),[a,o]=N.useState(),{source:s,basedOn:c}=r??{source:t.source,basedOn:t.version},l=_1(e,r?.source),u=c!==t.version,d=t.version+1,f=()=>i(void 0),p=e=>i(e===t.source?void 0:{source:e,basedOn:c}),m=e=>p(`${[s.trim(),e.trim()].filter(Boolean).join(`

`)}
`),h=(n,...r)=>o({input:{institution:e,source:n,basedOn:t.version},changes:r}),g=P.jsx(E,{look:`quiet`,small:!0,onPress:()=>m(Z.example),children:Z.addExample});return P.jsxs(P.Fragment,{children:[u&&!a&&P.jsxs(s1,{hint:Z.rebaseHint,onKeep:()=>i({source:s,basedOn:t.version}),onDiscard:f,children:[P.jsx(`p`,{children:e0(t)}),P.jsx(`pre`,{className:`policy-text`,children:t.source||Z.emptyVersion})]}),P.jsxs(`div`,{className:`policy-columns`,children:[P.jsxs(`div`,{className:`admin-narrow`,children:[P.jsx(k,{title:Z.editor,action:g,children:P.jsx(h1,{hint:e?Z.ownHint:Z.siteHint,source:s,check:l,onChange:p})}),P.jsx(t0,{institution:e,current:t.version,onRestore:e=>h(e.source,Z.restores(e.version,d),...r?[Z.dropsDraft]:[])})]}),P.jsx(p1,{own:e?t:void 0,site:n,onCopy:m})]}),r&&P.jsx(a1,{ready:!u&&!l?.problems?.length,onDiscard:f,onReview:()=>h(s,Z.becomes(d))}),a&&P.jsx(l1,{plan:{policies:a.input},changes:a.changes,onSave:()=>w(`
    mutation AdminSavePolicies($input: PoliciesInput!) {
  savePolicies(input: $input) {
    version
  }
}
    `,{input:a.input}).then(f),onClose:()=>o(void 0)})]})}var a0={settings:{},rows:{}},o0=(e,t)=>e?.cells.find(e=>e.segment===t)?.permitted??[],s0=(e,t)=>e.filter(e=>!t.includes(e)),c0=(e,t)=>e.length===t.length&&s0(e,t).length===0,l0=(e,t)=>JSON.stringify(e)===JSON.stringify(t);function u0(e,t={}){let n=e.cells.map(({segment:e,permitted:n})=>{let r=t.cells?.[e]??{};return{segment:e,permitted:[...new Set([...n,...Object.keys(r)])].filter(e=>r[e]??!0)}}),r=n.filter(({segment:t,permitted:n})=>!c0(n,o0(e,t))),i=t.ceiling??e.ceiling,a=t.ownWardCeiling??e.ownWardCeiling;return r.length===0&&i===e.ceiling&&a===e.ownWardCeiling?{row:e}:{row:{...e,cells:n,ceiling:i,ownWardCeiling:a,edited:!0},input:{role:e.role.name,cells:r,ceiling:t.ceiling,ownWardCeiling:t.ownWardCeiling}}}function d0(e,t){let n=new Map,r=[];function i(a){let o=n.get(a);if(o)return o;let s=e.rows.find(({role:e})=>e.name===a.specializes),c=s&&i(s),l=u0(c&&c!==s&&!a.edited?{...c,role:a.role,specializes:a.specializes,edited:!1}:a,t.rows[a.role.name]);return l.input&&r.push(l.input),n.set(a,l.row),l.row}return{rules:{...e,...t.settings,rows:e.rows.map(i)},input:{...t.settings,rows:r}}}function f0(e,t,n){return{...e,rows:{...e.rows,[t]:{...e.rows[t],...n}}}}function p0(e,t,n,r){let i=e.rows[t.role.name]?.cells,a=o0(t,n),o={...i?.[n]};for(let e of s0(r,a))o[e]=!0;for(let e of s0(a,r))o[e]=!1;return f0(e,t.role.name,{cells:{...i,[n]:o}})}var m0=X.changes,h0=({ceiling:e,ownWardCeiling:t})=>l_(t)>l_(e)?t:null;function g0(e,t,n){let[r,i]=[e.map(n),t.map(n)],a=t.filter(t=>r.includes(n(t))&&!e.some(e=>l0(e,t)));return[...s0(r,i).map(m0.removed),...s0(i,r).map(m0.added),...a.map(n).map(m0.altered)]}function _0(){let{roles:e,actions:t,segments:n}=T().vocabulary,r=t=>at(t.map(t=>un(e,t)||t)),i=e=>at(e.map(e=>un(n,e))),a=e=>at(t.filter(({name:t})=>e.includes(t)).map(({label:e})=>e)),o=e=>X.staffing.exclusion(r(e)),s=({role:e,limit:t})=>X.staffing.headCount(r([e]),t);function c(e,t){let r=t.role.label,i=n.flatMap(({name:n,label:i})=>{let[o,s]=[o0(e,n),o0(t,n)],[c,l]=[a(s0(s,o)),a(s0(o,s))];return[c&&m0.gains(r,c,i),l&&m0.loses(r,l,i)]});t.ceiling&&t.ceiling!==e.ceiling&&i.push(m0.ceiling(r,u_(t.ceiling)));let o=h0(t);return o!==h0(e)&&i.push(m0.ownWard(r,o?u_(o):X.noHigher)),i.filter(Boolean)}return{listRoles:r,listSegments:i,listActions:a,exclusion:o,headCount:s,changesBetween:function(e,t){return[...e.open===t.open?[]:[t.open?m0.open:m0.closed],...t.rows.flatMap(t=>{let n=e.rows.find(({role:e})=>e.name===t.role.name);return n&&(n.edited||t.edited)?c(n,t):[]}),...g0(e.tasks,t.tasks,e=>m0.task(e.name)),...g0(e.exclusiveRoles,t.exclusiveRoles,o),...g0(e.headCounts,t.headCounts,s),...e.ageOfMajority===t.ageOfMajority?[]:[m0.majority(t.ageOfMajority)]]}}}var ev=[[`read`,di],[`create`,si],[`update`,ia],[`delete`,i]];function tv({label:e,note:t,tone:n,onOpen:r,children:i}){let a=t?`${e} (${t})`:e,o={className:`matrix-cell`,title:a,"data-tone":n,"data-differs":t||void 0};return P.jsx(`td`,{children:r?P.jsx(`button`,{type:`button`,...o,"aria-label":a,onClick:r,children:i}):P.jsx(`span`,{role:`img`,...o,"aria-label":a,children:i})})}function nv({row:e,old:t,differsNote:n,onOpen:r}){let i=h0(e),a=e.ceiling?X.ceilingShort(l_(e.ceiling)):X.noCeiling,o=i&&X.ownWardShort(l_(i)),s=t&&(t.ceiling!==e.ceiling||h0(t)!==i);return P.jsx(tv,{label:X.editCeiling(e.role.label,y(a,o)),note:s?n:``,onOpen:r,children:P.jsxs(`span`,{children:[a,o&&P.jsx(`small`,{children:o})]})})}function rv(e){let{row:t,old:n,segment:r,asRestrictions:i}=e,{listActions:a}=_0(),o=T().vocabulary.actions.map(({name:e})=>e),s=o0(t,r.name),c=i?s0(o,s):s,l=i?X.mayNotList:X.mayList,u=s.length===0?X.noAccess:c.length===0&&X.noLimits,d=u?void 0:`info`,f=s.length===0?`bad`:`neutral`;return P.jsx(tv,{label:X.cell(X.cellTitle(t.role.label,r.label),u||l(a(c))),note:n&&!c0(s,o0(n,r.name))?e.differsNote:``,tone:i?f:d,onOpen:e.onOpen,children:P.jsx(`span`,{className:`matrix-signs`,"data-restricted":i||void 0,children:u?i?u:P.jsx(ra,{"aria-hidden":!0}):P.jsx(iv,{actions:c})})})}function iv({actions:e}){let t=ev.filter(([t])=>e.includes(t)),n=e.length-t.length;return P.jsxs(P.Fragment,{children:[t.map(([e,t])=>P.jsx(t,{"aria-hidden":!0},e)),n>0&&P.jsx(`b`,{children:n})]})}function av({asRestrictions:e,differsNote:t}){let{actions:n}=T().vocabulary;return P.jsxs(`p`,{className:`matrix-legend muted small`,"aria-hidden":!0,children:[P.jsx(`strong`,{children:e?X.mayNot:X.may}),ev.map(([t,r])=>P.jsxs(`span`,{className:`matrix-signs`,"data-restricted":e||void 0,children:[P.jsx(r,{}),un(n,t)]},t)),P.jsxs(`span`,{className:`matrix-signs`,children:[P.jsx(`b`,{children:n.length-ev.length}),X.otherActions]}),P.jsxs(`span`,{className:`matrix-signs`,children:[P.jsx(`span`,{"data-differs":!0}),t]})]})}var ov={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]};function sv(e){let t=ov[e.key],n=e.target.closest(`td, th`),r=n?.closest(`tr`);t&&n&&r&&!e.altKey&&(e.preventDefault(),(e.currentTarget.rows[r.rowIndex+t[0]]?.cells[n.cellIndex+t[1]])?.querySelector(`button`)?.focus())}function cv({label:e,rows:t,baseline:n,differsNote:r,asRestrictions:i=!1,onOpen:a}){let{segments:o}=T().vocabulary,[s,c]=N.useState({}),l=e=>a?t.filter(t=>t.specializes===e.role.name):[],u=e=>s[e.role.name]??l(e).some(e=>e.edited||u(e)),d=e=>[e,...u(e)?l(e).flatMap(d):[]],f=new Set(t.flatMap(l));return P.jsxs(P.Fragment,{children:[P.jsx(`div`,{className:`matrix`,tabIndex:0,children:P.jsxs(`table`,{"aria-label":e,onKeyDown:sv,children:[P.jsx(`thead`,{children:P.jsxs(`tr`,{children:[P.jsx(`th`,{scope:`col`,children:X.role}),P.jsx(`th`,{scope:`col`,children:X.ceiling}),o.map(e=>P.jsx(`th`,{scope:`col`,children:e.label},e.name))]})}),P.jsx(`tbody`,{children:t.filter(e=>!f.has(e)).flatMap(d).map(e=>{let{name:t}=e.role,d={row:e,old:n.find(({role:e})=>e.name===t),differsNote:r};return P.jsxs(`tr`,{children:[P.jsx(lv,{row:e,nested:f.has(e),specialties:l(e).length,unfolded:u(e),onToggle:()=>c({...s,[t]:!u(e)})}),P.jsx(nv,{...d,onOpen:a&&(()=>a(t))}),o.map(e=>P.jsx(rv,{...d,segment:e,asRestrictions:i,onOpen:a&&(()=>a(t,e.name))},e.name))]},t)})})]})}),P.jsx(av,{asRestrictions:i,differsNote:r})]})}function lv({row:e,nested:t,specialties:n,unfolded:r,onToggle:i}){let a=X.specialties(n);return P.jsxs(`th`,{scope:`row`,"data-nested":t||void 0,children:[e.role.label,t&&P.jsx(`small`,{children:e.edited?X.ownRow:X.follows}),e.role.name===`Patient`&&P.jsx(`small`,{children:X.ownRecords}),n>0&&P.jsxs(`button`,{type:`button`,"aria-label":X.specialtiesOf(a,e.role.label),"aria-expanded":r,onClick:i,children:[r?P.jsx(ft,{"aria-hidden":!0}):P.jsx(na,{"aria-hidden":!0}),a]})]})}function uv({row:e,rules:t}){let n=[e.role.name===`Patient`&&X.patientReads,e.specializes&&!e.edited&&X.leavesParent,t.rows.some(({specializes:t})=>t===e.role.name)&&X.inheritedBy].filter(Boolean);return n.length>0&&P.jsx(`p`,{className:`muted small`,children:n.join(` `)})}function dv(e){let{row:t,rules:n,segment:r}=e,{actions:i,segments:a}=T().vocabulary,[o,s]=N.useState(o0(t,r)),c=t.role.name===`Patient`?[`read`]:[],l=s_(i).filter(({value:e})=>!c.includes(e)),u=l.map(({value:e})=>e),f=e=>n.open?s0(u,e):e;return P.jsxs(d,{title:X.cellTitle(t.role.label,un(a,r)),confirm:X.done,onSubmit:()=>e.onDone(o),onClose:e.onClose,children:[P.jsx(he,{label:n.open?X.mayNot:X.may,options:l,values:f(o),onChange:e=>s([...o.filter(e=>c.includes(e)),...f(e)])}),P.jsx(uv,{row:t,rules:n})]})}var fv=`CARE_MANAGEMENT`;function pv({row:e,rules:t,onDone:n,onReset:r,onClose:i}){let[a,o]=N.useState({}),s=a.ceiling??e.ceiling,c=h0({...e,ceiling:s,ownWardCeiling:a.ownWardCeiling??e.ownWardCeiling}),l=d_.filter(({value:e})=>l_(e)>Math.max(1,l_(s)));return P.jsxs(d,{title:e.role.label,confirm:X.done,onSubmit:()=>n(a),onClose:i,children:[e.role.name!==`Patient`&&P.jsxs(P.Fragment,{children:[P.jsx(`p`,{className:`muted`,children:X.ceilingHint}),P.jsx(v,{label:X.ceiling,options:e.ceiling?d_:[{value:``,label:X.noCeiling},...d_],value:s??``,onChange:e=>o({...a,ceiling:f_(e)})}),P.jsx(v,{label:X.ownWardCeiling,options:[{value:fv,label:X.noHigher},...l],value:c??fv,onChange:e=>o({...a,ownWardCeiling:f_(e)})})]}),P.jsx(uv,{row:e,rules:t}),r&&P.jsx(E,{look:`quiet`,icon:_s,onPress:function(){i(),r?.()},children:X.reset})]})}var mv=[{value:`closed`,name:X.closed,meaning:X.closedMeaning},{value:`open`,name:X.open,meaning:X.openMeaning}].map(({value:e,name:t,meaning:n})=>({value:e,label:P.jsxs(`span`,{className:`naming`,children:[P.jsx(`strong`,{children:t}),P.jsx(`span`,{children:n})]})}));function hv({rules:e,saved:t,edits:n,onEdit:r,onChange:i,onReset:a}){let[o,s]=N.useState(),c=({role:e})=>e.name===o?.role,l=e.rows.find(c),u=o?.segment,d=()=>s(void 0),f=e.open?X.restrictions:X.permissions;return P.jsxs(P.Fragment,{children:[P.jsx(`div`,{className:`matrix-stance`,children:P.jsx(_e,{look:`cards`,label:X.access,options:mv,value:e.open?`open`:`closed`,onChange:e=>i({open:e===`open`})})}),P.jsx(k,{title:f,children:P.jsx(cv,{label:f,rows:e.rows,baseline:t.rows,differsNote:X.changed,asRestrictions:e.open,onOpen:(e,t)=>s({role:e,segment:t})})}),l&&u&&P.jsx(dv,{row:l,rules:e,segment:u,onDone:e=>r(p0(n,l,u,e)),onClose:d}),l&&!u&&P.jsx(pv,{row:l,rules:e,onDone:e=>r(f0(n,l.role.name,e)),onReset:t.rows.find(c)?.edited?()=>a(l):void 0,onClose:d})]})}var Q=X.staffing,[gv,_v]=[12,25],ey=Array.from({length:_v-gv+1},(e,t)=>({value:String(gv+t),label:Q.years(gv+t)}));function ty({rules:e,onChange:t}){let{exclusiveRoles:n,headCounts:r}=e,{exclusion:i,headCount:a}=_0(),[o,s]=N.useState(),c={rules:e,onChange:t,onClose:()=>s(void 0)};return P.jsxs(`div`,{className:`admin-narrow`,children:[P.jsx(ny,{title:Q.exclusive,hint:Q.exclusiveHint,add:Q.addExclusive,rules:n.map(i),onAdd:()=>s(`set`),onRemove:e=>t({exclusiveRoles:n.toSpliced(e,1)})}),P.jsx(ny,{title:Q.headCounts,hint:Q.headCountsHint,add:Q.addHeadCount,rules:r.map(a),onAdd:()=>s(`limit`),onRemove:e=>t({headCounts:r.toSpliced(e,1)})}),P.jsx(k,{title:Q.majority,children:P.jsx(v,{label:Q.majorityLabel,options:ey,value:String(e.ageOfMajority),onChange:e=>t({ageOfMajority:Number(e)})})}),o===`set`&&P.jsx(ry,{...c}),o===`limit`&&P.jsx(iy,{...c})]})}function ny({title:e,hint:t,add:n,rules:r,onAdd:a,onRemove:o}){return P.jsxs(k,{title:e,action:P.jsx(E,{small:!0,icon:si,onPress:a,children:n}),children:[P.jsx(`p`,{className:`muted`,children:t}),P.jsx(`ul`,{className:`admin-list`,children:r.map((e,t)=>P.jsxs(`li`,{children:[P.jsx(`span`,{className:`naming`,children:e}),P.jsx(gn,{icon:i,label:X.remove(e),onPress:()=>o(t)})]},e))})]})}function ry({rules:e,onChange:t,onClose:n}){let r=s_(T().vocabulary.roles),[i,a]=N.useState([]),o=e.exclusiveRoles.filter(e=>!c0(e,i));return P.jsx(d,{title:Q.exclusive,confirm:X.add,ready:i.length>1,onSubmit:()=>t({exclusiveRoles:[...o,i]}),onClose:n,children:P.jsx(he,{label:Q.pickTwo,options:r,values:i,onChange:a})})}function iy({rules:e,onChange:t,onClose:n}){let r=s_(T().vocabulary.roles),[i,a]=N.useState(r[0]?.value??``),[o,s]=N.useState(``),c=e.headCounts.filter(e=>e.role!==i);return P.jsx(d,{title:Q.addHeadCount,confirm:X.add,ready:/^\d{1,6}$/.test(o),onSubmit:()=>t({headCounts:[...c,{role:i,limit:Number(o)}]}),onClose:n,children:P.jsxs(`div`,{className:`field-pair`,children:[P.jsx(v,{label:X.role,options:r,value:i,onChange:a}),P.jsx(b,{label:Q.limit,type:`number`,min:0,value:o,onChange:s})]})})}var ay=X.tasks,oy={name:``,category:null,roles:[],inputs:[],outputs:[]};function sy({task:e,others:t,onDone:n,onClose:r}){let[i,a]=N.useState(e??oy),o=s_(T().vocabulary.roles),s=s_(T().vocabulary.segments),c=i.name.trim(),l=c!==e?.name&&t.some(e=>e.name===c);return P.jsxs(d,{title:e?ay.edit:ay.add,confirm:X.done,ready:c!==``&&!l&&i.roles.length>0,onSubmit:()=>n({...i,name:c,category:i.category?.trim()||null}),onClose:r,children:[P.jsx(b,{label:ay.name,hint:l?ay.taken:void 0,"aria-invalid":l,value:i.name,onChange:e=>a({...i,name:e})}),P.jsx(b,{label:ay.category,hint:ay.categoryHint,value:i.category??``,onChange:e=>a({...i,category:e})}),[`roles`,`inputs`,`outputs`].map(e=>P.jsx(he,{label:ay[e],options:e===`roles`?o:s,values:i[e],onChange:t=>a({...i,[e]:t})},e))]})}var $=X.tasks;function cy({institution:e,rules:t,onChange:n,onDerive:r}){let{tasks:a}=t,{listRoles:o,listSegments:s}=_0(),[c,l]=N.useState(),u=P.jsx(E,{small:!0,icon:si,onPress:()=>l(a.length),children:$.add});return P.jsxs(P.Fragment,{children:[P.jsxs(k,{title:$.title,action:u,children:[a.length===0&&P.jsx(x,{icon:hs,title:$.none,hint:$.noneHint}),P.jsx(`ul`,{className:`admin-cards`,children:a.map((e,t)=>P.jsxs(`li`,{className:`card stack tight`,children:[P.jsxs(`div`,{className:`row`,children:[P.jsxs(`span`,{className:`naming`,children:[P.jsx(`strong`,{children:e.name}),P.jsx(`span`,{children:e.category})]}),P.jsx(gn,{icon:ia,label:X.edit(e.name),onPress:()=>l(t)}),P.jsx(gn,{icon:i,label:X.remove(e.name),onPress:()=>n({tasks:a.toSpliced(t,1)})})]}),P.jsxs(ti,{children:[P.jsx(A,{label:$.roles,children:o(e.roles)}),P.jsx(A,{label:$.inputs,children:s(e.inputs)}),P.jsx(A,{label:$.outputs,children:s(e.outputs)})]})]},t))})]}),a.length>0&&P.jsx(ly,{institution:e,rules:t,onDerive:r}),c!==void 0&&P.jsx(sy,{task:a[c],others:a.toSpliced(c,1),onDone:e=>n({tasks:a.toSpliced(c,1,e)}),onClose:()=>l(void 0)})]})}function ly({institution:e,rules:t,onDerive:n}){let r=C(uu,{institution:e,tasks:t.tasks});return P.jsx(O,{live:r,children:({deriveMatrix:{rows:e,overlaps:i}})=>P.jsxs(P.Fragment,{children:[P.jsxs(k,{title:$.derived,action:P.jsx(E,{small:!0,isDisabled:r.pending||e.length===0,onPress:()=>n(e),children:$.apply}),children:[P.jsx(`p`,{className:`muted`,children:$.derivedHint}),P.jsx(cv,{label:$.derived,rows:e,baseline:t.rows,differsNote:$.differs})]}),P.jsxs(k,{title:$.overlaps,children:[i.length===0&&P.jsx(`p`,{className:`muted`,children:$.noOverlaps}),P.jsx(`ul`,{className:`admin-list`,children:i.map(({roles:e,tasks:t})=>{let n=at(e.map(({label:e})=>e));return P.jsx(`li`,{children:P.jsxs(`span`,{className:`naming`,children:[P.jsx(`strong`,{children:n}),P.jsx(`span`,{children:at(t)})]})},n)})})]})]})})}function uy({institution:e}){return P.jsx(O,{live:C(lu,{institution:e}),children:({rules:t})=>P.jsx(dy,{institution:e,saved:t})})}function dy({institution:e,saved:t}){let n=f(`view`,X.parts)??`matrix`,{changesBetween:r}=_0(),[i,a]=ie(`rules ${e}`),[o,s]=N.useState(),{base:c,edits:l}=i??{base:t,edits:a0},{rules:u}=d0(t,l),d=c.version!==t.version,m=()=>a(void 0);function h(e,n=c){let i=r(t,d0(t,e).rules).length>0;a(i?{base:n,edits:e}:void 0)}let g=e=>h(function(e,t,n){let r=Object.entries({...e.settings,...t}).filter(([e,t])=>!l0(t,n[e]));return{...e,settings:Object.fromEntries(r)}}(l,e,t));function _(n,i={},...a){let o=d0(t,n);s({input:{...o.input,...i,institution:e,basedOn:c.version},changes:[...a,...r(t,o.rules)]})}return P.jsxs(P.Fragment,{children:[P.jsx(p,{label:X.part,views:X.parts,current:n}),d&&!o&&P.jsxs(s1,{hint:X.rebaseHint,onKeep:()=>h(l,t),onDiscard:m,children:[P.jsx(`p`,{children:Y.theirChanges}),P.jsx(c1,{items:r(c,t)})]}),n===`matrix`&&P.jsx(hv,{rules:u,saved:t,edits:l,onEdit:h,onChange:g,onReset:({role:e})=>_({...l,rows:{...l.rows,[e.name]:{}}},{resetRows:[e.name]},X.changes.reset(e.label))}),n===`tasks`&&P.jsx(cy,{institution:e,rules:u,onChange:g,onDerive:e=>_(l,{deriveRows:!0},X.changes.derive(at(e.map(({role:e})=>e.label))))}),n===`staffing`&&P.jsx(ty,{rules:u,onChange:g}),i&&P.jsx(a1,{ready:!d,onDiscard:m,onReview:()=>_(l)}),o&&P.jsx(l1,{plan:{rules:o.input},changes:o.changes,onSave:()=>w(`
    mutation AdminSetRules($input: RulesInput!) {
  setRules(input: $input) {
    version
  }
}
    `,{input:o.input}).then(m),onClose:()=>s(void 0)})]})}var fy={accounts:function(){let e=t(`person`),i=ad(),a=i.filter(({person:t,stage:n})=>n!==`turnedDown`&&t.id!==e);return P.jsxs(o,{name:`accounts`,intro:n.intro,children:[P.jsx(F,{label:r.person,kinds:hu,value:e,onChange:e=>de({person:e})}),e?P.jsx(td,{id:e,proposal:i.find(({person:t})=>t.id===e)},e):P.jsx(x,{icon:oe,title:n.choose,hint:n.chooseHint}),a.length>0&&P.jsx(k,{title:n.underWay,children:P.jsx(`ul`,{className:`admin-list`,children:a.map(({person:e,stage:t})=>P.jsxs(`li`,{children:[P.jsx(`a`,{className:`row`,href:h(`accounts`,{person:e.id}),children:P.jsx(tr,{node:e})}),P.jsx(`span`,{className:`badge`,"data-tone":t===`confirmed`?`good`:`wait`,children:n[t]})]},e.id))})})]})},roles:function(){let{scope:e,picker:t}=c();return P.jsx(o,{name:`roles`,intro:X.intro,tools:t,wide:!0,children:P.jsx(O,{live:e,children:({institution:e})=>e?P.jsx(uy,{institution:e},e):P.jsx(x,{icon:ut,title:r.noInstitution,hint:r.noInstitutionHint})})})},policies:function(){let{scope:e,picker:t}=c({orWholeSite:!0});return P.jsx(o,{name:`policies`,intro:Z.intro,tools:t,wide:!0,children:P.jsx(O,{live:e,children:({institution:e})=>P.jsx(r0,{institution:e},e)})})},files:function(){return P.jsxs(o,{name:`files`,intro:V.intro,children:[P.jsx(gh,{}),P.jsx(fm,{})]})},archives:function(){let e=T(),[t,n]=N.useState(!1),r=e.operator&&P.jsx(E,{look:`primary`,icon:si,onPress:()=>n(!0),children:I.connect});return P.jsxs(o,{name:`archives`,intro:I.intro,tools:r,children:[P.jsx(O,{live:C(gc,{}),children:({archives:t})=>P.jsxs(P.Fragment,{children:[t.length===0&&P.jsx(x,{icon:ce,title:I.none,hint:I.noneHint}),t.map(t=>P.jsx(dd,{archive:t,editable:e.operator},t.id)),t.length>0&&ne(e)&&P.jsx(sd,{})]})}),t&&P.jsx(od,{onClose:()=>n(!1)})]})},integrations:function(){let e=P.jsx(`a`,{href:`/explorer.html`,target:`_blank`,rel:`noreferrer`,children:U.explorer});return P.jsxs(o,{name:`integrations`,intro:U.intro,tools:e,children:[P.jsx(cg,{}),P.jsx(ag,{})]})},partners:function(){let e=C(ul,{},o_),[t,n]=N.useState(!1),r=P.jsx(E,{small:!0,icon:si,onPress:()=>n(!0),children:G.pair.title});return P.jsxs(o,{name:`partners`,intro:G.intro,children:[P.jsx(O,{live:e,children:({siteCard:e,partners:t})=>P.jsxs(P.Fragment,{children:[P.jsx(gg,{card:e}),e&&P.jsxs(k,{title:G.list.title,action:r,children:[t.length===0&&P.jsx(`p`,{className:`muted`,children:G.list.none}),t.map(({pairing:e,...t})=>e&&P.jsx(a_,{partner:{...t,...e}},t.id))]})]})}),t&&P.jsx(pg,{onClose:()=>n(!1)})]})},confirmations:function(){let e=f(`view`,u.views)??`mine`,n=t(`case`),[r,i]=N.useState(),a=()=>i(void 0),s=e=>e.settleable?P.jsxs(P.Fragment,{children:[P.jsx(E,{look:`primary`,onPress:()=>i({act:`confirm`,item:e}),children:np(e).yes.label}),P.jsx(E,{onPress:()=>i({act:`turnDown`,item:e}),children:np(e).no.label})]}):e.undoable&&P.jsx(E,{onPress:()=>i({act:`unmerge`,item:e}),children:u.unmerge.open});return P.jsxs(o,{name:`confirmations`,intro:u.intro,children:[P.jsxs(`div`,{className:`admin-buttons`,children:[P.jsx(E,{icon:fi,onPress:()=>i({act:`merge`}),children:u.merge.open}),P.jsx(E,{icon:ds,onPress:()=>i({act:`contact`}),children:u.contact.open})]}),n?P.jsx(dp,{id:n,children:s}):P.jsxs(P.Fragment,{children:[P.jsx(p,{label:u.show,views:u.views,current:e}),e===`duplicates`?P.jsx(up,{onPropose:e=>i({act:`merge`,pair:e})}):P.jsx(ap,{kinds:e===`merges`?[`MERGE`,`UNMERGE`]:ae,open:e===`mine`||e===`open`,forMe:e===`mine`,empty:P.jsx(x,{icon:ee,title:u.nothing[e],hint:u.nothingHint}),children:s},e)]}),r?.act===`merge`&&P.jsx(fp,{pair:r.pair,onClose:a}),r?.act===`contact`&&P.jsx(pp,{onClose:a}),r?.act===`unmerge`&&P.jsx(_u,{title:u.unmerge.open,intro:u.unmerge.intro,onPropose:e=>w(`
    mutation AdminProposeUnmerge($merge: ID!, $reason: String!) {
  proposeUnmerge(merge: $merge, reason: $reason) {
    id
  }
}
    `,{merge:r.item.id,reason:e}),onClose:a}),(r?.act===`confirm`||r?.act===`turnDown`)&&P.jsx(mp,{item:r.item,accept:r.act===`confirm`,onClose:a})]})},reviews:function(){let e=f(`view`,s.views)??`open`,[t,n]=N.useState(),r=t?.kind===`MISFILED`?em:nm;return P.jsxs(o,{name:`reviews`,intro:s.intro,children:[P.jsx(p,{label:u.show,views:s.views,current:e}),e===`withheld`?P.jsx(sm,{}):P.jsx(ap,{kinds:se,open:e===`open`,empty:P.jsx(x,{icon:tc,title:s.nothing,hint:s.nothingHint}),children:e=>P.jsx(E,{look:e.settleable?`primary`:`plain`,onPress:()=>n(e),children:e.settleable?s.review:s.details})},e),t&&P.jsx(r,{item:t,onClose:()=>n(void 0)})]})},audit:function(){let{kind:e,filter:t}=pf(),[n,i]=N.useState(0),s=t.from&&t.until&&t.until<=t.from;return P.jsxs(o,{name:`audit`,intro:z.intro,wide:!0,children:[P.jsxs(`section`,{className:`card admin-filters`,"aria-label":z.filters,children:[P.jsx(F,{label:r.patient,kinds:[`PATIENT`],value:t.patient,onChange:e=>de({patient:e,record:void 0})}),t.patient&&P.jsx(ef,{label:z.record,blank:z.anyRecord,patient:t.patient,value:t.record,onChange:e=>de({record:e})}),P.jsx(F,{label:z.person,kinds:hu,value:t.person,onChange:e=>de({person:e})}),P.jsx(v,{label:z.kind,options:[{value:``,label:z.anything},...l(z.kinds)],value:e??``,onChange:e=>de({kind:e})}),P.jsxs(`div`,{className:`field-pair`,children:[P.jsx(rf,{name:`from`,type:`date`,label:z.from}),P.jsx(rf,{name:`until`,type:`date`,label:z.until})]})]}),P.jsxs(`section`,{className:`stack tight`,"aria-label":z.entries,children:[P.jsxs(`div`,{className:`admin-buttons`,children:[P.jsx(E,{small:!0,icon:ui,onPress:()=>i(n+1),children:z.refresh}),[`csv`,`fhir`].map(e=>P.jsxs(`a`,{className:`button`,"data-look":`plain`,"data-small":!0,href:mf(e,t),download:!0,children:[P.jsx(li,{"aria-hidden":!0}),z[e]]},e)),P.jsx(pe,{label:z.othersOnly,checked:!!t.othersOnly,onChange:()=>de({others:t.othersOnly?void 0:`only`})}),Object.values(t).some(Boolean)&&P.jsx(E,{small:!0,look:`quiet`,onPress:()=>ge(h(`audit`)),children:z.clear})]}),s?P.jsx(a,{tone:`bad`,urgent:!0,children:z.backwards}):P.jsx(uf,{filter:t,empty:P.jsx(x,{icon:g,title:z.nothing,hint:z.nothingHint})},n)]})]})},history:function(){let e=f(`view`,B.questions)??`record`,n=t(`patient`),i=t(`record`),s=t(`person`),c=nf(`at`),l=(c?.getTime()??0)>nn(),u=l?void 0:c?.toISOString();return P.jsxs(o,{name:`history`,intro:B.intro,children:[P.jsx(p,{label:B.question,views:B.questions,current:e}),P.jsxs(`div`,{className:`card admin-filters`,children:[P.jsx(rf,{name:`at`,type:`datetime-local`,label:B.moment,hint:B.momentHint}),e===`person`&&P.jsx(F,{label:r.person,kinds:hu,value:s,onChange:e=>de({person:e})}),P.jsx(F,{label:e===`person`?B.onlyPatient:r.patient,kinds:[`PATIENT`],value:n,onChange:e=>de({patient:e,record:void 0})}),e===`record`&&n&&P.jsx(ef,{label:z.record,blank:B.chooseRecord,patient:n,asOf:u,value:i,onChange:e=>de({record:e})})]}),function(){if(l)return P.jsx(a,{tone:`bad`,urgent:!0,children:B.future});let t=JSON.stringify([n,i,s,u]);return e===`record`&&i?P.jsx(_h,{record:i,asOf:u},t):e===`person`&&s?P.jsx(eg,{person:s,patient:n,asOf:u},t):P.jsx(x,{icon:_,title:B.start,hint:B.startHints[e]})}()]})},patients:function(){let e=t(`patient`);return P.jsxs(o,{name:`patients`,intro:fd.intro,children:[P.jsx(F,{label:r.patient,kinds:[`PATIENT`],value:e,onChange:e=>de({patient:e})}),e?P.jsx(r1,{patient:e},e):P.jsx(x,{icon:st,title:fd.choose,hint:fd.chooseHint})]})}};function py({page:e}){let t=fy[e];return P.jsx(t,{})}export{py as default};