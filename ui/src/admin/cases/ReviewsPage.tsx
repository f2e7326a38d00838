import { ShieldCheck } from "lucide-react";
import { useState } from "react";
import { Button } from "../../components/Button";
import { Empty } from "../../components/Feedback";
import { reviewKinds } from "../../shell/pages";
import { casesText, reviewsText } from "../../text/admin";
import { Page } from "../parts/Page";
import { useChoiceParam } from "../parts/params";
import { ViewSwitch } from "../parts/ViewSwitch";
import { type Case, CaseList } from "./CaseList";
import { RefilingSheet } from "./RefilingSheet";
import { ReviewSheet } from "./ReviewSheet";
import { WithheldList } from "./WithheldList";

export function ReviewsPage() {
  const view = useChoiceParam("view", reviewsText.views) ?? "open";
  const [opened, setOpened] = useState<Case>();
  const CaseSheet = opened?.kind === "MISFILED" ? RefilingSheet : ReviewSheet;

  return (
    <Page name="reviews" intro={reviewsText.intro}>
      <ViewSwitch label={casesText.show} views={reviewsText.views} current={view} />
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
            <Button look={item.settleable ? "primary" : "plain"} onPress={() => setOpened(item)}>
              {item.settleable ? reviewsText.review : reviewsText.details}
            </Button>
          )}
        </CaseList>
      )}
      {opened && <CaseSheet item={opened} onClose={() => setOpened(undefined)} />}
    </Page>
  );
}
