// Guesses the Windows code page of a text, by which one turns its bytes into likely words. Libraries that count byte
// trigrams need pages of prose, and are mostly wrong on a short table of names.
import { decodeAs, type Encoding } from './charsets.ts';

/** The accented letters of each language that a page was made for. Of two pages that fit as well, the first wins. */
const LATIN: readonly (readonly [Encoding, string])[] = [
  ['windows-1252', 'àâæçéèêëîïôœùûüÿ äöüßé áéíñóúüªº àáâãçéêíóôõúªº àèéìòùóçíïú æøåéü åäöéšž áðéíóúþæö õäöüšž'],
  ['windows-1254', 'âçğıİîöşûü'],
  ['windows-1250', 'ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű ăâîşţ čćđšž äöüß'],
  ['windows-1257', 'āčēģīķļņšūž ąčęėįšųūž'],
];

/** Icelandic and Estonian, where Turkish and Hungarian have their letters in the same places. */
const SELDOM_MEANT = /[þð]|õ(?!e)/i;

/** Each script, and the letters that make up about four fifths of its text. */
const ALPHABETS: readonly (readonly [Encoding, RegExp, string])[] = [
  ['windows-1251', /[а-яёіїєґў]/i, 'оеаинтсрвлкмпд'],
  ['windows-1253', /[α-ωάέήίόύώ]/i, 'αοετινησςρκπμλάίέ'],
  ['windows-1255', /[א-ת]/, 'יוהלאמרתבשנד'],
  ['windows-1256', /[ء-يپچگک]/, 'اليمونرتبةعد'],
  ['windows-874', /[ก-๎]/, 'านรอกเงมยลวดทสตั่้ีิ'],
];

/** Two bytes a character: the first bytes of the characters in daily use, and how many bits one of them is worth. */
const IDEOGRAPHS: readonly (readonly [Encoding, RegExp, number])[] = [
  ['euc-kr', /^[\xb0-\xc8][\xa1-\xfe]$/, 9.6],
  ['gbk', /^[\xa1\xa3\xb0-\xd7][\xa1-\xfe]$/, 10.3],
  ['big5', /^[\xa1\xa4-\xc6][\x40-\x7e\xa1-\xfe]$/, 11],
  ['shift_jis', /^[\x81-\x83\x88-\x98][\x40-\xfc]$/, 10],
];

const JUDGED_BYTES = 1_000_000;
const JUDGED_WORDS = 300;
const BITS = { commonLetter: 4, letter: 6.5, oddity: 14, rareIdeograph: 24 };
/** A guess must be this much likelier than the next, and its words must cost no more than this for each byte. */
const LEAST_LEAD_BITS = 4;
const MOST_BITS_PER_BYTE = 6.5;

/** `undefined` where the bytes do not tell. */
export function guessCodePage(bytes: Uint8Array): Encoding | undefined {
  if (isMostlyUtf8(bytes)) return undefined;
  const words = foreignWords(bytes);
  const sample = Uint8Array.from(words.join(' '), (byte) => byte.charCodeAt(0));
  return latinPage(sample, words.length) ?? otherPage(sample, words);
}

/** Text in a code page is valid UTF-8 only here and there, by chance. Where most of it is, it is damaged UTF-8. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const foreign = decodeAs(bytes.subarray(0, JUDGED_BYTES), 'utf-8').match(/\P{ASCII}/gu) ?? [];
  return foreign.length > 0 && foreign.filter((each) => each === '\ufffd').length * 3 <= foreign.length;
}

/** The different runs of letters with a byte past ASCII in them, as a character for each byte. */
function foreignWords(bytes: Uint8Array): readonly string[] {
  const words = new Set<string>();
  let start = 0;
  let isForeign = false;
  for (let at = 0; at <= bytes.length && words.size < JUDGED_WORDS; at++) {
    const byte = bytes[at] ?? 0;
    // From 0x40 up, a byte is a letter or may be the second half of an ideograph.
    if (byte >= 0x40 && at - start < 200) {
      isForeign ||= byte >= 0x80;
    } else {
      if (isForeign) words.add(String.fromCharCode(...bytes.subarray(start, at)));
      start = at + 1;
      isForeign = false;
    }
  }
  return [...words];
}

function latinPage(sample: Uint8Array, count: number): Encoding | undefined {
  const misfits = LATIN.map(([page, languages]) => {
    const words = decodeAs(sample, page).split(' ');
    const doubts = words.filter((word) => SELDOM_MEANT.test(word)).length / 10;
    return { page, misfits: doubts + words.filter((word) => !isLatinWord(word, languages.split(' '))).length };
  });
  const [best] = misfits.toSorted((a, b) => a.misfits - b.misfits);
  return best && best.misfits <= count / 5 ? best.page : undefined;
}

function isLatinWord(written: string, languages: readonly string[]): boolean {
  return written
    .replace(/^\P{L}$|^[€£¥°§«„“‘¿¡±µ©•×]|[€£¥°»”’…®™²³]$/gu, '')
    .split(/[^\P{ASCII}a-zA-Z]|[’–—\u00a0]/u)
    .every((word) => {
      const accented = [...word].filter((letter) => letter > '~');
      if (accented.length > 2 && accented.length === word.length) return false;
      if (/\p{Ll}(?![A-Z])\p{Lu}/u.test(word)) return false;
      return languages.some((letters) =>
        accented.every((each) => letters.includes(each) || letters.includes(each.toLowerCase())),
      );
    });
}

function otherPage(sample: Uint8Array, words: readonly string[]): Encoding | undefined {
  const costs = [
    ...ALPHABETS.map(([page, script, common]) => ({
      page,
      bits: costOfLetters(decodeAs(sample, page), script, common),
    })),
    ...IDEOGRAPHS.map(([page, daily, bits]) => ({ page, bits: costOfIdeographs(words, daily, bits) })),
  ];
  const [best, next] = costs.toSorted((a, b) => a.bits - b.bits);
  const foreignBytes =
    words
      .join('')
      .match(/[\x80-\xff][\x40-\x7e]?/g)
      ?.join('').length ?? 0;
  if (!best || !next || best.bits > foreignBytes * MOST_BITS_PER_BYTE) return undefined;
  return next.bits - best.bits >= LEAST_LEAD_BITS ? best.page : undefined;
}

function costOfLetters(text: string, script: RegExp, common: string): number {
  // A capital after a small letter, or a Latin letter beside one of another script.
  let bits = (text.match(/\p{Ll}\p{Lu}|\P{ASCII}[@-~]/gu)?.length ?? 0) * BITS.oddity;
  for (const letter of text.match(/\P{ASCII}/gu) ?? []) {
    if (common.includes(letter.toLowerCase())) bits += BITS.commonLetter;
    else bits += script.test(letter) ? BITS.letter : BITS.oddity;
  }
  return bits;
}

function costOfIdeographs(words: readonly string[], daily: RegExp, bits: number): number {
  const pairs = words.flatMap((word) => word.match(/[\x80-\xff][\x40-\xff]?/g) ?? []);
  return pairs.reduce((sum, pair) => sum + (daily.test(pair) ? bits : BITS.rareIdeograph), 0);
}
