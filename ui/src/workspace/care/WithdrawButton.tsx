import { useState } from "react";
import { WithdrawOwnCaseDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { Button } from "../../components/Button";
import { Sheet, SheetForm } from "../../components/Sheet";
import { toast } from "../../components/Toasts";
import { care } from "../../text/care";

const words = care.withdraw;

/** Takes back a case that the viewer has opened. */
export function WithdrawButton({ id, summary, small }: { id: string; summary: string; small?: boolean }) {
  const [asking, setAsking] = useState(false);

  async function withdraw() {
    await mutate(WithdrawOwnCaseDocument, { id });
    toast(words.done);
    setAsking(false);
  }

  return (
    <>
      <Button small={small} onPress={() => setAsking(true)}>
        {words.open}
      </Button>
      {asking && (
        <Sheet title={words.title} onClose={() => setAsking(false)}>
          <SheetForm confirm={words.open} ready onSubmit={withdraw}>
            <p>{summary}</p>
            <p className="muted">{words.follows}</p>
          </SheetForm>
        </Sheet>
      )}
    </>
  );
}
