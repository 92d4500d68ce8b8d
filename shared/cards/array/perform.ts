// Runs an operation on the list at a path of a payload.
import { RunError } from '../../runtime/errors.ts';
import { after, type Step } from '../../runtime/step.ts';
import { type Editable, Patch } from '../../values/patch.ts';
import type { Path } from '../../values/path.ts';
import { isList } from '../../values/value.ts';
import { type CardRun, Exit, type Outputs } from '../definition.ts';
import { valueAt, withValueAt } from '../object/edits.ts';
import type { Operation } from './operations.ts';

/** With the operation's own inputs beside them. A path of no steps is one that was left out. */
interface Places {
  readonly payload: Editable;
  readonly source: Path;
  readonly destination?: Path;
  readonly resultPath?: Path;
}

export function perform(operation: Operation, inputs: Places, card: CardRun): Step<Outputs<'payload'> | Exit> {
  const { collection, result } = operation;
  const { source, destination = [], resultPath = [] } = inputs;
  if (collection === undefined && resultPath.length === 0) {
    throw new RunError(`Input "resultPath" must say where the ${result} goes, but it is empty.`).inField('resultPath');
  }
  const found = valueAt(inputs.payload, source);
  const isThere = typeof found === 'string' || isList(found instanceof Patch ? found.base : found);
  const [listName, listField] = operation.list;
  const list = listField.read(isThere ? found : [], 'The source');

  return after(operation.card.run({ ...inputs, [listName]: list }, card), (outputs) => {
    if (outputs instanceof Exit) return outputs;
    let { payload } = inputs;
    const put = (path: Path, value: Editable = null): void => {
      payload = withValueAt(payload, path, value, card.budget);
    };
    if (!isThere) put(source, []);
    if (collection !== undefined) put(destination.length > 0 ? destination : source, outputs[collection]);
    if (result !== undefined && resultPath.length > 0) put(resultPath, outputs[result]);
    return { payload };
  });
}
