// Edits a card's pin, or writes one from nothing.

import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { pinCard } from '#shared/flow/edits/pin.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { stringifyJson } from '#shared/values/json.ts';
import type { Value } from '#shared/values/value.ts';
import { ONCE_A_VISIT } from '../../api/once-a-visit.ts';
import { edit, useDesigner } from '../../designer/state/designer-store.ts';
import { JsonEditor } from '../../editor/JsonEditor.tsx';
import { Button } from '../../ui/Button.tsx';
import { Dialog, DialogActions } from '../../ui/Dialog.tsx';
import { Note } from '../../ui/Note.tsx';
import { Loading } from '../../ui/Notice.tsx';
import { readPin } from './pin-text.ts';
import { editPin, outputsToPin } from './pinning.ts';

export function PinDialog({ placed }: { readonly placed: PlacedCard }): ReactElement {
  const { key, card } = placed;
  const fields = useDesigner(({ analysis }) => analysis.cards.get(key)?.outputs.fields);
  const names = [...(fields?.keys() ?? [])];
  const { data: start } = useQuery({
    queryKey: ['pin', key],
    queryFn: async (): Promise<string> => {
      const blank: Value = Object.fromEntries(names.map((name) => [name, null]));
      return stringifyJson(card.pin ?? (await outputsToPin(key))?.value ?? blank, 2);
    },
    ...ONCE_A_VISIT,
  });
  const [typed, setTyped] = useState<string>();
  const text = typed ?? start;
  const read = text === undefined ? undefined : readPin(text, names);
  const fault = read && 'fault' in read ? read.fault : undefined;
  const mark = fault?.line === undefined ? undefined : { ...fault, line: fault.line, column: fault.column ?? 1 };
  const close = (): void => editPin(undefined);

  function save(): void {
    if (read && 'pin' in read && edit((flow) => pinCard(flow, key, read.pin))) close();
  }

  return (
    <Dialog
      wide
      title={`Pinned outputs of ${card.id}`}
      description="Test runs and live values take these, and skip the card. A published flow ignores them. They are saved in the flow file as they stand here, so take out any secret."
      onClose={close}
    >
      <div className="h-[40vh] shrink-0 overflow-hidden rounded-md border border-line-strong">
        {text === undefined ? (
          <Loading what="the outputs" />
        ) : (
          <JsonEditor label="Pin" value={text} onChange={setTyped} error={mark} />
        )}
      </div>
      {fault && <Note tone="error">{fault.message}</Note>}
      <DialogActions>
        <Button onClick={close}>Cancel</Button>
        <Button variant="primary" disabled={!read || fault !== undefined} onClick={save}>
          Save the pin
        </Button>
      </DialogActions>
    </Dialog>
  );
}
