// One input of a card: its name and type, its editor, and what there is to say about it.

import { Maximize2 } from 'lucide-react';
import { type FocusEvent, type ReactElement, type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { fieldOf } from '#shared/cards/catalogue.ts';
import type { ValueField } from '#shared/cards/definition.ts';
import type { Analysis } from '#shared/check/analysis.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { getKey } from '#shared/values/value.ts';
import type { Surface } from '../../../editor/surface.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { fitsControl, hasControl } from '../connector/form-values.ts';
import { ParameterEditor } from '../connector/ParameterEditor.tsx';
import { Editable } from '../controls/Editable.tsx';
import type { Offer } from '../controls/Offers.tsx';
import { ChoiceSelect, choicesOf } from './ChoiceSelect.tsx';
import { FieldEditor } from './FieldEditor.tsx';
import { FieldHeading, type View } from './FieldHeading.tsx';
import { FieldMenu } from './FieldMenu.tsx';
import { FieldNotes } from './FieldNotes.tsx';
import type { Declared, FieldModel } from './field-model.ts';
import { LargeEditor } from './LargeEditor.tsx';
import { PairsEditor } from './PairsEditor.tsx';
import { holdsPairs, pairsIn } from './pairs.ts';
import { useDraft } from './use-draft.ts';
import { useFaults } from './use-faults.ts';
import { useSpotlight } from './use-spotlight.ts';

interface InputFieldProps {
  readonly placed: PlacedCard;
  readonly name: string;
  readonly analysis: Analysis;
  /** For a field of the called flow's input schema: what that asks for, and the header that it stands under. */
  readonly asked?: ValueField;
  readonly header?: string;
  readonly declared?: Declared;
  readonly offers?: readonly Offer[];
  /** For a field whose choices are not in its definition. */
  readonly choices?: readonly string[] | undefined;
  /** What stands in place of the name, for a field that can be renamed. */
  readonly title?: (focusValue: () => void) => ReactNode;
}

/** About two lines of the inspector. */
const LONG_TEXT = 60;

export function InputField(props: InputFieldProps): ReactElement {
  const { placed, name, analysis, asked, header, declared, offers, title } = props;
  const field = asked ?? fieldOf(placed.definition, name);
  const control = useDraft(placed, name, field, header);
  const { draft } = control;
  const model: FieldModel = {
    ...control,
    placed,
    name,
    input: header ?? name,
    isUnderHeader: header !== undefined,
    field,
    analysis,
    declared,
    offers,
  };
  const faults = useFaults(model);
  const group = useRef<HTMLFieldSetElement>(null);
  const editor = useRef<Surface>(null);
  const [prefersText, setPrefersText] = useState(false);
  const [isLarge, setLarge] = useState(false);
  useSpotlight(placed.key, header === undefined ? name : undefined, group, editor, draft.text);

  const isScript = draft.form === 'script';
  const isLong = draft.text.length > LONG_TEXT || draft.text.includes('\n');
  const raw = getKey(placed.card.inputs, name);
  const pairs = holdsPairs(field) && !isScript ? pairsIn(raw) : undefined;
  const choices = isScript || declared ? undefined : choicesOf(model, props.choices);
  const offersForm = declared !== undefined && hasControl(declared.parameter);
  const guided = offersForm ? 'Form' : pairs && 'Pairs';
  const fitsGuide = offersForm ? fitsControl(declared.parameter, raw) : true;
  const view: View = isScript ? 'Script' : guided && fitsGuide && !prefersText ? guided : 'Value';

  function show(next: View): void {
    // A control cannot show a reference or a script, so the field starts afresh. Undo brings it back.
    if (next === 'Form' && !fitsGuide) control.change({ form: 'value', text: '', reading: 'auto' });
    else if ((next === 'Script') !== isScript) control.switchForm();
    setPrefersText(next === 'Value' && (holdsPairs(field) || offersForm));
  }

  function startTemplate(): void {
    flushSync(() => setPrefersText(true));
    editor.current?.focus({ start: 0, end: draft.text.length });
    editor.current?.insert('{{');
  }

  function backToChoices({ currentTarget, relatedTarget }: FocusEvent): void {
    if (choices && !currentTarget.contains(relatedTarget)) setPrefersText(false);
  }

  function renderEditor(): ReactElement {
    // A second copy of a long script would be laid out at each key, and nobody would see it.
    if (isLarge) return <div className="h-12 rounded-md border border-line-strong bg-canvas" />;
    if (declared && view === 'Form') return <ParameterEditor {...declared} model={model} faults={faults} />;
    if (pairs && view === 'Pairs') return <PairsEditor model={model} object={pairs} faults={faults} />;
    if (choices && !prefersText) return <ChoiceSelect model={model} choices={choices} onTemplate={startTemplate} />;
    return (
      // While the user types here the box stays, even if the text comes to fit a select or pairs.
      <div onFocusCapture={() => setPrefersText(!isScript)} onBlurCapture={backToChoices}>
        <FieldEditor ref={editor} model={model} faults={faults} />
      </div>
    );
  }

  return (
    <fieldset ref={group} aria-label={`Field ${name}`} className="min-w-0 scroll-my-10 space-y-1">
      <Editable className="flex h-6 items-center gap-1">
        <FieldHeading
          model={model}
          title={title?.(() => editor.current?.focus())}
          view={view}
          guided={guided}
          onView={show}
        />
        <FieldMenu model={model} onCleared={() => setPrefersText(false)} />
      </Editable>
      <div data-control className="relative">
        {renderEditor()}
        {(isScript || isLarge || (view === 'Value' && isLong)) && (
          <IconButton
            icon={Maximize2}
            label={`Open ${name} in a large editor`}
            onClick={() => setLarge(true)}
            className="absolute right-1 bottom-1 size-5! bg-surface/90 p-1"
          />
        )}
      </div>
      <Editable className="space-y-1">
        <FieldNotes model={model} faults={faults} isTyped={view === 'Value' && (!choices || prefersText)} />
      </Editable>
      {isLarge && <LargeEditor model={model} faults={faults} onClose={() => setLarge(false)} />}
    </fieldset>
  );
}
