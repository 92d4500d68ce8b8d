// From the bytes of a user's file to its text.
import { shorten } from '../values/text.ts';
import { decodeAs, ENCODINGS } from './charsets.ts';
import { guessCodePage } from './code-page.ts';

export interface Decoded {
  readonly text: string;
  /** Set when the encoding was a guess. */
  readonly note?: string;
}

export class UnreadableFile extends Error {}

const SNIFFED_BYTES = 512;

const SIGNATURES: readonly (readonly [start: string, what: string])[] = [
  ['PK\x03\x04', 'an Excel workbook or another ZIP archive. Save the sheet as CSV'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook. Save the sheet as CSV'],
  ['\x1f\x8b', 'compressed with gzip. Unpack it first'],
  ['%PDF', 'a PDF document'],
  ['\xff\xfe\0\0', 'in UTF-32. Save it as UTF-8'],
  ['\0\0\xfe\xff', 'in UTF-32. Save it as UTF-8'],
];

/**
 * @param encoding As the user names it. It is detected if left out.
 * @throws UnreadableFile when the bytes are no text.
 */
export function decodeFile(bytes: Uint8Array, encoding?: string): Decoded {
  const head = String.fromCharCode(...bytes.subarray(0, 4));
  const signature = SIGNATURES.find(([start]) => head.startsWith(start));
  if (signature) throw new UnreadableFile(`The file is ${signature[1]}.`);

  if (encoding !== undefined) return { text: decodeAsNamed(bytes, encoding) };
  const utf16 = utf16Order(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes) };
  const nul = bytes.subarray(0, SNIFFED_BYTES).indexOf(0);
  if (nul >= 0) throw new UnreadableFile(`The file is binary, not text: line ${lineAt(bytes, nul)} has a NUL.`);
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    return decodeLegacy(bytes);
  }
}

/** By its byte-order mark, or else by the zero byte beside each ASCII character. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SNIFFED_BYTES);
  const zerosAt = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > sample.length / 8 && even < odd / 8) return 'utf-16le';
  return even > sample.length / 8 && odd < even / 8 ? 'utf-16be' : undefined;
}

function lineAt(bytes: Uint8Array, index: number): number {
  return bytes.subarray(0, index).filter((byte) => byte === 0x0a).length + 1;
}

function decodeAsNamed(bytes: Uint8Array, encoding: string): string {
  try {
    return decodeAs(bytes, encoding);
  } catch {
    throw new UnreadableFile(`There is no encoding "${encoding}". Some are ${Object.keys(ENCODINGS).join(', ')}.`);
  }
}

function decodeLegacy(bytes: Uint8Array): Decoded {
  const page = guessCodePage(bytes);
  if (!page) {
    const lenient = decodeAs(bytes, 'utf-8');
    const line = lenient.slice(0, lenient.indexOf('\ufffd')).split('\n').length;
    throw new UnreadableFile(
      `Line ${line} is not valid UTF-8, and the code page is unclear. Save the file as UTF-8, or name its encoding.`,
    );
  }
  const text = decodeAs(bytes, page);
  const [word = ''] = /[a-z]{0,20}\P{ASCII}\p{L}*/iu.exec(text) ?? [];
  return { text, note: `The file is not UTF-8, and was read as ${ENCODINGS[page]}, as in "${shorten(word, 30)}".` };
}
