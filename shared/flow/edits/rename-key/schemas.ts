// The objects that meet a header schema.
import type { FlowShapes } from '../../../check/analysis.ts';
import { giverOf, resultOf } from '../../../check/check-frame.ts';
import type { Attribute } from '../../../types/header-schema.ts';
import { itemOf } from '../../../types/join.ts';
import { objectShape, type Shape, UNKNOWN } from '../../../types/shape.ts';
import { stepInto } from '../../../types/shape-steps.ts';
import type { Flow } from '../../flow.ts';
import { outlineOf } from '../../outline.ts';
import type { Respell } from './mentions.ts';
import type { Sheet } from './survey.ts';

/** What the sheet's cards give, before its output schema is applied. */
export function resultsOf({ flow, passes }: Sheet): readonly Shape[] {
  const giver = giverOf(outlineOf(flow).root);
  const resultIn = ({ cards }: FlowShapes): Shape => {
    const shapes = giver && cards.get(giver.key);
    if (!shapes) return UNKNOWN;
    return giver.card.brick === 'control.return' ? objectShape(shapes.inputs) : resultOf(shapes.outputs);
  };
  return passes.map(resultIn);
}

/** The object that an attribute's own fields are read from. */
export function holderUnder(holder: Shape, { name, collection }: Attribute): Shape {
  return collection ? itemOf(stepInto(holder, name)) : stepInto(holder, name);
}

/** An output schema would drop a key that it does not know, so its fields are mentions too. */
export function respellOutputSchema(sheet: Sheet, key: string, respell: Respell): Flow {
  const { flow } = sheet;
  const card = giverOf(outlineOf(flow).root);
  if (!flow.output || !card) return flow;
  const respellAll = (attributes: readonly Attribute[], holders: readonly Shape[]): readonly Attribute[] =>
    attributes.map((attribute) => {
      const name = attribute.name === key ? respell({ card, field: key, holders, isRewritable: true }) : undefined;
      const inner =
        attribute.attributes &&
        respellAll(
          attribute.attributes,
          holders.map((holder) => holderUnder(holder, attribute)),
        );
      return { ...attribute, name: name ?? attribute.name, ...(inner && { attributes: inner }) };
    });
  return { ...flow, output: { ...flow.output, attributes: respellAll(flow.output.attributes, resultsOf(sheet)) } };
}
