/** A quoted text, a bracket, or the space before a clause. */
const PARTS = /'[^']*'|[()]|\s+(?=(?:from|(?:left |cross )?join|where|order by|limit|union)\s)(?<!(?:left|cross)\s+)/g;

/** A clause a line, indented by the brackets around it. */
export function laidOut(sql: string): string {
  let depth = 0;
  return sql.replace(PARTS, (part) => {
    if (part === '(') depth++;
    if (part === ')') depth--;
    return part.trim() === '' ? `\n${'  '.repeat(depth)}` : part;
  });
}
