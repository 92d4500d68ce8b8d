// Tries a walk on a chosen record, and shows its result and its SQL.

import { useMutation, useQuery } from '@tanstack/react-query';
import { Play, Route } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { create } from 'zustand';
import { type Form, type Forms, keyOfForm } from '#shared/records/form.ts';
import type { ScriptNames } from '#shared/script/editor/groovy/inspection.ts';
import { shapeOfConstant } from '#shared/types/shape-of-value.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { tryWalk } from '../../api/records.ts';
import { chordLabel } from '../../commands/Chord.tsx';
import { ANYWHERE, useCommand } from '../../commands/commands.ts';
import { ScriptPage } from '../../editor/ScriptEditor.tsx';
import { Button } from '../../ui/Button.tsx';
import { Note } from '../../ui/Note.tsx';
import { Failure, Loading, Notice } from '../../ui/Notice.tsx';
import { labelOf } from '../controls/control.ts';
import { type Picked, RecordPicker } from '../controls/RecordPicker.tsx';
import { optionsQuery } from '../queries.ts';
import { firstWalk } from './first-walk.ts';
import { Outcome } from './Outcome.tsx';
import { QueryList } from './QueryList.tsx';

interface Entered {
  readonly script?: string;
  readonly picked?: Picked;
}

/** By form, so that a walk is still there after a look at the records. */
const useEntered = create<Readonly<Record<string, Entered>>>(() => ({}));

const RUN = { title: 'Run the walk', group: 'Console', keys: ['Mod+Enter'], heardIn: ANYWHERE };

export function ConsoleTab({ form, forms }: { readonly form: Form; readonly forms: Forms }): ReactElement {
  const key = keyOfForm(form);
  const entered = useEntered((all) => all[key]);
  const enter = (part: Entered): void => useEntered.setState((all) => ({ [key]: { ...all[key], ...part } }));
  const firstRecords = useQuery(optionsQuery(form, { limit: 1 }));
  const [first] = firstRecords.data?.options ?? [];
  const picked = entered?.picked ?? (first && { id: first.id, label: labelOf(first.id, first.option.label) });
  const id = picked?.id ?? null;
  const script = entered?.script ?? firstWalk(form);
  const data = useMemo(() => ({ pbcToken: form.pbcToken, formEntityToken: form.token, id }), [form, id]);

  const names = useMemo(
    (): ScriptNames => ({ root: shapeOfConstant({}), variables: new Map([['data', shapeOfConstant(data)]]), forms }),
    [data, forms],
  );
  const walk = useMutation({ mutationFn: tryWalk });
  const canRun = picked !== undefined && !walk.isPending;
  const run = (): void => walk.mutate({ script, data });
  useCommand(RUN, () => canRun && run());

  function outcome(): ReactElement {
    if (walk.data) return <Outcome key={walk.submittedAt} reply={walk.data} />;
    if (walk.error) return <Failure title="The walk could not be run" error={walk.error} onRetry={run} />;
    if (walk.isPending) return <Loading what="the result" />;
    if (firstRecords.error) {
      return (
        <Failure title="The records could not be loaded" error={firstRecords.error} onRetry={firstRecords.refetch} />
      );
    }
    if (firstRecords.data?.total === 0) {
      return (
        <Notice icon={Route} title="No record to start from">
          A walk starts at a record, so add one under Records first.
        </Notice>
      );
    }
    return (
      <Notice icon={Route} title="Press Run to see where the walk leads">
        Type a dot after a reference to see its fields. Pick among many records with <code>_filter</code> or{' '}
        <code>_findOne</code>. The console only reads.
      </Notice>
    );
  }

  return (
    <div className="flex min-h-0 flex-1">
      <main className="flex min-w-0 flex-3 flex-col bg-surface">
        <div className="flex h-13 shrink-0 items-center gap-3 border-b border-line px-4">
          <span className="shrink-0 font-medium">Start at</span>
          <div className="w-72 min-w-0">
            <RecordPicker
              label="Start at"
              placeholder="Choose a record…"
              source={form}
              pickedIds={picked ? [picked.id] : []}
              onPick={(record) => enter({ picked: record })}
            >
              {picked?.label}
            </RecordPicker>
          </div>
          <kbd className="ml-auto shrink-0 font-sans text-xs text-muted">{chordLabel('Mod+Enter')}</kbd>
          <Button variant="primary" icon={Play} disabled={!canRun} onClick={run}>
            Run
          </Button>
        </div>
        <code className="shrink-0 truncate border-b border-line bg-canvas px-4 py-1.5 text-xs text-muted">
          data = {stringifyJson(data)}
        </code>
        <div className="flex h-2/7 min-h-32 shrink-0 flex-col border-b border-line">
          <ScriptPage
            label="Walk"
            value={script}
            names={names}
            failure={walk.variables?.script === script ? (walk.data?.error ?? undefined) : undefined}
            onChange={(typed) => enter({ script: typed })}
          />
        </div>
        <section aria-label="Result" className="flex min-h-0 flex-1 flex-col">
          {outcome()}
        </section>
      </main>
      <aside aria-label="SQL" className="flex min-w-0 flex-2 flex-col border-l border-line">
        <h2 className="eyebrow flex h-13 shrink-0 items-center border-b border-line px-4">SQL</h2>
        <div className="min-h-0 flex-1 overflow-y-auto p-4">
          {walk.data ? (
            <QueryList queries={walk.data.queries} />
          ) : (
            <Note>The statements that a run sends appear here.</Note>
          )}
        </div>
      </aside>
    </div>
  );
}
