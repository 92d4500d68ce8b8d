// What a panel shows in place of its content: nothing yet, still loading, or an error.

import { CircleAlert, LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { messageOf } from '#shared/runtime/errors.ts';
import { capitalized } from '#shared/values/text.ts';
import { Button } from './Button.tsx';

interface NoticeProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly children?: ReactNode;
  readonly action?: ReactNode;
}

export function Notice({ icon: Icon, title, children, action }: NoticeProps): ReactElement {
  return (
    <div className="flex h-full flex-1 flex-col items-center justify-center-safe gap-1.5 p-6 text-center">
      <Icon size={22} className="mb-1 shrink-0 text-muted" aria-hidden />
      <p className="font-medium">{title}</p>
      {children && <div className="max-w-md text-muted wrap-anywhere">{children}</div>}
      {action && <div className="mt-2">{action}</div>}
    </div>
  );
}

export function Loading({ what }: { readonly what: string }): ReactElement {
  return (
    <output className="flex h-full flex-1 animate-appear items-center justify-center gap-2 p-6 text-muted">
      <LoaderCircle size={15} className="animate-spin" aria-hidden />
      Loading {what}…
    </output>
  );
}

interface FailureProps {
  readonly title: string;
  readonly error: unknown;
  readonly onRetry: () => void;
}

export function Failure({ title, error, onRetry }: FailureProps): ReactElement {
  return (
    <Notice icon={CircleAlert} title={title} action={<Button onClick={onRetry}>Try again</Button>}>
      {messageOf(error)}
    </Notice>
  );
}

interface PendingProps {
  /** Such as "the flows". */
  readonly what: string;
  readonly error: Error | null;
  readonly onRetry: () => void;
}

/** For what has been asked of the server: it is on its way, or it did not come. */
export function Pending({ what, error, onRetry }: PendingProps): ReactElement {
  if (!error) return <Loading what={what} />;
  const subject = capitalized(what);
  return <Failure title={`${subject} could not be loaded`} error={error} onRetry={onRetry} />;
}
