import type { AdminPolicySetFragment as PolicySet } from "../../api/generated";
import { Button } from "../../components/Button";
import { Section } from "../../components/Section";
import { policiesText } from "../../text/adminRules";
import { Disclosure } from "./Disclosure";

interface Props {
  /** None while the site's are being edited. */
  own: PolicySet | undefined;
  site: PolicySet;
  onCopy(source: string): void;
}

export function InForce({ own, site, onCopy }: Props) {
  return (
    <Section title={policiesText.inForce}>
      {own && (
        <>
          <h3>{policiesText.own}</h3>
          {own.policies.length === 0 && <p className="muted">{policiesText.noneOfOwn}</p>}
          <Policies set={own} />
          <h3>{policiesText.site}</h3>
        </>
      )}
      <Policies set={site} onCopy={onCopy} />
    </Section>
  );
}

function Policies({ set, onCopy }: { set: PolicySet; onCopy?(source: string): void }) {
  return (
    <ul className="admin-list small">
      {set.policies.map(({ id, sentence, source }) => (
        <Disclosure key={id} summary={sentence} source={source}>
          {onCopy && (
            <Button small onPress={() => onCopy(source)}>
              {policiesText.copyToEditor}
            </Button>
          )}
        </Disclosure>
      ))}
    </ul>
  );
}
