import type { ReactNode } from "react";
import { Button } from "../../components/Button";
import { reviewText } from "../../text/adminRules";
import { Callout } from "./Callout";
import { PageFooter } from "./Page";

interface BarProps {
  ready: boolean;
  onDiscard(): void;
  onReview(): void;
}

export function UnsavedBar({ ready, onDiscard, onReview }: BarProps) {
  return (
    <PageFooter>
      <div className="admin-unsaved">
        <strong role="status">{reviewText.unsaved}</strong>
        <Button onPress={onDiscard}>{reviewText.discard}</Button>
        <Button look="primary" isDisabled={!ready} onPress={onReview}>
          {reviewText.review}
        </Button>
      </div>
    </PageFooter>
  );
}

interface OvertakenProps {
  hint: string;
  onKeep(): void;
  onDiscard(): void;
  /** What the other person saved. */
  children: ReactNode;
}

function bringIntoView(notice: HTMLElement | null) {
  notice?.scrollIntoView({ block: "nearest" });
}

/** Stands between a draft and saving it, once someone else has saved a newer version. */
export function Overtaken({ hint, onKeep, onDiscard, children }: OvertakenProps) {
  return (
    <div ref={bringIntoView}>
      <Callout tone="wait" title={reviewText.overtaken} urgent>
        {children}
        <p>{hint}</p>
        <div className="admin-buttons">
          <Button small onPress={onKeep}>
            {reviewText.keepMine}
          </Button>
          <Button small onPress={onDiscard}>
            {reviewText.discardMine}
          </Button>
        </div>
      </Callout>
    </div>
  );
}

export function Sentences({ items }: { items: string[] }) {
  return (
    <ul className="admin-sentences">
      {items.map((sentence, index) => (
        <li key={index}>{sentence}</li>
      ))}
    </ul>
  );
}
