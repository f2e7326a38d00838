import { lazy, Suspense, useId, useState } from "react";
import { type PortalCaseFragment, PortalDeclineRequestDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useAction } from "../../api/useAction";
import { Button } from "../../components/Button";
import { Fact, Facts } from "../../components/Facts";
import { Problem } from "../../components/Feedback";
import { toast } from "../../components/Toasts";
import { formatMoment } from "../../text/format";
import { portalText } from "../../text/portal";
import { text } from "../../text/strings";

const AccessRequestSheet = lazy(() => import("./AccessRequestSheet"));
const words = portalText.accessRequests;

/** From staff who cannot see the chart, and so could name no records. */
export function AccessRequestCard({ request }: { request: PortalCaseFragment }) {
  const [choosing, setChoosing] = useState(false);
  const { run, busy, error } = useAction();
  const titleId = useId();

  async function decline() {
    await mutate(PortalDeclineRequestDocument, { id: request.id });
    toast(words.declined);
  }

  return (
    <article className="card request stack" aria-labelledby={titleId}>
      <h3 id={titleId}>{words.question(request.opener?.name ?? text.common.someone)}</h3>
      <p>{request.summary}</p>
      <Facts>
        <Fact label={words.theirWords}>{request.reason}</Fact>
        <Fact label={words.answerBy}>{request.until && formatMoment(request.until)}</Fact>
      </Facts>
      <Problem error={error} />
      <div className="actions">
        <Button busy={busy} onPress={() => run(decline)}>
          {portalText.requests.decline}
        </Button>
        <Button look="primary" onPress={() => setChoosing(true)}>
          {words.choose}
        </Button>
      </div>
      <Suspense>
        {choosing && <AccessRequestSheet request={request} onClose={() => setChoosing(false)} />}
      </Suspense>
    </article>
  );
}
