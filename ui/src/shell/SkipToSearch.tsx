import { SkipLink } from "../components/SkipLink";
import { useRoute } from "../route";
import { keyboardText } from "../text/keyboard";

/** The first stop of the Tab key in the workspace, where most tasks begin with a search. */
export function SkipToSearch() {
  if (useRoute().path !== "/") return null;
  return <SkipLink to={[".finder input"]}>{keyboardText.skipToSearch}</SkipLink>;
}
