// The order of the command palette.
import type { Finding } from './finders.ts';

/** The group with the best title stands first, since Enter takes the first row. Equals keep their order. */
export function ranked(findings: readonly Finding[], search: string): ReadonlyMap<string, readonly Finding[]> {
  const wanted = search.trim().toLowerCase();
  return grouped(wanted === '' ? findings : findings.toSorted((a, b) => fit(b, wanted) - fit(a, wanted)));
}

export function grouped<Item extends { readonly group: string }>(items: readonly Item[]): ReadonlyMap<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(item.group, [...(groups.get(item.group) ?? []), item]);
  return groups;
}

function fit({ title }: Finding, wanted: string): number {
  const name = title.toLowerCase();
  const signs = [name === wanted, name.startsWith(wanted), ` ${name}`.includes(` ${wanted}`), name.includes(wanted)];
  return signs.filter(Boolean).length;
}
