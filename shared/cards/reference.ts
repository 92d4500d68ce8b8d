// Writes the card reference, docs/cards.md, from the definitions.
import { ANY, typeLabel } from '../types/field-type.ts';
import { stringifyJson } from '../values/json.ts';
import { isContainer, isList, type Value } from '../values/value.ts';
import { type Family, isRequired } from './catalogue.ts';
import type { CardDefinition, Field, ValueField } from './definition.ts';

const WIDTH = 110;
const PREFACE = `<!-- Generated from the definitions in shared/cards. To regenerate: npx vitest run shared/cards/reference --update -->

# Cards

[Flow files](flow-file.md) says how a card is written, and how inputs, paths and child flows work. No card changes its
input. A list input takes \`null\` as \`[]\`. Where its type is "list or text", a text is worked on as characters, and comes
back as a text. In the tables, … stands for fields that you add. A test runs every example.`;

export function cardReference(families: readonly Family[]): string {
  const contents = families.map(({ title, cards }) => [
    title,
    cards.map(({ brick }) => `[${code(brick)}](#${brick.replace('.', '').toLowerCase()})`).join(', '),
  ]);
  const sections = families.flatMap(({ title, cards }) => [`## ${title}`, ...cards.flatMap(section)]);
  return `${[PREFACE, table(['Family', 'Cards'], contents), ...sections].join('\n\n')}\n`;
}

function section(card: CardDefinition): readonly string[] {
  const { brick, title, help, added, addedOutputs } = card;
  const inputs = Object.entries(card.inputs).map(([name, field]) => [
    code(name),
    typeOf(field),
    defaultOf(field),
    helpOf(field),
  ]);
  if (added) inputs.push(['…', typeLabel(added.type ?? ANY), '', prose(added.help)]);
  const outputs = Object.entries(card.outputs).map(([name, output]) => [
    code(name),
    typeLabel(output.type),
    prose(output.help),
  ]);
  if (addedOutputs) outputs.push(['…', 'as declared', prose(addedOutputs.help)]);
  return [
    `### ${code(brick)}`,
    `**${title}.** ${prose(help)}`,
    ...(inputs.length > 0 ? [table(['Input', 'Type', 'Default', 'Meaning'], inputs)] : []),
    ...(outputs.length > 0 ? [table(['Output', 'Type', 'Meaning'], outputs)] : []),
    ...exampleOf(card),
  ];
}

function typeOf(field: Field): string {
  if (field.kind !== 'value') return field.kind === 'flow' ? 'child flow' : 'script';
  return field.choices ? field.choices.map(code).join(', ') : valueTypeOf(field);
}

function valueTypeOf({ type, alsoTakes = [] }: ValueField): string {
  const others = alsoTakes.map((name) =>
    name === 'list' || name === 'null' ? name : typeLabel({ name, list: false }),
  );
  return [typeLabel(type), ...others].join(' or ');
}

function defaultOf(field: Field): string {
  if (isRequired(field)) return 'required';
  const fallback = field.kind === 'value' ? (field.fallback ?? null) : null;
  return fallback === null || fallback === '' ? 'none' : code(oneLine(fallback));
}

function helpOf(field: Field): string {
  const names = field.kind === 'flow' ? [...field.names, ...(field.isLoop ? ['index'] : [])] : [];
  return prose(field.help) + (names.length > 0 ? ` It sees ${names.map(code).join(', ')}.` : '');
}

function exampleOf({ brick, defaultId, example }: CardDefinition): readonly string[] {
  const { inputs, outputs } = example;
  const card = wrapped({ id: defaultId, brick, inputs, ...(outputs && { outputs }) }, '', 0);
  const ending = 'gives' in example ? `Gives ${code(oneLine(example.gives))}.` : `Fails: ${prose(example.fails)}`;
  return [`\`\`\`json\n${card}\n\`\`\``, ending];
}

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}

function code(text: string): string {
  return `\`${text}\``;
}

/** Help is plain text, so nothing in it may be taken for Markdown or HTML. */
function prose(text: string): string {
  return text.replace(/[\\*_<`]/g, '\\$&');
}

function oneLine(value: Value): string {
  if (!isContainer(value) || Object.keys(value).length === 0) return stringifyJson(value);
  if (isList(value)) return `[${value.map(oneLine).join(', ')}]`;
  return `{ ${Object.entries(value)
    .map(([key, part]) => `${stringifyJson(key)}: ${oneLine(part)}`)
    .join(', ')} }`;
}

/** JSON in which whatever fits on its line stays on it. */
function wrapped(value: Value, indent: string, column: number): string {
  const line = oneLine(value);
  if (!isContainer(value) || column + line.length <= WIDTH) return line;
  const inner = `${indent}  `;
  const parts = Object.entries(value).map(([key, part]) => {
    const start = isList(value) ? inner : `${inner}${stringifyJson(key)}: `;
    return start + wrapped(part, inner, start.length);
  });
  const [open, close] = isList(value) ? '[]' : '{}';
  return `${open}\n${parts.join(',\n')}\n${indent}${close}`;
}
