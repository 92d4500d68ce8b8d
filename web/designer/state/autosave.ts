// Saves the open flow and its test input as they change, and takes in what is saved elsewhere.
import { create } from 'zustand';
import type { FlowRecord, SaveReason, TestInput } from '#shared/api/flows.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { sameContent } from '#shared/values/compare.ts';
import { may } from '../../accounts/identity.ts';
import { createFlow, findFlow, saveFlow, saveTestInput } from '../../api/flows.ts';
import { ApiError } from '../../api/request.ts';
import { announce } from '../../flows/flow-news.ts';
import { isSameInput, type UnsavedEdits } from '../../flows/leftovers.ts';
import { useRun } from '../../runs/run-store.ts';
import { editFile, useDesigner } from './designer-store.ts';
import { SafetyCopy } from './safety-copy.ts';
import { Saver, type SaveState } from './saver.ts';
import { withSharedParts } from './shared-parts.ts';

interface SaveStates {
  readonly flow: SaveState;
  readonly input: SaveState;
  /** Whether the browser's storage takes what is unsaved. */
  readonly hasCopy: boolean;
  /** The flow was found to be deleted or renamed elsewhere. */
  readonly isGone: boolean;
}

const ALL_SAVED: SaveStates = { flow: { kind: 'saved' }, input: { kind: 'saved' }, hasCopy: true, isGone: false };

export const useSaveStates = create<SaveStates>(() => ALL_SAVED);

export class Autosave {
  readonly name: string;
  /** Counts changes and saves, so that a record that was asked for before one is known to be stale. */
  private moves = 0;
  private reason: SaveReason = 'edit';
  /** Sent without an answer. The server may have any of them. */
  private readonly unanswered = new Set<Flow>();
  private readonly flow: Saver<Flow>;
  private readonly input: Saver<TestInput>;
  private readonly copy: SafetyCopy;
  private isAttached = false;

  /** @param base What the edits start from. */
  constructor(private base: FlowRecord) {
    this.name = base.flow.name;
    this.flow = new Saver(
      base.flow,
      (flow) => this.writeFlow(flow),
      (flow) => this.report({ flow }),
    );
    this.input = new Saver(
      base.testInput,
      (input) => saveTestInput(this.name, input).then(() => announce({ name: this.name })),
      (input) => this.report({ input }),
    );
    this.copy = new SafetyCopy(
      this.name,
      () => this.unsaved(),
      (hasCopy) => this.isAttached && useSaveStates.setState({ hasCopy }),
    );
  }

  get isSaved(): boolean {
    return this.flow.isSaved && this.input.isSaved;
  }

  /** With the edits, saved or not. */
  get record(): FlowRecord {
    return { ...this.base, flow: this.flow.latest, testInput: this.input.latest };
  }

  /** Follows the stores until the returned function is called. What is unsaved then goes on being tried. */
  attach(): () => void {
    this.isAttached = true;
    useSaveStates.setState(ALL_SAVED);
    if (!this.isSaved) void this.flush();
    const stops = [
      useDesigner.subscribe(({ file, readOnly }) => readOnly || this.change(this.flow, file)),
      useRun.subscribe(({ testInput }) => may('editor') && this.change(this.input, testInput)),
    ];
    return () => {
      this.isAttached = false;
      for (const stop of stops) stop();
    };
  }

  async flush(): Promise<void> {
    await Promise.all([this.flow.flush(), this.input.flush()]);
  }

  /** For what the server is to do with the draft as it is on the page. */
  async saveOrThrow(): Promise<void> {
    await this.flush();
    if (!this.isSaved) throw new Error('The flow has changes that could not be saved yet.');
  }

  /** Shows what the server has, unless that would cost an edit. */
  async catchUp(): Promise<void> {
    const { moves } = this;
    const theirs = await findFlow(this.name);
    if (!this.isAttached) return;
    // Unsaved edits meet the news when they are saved.
    if (moves !== this.moves) return this.isSaved ? this.catchUp() : undefined;
    useSaveStates.setState({ isGone: theirs === null });
    if (theirs && this.isSaved && !useDesigner.getState().readOnly) this.take(theirs);
  }

