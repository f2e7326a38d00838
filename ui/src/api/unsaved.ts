/** What would be lost if a sheet closed now. */
export type AtStake = "secret" | "request" | "input";

export interface OpenSheet {
  atStake(): AtStake | undefined;
  /** Answers the browser's Back button. False lets the browser go back. */
  onBack(): boolean;
}

const openSheets: OpenSheet[] = [];

/** Returns the function to call once the sheet has closed. */
export function trackSheet(sheet: OpenSheet) {
  openSheets.push(sheet);
  return () => void openSheets.splice(openSheets.indexOf(sheet), 1);
}

export const somethingIsAtStake = () => openSheets.some((sheet) => sheet.atStake());

export const sheetTakesBack = () => openSheets.at(-1)?.onBack() ?? false;
