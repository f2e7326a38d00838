import { useEffect, useState } from "react";
import { AdminPolicyProblemsDocument, type AdminPolicyProblemsQuery } from "../../api/generated";
import { request } from "../../api/graphql";
import { type ApiError, asApiError } from "../../api/http";

const TYPING_PAUSE_MS = 400;

export type Mistake = AdminPolicyProblemsQuery["previewChange"]["problems"][number];

/** With neither, the check is still under way. */
export interface Check {
  problems?: Mistake[];
  error?: ApiError;
}

/** Checks a draft once typing pauses. Mistakes of an earlier text are dropped, since lines move. */
export function useProblems(institution: string | undefined, source: string | undefined): Check | undefined {
  const [checked, setChecked] = useState<Check & { source: string }>();

  useEffect(() => {
    if (source === undefined) return;
    let wanted = true;
    const timer = setTimeout(async () => {
      const check: Check = await request(AdminPolicyProblemsDocument, {
        input: { institution, source },
      }).then(
        ({ previewChange }) => previewChange,
        (failure: unknown) => ({ error: asApiError(failure) }),
      );
      if (wanted) setChecked({ ...check, source });
    }, TYPING_PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [institution, source]);

  if (source === undefined) return undefined;
  return checked?.source === source ? checked : {};
}
