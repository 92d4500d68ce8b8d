import type { languages } from 'monaco-editor/editor';
import type { Hover } from '#shared/script/editor/assistant.ts';
import { describedLabel } from '../shape-label.ts';
import { fieldOf } from './fields.ts';
import { codeBlock, plainText } from './markdown.ts';
import { rangeOf } from './range.ts';

const MOST_OVERLOADS = 4;
const MOST_FIELDS = 12;

export const hoverProvider: languages.HoverProvider = {
  provideHover(model, position): languages.Hover | undefined {
    const offset = model.getOffsetAt(position);
    const { assistant, marks = [] } = fieldOf(model) ?? {};
    const hover = assistant?.().hover(model.getValue(), offset);
    // Under a fault's message, "any" would only be noise.
    if (!hover || (marks.length > 0 && hover.kind === 'value' && hover.shape?.kind === '*')) return undefined;
    return {
      range: rangeOf(model, hover),
      contents: partsOf(hover, model.getLanguageId()).map((value) => ({ value })),
    };
  },
};

function partsOf(hover: Hover, language: string): string[] {
  if (hover.kind === 'call') {
    const shown = hover.overloads.slice(0, MOST_OVERLOADS);
    const rest = hover.overloads.length - shown.length;
    const parts = shown.map(({ label, help }) => `${codeBlock(label, language)}\n${plainText(help)}`);
    return rest > 0 ? [...parts, `And ${rest} more, which show as you type the arguments.`] : parts;
  }
  const { name, shape, help = shape?.help } = hover;
  const names = [...((shape?.kind === 'list' ? shape.item : shape)?.fields.keys() ?? [])];
  const fields = names.slice(0, MOST_FIELDS).join(', ') + (names.length > MOST_FIELDS ? ', …' : '');
  const notes = [describedLabel(hover), fields && `Fields: ${fields}`, help].flatMap((note) =>
    note ? plainText(note) : [],
  );
  return [[codeBlock(name, language), ...notes].join('\n\n')];
}
