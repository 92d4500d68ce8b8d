// The code editor of a field, in the language that its text is read in.

import type { ReactElement, RefObject } from 'react';
import { worstOf } from '#shared/check/problem.ts';
import { setInput } from '#shared/flow/edits/inputs.ts';
import { variableFor } from '#shared/flow/edits/wire.ts';
import type { Syntax } from '#shared/script/editor/grammars.ts';
import { lonePath } from '#shared/script/lone-path.ts';
import { templateFor } from '#shared/script/template.ts';
import { walkFor } from '#shared/script/walk.ts';
import type { Path } from '#shared/values/path.ts';
import { CodeEditor } from '../../../editor/CodeEditor.tsx';
import type { Surface } from '../../../editor/surface.ts';
import { formatJson, isReadAsJson, takesText } from '../../../editor/typed-value.ts';
import { edit, useDesigner } from '../../state/designer-store.ts';
import { assistantFor } from '../data/assistants.ts';
import { useInsertTarget } from '../data/insertion.ts';
import { typeOf } from './draft.ts';
import { type FieldModel, languageOf } from './field-model.ts';
import { type Faults, marksOf } from './use-faults.ts';

interface FieldEditorProps {
  readonly ref: RefObject<Surface | null>;
  readonly model: FieldModel;
  readonly faults: Faults;
  readonly large?: boolean;
}

export function FieldEditor({ ref, model, faults, large = false }: FieldEditorProps): ReactElement {
  const { placed, name, input, field, analysis, draft } = model;
  const { form, text } = draft;
  const readOnly = useDesigner((state) => state.readOnly);
  const isJson = form === 'value' && isReadAsJson(text, draft.reading, typeOf(draft, field));
  const language = languageOf(model);
  const isBlock = form === 'script' || text.includes('\n') || model.declared?.parameter.controlType === 'text_area';

  const target = useInsertTarget((path: Path) => {
    if (readOnly) return;
    // Two references side by side make a text, which is of no use to a field that wants a list or a number.
    const replaces = lonePath({ form: 'value', value: text }) && !takesText(typeOf(draft, field));
    ref.current?.focus(replaces ? { start: 0, end: text.length } : undefined);
    ref.current?.insert(referenceTo(path, model));
  });

  return (
    <div className="h-full" {...target}>
      <CodeEditor
        ref={ref}
        label={name}
        value={text}
        onChange={model.type}
        syntax={language ?? syntaxOf(text, isJson)}
        size={large ? 'page' : isBlock ? 'block' : 'line'}
        breaksLines={isJson}
        readOnly={readOnly}
        placeholder={placeholderOf(model)}
        severity={worstOf(faults.all)?.severity}
        marks={marksOf(faults.all, text, !language)}
        assistant={() => assistantFor(analysis, placed, input, language)}
      />
    </div>
  );
}

/** A Jitterbit script sees only its card's fields, so the card is given one that holds the value. */
function referenceTo(path: Path, model: FieldModel): string {
  const language = languageOf(model);
  if (language !== 'jitterbit') return language ? walkFor(path) : templateFor(path);
  const { placed } = model;
  const name = variableFor(placed, path);
  if (!Object.hasOwn(placed.card.inputs, name)) {
    edit((flow) => setInput(flow, placed.key, name, { form: 'value', value: templateFor(path) }));
  }
  return name;
}

function syntaxOf(text: string, isJson: boolean): Syntax {
  // A lone { may be the start of {{, and a change of language would close the suggestions that this opens.
  return isJson && text.trim() !== '{' ? 'jsonTemplate' : 'template';
}

function placeholderOf({ draft, field }: FieldModel): string {
  if (languageOf({ draft, field }) === 'jitterbit') return 'Jitterbit. Added fields are its variables';
  if (draft.form === 'script') return 'Groovy. Type $. for data';
  if (draft.blank === '') return 'empty text';
  if (draft.blank === null) return field ? 'null' : 'null. Type a value, or {{ for data';
  if (field?.kind !== 'value') return 'Type a value, or {{ for data';
  if (field.fallback === null) return 'Optional. Type a value, or {{ for data';
  if (field.fallback !== undefined)
    return typeof field.fallback === 'string' ? field.fallback : formatJson(field.fallback);
  return field.pathInto ? 'A field name' : 'Type a value, or {{ for data';
}
