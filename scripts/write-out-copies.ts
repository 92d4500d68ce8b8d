// Turns `const STOCK = copies(3, () => …)` into `const STOCK = [() => …, () => …, () => …]`.
import { type Plugin, parseSync } from 'vite';

export function withCopiesWrittenOut(source: string, file: string): string {
  const calls = parseSync(file, source)
    .program.body.flatMap((statement) => (statement.type === 'VariableDeclaration' ? statement.declarations : []))
    .flatMap(({ init }) => (init?.type === 'CallExpression' ? [init] : []))
    .filter(({ callee }) => callee.type === 'Identifier' && callee.name === 'copies');
  return calls.reduceRight((text, { start, end, arguments: [count, original] }) => {
    if (count?.type !== 'Literal' || typeof count.value !== 'number' || original?.type !== 'ArrowFunctionExpression') {
      throw new Error(`In ${file}, copies() must be given a number and an arrow function, both written out.`);
    }
    const list = new Array<string>(count.value).fill(source.slice(original.start, original.end));
    return `${text.slice(0, start)}[${list.join(', ')}]${text.slice(end)}`;
  }, source);
}

export const writeOutCopies: Plugin = {
  name: 'write-out-copies',
  transform: { filter: { code: '/copies.ts' }, handler: withCopiesWrittenOut },
};
