// Renames a field of a header schema. The test input is no part of the flow, so it follows here, also on Undo and Redo.
import { toast } from 'sonner';
import type { TestInput } from '#shared/api/flows.ts';
import { renameSchemaField } from '#shared/flow/edits/rename-field.ts';
import { type Address, attributesTo, type SchemaKey } from '#shared/flow/edits/schema.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { withFieldRenamed } from '#shared/types/rename-in-value.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { JsonError } from '#shared/values/json-error.ts';
import type { Path } from '#shared/values/path.ts';
import type { Value } from '#shared/values/value.ts';
import { uploadInput } from '../../../api/flows.ts';
import { request } from '../../../api/request.ts';
import { useRun } from '../../../runs/run-store.ts';
import { readTypedInput } from '../../../runs/typed-input.ts';
import { useDesigner } from '../../state/designer-store.ts';
import { editRenaming } from '../renaming.ts';

interface Rename {
  readonly before: Flow;
  /** With the old name last. */
  readonly path: Path;
  readonly to: string;
}

/** By the file that each gave. */
const renames = new WeakMap<Flow, Rename>();
/** A file takes a while, and the next rename must find it done. */
let queue = Promise.resolve();

useDesigner.subscribe(({ file }, { file: earlier }) => {
  const [redone, undone] = [renames.get(file), renames.get(earlier)];
  if (redone?.before === earlier) follow(redone.path, redone.to);
  if (undone?.before === file) follow(undone.path.with(-1, undone.to), undone.path.at(-1) ?? '');
});

export function renameInSchema(side: SchemaKey, address: Address, to: string): boolean {
  const { file: before, helper } = useDesigner.getState();
  const isDone = editRenaming((whole) => renameSchemaField(whole, { helper, side, address }, to));
  const { file } = useDesigner.getState();
  if (file !== before && side === 'input' && helper === undefined) {
    const path = attributesTo(before, side, address).map(({ name }) => name);
    renames.set(file, { before, path, to });
    follow(path, to);
  }
  return isDone;
}

function follow(path: Path, to: string): void {
  const { name } = useDesigner.getState().flow;
  queue = queue
    .then(async () => {
      const before = useRun.getState().testInput;
      if (useDesigner.getState().flow.name !== name) return;
      const testInput = await changed(before, (value) => withFieldRenamed(value, path, to));
      if (useRun.getState().testInput === before) useRun.setState({ testInput });
    })
    .catch((error) => void toast.error(`The test input still has the old name. ${messageOf(error)}`));
}

async function changed(input: TestInput, change: (value: Value) => Value): Promise<TestInput> {
  const value =
    input.kind === 'text' ? readTypedInput(input.text) : await request<Value>('GET', `/inputs/${input.file.id}`);
  if (value instanceof JsonError) throw value;
  const after = change(value);
  const json = stringifyJson(after);
  if (json === stringifyJson(value)) return input;
  if (input.kind === 'text') return { kind: 'text', text: stringifyJson(after, 2) };
  const name = `${input.file.fileName.replace(/\.\w+$/, '')}.json`;
  return { kind: 'file', file: await uploadInput({ file: new File([json], name) }) };
}
