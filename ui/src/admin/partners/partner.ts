import type { FederationQuery, PairingFragment } from "../../api/generated";

/** A partner site as the operator sees it. */
export type Partner = Omit<FederationQuery["partners"][number], "pairing"> & PairingFragment;
