import "./security.css";
import { SecretSheet } from "../../components/Secret";
import { securityText } from "../../text/security";

const words = securityText.recovery;

export function RecoveryCodesSheet({ codes, onClose }: { codes: string[]; onClose(): void }) {
  const lines = `${codes.join("\n")}\n`;
  const list = (
    <ul className="recovery-codes">
      {codes.map((code) => (
        <li key={code}>{code}</li>
      ))}
    </ul>
  );
  return (
    <SecretSheet
      title={words.title}
      label={words.title}
      value={lines}
      shownAs={list}
      done={words.saved}
      onClose={onClose}
    >
      <p>{words.intro}</p>
      <a href={`data:text/plain,${encodeURIComponent(lines)}`} download={words.file}>
        {words.download}
      </a>
    </SecretSheet>
  );
}
