// Parameters, a row each, which opens to its settings and to the list of its own properties.

import { clsx } from 'clsx';
import { ChevronRight, Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { toast } from 'sonner';
import type { Parameter } from '#shared/connectors/model.ts';
import { typeOfParameter } from '#shared/connectors/parameters.ts';
import { Button } from '../../../ui/Button.tsx';
import { ConfirmDialog } from '../../../ui/ConfirmDialog.tsx';
import { Labelled } from '../../../ui/Labelled.tsx';
import { OrderButtons } from '../../../ui/OrderButtons.tsx';
import { useStableKeys } from '../../../ui/use-stable-keys.ts';
import { faultOfName } from '../names.ts';
import { ParameterSettings } from './ParameterSettings.tsx';

interface ParameterListProps {
  readonly parameters: readonly Parameter[];
  /** Of the whole form, if these are the properties of one. */
  readonly top?: readonly Parameter[];
  readonly readOnly?: boolean;
  readonly onChange: (parameters: readonly Parameter[]) => void;
}

export function ParameterList({ parameters, top, readOnly = false, onChange }: ParameterListProps): ReactElement {
  const keys = useStableKeys();
  const [opened, setOpened] = useState<{ readonly key: number; readonly isNew?: boolean }>();
  const [doomed, setDoomed] = useState<Parameter>();
  const noun = top ? 'property' : 'parameter';
  const names = parameters.map(({ name }) => name);

  function add(): void {
    let number = parameters.length + 1;
    while (names.includes(`field${number}`)) number++;
    onChange([...parameters, { name: `field${number}` }]);
    setOpened({ key: keys.of(`field${number}`), isNew: true });
  }

  function row(parameter: Parameter, index: number): ReactElement {
    const { name, label, properties = [] } = parameter;
    const key = keys.of(name);
    const isOpen = opened?.key === key;

    const change = (part: Partial<Parameter>): void => onChange(parameters.with(index, { ...parameter, ...part }));

    function rename(to: string): boolean {
      const fault = faultOfName(noun, to, names);
      if (fault) {
        toast.error(fault);
        return false;
      }
      keys.rename(name, to);
      change({ name: to });
      return true;
    }

    return (
      <li key={key} aria-label={name} className="rounded-lg border border-line bg-surface">
        <div className="flex items-center pr-1">
          <button
            type="button"
            aria-expanded={isOpen}
            onClick={() => setOpened(isOpen ? undefined : { key })}
            className="flex h-9 min-w-0 flex-1 items-center gap-2 rounded-lg px-2.5 text-left"
          >
            <ChevronRight size={14} className={clsx('shrink-0 text-muted', isOpen && 'rotate-90')} aria-hidden />
            <span className="truncate font-mono text-xs font-medium">{name}</span>
            <span className="min-w-0 flex-1 truncate text-muted">{label}</span>
            {traitsOf(parameter).map((trait) => (
              <span key={trait} className="shrink-0 rounded bg-sunken px-1.5 text-2xs text-muted">
                {trait}
              </span>
            ))}
          </button>
          {!readOnly && (
            <OrderButtons
              name={name}
              items={parameters}
              index={index}
              onChange={onChange}
              onRemove={() => setDoomed(parameter)}
            />
          )}
        </div>
        {isOpen && (
          <fieldset
            disabled={readOnly}
            aria-label={`Settings of ${name}`}
            className="min-w-0 space-y-3.5 border-t border-line p-3"
          >
            <ParameterSettings
              parameter={parameter}
              inSight={[...parameters, ...(top ?? [])]}
              isNew={opened.isNew}
              readOnly={readOnly}
              onRename={rename}
              onChange={change}
            />
            {typeOfParameter(parameter).name === 'object' && (
              <Labelled
                label="Properties"
                help={properties.length === 0 ? 'With none, it is entered as JSON.' : undefined}
              >
                <ParameterList
                  parameters={properties}
                  top={top ?? parameters}
                  readOnly={readOnly}
                  onChange={(changed) => change({ properties: changed })}
                />
              </Labelled>
            )}
          </fieldset>
        )}
      </li>
    );
  }

  return (
    <div className="space-y-2">
      <ul aria-label={top ? 'Properties' : 'Parameters'} className="space-y-1.5 empty:hidden">
        {parameters.map(row)}
      </ul>
      {!readOnly && (
        <Button small icon={Plus} onClick={add}>
          Add {noun}
        </Button>
      )}
      {doomed && (
        <ConfirmDialog
          title={`Remove "${doomed.name}"?`}
          description="Its settings go with it, and scripts that read it must be changed."
          action="Remove"
          onConfirm={async () => onChange(parameters.filter((each) => each !== doomed))}
          onClose={() => setDoomed(undefined)}
        />
      )}
    </div>
  );
}

function traitsOf({ dataType = 'string', of, controlType, optional, visible }: Parameter): readonly string[] {
  const traits = [
    optional === true && 'optional',
    visible === false && 'hidden',
    (typeof visible === 'string' || typeof optional === 'string') && 'conditional',
    controlType === 'password' ? controlType : `${dataType}${dataType === 'array' && of ? ` of ${of}` : ''}`,
  ];
  return traits.filter((trait) => trait !== false);
}
