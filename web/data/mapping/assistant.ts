// Completes the paths of a mapping, through the fields and references of its source.
import { type Form, type Forms, ID_FIELD, isReference, sourceOf } from '#shared/records/form.ts';
import { shapeOfField } from '#shared/records/shapes.ts';
import type { Assistant, Suggestion } from '#shared/script/editor/assistant.ts';
import type { Notation } from './notation.ts';

/** The path that ends at the cursor. */
const PATHS: Readonly<Record<Notation, RegExp>> = {
  Text: /:[ \t]*([\p{L}\p{N}_.-]*)$/u,
  JSON: /"\s*:\s*"([\p{L}\p{N}_.-]*)$/u,
};
const REST_OF_TOKEN = /^[\p{L}\p{N}_-]*/u;

export function mappingAssistant(notation: Notation, forms: Forms, source: Form): Assistant {
  function formAfter(steps: readonly string[]): Form | undefined {
    let form = source;
    for (const step of steps) {
      const field = form.fields.find(({ token }) => token === step);
      if (!field?.source || !isReference(field)) return undefined;
      form = sourceOf(forms, form, field);
    }
    return form;
  }

  function complete(text: string, offset: number): readonly Suggestion[] {
    const steps = PATHS[notation].exec(text.slice(0, offset))?.[1]?.split('.');
    const form = steps && formAfter(steps.slice(0, -1));
    if (!form) return [];
    const start = offset - (steps.at(-1)?.length ?? 0);
    const end = offset + (REST_OF_TOKEN.exec(text.slice(offset))?.[0].length ?? 0);
    return [...form.fields, ID_FIELD].map((field) => ({
      kind: 'data',
      label: field.token,
      insert: field.token,
      start,
      end,
      ...(isReference(field) ? { type: `→ ${field.source}`, help: field.name } : { shape: shapeOfField(field) }),
    }));
  }

  return { complete, hover: () => undefined, callAt: () => undefined };
}
