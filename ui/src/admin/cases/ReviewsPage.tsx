import { ShieldCheck } from "lucide-react";
import { useState } from "react";
import type { RunningEmergencyFragment } from "../../api/generated";
import { Button } from "../../components/Button";
import { Empty } from "../../components/Feedback";
import { reviewKinds } from "../../shell/pages";
import { casesText, reviewsText } from "../../text/admin";
import { EndEmergencySheet } from "../../workspace/care/EndEmergencySheet";
import { Page } from "../parts/Page";
import { useChoiceParam } from "../parts/params";
import { ViewSwitch } from "../parts/ViewSwitch";
import { type Case, CaseList } from "./CaseList";
import { RefilingSheet } from "./RefilingSheet";
import { ReviewSheet } from "./ReviewSheet";
import { SeveralRefilings } from "./SeveralRefilings";
import { WithheldList } from "./WithheldList";

export function ReviewsPage() {
  const view = useChoiceParam("view", reviewsText.views) ?? "open";
  const [opened, setOpened] = useState<Case>();
  const [ending, setEnding] = useState<RunningEmergencyFragment>();
  const close = () => setOpened(undefined);

  return (
    <Page name="reviews" intro={reviewsText.intro}>
      <ViewSwitch label={casesText.show} views={reviewsText.views} current={view} />
      {view === "open" && <SeveralRefilings />}
      {view === "withheld" ? (
        <WithheldList />
      ) : (
        <CaseList
          key={view}
          kinds={reviewKinds}
          open={view === "open"}
          empty={<Empty icon={ShieldCheck} title={reviewsText.nothing} hint={reviewsText.nothingHint} />}
        >
          {(item) => (
            <>
              <Button look={item.settleable ? "primary" : "plain"} onPress={() => setOpened(item)}>
                {item.settleable ? reviewsText.review : reviewsText.details}
              </Button>
              {item.runningEmergency && (
                <Button onPress={() => setEnding(item.runningEmergency ?? undefined)}>
                  {reviewsText.endEmergency}
                </Button>
              )}
            </>
          )}
        </CaseList>
      )}
      {opened?.kind === "MISFILED" && <RefilingSheet item={opened} onClose={close} />}
      {opened && opened.kind !== "MISFILED" && (
        <ReviewSheet item={opened} onUnjustified={setEnding} onClose={close} />
      )}
      {ending && !opened && (
        <EndEmergencySheet emergency={ending} whose="others" onClose={() => setEnding(undefined)} />
      )}
    </Page>
  );
}
