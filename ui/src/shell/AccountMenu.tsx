import { lazy, Suspense, useState } from "react";
import type { Session } from "../account/useSession";
import { auth, type Identity } from "../api/auth";
import { KindIcon, kindOfAccount } from "../components/KindIcon";
import { MenuButton } from "../components/MenuButton";
import type { MenuEntry } from "../components/MenuPopover";
import { accountText } from "../text/account";
import { rolesText } from "../text/roles";
import { text } from "../text/strings";

const SecuritySheet = lazy(() => import("../account/security/SecuritySheet"));

const nameOf = (identity: Identity) => (identity.operator ? text.common.operator : identity.name);

function roleOf({ kind, roleLabel, institutionName }: Identity): string {
  if (institutionName) return text.common.position(roleLabel, institutionName);
  const known = kindOfAccount(kind);
  return known === "OPERATOR" ? "" : text.kinds[known];
}

export function AccountMenu({ session, inNoRole }: { session: Session; inNoRole: boolean }) {
  const [securing, setSecuring] = useState(false);
  const current = session.identities.find((identity) => identity.current);
  const name = current ? nameOf(current) : text.account.label;
  // The sign-in still carries a role that has ended.
  const detailOf = (identity: Identity) => (identity.current && inNoRole ? rolesText.none : roleOf(identity));
  const entries: MenuEntry[] = [
    ...session.identities.map((identity, index) => ({
      id: `identity-${index}`,
      label: nameOf(identity),
      detail: detailOf(identity),
      current: identity.current,
      choose: () => identity.current || session.switchWith(() => auth.actAs(identity)),
    })),
    { id: "security", label: accountText.security, choose: () => setSecuring(true) },
    { id: "sign-out", label: text.account.signOut, choose: () => session.switchWith(auth.signOut) },
  ];

  return (
    <>
      <MenuButton entries={entries}>
        <span className="visually-hidden">{text.account.label}</span>
        <KindIcon kind={kindOfAccount(current?.kind ?? "")} />
        <span className="naming">
          <strong>{name}</strong>
          {current && <span>{detailOf(current)}</span>}
        </span>
      </MenuButton>
      <Suspense>
        {securing && <SecuritySheet provider={session.singleSignOn} onClose={() => setSecuring(false)} />}
      </Suspense>
    </>
  );
}
