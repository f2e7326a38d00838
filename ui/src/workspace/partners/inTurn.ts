// A browser has six connections to a host. Partners that hang must not get them all.
const AT_ONCE = 2;

let running = 0;
const waiting: (() => void)[] = [];

export async function inTurn<Result>(call: () => Promise<Result>): Promise<Result> {
  if (running < AT_ONCE) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await call();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}
