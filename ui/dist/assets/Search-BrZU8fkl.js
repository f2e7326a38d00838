import{At as e,Cn as t,G as n,Mt as r,Nn as i,Tn as a,Xt as o,Zt as s,_n as c,bn as l,cn as u,dn as d,en as f,fn as p,gn as m,gt as h,hn as g,in as _,ln as v,mn as y,on as b,tn as x,u as S,wn as C,xn as w,yn as T}from"./index-DaLKa3ad.js";import{$ as E,G as ee,I as D,J as te,i as ne,l as re,n as ie,r as O}from"./preload-helper-DpZTHYCs.js";import{t as k}from"./Autocomplete-BHNKjbzU.js";import{n as A,t as ae}from"./ShowMore-BQyWywUS.js";var j=E(te(),1),M=j.createContext({}),oe=x(function(e,t){[e,t]=g(e,t,M);let{elementType:n=`label`,...r}=e,i=T[n];return j.createElement(i,{className:`react-aria-Label`,...r,ref:t})});function se(e){let{id:t,label:n,"aria-labelledby":r,"aria-label":i,labelElementType:o=`label`}=e;t=a(t);let s=a(),c={};n&&(r=r?`${s} ${r}`:s,c={id:s,htmlFor:o===`label`?t:void 0});let l=d({id:t,"aria-label":i,"aria-labelledby":r});return{labelProps:c,fieldProps:l}}var ce=j.createContext(null),N={badInput:!1,customError:!1,patternMismatch:!1,rangeOverflow:!1,rangeUnderflow:!1,stepMismatch:!1,tooLong:!1,tooShort:!1,typeMismatch:!1,valueMissing:!1,valid:!0},P={...N,customError:!0,valid:!1},F={isInvalid:!1,validationDetails:N,validationErrors:[]},I=j.createContext({}),L=`__reactAriaFormValidationState`;function R(e){if(e.__reactAriaFormValidationState){let{realtimeValidation:t,displayValidation:n,updateValidation:r,resetValidation:i,commitValidation:a}=e[L];return{realtimeValidation:t,displayValidation:n,updateValidation:r,resetValidation:i,commitValidation:a}}return z(e)}function z(e){let{isInvalid:t,validationState:n,name:r,value:i,builtinValidation:a,validate:o,validationBehavior:s=`aria`}=e;n&&(t||=n===`invalid`);let c=t===void 0?null:{isInvalid:t,validationErrors:[],validationDetails:P},l=j.useMemo(()=>!o||i==null?null:H(V(o,i)),[o,i]);a?.validationDetails.valid&&(a=void 0);let u=j.useContext(I),d=j.useMemo(()=>r?Array.isArray(r)?r.flatMap(e=>B(u[e])):B(u[r]):[],[u,r]),[f,p]=j.useState(u),[m,h]=j.useState(!1);u!==f&&(p(u),h(!1));let g=j.useMemo(()=>H(m?[]:d),[m,d]),_=j.useRef(F),[v,y]=j.useState(F),b=j.useRef(F),x=()=>{if(!S)return;C(!1);let e=l||a||_.current;U(e,b.current)||(b.current=e,y(e))},[S,C]=j.useState(!1);return j.useEffect(x),{realtimeValidation:c||g||l||a||F,displayValidation:s===`native`?c||g||v:c||g||l||a||v,updateValidation(e){s===`aria`&&!U(v,e)?y(e):_.current=e},resetValidation(){let e=F;U(e,b.current)||(b.current=e,y(e)),s===`native`&&C(!1),h(!0)},commitValidation(){s===`native`&&C(!0),h(!0)}}}function B(e){return e?Array.isArray(e)?e:[e]:[]}function V(e,t){if(typeof e==`function`){let n=e(t);if(n&&typeof n!=`boolean`)return B(n)}return[]}function H(e){return e.length?{isInvalid:!0,validationErrors:e,validationDetails:P}:null}function U(e,t){return e===t||!!e&&!!t&&e.isInvalid===t.isInvalid&&e.validationErrors.length===t.validationErrors.length&&e.validationErrors.every((e,n)=>e===t.validationErrors[n])&&Object.entries(e.validationDetails).every(([e,n])=>t.validationDetails[e]===n)}var W=j.createContext(null);function le(e,t,n){let r=p(e=>{n&&!e.defaultPrevented&&n(t)});j.useEffect(()=>{let t=e?.current?.form;return t?.addEventListener(`reset`,r),()=>{t?.removeEventListener(`reset`,r)}},[e])}function ue(e,t,n){let{validationBehavior:r,focus:i}=e;ee(()=>{if(r===`native`&&n?.current&&`setCustomValidity`in n.current&&!n.current.disabled){let e=t.realtimeValidation.isInvalid?t.realtimeValidation.validationErrors.join(` `)||`Invalid value.`:``;n.current.setCustomValidity(e),n.current.hasAttribute(`title`)||(n.current.title=``),t.realtimeValidation.isInvalid||t.updateValidation(function(e){return{isInvalid:!e.validity.valid,validationDetails:function(e){let t=e.validity;return{badInput:t.badInput,customError:t.customError,patternMismatch:t.patternMismatch,rangeOverflow:t.rangeOverflow,rangeUnderflow:t.rangeUnderflow,stepMismatch:t.stepMismatch,tooLong:t.tooLong,tooShort:t.tooShort,typeMismatch:t.typeMismatch,valueMissing:t.valueMissing,valid:t.valid}}(e),validationErrors:e.validationMessage?[e.validationMessage]:[]}}(n.current))}});let a=j.useRef(!1),o=p(()=>{a.current||t.resetValidation()}),s=p(e=>{t.displayValidation.isInvalid||t.commitValidation();let r=n?.current?.form;!e.defaultPrevented&&n&&r&&de(r)===n.current&&(i?i():n.current?.focus(),re(`keyboard`)),e.preventDefault()}),c=p(()=>{t.commitValidation()});j.useEffect(()=>{let e=n?.current;if(!e)return;let t=e.form,r=t?.reset;return t&&(t.reset=()=>{a.current=!window.event||window.event.type===`message`&&D(window.event)instanceof MessagePort,r?.call(t),a.current=!1}),e.addEventListener(`invalid`,s),e.addEventListener(`change`,c),t?.addEventListener(`reset`,o),()=>{e.removeEventListener(`invalid`,s),e.removeEventListener(`change`,c),t?.removeEventListener(`reset`,o),t&&(t.reset=r)}},[n,r])}function de(e){for(let t=0;t<e.elements.length;t++){let n=e.elements[t];if(n.validity?.valid===!1)return n}return null}var et=j.createContext({}),G=j.createContext({}),tt=e=>{let{onHoverStart:t,onHoverChange:n,onHoverEnd:r,...i}=e;return i},K=x(function(e,n){[e,n]=g(e,n,G);let{hoverProps:r,isHovered:i}=O({...e,isDisabled:e.disabled}),{isFocused:a,isFocusVisible:o,focusProps:s}=ne({isTextInput:!0,autoFocus:e.autoFocus}),c=!!e[`aria-invalid`]&&e[`aria-invalid`]!==`false`,l=m({...e,values:{isHovered:i,isFocused:a,isFocusVisible:o,isDisabled:e.disabled||!1,isInvalid:c},defaultClassName:`react-aria-Input`});return j.createElement(T.input,{...t(tt(e),s,r),...l,ref:n,"data-focused":a||void 0,"data-disabled":e.disabled||void 0,"data-hovered":i||void 0,"data-focus-visible":o||void 0,"data-invalid":c||void 0})});function nt(e,n){let{inputElementType:r=`input`,isDisabled:i=!1,isRequired:a=!1,isReadOnly:o=!1,type:s=`text`,validationBehavior:c=`aria`}=e,[l,d]=u(e.value,e.defaultValue||``,e.onChange),{focusableProps:p}=_(e,n),m=R({...e,value:l}),{isInvalid:h,validationErrors:g,validationDetails:v}=m.displayValidation,{labelProps:y,fieldProps:b,descriptionProps:x,errorMessageProps:S}=function(e){let{description:n,errorMessage:r,isInvalid:i,validationState:a}=e,{labelProps:o,fieldProps:s}=se(e),c=C([!!n,!!r,i,a]),l=C([!!n,!!r,i,a]);return s=t(s,{"aria-describedby":[c,l,e[`aria-describedby`]].filter(Boolean).join(` `)||void 0}),{labelProps:o,fieldProps:s,descriptionProps:{id:c},errorMessageProps:{id:l}}}({...e,isInvalid:h,errorMessage:e.errorMessage||g}),w=f(e,{labelable:!0}),T={type:s,pattern:e.pattern},[E]=j.useState(l);return le(n,e.defaultValue??E,d),ue(e,m,n),{labelProps:y,inputProps:t(w,r===`input`?T:void 0,{disabled:i,readOnly:o,required:a&&c===`native`,"aria-required":a&&c===`aria`||void 0,"aria-invalid":h||void 0,"aria-errormessage":e[`aria-errormessage`],"aria-activedescendant":e[`aria-activedescendant`],"aria-autocomplete":e[`aria-autocomplete`],"aria-haspopup":e[`aria-haspopup`],"aria-controls":e[`aria-controls`],value:l,onChange:e=>d(D(e).value),autoComplete:e.autoComplete,autoCapitalize:e.autoCapitalize,maxLength:e.maxLength,minLength:e.minLength,name:e.name,form:e.form,placeholder:e.placeholder,inputMode:e.inputMode,autoCorrect:e.autoCorrect,spellCheck:e.spellCheck,enterKeyHint:e.enterKeyHint,onCopy:e.onCopy,onCut:e.onCut,onPaste:e.onPaste,onCompositionEnd:e.onCompositionEnd,onCompositionStart:e.onCompositionStart,onCompositionUpdate:e.onCompositionUpdate,onSelect:e.onSelect,onBeforeInput:e.onBeforeInput,onInput:e.onInput,...p,...b}),descriptionProps:x,errorMessageProps:S,isInvalid:h,validationErrors:g,validationDetails:v}}var q={};q={"Clear search":`Clear search`};var J={};J={"ar-AE":void 0,"bg-BG":void 0,"cs-CZ":void 0,"da-DK":void 0,"de-DE":void 0,"el-GR":void 0,"en-US":q,"es-ES":void 0,"et-EE":void 0,"fi-FI":void 0,"fr-FR":void 0,"he-IL":void 0,"hr-HR":void 0,"hu-HU":void 0,"it-IT":void 0,"ja-JP":void 0,"ko-KR":void 0,"lt-LT":void 0,"lv-LV":void 0,"nb-NO":void 0,"nl-NL":void 0,"pl-PL":void 0,"pt-BR":void 0,"pt-PT":void 0,"ro-RO":void 0,"ru-RU":void 0,"sk-SK":void 0,"sl-SI":void 0,"sr-SP":void 0,"sv-SE":void 0,"tr-TR":void 0,"uk-UA":void 0,"zh-CN":void 0,"zh-TW":void 0};function rt(e,n,r){var i;let a=v((i=J)&&i.__esModule?i.default:i,`@react-aria/searchfield`),{isDisabled:o,isReadOnly:s,onSubmit:c,onClear:l,type:u=`search`}=e,{keyboardProps:d}=b({isDisabled:o||s,shortcuts:{Enter:()=>{if(c)c(n.value);else return!1},Escape:()=>{if(n.value===``&&(!r.current||r.current.value===``))return!1;n.setValue(``),l?.()}}}),f=()=>{n.setValue(``),l&&l()},p=()=>{r.current?.focus()},{labelProps:m,inputProps:h,descriptionProps:g,errorMessageProps:_,...y}=nt({...e,value:n.value,onChange:n.setValue,onKeyDown:e.onKeyDown,onKeyUp:e.onKeyUp,type:u},r);return{labelProps:m,inputProps:t(d,{...h,defaultValue:void 0}),clearButtonProps:{"aria-label":a.format(`Clear search`),excludeFromTabOrder:!0,preventFocusOnPress:!0,isDisabled:o||s,onPress:f,onPressStart:p},descriptionProps:g,errorMessageProps:_,...y}}function Y(e){if(e!=null)return e.toString()}var it=j.createContext(null),at=x(function(e,t){[e,t]=g(e,t,it);let{validationBehavior:n}=w(W)||{},r=e.validationBehavior??n??`native`,i=j.useRef(null);[e,i]=g(e,i,k);let[a,d]=c(!e[`aria-label`]&&!e[`aria-labelledby`]),p=function(e){let[t,n]=u(Y(e.value),Y(e.defaultValue)||``,e.onChange);return{value:t,setValue:n}}({...e,validationBehavior:r}),{labelProps:h,inputProps:_,clearButtonProps:v,descriptionProps:b,errorMessageProps:x,...S}=rt({...l(e),label:d,validationBehavior:r},p,i),C=m({...e,values:{isEmpty:p.value===``,isDisabled:e.isDisabled||!1,isInvalid:S.isInvalid||!1,isReadOnly:e.isReadOnly||!1,isRequired:e.isRequired||!1,state:p},defaultClassName:`react-aria-SearchField`}),E=f(e,{global:!0});return delete E.id,j.createElement(T.div,{...E,...C,ref:t,slot:e.slot||void 0,"data-empty":p.value===``||void 0,"data-disabled":e.isDisabled||void 0,"data-invalid":S.isInvalid||void 0,"data-readonly":e.isReadOnly||void 0,"data-required":e.isRequired||void 0},j.createElement(y,{values:[[M,{...h,ref:a}],[G,{..._,ref:i}],[s,v],[o,{slots:{description:b,errorMessage:x}}],[et,{isInvalid:S.isInvalid,isDisabled:e.isDisabled||!1}],[ce,S]]},C.children))}),X={name:`search`,size:24,node:[[`path`,{d:`m21 21-4.34-4.34`,key:`14j7rj`}],[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}]]};X.node;var ot=e(X),Z=`
    query Search($text: String!, $kinds: [Kind!], $chart: ID, $includeRemoved: Boolean, $first: Int!) {
  search(
    text: $text
    kinds: $kinds
    chart: $chart
    includeRemoved: $includeRemoved
    first: $first
  ) {
    totalCount
    nodes {
      ...NodeSummary
      ... on Record {
        patient {
          born
          number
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
}`,Q=ie(),st=120;function ct({label:e,showLabel:t,placeholder:n,shortcuts:a,...o}){return Q.jsxs(at,{...o,className:`field`,children:[Q.jsx(oe,{className:t?`field-label`:`visually-hidden`,children:e}),Q.jsxs(`div`,{className:`search-box`,children:[Q.jsx(ot,{"aria-hidden":!0}),Q.jsx(K,{placeholder:n??e,autoComplete:`off`,"aria-keyshortcuts":a}),o.value&&Q.jsx(r,{icon:h,label:i.search.clear})]})]})}function $(e){let[t,n]=j.useState(e);return j.useEffect(()=>{let t=setTimeout(()=>n(e),st);return()=>clearTimeout(t)},[e]),t}function lt(e){return e.words.trim()?Q.jsx(ut,{...e}):null}function ut({words:e,kinds:t,chart:r,includeRemoved:a,children:o}){let{first:s,grow:c}=A(8),l=$(e.trim()),u=S(Z,{text:l,kinds:t,chart:r,includeRemoved:a,first:s});return Q.jsx(n,{live:u,children:({search:e})=>Q.jsxs(`div`,{className:`results stack tight`,children:[Q.jsx(`p`,{role:`status`,className:e.totalCount>0?`visually-hidden`:`muted small`,children:e.totalCount>0?i.search.found(e.totalCount):i.search.nothing(l)}),Q.jsx(`ul`,{"aria-label":i.search.results,children:e.nodes.map(e=>Q.jsx(`li`,{children:o(e)},e.id))}),Q.jsx(ae,{page:e,onPress:c})]})})}export{K as i,lt as n,$ as r,ct as t};