// The control of a configuration form, as the editor of a card's field.
import type { ReactElement } from 'react';
import { isRequired } from '#shared/cards/catalogue.ts';
import { controlOf } from '#shared/connectors/parameters.ts';
import { inputOf } from '#shared/flow/references.ts';
import { literalTemplate } from '#shared/script/template.ts';
import { ParameterControl } from '../../../connectors/form/ParameterControl.tsx';
import { Note } from '../../../ui/Note.tsx';
import { Editable } from '../controls/Editable.tsx';
import type { Declared, FieldModel } from '../field/field-model.ts';
import type { Faults } from '../field/use-faults.ts';
import { holdsPassword, unescaped, withPasswordTexts } from './form-values.ts';
import { useBoxInsertion } from './use-box-insertion.ts';

interface ParameterEditorProps extends Declared {
  readonly model: FieldModel;
  readonly faults: Faults;
}

export function ParameterEditor({ parameter, judged, model, faults }: ParameterEditorProps): ReactElement {
  const input = inputOf(model.placed, model.name);
  const written = input.form === 'value' ? (input.value ?? undefined) : undefined;
  const insertion = useBoxInsertion();
  // A checkbox shows its label, which the field's heading has shown already.
  const isTick = controlOf(parameter) === 'checkbox' && parameter.dataType === 'bool' && !parameter.pickList;
  const naming = isTick && model.field && !isRequired(model.field) ? { 'aria-label': 'Yes' } : {};
  return (
    <Editable className="space-y-1">
      <div {...insertion}>
        <ParameterControl
          parameter={parameter}
          judged={judged}
          showsAllFaults
          attributes={{ ...naming, 'aria-invalid': faults.all.length > 0 }}
          value={withPasswordTexts(parameter, written, unescaped)}
          onChange={(value) => model.enter(withPasswordTexts(parameter, value, literalTemplate))}
        />
      </div>
      {holdsPassword(parameter) && (
        <Note tone={written === undefined ? 'quiet' : 'warning'}>
          A password that is typed here is kept in the flow file, and not encrypted.
        </Note>
      )}
    </Editable>
  );
}
