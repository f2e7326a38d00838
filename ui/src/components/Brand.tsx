import { text } from "../text/strings";

export function Brand() {
  return (
    <span className="brand">
      <img src="/icon.svg" alt="" />
      {text.product}
    </span>
  );
}
