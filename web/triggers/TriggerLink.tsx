import { Zap } from 'lucide-react';
import type { ReactElement } from 'react';
import { Section } from '../designer/inspector/controls/Section.tsx';
import { useDesigner } from '../designer/state/designer-store.ts';
import { LinkRow } from '../ui/LinkRow.tsx';
import { describeTrigger, openPublishing } from './publication.ts';

/** A helper flow has none. */
export function TriggerLink(): ReactElement | null {
  const note = useDesigner(({ flow, helper }) => (helper === undefined ? describeTrigger(flow) || 'None' : undefined));
  if (note === undefined) return null;
  return (
    <Section title="Started by">
      <LinkRow icon={Zap} title="Trigger" note={note} onClick={openPublishing} />
    </Section>
  );
}
