import { CircleAlert, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { ApiError } from "../api/http";
import { changes } from "../api/signals";
import type { Live } from "../api/useLive";
import { capitalise } from "../text/format";
import { text } from "../text/strings";
import { Button } from "./Button";

export function Spinner() {
  return (
    <p className="spinner" role="status">
      {text.common.loading}
    </p>
  );
}

export function Problem({ error, onRetry }: { error: ApiError | undefined; onRetry?(): void }) {
  if (!error) return null;
  return (
    <div className="callout" data-tone="bad" role="alert">
      <CircleAlert aria-hidden />
      <div className="stack tight start">
        <p>{capitalise(error.message)}</p>
        {onRetry && (
          <Button small onPress={onRetry}>
            {text.common.retry}
          </Button>
        )}
      </div>
    </div>
  );
}

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  hint: string;
  children?: ReactNode;
}

export function Empty({ icon: Icon, title, hint, children }: EmptyProps) {
  return (
    <div className="empty">
      <Icon aria-hidden />
      <strong>{title}</strong>
      <p className="muted">{hint}</p>
      {children}
    </div>
  );
}

/** Shows the data once it is there, and until then the wait or the failure. */
export function Loaded<Data>({ live, children }: { live: Live<Data>; children(data: Data): ReactNode }) {
  if (live.error) return <Problem error={live.error} onRetry={changes.emit} />;
  return live.data === undefined ? <Spinner /> : children(live.data);
}
