import type { LastEditFragment } from "../api/generated";
import { formatMoment, formatSome } from "./format";
import { count } from "./strings";

const formatSize = (bytes: number) =>
  bytes < 1e6
    ? `${Math.ceil(bytes / 1e3).toLocaleString()} kB`
    : `${(bytes / 1e6).toLocaleString(undefined, { maximumFractionDigits: 1 })} MB`;

export const readingText = {
  content: "Text",
  nothing: "There is nothing to read here. This site keeps only the record's title and details.",
  onlyImages: "This record has images and no text.",
  gone: "You can no longer read this record.",
  changed: "This record has changed since you read it.",
  again: "Read it again",
  added: "Added here",
  author: (name: string) => `Written by ${name}`,
  edited: (author: string | null | undefined, { editorName, at }: LastEditFragment) =>
    (author ? `First written by ${author}. ` : "") +
    (editorName && at
      ? `Last changed by ${editorName} on ${formatMoment(at)}.`
      : "A text was saved later, and who saved it was not noted."),
  range: (range: string) => `Range: ${range}`,
  abnormal: "Abnormal",
  file: (mediaType: string, bytes: number) =>
    `${mediaType === "application/pdf" ? "PDF" : mediaType.startsWith("image/") ? "Picture" : "File"}, ${formatSize(bytes)}`,
  open: "Open",
  openNamed: (title: string) => `Open ${title} in a new tab`,
  download: "Download",
  downloadNamed: (title: string) => `Download ${title}`,
  brokenPicture: "This picture cannot be shown.",
  sharing: {
    mark: "Nothing to read",
    all: (records: number) =>
      records === 1
        ? "There is nothing to read in this record. They will see only its title and details."
        : "There is nothing to read in these records. They will see only the titles and details.",
    some: (names: string[], records: number) =>
      `There is nothing to read in ${names.length.toLocaleString()} of the ${count(records, "record")}: ${formatSome(names)}.`,
    deidentified:
      "There is nothing to read in a de-identified record. They will see only what kind it is, and any images.",
  },
};
