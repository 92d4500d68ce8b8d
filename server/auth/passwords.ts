// Hashes passwords with scrypt, on Node's pool of threads. A hash names its cost, so a later release may raise it.
import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { Refusal } from '../refusal.ts';

type Cost = { readonly N: number; readonly r: number; readonly p: number };

/** 32 MB each. */
const COST: Cost = { N: 2 ** 15, r: 8, p: 3 };
const SALT_BYTES = 16;
const KEY_BYTES = 32;
/** The pool has four threads, which files and name look-ups need too. */
const MOST_AT_ONCE = 2;
const MOST_WAITING = 32;

let working = 0;
const waiting: (() => void)[] = [];

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(SALT_BYTES);
  return spell(salt, await derive(password, salt, COST));
}

/** Without a hash it takes just as long, so the time does not tell which names have an account. */
export async function isPasswordOf(hash: string | undefined, password: string): Promise<boolean> {
  const [, N, r, p, salt = '', key = ''] = (hash ?? spell(randomBytes(SALT_BYTES), randomBytes(KEY_BYTES))).split('$');
  const derived = await derive(password, Buffer.from(salt, 'base64url'), { N: Number(N), r: Number(r), p: Number(p) });
  return timingSafeEqual(derived, Buffer.from(key, 'base64url'));
}

function spell(salt: Buffer, key: Buffer): string {
  return ['scrypt', COST.N, COST.r, COST.p, salt.toString('base64url'), key.toString('base64url')].join('$');
}

async function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  if (waiting.length >= MOST_WAITING) throw new Refusal(503, 'Too many passwords are being checked. Try again later.');
  if (working < MOST_AT_ONCE) working++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await new Promise((resolve, reject) => {
      const options = { ...cost, maxmem: 256 * cost.r * (cost.N + cost.p) };
      // Keyboards differ in how they compose an accented letter.
      scrypt(password.normalize('NFKC'), salt, KEY_BYTES, options, (error, key) =>
        error ? reject(error) : resolve(key),
      );
    });
  } finally {
    const next = waiting.shift();
    if (next) next();
    else working--;
  }
}
