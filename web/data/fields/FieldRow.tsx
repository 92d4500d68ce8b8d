// One field of the form that is edited: its name, token and control, and what that control needs.
import { ChevronDown, ChevronRight } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import {
  BASIC_CONTROLS,
  type Control,
  type FormField,
  type Forms,
  isMultiple,
  isReference,
  REFERENCE_CONTROLS,
} from '#shared/records/form.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Note } from '../../ui/Note.tsx';
import { Select } from '../../ui/Select.tsx';
import { CONTROL_LOOKS } from '../control-looks.ts';
import { MappingEditor } from '../mapping/MappingEditor.tsx';
import { type DraftField, hasOptions, type Judged, mayBeSingle, withName, writtenOf } from './draft.ts';
import { OptionsInput } from './OptionsInput.tsx';

export const FIELD_COLUMNS = 'grid grid-cols-[1rem_4fr_3fr_10rem_5.25rem] items-center gap-x-3';

const CONTROLS: Readonly<Record<string, readonly Control[]>> = { Basic: BASIC_CONTROLS, Reference: REFERENCE_CONTROLS };

interface FieldRowProps {
  readonly entry: DraftField;
  readonly judged: Judged;
  readonly savedForms: Forms;
  /** Until a save is tried, what is merely not filled in yet is no fault. */
  readonly isStrict: boolean;
  readonly onChange: (entry: DraftField) => void;
  /** Its buttons. */
  readonly children: ReactNode;
}

export function FieldRow({ entry, judged, savedForms, isStrict, onChange, children }: FieldRowProps): ReactElement {
  const { field, savedToken } = entry;
  const nameBox = useRef<HTMLInputElement>(null);
  const [isMappingOpen, setMappingOpen] = useState(false);
  const set = (part: Partial<FormField>): void => onChange({ ...entry, field: { ...field, ...part } });
  const found = judged.faults.get(entry.key);
  const fault = isStrict || found?.part === 'token' || found?.part === 'mapping' ? found : undefined;
  const sources = [...judged.forms.values()].filter(({ pbcToken }) => pbcToken === judged.form.pbcToken);
  const source = isReference(field) ? sources.find(({ token }) => token === field.source) : undefined;
  const Icon = CONTROL_LOOKS[field.control].icon;

  useEffect(() => {
    if (savedToken === undefined) nameBox.current?.focus();
  }, [savedToken]);

  function setControl(picked: string): void {
    const control = [...BASIC_CONTROLS, ...REFERENCE_CONTROLS].find((each) => each === picked) ?? field.control;
    // An editable is multiple without saying so, and a select made from it should keep all its records.
    set({ control, multiple: isMultiple(field) });
  }

  return (
    <li aria-label={field.name || 'New field'} className={`${FIELD_COLUMNS} gap-y-2 px-5 py-3`}>
      <Icon size={15} className={isReference(field) ? 'text-accent' : 'text-muted'} aria-hidden />
      <input
        ref={nameBox}
        aria-label="Name"
        aria-invalid={fault?.part === 'name'}
        className="text-box"
        placeholder="Name"
        value={field.name}
        onChange={({ target }) => onChange(withName(entry, target.value))}
      />
      <input
        aria-label="Token"
        aria-invalid={fault?.part === 'token'}
        className="text-box font-mono text-xs"
        spellCheck={false}
        value={field.token}
        onChange={({ target }) => set({ token: target.value })}
      />
      <Select label="Control" value={field.control} onChange={setControl}>
        {Object.entries(CONTROLS).map(([group, controls]) => (
          <optgroup key={group} label={group}>
            {controls.map((control) => (
              <option key={control} value={control}>
                {CONTROL_LOOKS[control].title}
              </option>
            ))}
          </optgroup>
        ))}
      </Select>
      {children}
      <div className="col-span-3 col-start-2 min-w-0 space-y-2 empty:hidden">
        {hasOptions(field) && (
          <Setting label="Options">
            <OptionsInput options={field.options ?? []} onChange={(options) => set({ options })} />
          </Setting>
        )}
        {isReference(field) && (
          <Setting label="Refers to">
            <Select
              label="Refers to"
              className="w-56"
              aria-invalid={fault?.part === 'source'}
              value={field.source ?? ''}
              onChange={(token) => set({ source: token })}
            >
              {!field.source && <option value="">Choose a form…</option>}
              {sources.map(({ token, name }) => (
                <option key={token} value={token}>
                  {name}
                </option>
              ))}
            </Select>
            <Checkbox
              checked={isMultiple(field)}
              disabled={!mayBeSingle(field)}
              onChange={(multiple) => set({ multiple })}
            >
              Multiple
            </Checkbox>
            {source && (
              <Button
                small
                variant="link"
                className="ml-auto"
                icon={isMappingOpen ? ChevronDown : ChevronRight}
                aria-expanded={isMappingOpen}
                onClick={() => setMappingOpen(!isMappingOpen)}
              >
                Mapping
              </Button>
            )}
          </Setting>
        )}
        {fault && !(fault.part === 'mapping' && isMappingOpen) && <Note tone="error">{fault.message}</Note>}
        {!fault && savedToken !== undefined && savedToken !== field.token && (
          <Note>Its values move over from "{savedToken}". Flows that spell the old token must be changed.</Note>
        )}
      </div>
      {source && isMappingOpen && (
        <div className="col-span-4 col-start-2 min-w-0">
          <MappingEditor
            written={writtenOf(entry)}
            source={source}
            forms={judged.forms}
            savedForms={savedForms}
            onChange={(written) => onChange({ ...entry, written })}
          />
        </div>
      )}
    </li>
  );
}

function Setting({ label, children }: { readonly label: string; readonly children: ReactNode }): ReactElement {
  return (
    <div className="flex items-center gap-3">
      <span className="w-14 shrink-0 text-xs text-muted">{label}</span>
      {children}
    </div>
  );
}
