import type { KnownFragment } from "../api/generated";
import { collabText } from "../text/collab";
import { dotted, formatRecordDay } from "../text/format";

/** A patient's name with what tells them from a namesake, as far as the reader may know that. */
export const namePatient = ({ name, born, number }: KnownFragment) =>
  dotted(name, born ? collabText.born(formatRecordDay(born)) : number);
