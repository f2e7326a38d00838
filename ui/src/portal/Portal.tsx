import "./portal.css";
import { FolderHeart, Inbox, Share2 } from "lucide-react";
import { ConsentRequestsDocument } from "../api/generated";
import { useQuery } from "../api/useLive";
import { Empty } from "../components/Feedback";
import { Notices } from "../components/Notices";
import { Section } from "../components/Section";
import { useGrowingList } from "../components/ShowMore";
import { routeTo, useRoute } from "../route";
import { GrantList } from "../sharing/GrantList";
import { useViewer } from "../shell/viewer";
import { text } from "../text/strings";
import { MyRecords } from "./MyRecords";
import { Requests } from "./Requests";

const inbox = { path: "/", title: text.portal.inbox, icon: Inbox };
const records = { path: "/records", title: text.portal.records, icon: FolderHeart };
const sharing = { path: "/sharing", title: text.portal.sharing, icon: Share2 };
const pages = [inbox, records, sharing];

export default function Portal() {
  const { path } = useRoute();
  const current = pages.find((page) => page.path === path) ?? inbox;
  const { first, grow } = useGrowingList(10);
  const requests = useQuery(ConsentRequestsDocument, { first });
  const waiting = (requests.data?.consentRequests.totalCount ?? 0) + useViewer().unreadNotices;

  return (
    <div className="portal">
      <nav aria-label={text.portal.navigation}>
        {pages.map((page) => (
          <a key={page.path} href={routeTo(page.path)} aria-current={page === current ? "page" : undefined}>
            <page.icon aria-hidden />
            {page.title}
            {page === inbox && waiting > 0 && (
              <span className="count" role="img" aria-label={text.portal.waiting(waiting)}>
                {text.common.number(waiting)}
              </span>
            )}
          </a>
        ))}
      </nav>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else to focus */}
      <main key={current.path} tabIndex={0}>
        <div className="portal-page stack">
          <h1>{current.title}</h1>
          {current === inbox && (
            <>
              <Requests live={requests} onShowMore={grow} />
              <Notices />
            </>
          )}
          {current === records && <MyRecords />}
          {current === sharing && <Sharing />}
        </div>
      </main>
    </div>
  );
}

function Sharing() {
  return (
    <>
      <p className="muted">{text.portal.sharingIntro}</p>
      <Section title={text.portal.currentGrants}>
        <GrantList
          empty={<Empty icon={Share2} title={text.portal.noGrants} hint={text.portal.noGrantsHint} />}
        />
      </Section>
    </>
  );
}
