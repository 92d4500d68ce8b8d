// Small choices that this browser remembers. Where it has no storage, they last as long as the page.

export function recall(name: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(`flowdeck.${name}`) ?? 'null');
  } catch {
    return null;
  }
}

export function remember(name: string, value: unknown): void {
  try {
    localStorage.setItem(`flowdeck.${name}`, JSON.stringify(value));
  } catch {
    // The choice holds for this page all the same.
  }
}
