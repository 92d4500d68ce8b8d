import { ANYWHERE, type Command } from '../commands/commands.ts';
import { onSelectedCard } from '../designer/state/selected-card.ts';
import { cancel, runCard, runUpTo, testRun } from './run-control.ts';
import { TABS, useRun } from './run-store.ts';
import { isUnderWay } from './run-view.ts';
import { askForTestName, canBeSavedAsTest } from './tests/save-test.ts';

const group = 'Run';

export const RUN_COMMANDS: readonly Command[] = [
  { title: 'Test run', group, keys: ['Mod+Enter'], heardIn: ANYWHERE, run: testRun },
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
  { title: 'Cancel the run', group, isAvailable: () => isUnderWay(useRun.getState().run), run: cancel },
  {
    title: 'Save the run as a test',
    group,
    isAvailable: () => canBeSavedAsTest(useRun.getState()),
    run: askForTestName,
  },
  ...TABS.map(({ tab, title }) => ({ title: `Show the tab “${title}”`, group, run: () => useRun.setState({ tab }) })),
];
