import { auth } from "../api/auth";
import { fetchJson } from "../api/http";

export const redeemPass = (code: string, name: string) => fetchJson("/auth/pass", { code, name });

/** A bearer's sign-in lapses with the pass, so there may be none left to end. */
export async function signOutBearer() {
  const { identities } = await auth.state();
  if (identities.some(({ kind }) => kind === "BEARER")) await auth.signOut();
}
