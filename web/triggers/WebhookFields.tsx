import type { ReactElement } from 'react';
import type { Publication } from '#shared/api/triggers.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { HOOKS_PATH } from '#shared/triggers/trigger.ts';
import type { Autosave } from '../designer/state/autosave.ts';
import { CopyButton } from '../ui/CopyButton.tsx';
import { Select } from '../ui/Select.tsx';
import { AuthFields } from './AuthFields.tsx';
import { partOf } from './publication.ts';
import { Row, setPart, TextBox } from './Row.tsx';
import { TestCall } from './TestCall.tsx';

interface WebhookFieldsProps {
  readonly flow: Flow;
  readonly autosave: Autosave;
  readonly publication: Publication;
}

export function WebhookFields({ flow, autosave, publication }: WebhookFieldsProps): ReactElement {
  const base = (publication.publicUrl ?? location.origin) + HOOKS_PATH;
  const path = partOf(flow, 'path');
  return (
    <>
      <Row label="Address" part="path">
        <div className="flex items-center gap-1 font-mono text-xs">
          <span className="max-w-1/2 shrink-0 truncate text-muted">{base}</span>
          <TextBox label="Path" className="flex-1 text-xs!" value={path} onChange={(text) => setPart('path', text)} />
          <CopyButton what="the address" text={base + encodeURI(path.replace(/^\/+/, ''))} />
        </div>
      </Row>
      <Row label="Reply" part="respond">
        <Select
          label="Reply"
          value={partOf(flow, 'respond') || 'result'}
          onChange={(picked) => setPart('respond', picked)}
        >
          <option value="result">With the flow's result, when the run has ended</option>
          <option value="accepted">At once, with the id of the run</option>
        </Select>
      </Row>
      <AuthFields flow={flow} hasSecret={publication.hasSecret} />
      <Row label="Test call">
        <TestCall key={path} autosave={autosave} base={base} />
      </Row>
    </>
  );
}
