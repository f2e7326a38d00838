import type { Viewer } from "../shell/viewer";

// These only choose what to offer. The server decides what is allowed.

export const arranges = ({ operator, roles }: Viewer) => operator || roles.includes("AccessAdmin");

export const oversees = ({ operator, roles }: Viewer) => operator || roles.includes("PrivacyOfficer");

export const worksWithRecords = (viewer: Viewer) =>
  !!viewer.position && !arranges(viewer) && !oversees(viewer);
