/** The fields of a form or a query. A name that comes more than once has a list. */
export function byName<T>(fields: Iterable<readonly [string, T]>): Record<string, T | T[]> {
  const grouped = new Map<string, [T, ...T[]]>();
  for (const [name, value] of fields) {
    const earlier = grouped.get(name);
    if (earlier) earlier.push(value);
    else grouped.set(name, [value]);
  }
  return Object.fromEntries([...grouped].map(([name, values]) => [name, values.length === 1 ? values[0] : values]));
}
