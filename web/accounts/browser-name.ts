// In each list an earlier name wins, since browsers also name those that they descend from.
const BROWSERS = { 'Edg/': 'Edge', 'OPR/': 'Opera', 'Firefox/': 'Firefox', 'Chrome/': 'Chrome', 'Safari/': 'Safari' };
const SYSTEMS = { Android: 'Android', iPhone: 'iOS', iPad: 'iOS', Windows: 'Windows', Mac: 'macOS', Linux: 'Linux' };

export function browserNameOf(userAgent: string): string {
  const [browser, system] = [BROWSERS, SYSTEMS].map(
    (names) => Object.entries(names).find(([mark]) => userAgent.includes(mark))?.[1],
  );
  if (!browser) return userAgent || 'An unknown program';
  return system ? `${browser} on ${system}` : browser;
}
