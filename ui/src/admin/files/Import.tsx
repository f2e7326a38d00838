import { useState } from "react";
import { asApiError, isOutage } from "../../api/http";
import { changes } from "../../api/signals";
import { useAction } from "../../api/useAction";
import { Button } from "../../components/Button";
import { Problem } from "../../components/Feedback";
import { Section } from "../../components/Section";
import { useViewer } from "../../shell/viewer";
import { importText } from "../../text/adminImport";
import { FhirOptions, settingsChangedBy } from "./FhirOptions";
import { FileChoice } from "./FileChoice";
import { ImportOptions } from "./ImportOptions";
import { ImportProblems } from "./ImportProblems";
import { ImportPreview, ImportResult } from "./ImportReport";
import { ImportError, type Report, send, type Upload } from "./upload";

export function Import() {
  const isOperator = !useViewer().position;
  const [upload, setUpload] = useState<Upload>({ files: [], complete: false, options: {} });
  // An answer shows only beside the very form that it was given for.
  const [asked, setAsked] = useState<Upload>();
  const [preview, setPreview] = useState<Report>();
  const [imported, setImported] = useState<Report>();
  const action = useAction();
  const error = asked === upload ? action.error : undefined;
  const shown = asked === upload ? preview : undefined;
  const problems = error instanceof ImportError ? error.problems : [];

  function amend(part: Partial<Upload>) {
    // The options leave the screen with the last file. A chosen table cannot be shown again, and a change
    // to what the site remembers must not slip into a later import.
    setUpload((old) =>
      part.files?.length === 0
        ? { files: [], complete: part.complete ?? old.complete, options: old.options }
        : { ...old, ...part },
    );
    setImported(undefined);
  }

  const ask = () =>
    action.run(async () => {
      setAsked(upload);
      setPreview(undefined);
      setPreview(await send(upload));
    });

  const apply = (confirmation?: string) =>
    action.run(async () => {
      const report = await send(upload, confirmation)
        .catch((failure: unknown) => {
          // Without a verdict the preview stays, so that its button sends the very same import again.
          if (!isOutage(asApiError(failure))) setPreview(undefined);
          throw failure;
        })
        .finally(changes.emit);
      setPreview(undefined);
      amend({ files: [], complete: false });
      setImported(report);
    });

  return (
    <Section title={importText.title}>
      <div className="stack">
        <FileChoice
          hint={isOperator ? importText.everything : importText.sheets}
          files={upload.files}
          onChange={(files) => amend({ files })}
        />
        {upload.files.length > 0 && (
          <>
            <ImportOptions upload={upload} isOperator={isOperator} problems={problems} onChange={amend} />
            {isOperator && <FhirOptions upload={upload} onChange={amend} />}
            <div className="admin-buttons">
              <Button look={shown ? "plain" : "primary"} busy={action.busy} onPress={ask}>
                {importText.preview}
              </Button>
            </div>
          </>
        )}
        {error instanceof ImportError && problems.length > 0 ? (
          <ImportProblems error={error} />
        ) : (
          !shown && <Problem error={error} />
        )}
        {shown && (
          <ImportPreview
            report={shown}
            error={error}
            settings={settingsChangedBy(upload)}
            busy={action.busy}
            onApply={() => apply(shown.confirmation)}
          />
        )}
        {imported && <ImportResult report={imported} />}
      </div>
    </Section>
  );
}
