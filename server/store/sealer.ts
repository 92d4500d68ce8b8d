// Encrypts secrets for the database, with AES-256-GCM. The key is FLOWDECK_KEY, or else a file in the data folder.

import { createCipheriv, createDecipheriv, randomBytes, scryptSync } from 'node:crypto';
import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringifyJson } from '#shared/values/json.ts';
import { codeOf } from '../error-code.ts';
import { createFolder } from './folder.ts';
import { parseStored } from './stored-json.ts';

export const KEY_FILE = 'secret.key';

const CIPHER = 'aes-256-gcm';
const KEY_BYTES = 32;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

export class Sealer {
  private knownKey: Buffer | undefined;

  constructor(
    private readonly folder: string,
    private readonly passphrase: string | undefined,
  ) {}

  /** @param owner Must be the same to unseal it, so that no row's secret can be moved to another. */
  seal(value: unknown, owner: string): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.key, nonce).setAAD(Buffer.from(owner));
    const content = Buffer.concat([cipher.update(stringifyJson(value)), cipher.final()]);
    return Buffer.concat([nonce, cipher.getAuthTag(), content]).toString('base64');
  }

  /** `undefined` if it was sealed with another key. */
  unseal<T>(sealed: string, owner: string): T | undefined {
    const bytes = Buffer.from(sealed, 'base64');
    const decipher = createDecipheriv(CIPHER, this.key, bytes.subarray(0, NONCE_BYTES)).setAAD(Buffer.from(owner));
    try {
      decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
      return parseStored<T>(
        Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES + TAG_BYTES)), decipher.final()]).toString(),
      );
    } catch {
      return undefined;
    }
  }

  /** Made when the first secret needs it, since deriving it is slow on purpose. */
  private get key(): Buffer {
    this.knownKey ??= scryptSync(this.passphrase || keptIn(join(this.folder, KEY_FILE)), 'flowdeck', KEY_BYTES);
    return this.knownKey;
  }
}

/** The file appears whole or not at all, also to another process that is making it at the same moment. */
function keptIn(file: string): string {
  if (!existsSync(file)) {
    createFolder(dirname(file));
    const draft = `${file}.${process.pid}`;
    writeFileSync(draft, randomBytes(KEY_BYTES).toString('base64url'), { mode: 0o600, flush: true });
    try {
      linkSync(draft, file);
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    } finally {
      rmSync(draft);
    }
  }
  return readFileSync(file, 'utf8').trim();
}
