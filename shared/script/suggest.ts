import { distance } from 'fastest-levenshtein';

const SHORT_NAME = 3;

/** The candidate that a misspelt name most likely stands for. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < least && edits < Math.max(name.length, candidate.length) && isPlausible(name, candidate, edits)) {
      nearest = candidate;
      least = edits;
    }
  }
  return nearest;
}

/** Two edits make any short word of another, unless they only swap its letters. */
function isPlausible(name: string, candidate: string, edits: number): boolean {
  const letters = (word: string): string => [...word.toLowerCase()].sort().join('');
  return edits < 2 || Math.max(name.length, candidate.length) > SHORT_NAME || letters(name) === letters(candidate);
}

/** A sentence to put after an error message, with its leading space; empty when nothing is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}
