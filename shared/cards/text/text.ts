import { listOf, single } from '../../types/field-type.ts';
import { toText } from '../../values/text.ts';
import { defineCard } from '../definition.ts';
import { anyField, booleanField, choiceField, textField } from '../fields.ts';

const TEXT = single('string');

export const compose = defineCard({
  brick: 'text.compose',
  title: 'Compose text',
  help: 'Makes a text, with values put in where you write {{references}}.',
  defaultId: 'text',
  keywords: 'template message concatenate string write',
  inputs: { text: anyField('The text. Null is written as nothing, and a list or an object as JSON.') },
  outputs: { text: { type: TEXT, help: 'The finished text.' } },
  example: { inputs: { text: 'Thank you{{input}}!' }, gives: 'Thank you!' },
  run: ({ text }) => ({ text: toText(text) }),
});

export const split = defineCard({
  brick: 'text.split',
  title: 'Split text',
  help: 'Cuts a text into a list at each separator.',
  defaultId: 'parts',
  keywords: 'string separate explode lines tokenize',
  inputs: {
    text: textField('The text to cut. An empty one gives an empty list.'),
    separator: textField('Taken literally. A line break stands for any kind, and nothing cuts into characters.', ','),
    trim: booleanField('Whether to take the spaces off both ends of each part.', false),
  },
  outputs: { list: { type: listOf('string'), help: 'The parts, empty ones too.' } },
  example: { inputs: { text: 'red, green', trim: true }, gives: ['red', 'green'] },
  run({ text, separator, trim }, { budget }) {
    if (text === '') return { list: [] };
    const most = budget.limits.listItems + 1;
    const parts = separator === '' ? [...text] : text.split(/^\r?\n$/.test(separator) ? /\r\n?|\n/ : separator, most);
    budget.allowItems(parts.length);
    return { list: trim ? parts.map((part) => part.trim()) : parts };
  },
});

export const replace = defineCard({
  brick: 'text.replace',
  title: 'Replace text',
  help: 'Puts one text in the place of another. For patterns, use replaceAll in a script.',
  defaultId: 'replaced',
  keywords: 'string substitute find swap remove',
  inputs: {
    text: textField('The text to change.'),
    find: textField('What to look for, taken literally and with its letter case.'),
    replacement: textField('What to put there.', ''),
    all: booleanField('Whether to replace every place, or only the first.', true),
  },
  outputs: { text: { type: TEXT, help: 'The changed text.' } },
  example: { inputs: { text: '1.2.3', find: '.', replacement: '-' }, gives: '1-2-3' },
  run({ text, find, replacement, all }) {
    if (find === '') return { text };
    // As a function, since `$&` in a text would have a meaning.
    const literally = (): string => replacement;
    return { text: all ? text.replaceAll(find, literally) : text.replace(find, literally) };
  },
});

const CASES = {
  lower: (text: string): string => text.toLowerCase(),
  upper: (text: string): string => text.toUpperCase(),
  title: (text: string): string => text.toLowerCase().replace(/(?<![\p{L}\p{M}\p{N}'’])\p{L}/gu, CASES.upper),
};

export const changeCase = defineCard({
  brick: 'text.case',
  title: 'Change case',
  help: 'Writes a text in small letters, in capitals, or with a capital for each word.',
  defaultId: 'cased',
  keywords: 'string upper lower capitalize title',
  inputs: {
    text: textField('The text to change.'),
    to: choiceField('Which case.', ['lower', 'upper', 'title'], 'lower'),
  },
  outputs: { text: { type: TEXT, help: 'The changed text.' } },
  example: { inputs: { text: 'são PAULO', to: 'title' }, gives: 'São Paulo' },
  run: ({ text, to }) => ({ text: CASES[to](text) }),
});

export const trim = defineCard({
  brick: 'text.trim',
  title: 'Trim text',
  help: 'Takes the spaces and line breaks off both ends of a text.',
  defaultId: 'trimmed',
  keywords: 'string strip whitespace clean',
  inputs: { text: textField('The text to trim.') },
  outputs: { text: { type: TEXT, help: 'The trimmed text.' } },
  example: { inputs: { text: '  Paris ' }, gives: 'Paris' },
  run: ({ text }) => ({ text: text.trim() }),
});

export const find = defineCard({
  brick: 'text.find',
  title: 'Find in text',
  help: 'Tells whether one text is in another.',
  defaultId: 'contains',
  keywords: 'string contains includes search starts ends match',
  inputs: {
    text: textField('The text to look in.'),
    find: textField('What to look for, taken literally.'),
    where: choiceField('Where it must stand.', ['anywhere', 'start', 'end'], 'anywhere'),
    ignoreCase: booleanField('Whether capitals and small letters count as the same.', false),
  },
  outputs: { found: { type: single('boolean'), help: 'Whether it is there.' } },
  example: { inputs: { text: 'report.PDF', find: '.pdf', where: 'end', ignoreCase: true }, gives: true },
  run(inputs) {
    const [text = '', part = ''] = [inputs.text, inputs.find].map((each) =>
      inputs.ignoreCase ? each.toLowerCase() : each,
    );
    if (inputs.where === 'anywhere') return { found: text.includes(part) };
    return { found: inputs.where === 'start' ? text.startsWith(part) : text.endsWith(part) };
  },
});
