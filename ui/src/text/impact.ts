import { count } from "./strings";

export const impactText = {
  noEffect: "Nobody's access changes right now.",
  noLaterEffect: (moment: string) => `Nobody's access changes, as things will stand on ${moment}.`,
  asOf: (moment: string) => `As things will stand on ${moment}.`,
  effects: (people: number) => `Access changes for ${count(people, "person", "people")}`,
  grantsStop: (grants: number) => `${count(grants, "share")} would be affected`,
  others: (more: number) => `And ${more.toLocaleString()} more.`,
};
