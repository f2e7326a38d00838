import{a as e,c as t,d as n,f as r,i,l as a,m as o,n as s,o as c,p as l,r as u,s as d,t as f,u as p}from"./ViewSwitch-BbsSyTHM.js";import{C as m,S as h,b as g,c as ee,f as te,g as ne,h as re,l as ie,m as ae,v as oe,w as se,x as ce,y as le}from"./StaffArea-Da16ZCyU.js";import{$ as _,A as ue,At as de,B as fe,Cn as pe,Dn as me,En as he,G as v,I as ge,K as _e,Mt as et,Nn as tt,On as nt,Qt as rt,R as it,Rt as at,S as ot,Sn as st,Tt as ct,U as lt,V as y,W as b,Xt as ut,Z as dt,c as ft,dn as pt,en as mt,et as ht,f as x,fn as gt,ft as _t,g as en,gn as tn,gt as nn,hn as rn,ht as an,it as S,j as on,jn as sn,jt as C,kn as cn,kt as ln,l as un,ln as dn,m as fn,mn as pn,mt as mn,n as w,nt as hn,ot as gn,p as _n,qt as er,rt as tr,st as nr,t as rr,u as T,v as ir,vt as ar,wn as or,yn as sr,z as E}from"./index-DaLKa3ad.js";import{d as cr,m as lr,p as D}from"./wording-ClJipGqu.js";import{$ as ur,A as dr,G as fr,I as pr,J as mr,M as hr,O as gr,b as _r,i as ei,j as ti,n as ni,r as ri,s as ii,u as ai,x as oi}from"./preload-helper-DpZTHYCs.js";import{n as si}from"./NodeChoice-CZq0_pHU.js";import{n as ci,t as li}from"./InvitationSheet-LbTrFBk4.js";import{i as ui,n as di,o as fi,r as pi,s as mi,t as hi}from"./countPeople-CN8qGEbk.js";import{a as O,i as gi,o as k,r as _i}from"./BoardLink-DVzdwYsu.js";import{t as ea}from"./security-CE0ppsUC.js";import{t as ta}from"./plus-DBT4Exb7.js";import{n as A,t as j}from"./ShowMore-BQyWywUS.js";import{t as na}from"./download-CHw2Fq1T.js";import{t as ra}from"./refresh-cw-bmWT39rC.js";import{n as ia,t as aa}from"./merge-DsgbVVc2.js";import{r as oa,t as sa}from"./visits-EBGvQ09s.js";import{t as ca}from"./Titles-CMfKyLNr.js";import{t as la}from"./withheld-Br3Mysxt.js";import{t as ua}from"./useDescription-TvLgYEQ-.js";import{i as da}from"./Search-BrZU8fkl.js";import{n as fa}from"./Secret-plc6Souc.js";import{s as pa,t as ma}from"./subject-GUZ6sGme.js";import{r as ha}from"./GrantCard-DDoMGulU.js";import{t as ga}from"./adminPages-Ca3pUQiu.js";import{t as _a}from"./ban-LWOoW98a.js";import{n as eo,r as to,t as no}from"./lifting-DhYHct4z.js";import{n as ro,t as io}from"./blocks-CUTWCqDf.js";import{t as ao}from"./chevron-right-CFhqKOUU.js";import{t as oo}from"./minus-Bf4atBvx.js";import{t as so}from"./pencil-ChPZZONp.js";import{t as co}from"./trash-C8EAC7ak.js";var lo={};lo={selectPlaceholder:`Select an item`,tableResizer:`Resizer`,dropzoneLabel:`DropZone`,colorSwatchPicker:`Color swatches`,progressListItemRoleDescription:`step`,progressListItemCurrent:`Current`,progressListItemCompleted:`Completed`,progressListItemNotCompleted:`Not completed`};var uo={};uo={"ar-AE":void 0,"bg-BG":void 0,"cs-CZ":void 0,"da-DK":void 0,"de-DE":void 0,"el-GR":void 0,"en-US":lo,"es-ES":void 0,"et-EE":void 0,"fi-FI":void 0,"fr-FR":void 0,"he-IL":void 0,"hr-HR":void 0,"hu-HU":void 0,"it-IT":void 0,"ja-JP":void 0,"ko-KR":void 0,"lt-LT":void 0,"lv-LV":void 0,"nb-NO":void 0,"nl-NL":void 0,"pl-PL":void 0,"pt-BR":void 0,"pt-PT":void 0,"ro-RO":void 0,"ru-RU":void 0,"sk-SK":void 0,"sl-SI":void 0,"sr-SP":void 0,"sv-SE":void 0,"tr-TR":void 0,"uk-UA":void 0,"zh-CN":void 0,"zh-TW":void 0};var M=function(e){return e[e.none=0]=`none`,e[e.cancel=0]=`cancel`,e[e.move=1]=`move`,e[e.copy=2]=`copy`,e[e.link=4]=`link`,e[e.all=7]=`all`,e}({}),fo={...M,copyMove:3,copyLink:6,linkMove:5,all:7,uninitialized:7},po=go(fo);po[7]=`all`;var mo={none:`cancel`,link:`link`,copy:`copy`,move:`move`},ho=go(mo);function go(e){let t={};for(let n in e)t[e[n]]=n;return t}var _o=new Set([`text/plain`,`text/uri-list`,`text/html`]),es=`application/vnd.react-aria.items+json`,ts=`application/octet-stream`,ns=Symbol();function rs(e,t){let n=new Map,r=!1,i=[];for(let e of t){let t=Object.keys(e);t.length>1&&(r=!0);let a={};for(let i of t){let t=n.get(i);t?r=!0:(t=[],n.set(i,t));let o=e[i];a[i]=o,t.push(o)}i.push(a)}for(let[t,r]of n)if(_o.has(t)){let n=r.join(`
`);e.items.add(n,t)}else e.items.add(r[0],t);if(r){let t=JSON.stringify(i);e.items.add(t,es)}}var is=class{constructor(e){this.types=new Set;let t=!1;for(let n of e.items)n.type!==`application/vnd.react-aria.items+json`&&(n.kind===`file`&&(t=!0),n.type?this.types.add(n.type):this.types.add(ts));this.includesUnknownTypes=!t&&e.types.includes(`Files`)}has(e){if(Array.isArray(e))return e.some(e=>this.has(e));if(this.includesUnknownTypes||e===ns&&this.types.has(`application/octet-stream`)||e===`*/*`)return!0;if(typeof e==`string`){if(e.endsWith(`/*`)){for(let t of this.types)if(t.startsWith(e.slice(0,-2)))return!0;return!1}return this.types.has(e)}return!1}};function as(e){let t=[];if(!e)return t;let n=!1;if(e.types.includes(`application/vnd.react-aria.items+json`))try{let r=e.getData(es),i=JSON.parse(r);for(let e of i)t.push({kind:`text`,types:new Set(Object.keys(e)),getText:t=>Promise.resolve(e[t])});n=!0}catch{}if(!n){let n=new Map;for(let r of e.items)if(r.kind===`string`)n.set(r.type||`application/octet-stream`,e.getData(r.type));else if(r.kind===`file`){if(typeof r.webkitGetAsEntry==`function`){let e=r.webkitGetAsEntry();if(!e)continue;e.isFile?t.push(ss(r.getAsFile())):e.isDirectory&&t.push(cs(e))}else t.push(ss(r.getAsFile()))}n.size>0&&t.push({kind:`text`,types:new Set(n.keys()),getText:e=>Promise.resolve(n.get(e))})}return t}function os(e){return typeof e.text==`function`?e.text():new Promise((t,n)=>{let r=new FileReader;r.onload=()=>{t(r.result)},r.onerror=n,r.readAsText(e)})}function ss(e){if(!e)throw Error(`No file provided`);return{kind:`file`,type:e.type||`application/octet-stream`,name:e.name,getText:()=>os(e),getFile:()=>Promise.resolve(e)}}function cs(e){return{kind:`directory`,name:e.name,getEntries:()=>ls(e)}}async function*ls(e){let t=e.createReader(),n;do{n=await new Promise((e,n)=>{t.readEntries(e,n)});for(let e of n)e.isFile?yield ss(await us(e)):e.isDirectory&&(yield cs(e))}while(n.length>0)}function us(e){return new Promise((t,n)=>e.file(t,n))}var ds={draggingKeys:new Set},fs=M.none,N=ur(mr(),1),ps=new Map,ms=null,hs=new Set;function gs(){let[e,t]=N.useState(ms);return N.useEffect(()=>{let e=()=>t(ms);return hs.add(e),()=>{hs.delete(e)}},[]),e}var _s={};_s={dragItem:e=>`Drag ${e.itemText}`,dragSelectedItems:(e,t)=>`Drag ${t.plural(e.count,{one:()=>`${t.number(e.count)} selected item`,other:()=>`${t.number(e.count)} selected items`})}`,dragDescriptionKeyboard:`Press Enter to start dragging.`,dragDescriptionKeyboardAlt:`Press Alt + Enter to start dragging.`,dragDescriptionTouch:`Double tap to start dragging.`,dragDescriptionVirtual:`Click to start dragging.`,dragDescriptionLongPress:`Long press to start dragging.`,dragSelectedKeyboard:(e,t)=>`Press Enter to drag ${t.plural(e.count,{one:()=>`${t.number(e.count)} selected item`,other:()=>`${t.number(e.count)} selected items`})}.`,dragSelectedKeyboardAlt:(e,t)=>`Press Alt + Enter to drag ${t.plural(e.count,{one:()=>`${t.number(e.count)} selected item`,other:()=>`${t.number(e.count)} selected items`})}.`,dragSelectedLongPress:(e,t)=>`Long press to drag ${t.plural(e.count,{one:()=>`${t.number(e.count)} selected item`,other:()=>`${t.number(e.count)} selected items`})}.`,dragStartedKeyboard:`Started dragging. Press Tab to navigate to a drop target, then press Enter to drop, or press Escape to cancel.`,dragStartedTouch:`Started dragging. Navigate to a drop target, then double tap to drop.`,dragStartedVirtual:`Started dragging. Navigate to a drop target, then click or press Enter to drop.`,endDragKeyboard:`Dragging. Press Enter to cancel drag.`,endDragTouch:`Dragging. Double tap to cancel drag.`,endDragVirtual:`Dragging. Click to cancel drag.`,dropDescriptionKeyboard:`Press Enter to drop. Press Escape to cancel drag.`,dropDescriptionTouch:`Double tap to drop.`,dropDescriptionVirtual:`Click to drop.`,dropCanceled:`Drop canceled.`,dropComplete:`Drop complete.`,dropIndicator:`drop indicator`,dropOnRoot:`Drop on`,dropOnItem:e=>`Drop on ${e.itemText}`,insertBefore:e=>`Insert before ${e.itemText}`,insertBetween:e=>`Insert between ${e.beforeItemText} and ${e.afterItemText}`,insertAfter:e=>`Insert after ${e.itemText}`};var ec={};ec={"ar-AE":void 0,"bg-BG":void 0,"cs-CZ":void 0,"da-DK":void 0,"de-DE":void 0,"el-GR":void 0,"en-US":_s,"es-ES":void 0,"et-EE":void 0,"fi-FI":void 0,"fr-FR":void 0,"he-IL":void 0,"hr-HR":void 0,"hu-HU":void 0,"it-IT":void 0,"ja-JP":void 0,"ko-KR":void 0,"lt-LT":void 0,"lv-LV":void 0,"nb-NO":void 0,"nl-NL":void 0,"pl-PL":void 0,"pt-BR":void 0,"pt-PT":void 0,"ro-RO":void 0,"ru-RU":void 0,"sk-SK":void 0,"sl-SI":void 0,"sr-SP":void 0,"sv-SE":void 0,"tr-TR":void 0,"uk-UA":void 0,"zh-CN":void 0,"zh-TW":void 0};var tc={keyboard:`dropDescriptionKeyboard`,touch:`dropDescriptionTouch`,virtual:`dropDescriptionVirtual`};function nc(){var e;let t=dn((e=ec)&&e.__esModule?e.default:e,`@react-aria/dnd`),n=function(e){return(e||=`virtual`)===`pointer`&&(e=`virtual`),e===`virtual`&&typeof window<`u`&&typeof window.matchMedia==`function`&&window.matchMedia(`(pointer: coarse)`).matches&&(e=`touch`),e}(ai()),r=gs();return{dropProps:{...ua(r?t.format(tc[n]):``),onClick:()=>{}}}}var rc=800;function ic(e){let{hasDropButton:t,isDisabled:n}=e,[r,i]=N.useState(!1),a=N.useRef({x:0,y:0,dragOverElements:new Set,dropEffect:`none`,allowedOperations:M.all,dropActivateTimer:void 0}).current,o=t=>{if(i(!0),typeof e.onDropEnter==`function`){let n=t.currentTarget.getBoundingClientRect();e.onDropEnter({type:`dropenter`,x:t.clientX-n.x,y:t.clientY-n.y})}},s=t=>{if(i(!1),typeof e.onDropExit==`function`){let n=t.currentTarget.getBoundingClientRect();e.onDropExit({type:`dropexit`,x:t.clientX-n.x,y:t.clientY-n.y})}},c=t=>{t.preventDefault(),t.stopPropagation();let n=ac(t);if(t.clientX===a.x&&t.clientY===a.y&&n===a.allowedOperations){t.dataTransfer.dropEffect=a.dropEffect;return}a.x=t.clientX,a.y=t.clientY;let r=a.dropEffect;if(n!==a.allowedOperations){let r=oc(n),i=r[0];if(typeof e.getDropOperation==`function`){let a=new is(t.dataTransfer);i=sc(n,e.getDropOperation(a,r))}a.dropEffect=ho[i]||`none`}if(typeof e.getDropOperationForPoint==`function`){let r=new is(t.dataTransfer),i=t.currentTarget.getBoundingClientRect(),o=sc(n,e.getDropOperationForPoint(r,oc(n),a.x-i.x,a.y-i.y));a.dropEffect=ho[o]||`none`}if(a.allowedOperations=n,t.dataTransfer.dropEffect=a.dropEffect,a.dropEffect===`none`&&r!==`none`?s(t):a.dropEffect!==`none`&&r===`none`&&o(t),typeof e.onDropMove==`function`&&a.dropEffect!==`none`){let n=t.currentTarget.getBoundingClientRect();e.onDropMove({type:`dropmove`,x:a.x-n.x,y:a.y-n.y})}if(clearTimeout(a.dropActivateTimer),e.onDropActivate&&typeof e.onDropActivate==`function`&&a.dropEffect!==`none`){let n=e.onDropActivate,r=t.currentTarget.getBoundingClientRect();a.dropActivateTimer=setTimeout(()=>{n({type:`dropactivate`,x:a.x-r.x,y:a.y-r.y})},rc)}},l=t=>{if(t.preventDefault(),t.stopPropagation(),a.dragOverElements.add(pr(t)),a.dragOverElements.size>1)return;let n=ac(t),r=oc(n),i=r[0];if(typeof e.getDropOperation==`function`){let a=new is(t.dataTransfer);i=sc(n,e.getDropOperation(a,r))}if(typeof e.getDropOperationForPoint==`function`){let a=new is(t.dataTransfer),o=t.currentTarget.getBoundingClientRect();i=sc(n,e.getDropOperationForPoint(a,r,t.clientX-o.x,t.clientY-o.y))}a.x=t.clientX,a.y=t.clientY,a.allowedOperations=n,a.dropEffect=ho[i]||`none`,t.dataTransfer.dropEffect=a.dropEffect,i!==`cancel`&&o(t)},u=e=>{e.preventDefault(),e.stopPropagation();let t=pr(e);if(a.dragOverElements.delete(t),t===e.currentTarget)for(let t of a.dragOverElements)hr(e.currentTarget,t)||a.dragOverElements.delete(t);a.dragOverElements.size>0||(a.dropEffect!==`none`&&s(e),clearTimeout(a.dropActivateTimer))},d=t=>{if(t.preventDefault(),t.stopPropagation(),a.dropEffect,typeof e.onDrop==`function`){let n=mo[a.dropEffect],r=as(t.dataTransfer),i=t.currentTarget.getBoundingClientRect(),o={type:`drop`,x:t.clientX-i.x,y:t.clientY-i.y,items:r,dropOperation:n};e.onDrop(o)}let n={...ds};a.dragOverElements.clear(),s(t),clearTimeout(a.dropActivateTimer),n.draggingCollectionRef==null||function(e){ds=e}(n)},f=gt(t=>{typeof e.onDropEnter==`function`&&e.onDropEnter(t)}),p=gt(t=>{typeof e.onDropExit==`function`&&e.onDropExit(t)}),m=gt(t=>{typeof e.onDropActivate==`function`&&e.onDropActivate(t)}),h=gt(t=>{typeof e.onDrop==`function`&&e.onDrop(t)}),g=gt((t,n)=>e.getDropOperation?e.getDropOperation(t,n):n[0]),{ref:ee}=e;fr(()=>{if(!n&&ee.current)return function(e){return ps.set(e.element,e),ms?.updateValidDropTargets(),()=>{ps.delete(e.element),ms?.updateValidDropTargets()}}({element:ee.current,getDropOperation:g,onDropEnter(e){i(!0),f(e)},onDropExit(e){i(!1),p(e)},onDrop:h,onDropActivate:m})},[n,ee]);let{dropProps:te}=nc();return n?{dropProps:{},dropButtonProps:{isDisabled:!0},isDropTarget:!1}:{dropProps:{...!t&&te,onDragEnter:l,onDragOver:c,onDragLeave:u,onDrop:d},dropButtonProps:{...t&&te},isDropTarget:r}}function ac(e){let t=fo[e.dataTransfer.effectAllowed];fs&&(t&=fs);let n=M.none;return oi()?(e.altKey&&(n|=M.copy),e.ctrlKey&&!_r()&&(n|=M.link),e.metaKey&&(n|=M.move)):(e.altKey&&(n|=M.link),e.shiftKey&&(n|=M.move),e.ctrlKey&&(n|=M.copy)),n?t&n:t}function oc(e){let t=[];return e&M.move&&t.push(`move`),e&M.copy&&t.push(`copy`),e&M.link&&t.push(`link`),t}function sc(e,t){return e&M[t]?t:`cancel`}var cc=new Map;function lc(e,t){let n=cc.get(e);if(!n){let t=new Set,r=e=>{for(let n of t)n(e)};n={listener:r,handlers:t},cc.set(e,n),document.addEventListener(e,r)}return n.handlers.add(t),()=>{n.handlers.delete(t),n.handlers.size===0&&(document.removeEventListener(e,n.listener),cc.delete(e))}}function uc(e){let{isDisabled:t}=e,n=N.useRef(!1),{focusProps:r}=ii({onFocusChange:e=>{n.current=e}}),i=gt(t=>{n.current&&e.getItems&&t.preventDefault()}),a=gt(t=>{n.current&&e.getItems&&(t.preventDefault(),t.clipboardData&&(rs(t.clipboardData,e.getItems({action:`copy`})),e.onCopy?.()))}),o=gt(t=>{n.current&&e.onCut&&e.getItems&&t.preventDefault()}),s=gt(t=>{n.current&&e.onCut&&e.getItems&&(t.preventDefault(),t.clipboardData&&(rs(t.clipboardData,e.getItems({action:`cut`})),e.onCut()))}),c=gt(t=>{n.current&&e.onPaste&&t.preventDefault()}),l=gt(t=>{if(n.current&&e.onPaste&&(t.preventDefault(),t.clipboardData)){let n=as(t.clipboardData);e.onPaste(n)}});return N.useEffect(()=>{if(!t)return he(lc(`beforecopy`,i),lc(`copy`,a),lc(`beforecut`,o),lc(`cut`,s),lc(`beforepaste`,c),lc(`paste`,l))},[t]),{clipboardProps:r}}var dc=N.createContext(null),fc=N.forwardRef(function(e,t){var n;let{isDisabled:r=!1}=e;[e,t]=rn(e,t,dc);let i=st(t),a=N.useRef(null),{dropProps:o,dropButtonProps:s,isDropTarget:c}=ic({...e,ref:a,hasDropButton:!0}),{buttonProps:l}=rt(s||{},a),{hoverProps:u,isHovered:d}=ri(e),{focusProps:f,isFocused:p,isFocusVisible:m}=ei(),h=dn((n=uo)&&n.__esModule?n.default:n,`react-aria-components`),g=or(),ee=e[`aria-label`]||h.format(`dropzoneLabel`),te=[g,e[`aria-labelledby`]].filter(Boolean).join(` `),ne=pt({"aria-label":ee,"aria-labelledby":te}),{clipboardProps:re}=uc({isDisabled:r,onPaste:t=>e.onDrop?.({type:`drop`,items:t,x:0,y:0,dropOperation:`copy`})}),ie=tn({...e,values:{isHovered:d,isFocused:p,isFocusVisible:m,isDropTarget:c,isDisabled:r},defaultClassName:`react-aria-DropZone`}),ae=mt(e,{global:!0});return delete ae.id,N.createElement(pn,{values:[[ut,{id:g,slot:`label`}]]},N.createElement(sr.div,{...pe(ae,ie,o,u),slot:e.slot||void 0,ref:i,onClick:e=>{let t=pr(e);for(;t&&hr(i.current,t)&&!gr(t);){if(t===i.current&&a.current){dr(a.current);break}t=ti(t)}},"data-hovered":d||void 0,"data-focused":p||void 0,"data-focus-visible":m||void 0,"data-drop-target":c||void 0,"data-disabled":r||void 0},N.createElement(er,null,N.createElement(`button`,{...pe(l,f,re,ne),ref:a})),ie.children))}),pc=N.forwardRef(function(e,t){let{onSelect:n,acceptedFileTypes:r,allowsMultiple:i,defaultCamera:a,children:o,acceptDirectory:s,...c}=e,l=st(t),u=mt(c,{global:!0});return N.createElement(N.Fragment,null,N.createElement(at,{onPress:()=>{l.current?.value&&(l.current.value=``),l.current?.click()}},o),N.createElement(da,{...u,className:``,type:`file`,ref:l,onClick:e=>e.stopPropagation(),style:{display:`none`},accept:r?.toString(),onChange:e=>n?.(pr(e).files),capture:a,multiple:i,webkitdirectory:s?``:void 0}))}),mc={name:`at-sign`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`4`,key:`4exip2`}],[`path`,{d:`M16 8v5a3 3 0 0 0 6 0v-1a10 10 0 1 0-4 8`,key:`7n84p3`}]]};mc.node;var hc=de(mc),gc={name:`copy-check`,size:24,node:[[`path`,{d:`m12 15 2 2 4-4`,key:`2c609p`}],[`rect`,{width:`14`,height:`14`,x:`8`,y:`8`,rx:`2`,ry:`2`,key:`17jyea`}],[`path`,{d:`M4 16c-1.1 0-2-.9-2-2V4c0-1.1.9-2 2-2h10c1.1 0 2 .9 2 2`,key:`zix9uf`}]]};gc.node;var _c=de(gc),el={name:`rotate-ccw`,size:24,node:[[`path`,{d:`M3 12a9 9 0 1 0 9-9 9.75 9.75 0 0 0-6.74 2.74L3 8`,key:`1357e3`}],[`path`,{d:`M3 3v5h5`,key:`1xhq8a`}]]};el.node;var tl=de(el),nl={name:`shield-check`,size:24,node:[[`path`,{d:`M20 13c0 5-3.5 7.5-7.66 8.95a1 1 0 0 1-.67-.01C7.5 20.5 4 18 4 13V6a1 1 0 0 1 1-1c2 0 4.5-1.2 6.24-2.72a1.17 1.17 0 0 1 1.52 0C14.51 3.81 17 5 19 5a1 1 0 0 1 1 1z`,key:`oel41y`}],[`path`,{d:`m9 12 2 2 4-4`,key:`dzmm74`}]]};nl.node;var rl=de(nl),il=`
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
    `,al=`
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
}`,ol=`
    mutation AdminSetDisabled($person: ID!, $disabled: Boolean!) {
  setAccountDisabled(person: $person, disabled: $disabled) {
    id
  }
}
    `,sl=`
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
  undoProposed
  withdrawable
  withdrawn
  emergencyUntil
  runningEmergency {
    ...RunningEmergency
  }
  outcome
  note
  settled
  person {
    id
  }
  opener {
    id
  }
}
fragment RunningEmergency on Emergency {
  id
  until
  patient {
    id
    name
  }
}`,cl=`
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
    timeZone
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
  date: day
  time: date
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
    timeZone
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
    born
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
      date: day
      segment
    }
  }
  share {
    state
    until
    awaitedUntil
    revocable
    revokesOnlyOwn
    waiting {
      id
      grantor {
        id
      }
    }
    records {
      state
      until
      awaitedUntil
      witnessedUntil
      record {
        id
        name
        date: day
        segment
      }
    }
  }
}`,ll=`
    mutation AdminSettle($id: ID!, $accept: Boolean!, $note: String) {
  settleCase(id: $id, accept: $accept, note: $note) {
    state
    runningEmergency {
      ...RunningEmergency
    }
  }
}
    fragment RunningEmergency on Emergency {
  id
  until
  patient {
    id
    name
  }
}`,ul=`
    query AdminWaitingRefilings($first: Int!) {
  cases(kinds: [MISFILED], forMe: true, first: $first) {
    totalCount
    nodes {
      id
      summary
      from
      refilings(first: 3) {
        totalCount
        nodes {
          record
          changes
        }
      }
    }
  }
}
    `,dl=`
    mutation AdminSettleRefilings($cases: [ID!]!, $accept: Boolean!, $note: String) {
  settleRefilings(cases: $cases, accept: $accept, note: $note) {
    state
  }
}
    `,fl=`
    mutation AdminProposeMerge($duplicate: ID!, $into: ID!, $reason: String!) {
  proposeMerge(duplicate: $duplicate, into: $into, reason: $reason) {
    id
  }
}
    `,pl=`
    mutation AdminProposeContact($patient: ID!, $email: String!, $reason: String!) {
  proposeContact(patient: $patient, email: $email, reason: $reason) {
    id
  }
}
    `,ml=`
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
  undoProposed
  withdrawable
  withdrawn
  emergencyUntil
  runningEmergency {
    ...RunningEmergency
  }
  outcome
  note
  settled
  person {
    id
  }
  opener {
    id
  }
}
fragment RunningEmergency on Emergency {
  id
  until
  patient {
    id
    name
  }
}`,hl=`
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
    `,gl=`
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
        reason
        settleable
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
}`,_l=`
    query AdminImportSettings {
  importSettings {
    keepsContent
    usesSensitiveCodes
  }
}
    `,eu=`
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
}`,tu=`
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
}`,nu=`
    mutation SaveArchive($input: ArchiveInput!) {
  saveArchive(input: $input) {
    id
  }
}
    `,ru=`
    mutation SyncArchive($id: ID!) {
  syncArchive(id: $id) {
    studies
    added
    held
  }
}
    `,iu=`
    mutation AttachStudy($id: ID!, $patient: ID) {
  attachStudy(id: $id, patient: $patient)
}
    `,au=`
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
    `,ou=`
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
    `,su=`
    mutation RotateServiceAccount($name: String!, $days: Int!, $overlapHours: Int!) {
  rotateServiceAccount(name: $name, days: $days, overlapHours: $overlapHours) {
    token
  }
}
    `,cu=`
    mutation RemoveServiceAccount($name: String!) {
  removeServiceAccount(name: $name)
}
    `,lu=`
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
    `,uu=`
    mutation RemoveWebhook($id: ID!) {
  removeWebhook(id: $id)
}
    `,du=`
    mutation TestOutbox($email: String) {
  testOutbox(email: $email)
}
    `,fu=`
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
}`,pu=`
    mutation SetSiteAddress($address: String!) {
  setSiteAddress(address: $address) {
    address
  }
}
    `,mu=`
    mutation RotateSiteKey($leaked: Boolean!) {
  rotateSiteKey(leaked: $leaked) {
    fingerprint
  }
}
    `,hu=`
    mutation PairPartner($input: PartnerInput!) {
  pairPartner(input: $input) {
    id
  }
}
    `,gu=`
    mutation SetPartnerTerms($id: ID!, $input: PartnerTermsInput!) {
  setPartnerTerms(id: $id, input: $input) {
    id
  }
}
    `,_u=`
    mutation SyncPartner($id: ID!) {
  syncPartner(id: $id) {
    id
  }
}
    `,ed=`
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
    `,td=`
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
}`,nd=`
    query AdminChart($patient: ID!, $asOf: Time, $first: Int!) {
  overseenRecords(patient: $patient, asOf: $asOf, first: $first) {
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
}`,rd=`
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
}`,id=`
    query AdminDeath($patient: ID!) {
  node(id: $patient) {
    __typename
    ... on Person {
      deceased
      died
    }
  }
}
    `,ad=`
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
}`,od=`
    query AdminWhy($person: ID!, $record: ID!, $asOf: Time) {
  check(input: {person: $person, record: $record, asOf: $asOf}) {
    explanation
  }
}
    `,sd=`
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
}`,cd=`
    mutation AdminCorrectRecord($input: CorrectionInput!) {
  correctRecord(input: $input)
}
    `,ld=`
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
}`,ud=`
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
}`,dd=`
    query AdminImpact($plan: ChangePlan!, $first: Int!) {
  previewChange(input: $plan) {
    refusal
    warnings
    acts {
      summary
      forbidden
    }
    ...AffectedPeople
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
    fragment AffectedPeople on Impact {
  affected: people(first: 10000) {
    totalCount
    nodes {
      person {
        id
      }
    }
  }
}`,fd=`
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
}`,pd=`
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
    `,md=`
    query AdminPolicyProblems($input: PoliciesInput!) {
  previewChange(input: {policies: $input}) {
    problems {
      line
      column
      message
    }
  }
}
    `,P=ni(),hd=[`STAFF`,`PATIENT`,`RELATIVE`];function F({label:e,placeholder:t=r.findByName,value:n,onChange:i,...a}){let[o,s]=N.useState(!1);function c(e){s(!0),i(e)}return n?P.jsxs(`fieldset`,{className:`field`,children:[P.jsx(`legend`,{className:`field-label`,children:e}),P.jsxs(`div`,{className:`admin-chosen`,children:[P.jsx(gd,{id:n},n),P.jsx(et,{icon:nn,label:r.changeChoice(e),autoFocus:o,onPress:()=>c(void 0)})]})]}):P.jsx(`div`,{className:`admin-picker`,children:P.jsx(si,{label:e,placeholder:t,...a,autoFocus:o,onPick:({id:e})=>c(e)})})}function gd({id:e}){let{data:t,pending:n}=T(al,{id:e});return t?.node?P.jsx(lr,{node:t.node}):P.jsx(`span`,{className:`muted`,children:n?tt.common.loading:r.unavailable})}function _d({title:e,intro:t,ready:n=!0,onPropose:i,onClose:a,children:o}){let[s,c]=N.useState(``);return P.jsxs(u,{title:e,confirm:r.propose,done:r.proposed,ready:n&&s.trim()!==``,onSubmit:()=>i(s),onClose:a,children:[P.jsx(`p`,{className:`muted`,children:t}),o,P.jsx(E,{label:r.reason,hint:r.reasonHint,value:s,onChange:c})]})}function ef({id:e,proposal:t}){let r=T(mi,{id:e}),[a,o]=N.useState(),[s,c]=N.useState(),{run:l,busy:u,error:d}=me();function f(t){c(t),l(async()=>{let{invite:n}=await x(fi,{person:e,reset:t.reset});o({name:t.name,link:n})})}return P.jsxs(P.Fragment,{children:[P.jsx(v,{live:r,children:({node:e})=>e?.__typename===`Person`&&e.account?P.jsx(tf,{person:e,account:e.account,proposal:t,makingLink:u,onMakeLink:t=>f({name:e.name,reset:t})}):P.jsx(i,{tone:`info`,children:n.notManaged})}),P.jsx(_e,{error:d,onRetry:s&&(()=>f(s))}),a&&P.jsx(li,{name:a.name,...a.link,onClose:()=>o(void 0)})]})}function tf({person:e,account:t,proposal:r,makingLink:a,onMakeLink:o}){let{exists:s,username:c,disabled:l,invitable:d}=t,f=w(),[p,m]=N.useState(),h=T(il,{id:e.id}).data?.node,g=h?.__typename===`Person`&&h.account?.singleSignOn,{run:ee,busy:te,error:ne}=me(),re=()=>m(void 0),ie=t=>x(ol,{person:e.id,disabled:t}),ae=()=>s?m(`reset`):o(!1),oe=()=>ee(()=>ie(!1).then(()=>ir(n.enabledToast))),se=l?`disabled`:c||g?`active`:`none`,ce=s?n.reset:n.invite;return P.jsxs(`section`,{className:`card stack`,"aria-label":n.account,children:[P.jsxs(k,{children:[P.jsx(O,{label:n.status,children:P.jsx(`span`,{className:`badge`,"data-tone":{disabled:`bad`,active:`good`,none:`neutral`}[se],children:n[se]})}),P.jsx(O,{label:n.username,children:c}),P.jsx(O,{label:ea.signOn.title,children:g&&ea.signOn.connected})]}),r&&!l&&P.jsx(rf,{...r}),P.jsx(_e,{error:ne}),P.jsxs(`div`,{className:`admin-buttons`,children:[!l&&(d||r?.stage!==`waiting`)&&P.jsx(C,{look:`primary`,busy:a,onPress:d?ae:()=>m(`propose`),children:d&&!f.operator?n.getLink:ce}),g&&P.jsx(C,{onPress:()=>m(`unbind`),children:ea.signOn.disconnectTitle}),e.id!==f.person?.id&&P.jsx(C,{busy:te,onPress:l?oe:()=>m(`disable`),children:l?n.enable:n.disable})]}),p===`propose`&&P.jsx(_d,{title:n.proposeTitle(e.name,s),intro:n.proposeIntro,onPropose:t=>x(`
    mutation AdminProposeInvitation($person: ID!, $reason: String!) {
  proposeInvitation(person: $person, reason: $reason) {
    id
  }
}
    `,{person:e.id,reason:t}),onClose:re,children:s&&P.jsx(i,{tone:`wait`,children:ci.reset(e.name)})}),p===`reset`&&P.jsxs(u,{title:n.proposeTitle(e.name,!0),confirm:n.makeResetLink,danger:!0,onSubmit:()=>o(!0),onClose:re,children:[P.jsx(`p`,{children:ci.reset(e.name)}),P.jsx(`p`,{className:`muted`,children:ci.told})]}),p===`unbind`&&P.jsx(u,{title:ea.signOn.disconnectTitle,confirm:ea.signOn.disconnect,done:ea.signOn.disconnected,danger:!0,onSubmit:()=>x(`
    mutation AccountUnbind($person: ID!) {
  unbindSingleSignOn(person: $person)
}
    `,{person:e.id}),onClose:re,children:P.jsx(`p`,{children:ea.signOn.unbindHint(e.name)})}),p===`disable`&&P.jsx(u,{title:n.disableTitle(e.name),confirm:n.disable,done:n.disabledToast,danger:!0,onSubmit:()=>ie(!0),onClose:re,children:P.jsx(`p`,{children:n.disableBody})})]})}var nf={waiting:`wait`,confirmed:`good`,turnedDown:`bad`};function rf({stage:e,verdict:t}){let r={waiting:n.proposeIntro,confirmed:n.confirmedHint,turnedDown:t};return P.jsx(i,{tone:nf[e],title:n[e],children:P.jsx(`p`,{children:r[e]})})}function af(){let e=w().person?.id,t=T(`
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
}`,{}).data?.cases.nodes??[],n=new Set;return t.flatMap(({state:t,opener:r,person:i,outcome:a,note:o})=>{if(!e||r?.id!==e||!i||n.has(i.id))return[];n.add(i.id);let s={person:i,verdict:[a,o].filter(Boolean).join(` `)};return i.account?.invitable?[{...s,stage:`confirmed`}]:t===`OPEN`?[{...s,stage:`waiting`}]:t===`REJECTED`?[{...s,stage:`turnedDown`}]:[]})}var I={intro:`Each study in a connected PACS becomes a record, and its images are shown only to those who may read that record.`,none:`No archive is connected`,noneHint:`The operator can connect any archive that speaks DICOMweb, such as dcm4chee or Orthanc.`,connect:`Connect an archive`,change:`Change settings`,read:`Read now`,remove:`Disconnect`,removeTitle:e=>`Disconnect ${e}?`,removeHint:`Its records stay, but nobody gets their images until it is connected again.`,working:`Connected`,failing:`Cannot be read`,unread:`Not read yet`,lastRead:`Last read`,found:(e,t,n)=>`Studies: ${e.toLocaleString()} found, ${t.toLocaleString()} new, ${n.toLocaleString()} held for review`,form:{save:`Test and save`,saved:`The archive answered and was saved`,name:`Name`,url:`DICOMweb address`,urlHint:`Orthanc’s ends in /dicom-web, and dcm4chee’s in /dcm4chee-arc/aets/DCM4CHEE/rs.`,issuer:`Issuer of patient ids`,issuerHint:`For studies that name none. To match imported patients, give the system of their identifiers.`,signIn:`Sign in with`,ways:{none:`Nothing`,basic:`Password`,oauth:`OAuth client`},user:{basic:`User`,oauth:`Client id`},secret:{basic:`Password`,oauth:`Client secret`},secretKept:`Leave it empty to keep the one that is saved.`,tokenUrl:`Token address`,scope:`Scopes`},held:{title:`Held studies`,show:`Show`,views:{waiting:`Waiting`,dismissed:`Left out`},nothing:`No studies here`,nothingHint:`A study is held when it is not certain whose it is. Nobody gets its images meanwhile.`,noName:`No name`,doubts:{NO_PATIENT_ID:`The study has no patient id.`,OTHER_PERSON:`It leads to a patient with another name or date of birth.`,SEVERAL_PATIENTS:`It leads to more than one patient.`,MOVED:`The archive has moved it to another patient since it was filed here.`,SHARED_UID:`The archive has it under two patients. It must be corrected there.`},patientId:`Patient id`,born:`Born`,study:`Study`,accession:`Accession number`,uid:`Study UID`,leadsTo:`Leads to`,file:`File it`,fileTitle:`Whose study is this?`,fileHint:`Check it in the archive first. Everyone who cares for the patient will be able to open it.`,under:`File it under`,existing:`A known patient`,fresh:`A new patient`,patient:`Patient`,filed:`The study was filed`,dismiss:`Leave out`,dismissTitle:`Leave this study out?`,dismissHint:`It stays in the archive and in nobody’s chart. You can still file it later.`}},L=I.form;function of({archive:e,onClose:t}){let{scope:n,picker:r}=s(),[i,a]=N.useState(e?.tokenUrl?`oauth`:e?.user?`basic`:`none`),[o,c]=N.useState({name:e?.name??``,url:e?.url??``,issuer:e?.issuer??``,user:e?.user??``,secret:``,tokenUrl:e?.tokenUrl??``,scope:e?.scope??``}),l=e?.institution.id??n.data?.institution??``,d=e=>({value:o[e],autoComplete:`off`,onChange:t=>c({...o,[e]:t})});return P.jsxs(u,{title:e?I.change:I.connect,confirm:L.save,done:L.saved,ready:!!(l&&o.url.trim()),onSubmit:async function(){let{name:t,url:n,issuer:r,user:a,secret:s}=o,c={none:{name:t,url:n,issuer:r},basic:{name:t,url:n,issuer:r,user:a,secret:s},oauth:o}[i],{saveArchive:u}=await x(nu,{input:{...c,id:e?.id,institution:l}});x(ru,u).catch(()=>void 0)},onClose:t,children:[!e&&r,P.jsx(E,{label:L.name,...d(`name`)}),P.jsx(E,{label:L.url,hint:L.urlHint,type:`url`,...d(`url`)}),P.jsx(E,{label:L.issuer,hint:L.issuerHint,...d(`issuer`)}),P.jsx(fe,{look:`segments`,label:L.signIn,options:Object.keys(L.ways).map(e=>({value:e,label:L.ways[e]})),value:i,onChange:a}),i!==`none`&&P.jsxs(P.Fragment,{children:[P.jsx(E,{label:L.user[i],...d(`user`)}),P.jsx(E,{label:L.secret[i],hint:e?.user?L.secretKept:void 0,type:`password`,...d(`secret`),autoComplete:`new-password`})]}),i===`oauth`&&P.jsxs(P.Fragment,{children:[P.jsx(E,{label:L.tokenUrl,type:`url`,...d(`tokenUrl`)}),P.jsx(E,{label:L.scope,...d(`scope`)})]})]})}var R=I.held;function sf(){let e=d(`view`,R.views)??`waiting`,{first:t,grow:n}=A(20),r=e===`dismissed`;return P.jsxs(D,{title:R.title,children:[P.jsx(f,{label:R.show,views:R.views,current:e}),P.jsx(v,{live:T(tu,{dismissed:r,first:t}),children:({heldStudies:e})=>P.jsxs(`div`,{className:`stack`,children:[e.totalCount===0&&P.jsx(b,{icon:se,title:R.nothing,hint:R.nothingHint}),e.nodes.map(e=>P.jsx(cf,{study:e,dismissed:r},e.id)),P.jsx(j,{page:e,onPress:n})]})})]})}function cf({study:e,dismissed:t}){let n=N.useId(),[r,i]=N.useState(),a=()=>i(void 0);return P.jsxs(`article`,{className:`card stack`,"aria-labelledby":n,children:[P.jsx(`h3`,{id:n,children:e.patientName??R.noName}),P.jsx(`p`,{children:R.doubts[e.doubt]}),P.jsx(lf,{study:e}),P.jsxs(`div`,{className:`admin-buttons`,children:[e.doubt!==`SHARED_UID`&&P.jsx(C,{look:`primary`,onPress:()=>i(`file`),children:R.file}),!t&&P.jsx(C,{onPress:()=>i(`dismiss`),children:R.dismiss})]}),r===`file`&&P.jsx(uf,{study:e,onClose:a}),r===`dismiss`&&P.jsx(u,{title:R.dismissTitle,confirm:R.dismiss,onSubmit:()=>x(`
    mutation DismissStudy($id: ID!) {
  dismissStudy(id: $id)
}
    `,{id:e.id}),onClose:a,children:P.jsx(`p`,{children:R.dismissHint})})]})}function lf({study:e}){return P.jsxs(k,{children:[P.jsx(O,{label:R.patientId,children:e.patientId}),P.jsx(O,{label:R.born,children:gn(e.born)}),P.jsx(O,{label:R.study,children:_(e.modalities,gn(e.date),e.archive.name)}),P.jsx(O,{label:R.accession,children:e.accessionNumber}),P.jsx(O,{label:R.uid,children:e.studyUid}),e.candidates.map(e=>P.jsx(O,{label:R.leadsTo,children:P.jsx(`span`,{className:`row`,children:P.jsx(lr,{node:e})})},e.id))]})}function uf({study:e,onClose:t}){let[n,r]=N.useState(`existing`),[i,a]=N.useState();return P.jsxs(u,{title:R.fileTitle,confirm:R.file,done:R.filed,entered:!!i,ready:n===`fresh`||!!i,onSubmit:()=>x(iu,{id:e.id,patient:n===`fresh`?null:i}),onClose:t,children:[P.jsx(`h3`,{children:e.patientName??R.noName}),P.jsx(lf,{study:e}),P.jsx(`p`,{className:`muted`,children:R.fileHint}),P.jsx(fe,{look:`segments`,label:R.under,options:[`existing`,`fresh`].map(e=>({value:e,label:R[e]})),value:n,onChange:r}),n===`existing`&&P.jsx(F,{label:R.patient,kinds:[`PATIENT`],value:i,onChange:a})]})}function df({archive:e,editable:t}){let n=N.useId(),[a,o]=N.useState(),{run:s,busy:c,error:l}=me(),{id:d,problem:f,synced:p}=e,m=()=>o(void 0);async function h(){let{studies:e,added:t,held:n}=(await x(ru,{id:d})).syncArchive;ir(I.found(e,t,n))}return P.jsxs(`article`,{className:`card stack`,"aria-labelledby":n,children:[P.jsxs(`div`,{className:`row spread`,children:[P.jsx(`h2`,{id:n,children:e.name}),P.jsx(`span`,{className:`badge`,"data-tone":f?`bad`:p?`good`:`neutral`,children:f?I.failing:p?I.working:I.unread})]}),f?P.jsx(i,{tone:`bad`,children:f}):P.jsx(_e,{error:l}),P.jsxs(k,{children:[P.jsx(O,{label:r.institution,children:e.institution.name}),P.jsx(O,{label:I.form.url,children:e.url}),P.jsx(O,{label:I.lastRead,children:p&&S(p)})]}),P.jsxs(`div`,{className:`admin-buttons`,children:[P.jsx(C,{busy:c,onPress:()=>s(h),children:I.read}),t&&P.jsxs(P.Fragment,{children:[P.jsx(C,{onPress:()=>o(`change`),children:I.change}),P.jsx(C,{onPress:()=>o(`remove`),children:I.remove})]})]}),a===`change`&&P.jsx(of,{archive:e,onClose:m}),a===`remove`&&P.jsx(u,{danger:!0,title:I.removeTitle(e.name),confirm:I.remove,onSubmit:()=>x(`
    mutation RemoveArchive($id: ID!) {
  removeArchive(id: $id)
}
    `,{id:d}),onClose:m,children:P.jsx(`p`,{children:I.removeHint})})]})}var z={intro:`Who did, read or tried what. Your own searches and exports are recorded too.`,filters:`Filters`,person:`By or about`,record:`Record`,anyRecord:`Any record`,kind:`What happened`,anything:`Anything`,topics:{READING:`Records read, shown or refused`,EMERGENCIES:`Emergency access`,SHARING:`Sharing and consent`,CHOICES:`Privacy choices and blocks`,STRUCTURE:`Changes to people and records`,RULES:`Changes to roles and policies`,PARTNERS:`Pairing with partner sites`,CASES:`Proposals and reviews`,ACCOUNTS:`Accounts and sign-ins`,QUESTIONS:`Questions and audit searches`,SITE:`Backups and the clock`},from:`First day`,until:`Last day`,zone:e=>`Days and times are your institution’s (${e}).`,backwards:`The last day is before the first.`,othersOnly:`Leave out what I did`,clear:`Clear filters`,entries:`Entries`,refresh:`Refresh`,csv:`Export CSV`,fhir:`Export FHIR`,nothing:`No entries`,nothingHint:`Nothing in your part of the trail matches these filters.`,older:`Show older entries`,refused:`Refused`,patient:e=>`Patient: ${e}`,about:e=>`About: ${e}`,asOf:e=>`Asked about ${e}`,refusals:new Map([[`UNAUTHENTICATED`,`Not signed in`],[`NOT_FOUND`,`Unknown, or hidden from them`],[`FORBIDDEN`,`Not allowed for them`],[`POLICY_REFUSED`,`Refused by a policy`],[`INVALID`,`The input was not valid`],[`CONFLICT`,`It clashed with something else`],[`LIMIT_EXCEEDED`,`A limit was exceeded`],[`UNAVAILABLE`,`The service was unavailable`]])},B={intro:`Access as it stood at an earlier moment. Names are today’s, and a merged chart has the records of all its parts.`,question:`Question`,questions:{record:`Who could read a record`,person:`What a person could reach`},moment:`As of`,momentHint:`In your time zone. Empty means now.`,future:`Choose a moment that is not in the future.`,chooseRecord:`Choose a record`,onlyPatient:`Only this patient`,start:`Look back in time`,startHints:{record:`Choose a patient and one of their records, to see who could read it and why.`,person:`Choose a person, to see which records they could read and why.`},readers:e=>e?`Who could read it on ${e}`:`Who can read it now`,reach:e=>e?`What they could read on ${e}`:`What they can read now`,nobody:`Nobody.`,notThere:`This record was not in Wardmesh at that moment, or your institution did not hold it.`,noRecords:`None of the records that you oversee.`,why:`Why?`,whyOf:e=>`Why? ${e}`},ff={intro:`Step in for a patient. You see that records exist, by kind and date, but not their titles or content.`,choose:`Find a patient`,chooseHint:`Then revoke what is shared, block someone, limit an agent, or correct a misfiled record.`,grants:`Shared now`,noGrants:`Nothing is shared right now.`,blocks:{title:`Blocks`,none:`Nobody is blocked.`,add:`Block someone`,intro:`A block outranks care, sharing and emergencies. Choose who, a role, or both.`,who:`Person, team, ward or institution`,role:`Role`,anyRole:`Any role`,segment:`From`,allRecords:`All records`,segmentRecord:`Only one record`,wholeSegment:`No, all of this kind`,confirm:`Block`,since:e=>`Since ${e}`,notYours:`Only its author can lift it`,lift:`Lift`,liftTitle:`Lift this block?`},agents:{title:`Agents`,none:`Nobody acts for this patient.`,direct:`Agent`,guardian:`Guardian`,indirect:`In an emergency only`,unconfirmed:`Not confirmed yet`,sees:e=>`Sees up to ${e}`,change:e=>`Change how much ${e} sees`,ceiling:`Sees records up to`,saved:`The agent’s ceiling was saved.`},records:{title:`Records`,none:`Your institution holds no records of this patient.`,undated:`No date`,id:e=>`ID ${e.length>20?`…${e.slice(-8)}`:e}`,search:`Find a record`,searchBy:`Kind, date or ID`,found:(e,t)=>e===t?`${t} records`:`${e} of ${t} records`,correct:`Correct`,correctOne:e=>`Correct: ${e}`,correctTitle:`Correct a misfiled record`,segment:`Kind of record`,holder:`Held by`,ward:`Produced in`,wardHint:`Leave empty to keep`,movesPatient:`It leaves its grants and its privacy mode behind, and takes the other patient’s default.`,movesHolder:`Only the other institution’s privacy officer can move it back.`,confirm:`Correct record`,saved:`The record was corrected.`}};function pf(e,t){return mf(JSON.stringify(t),()=>_n(e,t))}function mf(e,t){let n=N.useRef(void 0);return un(e,()=>{if(n.current?.key===e)return n.current.answer;let r=t();return n.current={key:e,answer:r},r.catch(()=>{n.current?.answer===r&&(n.current=void 0)}),r})}var hf=1e4,gf=20,_f=ff.records,ep=({date:e,id:t})=>_(e?nr(e):_f.undated,_f.id(t)),tp=e=>_(e.name,ep(e)),np=({date:e})=>e?Date.parse(e):0;function rp(e,t){let n=pf(nd,{patient:e,asOf:t,first:hf});return{...n,data:n.pending?void 0:n.data?.overseenRecords.nodes}}function ip(e){let[t,n]=N.useState(``),r=e.length>gf,i=r?t.toLowerCase().split(/\s+/):[],a=e.filter(e=>{let t=_(e.name,e.description,e.date&&nr(e.date));return i.every(n=>t.toLowerCase().includes(n)||n.length>4&&e.id.toLowerCase().includes(n))}).sort((e,t)=>np(t)-np(e));return{field:r&&P.jsx(E,{type:`search`,label:_f.search,placeholder:_f.searchBy,hint:_f.found(a.length,e.length),value:t,onChange:n}),found:a}}function ap({patient:e,segment:t,asOf:n,...r}){return P.jsx(v,{live:rp(e,n),children:e=>P.jsx(op,{...r,records:e.filter(e=>!t||e.segment===t)})})}function op({records:e,blank:t,value:n=``,...r}){let{field:i,found:a}=ip(e),o=a.map(e=>({value:e.id,label:tp(e)}));if(n&&!a.some(({id:e})=>e===n)){let t=e.find(({id:e})=>e===n);o.unshift({value:n,label:t?tp(t):_f.id(n)})}return P.jsxs(P.Fragment,{children:[i,P.jsx(y,{...r,value:n,options:[{value:``,label:t},...o]})]})}var sp=/^[12]\d{3}-\d\d-\d\d(T\d\d:\d\d(:\d\d)?)?$/;function cp(e,n){let r=t(e)??``,i=ht(r,n);if(!sp.test(r)||Number.isNaN(i.getTime()))return;let a=_t(`${r}T00:00Z`,`UTC`);return{from:ht(a,n).toISOString(),until:i.toISOString()}}function lp({name:e,...n}){let r=t(e)??``,[i,a]=N.useState({value:r,over:r});return i.over!==r&&a({value:r,over:r}),P.jsx(E,{...n,value:i.value,onChange:function(t){a({value:t,over:r}),(!t||sp.test(t))&&ue({[e]:t},{replace:!0})}})}var up=50,dp=[`check`,`accessibleRecords`,`whoCanAccess`];function fp({detail:e,refused:t,act:n,summary:r},i){if(!e||r.includes(`“${e}”`)||r.includes(`(${e})`))return null;let[a=``,...o]=e.split(` `),s=t&&z.refusals.get(a);if(s)return o.length>0?`${s} (${o.join(`, `)})`:s;let c=dp.includes(n)&&a===`About`&&Date.parse(o.join(` `));return c?z.asOf(i.format(c)):e}function pp(e){return P.jsx(`div`,{className:`admin-entries`,children:P.jsx(mp,{...e},JSON.stringify(e.filter))})}function mp({filter:e,timeZone:t,after:n,empty:r}){let i=new Intl.DateTimeFormat(void 0,{dateStyle:`medium`,timeStyle:`medium`,timeZone:t}),[a,o]=N.useState(!1);return P.jsx(v,{live:pf(ed,{filter:e,first:up,after:n}),children:({auditTrail:{nodes:n,pageInfo:s}})=>P.jsxs(P.Fragment,{children:[n.length===0?r:P.jsx(`ul`,{className:`admin-list`,children:n.map(t=>P.jsx(hp,{entry:t,times:i,patientKnown:!!e.patient},t.id))}),a&&s.endCursor&&P.jsx(mp,{filter:e,timeZone:t,after:s.endCursor}),!a&&s.hasNextPage&&P.jsx(C,{look:`quiet`,small:!0,onPress:()=>o(!0),children:z.older})]})})}function hp({entry:e,times:t,patientKnown:n}){let{patient:r,subject:i}=e,a=_(r&&!n&&!e.summary.includes(r.name)?z.patient(r.name):null,i&&!e.summary.includes(i.name)?z.about(i.name):null,fp(e,t));return P.jsxs(`li`,{children:[P.jsx(`time`,{className:`muted small`,dateTime:e.at,children:t.format(new Date(e.at))}),P.jsxs(`p`,{className:`naming`,children:[e.summary,a&&P.jsx(`span`,{children:a})]}),e.refused&&P.jsx(`span`,{className:`badge`,"data-tone":`bad`,children:z.refused})]})}function gp(e){return{patient:t(`patient`),record:t(`record`),person:t(`person`),topic:d(`topic`,z.topics),from:cp(`from`,e)?.from,until:cp(`until`,e)?.until,othersOnly:t(`others`)?!0:void 0}}function _p(e,t){let n=new URLSearchParams({format:e});for(let[e,r]of Object.entries(t))r&&n.set(e,String(r));return`/audit/export?${n}`}var em={label:`Confirm`,question:`Confirm this?`,done:`Confirmed.`},tm={label:`Turn down`,question:`Turn this down?`,done:`Turned down.`},nm=`The first chart’s records, links, grants and blocks move to the second, and the patient is told. Two people can undo the merge.`,rm=`The two charts stay apart, as those of two people. The pair is not listed as duplicates, and no import suggests it again.`,im={plain:{yes:em,no:tm},proposedMerge:{yes:{...em,follows:nm},no:{...tm,follows:rm}},suggestedMerge:{title:`One person or two?`,states:{...l.states,ACCEPTED:`Merged`,REJECTED:`Two people`},yes:{label:`Merge the charts`,question:`Merge the two charts?`,follows:nm,done:`The charts were merged.`},no:{label:`They are two people`,question:`Keep the charts apart?`,follows:rm,done:`The charts stay apart.`}},agentAfterDeath:{title:`Agent of a patient who has died`,yes:{...em,follows:`The agent can read the chart and answer for the patient again, within the same limits as before.`},no:{...tm,follows:`The link ends, and the agent can neither read the chart nor answer for the patient.`}},appointment:{yes:{...em,follows:`The post starts now, or on its first day if that is later. It comes with all the powers of that role.`},no:{...tm,follows:`The post never starts.`}}};function am({kind:e,reason:t,until:n}){return e===`MERGE`?t?im.proposedMerge:im.suggestedMerge:e===`NEW_AGENT`&&!n?im.agentAfterDeath:e===`APPOINTMENT`?im.appointment:im.plain}var om={OPEN:`wait`,ACCEPTED:`good`,REJECTED:`bad`,LAPSED:`neutral`};function sm(e){return e===`IMPORTED_CONSENT`?l.followUps:e===`MISFILED`?l.corrections:re.includes(e)?l.verdicts:l.states}function cm({kinds:e,open:t,forMe:n=!1,empty:r,children:i}){let{first:a,grow:o}=A(20);return P.jsx(v,{live:T(sl,{kinds:e,open:t,forMe:n,first:a}),children:({cases:e})=>P.jsxs(`div`,{className:`stack`,children:[e.totalCount===0&&r,e.nodes.map(e=>P.jsx(lm,{item:e,children:i(e)},e.id)),P.jsx(j,{page:e,onPress:o})]})})}function lm({item:e,children:t}){let n=N.useId(),{title:r=l.kinds[e.kind],states:i}=am(e),a=e.state===`REJECTED`&&(i||e.kind===`IMPORTED_CONSENT`||e.kind===`MISFILED`);return P.jsxs(`article`,{className:`card stack`,"aria-labelledby":n,children:[P.jsxs(`div`,{className:`row spread`,children:[P.jsx(`h2`,{id:n,children:r}),P.jsx(`span`,{className:`badge`,"data-tone":a?`neutral`:om[e.state],children:e.withdrawn?l.withdrawn:(i??sm(e.kind))[e.state]})]}),P.jsx(um,{item:e}),P.jsx(`div`,{className:`admin-buttons`,children:t})]})}function um({item:e}){return P.jsxs(P.Fragment,{children:[P.jsx(`p`,{children:e.summary}),P.jsxs(k,{children:[P.jsx(O,{label:r.reason,children:e.reason}),P.jsx(O,{label:l.when,children:S(e.from)}),e.emergencyUntil&&P.jsx(dm,{from:e.from,until:e.emergencyUntil}),P.jsx(O,{label:l.lapses,children:e.state===`OPEN`&&e.until&&S(e.until)}),P.jsx(O,{label:l.outcome,note:e.settled&&S(e.settled),children:e.outcome}),P.jsx(O,{label:l.note,children:e.note})]})]})}function dm({from:e,until:t}){let n=ft()>=Date.parse(t),r=Date.parse(t)-Date.parse(e),i=r<6e4?o.seconds(Math.floor(r/1e3)):hn(r);return P.jsx(O,{label:o.ended,note:o.lasted(i),children:n&&S(t)})}var fm=l.duplicates;function pm({opened:e,label:t}){let n=ne(`confirmations`,{view:`duplicates`,case:e});return P.jsx(`a`,{className:`button`,"data-look":`plain`,href:n,children:t})}function mm({onPropose:e}){let{first:t,grow:n}=A(20);return P.jsx(v,{live:T(gl,{first:t}),children:({duplicatePatients:t})=>t.totalCount===0?P.jsx(b,{icon:_c,title:l.nothing.duplicates,hint:fm.nothingHint}):P.jsxs(`div`,{className:`stack`,children:[P.jsx(`p`,{className:`muted`,children:fm.intro}),t.nodes.map(({patient:t,into:n,why:r,case:i})=>P.jsxs(`article`,{className:`card stack`,"aria-label":fm.pair(t.name,n.name),children:[P.jsx(`div`,{className:`admin-filters`,children:[t,n].map(e=>P.jsx(`p`,{className:`row`,children:P.jsx(lr,{node:e})},e.id))}),P.jsxs(`p`,{children:[dt(r),`.`]}),P.jsxs(`div`,{className:`admin-buttons`,children:[i&&P.jsx(pm,{opened:i.id,label:fm.openCase}),!i?.settleable&&!i?.reason&&P.jsx(C,{onPress:()=>e({duplicate:t.id,into:n.id}),children:fm.propose})]})]},JSON.stringify([t.id,n.id]))),P.jsx(j,{page:t,onPress:n})]})})}function hm({id:e,children:t}){return P.jsxs(`div`,{className:`stack`,children:[P.jsx(v,{live:T(ml,{id:e}),children:({case:e})=>e?P.jsx(lm,{item:e,children:t(e)}):P.jsx(`p`,{className:`muted`,children:l.gone})}),P.jsx(`div`,{className:`admin-buttons`,children:P.jsx(pm,{label:fm.back})})]})}function gm({pair:e,onClose:t}){let[n=``,r]=N.useState(e?.duplicate),[a=``,o]=N.useState(e?.into),s=!!(n&&a);return P.jsxs(_d,{title:l.merge.open,intro:l.merge.intro,ready:s&&n!==a,onPropose:e=>x(fl,{duplicate:n,into:a,reason:e}),onClose:t,children:[P.jsx(F,{label:l.merge.duplicate,kinds:[`PATIENT`],value:n,onChange:r}),P.jsx(F,{label:l.merge.into,kinds:[`PATIENT`],value:a,onChange:o}),s&&n===a&&P.jsx(i,{tone:`bad`,urgent:!0,children:l.merge.same})]})}function _m({onClose:e}){let[t=``,n]=N.useState(),[i,a]=N.useState(``);return P.jsxs(_d,{title:l.contact.open,intro:l.contact.intro,ready:!!(t&&i),onPropose:e=>x(pl,{patient:t,email:i,reason:e}),onClose:e,children:[P.jsx(F,{label:r.patient,kinds:[`PATIENT`],value:t,onChange:n}),P.jsx(E,{label:l.contact.email,type:`email`,autoComplete:`off`,value:i,onChange:a})]})}function eh({item:e,accept:t,onClose:n}){let[r,a]=N.useState(``),o=am(e)[t?`yes`:`no`];return P.jsxs(u,{title:o.question,confirm:o.label,done:o.done,danger:!t,onSubmit:()=>x(ll,{id:e.id,accept:t,note:r}),onClose:n,children:[P.jsx(`p`,{children:e.summary}),o.follows&&P.jsx(i,{tone:`info`,children:o.follows}),P.jsx(E,{label:l.note,hint:l.noteHint,value:r,onChange:a})]})}var th=[`ACCEPTED`,`REJECTED`];function nh({item:e,words:t,look:n,labelOf:r,savedAs:a,onSettled:o,onClose:s,children:c}){let[d,f]=N.useState(),[p,m]=N.useState(``),h=l.kinds[e.kind],g=th.map(e=>({value:e,label:r(e)}));return e.settleable?P.jsxs(u,{title:h,confirm:t.save,done:({state:e})=>a(e===`ACCEPTED`?`ACCEPTED`:`REJECTED`),ready:d!==void 0,onSubmit:async function(){let{settleCase:t}=await x(ll,{id:e.id,accept:d===`ACCEPTED`,note:p});return o?.(t),t},onClose:s,children:[P.jsx(um,{item:e}),c,P.jsx(fe,{look:n,label:t.verdict,options:g,value:d,onChange:f}),P.jsx(E,{label:l.note,hint:l.noteHint,value:p,onChange:m})]}):P.jsx(fn,{title:h,onClose:s,children:P.jsxs(`div`,{className:`admin-form stack`,children:[P.jsx(um,{item:e}),c,e.state===`OPEN`&&P.jsx(i,{tone:`info`,children:t.notYours})]})})}var rh=o.misfiled,ih=e=>P.jsxs(`span`,{className:`naming`,children:[P.jsx(`strong`,{children:rh.verdicts[e].label}),P.jsx(`span`,{children:rh.verdicts[e].follows})]});function ah({item:e,onClose:t}){return P.jsx(nh,{item:e,words:rh,look:`cards`,labelOf:ih,savedAs:e=>rh.verdicts[e].done,onClose:t,children:e.state===`OPEN`&&P.jsx(oh,{id:e.id})})}function oh({id:e}){let{first:t,grow:n}=A(10);return P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(`h3`,{children:rh.changes}),P.jsx(v,{live:T(hl,{id:e,first:t}),children:({case:e})=>e?P.jsxs(P.Fragment,{children:[P.jsx(`ul`,{className:`admin-list`,"aria-label":rh.changes,children:e.refilings.nodes.map(({record:e,changes:t})=>P.jsx(`li`,{children:P.jsxs(`span`,{className:`naming`,children:[dt(t.join(`; `)),P.jsx(`span`,{children:e})]})},e))}),P.jsx(j,{page:e.refilings,onPress:n})]}):P.jsx(`p`,{className:`muted`,children:l.gone})})]})}async function sh(e){let t=new Date(Date.parse(e.until)+1).toISOString(),[n,r]=await Promise.all([oa({...e,topic:`READING`},1/0),oa({...e,acts:[`endEmergency`],from:e.until,until:t},1)]);return sa([...n.nodes,...r.nodes])}function ch({item:{person:e,opener:t,from:n},until:r}){let a=ft();return P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(`h3`,{children:o.during}),e&&t?P.jsx(lh,{patient:e.id,person:t.id,from:n,until:r}):P.jsx(`p`,{className:`muted`,children:o.lookUp}),a<Date.parse(r)&&P.jsx(i,{tone:`wait`,children:o.stillRunning(S(r))})]})}function lh(e){return P.jsx(v,{live:mf(JSON.stringify(e),()=>sh(e)),children:({read:e,seen:t,deeds:n})=>P.jsxs(P.Fragment,{children:[P.jsxs(k,{children:[P.jsx(O,{label:o.read,children:e.size===0&&o.nothingRead}),P.jsx(ca,{label:o.read,titles:[...e.values()]}),P.jsx(ca,{label:o.listed,titles:[...t.values()]})]}),[...n].map(e=>P.jsx(`p`,{className:`small`,children:e},e))]})})}function uh({item:e,onUnjustified:t,onClose:n}){let r=e.kind===`IMPORTED_CONSENT`,i=r?{...o,...o.imported}:o;return P.jsx(nh,{item:e,words:i,look:`segments`,labelOf:t=>sm(e.kind)[t],savedAs:()=>i.saved,onSettled:({state:e,runningEmergency:n})=>e===`REJECTED`&&n&&t(n),onClose:n,children:r?e.settleable&&P.jsx(dh,{patient:e.person?.id}):e.emergencyUntil?P.jsx(ch,{item:e,until:e.emergencyUntil}):P.jsx(fh,{id:e.id})})}function dh({patient:e}){let t=o.imported;return P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(`h3`,{children:t.title}),P.jsx(`p`,{children:t.steps}),P.jsx(`div`,{className:`admin-buttons`,children:P.jsx(`a`,{className:`button`,"data-look":`plain`,"data-small":!0,href:ne(`patients`,{patient:e}),children:t.openPatient})})]})}function fh({id:e}){return P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(`h3`,{children:o.shared}),P.jsx(v,{live:T(cl,{id:e}),children:({case:e})=>e?.grant?P.jsxs(k,{children:[P.jsx(gi,{records:e.grant.records.flatMap(({record:e})=>e??[])}),P.jsx(_i,{grant:e.grant}),P.jsx(O,{label:tt.grants.howLong,note:tt.grants.states[e.grant.state],children:tt.time.until(S(e.grant.until))})]}):P.jsx(`p`,{className:`muted`,children:o.grantHidden})})]})}var ph=o.misfiled,mh=th.map(e=>({value:e,label:ih(e)}));function hh(){let[e,t]=N.useState(!1),n=T(`
    query AdminWaitingRefilings($first: Int!) {
  cases(kinds: [MISFILED], forMe: true, first: $first) {
    totalCount
    nodes {
      id
      summary
      from
      refilings(first: 3) {
        totalCount
        nodes {
          record
          changes
        }
      }
    }
  }
}
    `,{first:0}).data?.cases.totalCount??0;return P.jsxs(P.Fragment,{children:[n>1&&P.jsx(`div`,{className:`admin-buttons`,children:P.jsx(C,{onPress:()=>t(!0),children:ph.several.open})}),e&&P.jsx(gh,{onClose:()=>t(!1)})]})}function gh({onClose:e}){let{first:t,grow:n}=A(50),r=T(ul,{first:t}),[i,a]=N.useState([]),[o,s]=N.useState(),[c,d]=N.useState(``),f=i.map(({id:e})=>e),p=[...new Map([...r.data?.cases.nodes??[],...i].map(e=>[e.id,e])).values()];function m(e,t){let n=e.map(({id:e})=>e);a([...i.filter(({id:e})=>!n.includes(e)),...t?e:[]])}return P.jsxs(u,{title:ph.several.open,confirm:ph.save,done:({settleRefilings:e})=>ph.several.done(e[0]?.state===`ACCEPTED`,e.length),ready:f.length>0&&o!==void 0,onSubmit:()=>x(dl,{cases:f,accept:o===`ACCEPTED`,note:c}),onClose:e,children:[P.jsx(`p`,{className:`muted`,children:ph.several.intro}),P.jsx(v,{live:r,children:({cases:e})=>P.jsxs(P.Fragment,{children:[[...new Set(p.map(({from:e})=>e))].map(e=>P.jsx(_h,{at:e,items:p.filter(t=>t.from===e),ticked:f,onTick:m},e)),P.jsx(j,{page:e,onPress:n})]})}),P.jsx(fe,{look:`cards`,label:ph.verdict,options:mh,value:o,onChange:s}),P.jsx(E,{label:l.note,hint:l.noteHint,value:c,onChange:d})]})}function _h({at:e,items:t,ticked:n,onTick:r}){return P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(`h3`,{children:ph.several.fromImport(S(e))}),t.length>1&&P.jsx(lt,{label:ph.several.tickAll(t.length),checked:t.every(({id:e})=>n.includes(e)),onChange:e=>r(t,e)}),t.map(e=>P.jsx(lt,{label:e.summary,hint:eg(e),checked:n.includes(e.id),onChange:t=>r([e],t)},e.id))]})}function eg({refilings:{nodes:e,totalCount:t}}){let n=e.map(({record:e,changes:t})=>`${e}: ${t.join(`, `)}`),r=t>e.length?[ph.several.more(t-e.length)]:[];return[...n,...r].join(`; `)}var tg=o.withheld;function ng(){let{first:e,grow:t}=A(20),{operator:n,vocabulary:r}=w();return P.jsx(v,{live:T(rd,{first:e}),children:({withheldRecords:e})=>e.totalCount===0?P.jsx(b,{icon:ia,title:tg.nothing,hint:tg.nothingHint}):P.jsxs(`div`,{className:`stack`,children:[P.jsx(`p`,{className:`muted`,children:tg.intro}),P.jsx(`ul`,{className:`admin-list`,"aria-label":o.views.withheld,children:e.nodes.map(({id:e,patient:t,segment:i,withheldSince:a})=>P.jsxs(`li`,{children:[P.jsxs(`a`,{className:`row`,href:n?void 0:ne(`patients`,{patient:t.id}),children:[P.jsx(ot,{kind:`RECORD`,segment:i}),P.jsxs(`span`,{className:`naming`,children:[P.jsx(`strong`,{children:t.name}),P.jsx(`span`,{children:_(rr(r.segments,i),e)})]})]}),P.jsx(`span`,{className:`muted small`,children:a&&la.since(S(a))})]},e))}),P.jsx(j,{page:e,onPress:t})]})})}var rg=(e,t)=>`${e.toLocaleString()} ${t}${e===1?``:`s`}`,V={intro:`Bring in what other systems know, and take out what Wardmesh knows.`,title:`Import`,drop:`Drop files here`,choose:`Choose files`,sheets:`Staff rosters, admissions or the role matrix, as CSV or Excel (.xlsx).`,everything:`Staff rosters, admissions or the role matrix, as CSV or Excel (.xlsx). Also FHIR, Turtle and N-Triples.`,chosen:`Chosen files`,remove:e=>`Remove ${e}`,unreadable:e=>`${e} could not be read. Choose files, not folders.`,tooLarge:`These files are too large to upload together. Split them, or use the command line.`,columns:`Which columns?`,layouts:[[`Roster`,`id, name, ward, role. Optionally institution, from, until, email and status.`],[`Admissions`,`patient id, name, ward, admitted, discharged. Optionally institution, born and attending.`],[`Role matrix`,`role, and a column for each part of a chart with cells like “read, create”. Optionally institution and ceiling.`]],complete:`The roster lists all staff`,completeHint:`Memberships that it leaves out will end. The preview names each one.`,dateOrder:`Dates like 03/04/2031`,dateOrders:[{value:``,label:`Ask if unclear`},{value:`dmy`,label:`Day first: 3 April`},{value:`mdy`,label:`Month first: March 4`},{value:`ymd`,label:`Year first: 31/04/03`}],more:`More options`,encoding:`Encoding of CSV that is not Unicode`,encodings:[{value:``,label:`Western European (Windows-1252)`},{value:`macintosh`,label:`Western European (Mac)`},{value:`windows-1250`,label:`Central European`},{value:`windows-1251`,label:`Cyrillic`},{value:`windows-1253`,label:`Greek`},{value:`windows-1254`,label:`Turkish`},{value:`windows-1255`,label:`Hebrew`},{value:`windows-1256`,label:`Arabic`},{value:`windows-1257`,label:`Baltic`},{value:`shift_jis`,label:`Japanese`},{value:`euc-kr`,label:`Korean`},{value:`gbk`,label:`Chinese, simplified`},{value:`big5`,label:`Chinese, traditional`}],institution:`Institution, where the files name none`,institutionHint:`Its id or, for spreadsheets, its name. It is created if it is new.`,timeZone:`Time zone of new institutions`,source:`Prefix for ids`,sourceHint:`Keeps apart two systems that use the same numbers.`,followUp:`Follow-up after a FHIR encounter`,roles:`File of job titles and role codes`,rolesHint:`A CSV file with rows like: roster,Ward Sister,Nurse`,fhir:{summary:(e,t)=>`Options for FHIR (this site keeps ${e?`content`:`no content`}, and sensitive codes are ${t?`on`:`off`})`,asNow:e=>`${e} (as now)`,content:`Content of records`,contents:{keep:`Keep it, so that it can be read`,none:`Keep none`},contentFollows:{keep:`Content is kept. Records of earlier imports get theirs when they are imported again.`,none:`No content is kept. The records of this import lose what they had, and other records keep theirs.`},labels:`File of the site’s own security labels`,labelsHint:`A CSV file with the columns system, code and meaning. It is not remembered, so choose it each time.`,sensitiveCodes:`Sensitive codes`,codesOn:`On`,codes:{shipped:`Use the shipped table`,file:`Use a table of our own`,off:`Off`},codesHint:`A record with such a code is closed to nurses and most physicians. The preview names the records by topic. The shipped table is model-written and incomplete, and needs a clinician’s review.`,codesFollow:{shipped:`The shipped table of sensitive codes is on. Records of earlier imports are checked when they are imported again.`,file:`Your table of sensitive codes is on, in place of any other. Records of earlier imports are checked when they are imported again.`,off:`Sensitive codes are off. Records that they have restricted stay restricted.`},table:`File of sensitive codes`,tableHint:`A CSV file with the columns system, code, topic and level. It replaces the shipped table.`,needsTable:`Choose the file of sensitive codes, under “Options for FHIR”.`,remembered:`The site will remember this for later imports`},preview:`Preview`,findings:`What was found`,previewTitle:`What would change`,nothingYet:`Nothing has been imported yet.`,noChange:`Nothing would change: Wardmesh already has all of this.`,noChangeButWarnings:`Nothing would change. If something should, the warnings above may say why not.`,tallies:{label:`Counts`,added:`Added`,updated:`Updated`,unchanged:`Unchanged`},effects:{add:`New`,update:`Changed`,end:`Ends`},changes:`Changes`,returned:`Again`,endings:e=>rg(e,`ending`),endingsHint:`Posts, stays, care or rights end, now or on the day given.`,returns:e=>rg(e,`return`),returnsHint:`These give access again after it had ended, or take its last day away. Make sure that the file is not an older copy.`,warnings:e=>rg(e,`warning`),times:e=>`${e.toLocaleString()} times`,showAll:e=>`Show all ${e.toLocaleString()}`,apply:`Import`,applyAndEnd:e=>`Import with ${rg(e,`ending`)}`,done:e=>e>0?`Imported, with ${rg(e,`warning`)}`:`Imported`,problems:`Problems`,problemsHint:`Correct the files and choose them again.`,unlisted:e=>`And ${e.toLocaleString()} more.`,row:e=>`row ${e}`,settle:e=>`Set “${e}” above.`},ig={title:`Export`,graph:{title:`The graph`,intro:`Institutions, people, links, rules and the list of records, with patients’ blocks and restrictions. It holds no policies, texts, accounts or history: to move a whole site, make a backup.`,permissions:`Add what patients have permitted`,permissionsHint:`Grants, sharing choices, trusted professionals and agents, for queries. No import applies them.`,formats:{turtle:`Download Turtle`,ntriples:`Download N-Triples`}},consents:{title:`Grants and blocks`,intro:`Those of every patient, as FHIR R4 Consents in one Bundle. Each patient in it sees the export in their audit trail.`,download:`Download FHIR Consents`}},{graph:ag,consents:og}=ig;function sg(){let[e,t]=N.useState(!1);return w().operator?P.jsxs(D,{title:ig.title,children:[P.jsxs(`div`,{className:`card stack`,children:[P.jsx(`h3`,{children:ag.title}),P.jsx(`p`,{className:`muted`,children:ag.intro}),P.jsx(lt,{label:ag.permissions,hint:ag.permissionsHint,checked:e,onChange:t}),P.jsx(`div`,{className:`admin-buttons`,children:Object.entries(ag.formats).map(([t,n])=>P.jsx(cg,{href:`/export/graph?format=${t}&permissions=${e}`,label:n},t))})]}),P.jsxs(`div`,{className:`card stack`,children:[P.jsx(`h3`,{children:og.title}),P.jsx(`p`,{className:`muted`,children:og.intro}),P.jsx(`div`,{className:`admin-buttons`,children:P.jsx(cg,{href:`/export/consents`,label:og.download})})]})]}):null}function cg({href:e,label:t}){return P.jsxs(`a`,{className:`button`,"data-look":`plain`,"data-small":!0,href:e,download:!0,children:[P.jsx(na,{"aria-hidden":!0}),t]})}var H=V.fhir;function lg({content:e,sensitiveCodes:t}){return[e&&H.contentFollows[e],t&&H.codesFollow[t]].flatMap(e=>e??[])}function ug({upload:t,onChange:n}){return P.jsx(v,{live:T(_l,{}),children:({importSettings:{keepsContent:r,usesSensitiveCodes:i}})=>{let[a,o]=r?[`keep`,`none`]:[`none`,`keep`],s=e(H.codes).filter(e=>i||e!==`off`);return P.jsxs(`details`,{className:`import-details`,children:[P.jsx(`summary`,{children:H.summary(r,i)}),P.jsxs(`div`,{className:`admin-filters`,children:[P.jsx(y,{label:H.content,options:[{value:``,label:H.asNow(H.contents[a])},{value:o,label:H.contents[o]}],value:t.content??``,onChange:e=>n({content:e?o:void 0})}),P.jsx(E,{type:`file`,label:H.labels,hint:H.labelsHint,onInput:e=>n({labels:e.currentTarget.files?.[0]})}),P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(y,{label:H.sensitiveCodes,options:[{value:``,label:H.asNow(i?H.codesOn:H.codes.off)},...s.map(e=>({value:e,label:H.codes[e]}))],value:t.sensitiveCodes??``,onChange:e=>n({sensitiveCodes:s.find(t=>t===e),codesTable:void 0})}),P.jsx(`p`,{className:`muted small`,children:H.codesHint})]}),t.sensitiveCodes===`file`&&P.jsx(E,{type:`file`,label:H.table,hint:H.tableHint,onInput:e=>n({codesTable:e.currentTarget.files?.[0]})})]})]})}})}var dg=128*2**20,fg=class extends nt{problems;unlisted;constructor({code:e,message:t,problems:n=[],problemCount:r=0}){super(e,t),this.problems=n,this.unlisted=r-n.length}};async function pg(e){if(e.reduce((e,{size:t})=>e+t,0)>dg)throw new nt(`LIMIT_EXCEEDED`,V.tooLarge);return Promise.all(e.map(async e=>{let t=await e.arrayBuffer().catch(()=>{throw new nt(`INVALID`,V.unreadable(e.name))});return new File([t],e.name)}))}async function mg({files:e,roles:t,labels:n,content:r,sensitiveCodes:i,codesTable:a,complete:o,options:s},c){if(i===`file`&&!a)throw new nt(`INVALID`,V.fhir.needsTable);let l=new FormData;for(let[e,u]of Object.entries({...s,complete:String(o),confirm:c,roles:t,labels:n,content:r,"sensitive-codes":i===`file`?a:i}))u&&l.append(e,u);for(let t of e)l.append(`file`,t);return c?ge(`import ${c}`,e=>hg(`/import/apply`,l,e)):hg(`/import/preview`,l)}async function hg(e,t,n){let r=()=>{throw new nt(`OFFLINE`,tt.errors.offline)},i=await fetch(e,{method:`POST`,body:t,headers:n}).catch(r);if(i.ok)return i.json().catch(r);i.status===401&&an.emit();let a=await i.json().catch(()=>({}));throw!a.error&&i.status>500&&r(),new fg(a.error??{code:`UNKNOWN`,message:tt.errors.unknown})}function gg({hint:e,files:t,onChange:n}){let r=me(),i=e=>r.run(async()=>{let r=await Promise.all(e);n(await pg([...t.filter(e=>!r.some(({name:t})=>t===e.name)),...r]))});return P.jsxs(`div`,{className:`stack tight`,children:[P.jsxs(fc,{className:`import-drop`,"aria-label":V.drop,onDrop:({items:e})=>i(e.filter(e=>e.kind===`file`).map(e=>e.getFile())),children:[P.jsx(m,{"aria-hidden":!0}),P.jsx(`strong`,{children:V.drop}),P.jsx(`p`,{className:`muted small`,children:e}),P.jsx(pc,{allowsMultiple:!0,onSelect:e=>i([...e??[]]),children:P.jsx(C,{busy:r.busy,children:V.choose})})]}),P.jsxs(`details`,{className:`import-details`,children:[P.jsx(`summary`,{children:V.columns}),P.jsx(`ul`,{className:`admin-sentences`,children:V.layouts.map(([e,t])=>P.jsxs(`li`,{children:[P.jsxs(`strong`,{children:[e,`:`]}),` `,t]},e))})]}),P.jsx(_e,{error:r.error}),P.jsx(`ul`,{className:`admin-list import-files`,"aria-label":V.chosen,children:t.map(e=>P.jsxs(`li`,{children:[P.jsx(`span`,{children:e.name}),P.jsx(et,{icon:nn,label:V.remove(e.name),onPress:()=>n(t.filter(t=>t!==e))})]},e.name))})]})}var _g={"date-order":V.dateOrder,encoding:V.encoding,institution:V.institution,"time-zone":V.timeZone,source:V.source,"follow-up":V.followUp},e_=[{value:``,label:`UTC`},...Intl.supportedValuesOf(`timeZone`).map(e=>({value:e,label:e}))];function t_({upload:e,isOperator:t,problems:n,onChange:r}){let i=N.useRef(null),a=n.some(({option:e})=>e&&e!==`date-order`);N.useEffect(()=>{a&&i.current&&(i.current.open=!0)},[a]);let o=t=>({label:_g[t],value:e.options[t]??``,onChange:n=>r({options:{...e.options,[t]:n}})});return P.jsxs(P.Fragment,{children:[P.jsxs(`div`,{className:`admin-filters import-choices`,children:[P.jsx(y,{...o(`date-order`),options:V.dateOrders}),P.jsx(lt,{label:V.complete,hint:V.completeHint,checked:e.complete,onChange:e=>r({complete:e})})]}),P.jsxs(`details`,{className:`import-details`,ref:i,children:[P.jsx(`summary`,{children:V.more}),P.jsxs(`div`,{className:`admin-filters`,children:[P.jsx(y,{...o(`encoding`),options:V.encodings}),t&&P.jsxs(P.Fragment,{children:[P.jsx(y,{...o(`time-zone`),options:e_}),P.jsx(E,{...o(`institution`),hint:V.institutionHint}),P.jsx(E,{...o(`source`),hint:V.sourceHint}),P.jsx(E,{...o(`follow-up`),placeholder:`30d`})]}),P.jsx(E,{type:`file`,label:V.roles,hint:V.rolesHint,onInput:e=>r({roles:e.currentTarget.files?.[0]})})]})]})]})}var n_=50,r_={add:`good`,update:`info`,end:`bad`};function i_({file:e,sheet:t,row:n,count:r=1,example:i}){return _(e,t,n?V.row(n):``,i,r>1?V.times(r):``)}function a_({label:e,lines:t,whole:n}){let[r,i]=N.useState(n),a=r?t:t.slice(0,n_);return P.jsxs(P.Fragment,{children:[P.jsx(`ul`,{className:`admin-list import-lines`,"aria-label":e,children:a.map((e,t)=>P.jsxs(`li`,{children:[P.jsxs(`div`,{children:[P.jsxs(`p`,{children:[e.effect?e.message:dt(e.message).replace(/[^.]$/,`$&.`),` `,e.option&&P.jsx(`strong`,{children:V.settle(_g[e.option])})]}),P.jsx(`p`,{className:`muted`,children:i_(e)})]}),e.effect&&P.jsx(`span`,{className:`badge`,"data-tone":e.returns?`wait`:r_[e.effect],children:e.returns?V.returned:V.effects[e.effect]})]},t))}),a.length<t.length&&P.jsx(`div`,{className:`admin-buttons`,children:P.jsx(C,{small:!0,onPress:()=>i(!0),children:V.showAll(t.length)})})]})}function o_(e){e?.focus({preventScroll:!0}),e?.scrollIntoView({block:`start`})}function s_({error:e}){return P.jsxs(`div`,{className:`stack tight import-answer`,ref:o_,tabIndex:-1,children:[P.jsx(i,{tone:`bad`,title:e.message,urgent:!0,children:e.problems.some(({option:e})=>!e)&&P.jsx(`p`,{children:V.problemsHint})}),P.jsx(a_,{label:V.problems,lines:e.problems}),e.unlisted>0&&P.jsx(`p`,{className:`muted`,children:V.unlisted(e.unlisted)})]})}var c_=[`added`,`updated`,`unchanged`];function l_({report:e}){return P.jsxs(`table`,{className:`import-tallies`,"aria-label":V.tallies.label,children:[P.jsx(`thead`,{children:P.jsxs(`tr`,{children:[P.jsx(`td`,{}),c_.map(e=>P.jsx(`th`,{scope:`col`,children:V.tallies[e]},e))]})}),P.jsx(`tbody`,{children:e.tallies.map(e=>P.jsxs(`tr`,{children:[P.jsx(`th`,{scope:`row`,children:e.label}),c_.map(t=>P.jsx(`td`,{children:e[t].toLocaleString()},t))]},e.label))})]})}function u_({report:e}){return P.jsx(`ul`,{className:`admin-sentences`,"aria-label":V.findings,children:e.summary.map((e,t)=>P.jsx(`li`,{children:e},t))})}var d_=({changes:e})=>e.filter(({effect:e})=>e===`end`),f_=({tallies:e})=>e.some(({added:e,updated:t})=>e+t>0);function p_({tone:e,title:t,hint:n,lines:r}){return r.length===0?null:P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(i,{tone:e,title:t,children:n&&P.jsx(`p`,{children:n})}),P.jsx(a_,{label:t,lines:r,whole:e===`bad`})]})}function m_({report:e,done:t}){let n=d_(e),r=e.changes.filter(e=>e.returns);return P.jsxs(P.Fragment,{children:[P.jsx(p_,{tone:`bad`,title:V.endings(n.length),hint:t?void 0:V.endingsHint,lines:n}),P.jsx(p_,{tone:`wait`,title:V.returns(r.length),hint:t?void 0:V.returnsHint,lines:r}),P.jsx(p_,{tone:`wait`,title:V.warnings(e.warnings.length),lines:e.warnings})]})}function h_({report:e,settings:t,busy:n,error:r,onApply:a}){let o=N.useId(),s=d_(e).length,c=e.changes.filter(({effect:e,returns:t})=>e!==`end`&&!t),l=e.warnings.length>0;return P.jsxs(`section`,{className:`stack import-answer`,ref:o_,tabIndex:-1,"aria-labelledby":o,children:[P.jsxs(`div`,{children:[P.jsx(`h3`,{id:o,children:V.previewTitle}),!r&&P.jsx(`p`,{className:`muted small`,children:V.nothingYet})]}),P.jsx(u_,{report:e}),t.length>0&&P.jsx(i,{tone:`info`,title:V.fhir.remembered,children:t.map(e=>P.jsx(`p`,{children:e},e))}),e.tallies.length>0&&P.jsx(l_,{report:e}),P.jsx(m_,{report:e}),P.jsx(a_,{label:V.changes,lines:c}),P.jsx(_e,{error:r}),t.length>0||f_(e)?P.jsx(`div`,{className:`admin-buttons`,children:P.jsx(C,{look:s>0?`danger`:`primary`,busy:n,onPress:a,children:s>0?V.applyAndEnd(s):V.apply})}):P.jsx(i,{tone:l?`wait`:`good`,title:l?V.noChangeButWarnings:V.noChange})]})}function g_({report:e}){let t=e.warnings.length;return P.jsxs(`div`,{className:`stack import-answer`,ref:o_,tabIndex:-1,children:[P.jsxs(i,{tone:t>0?`info`:`good`,title:V.done(t),urgent:!0,children:[P.jsx(l_,{report:e}),P.jsx(u_,{report:e})]}),P.jsx(m_,{report:e,done:!0})]})}function __(){let e=!w().position,[t,n]=N.useState({files:[],complete:!1,options:{}}),[r,i]=N.useState(),[a,o]=N.useState(),[s,c]=N.useState(),l=me(),u=r===t?l.error:void 0,d=r===t?a:void 0,f=u instanceof fg?u.problems:[];function p(e){n(t=>e.files?.length===0?{files:[],complete:e.complete??t.complete,options:t.options}:{...t,...e}),c(void 0)}let m=()=>l.run(async()=>{i(t),o(void 0),o(await mg(t))}),h=e=>l.run(async()=>{let n=await mg(t,e).catch(e=>{throw sn(cn(e))||o(void 0),e}).finally(mn.emit);o(void 0),p({files:[],complete:!1}),c(n)});return P.jsx(D,{title:V.title,children:P.jsxs(`div`,{className:`stack`,children:[P.jsx(gg,{hint:e?V.everything:V.sheets,files:t.files,onChange:e=>p({files:e})}),t.files.length>0&&P.jsxs(P.Fragment,{children:[P.jsx(t_,{upload:t,isOperator:e,problems:f,onChange:p}),e&&P.jsx(ug,{upload:t,onChange:p}),P.jsx(`div`,{className:`admin-buttons`,children:P.jsx(C,{look:d?`plain`:`primary`,busy:l.busy,onPress:m,children:V.preview})})]}),u instanceof fg&&f.length>0?P.jsx(s_,{error:u}):!d&&P.jsx(_e,{error:u}),d&&P.jsx(h_,{report:d,error:u,settings:lg(t),busy:l.busy,onApply:()=>h(d.confirmation)}),s&&P.jsx(g_,{report:s})]})})}function e1({records:e,children:t}){let{first:n,grow:r}=A(10),{field:i,found:a}=ip(e),o=a.slice(0,n);return P.jsxs(P.Fragment,{children:[i,P.jsx(`ul`,{className:`admin-list`,children:o.map(t)}),P.jsx(j,{page:{totalCount:a.length,nodes:o},onPress:r})]})}function t1({record:e,asOf:t}){let{first:n,grow:r}=A(25),a=pf(ad,{record:e,asOf:t,first:n});return P.jsx(D,{title:B.readers(t&&S(t)),children:a.error?.code===`NOT_FOUND`?P.jsx(i,{tone:`info`,children:B.notThere}):P.jsx(v,{live:a,children:({whoCanAccess:e})=>P.jsxs(P.Fragment,{children:[e.totalCount===0&&P.jsx(`p`,{className:`muted`,children:B.nobody}),P.jsx(`ul`,{className:`admin-list`,children:e.nodes.map(({person:e,decision:t})=>P.jsx(`li`,{children:P.jsx(lr,{node:e,detail:t.explanation})},e.id))}),P.jsx(j,{page:e,onPress:r})]})})})}function n1({person:e,patient:t,asOf:n}){let{first:r,grow:i}=A(25),a=pf(td,{person:e,patient:t,asOf:n,first:t?hf:r}),o=t=>P.jsx(r1,{person:e,record:t,asOf:n},t.id);return P.jsx(D,{title:B.reach(n&&S(n)),children:P.jsx(v,{live:a,children:({accessibleRecords:e})=>e.totalCount===0?P.jsx(`p`,{className:`muted`,children:B.noRecords}):t?P.jsx(e1,{records:e.nodes,children:o}):P.jsxs(P.Fragment,{children:[P.jsx(`ul`,{className:`admin-list`,children:e.nodes.map(o)}),P.jsx(j,{page:e,onPress:i})]})})})}function r1(e){let{record:t}=e,[n,r]=N.useState(!1);return P.jsxs(`li`,{children:[P.jsx(lr,{node:t,detail:_(t.patient.name,ep(t))}),P.jsx(C,{look:`quiet`,small:!0,"aria-label":B.whyOf(tp(t)),"aria-expanded":n,onPress:()=>r(!n),children:B.why}),n&&P.jsx(i1,{...e})]})}function i1({person:e,record:t,asOf:n}){return P.jsx(v,{live:pf(od,{person:e,record:t.id,asOf:n}),children:({check:e})=>P.jsx(i,{tone:`info`,children:e.explanation})})}var a1={intro:`Other systems that ask Wardmesh, and the messages that Wardmesh sends.`,explorer:`Open the API explorer`,remove:`Remove`,removeTitle:e=>`Remove ${e}?`,keepSecret:`Keep it as you would a password.`,services:{title:`Service accounts`,none:`None yet. A service account lets another system ask about one institution’s records.`,add:`Add a service account`,name:`Name`,nameHint:`Small letters, digits and hyphens, such as northgate-ehr.`,may:`It may`,scopes:{CHECK:`Check access`,LIST:`List access`,CHANGES:`Follow changes`,REGISTER:`Register people and records`},days:`Days that the token lasts`,token:`Token`,tokenOf:e=>`The token of ${e}`,validUntil:`Token valid until`,earlier:e=>`An earlier one works until ${e}`,expired:`Expired`,rotate:`New token`,leaked:`End the earlier tokens now`,leakedHint:`Otherwise they work for another day, while you put the new one in place.`,removeHint:`Its tokens stop working at once.`},outbox:{title:`Messages`,mail:`E-mail`,mailOn:`Sent by this server`,mailOff:`Off. Start the server with --smtp, or patients learn of a request only when they sign in.`,waiting:`Waiting`,failed:`Given up`,problems:`Why attempts have failed`,retry:`Send again now`,testMail:`Send a test e-mail`,address:`E-mail address`,send:`Send`,sent:`The test message was accepted`},webhooks:{title:`Webhooks`,none:`None yet. A webhook is told when someone has a request or a notice, and nothing of its content.`,add:`Add a webhook`,url:`Address`,secret:`Signing secret`,test:`Send a test event`,removeHint:`Events that have yet to reach it are dropped.`}};function o1({title:e,label:t,ready:n,issue:r,onClose:i,children:a}){let[o,s]=N.useState();return o?P.jsx(fa,{title:e,label:t,value:o,onClose:i,children:P.jsx(`p`,{children:a1.keepSecret})}):P.jsx(fn,{title:e,onClose:i,children:P.jsx(en,{confirm:e,ready:n,onSubmit:async()=>s(await r()),children:a})})}function s1({name:e,hint:t,remove:n}){let[r,i]=N.useState(!1);return P.jsxs(P.Fragment,{children:[P.jsx(C,{small:!0,onPress:()=>i(!0),children:a1.remove}),r&&P.jsx(u,{danger:!0,title:a1.removeTitle(e),confirm:a1.remove,onSubmit:n,onClose:()=>i(!1),children:P.jsx(`p`,{children:t})})]})}var c1=3e3;function l1(){return P.jsx(v,{live:T(lu,{},c1),children:({outbox:e})=>P.jsxs(P.Fragment,{children:[P.jsx(u1,{outbox:e}),P.jsx(d1,{webhooks:e.webhooks})]})})}function u1({outbox:{sendsMail:e,waiting:t,failed:n,problems:r}}){let a=a1.outbox,[o,s]=N.useState(),{run:c,busy:l,error:d}=me();return P.jsxs(D,{title:a.title,children:[P.jsxs(`div`,{className:`card stack`,children:[P.jsxs(k,{children:[P.jsx(O,{label:a.mail,children:e?a.mailOn:a.mailOff}),P.jsx(O,{label:a.waiting,children:t.toLocaleString()}),P.jsx(O,{label:a.failed,children:n.toLocaleString()})]}),r.length>0&&P.jsxs(i,{tone:`wait`,title:a.problems,children:[r.map(e=>P.jsx(`p`,{children:e},e)),P.jsx(C,{small:!0,busy:l,onPress:()=>c(()=>x(`
    mutation RetryOutbox {
  retryOutbox
}
    `,{})),children:a.retry})]}),P.jsx(_e,{error:d}),e&&P.jsx(`div`,{className:`admin-buttons`,children:P.jsx(C,{small:!0,onPress:()=>s(``),children:a.testMail})})]}),o!==void 0&&P.jsx(u,{title:a.testMail,confirm:a.send,done:a.sent,ready:o.includes(`@`),onSubmit:()=>x(`
    mutation TestOutbox($email: String) {
  testOutbox(email: $email)
}
    `,{email:o}),onClose:()=>s(void 0),children:P.jsx(E,{label:a.address,type:`email`,value:o,onChange:s})})]})}function d1({webhooks:e}){let t=a1.webhooks,[n,r]=N.useState(),{run:i,busy:a,error:o}=me(),s=()=>x(du,{}).then(()=>ir(a1.outbox.sent)),c=P.jsx(C,{small:!0,icon:ta,onPress:()=>r(``),children:t.add});return P.jsxs(D,{title:t.title,action:c,children:[e.length===0?P.jsx(`p`,{className:`muted`,children:t.none}):P.jsxs(P.Fragment,{children:[P.jsx(`ul`,{className:`admin-list`,children:e.map(({id:e,url:n})=>P.jsxs(`li`,{children:[P.jsx(`span`,{children:n}),P.jsx(s1,{name:n,hint:t.removeHint,remove:()=>x(uu,{id:e})})]},e))}),P.jsx(_e,{error:o}),P.jsx(`div`,{className:`admin-buttons`,children:P.jsx(C,{small:!0,busy:a,onPress:()=>i(s),children:t.test})})]}),n!==void 0&&P.jsx(o1,{title:t.add,label:t.secret,ready:n!==``,issue:async()=>(await x(`
    mutation AddWebhook($url: String!) {
  addWebhook(url: $url) {
    secret
  }
}
    `,{url:n})).addWebhook.secret,onClose:()=>r(void 0),children:P.jsx(E,{label:t.url,type:`url`,value:n,onChange:r})})]})}var U=a1.services;function f1(){let[e,t]=N.useState(),n=()=>t(void 0),i=P.jsx(C,{small:!0,icon:ta,onPress:()=>t(`add`),children:U.add});return P.jsxs(D,{title:U.title,action:i,children:[P.jsx(v,{live:T(au,{}),children:({serviceAccounts:e})=>P.jsxs(P.Fragment,{children:[e.length===0&&P.jsx(`p`,{className:`muted`,children:U.none}),e.map(({name:e,institution:n,scopes:i,expiries:[a,o]})=>P.jsxs(`article`,{className:`card stack`,"aria-label":e,children:[P.jsx(`h3`,{children:e}),P.jsxs(k,{children:[P.jsx(O,{label:r.institution,children:n.name}),P.jsx(O,{label:U.may,children:_(...i.map(e=>U.scopes[e]))}),P.jsx(O,{label:U.validUntil,note:o&&U.earlier(S(o)),children:a?S(a):U.expired})]}),P.jsxs(`div`,{className:`admin-buttons`,children:[P.jsx(C,{small:!0,onPress:()=>t({rotate:e}),children:U.rotate}),P.jsx(s1,{name:e,hint:U.removeHint,remove:()=>x(cu,{name:e})})]})]},e))]})}),e===`add`&&P.jsx(m1,{onClose:n}),typeof e==`object`&&P.jsx(h1,{name:e.rotate,onClose:n})]})}function p1(){let[e,t]=N.useState(`90`),n=P.jsx(E,{label:U.days,type:`number`,min:1,max:730,value:e,onChange:t});return{days:Math.trunc(Number(e)),field:n}}function m1({onClose:e}){let{scope:t,picker:n}=s(),[r,i]=N.useState(``),[a,o]=N.useState([`CHECK`]),{days:c,field:l}=p1(),u=t.data?.institution??``;return P.jsxs(o1,{title:U.add,label:U.token,ready:!!(r&&u),issue:async()=>(await x(ou,{name:r.trim(),institution:u,scopes:a,days:c})).addServiceAccount.token,onClose:e,children:[P.jsx(E,{label:U.name,hint:U.nameHint,value:r,onChange:i}),n,P.jsx(it,{label:U.may,options:Object.entries(U.scopes).map(([e,t])=>({value:e,label:t})),values:a,onChange:e=>o(e)}),l]})}function h1({name:e,onClose:t}){let[n,r]=N.useState(!1),{days:i,field:a}=p1();return P.jsxs(o1,{title:U.rotate,label:U.tokenOf(e),ready:!0,issue:async()=>(await x(su,{name:e,days:i,overlapHours:n?0:24})).rotateServiceAccount.token,onClose:t,children:[a,P.jsx(lt,{label:U.leaked,hint:U.leakedHint,checked:n,onChange:r})]})}var W={intro:`Other hospitals that run their own Wardmesh. Each site alone decides who reads its records.`,address:`Address`,publicKey:`Public key`,fingerprint:`Fingerprint`,save:`Save`,site:{title:`This site`,none:`Not set up yet`,noneHint:`Say where partners reach this site. It then gets its key.`,setUp:`Set up`,addressTitle:`This site’s address`,addressHint:`As partners’ servers reach it, such as https://wardmesh.example.org.`,movingHint:`Each partner’s operator must then enter the new address.`,change:`Change the address`,hint:`Send the other operator the address and the key. Read them the fingerprint by telephone.`,rotate:`New key`,rotateHint:`Partners take it over by themselves, on the old key’s signature. No access is interrupted.`,leaked:`The old key has leaked`,leakedHint:`Each partner’s operator must then enter the new key. Until they do, their site still trusts the old one, so call them now.`,rotated:`This site has a new key.`},list:{title:`Partner sites`,none:`None yet.`,synced:`Directory read`,never:`Not yet`,staff:e=>`${e.toLocaleString()} staff`,published:`It is shown`,nothing:`Nothing, so none of this site’s staff can work with it`,roles:`Its roles count as`,noRoles:`Nothing, so none of its staff can be given access`,mapping:(e,t)=>e===t?t:`${e} → ${t}`,keyPending:`It has yet to take over this site’s new key.`,sync:`Read now`,syncedNow:`Its directory was read.`},pair:{title:`Pair with a site`,change:`Change name, address or key`,confirm:`Pair`,id:`Short name`,idHint:`Small letters, digits and hyphens, such as lakeside. It never changes.`,name:`Name`,fingerprintHint:`As the other operator reads it to you, not from the message that brought the key.`,sameSite:`This is the site that has had this short name`,sameSiteHint:`With a new address and a new key. It keeps whatever was given under that name.`,changeInstead:e=>`This is ${e}: give it this name, address and key`,taken:(e,t)=>`“${e}” is the short name of ${t} already. For another site, choose another short name.`,next:`It works once the other operator has paired with this site too.`},publish:{open:`Choose what it is shown`,title:e=>`What ${e} is shown`,intro:`Its staff and patients can search these names, roles and shifts. Nothing about patients is published.`,add:`Add an institution, ward, team or person`,chosen:`Published`,remove:e=>`Remove ${e}`,own:`Only this site’s own directory can be published.`,roles:`Only these roles, if you choose any`},map:{open:`Map its roles`,title:e=>`The roles of ${e}`,intro:`Its staff can be given access only in a role that counts here. Changing a role suspends the grants made for it.`,none:`Its directory has no staff yet. Its operator chooses what this site is shown.`,nothing:`Counts for nothing`,byName:`Match by name`},unpair:{open:`Unpair`,title:e=>`Unpair ${e}?`,hint:`Every grant to its people ends at once, and pairing again brings none back. This site’s staff lose what it has shared with them.`}},G=W.pair;function g1({partner:e,paired:t,onClose:n}){let[r,i]=N.useState({id:e?.id??``,name:e?.name??``,...e?.card??{address:``,publicKey:``,fingerprint:``}}),[a,o]=N.useState(e&&!0),[s]=N.useState(t),c=s?.find(({id:e})=>e===r.id.trim()),l=e=>({value:r[e],autoComplete:`off`,spellCheck:!1,onChange(t){i({...r,[e]:t}),e===`id`&&o(void 0)}});return P.jsxs(u,{title:e?G.change:G.title,confirm:e?W.save:G.confirm,ready:Object.values(r).every(e=>e.trim())&&(!c||!!a),onSubmit:async function(){try{await x(hu,{input:{...r,id:r.id.trim(),sameSite:a}})}catch(e){throw e instanceof nt&&e.code===`CONFLICT`&&o(a??!1),e}},onClose:n,children:[P.jsx(E,{label:G.name,...l(`name`)}),!e&&P.jsx(E,{label:G.id,hint:G.idHint,...l(`id`)}),P.jsx(E,{label:W.address,...l(`address`)}),P.jsx(E,{label:W.publicKey,...l(`publicKey`)}),P.jsx(E,{label:W.fingerprint,hint:G.fingerprintHint,...l(`fingerprint`)}),c&&P.jsx(lt,{label:G.changeInstead(c.name),hint:G.taken(c.id,c.name),checked:!!a,onChange:o}),!e&&!c&&a!==void 0&&P.jsx(lt,{label:G.sameSite,hint:G.sameSiteHint,checked:a,onChange:o}),!e&&P.jsx(`p`,{className:`muted`,children:G.next})]})}var K=W.site;function _1({label:e,text:t}){return P.jsx(O,{label:e,children:P.jsx(`span`,{className:`key-text`,children:t})})}function e0({card:e}){return P.jsx(O,{label:W.fingerprint,children:P.jsx(`span`,{className:`key-text fingerprint`,children:e.fingerprint})})}function t0({card:e}){let[t,n]=N.useState(),r=()=>n(void 0);return P.jsxs(D,{title:K.title,children:[e?P.jsxs(`div`,{className:`card stack`,children:[P.jsxs(k,{children:[P.jsx(_1,{label:W.address,text:e.address}),P.jsx(_1,{label:W.publicKey,text:e.publicKey}),P.jsx(e0,{card:e})]}),P.jsx(`p`,{className:`muted`,children:K.hint}),P.jsxs(`div`,{className:`admin-buttons`,children:[P.jsx(C,{small:!0,onPress:()=>n(`rotate`),children:K.rotate}),P.jsx(C,{small:!0,onPress:()=>n(`address`),children:K.change})]})]}):P.jsx(b,{icon:h,title:K.none,hint:K.noneHint,children:P.jsx(C,{look:`primary`,onPress:()=>n(`address`),children:K.setUp})}),t===`address`&&P.jsx(n0,{present:e?.address,onClose:r}),t===`rotate`&&P.jsx(r0,{onClose:r})]})}function n0({present:e,onClose:t}){let[n,r]=N.useState(e??window.location.origin);return P.jsxs(u,{title:K.addressTitle,confirm:W.save,ready:!!n.trim(),onSubmit:()=>x(pu,{address:n}),onClose:t,children:[P.jsx(E,{label:W.address,hint:K.addressHint,value:n,onChange:r}),e&&P.jsx(`p`,{children:K.movingHint})]})}function r0({onClose:e}){let[t,n]=N.useState(!1);return P.jsxs(u,{title:K.rotate,confirm:K.rotate,done:K.rotated,danger:t,onSubmit:()=>x(mu,{leaked:t}),onClose:e,children:[P.jsx(`p`,{children:K.rotateHint}),P.jsx(lt,{label:K.leaked,hint:K.leakedHint,checked:t,onChange:n})]})}function i0({partner:e,onClose:t}){let{roles:n}=w().vocabulary,[i,a]=N.useState(e.published),[o,s]=N.useState(e.publishedRoles),[c,l]=N.useState(0),d=({id:e})=>i.filter(t=>t.id!==e),f={published:i.map(({id:e})=>e),publishedRoles:o};return P.jsxs(u,{title:W.publish.title(e.name),entered:i.length!==e.published.length,confirm:W.save,onSubmit:()=>x(gu,{id:e.id,input:f}),onClose:t,children:[P.jsx(`p`,{className:`muted`,children:W.publish.intro}),P.jsx(`ul`,{className:`stack tight`,"aria-label":W.publish.chosen,children:i.map(e=>P.jsxs(`li`,{className:`admin-chosen`,children:[P.jsx(lr,{node:e}),P.jsx(et,{icon:nn,label:W.publish.remove(e.name),onPress:()=>a(d(e))})]},e.id))}),P.jsx(`div`,{className:`admin-picker`,children:P.jsx(si,{autoFocus:c>0,label:W.publish.add,placeholder:r.findByName,kinds:ma,onPick:function(e){if(e.partner)return ir(W.publish.own);a([...d(e),e]),l(c+1)}},c)}),P.jsx(it,{label:W.publish.roles,options:cr(n),values:o,onChange:s})]})}var a0=[`AccessAdmin`,`PrivacyOfficer`];function o0({partner:e,onClose:t}){let n=w().vocabulary.roles.filter(({name:e})=>!a0.includes(e)),[r,i]=N.useState(e.roles),a=[{value:``,label:W.map.nothing},...cr(n)],o=r.flatMap(({name:e,countsAs:t})=>t?{name:e,countsAs:t}:[]),s=e=>n.find(t=>t.name===e)?.name??null;return P.jsxs(u,{title:W.map.title(e.name),entered:JSON.stringify(r)!==JSON.stringify(e.roles),confirm:W.save,onSubmit:()=>x(gu,{id:e.id,input:{roles:o}}),onClose:t,children:[P.jsx(`p`,{className:`muted`,children:r.length>0?W.map.intro:W.map.none}),r.length>0&&P.jsx(C,{small:!0,onPress:()=>i(r.map(e=>({...e,countsAs:e.countsAs||s(e.name)}))),children:W.map.byName}),r.map(e=>P.jsx(y,{label:e.label,options:a,value:e.countsAs??``,onChange:t=>i(r.map(n=>n===e?{...e,countsAs:t}:n))},e.name))]})}var s0={publish:W.publish.open,map:W.map.open,change:W.pair.change,unpair:W.unpair.open};function c0({partner:e}){let{id:t,name:n,card:r,problem:a,synced:o}=e,s=N.useId(),[c,l]=N.useState(),{run:d,busy:f,error:p}=me(),{roles:m}=w().vocabulary,h={partner:e,onClose:()=>l(void 0)},g=e.roles.flatMap(({label:e,countsAs:t})=>t?W.list.mapping(e,rr(m,t)):[]);async function ee(){await x(_u,{id:t}),ir(W.list.syncedNow)}return P.jsxs(`article`,{className:`card stack`,"aria-labelledby":s,children:[P.jsx(`h3`,{id:s,children:n}),a&&P.jsx(i,{tone:`bad`,children:a}),e.keyPending&&P.jsx(i,{tone:`wait`,children:W.list.keyPending}),P.jsxs(k,{children:[P.jsx(_1,{label:W.address,text:r.address}),P.jsx(e0,{card:r}),P.jsx(O,{label:W.list.synced,note:o&&W.list.staff(e.staff),children:o?S(o):W.list.never}),P.jsx(O,{label:W.list.published,note:_(...e.publishedRoles.map(e=>rr(m,e))),children:tr(e.published.map(e=>e.name))||W.list.nothing}),P.jsx(O,{label:W.list.roles,children:_(...g)||W.list.noRoles})]}),p?.message!==a&&P.jsx(_e,{error:p}),P.jsxs(`div`,{className:`admin-buttons`,children:[P.jsx(C,{small:!0,busy:f,onPress:()=>d(ee),children:W.list.sync}),Object.keys(s0).map(e=>P.jsx(C,{small:!0,onPress:()=>l(e),children:s0[e]},e))]}),c===`publish`&&P.jsx(i0,{...h}),c===`map`&&P.jsx(o0,{...h}),c===`change`&&P.jsx(g1,{...h}),c===`unpair`&&P.jsx(u,{danger:!0,title:W.unpair.title(n),confirm:W.unpair.open,onSubmit:()=>x(`
    mutation UnpairPartner($id: ID!) {
  unpairPartner(id: $id)
}
    `,{id:t}),onClose:h.onClose,children:P.jsx(`p`,{children:W.unpair.hint})})]})}var l0=3e3,u0=e=>e.map(({name:e,label:t})=>({value:e,label:dt(t)})),d0=e(r.levels),f0=e=>e?d0.indexOf(e)+1:0,p0=e=>r.level(f0(e),r.levels[e]),m0=d0.map(e=>({value:e,label:p0(e)})),h0=e=>d0.find(t=>t===e),g0=ff.agents;function _0({patient:e}){return P.jsx(D,{title:g0.title,children:P.jsx(v,{live:T(sd,{patient:e}),children:({links:t})=>{let n=t.nodes.filter(({target:t})=>t===e);return n.length===0?P.jsx(`p`,{className:`muted`,children:g0.none}):P.jsx(`ul`,{className:`admin-list`,children:n.map(e=>P.jsx(ev,{link:e},e.id))})}})})}function ev({link:{id:e,until:t,sourceNode:n,agency:i}}){let[a,o]=N.useState();if(!i)return null;let s=n??{id:e,kind:`RELATIVE`,name:tt.common.someone,description:``},c=_(i.guardian?g0.guardian:g0.direct,i.indirect?g0.indirect:g0.sees(p0(i.ceiling)),t&&tt.time.until(S(t)),i.confirmed?``:g0.unconfirmed);return P.jsxs(`li`,{children:[P.jsx(lr,{node:s,detail:c}),!i.indirect&&P.jsx(C,{small:!0,"aria-label":g0.change(s.name),onPress:()=>o(i.ceiling),children:r.change}),a&&P.jsx(u,{title:g0.change(s.name),confirm:tt.common.save,done:g0.saved,onSubmit:()=>x(`
    mutation AdminSetAgentCeiling($link: ID!, $ceiling: Sensitivity!) {
  setAgentCeiling(link: $link, ceiling: $ceiling) {
    id
  }
}
    `,{link:e,ceiling:a}),onClose:()=>o(void 0),children:P.jsx(fe,{look:`cards`,label:g0.ceiling,options:m0,value:a,onChange:o})})]})}var q=ff.blocks;function tv({patient:e}){let{first:t,grow:n}=A(10),[r,i]=N.useState(!1),[a,o]=N.useState(),s=P.jsx(C,{small:!0,icon:_a,onPress:()=>i(!0),children:q.add});return P.jsxs(D,{title:q.title,action:s,children:[P.jsx(v,{live:T(to,{patient:e,first:t}),children:({blocks:e})=>P.jsxs(P.Fragment,{children:[e.totalCount===0&&P.jsx(`p`,{className:`muted`,children:q.none}),P.jsx(`ul`,{className:`admin-list`,children:e.nodes.map(e=>P.jsxs(`li`,{children:[P.jsxs(`p`,{className:`naming`,children:[e.summary,P.jsx(`span`,{children:_(q.since(S(e.from)),e.liftable?``:q.notYours)})]}),e.liftable&&P.jsx(C,{small:!0,onPress:()=>o(e),children:q.lift})]},e.id))}),P.jsx(j,{page:e,onPress:n})]})}),r&&P.jsx(nv,{patient:e,onClose:()=>i(!1)}),a&&P.jsxs(u,{title:q.liftTitle,confirm:q.lift,onSubmit:()=>eo(a.id),done:e=>e,onClose:()=>o(void 0),children:[P.jsx(`p`,{children:a.summary}),P.jsx(no,{block:a})]})]})}function nv({patient:e,onClose:t}){let{roles:n,segments:r}=w().vocabulary,[i,a]=N.useState(),[o,s]=N.useState(``),[{segment:c,record:l},d]=N.useState({segment:``,record:``}),f=l?{record:l}:{segment:c||void 0};return P.jsxs(u,{title:q.add,confirm:q.confirm,danger:!0,ready:!!(i||o),onSubmit:()=>x(ro,{input:{patient:e,blocked:i,role:o||void 0,...f}}),done:({createBlock:e})=>io.made(e.summary),onClose:t,children:[P.jsx(`p`,{className:`muted`,children:q.intro}),P.jsx(F,{label:q.who,kinds:[`STAFF`,`RELATIVE`,`PATIENT`,`TEAM`,`WARD`,`INSTITUTION`],value:i,onChange:a}),P.jsxs(`div`,{className:`field-pair`,children:[P.jsx(y,{label:q.role,options:[{value:``,label:q.anyRole},...u0(n)],value:o,onChange:s}),P.jsx(y,{label:q.segment,options:[{value:``,label:q.allRecords},...u0(r)],value:c,onChange:e=>d({segment:e,record:``})})]}),c&&P.jsx(ap,{label:q.segmentRecord,blank:q.wholeSegment,patient:e,segment:c,value:l,onChange:e=>d({segment:c,record:e})})]})}var J=ff.records;function rv({patient:e}){let[t,n]=N.useState(),[r,i]=N.useState(0);return P.jsxs(D,{title:J.title,children:[P.jsx(iv,{patient:e,onCorrect:n},r),t&&P.jsx(av,{record:t,onCorrected:()=>i(r+1),onClose:()=>n(void 0)})]})}function iv({patient:e,onCorrect:t}){let n=e=>P.jsxs(`li`,{children:[P.jsx(lr,{node:e,detail:_(e.withheldSince&&la.since(S(e.withheldSince)),ep(e))}),P.jsx(C,{small:!0,"aria-label":J.correctOne(tp(e)),onPress:()=>t(e),children:J.correct})]},e.id);return P.jsx(v,{live:rp(e),children:e=>e.length===0?P.jsx(`p`,{className:`muted`,children:J.none}):P.jsx(e1,{records:e,children:n})})}function av({record:e,onCorrected:t,onClose:n}){let{segments:a}=w().vocabulary,[o,s]=N.useState(e.patient.id),[c,l]=N.useState(e.holder?.id),[d,f]=N.useState(e.segment),[p,m]=N.useState(),h=o&&o!==e.patient.id,g=c&&c!==e.holder?.id,ee=h||g||d!==e.segment||p,te={record:e.id,patient:o,holder:c,segment:d,producedIn:p};return P.jsxs(u,{title:J.correctTitle,confirm:J.confirm,done:J.saved,ready:!!(o&&c&&ee),onSubmit:()=>x(cd,{input:te}).then(t),onClose:n,children:[P.jsx(`p`,{className:`row`,children:P.jsx(lr,{node:e,detail:ep(e)})}),P.jsx(F,{label:r.patient,kinds:[`PATIENT`],value:o,onChange:s}),h&&P.jsx(i,{tone:`wait`,children:J.movesPatient}),P.jsx(y,{label:J.segment,options:u0(a),value:d,onChange:f}),P.jsx(F,{label:J.holder,kinds:[`INSTITUTION`],value:c,onChange:l}),g&&P.jsx(i,{tone:`wait`,children:J.movesHolder}),P.jsx(F,{label:J.ward,placeholder:J.wardHint,kinds:[`WARD`],value:p,onChange:m})]})}function ov({patient:e}){let t=T(id,{patient:e}).data?.node,n=t?.__typename===`Person`?t:void 0;return P.jsxs(P.Fragment,{children:[n&&P.jsx(pi,{person:n}),P.jsxs(`div`,{className:`admin-buttons`,children:[[`audit`,`history`].map(t=>P.jsx(`a`,{className:`button`,"data-look":`plain`,"data-small":!0,href:ne(t,{patient:e}),children:ga.titles[t]},t)),P.jsx(cg,{href:`/export/consents?${new URLSearchParams({patient:e})}`,label:ig.consents.download})]}),P.jsx(D,{title:ff.grants,children:P.jsx(di,{patient:e,empty:P.jsx(`p`,{className:`muted`,children:ff.noGrants})})}),P.jsx(ha,{patient:e}),P.jsx(tv,{patient:e}),P.jsx(_0,{patient:e}),P.jsx(rv,{patient:e})]})}var sv=(e,t,n=`${t}s`)=>`${e.toLocaleString()} ${e===1?t:n}`,Y={unsaved:`Not saved yet`,discard:`Discard`,review:`Review and save`,title:`Before you save`,changes:`What changes`,refused:`This cannot be saved`,people:e=>`${sv(e,`member`)} of staff affected`,grants:e=>`${sv(e,`live grant`)} affected`,nobody:`No member of staff gains or loses access now.`,noGrants:`No live grant is affected.`,scope:`Counted before shifts, privacy modes and blocks.`,stops:`Stops`,runsOn:`Runs on, but would now be refused`,forbiddenActs:`What would be forbidden`,acts:`What would be vetted differently`,noActs:`Nothing would be vetted differently.`,overtaken:`Someone else saved while you were editing`,theirChanges:`What they changed:`,keepMine:`Keep my changes`,discardMine:`Discard my changes`},X={intro:`What each role may do with the records of the patients in its care.`,part:`Part of the rules`,parts:{matrix:`Matrix`,tasks:`Tasks`,staffing:`Staffing`},rebaseHint:`Yours go on top of theirs. Where you both changed the same thing, yours count.`,saved:(e,t)=>`Saved as version ${e}, which applies from now. The institution is ${t?`open`:`closed`}.`,access:`Whose records staff reach`,closed:`Closed`,closedMeaning:`Only patients in their care. The matrix lists what a role may do.`,open:`Open`,openMeaning:`Every patient of the institution. The matrix lists what a role may not do.`,permissions:`What each role may do`,restrictions:`What each role may not do`,role:`Role`,ceiling:`Ceiling`,ownWardCeiling:`Ceiling in their own ward`,ceilingHint:`The most sensitive records that the role reaches.`,noCeiling:`None`,noHigher:`No higher`,ceilingShort:e=>`Level ${e}`,ownWardShort:e=>`${e} in own ward`,editCeiling:(e,t)=>`${e}, ceiling: ${t}`,specialties:e=>sv(e,`specialty`,`specialties`),specialtiesOf:(e,t)=>`${e} of ${t}`,follows:`Inherited`,ownRow:`Own row`,ownRecords:`Own records`,cellTitle:(e,t)=>`${e}: ${t}`,cell:(e,t)=>`${e}. ${t}`,may:`May`,mayNot:`May not`,mayList:e=>`May ${e}`,mayNotList:e=>`May not ${e}`,noAccess:`No access`,noLimits:`No limits`,otherActions:`further actions, such as workflow steps`,changed:`changed`,inheritedBy:`Specialties without a row of their own follow this change.`,leavesParent:`Once changed, this specialty has its own row and no longer follows its parent role.`,patientReads:`A patient always reads all of their own records.`,done:`Done`,reset:`Go back to the standard row`,changes:{open:`The institution becomes open.`,closed:`The institution becomes closed.`,gains:(e,t,n)=>`${e}: may now ${t} (${n}).`,loses:(e,t,n)=>`${e}: may no longer ${t} (${n}).`,ceiling:(e,t)=>`${e}: the ceiling becomes “${t}”.`,ownWard:(e,t)=>`${e}: the ceiling in their own ward becomes “${t}”.`,reset:e=>`${e}: goes back to the standard row.`,derive:e=>`Reading, adding and updating are set from the tasks for: ${e}.`,task:e=>`Task “${e}”`,added:e=>`Added: ${e}.`,removed:e=>`Removed: ${e}.`,altered:e=>`Changed: ${e}.`,majority:e=>`Guardianship ends at ${e}.`},edit:e=>`Edit: ${e}`,remove:e=>`Remove: ${e}`,add:`Add`,tasks:{title:`Tasks`,add:`Add a task`,edit:`Edit task`,none:`No tasks yet`,noneHint:`Describe the work that is done here, and Wardmesh works out the rows that it calls for.`,name:`What is done`,category:`Category`,categoryHint:`Optional, such as patient care or research.`,roles:`Who does it`,inputs:`Reads`,outputs:`Writes`,taken:`Another task has this name.`,derived:`Rows that the tasks call for`,derivedHint:`A role reads what its tasks read, and adds to and updates what they write.`,differs:`differs from the matrix`,apply:`Use these rows`,overlaps:`Where roles overlap`,noOverlaps:`No two roles share a task.`},staffing:{exclusive:`Roles that exclude each other`,exclusiveHint:`Nobody holds two roles of one set at the same time. Specialties count as their role.`,addExclusive:`Add a set`,pickTwo:`Choose two or more`,exclusion:e=>`Nobody holds more than one of ${e}`,headCounts:`Head counts`,headCountsHint:`How many people may hold a role at once, specialties included.`,addHeadCount:`Add a limit`,limit:`At most`,headCount:(e,t)=>`${e}, at most ${sv(t,`person`,`people`)}`,majority:`Age of majority`,majorityLabel:`A guardian stops acting for a patient at`,years:e=>`${e} years`}},Z={intro:`Policies vet every change, such as sharing a record or moving someone to a ward.`,inForce:`In force`,own:`This institution’s own`,noneOfOwn:`None yet. The site’s policies apply.`,site:`For the whole site`,copyToEditor:`Copy into the editor`,editor:`Editor`,source:`Policies in Cedar`,ownHint:`Each policy needs an @id and a @sentence. They apply on top of the site’s.`,siteHint:`Each policy needs an @id and a @sentence. One with the id of a shipped policy replaces it.`,addExample:`Add an example`,example:`@id("notes-stay-a-day")
@sentence("Notes can be shared for at most one day.")
forbid (principal, action == Action::"createGrant", resource)
when {
  resource.record.segment == "notes" &&
  resource.length > duration("1d")
};`,checking:`Checking…`,noMistakes:`No mistakes found.`,mistakes:e=>`${sv(e,`mistake`)} to correct`,mistakeAt:(e,t)=>`Line ${e}: ${t}`,rebaseHint:`Saving yours replaces all of their text, so copy what you want to keep.`,becomes:e=>`The text in the editor is saved as version ${e}.`,restores:(e,t)=>`The text of version ${e} is saved as version ${t}.`,saved:(e,t)=>`Saved as version ${e}, which puts ${sv(t,`policy`,`policies`)} in force.`,dropsDraft:`Your unsaved text in the editor is discarded.`,versions:`Versions`,noVersions:`Nothing was saved yet.`,version:e=>`Version ${e}`,savedBy:e=>`Saved by ${e}`,emptyVersion:`This version has no policies of its own.`,goBack:`Go back to this version`};function cv({ready:e,onDiscard:t,onReview:n}){return P.jsx(p,{children:P.jsxs(`div`,{className:`admin-unsaved`,children:[P.jsx(`strong`,{role:`status`,children:Y.unsaved}),P.jsx(C,{onPress:t,children:Y.discard}),P.jsx(C,{look:`primary`,isDisabled:!e,onPress:n,children:Y.review})]})})}function lv(e){e?.scrollIntoView({block:`nearest`})}function uv({hint:e,onKeep:t,onDiscard:n,children:r}){return P.jsx(`div`,{ref:lv,children:P.jsxs(i,{tone:`wait`,title:Y.overtaken,urgent:!0,children:[r,P.jsx(`p`,{children:e}),P.jsxs(`div`,{className:`admin-buttons`,children:[P.jsx(C,{small:!0,onPress:t,children:Y.keepMine}),P.jsx(C,{small:!0,onPress:n,children:Y.discardMine})]})]})})}function dv({items:e}){return P.jsx(`ul`,{className:`admin-sentences`,children:e.map((e,t)=>P.jsx(`li`,{children:e},t))})}function fv({plan:e,changes:t,onSave:n,done:r,onClose:a}){let{first:o,grow:s}=A(5),c=T(dd,{plan:e,first:o}),[l,d]=N.useState(),f=l??c,p=f.data!==void 0&&!f.data.previewChange.refusal;return P.jsxs(u,{title:Y.title,confirm:tt.common.save,done:r,ready:p,entered:l!==void 0,onSubmit:async function(){d(f);try{return await n()}catch(e){throw sn(cn(e))||d(void 0),e}},onClose:a,children:[P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(`h3`,{children:Y.changes}),P.jsx(dv,{items:t})]}),P.jsx(v,{live:f,children:({previewChange:{refusal:t,warnings:n,acts:r,people:a,affected:o,grants:c}})=>t?P.jsx(i,{tone:`bad`,title:Y.refused,urgent:!0,children:P.jsx(`p`,{children:t})}):P.jsxs(P.Fragment,{children:[n.map(e=>P.jsx(i,{tone:`bad`,title:e},e)),e.policies&&P.jsx(pv,{acts:r}),e.rules&&P.jsx(mv,{people:a,total:hi({affected:o}),onShowMore:s}),P.jsx(hv,{grants:c,onShowMore:s})]})})]})}function pv({acts:e}){if(e.length===0)return P.jsx(i,{tone:`info`,children:Y.noActs});let t=t=>e.filter(e=>e.forbidden===t).map(({summary:e})=>e);return P.jsxs(P.Fragment,{children:[t(!0).length>0&&P.jsx(i,{tone:`bad`,title:Y.forbiddenActs,children:P.jsx(dv,{items:t(!0)})}),t(!1).length>0&&P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(`h3`,{children:Y.acts}),P.jsx(dv,{items:t(!1)})]})]})}function mv({people:e,total:t,onShowMore:n}){return e.totalCount===0?P.jsx(i,{tone:`info`,children:Y.nobody}):P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(`h3`,{children:Y.people(t)}),P.jsx(dv,{items:e.nodes.map(({summary:e})=>e)}),P.jsx(j,{page:e,onPress:n}),P.jsx(`p`,{className:`muted small`,children:Y.scope})]})}function hv({grants:e,onShowMore:t}){return e.totalCount===0?P.jsx(i,{tone:`good`,children:Y.noGrants}):P.jsxs(`div`,{className:`stack tight`,children:[P.jsx(`h3`,{children:Y.grants(e.totalCount)}),e.nodes.map(({summary:e,stops:t,policies:n},r)=>P.jsx(i,{tone:t?`bad`:`wait`,title:t?Y.stops:Y.runsOn,children:P.jsx(`p`,{children:[e,...n.map(({sentence:e})=>e)].join(` `)})},r)),P.jsx(j,{page:e,onPress:t})]})}function gv({summary:e,source:t,children:n}){return P.jsx(`li`,{className:`policy-disclosure`,children:P.jsxs(`details`,{children:[P.jsxs(`summary`,{className:`row`,children:[P.jsx(ao,{"aria-hidden":!0}),e]}),P.jsx(`pre`,{className:`policy-text`,children:t}),n]})})}function _v({own:e,site:t,onCopy:n}){return P.jsxs(D,{title:Z.inForce,children:[e&&P.jsxs(P.Fragment,{children:[P.jsx(`h3`,{children:Z.own}),e.policies.length===0&&P.jsx(`p`,{className:`muted`,children:Z.noneOfOwn}),P.jsx(ey,{set:e}),P.jsx(`h3`,{children:Z.site})]}),P.jsx(ey,{set:t,onCopy:n})]})}function ey({set:e,onCopy:t}){return P.jsx(`ul`,{className:`admin-list small`,children:e.policies.map(({id:e,sentence:n,source:r})=>P.jsx(gv,{summary:n,source:r,children:t&&P.jsx(C,{small:!0,onPress:()=>t(r),children:Z.copyToEditor})},e))})}function ty({hint:e,source:t,check:n,onChange:r}){let a=N.useId(),o=N.useRef(null),s=t.split(`
`),c=n?.problems??[],l=({line:e})=>Math.min(Math.max(e,1),s.length);return P.jsxs(P.Fragment,{children:[P.jsx(`p`,{id:`${a}-hint`,className:`muted small`,children:e}),P.jsx(`div`,{className:`policy-editor`,children:P.jsxs(`div`,{children:[P.jsx(`ol`,{"aria-hidden":!0,children:s.map((e,t)=>{let n=c.filter(e=>l(e)===t+1);return P.jsxs(`li`,{"data-wrong":n.length>0||void 0,children:[P.jsx(`span`,{children:e}),n[0]&&P.jsx(`mark`,{children:n[0].message})]},t)})}),P.jsx(`textarea`,{ref:o,"aria-label":Z.source,"aria-describedby":`${a}-hint ${a}-check`,"aria-invalid":c.length>0,wrap:`off`,spellCheck:!1,autoCapitalize:`off`,autoCorrect:`off`,value:t,onChange:e=>r(e.target.value)})]})}),P.jsxs(`div`,{id:`${a}-check`,className:`policy-check`,role:`status`,children:[n&&!n.problems&&!n.error&&P.jsx(`p`,{className:`muted small`,children:Z.checking}),n?.problems?.length===0&&P.jsx(i,{tone:`good`,children:Z.noMistakes}),c.length>0&&P.jsx(i,{tone:`bad`,title:Z.mistakes(c.length),children:c.map(e=>P.jsx(`button`,{type:`button`,onClick:()=>function(e){let t=s.slice(0,l(e)-1).reduce((e,t)=>e+t.length+1,Math.max(e.column-1,0));o.current?.setSelectionRange(t,t),o.current?.focus()}(e),children:Z.mistakeAt(l(e),e.message)},JSON.stringify(e)))})]}),P.jsx(_e,{error:n?.error})]})}var ny=400;function ry(e,t){let[n,r]=N.useState();if(N.useEffect(()=>{if(t===void 0)return;let n=!0,i=setTimeout(async()=>{let i=await _n(md,{input:{institution:e,source:t}}).then(({previewChange:e})=>e,e=>({error:cn(e)}));n&&r({...i,source:t})},ny);return()=>{n=!1,clearTimeout(i)}},[e,t]),t!==void 0)return n?.source===t?n:{}}var iy=({saved:e,savedBy:t})=>_(t&&Z.savedBy(t),e&&S(e));function ay({institution:e,current:t,onRestore:n}){let{first:r,grow:i}=A(5);return P.jsx(D,{title:Z.versions,children:P.jsx(v,{live:T(pd,{institution:e,first:r}),children:({policyVersions:e})=>P.jsxs(P.Fragment,{children:[e.totalCount===0&&P.jsx(`p`,{className:`muted`,children:Z.noVersions}),P.jsx(`ul`,{className:`admin-list`,children:e.nodes.map(e=>P.jsx(gv,{summary:P.jsx(oy,{set:e,inForce:e.version===t}),source:e.source||Z.emptyVersion,children:e.version!==t&&P.jsx(C,{small:!0,icon:tl,onPress:()=>n(e),children:Z.goBack})},e.version))}),P.jsx(j,{page:e,onPress:i})]})})})}function oy({set:e,inForce:t}){return P.jsxs(P.Fragment,{children:[P.jsxs(`span`,{className:`naming`,children:[P.jsx(`strong`,{children:Z.version(e.version)}),P.jsx(`span`,{children:iy(e)})]}),t&&P.jsx(`span`,{className:`badge`,"data-tone":`good`,children:Z.inForce})]})}function sy({institution:e}){return P.jsx(v,{live:T(fd,{institution:e}),children:t=>P.jsx(cy,{institution:e,...t})})}function cy({institution:e,own:t,site:n}){let[r,i]=ee(`policies ${e??``}`),[a,o]=N.useState(),{source:s,basedOn:c}=r??{source:t.source,basedOn:t.version},l=ry(e,r?.source),u=c!==t.version,d=t.version+1,f=()=>i(void 0),p=e=>i(e===t.source?void 0:{source:e,basedOn:c}),m=e=>p(`${[s.trim(),e.trim()].filter(Boolean).join(`

`)}
`),h=(n,...r)=>o({input:{institution:e,source:n,basedOn:t.version},changes:r}),g=P.jsx(C,{look:`quiet`,small:!0,onPress:()=>m(Z.example),children:Z.addExample});return P.jsxs(P.Fragment,{children:[u&&!a&&P.jsxs(uv,{hint:Z.rebaseHint,onKeep:()=>i({source:s,basedOn:t.version}),onDiscard:f,children:[P.jsx(`p`,{children:iy(t)}),P.jsx(`pre`,{className:`policy-text`,children:t.source||Z.emptyVersion})]}),P.jsxs(`div`,{className:`policy-columns`,children:[P.jsxs(`div`,{className:`admin-narrow`,children:[P.jsx(D,{title:Z.editor,action:g,children:P.jsx(ty,{hint:e?Z.ownHint:Z.siteHint,source:s,check:l,onChange:p})}),P.jsx(ay,{institution:e,current:t.version,onRestore:e=>h(e.source,Z.restores(e.version,d),...r?[Z.dropsDraft]:[])})]}),P.jsx(_v,{own:e?t:void 0,site:n,onCopy:m})]}),r&&P.jsx(cv,{ready:!u&&!l?.problems?.length,onDiscard:f,onReview:()=>h(s,Z.becomes(d))}),a&&P.jsx(fv,{plan:{policies:a.input},changes:a.changes,onSave:async()=>{let{savePolicies:e}=await x(`
    mutation AdminSavePolicies($input: PoliciesInput!) {
  savePolicies(input: $input) {
    version
    policies {
      id
    }
  }
}
    `,{input:a.input});return f(),e},done:({version:e,policies:t})=>Z.saved(e,t.length),onClose:()=>o(void 0)})]})}var ly={settings:{},rows:{}},uy=(e,t)=>e?.cells.find(e=>e.segment===t)?.permitted??[],dy=(e,t)=>e.filter(e=>!t.includes(e)),fy=(e,t)=>e.length===t.length&&dy(e,t).length===0,py=(e,t)=>JSON.stringify(e)===JSON.stringify(t);function my(e,t={}){let n=e.cells.map(({segment:e,permitted:n})=>{let r=t.cells?.[e]??{};return{segment:e,permitted:[...new Set([...n,...Object.keys(r)])].filter(e=>r[e]??!0)}}),r=n.filter(({segment:t,permitted:n})=>!fy(n,uy(e,t))),i=t.ceiling??e.ceiling,a=t.ownWardCeiling??e.ownWardCeiling;return r.length===0&&i===e.ceiling&&a===e.ownWardCeiling?{row:e}:{row:{...e,cells:n,ceiling:i,ownWardCeiling:a,edited:!0},input:{role:e.role.name,cells:r,ceiling:t.ceiling,ownWardCeiling:t.ownWardCeiling}}}function hy(e,t){let n=new Map,r=[];function i(a){let o=n.get(a);if(o)return o;let s=e.rows.find(({role:e})=>e.name===a.specializes),c=s&&i(s),l=my(c&&c!==s&&!a.edited?{...c,role:a.role,specializes:a.specializes,edited:!1}:a,t.rows[a.role.name]);return l.input&&r.push(l.input),n.set(a,l.row),l.row}return{rules:{...e,...t.settings,rows:e.rows.map(i)},input:{...t.settings,rows:r}}}function gy(e,t,n){return{...e,rows:{...e.rows,[t]:{...e.rows[t],...n}}}}function _y(e,t,n,r){let i=e.rows[t.role.name]?.cells,a=uy(t,n),o={...i?.[n]};for(let e of dy(r,a))o[e]=!0;for(let e of dy(a,r))o[e]=!1;return gy(e,t.role.name,{cells:{...i,[n]:o}})}var e2=X.changes,t2=({ceiling:e,ownWardCeiling:t})=>f0(t)>f0(e)?t:null;function n2(e,t,n){let[r,i]=[e.map(n),t.map(n)],a=t.filter(t=>r.includes(n(t))&&!e.some(e=>py(e,t)));return[...dy(r,i).map(e2.removed),...dy(i,r).map(e2.added),...a.map(n).map(e2.altered)]}function r2(){let{roles:e,actions:t,segments:n}=w().vocabulary,r=t=>tr(t.map(t=>rr(e,t)||t)),i=e=>tr(e.map(e=>rr(n,e))),a=e=>tr(t.filter(({name:t})=>e.includes(t)).map(({label:e})=>e)),o=e=>X.staffing.exclusion(r(e)),s=({role:e,limit:t})=>X.staffing.headCount(r([e]),t);function c(e,t){let r=t.role.label,i=n.flatMap(({name:n,label:i})=>{let[o,s]=[uy(e,n),uy(t,n)],[c,l]=[a(dy(s,o)),a(dy(o,s))];return[c&&e2.gains(r,c,i),l&&e2.loses(r,l,i)]});t.ceiling&&t.ceiling!==e.ceiling&&i.push(e2.ceiling(r,p0(t.ceiling)));let o=t2(t);return o!==t2(e)&&i.push(e2.ownWard(r,o?p0(o):X.noHigher)),i.filter(Boolean)}return{listRoles:r,listSegments:i,listActions:a,exclusion:o,headCount:s,changesBetween:function(e,t){return[...e.open===t.open?[]:[t.open?e2.open:e2.closed],...t.rows.flatMap(t=>{let n=e.rows.find(({role:e})=>e.name===t.role.name);return n&&(n.edited||t.edited)?c(n,t):[]}),...n2(e.tasks,t.tasks,e=>e2.task(e.name)),...n2(e.exclusiveRoles,t.exclusiveRoles,o),...n2(e.headCounts,t.headCounts,s),...e.ageOfMajority===t.ageOfMajority?[]:[e2.majority(t.ageOfMajority)]]}}}var i2=[[`read`,ia],[`create`,ta],[`update`,so],[`delete`,co]];function a2({label:e,note:t,tone:n,onOpen:r,children:i}){let a=t?`${e} (${t})`:e,o={className:`matrix-cell`,title:a,"data-tone":n,"data-differs":t||void 0};return P.jsx(`td`,{children:r?P.jsx(`button`,{type:`button`,...o,"aria-label":a,onClick:r,children:i}):P.jsx(`span`,{role:`img`,...o,"aria-label":a,children:i})})}function o2({row:e,old:t,differsNote:n,onOpen:r}){let i=t2(e),a=e.ceiling?X.ceilingShort(f0(e.ceiling)):X.noCeiling,o=i&&X.ownWardShort(f0(i)),s=t&&(t.ceiling!==e.ceiling||t2(t)!==i);return P.jsx(a2,{label:X.editCeiling(e.role.label,_(a,o)),note:s?n:``,onOpen:r,children:P.jsxs(`span`,{children:[a,o&&P.jsx(`small`,{children:o})]})})}function s2(e){let{row:t,old:n,segment:r,asRestrictions:i}=e,{listActions:a}=r2(),o=w().vocabulary.actions.map(({name:e})=>e),s=uy(t,r.name),c=i?dy(o,s):s,l=i?X.mayNotList:X.mayList,u=s.length===0?X.noAccess:c.length===0&&X.noLimits,d=u?void 0:`info`,f=s.length===0?`bad`:`neutral`;return P.jsx(a2,{label:X.cell(X.cellTitle(t.role.label,r.label),u||l(a(c))),note:n&&!fy(s,uy(n,r.name))?e.differsNote:``,tone:i?f:d,onOpen:e.onOpen,children:P.jsx(`span`,{className:`matrix-signs`,"data-restricted":i||void 0,children:u?i?u:P.jsx(oo,{"aria-hidden":!0}):P.jsx(c2,{actions:c})})})}function c2({actions:e}){let t=i2.filter(([t])=>e.includes(t)),n=e.length-t.length;return P.jsxs(P.Fragment,{children:[t.map(([e,t])=>P.jsx(t,{"aria-hidden":!0},e)),n>0&&P.jsx(`b`,{children:n})]})}function l2({asRestrictions:e,differsNote:t}){let{actions:n}=w().vocabulary;return P.jsxs(`p`,{className:`matrix-legend muted small`,"aria-hidden":!0,children:[P.jsx(`strong`,{children:e?X.mayNot:X.may}),i2.map(([t,r])=>P.jsxs(`span`,{className:`matrix-signs`,"data-restricted":e||void 0,children:[P.jsx(r,{}),rr(n,t)]},t)),P.jsxs(`span`,{className:`matrix-signs`,children:[P.jsx(`b`,{children:n.length-i2.length}),X.otherActions]}),P.jsxs(`span`,{className:`matrix-signs`,children:[P.jsx(`span`,{"data-differs":!0}),t]})]})}var u2={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]};function d2(e){let t=u2[e.key],n=e.target.closest(`td, th`),r=n?.closest(`tr`);t&&n&&r&&!e.altKey&&(e.preventDefault(),(e.currentTarget.rows[r.rowIndex+t[0]]?.cells[n.cellIndex+t[1]])?.querySelector(`button`)?.focus())}function f2({label:e,rows:t,baseline:n,differsNote:r,asRestrictions:i=!1,onOpen:a}){let{segments:o}=w().vocabulary,[s,c]=N.useState({}),l=e=>a?t.filter(t=>t.specializes===e.role.name):[],u=e=>s[e.role.name]??l(e).some(e=>e.edited||u(e)),d=e=>[e,...u(e)?l(e).flatMap(d):[]],f=new Set(t.flatMap(l));return P.jsxs(P.Fragment,{children:[P.jsx(`div`,{className:`matrix`,tabIndex:0,children:P.jsxs(`table`,{"aria-label":e,onKeyDown:d2,children:[P.jsx(`thead`,{children:P.jsxs(`tr`,{children:[P.jsx(`th`,{scope:`col`,children:X.role}),P.jsx(`th`,{scope:`col`,children:X.ceiling}),o.map(e=>P.jsx(`th`,{scope:`col`,children:e.label},e.name))]})}),P.jsx(`tbody`,{children:t.filter(e=>!f.has(e)).flatMap(d).map(e=>{let{name:t}=e.role,d={row:e,old:n.find(({role:e})=>e.name===t),differsNote:r};return P.jsxs(`tr`,{children:[P.jsx(p2,{row:e,nested:f.has(e),specialties:l(e).length,unfolded:u(e),onToggle:()=>c({...s,[t]:!u(e)})}),P.jsx(o2,{...d,onOpen:a&&(()=>a(t))}),o.map(e=>P.jsx(s2,{...d,segment:e,asRestrictions:i,onOpen:a&&(()=>a(t,e.name))},e.name))]},t)})})]})}),P.jsx(l2,{asRestrictions:i,differsNote:r})]})}function p2({row:e,nested:t,specialties:n,unfolded:r,onToggle:i}){let a=X.specialties(n);return P.jsxs(`th`,{scope:`row`,"data-nested":t||void 0,children:[e.role.label,t&&P.jsx(`small`,{children:e.edited?X.ownRow:X.follows}),e.role.name===`Patient`&&P.jsx(`small`,{children:X.ownRecords}),n>0&&P.jsxs(`button`,{type:`button`,"aria-label":X.specialtiesOf(a,e.role.label),"aria-expanded":r,onClick:i,children:[r?P.jsx(ln,{"aria-hidden":!0}):P.jsx(ao,{"aria-hidden":!0}),a]})]})}function m2({row:e,rules:t}){let n=[e.role.name===`Patient`&&X.patientReads,e.specializes&&!e.edited&&X.leavesParent,t.rows.some(({specializes:t})=>t===e.role.name)&&X.inheritedBy].filter(Boolean);return n.length>0&&P.jsx(`p`,{className:`muted small`,children:n.join(` `)})}function h2(e){let{row:t,rules:n,segment:r}=e,{actions:i,segments:a}=w().vocabulary,[o,s]=N.useState(uy(t,r)),c=t.role.name===`Patient`?[`read`]:[],l=u0(i).filter(({value:e})=>!c.includes(e)),d=l.map(({value:e})=>e),f=e=>n.open?dy(d,e):e;return P.jsxs(u,{title:X.cellTitle(t.role.label,rr(a,r)),confirm:X.done,onSubmit:()=>e.onDone(o),onClose:e.onClose,children:[P.jsx(it,{label:n.open?X.mayNot:X.may,options:l,values:f(o),onChange:e=>s([...o.filter(e=>c.includes(e)),...f(e)])}),P.jsx(m2,{row:t,rules:n})]})}var g2=`CARE_MANAGEMENT`;function _2({row:e,rules:t,onDone:n,onReset:r,onClose:i}){let[a,o]=N.useState({}),s=a.ceiling??e.ceiling,c=t2({...e,ceiling:s,ownWardCeiling:a.ownWardCeiling??e.ownWardCeiling}),l=m0.filter(({value:e})=>f0(e)>Math.max(1,f0(s)));return P.jsxs(u,{title:e.role.label,confirm:X.done,onSubmit:()=>n(a),onClose:i,children:[e.role.name!==`Patient`&&P.jsxs(P.Fragment,{children:[P.jsx(`p`,{className:`muted`,children:X.ceilingHint}),P.jsx(y,{label:X.ceiling,options:e.ceiling?m0:[{value:``,label:X.noCeiling},...m0],value:s??``,onChange:e=>o({...a,ceiling:h0(e)})}),P.jsx(y,{label:X.ownWardCeiling,options:[{value:g2,label:X.noHigher},...l],value:c??g2,onChange:e=>o({...a,ownWardCeiling:h0(e)})})]}),P.jsx(m2,{row:e,rules:t}),r&&P.jsx(C,{look:`quiet`,icon:tl,onPress:function(){i(),r?.()},children:X.reset})]})}var e4=[{value:`closed`,name:X.closed,meaning:X.closedMeaning},{value:`open`,name:X.open,meaning:X.openMeaning}].map(({value:e,name:t,meaning:n})=>({value:e,label:P.jsxs(`span`,{className:`naming`,children:[P.jsx(`strong`,{children:t}),P.jsx(`span`,{children:n})]})}));function t4({rules:e,saved:t,edits:n,onEdit:r,onChange:i,onReset:a}){let[o,s]=N.useState(),c=({role:e})=>e.name===o?.role,l=e.rows.find(c),u=o?.segment,d=()=>s(void 0),f=e.open?X.restrictions:X.permissions;return P.jsxs(P.Fragment,{children:[P.jsx(`div`,{className:`matrix-stance`,children:P.jsx(fe,{look:`cards`,label:X.access,options:e4,value:e.open?`open`:`closed`,onChange:e=>i({open:e===`open`})})}),P.jsx(D,{title:f,children:P.jsx(f2,{label:f,rows:e.rows,baseline:t.rows,differsNote:X.changed,asRestrictions:e.open,onOpen:(e,t)=>s({role:e,segment:t})})}),l&&u&&P.jsx(h2,{row:l,rules:e,segment:u,onDone:e=>r(_y(n,l,u,e)),onClose:d}),l&&!u&&P.jsx(_2,{row:l,rules:e,onDone:e=>r(gy(n,l.role.name,e)),onReset:t.rows.find(c)?.edited?()=>a(l):void 0,onClose:d})]})}var Q=X.staffing,[n4,r4]=[12,25],i4=Array.from({length:r4-n4+1},(e,t)=>({value:String(n4+t),label:Q.years(n4+t)}));function a4({rules:e,onChange:t}){let{exclusiveRoles:n,headCounts:r}=e,{exclusion:i,headCount:a}=r2(),[o,s]=N.useState(),c={rules:e,onChange:t,onClose:()=>s(void 0)};return P.jsxs(`div`,{className:`admin-narrow`,children:[P.jsx(o4,{title:Q.exclusive,hint:Q.exclusiveHint,add:Q.addExclusive,rules:n.map(i),onAdd:()=>s(`set`),onRemove:e=>t({exclusiveRoles:n.toSpliced(e,1)})}),P.jsx(o4,{title:Q.headCounts,hint:Q.headCountsHint,add:Q.addHeadCount,rules:r.map(a),onAdd:()=>s(`limit`),onRemove:e=>t({headCounts:r.toSpliced(e,1)})}),P.jsx(D,{title:Q.majority,children:P.jsx(y,{label:Q.majorityLabel,options:i4,value:String(e.ageOfMajority),onChange:e=>t({ageOfMajority:Number(e)})})}),o===`set`&&P.jsx(s4,{...c}),o===`limit`&&P.jsx(c4,{...c})]})}function o4({title:e,hint:t,add:n,rules:r,onAdd:i,onRemove:a}){return P.jsxs(D,{title:e,action:P.jsx(C,{small:!0,icon:ta,onPress:i,children:n}),children:[P.jsx(`p`,{className:`muted`,children:t}),P.jsx(`ul`,{className:`admin-list`,children:r.map((e,t)=>P.jsxs(`li`,{children:[P.jsx(`span`,{className:`naming`,children:e}),P.jsx(et,{icon:co,label:X.remove(e),onPress:()=>a(t)})]},e))})]})}function s4({rules:e,onChange:t,onClose:n}){let r=u0(w().vocabulary.roles),[i,a]=N.useState([]),o=e.exclusiveRoles.filter(e=>!fy(e,i));return P.jsx(u,{title:Q.exclusive,confirm:X.add,ready:i.length>1,onSubmit:()=>t({exclusiveRoles:[...o,i]}),onClose:n,children:P.jsx(it,{label:Q.pickTwo,options:r,values:i,onChange:a})})}function c4({rules:e,onChange:t,onClose:n}){let r=u0(w().vocabulary.roles),[i,a]=N.useState(r[0]?.value??``),[o,s]=N.useState(``),c=e.headCounts.filter(e=>e.role!==i);return P.jsx(u,{title:Q.addHeadCount,confirm:X.add,ready:/^\d{1,6}$/.test(o),onSubmit:()=>t({headCounts:[...c,{role:i,limit:Number(o)}]}),onClose:n,children:P.jsxs(`div`,{className:`field-pair`,children:[P.jsx(y,{label:X.role,options:r,value:i,onChange:a}),P.jsx(E,{label:Q.limit,type:`number`,min:0,value:o,onChange:s})]})})}var l4=X.tasks,u4={name:``,category:null,roles:[],inputs:[],outputs:[]};function d4({task:e,others:t,onDone:n,onClose:r}){let[i,a]=N.useState(e??u4),o=u0(w().vocabulary.roles),s=u0(w().vocabulary.segments),c=i.name.trim(),l=c!==e?.name&&t.some(e=>e.name===c);return P.jsxs(u,{title:e?l4.edit:l4.add,confirm:X.done,ready:c!==``&&!l&&i.roles.length>0,onSubmit:()=>n({...i,name:c,category:i.category?.trim()||null}),onClose:r,children:[P.jsx(E,{label:l4.name,hint:l?l4.taken:void 0,"aria-invalid":l,value:i.name,onChange:e=>a({...i,name:e})}),P.jsx(E,{label:l4.category,hint:l4.categoryHint,value:i.category??``,onChange:e=>a({...i,category:e})}),[`roles`,`inputs`,`outputs`].map(e=>P.jsx(it,{label:l4[e],options:e===`roles`?o:s,values:i[e],onChange:t=>a({...i,[e]:t})},e))]})}var $=X.tasks;function f4({institution:e,rules:t,onChange:n,onDerive:r}){let{tasks:i}=t,{listRoles:a,listSegments:o}=r2(),[s,c]=N.useState(),l=P.jsx(C,{small:!0,icon:ta,onPress:()=>c(i.length),children:$.add});return P.jsxs(P.Fragment,{children:[P.jsxs(D,{title:$.title,action:l,children:[i.length===0&&P.jsx(b,{icon:pa,title:$.none,hint:$.noneHint}),P.jsx(`ul`,{className:`admin-cards`,children:i.map((e,t)=>P.jsxs(`li`,{className:`card stack tight`,children:[P.jsxs(`div`,{className:`row`,children:[P.jsxs(`span`,{className:`naming`,children:[P.jsx(`strong`,{children:e.name}),P.jsx(`span`,{children:e.category})]}),P.jsx(et,{icon:so,label:X.edit(e.name),onPress:()=>c(t)}),P.jsx(et,{icon:co,label:X.remove(e.name),onPress:()=>n({tasks:i.toSpliced(t,1)})})]}),P.jsxs(k,{children:[P.jsx(O,{label:$.roles,children:a(e.roles)}),P.jsx(O,{label:$.inputs,children:o(e.inputs)}),P.jsx(O,{label:$.outputs,children:o(e.outputs)})]})]},t))})]}),i.length>0&&P.jsx(p4,{institution:e,rules:t,onDerive:r}),s!==void 0&&P.jsx(d4,{task:i[s],others:i.toSpliced(s,1),onDone:e=>n({tasks:i.toSpliced(s,1,e)}),onClose:()=>c(void 0)})]})}function p4({institution:e,rules:t,onDerive:n}){let r=T(ud,{institution:e,tasks:t.tasks});return P.jsx(v,{live:r,children:({deriveMatrix:{rows:e,overlaps:i}})=>P.jsxs(P.Fragment,{children:[P.jsxs(D,{title:$.derived,action:P.jsx(C,{small:!0,isDisabled:r.pending||e.length===0,onPress:()=>n(e),children:$.apply}),children:[P.jsx(`p`,{className:`muted`,children:$.derivedHint}),P.jsx(f2,{label:$.derived,rows:e,baseline:t.rows,differsNote:$.differs})]}),P.jsxs(D,{title:$.overlaps,children:[i.length===0&&P.jsx(`p`,{className:`muted`,children:$.noOverlaps}),P.jsx(`ul`,{className:`admin-list`,children:i.map(({roles:e,tasks:t})=>{let n=tr(e.map(({label:e})=>e));return P.jsx(`li`,{children:P.jsxs(`span`,{className:`naming`,children:[P.jsx(`strong`,{children:n}),P.jsx(`span`,{children:tr(t)})]})},n)})})]})]})})}function m4({institution:e}){return P.jsx(v,{live:T(ld,{institution:e}),children:({rules:t})=>P.jsx(h4,{institution:e,saved:t})})}function h4({institution:e,saved:t}){let n=d(`view`,X.parts)??`matrix`,{changesBetween:r}=r2(),[i,a]=ee(`rules ${e}`),[o,s]=N.useState(),{base:c,edits:l}=i??{base:t,edits:ly},{rules:u}=hy(t,l),p=c.version!==t.version,m=()=>a(void 0);function h(e,n=c){let i=r(t,hy(t,e).rules).length>0;a(i?{base:n,edits:e}:void 0)}let g=e=>h(function(e,t,n){let r=Object.entries({...e.settings,...t}).filter(([e,t])=>!py(t,n[e]));return{...e,settings:Object.fromEntries(r)}}(l,e,t));function te(n,i={},...a){let o=hy(t,n);s({input:{...o.input,...i,institution:e,basedOn:c.version},changes:[...a,...r(t,o.rules)]})}return P.jsxs(P.Fragment,{children:[P.jsx(f,{label:X.part,views:X.parts,current:n}),p&&!o&&P.jsxs(uv,{hint:X.rebaseHint,onKeep:()=>h(l,t),onDiscard:m,children:[P.jsx(`p`,{children:Y.theirChanges}),P.jsx(dv,{items:r(c,t)})]}),n===`matrix`&&P.jsx(t4,{rules:u,saved:t,edits:l,onEdit:h,onChange:g,onReset:({role:e})=>te({...l,rows:{...l.rows,[e.name]:{}}},{resetRows:[e.name]},X.changes.reset(e.label))}),n===`tasks`&&P.jsx(f4,{institution:e,rules:u,onChange:g,onDerive:e=>te(l,{deriveRows:!0},X.changes.derive(tr(e.map(({role:e})=>e.label))))}),n===`staffing`&&P.jsx(a4,{rules:u,onChange:g}),i&&P.jsx(cv,{ready:!p,onDiscard:m,onReview:()=>te(l)}),o&&P.jsx(fv,{plan:{rules:o.input},changes:o.changes,onSave:async()=>{let{setRules:e}=await x(`
    mutation AdminSetRules($input: RulesInput!) {
  setRules(input: $input) {
    version
    open
  }
}
    `,{input:o.input});return m(),e},done:({version:e,open:t})=>X.saved(e,t),onClose:()=>s(void 0)})]})}var g4={accounts:function(){let e=t(`person`),i=af(),o=i.filter(({person:t,stage:n})=>n!==`turnedDown`&&t.id!==e);return P.jsxs(a,{name:`accounts`,intro:n.intro,children:[P.jsx(F,{label:r.person,kinds:hd,value:e,onChange:e=>ue({person:e})}),e?P.jsx(ef,{id:e,proposal:i.find(({person:t})=>t.id===e)},e):P.jsx(b,{icon:ce,title:n.choose,hint:n.chooseHint}),o.length>0&&P.jsx(D,{title:n.underWay,children:P.jsx(`ul`,{className:`admin-list`,children:o.map(({person:e,stage:t})=>P.jsxs(`li`,{children:[P.jsx(`a`,{className:`row`,href:ne(`accounts`,{person:e.id}),children:P.jsx(lr,{node:e})}),P.jsx(`span`,{className:`badge`,"data-tone":t===`confirmed`?`good`:`wait`,children:n[t]})]},e.id))})})]})},roles:function(){let{scope:e,picker:t}=s();return P.jsx(a,{name:`roles`,intro:X.intro,tools:t,wide:!0,children:P.jsx(v,{live:e,children:({institution:e})=>e?P.jsx(m4,{institution:e},e):P.jsx(b,{icon:ct,title:r.noInstitution,hint:r.noInstitutionHint})})})},policies:function(){let{scope:e,picker:t}=s({orWholeSite:!0});return P.jsx(a,{name:`policies`,intro:Z.intro,tools:t,wide:!0,children:P.jsx(v,{live:e,children:({institution:e})=>P.jsx(sy,{institution:e},e)})})},files:function(){return P.jsxs(a,{name:`files`,intro:V.intro,children:[P.jsx(__,{}),P.jsx(sg,{})]})},archives:function(){let e=w(),[t,n]=N.useState(!1),r=e.operator&&P.jsx(C,{look:`primary`,icon:ta,onPress:()=>n(!0),children:I.connect});return P.jsxs(a,{name:`archives`,intro:I.intro,tools:r,children:[P.jsx(v,{live:T(eu,{}),children:({archives:t})=>P.jsxs(P.Fragment,{children:[t.length===0&&P.jsx(b,{icon:oe,title:I.none,hint:I.noneHint}),t.map(t=>P.jsx(df,{archive:t,editable:e.operator},t.id)),t.length>0&&te(e)&&P.jsx(sf,{})]})}),t&&P.jsx(of,{onClose:()=>n(!1)})]})},integrations:function(){let e=P.jsx(`a`,{href:`/explorer.html`,target:`_blank`,rel:`noreferrer`,children:a1.explorer});return P.jsxs(a,{name:`integrations`,intro:a1.intro,tools:e,children:[P.jsx(f1,{}),P.jsx(l1,{})]})},partners:function(){let e=T(fu,{},l0),[t,n]=N.useState(!1),r=P.jsx(C,{small:!0,icon:ta,onPress:()=>n(!0),children:W.pair.title});return P.jsxs(a,{name:`partners`,intro:W.intro,children:[P.jsx(v,{live:e,children:({siteCard:e,partners:t})=>P.jsxs(P.Fragment,{children:[P.jsx(t0,{card:e}),e&&P.jsxs(D,{title:W.list.title,action:r,children:[t.length===0&&P.jsx(`p`,{className:`muted`,children:W.list.none}),t.map(({pairing:e,...t})=>e&&P.jsx(c0,{partner:{...t,...e}},t.id))]})]})}),t&&P.jsx(g1,{paired:e.data?.partners,onClose:()=>n(!1)})]})},confirmations:function(){let e=d(`view`,l.views)??`mine`,n=t(`case`),[r,i]=N.useState(),o=()=>i(void 0);function s(e){return e.withdrawable?P.jsx(ui,{id:e.id,summary:e.summary}):e.undoProposed?P.jsx(`p`,{className:`muted`,children:l.unmerge.proposed}):e.undoable?P.jsx(C,{onPress:()=>i({act:`unmerge`,item:e}),children:l.unmerge.open}):e.settleable&&P.jsxs(P.Fragment,{children:[P.jsx(C,{look:`primary`,onPress:()=>i({act:`confirm`,item:e}),children:am(e).yes.label}),P.jsx(C,{onPress:()=>i({act:`turnDown`,item:e}),children:am(e).no.label})]})}return P.jsxs(a,{name:`confirmations`,intro:l.intro,children:[P.jsxs(`div`,{className:`admin-buttons`,children:[P.jsx(C,{icon:aa,onPress:()=>i({act:`merge`}),children:l.merge.open}),P.jsx(C,{icon:hc,onPress:()=>i({act:`contact`}),children:l.contact.open})]}),n?P.jsx(hm,{id:n,children:s}):P.jsxs(P.Fragment,{children:[P.jsx(f,{label:l.show,views:l.views,current:e}),e===`duplicates`?P.jsx(mm,{onPropose:e=>i({act:`merge`,pair:e})}):P.jsx(cm,{kinds:e===`merges`?[`MERGE`,`UNMERGE`]:ae,open:e===`mine`||e===`open`,forMe:e===`mine`,empty:P.jsx(b,{icon:se,title:l.nothing[e],hint:l.nothingHint}),children:s},e)]}),r?.act===`merge`&&P.jsx(gm,{pair:r.pair,onClose:o}),r?.act===`contact`&&P.jsx(_m,{onClose:o}),r?.act===`unmerge`&&P.jsx(_d,{title:l.unmerge.open,intro:l.unmerge.intro,onPropose:e=>x(`
    mutation AdminProposeUnmerge($merge: ID!, $reason: String!) {
  proposeUnmerge(merge: $merge, reason: $reason) {
    id
  }
}
    `,{merge:r.item.id,reason:e}),onClose:o}),(r?.act===`confirm`||r?.act===`turnDown`)&&P.jsx(eh,{item:r.item,accept:r.act===`confirm`,onClose:o})]})},reviews:function(){let e=d(`view`,o.views)??`open`,[t,n]=N.useState(),[r,i]=N.useState(),s=()=>n(void 0);return P.jsxs(a,{name:`reviews`,intro:o.intro,children:[P.jsx(f,{label:l.show,views:o.views,current:e}),e===`open`&&P.jsx(hh,{}),e===`withheld`?P.jsx(ng,{}):P.jsx(cm,{kinds:re,open:e===`open`,empty:P.jsx(b,{icon:rl,title:o.nothing,hint:o.nothingHint}),children:e=>P.jsxs(P.Fragment,{children:[P.jsx(C,{look:e.settleable?`primary`:`plain`,onPress:()=>n(e),children:e.settleable?o.review:o.details}),e.runningEmergency&&P.jsx(C,{onPress:()=>i(e.runningEmergency??void 0),children:o.endEmergency})]})},e),t?.kind===`MISFILED`&&P.jsx(ah,{item:t,onClose:s}),t&&t.kind!==`MISFILED`&&P.jsx(uh,{item:t,onUnjustified:i,onClose:s}),r&&!t&&P.jsx(ie,{emergency:r,whose:`others`,onClose:()=>i(void 0)})]})},audit:function(){let e=w().position?.institution.timeZone??void 0,t=gp(e),[n,o]=N.useState(0),s=t.from&&t.until&&t.until<=t.from;return P.jsxs(a,{name:`audit`,intro:z.intro,wide:!0,children:[P.jsxs(`section`,{className:`card admin-filters`,"aria-label":z.filters,children:[P.jsx(F,{label:r.patient,kinds:[`PATIENT`],includeRemoved:!0,value:t.patient,onChange:e=>ue({patient:e,record:void 0})}),t.patient&&P.jsx(ap,{label:z.record,blank:z.anyRecord,patient:t.patient,value:t.record,onChange:e=>ue({record:e})}),P.jsx(F,{label:z.person,kinds:hd,includeRemoved:!0,value:t.person,onChange:e=>ue({person:e})}),P.jsx(y,{label:z.kind,options:[{value:``,label:z.anything},...c(z.topics)],value:t.topic??``,onChange:e=>ue({topic:e})}),P.jsxs(`div`,{className:`field-pair`,children:[P.jsx(lp,{name:`from`,type:`date`,label:z.from}),P.jsx(lp,{name:`until`,type:`date`,label:z.until})]})]}),P.jsxs(`section`,{className:`stack tight`,"aria-label":z.entries,children:[P.jsxs(`div`,{className:`admin-buttons`,children:[P.jsx(C,{small:!0,icon:ra,onPress:()=>o(n+1),children:z.refresh}),[`csv`,`fhir`].map(e=>P.jsxs(`a`,{className:`button`,"data-look":`plain`,"data-small":!0,href:_p(e,t),download:!0,children:[P.jsx(na,{"aria-hidden":!0}),z[e]]},e)),P.jsx(lt,{label:z.othersOnly,checked:!!t.othersOnly,onChange:()=>ue({others:t.othersOnly?void 0:`only`})}),Object.values(t).some(Boolean)&&P.jsx(C,{small:!0,look:`quiet`,onPress:()=>on(ne(`audit`)),children:z.clear})]}),e&&e!==Intl.DateTimeFormat().resolvedOptions().timeZone&&P.jsx(`p`,{className:`muted small`,children:z.zone(e)}),s?P.jsx(i,{tone:`bad`,urgent:!0,children:z.backwards}):P.jsx(pp,{filter:t,timeZone:e,empty:P.jsx(b,{icon:le,title:z.nothing,hint:z.nothingHint})},n)]})]})},history:function(){let e=d(`view`,B.questions)??`record`,n=t(`patient`),o=t(`record`),s=t(`person`),c=function(e){let n=t(e)??``,r=new Date(n.includes(`T`)?n:`${n}T00:00`);return sp.test(n)&&!Number.isNaN(r.getTime())?r:void 0}(`at`),l=(c?.getTime()??0)>ft(),u=l?void 0:c?.toISOString();return P.jsxs(a,{name:`history`,intro:B.intro,children:[P.jsx(f,{label:B.question,views:B.questions,current:e}),P.jsxs(`div`,{className:`card admin-filters`,children:[P.jsx(lp,{name:`at`,type:`datetime-local`,label:B.moment,hint:B.momentHint}),e===`person`&&P.jsx(F,{label:r.person,kinds:hd,value:s,onChange:e=>ue({person:e})}),P.jsx(F,{label:e===`person`?B.onlyPatient:r.patient,kinds:[`PATIENT`],value:n,onChange:e=>ue({patient:e,record:void 0})}),e===`record`&&n&&P.jsx(ap,{label:z.record,blank:B.chooseRecord,patient:n,asOf:u,value:o,onChange:e=>ue({record:e})})]}),function(){if(l)return P.jsx(i,{tone:`bad`,urgent:!0,children:B.future});let t=JSON.stringify([n,o,s,u]);return e===`record`&&o?P.jsx(t1,{record:o,asOf:u},t):e===`person`&&s?P.jsx(n1,{person:s,patient:n,asOf:u},t):P.jsx(b,{icon:g,title:B.start,hint:B.startHints[e]})}()]})},patients:function(){let e=t(`patient`);return P.jsxs(a,{name:`patients`,intro:ff.intro,children:[P.jsx(F,{label:r.patient,kinds:[`PATIENT`],value:e,onChange:e=>ue({patient:e})}),e?P.jsx(ov,{patient:e},e):P.jsx(b,{icon:ar,title:ff.choose,hint:ff.chooseHint})]})}};function _4({page:e}){let t=g4[e];return P.jsx(t,{})}export{_4 as default};