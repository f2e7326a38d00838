import { useState } from "react";
import { ReplaceMemberDocument, type SeatedFragment } from "../../api/generated";
import { mutate } from "../../api/graphql";
import type { GraphNode } from "../../api/types";
import { Button } from "../../components/Button";
import { NodeChoice } from "../../components/NodeChoice";
import { Sheet, SheetForm } from "../../components/Sheet";
import { toast } from "../../components/Toasts";
import { collabText } from "../../text/collab";
import { type Candidate, memberInput, PositionField } from "../PositionField";

const words = collabText.replace;

export function Replace({ collaboration, member }: { collaboration: string; member: SeatedFragment }) {
  const [open, setOpen] = useState(false);
  const title = words.named(member.name);

  async function replace(candidate: Candidate) {
    const { replaceMember } = await mutate(ReplaceMemberDocument, {
      collaboration,
      member: memberInput(member.seat.key, candidate),
    });
    const seated = replaceMember.members.find(({ seat }) => seat.key === member.seat.key);
    if (seated) toast(words.done(seated.name, seated.consent === "AWAITING_PATIENT"));
    setOpen(false);
  }

  return (
    <>
      <Button look="quiet" small aria-label={title} onPress={() => setOpen(true)}>
        {words.open}
      </Button>
      {open && (
        <Sheet title={title} onClose={() => setOpen(false)}>
          <NodeChoice label={words.find(member.seat.label)} kinds={["STAFF"]}>
            {(person) => <Confirm person={person} onSubmit={replace} />}
          </NodeChoice>
        </Sheet>
      )}
    </>
  );
}

function Confirm({ person, onSubmit }: { person: GraphNode; onSubmit(candidate: Candidate): Promise<void> }) {
  const [candidate, setCandidate] = useState({ person, position: 0 });
  return (
    <SheetForm ready confirm={words.open} onSubmit={() => onSubmit(candidate)}>
      <PositionField value={candidate} onChange={setCandidate} />
      <p className="muted small">{words.hint}</p>
    </SheetForm>
  );
}
