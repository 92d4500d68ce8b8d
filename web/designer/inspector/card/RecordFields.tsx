// The inputs of a record card, with the choices that the forms allow.
import { Table2 } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import { navigate } from 'wouter/use-browser-location';
import type { Analysis } from '#shared/check/analysis.ts';
import { setInput } from '#shared/flow/edits/inputs.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { inputOf } from '#shared/flow/references.ts';
import { type Form, type Forms, formsIn, groupsIn, isReference, keyOfForm } from '#shared/records/form.ts';
import { getKey } from '#shared/values/value.ts';
import { formPath } from '../../../api/records.ts';
import { LinkRow } from '../../../ui/LinkRow.tsx';
import { edit, useDesigner } from '../../state/designer-store.ts';
import { Editable } from '../controls/Editable.tsx';
import { Offers } from '../controls/Offers.tsx';
import { InputField } from '../field/InputField.tsx';
import { focusPairValue } from '../field/PairsEditor.tsx';
import { pairsIn } from '../field/pairs.ts';

const NO_FORMS: Forms = new Map();

export function RecordFields(props: { readonly placed: PlacedCard; readonly analysis: Analysis }): ReactElement {
  const { placed } = props;
  const forms = useDesigner((state) => state.forms ?? NO_FORMS);
  const group = textIn(placed, 'pbcToken');
  const form = forms.get(keyOfForm({ pbcToken: group ?? '', token: textIn(placed, 'formEntityToken') ?? '' }));
  const choices: Readonly<Record<string, readonly string[] | undefined>> = {
    pbcToken: groupsIn(forms),
    formEntityToken: [...new Set(formsIn(forms, group).map(({ token }) => token))],
    field: form?.fields.filter(isReference).map(({ token }) => token),
  };

  return (
    <>
      {Object.keys(placed.definition?.inputs ?? {}).map((name) => (
        <Fragment key={name}>
          <InputField {...props} name={name} choices={choices[name]} />
          {form && name === 'formEntityToken' && (
            <LinkRow icon={Table2} title={form.name} note="Open the form" onClick={() => navigate(formPath(form))} />
          )}
          {form && name === 'data' && <FieldOffers placed={placed} form={form} />}
        </Fragment>
      ))}
    </>
  );
}

/** The fields that `data` does not have yet, while it is an object written out. */
function FieldOffers({ placed, form }: { readonly placed: PlacedCard; readonly form: Form }): ReactElement | null {
  const data = pairsIn(getKey(placed.card.inputs, 'data'));
  if (!data) return null;
  const offers = form.fields
    .filter(({ token }) => !Object.hasOwn(data, token))
    .map(({ token, name, control }) => ({ text: token, hint: `${name} · ${control}` }));

  if (offers.length === 0) return null;

  function add(token: string): void {
    edit((flow) => setInput(flow, placed.key, 'data', { form: 'value', value: { ...data, [token]: '' } }));
    focusPairValue('data', Object.keys(data ?? {}).length + 1);
  }

  return (
    <Editable className="flex items-baseline gap-2">
      <span className="text-xs text-muted">Add</span>
      <Offers label="Fields to add to data" offers={offers} onPick={add} />
    </Editable>
  );
}

/** `undefined` unless it is written out. */
function textIn(placed: PlacedCard, name: string): string | undefined {
  const input = inputOf(placed, name);
  return input.form === 'value' && typeof input.value === 'string' && !input.value.includes('{{')
    ? input.value
    : undefined;
}
