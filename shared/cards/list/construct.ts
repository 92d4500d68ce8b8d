import { RunError } from '../../runtime/errors.ts';
import { listOf } from '../../types/field-type.ts';
import { joinAll } from '../../types/join.ts';
import { listShape } from '../../types/shape.ts';
import { type Editable, editableList } from '../../values/patch.ts';
import { indexOfStep } from '../../values/path.ts';
import { defineCard } from '../definition.ts';

export const construct = defineCard({
  brick: 'list.construct',
  title: 'Construct list',
  help: 'Makes a list. Each field is named by the index that it fills, and gaps are null.',
  defaultId: 'items',
  keywords: 'array create new build',
  inputs: {},
  added: { help: 'An item of the list.', namedBy: 'index' },
  outputs: { list: { type: listOf('*'), help: 'The new list.' } },
  example: { inputs: { 0: 'red', 2: 'blue' }, gives: ['red', null, 'blue'] },
  infer: (_inputs, { added }) => ({ list: listShape(joinAll(added.values())) }),
  run(_inputs, { added, budget }) {
    const items: Editable[] = [];
    for (const [name, item] of Object.entries(added)) {
      const index = indexOfStep(name);
      if (index < 0) throw new RunError(`The field "${name}" must be named by an index: 0, 1, 2 and so on.`);
      budget.allowItems(index + 1);
      while (items.length < index) items.push(null);
      items[index] = item;
    }
    return { list: editableList(items) };
  },
});
