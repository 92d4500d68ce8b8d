// Files that go into the page, and come out of it.
import { readFile } from 'node:fs/promises';
import type { Locator } from '@playwright/test';

/** A path on disk, or a name with its content. */
export type Upload = string | { readonly name: string; readonly content: string | Buffer };

export async function upload(button: Locator, file: Upload): Promise<void> {
  const [chooser] = await Promise.all([button.page().waitForEvent('filechooser'), button.click()]);
  await chooser.setFiles(
    typeof file === 'string' ? file : { name: file.name, mimeType: 'text/plain', buffer: Buffer.from(file.content) },
  );
}

export async function download(button: Locator): Promise<{ name: string; content: string }> {
  const [file] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return { name: file.suggestedFilename(), content: await readFile(await file.path(), 'utf8') };
}
