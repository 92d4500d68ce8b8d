import { stringifyJson } from '#shared/values/json.ts';

export function download(address: string, fileName: string): void {
  const link = document.createElement('a');
  link.href = address;
  link.download = fileName;
  link.click();
}

/** A browser may read the address some time after the download has begun. */
const KEEP_ADDRESS_MS = 60_000;

export function downloadBlob(content: Blob, fileName: string): void {
  const address = URL.createObjectURL(content);
  download(address, fileName);
  setTimeout(() => URL.revokeObjectURL(address), KEEP_ADDRESS_MS);
}

export function downloadJson(value: unknown, name: string): void {
  downloadBlob(new Blob([stringifyJson(value, 2), '\n'], { type: 'application/json' }), `${name}.json`);
}
