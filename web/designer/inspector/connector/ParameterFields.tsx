// The fields of an action's parameters. Their rules follow the card's inputs as they are typed.
import { type ReactElement, useMemo } from 'react';
import { fieldOf } from '#shared/cards/catalogue.ts';
import type { ValueField } from '#shared/cards/definition.ts';
import type { Analysis } from '#shared/check/analysis.ts';
import type { Parameter } from '#shared/connectors/model.ts';
import { fallbackOf } from '#shared/connectors/parameters.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { stateAt } from '../../../connectors/form/control.ts';
import { useJudgedForm } from '../../../connectors/form/use-judged-form.ts';
import { Note } from '../../../ui/Note.tsx';
import { MoreFields, useFold } from '../card/MoreFields.tsx';
import { InputField } from '../field/InputField.tsx';
import { formValuesOf, withoutUnknownFaults } from './form-values.ts';

/** A longer form folds the optional fields that come after these. */
const FIRST_FIELDS = 8;

interface ParameterFieldsProps {
  readonly placed: PlacedCard;
  readonly analysis: Analysis;
  readonly parameters: readonly Parameter[];
}

export function ParameterFields({ placed, analysis, parameters }: ParameterFieldsProps): ReactElement {
  const { key, card } = placed;
  const form = useMemo(() => formValuesOf(parameters, card.inputs), [parameters, card.inputs]);
  const verdict = useJudgedForm(form.parameters, form.values);
  const judged = verdict && withoutUnknownFaults(verdict, form.unknown);
  // A hidden field is not sent, but its wire or its problem is still there to be dealt with.
  const needsCare = (name: string): boolean =>
    form.unknown.some(([top]) => top === name) ||
    analysis.problems.some((problem) => problem.key === key && problem.field === name);
  const fields = form.parameters
    .map((parameter) => ({ parameter, name: parameter.name, ...stateAt(judged, [parameter.name], parameter) }))
    .filter(({ name, isVisible }) => isVisible || needsCare(name));
  // A field with a rule comes and goes for a reason, which a fold would hide.
  const rare = fields.filter(
    ({ isRequired, parameter }, index) => index >= FIRST_FIELDS && !isRequired && typeof parameter.visible !== 'string',
  );
  const fold = useFold(
    placed,
    rare.map(({ name }) => name),
  );

  return (
    <>
      {fields
        .filter(({ name }) => !fold.hidden.includes(name))
        .map(({ parameter, name, isRequired, isVisible }) => (
          <div key={name} className="space-y-1">
            <InputField
              placed={placed}
              analysis={analysis}
              name={name}
              asked={fieldFor(placed, parameter, isRequired)}
              declared={{ parameter, judged }}
            />
            {!isVisible && parameter.visible !== false && (
              <Note tone="warning">The other values hide this field, so it is not sent.</Note>
            )}
          </div>
        ))}
      <MoreFields {...fold} />
    </>
  );
}

/** The card's definition knows only what is required whatever the other values are. */
function fieldFor({ definition }: PlacedCard, parameter: Parameter, isRequired: boolean): ValueField | undefined {
  const field = fieldOf(definition, parameter.name);
  if (field?.kind !== 'value') return undefined;
  const fallback = fallbackOf(parameter) ?? (isRequired ? undefined : null);
  return { ...field, help: parameter.description ?? '', fallback };
}
