// The editor of the flow's input or output header schema.

import { Plus, Trash2, WandSparkles } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { type Address, addAttribute, removeSchema, type SchemaKey, setExtensible } from '#shared/flow/edits/schema.ts';
import { TriggerLink } from '../../../triggers/TriggerLink.tsx';
import { Button } from '../../../ui/Button.tsx';
import { IconTile } from '../../../ui/CardIcon.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Note } from '../../../ui/Note.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { edit, useDesigner } from '../../state/designer-store.ts';
import { Editable } from '../controls/Editable.tsx';
import { PanelHeader } from '../controls/PanelHeader.tsx';
import { Section } from '../controls/Section.tsx';
import { AttributeList, type SchemaControl } from './AttributeList.tsx';
import { SampleDialog } from './SampleDialog.tsx';
import { SchemaJson } from './SchemaJson.tsx';
import { SIDES } from './sides.ts';

export function SchemaEditor({ side }: { readonly side: SchemaKey }): ReactElement {
  const { icon, title, help } = SIDES[side];
  const [view, setView] = useState<'Form' | 'JSON'>('Form');
  const [isSampling, setSampling] = useState(false);
  return (
    <>
      <PanelHeader icon={<IconTile icon={icon} size={26} />} title={title}>
        {help}
      </PanelHeader>
      <div className="flex items-center justify-between gap-2 px-4 pb-3">
        <Segmented label="How the schema is shown" choices={['Form', 'JSON']} value={view} onChange={setView} />
        <Editable>
          <Button small icon={WandSparkles} onClick={() => setSampling(true)}>
            From a sample
          </Button>
        </Editable>
      </div>
      {isSampling && <SampleDialog side={side} onClose={() => setSampling(false)} />}
      {view === 'JSON' ? <SchemaJson side={side} /> : <SchemaForm side={side} />}
      {side === 'input' && view === 'Form' && <TriggerLink />}
    </>
  );
}

function SchemaForm({ side }: { readonly side: SchemaKey }): ReactElement {
  const schema = useDesigner(({ sheet }) => sheet[side]);
  const attributes = schema?.attributes ?? [];
  const [newest, setNewest] = useState<Address>();

  const control: SchemaControl = {
    side,
    newest,
    settle: () => setNewest(undefined),
    add(parent, index, kind): void {
      if (edit((flow) => addAttribute(flow, side, parent, kind))) setNewest([...parent, index]);
    },
  };

  return (
    <Editable>
      <Section title="Headers and fields">
        {!schema && <Note>{SIDES[side].without}</Note>}
        <AttributeList control={control} attributes={attributes} parent={[]} />
        <div className="flex gap-2">
          <Button small icon={Plus} onClick={() => control.add([], attributes.length, 'field')}>
            Add field
          </Button>
          <Button small icon={Plus} onClick={() => control.add([], attributes.length, 'header')}>
            Add header
          </Button>
        </div>
      </Section>
      {schema && (
        <Section title="Other fields">
          <div className="space-y-1">
            <Checkbox
              className="font-medium"
              checked={schema.extensible === true}
              onChange={(isOn) => edit((flow) => setExtensible(flow, side, isOn))}
            >
              Extensible
            </Checkbox>
            <Note>Fields that are not declared pass too. Otherwise they are dropped.</Note>
          </div>
          <Button small icon={Trash2} onClick={() => edit((flow) => removeSchema(flow, side))}>
            Remove schema
          </Button>
        </Section>
      )}
    </Editable>
  );
}
