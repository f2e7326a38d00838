import { MarkNoticesReadDocument, NoticesDocument } from "../api/generated";
import { mutate } from "../api/graphql";
import { useAction } from "../api/useAction";
import { useQuery } from "../api/useLive";
import { BoardLink } from "../collab/BoardLink";
import { useViewer } from "../shell/viewer";
import { formatMoment } from "../text/format";
import { text } from "../text/strings";
import { Button } from "./Button";
import { Loaded, Problem } from "./Feedback";
import { Section } from "./Section";
import { ShowMore, useGrowingList } from "./ShowMore";

/** `except` is a text that the page shows already. */
export function Notices({ except }: { except?: string | null }) {
  const { first, grow } = useGrowingList(10);
  const live = useQuery(NoticesDocument, { first });
  const { run, busy, error } = useAction();
  const markRead = useViewer().unreadNotices > 0 && (
    <Button look="quiet" small busy={busy} onPress={() => run(() => mutate(MarkNoticesReadDocument, {}))}>
      {text.notices.markRead}
    </Button>
  );

  return (
    <Section title={text.notices.title} action={markRead}>
      <Problem error={error} />
      <Loaded live={live}>
        {({ notices }) => (
          <>
            {notices.totalCount === 0 && <p className="muted">{text.notices.none}</p>}
            <ul className="stack tight">
              {notices.nodes
                .filter((notice) => notice.text !== except)
                .map((notice) => (
                  <li key={notice.id} className="card stack tight">
                    <p>{notice.text}</p>
                    {notice.collaboration && <BoardLink id={notice.collaboration.id} />}
                    <p className="row spread muted small">
                      <time dateTime={notice.at}>{formatMoment(notice.at)}</time>
                      {!notice.read && (
                        <span className="badge" data-tone="info">
                          {text.notices.unread}
                        </span>
                      )}
                    </p>
                  </li>
                ))}
            </ul>
            <ShowMore page={notices} onPress={grow} />
          </>
        )}
      </Loaded>
    </Section>
  );
}
