import type { ReactElement } from 'react';
import type { SchemaKey } from '#shared/flow/edits/schema.ts';
import { isHeader } from '#shared/types/header-schema.ts';
import { counted } from '#shared/values/text.ts';
import { LinkRow } from '../../../ui/LinkRow.tsx';
import { select, useDesigner } from '../../state/designer-store.ts';
import { Section } from '../controls/Section.tsx';
import { SIDES } from './sides.ts';

export function SchemaLinks(): ReactElement {
  return (
    <Section title="Header schemas">
      <div className="space-y-2">
        <SchemaLink side="input" />
        <SchemaLink side="output" />
      </div>
    </Section>
  );
}

function SchemaLink({ side }: { readonly side: SchemaKey }): ReactElement {
  const { icon, title } = SIDES[side];
  const schema = useDesigner(({ sheet }) => sheet[side]);
  const fields = schema?.attributes.flatMap((each) => (isHeader(each) ? (each.attributes ?? []) : [each]));
  const note = fields ? counted(fields.length, 'field') : 'any JSON';
  return <LinkRow icon={icon} title={title} note={note} onClick={() => select({ kind: side })} />;
}
