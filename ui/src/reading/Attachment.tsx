import { useState } from "react";
import type { ContentFragment } from "../api/generated";
import { readingText as words } from "../text/reading";

/** A picture is shown in place. Any other file is fetched, and so logged, only when its link is followed. */
export function Attachment({
  title,
  mediaType,
  viewable,
  size,
  url,
}: ContentFragment["attachments"][number]) {
  const [broken, setBroken] = useState(false);
  return (
    <figure className="content-file">
      {viewable && mediaType.startsWith("image/") && !broken && (
        <img src={url} alt={title} onError={() => setBroken(true)} />
      )}
      {broken && <p className="muted small">{words.brokenPicture}</p>}
      <figcaption>
        <span className="naming">
          <strong>{title}</strong>
          <span>{words.file(mediaType, size)}</span>
        </span>
        {viewable && (
          <a href={url} target="_blank" rel="noopener" aria-label={words.openNamed(title)}>
            {words.open}
          </a>
        )}
        <a href={`${url}&download=true`} download aria-label={words.downloadNamed(title)}>
          {words.download}
        </a>
      </figcaption>
    </figure>
  );
}
