import "./imaging.css";
import { FileText, ImageOff } from "lucide-react";
import { useEffect, useState } from "react";
import { type ApiError, asApiError } from "../api/http";
import { Problem, Spinner } from "../components/Feedback";
import { Sheet } from "../components/Sheet";
import { dotted } from "../text/format";
import { imagingText } from "../text/imaging";
import { Stack } from "./Stack";
import { loadStudy, type Series } from "./study";

interface Props {
  name: string;
  uid: string;
  partner: string | null | undefined;
  withFiles: boolean;
  onClose(): void;
}

export default function StudySheet({ name, uid, partner, withFiles, onClose }: Props) {
  const [loaded, setLoaded] = useState<{ all?: Series[]; error?: ApiError }>({});
  const [chosen, setChosen] = useState<string>();

  // Each look is audited, so the study is fetched once and not with every live update.
  useEffect(() => {
    loadStudy(uid, partner).then(
      (all) => setLoaded({ all }),
      (failure: unknown) => setLoaded({ error: asApiError(failure) }),
    );
  }, [uid, partner]);

  const { all, error } = loaded;
  const series =
    all?.find((one) => one.uid === chosen) ?? all?.find((one) => one.pictures.length > 0) ?? all?.[0];
  return (
    <Sheet title={name} onClose={onClose}>
      <Problem error={error} />
      {!all && !error && <Spinner />}
      {all?.length === 0 && <p>{imagingText.empty}</p>}
      {series && (
        <div className="study">
          <ul className="study-series" aria-label={imagingText.series}>
            {all?.map((one) => (
              <li key={one.uid}>
                <button type="button" aria-pressed={one === series} onClick={() => setChosen(one.uid)}>
                  <Thumbnail series={one} />
                  <span className="naming">
                    <strong>{one.description || imagingText.seriesName(one.number)}</strong>
                    <span>
                      {dotted(
                        one.modality,
                        one.pictures.length > 0
                          ? imagingText.images(one.pictures.length)
                          : imagingText.noImages,
                      )}
                    </span>
                  </span>
                </button>
              </li>
            ))}
          </ul>
          <Stack key={series.uid} series={series} withFiles={withFiles} />
        </div>
      )}
    </Sheet>
  );
}

function Thumbnail({ series: { pictures } }: { series: Series }) {
  const [failed, setFailed] = useState(false);
  const middle = pictures[Math.floor(pictures.length / 2)];
  if (!middle) return <FileText aria-hidden />;
  if (failed) return <ImageOff aria-hidden />;
  return <img src={`${middle.path}/thumbnail`} alt="" loading="lazy" onError={() => setFailed(true)} />;
}
