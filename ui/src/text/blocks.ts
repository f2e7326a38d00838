import { text } from "./strings";

const stillApply = (total: number) =>
  total === 1 ? "another block still applies" : `${text.common.number(total)} other blocks still apply`;

/** Making and lifting a block, in the portal and on a privacy officer's screen. */
export const blocksText = {
  made: (summary: string) => `The block is in place. ${summary}`,
  remain: (total: number) => `After this, ${stillApply(total)}`,
  lifted: "The block was lifted.",
  stillBlocked: (total: number, summary: string) =>
    `This block was lifted, but ${stillApply(total)}${total > 1 ? ", such as" : ""}: ${summary}`,
};
