// Requests, a row each, which open to what was sent and what came back.

import { clsx } from 'clsx';
import { ChevronRight } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { type Headers, isSuccess } from '#shared/http/message.ts';
import type { Exchange } from '#shared/http/shown.ts';
import { parseJson, stringifyJson } from '#shared/values/json.ts';
import { FileLink } from '../files/FileLink.tsx';
import { durationLabel } from '../ui/duration-label.ts';

type ListedExchange = Exchange & { readonly isSignIn?: boolean };

export function ExchangeList({ exchanges }: { readonly exchanges: readonly ListedExchange[] }): ReactElement {
  return (
    <ol aria-label="Requests" className="divide-y divide-line overflow-hidden rounded-lg border border-line bg-surface">
      {exchanges.map((exchange, index) => (
        <Row key={index} exchange={exchange} />
      ))}
    </ol>
  );
}

function Row({ exchange }: { readonly exchange: ListedExchange }): ReactElement {
  const { method, url, headers, body, outcome, ms, isSignIn } = exchange;
  const [isOpen, setOpen] = useState(false);
  return (
    <li className="text-xs">
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
        className="flex h-8 w-full items-center gap-2 px-2 text-left -outline-offset-2! hover:bg-canvas"
      >
        <ChevronRight size={13} className={clsx('shrink-0 text-muted', isOpen && 'rotate-90')} aria-hidden />
        <span className="font-mono font-semibold">{method}</span>
        <span title={url} className="min-w-0 flex-1 truncate font-mono">
          {url}
        </span>
        {isSignIn && <span className="shrink-0 rounded bg-sunken px-1.5 text-2xs text-muted">Sign-in</span>}
        <span className={clsx('font-medium tabular-nums', isSuccess(outcome) ? 'text-good' : 'text-bad')}>
          {'failure' in outcome ? 'Failed' : outcome.status}
        </span>
        {ms !== undefined && <span className="shrink-0 text-muted tabular-nums">{durationLabel(ms)}</span>}
      </button>
      {isOpen && (
        <div className="space-y-3 border-t border-line bg-canvas p-3">
          <Message title="Request" start={`${method} ${url}`} headers={headers} body={body} />
          {'failure' in outcome ? (
            <Message title="No reply" start={outcome.failure} />
          ) : (
            <Message
              title="Reply"
              start={`${outcome.status} ${outcome.statusText}`}
              headers={outcome.headers}
              body={outcome.file ? undefined : outcome.body}
            >
              {outcome.file && <FileLink file={outcome.file} />}
            </Message>
          )}
        </div>
      )}
    </li>
  );
}

interface MessageProps {
  readonly title: string;
  readonly start: string;
  readonly headers?: Headers;
  readonly body?: string;
  readonly children?: ReactNode;
}

function Message({ title, start, headers = {}, body, children }: MessageProps): ReactElement {
  return (
    <section aria-label={title} className="space-y-1.5">
      <h4 className="eyebrow">{title}</h4>
      <div className="font-mono wrap-anywhere">
        <p className="font-medium">{start}</p>
        {Object.entries(headers).map(([name, value]) => (
          <p key={name}>
            <span className="text-muted">{name}:</span> {value}
          </p>
        ))}
      </div>
      {body && (
        <pre className="max-h-64 overflow-y-auto rounded-md border border-line bg-surface p-2 font-mono whitespace-pre-wrap wrap-anywhere">
          {indented(body)}
        </pre>
      )}
      {children}
    </section>
  );
}

/** Only where that changes nothing but the spaces, since this view is the proof of what was sent. */
function indented(body: string): string {
  try {
    const value = parseJson(body);
    return stringifyJson(value) === body.trim() ? stringifyJson(value, 2) : body;
  } catch {
    return body;
  }
}
