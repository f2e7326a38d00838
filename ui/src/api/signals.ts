function createSignal() {
  const listeners = new Set<() => void>();
  return {
    emit() {
      for (const listener of [...listeners]) listener();
    },
    listen(listener: () => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

/** What is on screen may be out of date. */
export const changes = createSignal();

/** The server no longer knows this sign-in. */
export const signInLost = createSignal();

/** The server's clock was read again. */
export const clockSet = createSignal();
