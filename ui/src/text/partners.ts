/** What staff see of partner sites. */
export const partnerText = {
  sharedBy: (partner: string) => `Shared with me by ${partner}`,
  missing: "What it has shared with you is not shown for now.",
  belongsTo: (partner: string) => `From the directory of the partner site ${partner}.`,
  asOf: (moment: string) => `This is its directory as of ${moment}.`,
  holder: "Kept at",
  staysThere: (partner: string) =>
    `${partner} decides each time you open this, and logs it. Nothing is stored here.`,
};
