export function withQuery(
  path: string,
  query: Readonly<Record<string, string | number | boolean | undefined>>,
): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  return `${path}?${new URLSearchParams(given.map(([key, value]) => [key, String(value)]))}`;
}

/** What follows a start in a path, if anything does. */
export function nameAfter(start: string, pathname: string): string | undefined {
  const encoded = pathname.startsWith(`${start}/`) ? pathname.slice(start.length + 1).replace(/\/$/, '') : '';
  return encoded === '' ? undefined : decodeURIComponent(encoded);
}
