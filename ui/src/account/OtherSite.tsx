import { text } from "../text/strings";

/** Leads from one site of the federated demo to the other. */
export function OtherSite({ name, address }: { name: string; address: string }) {
  return (
    <a href={address} target="_blank" rel="noreferrer">
      {text.demo.otherSite(name)}
    </a>
  );
}
