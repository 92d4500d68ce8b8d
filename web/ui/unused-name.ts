/** `base`, or else the first of `base 2`, `base 3`… that is free. */
export function unusedName(base: string, taken: readonly string[]): string {
  let name = base;
  for (let number = 2; taken.includes(name); number++) name = `${base} ${number}`;
  return name;
}
