// Random secrets. They are too long to guess, so a quick hash is enough to store them by.
import { createHash, randomBytes, randomInt } from 'node:crypto';

/** Without those that look alike. */
const LETTERS = 'ABCDEFGHJKMNPQRSTVWXYZ23456789';

export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** For a person to type, such as `7KQ2M-XV9RD-4TNBW-H83CE`. It has 98 bits. */
export function readableSecret(): string {
  const group = (): string => Array.from({ length: 5 }, () => LETTERS[randomInt(LETTERS.length)]).join('');
  return Array.from({ length: 4 }, group).join('-');
}

export function digestOf(secret: string): string {
  return createHash('sha256').update(secret).digest('base64url');
}
