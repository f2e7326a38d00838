import "./strip.css";
import { BadgeCheck, BadgeX } from "lucide-react";
import { useState } from "react";
import type { Session } from "../account/useSession";
import { auth, type Identity } from "../api/auth";
import { useLive } from "../api/useLive";
import { Button } from "../components/Button";
import { rolesText } from "../text/roles";
import { text } from "../text/strings";

const keyOf = ({ person, role, institution }: Identity) => JSON.stringify([person, role, institution]);

/** Whom the sign-in can act as now. A role can be given or ended while the page is open. */
export function useIdentities(session: Session): Identity[] {
  const hasStaff = session.identities.some(({ kind }) => kind === "STAFF");
  const { data } = useLive("identities", async () => (hasStaff ? await auth.state() : undefined));
  return data?.signedIn ? data.identities : session.identities;
}

interface Props {
  session: Session;
  identities: Identity[];
  /** Staff who signed in without a role, or whose role has ended since. */
  inNoRole: boolean;
}

/** A sign-in acts in one role, and never takes up another by itself. This tells of its end, and offers new ones. */
export function RoleNews({ session, identities, inNoRole }: Props) {
  const [known, setKnown] = useState(() => session.identities.map(keyOf));
  const offered = identities.filter(
    (identity) => identity.institution && !identity.current && (inNoRole || !known.includes(keyOf(identity))),
  );
  const ended = inNoRole && identities.find(({ current, institution }) => current && institution);
  return (
    <div role="status">
      {ended && (
        <div className="strip" data-tone="wait">
          <BadgeX aria-hidden />
          <p>
            {rolesText.ended(text.common.position(ended.roleLabel, ended.institutionName))}{" "}
            {rolesText.askAdministrator}
          </p>
        </div>
      )}
      {offered.map((identity) => (
        <div key={keyOf(identity)} className="strip wrapping" data-tone="info">
          <BadgeCheck aria-hidden />
          <p>
            {rolesText[inNoRole ? "unused" : "given"](
              text.common.position(identity.roleLabel, identity.institutionName),
            )}
          </p>
          <Button small look="primary" onPress={() => session.switchWith(() => auth.actAs(identity))}>
            {rolesText.takeUp}
          </Button>
          {!inNoRole && (
            <Button small onPress={() => setKnown([...known, keyOf(identity)])}>
              {rolesText.later}
            </Button>
          )}
        </div>
      ))}
    </div>
  );
}
