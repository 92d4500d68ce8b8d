// Saves the open flow and its test input as they change.
import { create } from 'zustand';
import type { FlowRecord, TestInput } from '#shared/api/flows.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { createFlow, findFlow, saveFlow, saveTestInput } from '../../api/flows.ts';
import { useRun } from '../../runs/run-store.ts';
import { useDesigner } from './designer-store.ts';
import { Saver, type SaveState } from './saver.ts';

const SAVED: SaveState = { kind: 'saved' };

export const useSaveStates = create<{ readonly flow: SaveState; readonly input: SaveState }>(() => ({
  flow: SAVED,
  input: SAVED,
}));

export class Autosave {
  private readonly name: string;
  private revision: number;
  private readonly flow: Saver<Flow>;
  private readonly input: Saver<TestInput>;
  private isAttached = false;

  constructor({ flow, revision, testInput }: FlowRecord) {
    this.name = flow.name;
    this.revision = revision;
    const writeFlow = async (changed: Flow): Promise<void> => {
      this.revision = (await saveFlow(this.name, changed, this.revision)).revision;
    };
    this.flow = new Saver(flow, writeFlow, (state) => this.isAttached && useSaveStates.setState({ flow: state }));
    this.input = new Saver(
      testInput,
      (input) => saveTestInput(this.name, input),
      (state) => this.isAttached && useSaveStates.setState({ input: state }),
    );
  }

  get isSaved(): boolean {
    return this.flow.isSaved && this.input.isSaved;
  }

  get unsaved(): Pick<FlowRecord, 'flow' | 'testInput'> {
    return { flow: this.flow.latest, testInput: this.input.latest };
  }

  /** Follows the stores until the returned function is called. What is unsaved then goes on being tried. */
  attach(): () => void {
    this.isAttached = true;
    useSaveStates.setState({ flow: SAVED, input: SAVED });
    if (!this.isSaved) void this.flush();
    const stops = [
      useDesigner.subscribe(({ file, readOnly }) => readOnly || this.flow.change(file)),
      useRun.subscribe(({ testInput }) => this.input.change(testInput)),
    ];
    const warn = (event: BeforeUnloadEvent): void => {
      if (this.isSaved) return;
      void this.flush();
      event.preventDefault();
    };
    window.addEventListener('beforeunload', warn);
    return () => {
      this.isAttached = false;
      for (const stop of stops) stop();
      void this.flush().then(() => this.isSaved && window.removeEventListener('beforeunload', warn));
    };
  }

  async flush(): Promise<void> {
    await Promise.all([this.flow.flush(), this.input.flush()]);
  }

  /** Settles a conflict for this page's version, also if the flow has been deleted elsewhere. */
  async overwrite(): Promise<void> {
    this.revision = ((await findFlow(this.name)) ?? (await createFlow(this.flow.latest))).revision;
    await this.flush();
  }

  discard(): void {
    this.flow.discard();
    this.input.discard();
  }
}
