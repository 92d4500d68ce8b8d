// From the bytes of a user's file to its text.

export interface Decoded {
  readonly text: string;
  /** Set when the encoding was a guess. */
  readonly note?: string;
}

export class UnreadableFile extends Error {}

/** Windows-1252 from 0x80 to 0x9F. Some Node versions decode that range as Latin-1 control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SNIFFED_BYTES = 512;

const SIGNATURES: readonly (readonly [start: string, what: string])[] = [
  ['PK\x03\x04', 'an Excel workbook or another ZIP archive. Save the sheet as CSV'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook. Save the sheet as CSV'],
  ['\x1f\x8b', 'compressed with gzip. Unpack it first'],
  ['%PDF', 'a PDF document'],
  ['\xff\xfe\0\0', 'in UTF-32. Save it as UTF-8'],
  ['\0\0\xfe\xff', 'in UTF-32. Save it as UTF-8'],
];

/** @throws UnreadableFile when the bytes are no text. */
export function decodeFile(bytes: Uint8Array): Decoded {
  const head = String.fromCharCode(...bytes.subarray(0, 4));
  const signature = SIGNATURES.find(([start]) => head.startsWith(start));
  if (signature) throw new UnreadableFile(`The file is ${signature[1]}.`);

  const utf16 = utf16Order(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes) };
  if (bytes.subarray(0, SNIFFED_BYTES).includes(0)) throw new UnreadableFile('The file is binary, not text.');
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

/** @throws RangeError for a character set that is unknown. */
export function decodeAs(bytes: Uint8Array, charset: string): string {
  const decoder = new TextDecoder(charset);
  const text = decoder.decode(bytes);
  if (decoder.encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}

function decodeLegacy(bytes: Uint8Array): Decoded {
  const text = decodeAs(bytes, 'windows-1252');
  // Western words have an accented letter here and there. Runs of them mean another alphabet, or damaged UTF-8.
  const foreign = /[^\s!-~]{4}|[ÂÃ][¡-¿]|^ï»¿/.exec(text);
  if (foreign) {
    const line = text.slice(0, foreign.index).split('\n').length;
    throw new UnreadableFile(
      `The file is not valid UTF-8, and its code page is unclear: line ${line} would read "${foreign[0]}". Save it as UTF-8.`,
    );
  }
  return { text, note: 'The file is not UTF-8, and was read as Windows-1252 (Western European).' };
}
