import { count } from "./strings";

export const choiceText = {
  open: "Choose records",
  close: "Stop choosing",
  chosenOf: (total: number, patient: string) => `${count(total, "chosen record")} of ${patient}`,
  noneTicked: "Tick at least one record.",
};
