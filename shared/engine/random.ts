// Random numbers that a replay draws again. Not for keys or passwords.

/** From 0 up to, but not including, 1, with 53 bits that depend on the whole text. */
export function randomFrom(text: string): number {
  const high = hash(text, 0x811c9dc5, 0x01000193) >>> 5;
  const low = hash(text, 0x9e3779b9, 0x5bd1e995) >>> 6;
  return (high * 2 ** 26 + low) / 2 ** 53;
}

/** A multiply and rotate for each character, then MurmurHash3's finaliser to spread the bits. */
function hash(text: string, start: number, multiplier: number): number {
  let state = start;
  for (let at = 0; at < text.length; at++) {
    state = Math.imul(state ^ text.charCodeAt(at), multiplier);
    state = (state << 13) | (state >>> 19);
  }
  state = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  state = Math.imul(state ^ (state >>> 13), 0xc2b2ae35);
  return state ^ (state >>> 16);
}
