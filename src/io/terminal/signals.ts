/** The last is Windows' Ctrl-Break. There, SIGHUP comes when the console is closed, and SIGTERM never. */
export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;

/** While `work` runs, Ctrl-C and its kin do not end the process: they abort the signal, so that it can clear up. */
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
