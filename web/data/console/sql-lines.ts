// Breaks a statement into lines: one for each clause and condition, indented by the brackets around it.

const TOKEN = /'[^']*'|"[^"]*"|\b(?:(?:left|inner|cross) join|(?:order|group) by|union all)\b|\w+|\s+|./gi;
const CLAUSE = /^(?:select|from|where|limit|union(?: all)?|(?:\w+ )?join|(?:order|group) by)$/i;
const CONDITION = /^(?:and|or)$/i;

export interface SqlPart {
  readonly kind: 'keyword' | 'parameter' | 'plain';
  /** A parameter is written with its number, from 1. */
  readonly text: string;
  /** In the statement. */
  readonly offset: number;
}

export interface SqlLine {
  readonly depth: number;
  readonly parts: readonly SqlPart[];
}

export function sqlLines(sql: string): readonly SqlLine[] {
  const lines: { readonly depth: number; readonly parts: SqlPart[] }[] = [];
  /** For each open bracket, the depth of the line that opened it. */
  const brackets: number[] = [];
  let parameters = 0;

  for (const { 0: token, index: offset } of sql.matchAll(TOKEN)) {
    const isCondition = CONDITION.test(token);
    const isKeyword = isCondition || CLAUSE.test(token);
    const depth = (brackets.at(-1) ?? -1) + (isCondition ? 2 : 1);
    if (isKeyword || lines.length === 0) lines.push({ depth, parts: [] });
    const line = lines.at(-1);
    if (token === '(') brackets.push(line?.depth ?? 0);
    if (token === ')') brackets.pop();
    if (token === '?') line?.parts.push({ kind: 'parameter', text: `?${++parameters}`, offset });
    else line?.parts.push({ kind: isKeyword ? 'keyword' : 'plain', text: token.trim() || ' ', offset });
  }
  return lines;
}
