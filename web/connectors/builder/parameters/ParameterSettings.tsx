// Every key of one parameter but its properties.
import { type ReactElement, useMemo } from 'react';
import { CONTROL_TYPES, DATA_TYPES, type DataType, type Parameter } from '#shared/connectors/model.ts';
import { ruleNames } from '#shared/connectors/script-names.ts';
import { CommitBox } from '../../../ui/CommitBox.tsx';
import { Labelled } from '../../../ui/Labelled.tsx';
import { Select } from '../../../ui/Select.tsx';
import { ParameterControl } from '../../form/ParameterControl.tsx';
import { ProseBox } from '../ProseBox.tsx';
import { PickListSetting, RuleSetting } from './RuleSettings.tsx';

interface ParameterSettingsProps {
  readonly parameter: Parameter;
  /** Those whose values its rules can read. */
  readonly inSight: readonly Parameter[];
  readonly isNew: boolean | undefined;
  readonly readOnly: boolean;
  /** Gives false when the name is refused. */
  readonly onRename: (name: string) => boolean;
  readonly onChange: (change: Partial<Parameter>) => void;
}

export function ParameterSettings(props: ParameterSettingsProps): ReactElement {
  const { parameter, inSight, isNew, readOnly, onRename, onChange } = props;
  const { name, label = '', description, dataType = 'string', of, controlType, properties } = parameter;
  const names = useMemo(() => ruleNames(inSight), [inSight]);
  const rule = { parameter, names, readOnly, onChange, other: inSight.find((each) => each.name !== name)?.name };
  // A default is stored and exported in the clear.
  const takesDefault = controlType !== 'password' || parameter.default !== undefined;

  function setDataType(type: DataType): void {
    const isArray = type === 'array';
    const holdsObjects = type === 'object' || (isArray && Boolean(properties?.length));
    onChange({
      dataType: type,
      of: isArray ? (holdsObjects ? 'object' : 'string') : undefined,
      properties: holdsObjects ? properties : undefined,
      default: undefined,
    });
  }

  return (
    <>
      <div className="grid grid-cols-2 gap-3">
        <Labelled label="Name">
          <CommitBox
            label="Name"
            className="text-box block w-full font-mono text-xs!"
            value={name}
            startsSelected={isNew}
            onCommit={onRename}
          />
        </Labelled>
        <Labelled label="Label">
          <input
            aria-label="Label"
            className="text-box block w-full"
            placeholder={name}
            value={label}
            onChange={({ target }) => onChange({ label: target.value || undefined })}
          />
        </Labelled>
      </div>
      <Labelled label="Description">
        <ProseBox label="Description" value={description} onChange={(text) => onChange({ description: text })} />
      </Labelled>
      <div className="grid auto-cols-fr grid-flow-col gap-3">
        <OneOf
          label="Data type"
          options={DATA_TYPES}
          value={dataType}
          onChange={(type = dataType) => setDataType(type)}
        />
        {dataType === 'array' && (
          <OneOf
            label="Of"
            options={DATA_TYPES}
            value={of ?? (properties?.length ? 'object' : 'any')}
            onChange={(type) => onChange({ of: type, properties: type === 'object' ? properties : undefined })}
          />
        )}
        <OneOf
          label="Control"
          options={CONTROL_TYPES}
          value={controlType}
          unset="Automatic"
          onChange={(control) => onChange({ controlType: control })}
        />
      </div>
      {takesDefault && (
        <Labelled label="Default">
          <ParameterControl
            parameter={defaultFieldOf(parameter)}
            judged={undefined}
            state={{ isVisible: true, isRequired: false, choices: undefined }}
            value={parameter.default}
            onChange={(value) => onChange({ default: value })}
          />
        </Labelled>
      )}
      <PickListSetting {...rule} />
      <RuleSetting {...rule} rule="visible" />
      <RuleSetting {...rule} rule="optional" />
    </>
  );
}

function defaultFieldOf({ dataType, of, controlType }: Parameter): Parameter {
  if (controlType === 'multiselect' && dataType !== 'array')
    return { name: 'Default', dataType: 'array', of: dataType ?? 'string' };
  // An uploaded file would not travel with the type, so it is given as a link.
  if (dataType === 'file') return { name: 'Default' };
  return { name: 'Default', dataType, of };
}

interface OneOfProps<Option extends string> {
  readonly label: string;
  readonly options: readonly Option[];
  readonly value: Option | undefined;
  /** What it is called to choose none, where that is allowed. */
  readonly unset?: string;
  readonly onChange: (option: Option | undefined) => void;
}

function OneOf<Option extends string>({ label, options, value, unset, onChange }: OneOfProps<Option>): ReactElement {
  return (
    <Labelled label={label}>
      <Select
        label={label}
        value={value ?? ''}
        onChange={(picked) => onChange(options.find((each) => each === picked))}
      >
        {unset && <option value="">{unset}</option>}
        {options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </Select>
    </Labelled>
  );
}
