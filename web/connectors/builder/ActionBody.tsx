// What an action does: a script, or cards.
import { Workflow } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { withPlace } from '#shared/check/problem.ts';
import { problemsInCards } from '#shared/connectors/action-program.ts';
import type { TypeHead } from '#shared/connectors/model.ts';
import { actionNames } from '#shared/connectors/script-names.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { ScriptPage } from '../../editor/ScriptEditor.tsx';
import { Button } from '../../ui/Button.tsx';
import { ACTION_CARDS, ACTION_SCRIPT } from '../starters.ts';
import { type ActionDraft, isJson, settle, textOf, withChange, withJsonUsed, withText } from './action-draft.ts';
import { FormSwitch, JsonPartEditor } from './JsonPartEditor.tsx';
import { TakeCardsDialog } from './TakeCardsDialog.tsx';

interface ActionBodyProps {
  readonly head: TypeHead;
  readonly readOnly: boolean;
  readonly open: ActionDraft;
  readonly onChange: (next: ActionDraft) => void;
}

export function ActionBody({ head, readOnly, open, onChange }: ActionBodyProps): ReactElement {
  const { action } = settle(open);
  const hasCards = isJson(open, 'cards');
  const [isTaking, setTaking] = useState(false);
  const names = useMemo(() => actionNames(head, action), [head, action]);
  const problems = useMemo(() => (action.cards ? problemsInCards(action) : []), [action]);

  function switchTo(cards: boolean): void {
    const switched = withJsonUsed(open, 'cards', cards);
    if (cards) onChange(withText(switched, 'cards', textOf(open, 'cards') || stringifyJson(ACTION_CARDS, 2)));
    else onChange(withChange(switched, { script: open.action.script ?? ACTION_SCRIPT }));
  }

  function take(flow: Flow): void {
    const parts = (['cards', 'input', 'output'] as const).filter((part) => flow[part] !== undefined);
    onChange(parts.reduce((next, part) => withText(next, part, stringifyJson(flow[part], 2)), open));
  }

  return (
    <>
      <FormSwitch readOnly={readOnly} label="Made of" forms={['Script', 'Cards']} isJson={hasCards} onChange={switchTo}>
        {hasCards ? (
          <Button small variant="link" icon={Workflow} onClick={() => setTaking(true)}>
            Take the cards of a flow
          </Button>
        ) : (
          'It sees inputs, connectorInstance and context.http { }.'
        )}
      </FormSwitch>
      {hasCards ? (
        <JsonPartEditor
          label="Cards"
          part="cards"
          readOnly={readOnly}
          open={open}
          faults={problems.map((problem) => ({ ...problem, message: withPlace(problem) }))}
          onChange={onChange}
        />
      ) : (
        <ScriptPage
          label="Action script"
          names={names}
          readOnly={readOnly}
          value={action.script ?? ''}
          onChange={(script) => onChange(withChange(open, { script }))}
        />
      )}
      {isTaking && <TakeCardsDialog onTake={take} onClose={() => setTaking(false)} />}
    </>
  );
}