  /** Puts their record in the place of this page's, as an edit that can be undone. */
  take(theirs: FlowRecord): void {
    const isNews = !this.flow.isSaved || !isSameRevision(theirs, this.base);
    this.base = theirs;
    this.unanswered.clear();
    this.report({ isGone: false });
    if (isNews) {
      const { file, flow } = useDesigner.getState();
      const shared = withSharedParts(flow, theirs.flow);
      this.flow.reset(shared === flow ? file : shared);
      editFile(() => shared, { group: 'saved elsewhere' });
    }
    const testInput = isSameInput(theirs.testInput, this.input.latest) ? this.input.latest : theirs.testInput;
    this.input.reset(testInput);
    useRun.setState({ testInput });
  }

  /** Settles a conflict for this page's version. Without a record of theirs, the flow is made anew. */
  async overwrite(theirs: FlowRecord | null): Promise<void> {
    await this.flush();
    const { flow, testInput } = this.record;
    this.base = theirs ?? (await createFlow(flow));
    this.reason = theirs ? 'conflict' : 'edit';
    this.report({ isGone: false });
    this.flow.reset(theirs?.flow ?? flow);
    this.input.reset(this.base.testInput);
    this.change(this.flow, flow);
    this.change(this.input, testInput);
    await this.flush();
  }

  /** Puts another version in the place of the draft, as an edit that can be undone. The server keeps the draft. */
  async restore(version: Flow): Promise<void> {
    await this.flush();
    if (!this.isAttached || !this.flow.isSaved) throw new Error('The draft has changes that could not be saved yet.');
    editFile((flow) => withSharedParts(flow, { ...version, name: this.name }));
    if (!this.flow.isSaved) this.reason = 'restore';
    await this.flush();
  }

  discard(): void {
    this.flow.reset();
    this.input.reset();
  }

  private change<T>(saver: Saver<T>, value: T): void {
    if (value === saver.latest) return;
    saver.change(value);
    this.report({});
  }

  private report(states: Partial<SaveStates>): void {
    this.moves++;
    if (this.isAttached) useSaveStates.setState(states);
    if (this.isSaved) {
      this.copy.drop();
      window.removeEventListener('beforeunload', this.warn);
    } else {
      this.copy.update();
      window.addEventListener('beforeunload', this.warn);
    }
  }

  private readonly warn = (event: BeforeUnloadEvent): void => {
    void this.flush();
    event.preventDefault();
  };

  private unsaved(): UnsavedEdits {
    const { revision, createdAt, flow, testInput } = this.record;
    const parts = { ...(!this.flow.isSaved && { flow }), ...(!this.input.isSaved && { testInput }) };
    return { name: this.name, at: Date.now(), revision, createdAt, ...parts };
  }

  private async writeFlow(flow: Flow): Promise<void> {
    if (this.unanswered.size > 0) await this.findOwnSave();
    const { revision, createdAt } = this.base;
    try {
      const saved = await saveFlow(this.name, flow, { revision, createdAt, reason: this.reason });
      this.base = { ...this.base, ...saved, flow };
      this.reason = 'edit';
      announce({ name: this.name });
    } catch (error) {
      if (error instanceof ApiError && (error.status === 0 || error.status >= 500)) this.unanswered.add(flow);
      throw error;
    }
  }

  /** A save that arrived though its answer did not is no conflict. */
  private async findOwnSave(): Promise<void> {
    const stored = await findFlow(this.name);
    if (stored && [...this.unanswered].some((sent) => sameContent(sent, stored.flow))) this.base = stored;
    this.unanswered.clear();
  }
}

type Revision = Pick<FlowRecord, 'revision' | 'createdAt'>;

export function isSameRevision(one: Revision, other: Revision): boolean {
  return one.revision === other.revision && one.createdAt === other.createdAt;
}
