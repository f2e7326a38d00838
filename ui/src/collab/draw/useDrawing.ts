import { use, useState } from "react";
import { useParam } from "../../admin/parts/params";
import { amendRoute } from "../../route";
import { DraftsContext, useDraft } from "../../shell/drafts";
import type { Draft } from "./draft";

type Subject = Pick<Draft, "template" | "patient">;

/**
 * The unsaved drawing for the template and the patient in the address. When either changes, the drawing
 * and the address move together, so that no address ever opens a drawing of another template or patient.
 */
export function useDrawing() {
  const subject: Subject = { template: useParam("template"), patient: useParam("patient") };
  const institution = useParam("institution");
  const keyOf = ({ template, patient }: Subject) =>
    JSON.stringify(["workflow", template, patient, institution]);
  const key = keyOf(subject);
  const drafts = use(DraftsContext);
  const [edited, setEdited] = useDraft<Draft>(key);
  const [moved, setMoved] = useState<{ to: string; identity: string }>();
  const identity = moved?.to === key ? moved.identity : key;

  function change(draft: Draft) {
    const to = keyOf(draft);
    if (to === key) return setEdited(draft);
    drafts.set(to, draft);
    amendRoute({ template: draft.template, patient: draft.patient }, { replace: true });
    setMoved({ to, identity });
    setEdited(undefined);
  }

  return {
    subject,
    institution,
    /** Stays the same while the drawing moves. */
    identity,
    edited,
    change,
    discard: () => setEdited(undefined),
    hasOtherFor: (patient: string) =>
      patient !== subject.patient && drafts.has(keyOf({ ...subject, patient })),
  };
}
