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
import { ReviewSheet } from "./ReviewSheet";

export function ReviewsPage() {
  const view = useChoiceParam("view", reviewsText.views) ?? "open";
  const [opened, setOpened] = useState<Case>();

  return (
    <Page name="reviews" intro={reviewsText.intro}>
      <ViewSwitch label={casesText.show} views={reviewsText.views} current={view} />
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
      {opened && <ReviewSheet item={opened} onClose={() => setOpened(undefined)} />}
    </Page>
  );
}
