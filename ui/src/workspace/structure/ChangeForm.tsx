import { type ReactNode, useState } from "react";
import {
  type GraphChangeInput,
  SaveMapChangeDocument,
  type SaveMapChangeMutation,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import type { Named } from "../../api/types";
import { useAfterPause } from "../../components/Search";
import { SheetForm } from "../../components/Sheet";
import { toast } from "../../components/Toasts";
import { text } from "../../text/workspace";
import { ChangePreview, useImpact } from "./ChangePreview";

interface Props {
  confirm?: string;
  danger?: boolean;
  /** All that the change is made from. The preview is asked for again when it differs. */
  draft: unknown;
  /** May fail with a message for the user. */
  input(): GraphChangeInput;
  /** What has yet to be entered. It stands in the preview's place. */
  missing?: string | false;
  /** The nodes whose ids a refusal may quote. */
  ends?: Named[];
  onSaved(saved: SaveMapChangeMutation["changeGraph"]): void;
  children: ReactNode;
}

/** One change to the map: its fields, the server's preview, and the server's own words for what it then did. */
export function ChangeForm({ confirm, danger, draft, input, missing, ends, onSaved, children }: Props) {
  const entered = JSON.stringify([draft, missing]);
  const settled = useAfterPause(entered);
  const { live, passes } = useImpact(settled, () => ({ graph: missing ? {} : input() }));
  // After a lost reply the preview may fail, or refuse what is saved already. The same change can still be sent again.
  const [sent, setSent] = useState<string>();

  async function save() {
    setSent(entered);
    const { changeGraph } = await mutate(SaveMapChangeDocument, { input: input() });
    onSaved(changeGraph);
    toast(changeGraph.changes.join(" ") || text.structure.unchanged);
  }

  return (
    <SheetForm
      confirm={confirm ?? text.common.save}
      danger={danger}
      ready={sent === entered || (passes && settled === entered && !missing)}
      onSubmit={save}
    >
      {children}
      {missing ? (
        <p className="callout" data-tone="neutral">
          {missing}
        </p>
      ) : (
        <ChangePreview live={live} ends={ends} />
      )}
    </SheetForm>
  );
}
