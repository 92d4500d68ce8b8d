// The fields of an HTTP card: the common ones, and the others behind More.
import type { ClipboardEvent, ReactElement } from 'react';
import type { Analysis } from '#shared/check/analysis.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { inputOf } from '#shared/flow/references.ts';
import { isCurl } from '#shared/http/curl.ts';
import { toText } from '#shared/values/text.ts';
import { pasteCurl } from '../../curl/paste-curl.ts';
import { MoreFields, useFold } from '../card/MoreFields.tsx';
import type { Offer } from '../controls/Offers.tsx';
import { InputField } from '../field/InputField.tsx';

const RARE = ['timeoutSeconds', 'retries', 'allowErrors', 'returnType', 'proxyHost', 'proxyPort', 'ignoreSSL'];
const OF_BODY = ['body', 'contentType'];
const WITHOUT_BODY = /^\s*(?:GET|HEAD|TRACE)?\s*$/i;

const CONTENT_TYPES: readonly Offer[] = [
  { text: 'json', hint: 'application/json' },
  { text: 'x-www-form-urlencoded', hint: 'The fields of a web form' },
  { text: 'form-data', hint: 'Several parts, which may be files' },
  { text: 'xml', hint: 'application/xml' },
  { text: 'text', hint: 'text/plain' },
];

export function HttpFields({ placed, analysis }: { placed: PlacedCard; analysis: Analysis }): ReactElement {
  const method = inputOf(placed, 'method');
  const sendsNoBody = method.form === 'value' && WITHOUT_BODY.test(toText(method.value));
  const rare = sendsNoBody ? [...RARE, ...OF_BODY] : RARE;
  const fold = useFold(placed, rare);
  const common = Object.keys(placed.definition?.inputs ?? {}).filter((name) => !rare.includes(name));

  function takeCurl(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text/plain');
    if (!isCurl(text)) return;
    event.preventDefault();
    event.stopPropagation();
    pasteCurl(text, placed.key);
  }

  return (
    <>
      {[...common, ...rare]
        .filter((name) => !fold.hidden.includes(name))
        .map((name) => (
          // On the way down, before the editor can put the command, and its secrets, into the flow.
          <div key={name} onPasteCapture={name === 'url' ? takeCurl : undefined}>
            <InputField
              placed={placed}
              name={name}
              analysis={analysis}
              offers={name === 'contentType' ? CONTENT_TYPES : undefined}
            />
          </div>
        ))}
      <MoreFields {...fold} />
    </>
  );
}
