import { Images } from "lucide-react";
import { lazy, Suspense, useState } from "react";
import { Button } from "../components/Button";
import { imagingText } from "../text/imaging";

const StudySheet = lazy(() => import("./StudySheet"));

interface Props {
  record: { name: string; studyUid: string | null; partner?: string | null };
  small?: boolean;
  deidentified?: boolean;
}

/** The images close by themselves when the record, refreshed live, no longer has a study for this reader. */
export function OpenStudy({ record: { name, studyUid, partner }, small, deidentified }: Props) {
  const [opened, setOpened] = useState<string>();
  if (!studyUid) return null;
  return (
    <>
      <Button
        look="primary"
        icon={Images}
        small={small}
        aria-label={imagingText.openNamed(name)}
        onPress={() => setOpened(studyUid)}
      >
        {imagingText.open}
      </Button>
      {opened === studyUid && (
        <Suspense>
          <StudySheet
            name={name}
            uid={studyUid}
            partner={partner}
            withFiles={!deidentified}
            onClose={() => setOpened(undefined)}
          />
        </Suspense>
      )}
    </>
  );
}
