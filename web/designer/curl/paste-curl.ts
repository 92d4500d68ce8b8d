// From a cURL command to an HTTP card. One with secrets waits outside the flow until the user says where they go.
import { toast } from 'sonner';
import { create } from 'zustand';
import { request } from '#shared/cards/http/request.ts';
import { cardOfCurl, type PastedRequest } from '#shared/connectors/from-curl.ts';
import { replaceRequest } from '#shared/flow/edits/connector.ts';
import { RunError } from '#shared/runtime/errors.ts';
import type { ValueObject } from '#shared/values/value.ts';
import { addNewCard } from '../canvas/actions.ts';
import { edit, useDesigner, whyReadOnly } from '../state/designer-store.ts';
import { whenLinked } from '../state/links.ts';
import { siftSecrets } from './secrets.ts';

export interface Pasting extends PastedRequest {
  /** Of the card to fill. Without one, a card is added. */
  readonly key: string | undefined;
}

/** The command whose secrets are being asked about. */
export const useWaitingCurl = create<{ readonly pasting: Pasting | null }>(() => ({ pasting: null }));

const NOTES_MS = 20_000;
const NOTES_ID = 'curl notes';

/** Tells the user why, if there is nothing to paste. */
export function pasteCurl(command: string, key?: string): void {
  const refuse = (reason: string): void => void toast.error(`Nothing was pasted. ${reason}`);
  try {
    if (useDesigner.getState().readOnly) refuse(whyReadOnly());
    else takeRequest({ ...cardOfCurl(command), key });
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    refuse(error.message);
  }
}

export function takeRequest(pasting: Pasting): void {
  const { key, inputs, moved } = pasting;
  if (moved || siftSecrets(inputs).names.length > 0) useWaitingCurl.setState({ pasting });
  else writeRequest(pasting, inputs, useDesigner.getState().outline.cards.get(key ?? '')?.card.connector);
}

export function writeRequest({ key, notes }: Pasting, inputs: ValueObject, connector: string | undefined): void {
  whenLinked(connector === undefined ? [] : [{ connector, action: '' }], () => {
    if (key === undefined) addNewCard({ ...request, preset: { inputs, ...(connector && { connector }) } });
    else if (!edit((flow) => replaceRequest(flow, key, inputs, connector))) return;
    tell(notes);
  });
}

function tell(notes: readonly string[]): void {
  if (notes.length === 0) {
    toast.dismiss(NOTES_ID);
    toast.success('Pasted the cURL command.');
    return;
  }
  toast.warning('Pasted the cURL command, with notes.', {
    id: NOTES_ID,
    description: notes.join('\n'),
    descriptionClassName: 'whitespace-pre-line wrap-anywhere',
    duration: NOTES_MS,
    closeButton: true,
  });
}
