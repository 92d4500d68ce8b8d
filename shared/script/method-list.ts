// The list of methods at the end of docs/scripts.md, from the tables that define them.
import { LIBRARY } from './groovy/library/library.ts';
import { DIALECT_FUNCTIONS } from './jitterbit/catalogue.ts';

export const METHOD_LIST_HEADING = '## Methods\n';

const INTRODUCTION = `<!-- Generated. To rewrite it: npx vitest run shared/script/method-list -u -->

A value also has the methods of the types that it extends: a \`String\` those of \`CharSequence\` and \`Object\`, a \`List\`
those of \`Collection\`. The editor shows each one's parameters and help.

| Type | On a value | On the class |
| --- | --- | --- |`;

export function methodList(): string {
  const receivers = [...new Set(LIBRARY.tables.map(({ receiver }) => receiver))].sort();
  const rows = receivers.map((receiver) => {
    const tables = LIBRARY.tables.filter((table) => table.receiver === receiver);
    const namesOf = (isStatic: boolean): string =>
      listed(tables.flatMap((table) => (table.isStatic === isStatic ? table.methods : [])));
    return `| ${receiver === 'global' ? 'Functions' : `\`${receiver}\``} | ${namesOf(false)} | ${namesOf(true)} |`;
  });
  const dialect = `**Jitterbit:** ${listed(DIALECT_FUNCTIONS)}`;
  return [METHOD_LIST_HEADING, INTRODUCTION, ...rows, '', dialect, ''].join('\n');
}

function listed(methods: readonly { readonly name: string }[]): string {
  return [...new Set(methods.map(({ name }) => name))].sort().join(', ');
}
