import { lazy, Suspense, useId, useState } from "react";
import type { PortalCaseFragment } from "../../api/generated";
import { Button } from "../../components/Button";
import { Fact, Facts } from "../../components/Facts";
import { formatMoment } from "../../text/format";
import { portalText } from "../../text/portal";
import { text } from "../../text/strings";

const AccessRequestSheet = lazy(() => import("./AccessRequestSheet"));
const DeclineSheet = lazy(() => import("./DeclineSheet"));
const words = portalText.accessRequests;

/** From staff who cannot see the chart, and so could name no records. */
export function AccessRequestCard({ request }: { request: PortalCaseFragment }) {
  const [sheet, setSheet] = useState<"share" | "decline">();
  const close = () => setSheet(undefined);
  const titleId = useId();

  return (
    <article className="card request stack" aria-labelledby={titleId}>
      <h3 id={titleId}>{words.question(request.opener?.name ?? text.common.someone)}</h3>
      <p>{request.summary}</p>
      <Facts>
        <Fact label={words.theirWords}>{request.reason}</Fact>
        <Fact label={words.answerBy}>{request.until && formatMoment(request.until)}</Fact>
      </Facts>
      <div className="actions">
        <Button onPress={() => setSheet("decline")}>{portalText.requests.decline}</Button>
        <Button look="primary" onPress={() => setSheet("share")}>
          {words.choose}
        </Button>
      </div>
      <Suspense>
        {sheet === "share" && <AccessRequestSheet request={request} onClose={close} />}
        {sheet === "decline" && <DeclineSheet request={request} onClose={close} />}
      </Suspense>
    </article>
  );
}
