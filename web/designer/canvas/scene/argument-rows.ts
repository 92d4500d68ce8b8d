// The ports that a card has for the input schema of the flow that it calls.
import { misfitAgainst } from '#shared/check/misfit.ts';
import { type Problem, worstOf } from '#shared/check/problem.ts';
import { partsOf } from '#shared/flow/edits/parts.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { type Attribute, hasFields, typeOfAttribute } from '#shared/types/header-schema.ts';
import { objectShape, type Shapes } from '#shared/types/shape.ts';
import { shapeAt } from '#shared/types/shape-steps.ts';
import { portType } from './port-type.ts';
import type { PortRow } from './rows.ts';
import { schemaRows } from './schema-rows.ts';
import { writtenAt } from './written.ts';

export function argumentRows(
  placed: PlacedCard,
  attributes: readonly Attribute[],
  inputs: Shapes,
  problems: readonly Problem[],
): readonly PortRow[] {
  const passed = objectShape(inputs);
  const rows = schemaRows(attributes, (attribute, path) => {
    const { name, required } = attribute;
    const wanted = typeOfAttribute(attribute);
    const given = shapeAt(passed, path);
    const isOpenHeader = path.length === 1 && hasFields(attribute) && partsOf(placed, name) !== undefined;
    const unset = required ? ({ form: 'missing', text: 'required' } as const) : undefined;
    // The checker's problems stand on the header, so its fields are judged here.
    const misfit = path.length > 1 ? misfitAgainst(given, wanted) : undefined;
    const problem = misfit
      ? { severity: misfit.severity, message: `"${name}" ${misfit.reason}.` }
      : worstOf(problems.filter(({ field }) => path.length === 1 && field === name));
    const written = isOpenHeader ? undefined : (writtenAt(placed, path) ?? unset);
    return { kind: 'port', side: 'input', name, path, type: portType(wanted, given), wanted, written, problem };
  });
  return rows.filter(({ path: [header = '', part] }) => part === undefined || partsOf(placed, header));
}
