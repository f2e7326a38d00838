import { useState } from "react";
import { formatLength, formatMoment, HOUR } from "../../text/format";
import { text } from "../../text/workspace";
import type { Scene } from "../scene";
import { adjust } from "../view";
import { STOPS, useShownTime } from "./lens";
import { countEnded } from "./project";

export function TimeSlider({ scene, hours }: { scene: Scene; hours: number }) {
  const { at, ahead } = useShownTime();
  // The address follows a moment later, and the thumb must not jump back meanwhile.
  const [moved, setMoved] = useState<{ from: number; to: number }>();
  if (moved && moved.from !== hours) setMoved(undefined);
  const ended = countEnded(scene, at);
  const when = ahead ? text.ahead.after(formatLength(hours * HOUR)) : text.ahead.now;
  const outlook =
    ended > 0 ? text.ahead.someEnd(formatMoment(at), ended) : text.ahead.nothingEnds(formatMoment(at));

  function move(stop: number) {
    setMoved({ from: hours, to: stop });
    adjust({ ahead: String(STOPS[stop]) });
  }

  return (
    <div className="strip time-slider" data-tone={ahead ? "wait" : "neutral"}>
      <strong>{when}</strong>
      <input
        type="range"
        aria-label={text.ahead.title}
        aria-valuetext={when}
        max={STOPS.length - 1}
        value={moved?.to ?? STOPS.indexOf(hours)}
        onChange={(event) => move(event.target.valueAsNumber)}
      />
      <p role="status">{ahead ? outlook : text.ahead.hint}</p>
    </div>
  );
}
