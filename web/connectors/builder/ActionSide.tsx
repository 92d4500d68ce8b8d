// What an action takes or gives: parameters, or a header schema.
import type { ReactElement } from 'react';
import type { Action } from '#shared/connectors/model.ts';
import { schemaOfParameters } from '#shared/connectors/parameters.ts';
import { dynamicFieldsOf } from '#shared/connectors/schemas.ts';
import { didYouMean } from '#shared/script/suggest.ts';
import { stringifyJson } from '#shared/values/json.ts';
import type { Fault } from '../../editor/FaultList.tsx';
import {
  type ActionDraft,
  isJson,
  PARAMETERS_OF,
  type Side,
  settle,
  textOf,
  withChange,
  withJsonUsed,
  withText,
} from './action-draft.ts';
import { FormSwitch, JsonPartEditor } from './JsonPartEditor.tsx';
import { ParameterList } from './parameters/ParameterList.tsx';

const HINTS = {
  input: 'The fields of its card. The steps get them as inputs.',
  output: 'The outputs of its card. With none, it gives its whole result.',
  schema: '{"metadata": NAME} stands for the fields that NAME lists.',
};

const EXAMPLE = { attributes: [{ name: 'Ticket', attributes: [{ name: 'id', type: 'string' }] }] };

interface ActionSideProps {
  readonly side: Side;
  readonly actions: readonly ActionDraft[];
  readonly readOnly: boolean;
  readonly open: ActionDraft;
  readonly onChange: (next: ActionDraft) => void;
}

export function ActionSide({ side, readOnly, actions, open, onChange }: ActionSideProps): ReactElement {
  const key = PARAMETERS_OF[side];
  const parameters = open.action[key] ?? [];
  const hasSchema = isJson(open, side);

  function switchTo(schema: boolean): void {
    const switched = withJsonUsed(open, side, schema);
    const start = parameters.length > 0 ? schemaOfParameters(parameters) : EXAMPLE;
    onChange(schema ? withText(switched, side, textOf(open, side) || stringifyJson(start, 2)) : switched);
  }

  return (
    <>
      <FormSwitch
        readOnly={readOnly}
        label="Declared by"
        forms={['Parameters', 'Header schema']}
        isJson={hasSchema}
        onChange={switchTo}
      >
        {HINTS[hasSchema ? 'schema' : side]}
      </FormSwitch>
      {hasSchema ? (
        <JsonPartEditor
          label="Header schema"
          part={side}
          readOnly={readOnly}
          open={open}
          faults={unknownListers({ name: '', [side]: settle(open).action[side] }, actions)}
          onChange={onChange}
        />
      ) : (
        <div className="min-h-0 flex-1 overflow-y-auto px-5 pt-1 pb-5">
          <ParameterList
            parameters={parameters}
            readOnly={readOnly}
            onChange={(changed) => onChange(withChange(open, { [key]: changed }))}
          />
        </div>
      )}
    </>
  );
}

function unknownListers(action: Action, actions: readonly ActionDraft[]): readonly Fault[] {
  const names = actions.map((each) => each.action.name);
  return dynamicFieldsOf(action)
    .filter(({ metadata }) => !names.includes(metadata))
    .map(({ metadata }) => ({
      severity: 'error',
      message: `This type has no metadata action named "${metadata}".${didYouMean(metadata, names)}`,
    }));
}
