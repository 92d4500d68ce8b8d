import { UnreadableFile } from '../../formats/decode.ts';
import { RunError } from '../../runtime/errors.ts';

/** Runs the reader of files on a card's `text`. A text that is blank holds nothing. */
export function readText<T>(text: string, read: (text: string) => T): T | null {
  try {
    return text.trim() === '' ? null : read(text);
  } catch (error) {
    throw error instanceof UnreadableFile ? new RunError(error.message).inField('text') : error;
  }
}
