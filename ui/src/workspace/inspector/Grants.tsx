import { Section } from "../../components/Section";
import { GrantList } from "../../sharing/GrantList";
import { text } from "../../text/strings";

export function Grants(scope: { patient?: string; record?: string }) {
  return (
    <Section title={text.inspector.grants}>
      <GrantList {...scope} empty={<p className="muted">{text.inspector.noGrants}</p>} />
    </Section>
  );
}
