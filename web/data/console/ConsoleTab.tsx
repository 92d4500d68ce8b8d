// Tries a walk on a chosen record.
import { useMutation } from '@tanstack/react-query';
import { Footprints, Play } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useMemo } from 'react';
import type { WalkRequest } from '#shared/api/records.ts';
import { type Form, type Forms, keyOfForm, type RecordId } from '#shared/records/form.ts';
import type { ScriptNames } from '#shared/script/editor/groovy/inspection.ts';
import { shapeOfSample } from '#shared/types/sampled-shape.ts';
import { UNKNOWN } from '#shared/types/shape.ts';
import { preview } from '#shared/values/preview.ts';
import type { ValueObject } from '#shared/values/value.ts';
import { tryWalk } from '../../api/records.ts';
import { ScriptPage } from '../../connectors/builder/ScriptEditor.tsx';
import type { Mark } from '../../editor/surface.ts';
import { Button } from '../../ui/Button.tsx';
import { Failure, Loading, Notice } from '../../ui/Notice.tsx';
import { namedOption, useOptions } from '../records/queries.ts';
import { RecordPicker } from '../records/RecordPicker.tsx';
import { Outcome } from './Outcome.tsx';
import { starterOf } from './starter.ts';
import { useDraft } from './use-draft.ts';

interface ConsoleTabProps {
  readonly form: Form;
  readonly forms: Forms;
}

export function ConsoleTab(props: ConsoleTabProps): ReactElement {
  return <Console key={keyOfForm(props.form)} {...props} />;
}

function Console({ form, forms }: ConsoleTabProps): ReactElement {
  const [draft, change] = useDraft(form);
  const { data: offered } = useOptions(form, undefined, '');
  const { script = starterOf(forms, form), record = offered?.options.map(namedOption)[0] } = draft;
  const names = useMemo(() => namesOf(forms, form), [forms, form]);
  const walk = useMutation({ mutationFn: (asked: WalkRequest) => tryWalk(asked) });

  function run(on = record): void {
    if (on) walk.mutate({ script, data: dataOf(form, on.id) });
  }

  /** Ahead of Monaco, which would start a new line. */
  function runByKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    run();
  }

  function failure(): Mark | undefined {
    const { message, line, column = 1 } = walk.data?.error ?? {};
    if (message === undefined || line === undefined || walk.variables?.script !== script) return undefined;
    return { message, line, column, failure: message };
  }

  function outcome(): ReactElement {
    if (walk.error) return <Failure title="The walk could not be run" error={walk.error} onRetry={() => run()} />;
    if (walk.isPending) return <Loading what="the result" />;
    if (walk.data) return <Outcome key={walk.submittedAt} id={`walk ${walk.submittedAt}`} reply={walk.data} />;
    if (offered?.total === 0) {
      return (
        <Notice icon={Footprints} title={`${form.name} has no records yet`}>
          A walk starts from a record. Enter one on the Records tab.
        </Notice>
      );
    }
    return (
      <Notice icon={Footprints} title="Run the walk to see its result and its SQL">
        It only reads, so no record is changed.
      </Notice>
    );
  }

  return (
    <div className="flex min-h-0 flex-1 bg-surface" onKeyDownCapture={runByKey}>
      <section aria-label="Walk" className="flex w-[44%] min-w-0 flex-col border-r border-line">
        <div className="flex shrink-0 items-center gap-2 border-b border-line px-4 py-2.5">
          <span className="shrink-0 text-muted">Start from</span>
          <RecordPicker
            label="Start from"
            className="max-w-72 flex-1"
            source={form}
            chosen={record ? [record.id] : []}
            text={record?.label}
            onPick={(picked) => {
              change({ record: picked });
              if (!walk.isIdle) run(picked);
            }}
          />
          <kbd className="ml-auto font-sans text-xs text-muted">Ctrl+Enter</kbd>
          <Button variant="primary" icon={Play} disabled={!record} onClick={() => run()}>
            Run
          </Button>
        </div>
        <ScriptPage
          label="Walk"
          names={names}
          value={script}
          failure={failure()}
          onChange={(text) => change({ script: text })}
        />
      </section>
      <div className="flex min-w-0 flex-1 flex-col">{outcome()}</div>
    </div>
  );
}

function dataOf({ pbcToken, token }: Form, id: RecordId): ValueObject {
  return { pbcToken, formEntityToken: token, id };
}

/** The sample tells the editor which form `_(data)` is of. */
function namesOf(forms: Forms, form: Form): ScriptNames {
  return { root: UNKNOWN, variables: new Map([['data', shapeOfSample(preview(dataOf(form, 1)))]]), forms };
}
