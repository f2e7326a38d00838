import { Bell, Hand, House, LockOpen, type LucideIcon } from "lucide-react";
import type { PrivacyMode } from "../api/generated";

export const modeIcons: Record<PrivacyMode, LucideIcon> = {
  CONTROL: Hand,
  PERMISSIVE_INFORMED: Bell,
  PERMISSIVE: LockOpen,
  LOCAL: House,
};
