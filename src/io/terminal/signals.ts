/** The last is Windows' Ctrl-Break. There, SIGHUP comes when the console is closed, and SIGTERM never. */
export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;

/** While `work` runs, these signals do not end the process. They abort `signal`, so that it can clean up. */
export async function holdingSignals<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  for (const name of SIGNALS) process.on(name, abort);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of SIGNALS) process.off(name, abort);
  }
}
