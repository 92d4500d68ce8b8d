// The settings of a parameter that may be scripts, each with the names that it depends on.
import type { ReactElement } from 'react';
import { choiceOf } from '#shared/connectors/form.ts';
import type { Parameter } from '#shared/connectors/model.ts';
import type { ScriptNames } from '#shared/script/editor/groovy/inspection.ts';
import { walkStep } from '#shared/script/walk.ts';
import { toText } from '#shared/values/text.ts';
import { isList, type Value } from '#shared/values/value.ts';
import { ScriptField } from '../../../editor/ScriptEditor.tsx';
import { Labelled } from '../../../ui/Labelled.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { type Speller, useSpelling } from '../../../ui/use-spelling.ts';
import { ProseBox } from '../ProseBox.tsx';

const RULES = {
  visible: { label: 'Visible', usual: true, dependency: 'visibleDependency' },
  optional: { label: 'Optional', usual: false, dependency: 'optionalDependency' },
  pickList: { label: 'Pick list', dependency: 'pickListDependency' },
} as const;

const NAMES: Speller<string> = {
  write: (value) => (isList(value) ? value.map(toText).join(', ') : toText(value ?? null)),
  read(text): Value | undefined {
    const names = text
      .split(',')
      .map((name) => name.trim())
      .filter(Boolean);
    return names.length === 0 ? undefined : names;
  },
};

const CHOICES: Speller<string> = {
  write: (list) =>
    (isList(list) ? list.map(choiceOf) : [])
      .map(({ label, value }) => (label === toText(value) ? label : `${toText(value)} | ${label}`))
      .join('\n'),
  read: (text) =>
    text
      .split('\n')
      .filter((line) => line.trim() !== '')
      .map((line): Value => {
        const [value = '', ...label] = line.split(' | ');
        return label.length === 0 ? value.trim() : { label: label.join(' | ').trim(), value: value.trim() };
      }),
};

interface SettingProps {
  readonly parameter: Parameter;
  readonly names: ScriptNames;
  /** The name of another parameter, for the example that a script starts from. */
  readonly other: string | undefined;
  readonly readOnly: boolean;
  readonly onChange: (change: Partial<Parameter>) => void;
}

export function RuleSetting(props: SettingProps & { readonly rule: 'visible' | 'optional' }): ReactElement {
  const { parameter, rule, other, onChange } = props;
  const { label, usual, dependency } = RULES[rule];
  const current = parameter[rule] ?? usual;

  function choose(choice: 'Yes' | 'No' | 'Script'): void {
    if (choice === 'Script') {
      onChange({ [rule]: other === undefined ? '() -> true' : `() -> $parameters${walkStep(other)} != null` });
      return;
    }
    const isSo = choice === 'Yes';
    onChange({ [rule]: isSo === usual ? undefined : isSo, [dependency]: undefined });
  }

  const fixed = current ? 'Yes' : 'No';
  const choice = typeof current === 'string' ? 'Script' : fixed;
  return (
    <Labelled
      label={label}
      beside={<Segmented label={label} choices={['Yes', 'No', 'Script']} value={choice} onChange={choose} />}
    >
      {typeof current === 'string' && <RuleScript {...props} source={current} />}
    </Labelled>
  );
}

export function PickListSetting(props: SettingProps): ReactElement {
  const {
    parameter: { pickList },
    onChange,
  } = props;
  const [text, enter] = useSpelling(pickList, (list) => onChange({ pickList: isList(list) ? list : [] }), CHOICES);

  function choose(choice: 'None' | 'List' | 'Script'): void {
    const starts = { None: undefined, List: [], Script: "() -> [[label: 'First', value: 'first'], 'second']" };
    onChange({ pickList: starts[choice], pickListDependency: undefined });
  }

  const written = typeof pickList === 'string' ? 'Script' : 'List';
  const choice = pickList === undefined ? 'None' : written;
  return (
    <Labelled
      label="Pick list"
      beside={<Segmented label="Pick list" choices={['None', 'List', 'Script']} value={choice} onChange={choose} />}
      help={choice === 'List' ? 'One value a line. With a label: eu | Europe' : undefined}
    >
      {choice === 'List' && <ProseBox label="Choices" value={text} onChange={(typed = '') => enter(typed)} />}
      {typeof pickList === 'string' && <RuleScript {...props} rule="pickList" source={pickList} />}
    </Labelled>
  );
}

function RuleScript(
  props: SettingProps & { readonly rule: keyof typeof RULES; readonly source: string },
): ReactElement {
  const { parameter, rule, source, names, readOnly, onChange } = props;
  const { label, dependency } = RULES[rule];
  const [text, enter] = useSpelling(parameter[dependency], (value) => onChange({ [dependency]: value }), NAMES);
  return (
    <>
      <ScriptField
        label={`${label} script`}
        names={names}
        readOnly={readOnly}
        value={source}
        onChange={(script) => onChange({ [rule]: script })}
      />
      <label className="flex items-center gap-2 text-xs text-muted">
        Depends on
        <input
          aria-label={`${label} depends on`}
          className="text-box h-7! flex-1 font-mono text-xs! text-ink"
          placeholder="Names, parted by commas (optional)"
          spellCheck={false}
          value={text}
          onChange={({ target }) => enter(target.value)}
        />
      </label>
    </>
  );
}
