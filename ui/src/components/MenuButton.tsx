import { ChevronDown } from "lucide-react";
import { lazy, type ReactNode, Suspense, useId, useRef, useState } from "react";
import { Button } from "./Button";
import type { MenuEntry } from "./MenuPopover";

// Menus are a large part of the portal's code and seldom opened, so they load on first use.
const MenuPopover = lazy(() => import("./MenuPopover"));

export function MenuButton({ entries, children }: { entries: MenuEntry[]; children: ReactNode }) {
  const [open, setOpen] = useState(false);
  const trigger = useRef<HTMLButtonElement>(null);
  const id = useId();
  return (
    <>
      <Button
        id={id}
        ref={trigger}
        look="quiet"
        small
        aria-haspopup="menu"
        aria-expanded={open}
        onPress={() => setOpen(true)}
      >
        {children}
        <ChevronDown aria-hidden />
      </Button>
      <Suspense>
        {open && (
          <MenuPopover entries={entries} trigger={trigger} triggerId={id} onClose={() => setOpen(false)} />
        )}
      </Suspense>
    </>
  );
}
