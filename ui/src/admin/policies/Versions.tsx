import { RotateCcw } from "lucide-react";
import { AdminPolicyVersionsDocument, type AdminPolicyVersionsQuery } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Loaded } from "../../components/Feedback";
import { Section } from "../../components/Section";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { policiesText } from "../../text/adminRules";
import { dotted, formatMoment } from "../../text/format";
import { Disclosure } from "./Disclosure";

type Version = AdminPolicyVersionsQuery["policyVersions"]["nodes"][number];

export const describeSave = ({ saved, savedBy }: Version) =>
  dotted(savedBy && policiesText.savedBy(savedBy), saved && formatMoment(saved));

interface Props {
  institution: string | undefined;
  current: number;
  onRestore(version: Version): void;
}

export function Versions({ institution, current, onRestore }: Props) {
  const { first, grow } = useGrowingList(5);
  return (
    <Section title={policiesText.versions}>
      <Loaded live={useQuery(AdminPolicyVersionsDocument, { institution, first })}>
        {({ policyVersions: versions }) => (
          <>
            {versions.totalCount === 0 && <p className="muted">{policiesText.noVersions}</p>}
            <ul className="admin-list">
              {versions.nodes.map((set) => (
                <Disclosure
                  key={set.version}
                  summary={<Heading set={set} inForce={set.version === current} />}
                  source={set.source || policiesText.emptyVersion}
                >
                  {set.version !== current && (
                    <Button small icon={RotateCcw} onPress={() => onRestore(set)}>
                      {policiesText.goBack}
                    </Button>
                  )}
                </Disclosure>
              ))}
            </ul>
            <ShowMore page={versions} onPress={grow} />
          </>
        )}
      </Loaded>
    </Section>
  );
}

function Heading({ set, inForce }: { set: Version; inForce: boolean }) {
  return (
    <>
      <span className="naming">
        <strong>{policiesText.version(set.version)}</strong>
        <span>{describeSave(set)}</span>
      </span>
      {inForce && (
        <span className="badge" data-tone="good">
          {policiesText.inForce}
        </span>
      )}
    </>
  );
}
