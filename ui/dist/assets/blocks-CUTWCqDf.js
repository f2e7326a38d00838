import{Nn as e}from"./index-DaLKa3ad.js";var t=`
    mutation CreateBlock($input: BlockInput!) {
  createBlock(input: $input) {
    summary
  }
}
    `,n=t=>t===1?`another block still applies`:`${e.common.number(t)} other blocks still apply`,r={made:e=>`The block is in place. ${e}`,remain:e=>`After this, ${n(e)}`,lifted:`The block was lifted.`,stillBlocked:(e,t)=>`This block was lifted, but ${n(e)}${e>1?`, such as`:``}: ${t}`};export{t as n,r as t};