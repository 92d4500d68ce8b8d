import { formNamed, keyOfForm } from '../../records/form.ts';
import { after } from '../../runtime/step.ts';
import { defineCard } from '../definition.ts';
import { booleanField, objectField } from '../fields.ts';
import { FORM_FIELDS, foreseeRecord, ID, RECORD_OUTPUT, recordOutputs } from './fields.ts';

const TASK = { pbcToken: 'roadmap', formEntityToken: 'task' };
const EXAMPLE = { id: 1, title: 'Draw the empty state', done: true, hours: 2 };

export const create = defineCard({
  brick: 'record.create',
  title: 'Create record',
  help: 'Stores a new record of a form, under the next id. A reference must name a record that exists.',
  defaultId: 'created',
  keywords: 'data form insert add new row',
  inputs: { ...FORM_FIELDS, data: objectField('The values, by the tokens of their fields.', {}) },
  outputs: RECORD_OUTPUT,
  example: {
    inputs: { ...TASK, data: { title: 'Write the help', hours: '3' } },
    gives: { id: 25, title: 'Write the help', hours: 3 },
  },
  infer: foreseeRecord,
  run: (inputs, { effects }) => after(effects.records({ kind: 'create', ...inputs }), recordOutputs),
});

export const get = defineCard({
  brick: 'record.get',
  title: 'Get record',
  help: 'Gives a record by its id, and fails if there is none.',
  defaultId: 'found',
  keywords: 'data form read fetch row',
  inputs: { ...FORM_FIELDS, id: ID },
  outputs: RECORD_OUTPUT,
  example: { inputs: { ...TASK, id: 1 }, gives: EXAMPLE },
  infer: foreseeRecord,
  run: ({ pbcToken, formEntityToken, id }, { effects }) =>
    after(effects.forms(), (forms) => {
      const form = keyOfForm(formNamed(forms, pbcToken, formEntityToken));
      return after(effects.records({ kind: 'walk', form, id, hops: [] }), recordOutputs);
    }),
});

export const update = defineCard({
  brick: 'record.update',
  title: 'Update record',
  help: 'Changes the given fields of a record, and leaves the others. Null clears a field.',
  defaultId: 'updated',
  keywords: 'data form change edit save row',
  inputs: { ...FORM_FIELDS, id: ID, data: objectField('The new values, by the tokens of their fields.') },
  outputs: RECORD_OUTPUT,
  example: { inputs: { ...TASK, id: 1, data: { hours: 4 } }, gives: { ...EXAMPLE, hours: 4 } },
  infer: foreseeRecord,
  run: (inputs, { effects }) => after(effects.records({ kind: 'update', ...inputs }), recordOutputs),
});

export const remove = defineCard({
  brick: 'record.delete',
  title: 'Delete record',
  help: 'Deletes a record, and gives it as it was. It fails while other records refer to it, and names them.',
  defaultId: 'deleted',
  keywords: 'data form remove row',
  inputs: {
    ...FORM_FIELDS,
    id: ID,
    force: booleanField('Whether to clear the references to it, and not to fail.', false),
  },
  outputs: RECORD_OUTPUT,
  example: { inputs: { ...TASK, id: 1, force: true }, gives: EXAMPLE },
  infer: foreseeRecord,
  run: (inputs, { effects }) => after(effects.records({ kind: 'delete', ...inputs }), recordOutputs),
});
