import {
  type Form,
  type FormField,
  type Forms,
  fieldNamed,
  formNamed,
  isMultiple,
  isReference,
  keyOfForm,
  sourceOf,
} from '../../records/form.ts';
import { fieldsOnPath, mappingOf, optionsOf } from '../../records/options.ts';
import { Batch, type RecordSource, recordsIn } from '../../records/rows.ts';
import { shapeOfField } from '../../records/shapes.ts';
import { RunError } from '../../runtime/errors.ts';
import { after } from '../../runtime/step.ts';
import { listOf } from '../../types/field-type.ts';
import { listShape, objectShape, type Shape, UNKNOWN } from '../../types/shape.ts';
import { defineCard } from '../definition.ts';
import { textField } from '../fields.ts';
import { FORM_FIELDS, foreseeForm, rehearse, respeltField } from './fields.ts';

export const options = defineCard({
  brick: 'record.options',
  title: 'List options',
  help: "Gives every record that a reference field can refer to, through the field's mapping, in the order of their ids.",
  defaultId: 'options',
  keywords: 'data form select acl mapping choices all records',
  inputs: { ...FORM_FIELDS, field: textField('The token of a select, acl or editable field.') },
  outputs: { list: { type: listOf('object'), help: 'Each with value, label and the other keys of the mapping.' } },
  example: {
    inputs: { pbcToken: 'roadmap', formEntityToken: 'feature', field: 'epic' },
    gives: [
      { value: 1, label: 'Faster checkout' },
      { value: 2, label: 'Self-service returns' },
    ],
  },
  infer(inputs, card) {
    const [form, { forms }, token] = [foreseeForm(inputs, card), card, inputs.field.value];
    if (!form || !forms || token === undefined) return {};
    const foresee = (): Shape => shapeOfOptions(forms, form, referenceNamed(form, token));
    return { list: rehearse(card, 'field', foresee, undefined, respeltField(form, token)) };
  },
  async run({ pbcToken, formEntityToken, field: token }, { effects }) {
    const forms = await effects.forms();
    const form = formNamed(forms, pbcToken, formEntityToken);
    const field = referenceNamed(form, token);
    const target = sourceOf(forms, form, field);
    const source: RecordSource = { forms, read: (request) => after(effects.records(request), recordsIn) };
    const records = await source.read({ kind: 'list', form: keyOfForm(target) });
    return { list: await optionsOf(forms, mappingOf(field, target), new Batch(source, target, records)) };
  },
});

function referenceNamed(form: Form, token: string): FormField {
  const field = fieldNamed(form, token);
  if (isReference(field)) return field;
  throw new RunError(`"${token}" is no select, acl or editable, so it has no options.`).inField('field');
}

function shapeOfOptions(forms: Forms, form: Form, field: FormField): Shape {
  const source = sourceOf(forms, form, field);
  const paths = Object.entries(mappingOf(field, source));
  const keys = paths.map(([key, path]) => [key, shapeOfPath(fieldsOnPath(forms, source, path))] as const);
  return listShape(objectShape(keys, undefined, 'declared'));
}

function shapeOfPath([field, ...rest]: readonly FormField[]): Shape {
  if (!field || rest.length === 0) return field ? shapeOfField(field) : UNKNOWN;
  return isMultiple(field) ? listShape(shapeOfPath(rest)) : shapeOfPath(rest);
}
