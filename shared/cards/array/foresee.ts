// The shape of a payload after an operation, and the mistakes that show on the way.
import { itemOf } from '../../types/join.ts';
import { describeShape, isText, listShape, NOTHING, type Shape, UNKNOWN } from '../../types/shape.ts';
import { faultOfPath } from '../../types/shape-steps.ts';
import type { Path } from '../../values/path.ts';
import { type CardCheck, Exit, type Foreseen } from '../definition.ts';
import { shapeHeld, shapeWritten, stepsOf } from '../object/edit-shapes.ts';
import type { Operation } from './operations.ts';

/** With the operation's own inputs beside them. */
interface Places {
  readonly payload: Foreseen<unknown>;
  readonly source: Foreseen<Path>;
  readonly destination?: Foreseen<Path>;
  readonly resultPath?: Foreseen<Path>;
  readonly path?: Foreseen<Path>;
}

export function foresee(operation: Operation, inputs: Places, card: CardCheck): Shape {
  const { collection, result } = operation;
  const list = foreseeSource(operation, inputs, card);
  if (Object.hasOwn(operation.inputs, 'path')) checkItemPath(list, inputs.path?.value ?? [], card);
  const outputs = operation.card.infer?.({ ...inputs, [operation.list[0]]: { shape: list } }, card);
  if (!outputs || outputs instanceof Exit) return UNKNOWN;

  const source = stepsOf(inputs.source);
  const destination = inputs.destination ? stepsOf(inputs.destination) : [];
  const resultPath = inputs.resultPath ? stepsOf(inputs.resultPath) : [];
  // A text may be `null`, and then gives way to a list.
  let payload = shapeWritten(inputs.payload.shape, source, isText(list) ? UNKNOWN : list);
  if (collection !== undefined) {
    payload = shapeWritten(payload, destination?.length === 0 ? source : destination, outputs[collection] ?? UNKNOWN);
  }
  if (result === undefined || resultPath?.length === 0) return payload;
  return shapeWritten(payload, resultPath, outputs[result] ?? UNKNOWN);
}

function foreseeSource({ adds }: Operation, { payload, source }: Places, card: CardCheck): Shape {
  const fault = adds ? undefined : faultOfPath(payload.shape, source.value ?? [], 'Input "payload"');
  if (fault) card.warn('source', fault.message);
  const found = shapeHeld(payload.shape, stepsOf(source));
  if (found.kind === 'list' || found.kind === '*' || isText(found)) return found;
  if (found.kind !== 'null')
    card.warn('source', `The source is ${describeShape(found)}, so an empty list replaces it.`);
  return found.basis === 'sampled' ? UNKNOWN : listShape(NOTHING);
}

function checkItemPath(list: Shape, path: Path, card: CardCheck): void {
  const fault = faultOfPath(itemOf(list), path, 'Each item of the source');
  if (fault?.severity === 'error') card.error('path', fault.message);
  else if (fault) card.warn('path', fault.message);
}
