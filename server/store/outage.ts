// Failures of the database that are no fault of the work, and that pass: a full disk, a lost connection.
import { setTimeout } from 'node:timers/promises';
import { messageOf } from '#shared/runtime/errors.ts';
import { codeOf } from '../error-code.ts';

export const RETRY_MS = 500;

const FULL = /^(?:SQLITE_FULL|ENOSPC|53100)$/;
const UNWRITABLE = /^(?:SQLITE_(?:IOERR|READONLY|CANTOPEN)|25006|58030)/;
const BUSY = /^(?:SQLITE_BUSY|40P01|40001|53)/;
const LOST = /^(?:08...|57P0.|25P03|ECONN\w+|EPIPE|ETIMEDOUT|E(?:HOST|NET)UNREACH|ENOTFOUND|EAI_AGAIN|ENOENT)$/;
/** The driver gives these no code. */
const LOST_IN_WORDS = /^(?:Connection terminated|timeout exceeded when trying to connect|Client .* not queryable)/;
const SAID = /^The database (?:cannot be|is busy)/;

/** What is wrong, for a user, if the error is an outage. Its words count too, since a runner passes on nothing else. */
export function outageOf(error: unknown): string | undefined {
  const code = codeOf(error);
  const message = messageOf(error);
  if (SAID.test(message)) return message;
  if (FULL.test(code)) return 'The database cannot be written, because its disk is full.';
  if (UNWRITABLE.test(code)) return `The database cannot be written (${message}). Its disk may be full.`;
  if (BUSY.test(code)) return `The database is busy (${message}).`;
  if (LOST.test(code) || LOST_IN_WORDS.test(message)) return 'The database cannot be reached.';
  return undefined;
}

/** Tries again for as long as an outage lasts. */
export async function persist<T>(work: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!outageOf(error)) throw error;
      await setTimeout(RETRY_MS, undefined, { ref: false });
    }
  }
}
