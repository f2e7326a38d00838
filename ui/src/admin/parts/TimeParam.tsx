import { useState } from "react";
import { Field } from "../../components/Fields";
import { amendRoute } from "../../route";
import { endOfDay, lastDayIn } from "../../text/format";
import { useParam } from "./params";

const COMPLETE = /^[12]\d{3}-\d\d-\d\d(T\d\d:\d\d(:\d\d)?)?$/;

/** A moment of the address, in the reader's zone. */
export function useTimeParam(name: string): Date | undefined {
  const value = useParam(name) ?? "";
  const time = new Date(value.includes("T") ? value : `${value}T00:00`);
  return COMPLETE.test(value) && !Number.isNaN(time.getTime()) ? time : undefined;
}

/** The instants at which a day of the address begins and ends in a time zone. */
export function useDayParam(name: string, timeZone: string | undefined) {
  const day = useParam(name) ?? "";
  const end = endOfDay(day, timeZone);
  if (!COMPLETE.test(day) || Number.isNaN(end.getTime())) return undefined;
  const dayBefore = lastDayIn(`${day}T00:00Z`, "UTC");
  return { from: endOfDay(dayBefore, timeZone).toISOString(), until: end.toISOString() };
}

interface Props {
  name: string;
  type: "date" | "datetime-local";
  label: string;
  hint?: string;
}

/** Writes to the address only what is complete, so that typing a year does not ask four questions. */
export function TimeParamField({ name, ...field }: Props) {
  const param = useParam(name) ?? "";
  const [typed, setTyped] = useState({ value: param, over: param });
  if (typed.over !== param) setTyped({ value: param, over: param });

  function change(value: string) {
    setTyped({ value, over: param });
    if (!value || COMPLETE.test(value)) amendRoute({ [name]: value }, { replace: true });
  }

  return <Field {...field} value={typed.value} onChange={change} />;
}
