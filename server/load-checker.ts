type Checker = typeof import('#shared/check/check-flow.ts') & typeof import('./flow-errors.ts');

/** The checker holds the script library, which is a third of the server's code, and no run needs it in this process. */
export async function loadChecker(): Promise<Checker> {
  return { ...(await import('#shared/check/check-flow.ts')), ...(await import('./flow-errors.ts')) };
}
