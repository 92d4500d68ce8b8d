import { repeatRun } from '../api/runs.ts';
import { ANYWHERE, type Command } from '../commands/commands.ts';
import { useDesigner } from '../designer/state/designer-store.ts';
import { onSelectedCard } from '../designer/state/selected-card.ts';
import { takeAsTestInput } from './list/take-input.ts';
import { cancel, runCard, runUpTo, testRun } from './run-control.ts';
import { TABS, useRun } from './run-store.ts';
import { isUnderWay } from './run-view.ts';
import { complain, openPastRun } from './shown-run.ts';
import { askForTestName, canBeSavedAsTest } from './tests/save-test.ts';

const group = 'Run';
const needs = 'editor';

function onShownRun(act: (id: string) => Promise<void>): Pick<Command, 'needs' | 'isAvailable' | 'run'> {
  const shownId = (): string | undefined => useRun.getState().run?.id;
  return { needs, isAvailable: () => shownId() !== undefined, run: () => act(shownId() ?? '').catch(complain) };
}

export const RUN_COMMANDS: readonly Command[] = [
  { title: 'Test run', group, needs, keys: ['Mod+Enter'], heardIn: ANYWHERE, run: testRun },
  {
    title: 'Run this card',
    group,
    keys: ['Mod+Shift+Enter'],
    heardIn: ANYWHERE,
    ...onSelectedCard(({ key }) => runCard(key)),
  },
  {
    title: 'Run up to this card',
    group,
    keys: ['Mod+Alt+Enter'],
    heardIn: ANYWHERE,
    ...onSelectedCard(({ key }) => runUpTo(key)),
  },
  { title: 'Cancel the run', group, needs, isAvailable: () => isUnderWay(useRun.getState().run), run: cancel },
  {
    title: 'Save the run as a test',
    group,
    isAvailable: () => canBeSavedAsTest(useRun.getState()),
    run: askForTestName,
  },
  { title: 'Run the shown run again', group, ...onShownRun((id) => repeatRun(id).then(openPastRun)) },
  {
    title: "Use the shown run's input as test input",
    group,
    ...onShownRun((id) => takeAsTestInput({ id, flowName: useDesigner.getState().flow.name })),
  },
  ...TABS.map(({ tab, title }) => ({ title: `Show the tab “${title}”`, group, run: () => useRun.setState({ tab }) })),
];
