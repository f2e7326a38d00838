import { ApiError } from "../../api/http";
import { sendOnce } from "../../api/once";
import { signInLost } from "../../api/signals";
import { importText } from "../../text/adminImport";
import { text } from "../../text/strings";

const MAX_BYTES = 128 * 2 ** 20;

export type OptionName = "date-order" | "encoding" | "institution" | "time-zone" | "source" | "follow-up";

export interface Upload {
  files: File[];
  roles?: File;
  labels?: File;
  /** These two are set only to change what the site remembers. */
  content?: "keep" | "none";
  sensitiveCodes?: "shipped" | "off" | "file";
  /** The table that is sent when sensitiveCodes is "file". */
  codesTable?: File;
  complete: boolean;
  options: Partial<Record<OptionName, string>>;
}

/** A change, a warning or a problem. */
export interface Line {
  message: string;
  file?: string;
  sheet?: string;
  row?: number;
  effect?: "add" | "update" | "end";
  /** It gives back access which had ended, or takes its end away. */
  returns?: boolean;
  count?: number;
  example?: string;
  option?: OptionName;
}

export interface Report {
  summary: string[];
  tallies: { label: string; added: number; updated: number; unchanged: number }[];
  changes: Line[];
  warnings: Line[];
  confirmation?: string;
}

interface Refusal {
  code: string;
  message: string;
  problems?: Line[];
  problemCount?: number;
}

export class ImportError extends ApiError {
  readonly problems: Line[];
  readonly unlisted: number;

  constructor({ code, message, problems = [], problemCount = 0 }: Refusal) {
    super(code, message);
    this.problems = problems;
    this.unlisted = problemCount - problems.length;
  }
}

/** Copies files into memory: a browser refuses to send one that was saved again since it was chosen. */
export async function snapshot(files: File[]): Promise<File[]> {
  if (files.reduce((total, { size }) => total + size, 0) > MAX_BYTES) {
    throw new ApiError("LIMIT_EXCEEDED", importText.tooLarge);
  }
  return Promise.all(
    files.map(async (file) => {
      const content = await file.arrayBuffer().catch(() => {
        throw new ApiError("INVALID", importText.unreadable(file.name));
      });
      return new File([content], file.name);
    }),
  );
}

/** Previews an upload or, given a preview's confirmation, applies it. */
export async function send(
  { files, roles, labels, content, sensitiveCodes, codesTable, complete, options }: Upload,
  confirmation?: string,
): Promise<Report> {
  if (sensitiveCodes === "file" && !codesTable) throw new ApiError("INVALID", importText.fhir.needsTable);
  const body = new FormData();
  for (const [name, value] of Object.entries({
    ...options,
    complete: String(complete),
    confirm: confirmation,
    roles,
    labels,
    content,
    "sensitive-codes": sensitiveCodes === "file" ? codesTable : sensitiveCodes,
  })) {
    if (value) body.append(name, value);
  }
  for (const file of files) body.append("file", file);
  if (!confirmation) return post("/import/preview", body);
  return sendOnce(`import ${confirmation}`, (headers) => post("/import/apply", body, headers));
}

async function post(path: string, body: FormData, headers?: Record<string, string>): Promise<Report> {
  const offline = (): never => {
    throw new ApiError("OFFLINE", text.errors.offline);
  };
  const response = await fetch(path, { method: "POST", body, headers }).catch(offline);
  if (response.ok) return response.json().catch(offline);
  if (response.status === 401) signInLost.emit();
  const answer: { error?: Refusal } = await response.json().catch(() => ({}));
  // A proxy that gave up waiting sends one of these, without an error of ours.
  if (!answer.error && response.status > 500) offline();
  throw new ImportError(answer.error ?? { code: "UNKNOWN", message: text.errors.unknown });
}
