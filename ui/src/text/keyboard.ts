export const keyboardText = {
  skipToSearch: "Skip to the search",
  skipToMap: "Back to the map",
};
