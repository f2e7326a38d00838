export const deathText = {
  on: (day: string) => `This patient died on ${day}`,
  undated: "This patient has died",
  follows:
    "Access through care ends after the follow-up. Only an agent whom a privacy officer has confirmed can approve a share.",
};
