import { Check } from "lucide-react";
import type { RefObject } from "react";
import { Menu, MenuItem, Popover } from "react-aria-components";
import { text } from "../text/strings";

export interface MenuEntry {
  id: string;
  label: string;
  detail?: string;
  current?: boolean;
  choose(): void;
}

interface Props {
  entries: MenuEntry[];
  trigger: RefObject<Element | null>;
  triggerId: string;
  onClose(): void;
}

export default function MenuPopover({ entries, trigger, triggerId, onClose }: Props) {
  return (
    <Popover
      className="popover"
      placement="bottom end"
      triggerRef={trigger}
      aria-labelledby={triggerId}
      isOpen
      onOpenChange={onClose}
    >
      <Menu aria-labelledby={triggerId} autoFocus="first" onClose={onClose}>
        {entries.map((entry) => (
          <MenuItem
            key={entry.id}
            id={entry.id}
            className="option"
            textValue={entry.label}
            onAction={entry.choose}
          >
            <span className="naming">
              <strong>{entry.label}</strong>
              {entry.detail && <span>{entry.detail}</span>}
            </span>
            {entry.current && <Check role="img" aria-label={text.account.current} />}
          </MenuItem>
        ))}
      </Menu>
    </Popover>
  );
}
