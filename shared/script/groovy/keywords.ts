/** The words that cannot name a variable. After a dot or before a map's colon they are plain names. */
export const KEYWORDS: readonly string[] = `as assert break case catch class continue def default do else enum extends
  false final finally for if implements import in instanceof interface new null package private protected public return
  static super switch this throw throws trait true try var void while`.split(/\s+/);
