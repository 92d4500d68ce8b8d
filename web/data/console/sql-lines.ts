// Breaks a statement into lines: one for each clause and condition, with subqueries indented.

const TOKEN =
  /'[^']*'|"[^"]*"|\(\s*select\b|\b(?:(?:left|inner|cross) join|(?:order|group) by|union all)\b|\w+|\s+|./gi;
const CLAUSE = /^(?:select|from|where|limit|union(?: all)?|(?:\w+ )?join|(?:order|group) by)$/i;
const CONDITION = /^(?:and|or)$/i;
const INDENT = '  ';

export function sqlLines(sql: string): string {
  /** For each open bracket, whether it holds a subquery. */
  const brackets: boolean[] = [];
  let text = '';

  function startLine(extra = ''): void {
    text = `${text.trimEnd()}\n${INDENT.repeat(2 * brackets.filter(Boolean).length)}${extra}`;
  }

  for (const token of sql.match(TOKEN) ?? []) {
    const isInQuery = brackets.at(-1) ?? true;
    if (token.startsWith('(')) {
      brackets.push(token !== '(');
      text += '(';
      if (token !== '(') startLine('select');
    } else if (token === ')') {
      if (brackets.pop()) startLine(INDENT);
      text += token;
    } else if (isInQuery && CLAUSE.test(token)) startLine(token);
    else if (isInQuery && CONDITION.test(token)) startLine(INDENT + token);
    else text += token.trim() === '' ? ' ' : token;
  }
  return text.trim();
}
