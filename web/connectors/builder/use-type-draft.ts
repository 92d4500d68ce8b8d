import { useState } from 'react';
import type { TypeRecord } from '#shared/api/connectors.ts';
import type { ConnectorType, TypeHead } from '#shared/connectors/model.ts';
import { useMay } from '../../accounts/identity.ts';
import { createType, getType, saveType } from '../../api/connectors.ts';
import { ApiError, nullIfMissing } from '../../api/request.ts';
import { type ActionDraft, draftOf, settle } from './action-draft.ts';

interface Content {
  readonly head: TypeHead;
  readonly actions: readonly ActionDraft[];
}

export interface TypeDraft extends Content {
  readonly isBuiltIn: boolean;
  /** It is built in, or the user is no admin. */
  readonly readOnly: boolean;
  readonly hasChanges: boolean;
  /** Why the last save failed. */
  readonly trouble: Error | undefined;
  readonly isSaving: boolean;
  changeHead(change: Partial<TypeHead>): void;
  changeActions(change: (actions: readonly ActionDraft[]) => readonly ActionDraft[]): void;
  /** @throws Error while some JSON is half written. */
  whole(): ConnectorType;
  /** Each tells whether all is saved. The second settles a conflict for this version. */
  save(): Promise<boolean>;
  overwrite(): Promise<boolean>;
}

export function useTypeDraft(record: TypeRecord): TypeDraft {
  const [content, setContent] = useState((): Content => {
    const { actions, ...head } = record.type;
    return { head, actions: actions.map(draftOf) };
  });
  const [stored, setStored] = useState({ content, revision: record.revision });
  const [{ isSaving, trouble }, setProgress] = useState<{ isSaving: boolean; trouble?: Error }>({ isSaving: false });
  const isAdmin = useMay('admin');
  const hasChanges = content !== stored.content;

  /** @param revisionOf Gives `undefined` for a type that has been deleted. */
  async function store(revisionOf: () => Promise<number | undefined>): Promise<boolean> {
    setProgress({ isSaving: true });
    try {
      const type = wholeOf(content);
      const over = await revisionOf();
      const { revision } = await (over === undefined ? createType(type) : saveType(type, over));
      setStored({ content, revision });
      setProgress({ isSaving: false });
      return true;
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      setProgress({ isSaving: false, trouble: error });
      return false;
    }
  }

  return {
    ...content,
    isBuiltIn: record.revision === 0,
    readOnly: record.revision === 0 || !isAdmin,
    hasChanges,
    trouble,
    isSaving,
    changeHead: (change) => setContent((old) => ({ ...old, head: { ...old.head, ...change } })),
    changeActions: (change) => setContent((old) => ({ ...old, actions: change(old.actions) })),
    whole: () => wholeOf(content),
    save: async () => !hasChanges || (!isSaving && store(async () => stored.revision)),
    overwrite: () => store(() => latestRevision(content.head.name)),
  };
}

export function isConflict(error: Error): boolean {
  return error instanceof ApiError && (error.status === 409 || error.status === 404);
}

function wholeOf({ head, actions }: Content): ConnectorType {
  const settled = actions.map(settle);
  for (const { action, faults } of settled) {
    for (const [part, { message }] of Object.entries(faults)) {
      throw new Error(`The JSON of the ${part} of "${action.name}" cannot be read. ${message}`);
    }
  }
  return { ...head, actions: settled.map(({ action }) => action) };
}

async function latestRevision(name: string): Promise<number | undefined> {
  return (await getType(name).catch(nullIfMissing))?.revision;
}
