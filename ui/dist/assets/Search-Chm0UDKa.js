import{$t as e,Gt as t,Ht as n,Lt as r,Qt as i,Rt as a,Vt as o,Xt as s,Yt as c,_t as l,c as u,cn as d,dn as f,fn as p,in as m,nn as h,on as g,qt as _,rn as v,rt as y,sn as b,tn as x,un as S,yn as C,yt as w,z as T}from"./index-Ce_23NVi.js";import{$ as E,G as ee,I as D,J as te,i as ne,l as re,n as ie,r as O}from"./preload-helper-DpZTHYCs.js";import{t as k}from"./Autocomplete-BHNKjbzU.js";import{n as A,t as ae}from"./ShowMore-08JibnmC.js";var j=E(te(),1),M=j.createContext({}),oe=n(function(e,t){[e,t]=h(e,t,M);let{elementType:n=`label`,...r}=e,i=g[n];return j.createElement(i,{className:`react-aria-Label`,...r,ref:t})});function se(e){let{id:t,label:n,"aria-labelledby":r,"aria-label":a,labelElementType:o=`label`}=e;t=p(t);let s=p(),c={};n&&(r=r?`${s} ${r}`:s,c={id:s,htmlFor:o===`label`?t:void 0});let l=i({id:t,"aria-label":a,"aria-labelledby":r});return{labelProps:c,fieldProps:l}}var ce=j.createContext(null),N={badInput:!1,customError:!1,patternMismatch:!1,rangeOverflow:!1,rangeUnderflow:!1,stepMismatch:!1,tooLong:!1,tooShort:!1,typeMismatch:!1,valueMissing:!1,valid:!0},P={...N,customError:!0,valid:!1},F={isInvalid:!1,validationDetails:N,validationErrors:[]},I=j.createContext({}),L=`__reactAriaFormValidationState`;function R(e){if(e.__reactAriaFormValidationState){let{realtimeValidation:t,displayValidation:n,updateValidation:r,resetValidation:i,commitValidation:a}=e[L];return{realtimeValidation:t,displayValidation:n,updateValidation:r,resetValidation:i,commitValidation:a}}return z(e)}function z(e){let{isInvalid:t,validationState:n,name:r,value:i,builtinValidation:a,validate:o,validationBehavior:s=`aria`}=e;n&&(t||=n===`invalid`);let c=t===void 0?null:{isInvalid:t,validationErrors:[],validationDetails:P},l=j.useMemo(()=>!o||i==null?null:H(V(o,i)),[o,i]);a?.validationDetails.valid&&(a=void 0);let u=j.useContext(I),d=j.useMemo(()=>r?Array.isArray(r)?r.flatMap(e=>B(u[e])):B(u[r]):[],[u,r]),[f,p]=j.useState(u),[m,h]=j.useState(!1);u!==f&&(p(u),h(!1));let g=j.useMemo(()=>H(m?[]:d),[m,d]),_=j.useRef(F),[v,y]=j.useState(F),b=j.useRef(F),x=()=>{if(!S)return;C(!1);let e=l||a||_.current;U(e,b.current)||(b.current=e,y(e))},[S,C]=j.useState(!1);return j.useEffect(x),{realtimeValidation:c||g||l||a||F,displayValidation:s===`native`?c||g||v:c||g||l||a||v,updateValidation(e){s===`aria`&&!U(v,e)?y(e):_.current=e},resetValidation(){let e=F;U(e,b.current)||(b.current=e,y(e)),s===`native`&&C(!1),h(!0)},commitValidation(){s===`native`&&C(!0),h(!0)}}}function B(e){return e?Array.isArray(e)?e:[e]:[]}function V(e,t){if(typeof e==`function`){let n=e(t);if(n&&typeof n!=`boolean`)return B(n)}return[]}function H(e){return e.length?{isInvalid:!0,validationErrors:e,validationDetails:P}:null}function U(e,t){return e===t||!!e&&!!t&&e.isInvalid===t.isInvalid&&e.validationErrors.length===t.validationErrors.length&&e.validationErrors.every((e,n)=>e===t.validationErrors[n])&&Object.entries(e.validationDetails).every(([e,n])=>t.validationDetails[e]===n)}var W=j.createContext(null);function le(t,n,r){let i=e(e=>{r&&!e.defaultPrevented&&r(n)});j.useEffect(()=>{let e=t?.current?.form;return e?.addEventListener(`reset`,i),()=>{e?.removeEventListener(`reset`,i)}},[t])}function ue(t,n,r){let{validationBehavior:i,focus:a}=t;ee(()=>{if(i===`native`&&r?.current&&`setCustomValidity`in r.current&&!r.current.disabled){let e=n.realtimeValidation.isInvalid?n.realtimeValidation.validationErrors.join(` `)||`Invalid value.`:``;r.current.setCustomValidity(e),r.current.hasAttribute(`title`)||(r.current.title=``),n.realtimeValidation.isInvalid||n.updateValidation(function(e){return{isInvalid:!e.validity.valid,validationDetails:function(e){let t=e.validity;return{badInput:t.badInput,customError:t.customError,patternMismatch:t.patternMismatch,rangeOverflow:t.rangeOverflow,rangeUnderflow:t.rangeUnderflow,stepMismatch:t.stepMismatch,tooLong:t.tooLong,tooShort:t.tooShort,typeMismatch:t.typeMismatch,valueMissing:t.valueMissing,valid:t.valid}}(e),validationErrors:e.validationMessage?[e.validationMessage]:[]}}(r.current))}});let o=j.useRef(!1),s=e(()=>{o.current||n.resetValidation()}),c=e(e=>{n.displayValidation.isInvalid||n.commitValidation();let t=r?.current?.form;!e.defaultPrevented&&r&&t&&de(t)===r.current&&(a?a():r.current?.focus(),re(`keyboard`)),e.preventDefault()}),l=e(()=>{n.commitValidation()});j.useEffect(()=>{let e=r?.current;if(!e)return;let t=e.form,n=t?.reset;return t&&(t.reset=()=>{o.current=!window.event||window.event.type===`message`&&D(window.event)instanceof MessagePort,n?.call(t),o.current=!1}),e.addEventListener(`invalid`,c),e.addEventListener(`change`,l),t?.addEventListener(`reset`,s),()=>{e.removeEventListener(`invalid`,c),e.removeEventListener(`change`,l),t?.removeEventListener(`reset`,s),t&&(t.reset=n)}},[r,i])}function de(e){for(let t=0;t<e.elements.length;t++){let n=e.elements[t];if(n.validity?.valid===!1)return n}return null}var et=j.createContext({}),G=j.createContext({}),tt=e=>{let{onHoverStart:t,onHoverChange:n,onHoverEnd:r,...i}=e;return i},K=n(function(e,t){[e,t]=h(e,t,G);let{hoverProps:n,isHovered:r}=O({...e,isDisabled:e.disabled}),{isFocused:i,isFocusVisible:a,focusProps:o}=ne({isTextInput:!0,autoFocus:e.autoFocus}),s=!!e[`aria-invalid`]&&e[`aria-invalid`]!==`false`,c=v({...e,values:{isHovered:r,isFocused:i,isFocusVisible:a,isDisabled:e.disabled||!1,isInvalid:s},defaultClassName:`react-aria-Input`});return j.createElement(g.input,{...S(tt(e),o,n),...c,ref:t,"data-focused":i||void 0,"data-disabled":e.disabled||void 0,"data-hovered":r||void 0,"data-focus-visible":a||void 0,"data-invalid":s||void 0})});function nt(e,n){let{inputElementType:r=`input`,isDisabled:i=!1,isRequired:a=!1,isReadOnly:s=!1,type:l=`text`,validationBehavior:u=`aria`}=e,[d,p]=c(e.value,e.defaultValue||``,e.onChange),{focusableProps:m}=t(e,n),h=R({...e,value:d}),{isInvalid:g,validationErrors:_,validationDetails:v}=h.displayValidation,{labelProps:y,fieldProps:b,descriptionProps:x,errorMessageProps:C}=function(e){let{description:t,errorMessage:n,isInvalid:r,validationState:i}=e,{labelProps:a,fieldProps:o}=se(e),s=f([!!t,!!n,r,i]),c=f([!!t,!!n,r,i]);return o=S(o,{"aria-describedby":[s,c,e[`aria-describedby`]].filter(Boolean).join(` `)||void 0}),{labelProps:a,fieldProps:o,descriptionProps:{id:s},errorMessageProps:{id:c}}}({...e,isInvalid:g,errorMessage:e.errorMessage||_}),w=o(e,{labelable:!0}),T={type:l,pattern:e.pattern},[E]=j.useState(d);return le(n,e.defaultValue??E,p),ue(e,h,n),{labelProps:y,inputProps:S(w,r===`input`?T:void 0,{disabled:i,readOnly:s,required:a&&u===`native`,"aria-required":a&&u===`aria`||void 0,"aria-invalid":g||void 0,"aria-errormessage":e[`aria-errormessage`],"aria-activedescendant":e[`aria-activedescendant`],"aria-autocomplete":e[`aria-autocomplete`],"aria-haspopup":e[`aria-haspopup`],"aria-controls":e[`aria-controls`],value:d,onChange:e=>p(D(e).value),autoComplete:e.autoComplete,autoCapitalize:e.autoCapitalize,maxLength:e.maxLength,minLength:e.minLength,name:e.name,form:e.form,placeholder:e.placeholder,inputMode:e.inputMode,autoCorrect:e.autoCorrect,spellCheck:e.spellCheck,enterKeyHint:e.enterKeyHint,onCopy:e.onCopy,onCut:e.onCut,onPaste:e.onPaste,onCompositionEnd:e.onCompositionEnd,onCompositionStart:e.onCompositionStart,onCompositionUpdate:e.onCompositionUpdate,onSelect:e.onSelect,onBeforeInput:e.onBeforeInput,onInput:e.onInput,...m,...b}),descriptionProps:x,errorMessageProps:C,isInvalid:g,validationErrors:_,validationDetails:v}}var q={};q={"Clear search":`Clear search`};var J={};J={"ar-AE":void 0,"bg-BG":void 0,"cs-CZ":void 0,"da-DK":void 0,"de-DE":void 0,"el-GR":void 0,"en-US":q,"es-ES":void 0,"et-EE":void 0,"fi-FI":void 0,"fr-FR":void 0,"he-IL":void 0,"hr-HR":void 0,"hu-HU":void 0,"it-IT":void 0,"ja-JP":void 0,"ko-KR":void 0,"lt-LT":void 0,"lv-LV":void 0,"nb-NO":void 0,"nl-NL":void 0,"pl-PL":void 0,"pt-BR":void 0,"pt-PT":void 0,"ro-RO":void 0,"ru-RU":void 0,"sk-SK":void 0,"sl-SI":void 0,"sr-SP":void 0,"sv-SE":void 0,"tr-TR":void 0,"uk-UA":void 0,"zh-CN":void 0,"zh-TW":void 0};function rt(e,t,n){var r;let i=s((r=J)&&r.__esModule?r.default:r,`@react-aria/searchfield`),{isDisabled:a,isReadOnly:o,onSubmit:c,onClear:l,type:u=`search`}=e,{keyboardProps:d}=_({isDisabled:a||o,shortcuts:{Enter:()=>{if(c)c(t.value);else return!1},Escape:()=>{if(t.value===``&&(!n.current||n.current.value===``))return!1;t.setValue(``),l?.()}}}),f=()=>{t.setValue(``),l&&l()},p=()=>{n.current?.focus()},{labelProps:m,inputProps:h,descriptionProps:g,errorMessageProps:v,...y}=nt({...e,value:t.value,onChange:t.setValue,onKeyDown:e.onKeyDown,onKeyUp:e.onKeyUp,type:u},n);return{labelProps:m,inputProps:S(d,{...h,defaultValue:void 0}),clearButtonProps:{"aria-label":i.format(`Clear search`),excludeFromTabOrder:!0,preventFocusOnPress:!0,isDisabled:a||o,onPress:f,onPressStart:p},descriptionProps:g,errorMessageProps:v,...y}}function Y(e){if(e!=null)return e.toString()}var it=j.createContext(null),at=n(function(e,t){[e,t]=h(e,t,it);let{validationBehavior:n}=d(W)||{},i=e.validationBehavior??n??`native`,s=j.useRef(null);[e,s]=h(e,s,k);let[l,u]=m(!e[`aria-label`]&&!e[`aria-labelledby`]),f=function(e){let[t,n]=c(Y(e.value),Y(e.defaultValue)||``,e.onChange);return{value:t,setValue:n}}({...e,validationBehavior:i}),{labelProps:p,inputProps:_,clearButtonProps:y,descriptionProps:S,errorMessageProps:C,...w}=rt({...b(e),label:u,validationBehavior:i},f,s),T=v({...e,values:{isEmpty:f.value===``,isDisabled:e.isDisabled||!1,isInvalid:w.isInvalid||!1,isReadOnly:e.isReadOnly||!1,isRequired:e.isRequired||!1,state:f},defaultClassName:`react-aria-SearchField`}),E=o(e,{global:!0});return delete E.id,j.createElement(g.div,{...E,...T,ref:t,slot:e.slot||void 0,"data-empty":f.value===``||void 0,"data-disabled":e.isDisabled||void 0,"data-invalid":w.isInvalid||void 0,"data-readonly":e.isReadOnly||void 0,"data-required":e.isRequired||void 0},j.createElement(x,{values:[[M,{...p,ref:l}],[G,{..._,ref:s}],[a,y],[r,{slots:{description:S,errorMessage:C}}],[et,{isInvalid:w.isInvalid,isDisabled:e.isDisabled||!1}],[ce,w]]},T.children))}),X={name:`search`,size:24,node:[[`path`,{d:`m21 21-4.34-4.34`,key:`14j7rj`}],[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}]]};X.node;var ot=l(X),Z=`
    query Search($text: String!, $kinds: [Kind!], $first: Int!) {
  search(text: $text, kinds: $kinds, first: $first) {
    totalCount
    nodes {
      ...NodeSummary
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
}`,Q=ie(),st=120;function ct({label:e,showLabel:t,placeholder:n,...r}){return Q.jsxs(at,{...r,className:`field`,children:[Q.jsx(oe,{className:t?`field-label`:`visually-hidden`,children:e}),Q.jsxs(`div`,{className:`search-box`,children:[Q.jsx(ot,{"aria-hidden":!0}),Q.jsx(K,{placeholder:n??e,autoComplete:`off`}),r.value&&Q.jsx(w,{icon:y,label:C.search.clear})]})]})}function $(e){let[t,n]=j.useState(e);return j.useEffect(()=>{let t=setTimeout(()=>n(e),st);return()=>clearTimeout(t)},[e]),t}function lt(e){return e.words.trim()?Q.jsx(ut,{...e}):null}function ut({words:e,kinds:t,children:n}){let{first:r,grow:i}=A(8),a=$(e.trim()),o=u(Z,{text:a,kinds:t,first:r});return Q.jsx(T,{live:o,children:({search:e})=>Q.jsxs(`div`,{className:`results stack tight`,children:[Q.jsx(`p`,{role:`status`,className:e.totalCount>0?`visually-hidden`:`muted small`,children:e.totalCount>0?C.search.found(e.totalCount):C.search.nothing(a)}),Q.jsx(`ul`,{"aria-label":C.search.results,children:e.nodes.map(e=>Q.jsx(`li`,{children:n(e)},e.id))}),Q.jsx(ae,{page:e,onPress:i})]})})}export{K as i,lt as n,$ as r,ct as t};