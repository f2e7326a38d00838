import { AdminImportSettingsDocument } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Loaded } from "../../components/Feedback";
import { Field, Select } from "../../components/Fields";
import { importText } from "../../text/adminImport";
import { keysOf } from "../parts/params";
import type { Upload } from "./upload";

const words = importText.fhir;

/** Says what an upload would make the site remember. */
export function settingsChangedBy({ content, sensitiveCodes }: Upload): string[] {
  return [
    content && words.contentFollows[content],
    sensitiveCodes && words.codesFollow[sensitiveCodes],
  ].flatMap((sentence) => sentence ?? []);
}

interface Props {
  upload: Upload;
  onChange(part: Partial<Upload>): void;
}

/** Each choice starts at what the site remembers, for which nothing is sent: other formats refuse these options. */
export function FhirOptions({ upload, onChange }: Props) {
  return (
    <Loaded live={useQuery(AdminImportSettingsDocument, {})}>
      {({ importSettings: { keepsContent, usesSensitiveCodes } }) => {
        const [content, otherContent] = keepsContent
          ? (["keep", "none"] as const)
          : (["none", "keep"] as const);
        const otherCodes = keysOf(words.codes).filter((choice) => usesSensitiveCodes || choice !== "off");
        return (
          <details className="import-details">
            <summary>{words.summary(keepsContent, usesSensitiveCodes)}</summary>
            <div className="admin-filters">
              <Select
                label={words.content}
                options={[
                  { value: "", label: words.asNow(words.contents[content]) },
                  { value: otherContent, label: words.contents[otherContent] },
                ]}
                value={upload.content ?? ""}
                onChange={(choice) => onChange({ content: choice ? otherContent : undefined })}
              />
              <Field
                type="file"
                label={words.labels}
                hint={words.labelsHint}
                onInput={(event) => onChange({ labels: event.currentTarget.files?.[0] })}
              />
              <div className="stack tight">
                <Select
                  label={words.sensitiveCodes}
                  options={[
                    { value: "", label: words.asNow(usesSensitiveCodes ? words.codesOn : words.codes.off) },
                    ...otherCodes.map((value) => ({ value, label: words.codes[value] })),
                  ]}
                  value={upload.sensitiveCodes ?? ""}
                  onChange={(choice) =>
                    onChange({
                      sensitiveCodes: otherCodes.find((value) => value === choice),
                      codesTable: undefined,
                    })
                  }
                />
                <p className="muted small">{words.codesHint}</p>
              </div>
              {upload.sensitiveCodes === "file" && (
                <Field
                  type="file"
                  label={words.table}
                  hint={words.tableHint}
                  onInput={(event) => onChange({ codesTable: event.currentTarget.files?.[0] })}
                />
              )}
            </div>
          </details>
        );
      }}
    </Loaded>
  );
}
