import { useState } from "react";
import { AskForAccessDocument, PartnersDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useQuery } from "../../api/useLive";
import { Select, TextArea } from "../../components/Fields";
import { Sheet, SheetForm } from "../../components/Sheet";
import { toast } from "../../components/Toasts";
import { optionsOf } from "../../sharing/wording";
import { useViewer } from "../../shell/viewer";
import { text } from "../../text/workspace";
import { LONGEST_REASON, PatientNumberField } from "./fields";

export function RequestSheet({ onClose }: { onClose(): void }) {
  const { purposes } = useViewer().vocabulary;
  const [number, setNumber] = useState("");
  const [reason, setReason] = useState("");
  const [purpose, setPurpose] = useState("TREAT");
  const [partner, setPartner] = useState("");
  const partners = useQuery(PartnersDocument, {}).data?.partners ?? [];

  async function send() {
    await mutate(AskForAccessDocument, {
      patient: number.trim(),
      reason,
      purpose,
      partner: partner || undefined,
    });
    toast(text.request.sent);
    onClose();
  }

  return (
    <Sheet title={text.request.open} onClose={onClose}>
      <SheetForm confirm={text.request.send} ready={!!number.trim() && !!reason.trim()} onSubmit={send}>
        <p className="muted">{text.request.intro}</p>
        <PatientNumberField value={number} onChange={setNumber} />
        {partners.length > 0 && (
          <Select
            label={text.request.where}
            options={[
              { value: "", label: text.request.here },
              ...partners.map(({ id, name }) => ({ value: id, label: name })),
            ]}
            value={partner}
            onChange={setPartner}
          />
        )}
        <TextArea
          label={text.request.reason}
          maxLength={LONGEST_REASON}
          value={reason}
          onChange={setReason}
        />
        <Select
          label={text.share.purpose}
          options={optionsOf(purposes)}
          value={purpose}
          onChange={setPurpose}
        />
      </SheetForm>
    </Sheet>
  );
}
