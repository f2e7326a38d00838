import { Eye } from "lucide-react";
import { AdminWithheldDocument } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Empty, Loaded } from "../../components/Feedback";
import { KindIcon } from "../../components/KindIcon";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { routeToPage } from "../../shell/pages";
import { labelOf, useViewer } from "../../shell/viewer";
import { reviewsText } from "../../text/admin";
import { dotted, formatMoment } from "../../text/format";
import { withheldText } from "../../text/withheld";

const words = reviewsText.withheld;

export function WithheldList() {
  const { first, grow } = useGrowingList(20);
  const { operator, vocabulary } = useViewer();
  return (
    <Loaded live={useQuery(AdminWithheldDocument, { first })}>
      {({ withheldRecords: page }) =>
        page.totalCount === 0 ? (
          <Empty icon={Eye} title={words.nothing} hint={words.nothingHint} />
        ) : (
          <div className="stack">
            <p className="muted">{words.intro}</p>
            <ul className="admin-list" aria-label={reviewsText.views.withheld}>
              {page.nodes.map(({ id, patient, segment, withheldSince }) => (
                <li key={id}>
                  {/* The operator has no page for a patient. */}
                  <a
                    className="row"
                    href={operator ? undefined : routeToPage("patients", { patient: patient.id })}
                  >
                    <KindIcon kind="RECORD" segment={segment} />
                    <span className="naming">
                      <strong>{patient.name}</strong>
                      <span>{dotted(labelOf(vocabulary.segments, segment), id)}</span>
                    </span>
                  </a>
                  <span className="muted small">
                    {withheldSince && withheldText.since(formatMoment(withheldSince))}
                  </span>
                </li>
              ))}
            </ul>
            <ShowMore page={page} onPress={grow} />
          </div>
        )
      }
    </Loaded>
  );
}
