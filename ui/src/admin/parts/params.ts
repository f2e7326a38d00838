import { useRoute } from "../../route";

export function useParam(name: string): string | undefined {
  return useRoute().params.get(name) ?? undefined;
}

export const keysOf = <Key extends string>(labels: Record<Key, unknown>) => Object.keys(labels) as Key[];

/** A parameter that names one of some labels. Anything else in the address counts as none. */
export function useChoiceParam<Key extends string>(name: string, labels: Record<Key, string>) {
  const value = useParam(name);
  return keysOf(labels).find((key) => key === value);
}

export function optionsOf<Key extends string>(labels: Record<Key, string>) {
  return keysOf(labels).map((value) => ({ value, label: labels[value] }));
}
