import type { ReactNode } from "react";
import type { BoardFragment } from "../../api/generated";
import { KindIcon } from "../../components/KindIcon";
import { Section } from "../../components/Section";
import { stateTones } from "../../sharing/wording";
import { collabText } from "../../text/collab";
import { formatPosition } from "../../text/format";
import { text } from "../../text/strings";
import { isFinal } from "../states";

interface Props {
  collaboration: BoardFragment;
  tools(member: BoardFragment["members"][number]): ReactNode;
}

export function Team({ collaboration: { members, state }, tools }: Props) {
  return (
    <Section title={collabText.board.team}>
      <ul className="board-team">
        {members.map((member) => (
          <li key={member.seat.key} className="card row">
            <KindIcon kind="STAFF" />
            <div className="naming">
              <strong>{member.name}</strong>
              <span>{member.position ? formatPosition(member.position) : member.seat.label}</span>
              {/* Where the whole collaboration waits, its heading says so. */}
              {state === "RUNNING" && member.consent !== "ACTIVE" && (
                <p>
                  <span className="badge" data-tone={stateTones[member.consent]}>
                    {text.grants.states[member.consent]}
                  </span>
                </p>
              )}
            </div>
            {!isFinal(state) && tools(member)}
          </li>
        ))}
      </ul>
    </Section>
  );
}
