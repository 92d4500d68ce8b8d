/**
 * Does the work now, and again so long after each time that it has ended, until the returned function is called.
 * @param onError Left out where the next round is all that a failure calls for.
 */
export function repeatedly(pauseMs: number, work: () => Promise<void>, onError?: (error: unknown) => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  let isStopped = false;
  async function round(): Promise<void> {
    await work().catch((error) => isStopped || onError?.(error));
    if (!isStopped) timer = setTimeout(round, pauseMs);
  }
  void round();
  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
