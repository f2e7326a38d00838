import { Field } from "../../components/Fields";
import { text } from "../../text/workspace";

export const LONGEST_REASON = 2000;

export function PatientNumberField(props: { value: string; onChange(value: string): void }) {
  return (
    <Field
      label={text.request.identifier}
      hint={text.request.identifierHint}
      autoFocus
      autoComplete="off"
      spellCheck={false}
      {...props}
    />
  );
}
