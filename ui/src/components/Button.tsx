import type { LucideIcon } from "lucide-react";
import type { ReactNode, Ref } from "react";
import { Button as AriaButton, type ButtonProps } from "react-aria-components";

interface Props extends Omit<ButtonProps, "className" | "children"> {
  look?: "primary" | "plain" | "quiet" | "danger";
  small?: boolean;
  /** Looks occupied but keeps the focus, which a disabled button would lose. */
  busy?: boolean;
  ref?: Ref<HTMLButtonElement>;
  icon?: LucideIcon;
  children?: ReactNode;
}

export function Button({ look = "plain", small, busy, icon: Icon, children, ...props }: Props) {
  return (
    <AriaButton
      {...props}
      className="button"
      data-look={look}
      data-small={small}
      data-busy={busy || undefined}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </AriaButton>
  );
}

export function IconButton({ label, ...props }: Props & { icon: LucideIcon; label: string }) {
  return <Button look="quiet" small {...props} aria-label={label} />;
}
