// A place for a test's data. The same tests run on SQLite and on PostgreSQL, as two projects of Vitest.
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const IS_POSTGRES = process.env.TEST_DATABASE === 'postgres';

export const scratchFolder = () => mkdtempSync(join(tmpdir(), 'flowdeck-test-'));
export const removeFolder = (folder: string) => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });

/** Gives the URL of a new one. */
export async function newDatabase(server = process.env.TEST_POSTGRES) {
  const { default: pg } = await import('pg');
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const client = new pg.Client(`${server}postgres`);
  await client.connect();
  await client.query(`create database ${name}`).finally(() => client.end());
  return server + name;
}

export async function newPlace() {
  return { folder: scratchFolder(), url: IS_POSTGRES ? await newDatabase() : undefined };
}
