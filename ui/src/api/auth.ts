import { fetchJson } from "./http";

export interface Identity {
  person: string;
  name: string;
  kind: string;
  role: string;
  roleLabel: string;
  institution: string;
  institutionName: string;
  operator: boolean;
  current: boolean;
}

export interface Persona {
  id: string;
  name: string;
  description: string;
  kind: string;
  hint: string;
  /** Left out for the main tour. */
  story?: "emergency-room";
}

export interface TimeLeft {
  /** Until the sign-in ends if nothing is done. */
  seconds: number;
  atMostSeconds: number;
  /** 0 without an idle time-out. */
  idleSeconds: number;
}

export interface AuthState {
  signedIn: boolean;
  identities: Identity[];
  timeLeft: TimeLeft | null;
  /** The name of the OpenID provider, if there is one. */
  singleSignOn: string | null;
  /** In the federated demo, `sites` has this one and then the other. */
  demo: { personas: Persona[]; sites?: { name: string; address: string }[] } | null;
}

export interface Invitation {
  name: string;
  operator: boolean;
  hasAccount: boolean;
  /** Not empty when that account has a password, which the link replaces. */
  username: string;
}

export interface Credentials {
  username: string;
  password: string;
  secondFactor?: string;
}

export const auth = {
  state: () => fetchJson<AuthState>("/auth/state"),
  signIn: (credentials: Credentials) => fetchJson("/auth/sign-in", credentials),
  active: (secondsAgo: number) => fetchJson<TimeLeft>("/auth/active", { secondsAgo }),
  signOut: () => fetchJson("/auth/sign-out", {}),
  actAs: ({ person, role, institution, operator }: Identity) =>
    fetchJson("/auth/act-as", { person, role, institution, operator }),
  invitation: (code: string) => fetchJson<Invitation>("/auth/invitation", { code }),
  accept: (code: string, credentials: Credentials) => fetchJson("/auth/accept", { code, ...credentials }),
};

export const demo = {
  signIn: (persona: string) => fetchJson("/demo/sign-in", { persona }),
  skipAhead: (advanceSeconds: number) => fetchJson("/demo/clock", { advanceSeconds }),
};
