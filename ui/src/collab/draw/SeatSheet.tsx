import { Button } from "../../components/Button";
import { Field, Select } from "../../components/Fields";
import { NodePicker } from "../../components/NodeChoice";
import { NodeLabel } from "../../components/NodeLabel";
import { Sheet } from "../../components/Sheet";
import { optionsOf } from "../../sharing/wording";
import { labelOf, useViewer } from "../../shell/viewer";
import { drawText } from "../../text/collabDraw";
import { PositionField } from "../PositionField";
import { amend, type Editing, fill, memberIn, newSeat, removeSeat, type Seat, vacate } from "./draft";
import { useSeatRoles } from "./roles";

const words = drawText.seat;

export function SeatSheet({ draft, onChange, seat, onClose }: Editing & { seat: Seat; onClose(): void }) {
  const { canShare } = useViewer();
  const roles = useSeatRoles();
  const { seats } = draft.workflow;
  const member = memberIn(draft, seat.key);
  const edit = (changed: Partial<Seat>) =>
    onChange(
      amend(draft, { seats: seats.map((other) => (other === seat ? { ...seat, ...changed } : other)) }),
    );

  /** A seat that is named after its role follows it. */
  function setRole(role: string) {
    const others = seats.filter((other) => other !== seat);
    const follows = seat.label.replace(/ \d+$/, "") === labelOf(roles, seat.role);
    edit({
      role,
      label: follows ? newSeat(others, { name: role, label: labelOf(roles, role) }).label : seat.label,
    });
  }

  function remove() {
    onChange(removeSeat(draft, seat.key));
    onClose();
  }

  return (
    <Sheet keepsInput title={words.title} onClose={onClose}>
      <Select label={words.role} options={optionsOf(roles)} value={seat.role} onChange={setRole} />
      <Field label={words.label} value={seat.label} onChange={(label) => edit({ label })} />
      {member && (
        <>
          <div className="row">
            <NodeLabel node={member.person} />
            <Button look="quiet" small onPress={() => onChange(vacate(draft, seat.key))}>
              {words.vacate}
            </Button>
          </div>
          <PositionField
            value={member}
            onChange={({ person, position }) => onChange(fill(draft, seat.key, person, position))}
          />
        </>
      )}
      {!member && canShare && (
        <NodePicker
          label={words.find}
          kinds={["STAFF"]}
          onPick={(person) => onChange(fill(draft, seat.key, person))}
        />
      )}
      <div className="actions">
        <Button onPress={remove}>{words.remove}</Button>
        <Button look="primary" onPress={onClose}>
          {words.done}
        </Button>
      </div>
    </Sheet>
  );
}
