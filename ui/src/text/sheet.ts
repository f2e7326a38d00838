/** The words with which every sheet guards what it holds. */
export const sheetText = {
  leaving: {
    input: {
      question: "Discard what you have entered?",
      stay: "Keep editing",
      leave: "Discard",
    },
    secret: {
      question: "This is shown only once. Have you kept it?",
      stay: "Not yet",
      leave: "Yes, close",
    },
    request: {
      question: "The answer has not come yet. Closing does not take back what was sent.",
      stay: "Wait",
      leave: "Close anyway",
    },
  },
  secret: {
    shownOnce: "It is shown only this once.",
    copy: "Copy",
    copied: "Copied.",
    copyByHand: "Select it and copy it by hand.",
    done: "Done",
    linkFor: (name: string) => `Link for ${name}`,
  },
  noAnswer:
    "No answer came, so this may or may not have been saved. Check your connection and try again: it will not be saved twice.",
  savedEarlier:
    "Your earlier try was saved after all. This one differs from it and was not saved. Send it again only if you want both.",
  savedWithoutAnswer:
    "This was saved, but its answer did not arrive. Try again in a moment, or close this and look.",
};
