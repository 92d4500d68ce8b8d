import { clsx } from 'clsx';
import { Dialog as Primitive } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

interface DialogProps {
  readonly title: string;
  readonly description: ReactNode;
  readonly wide?: boolean;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, description, wide = false, onClose, children }: DialogProps): ReactElement {
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-40 bg-scrim" />
        <Primitive.Content
          className={clsx(
            'fixed top-[14vh] left-1/2 z-50 flex max-h-[76vh] max-w-[calc(100vw-2rem)] -translate-x-1/2 flex-col gap-4',
            'overflow-y-auto rounded-xl border border-line bg-surface p-5 shadow-xl outline-none',
            wide ? 'w-180' : 'w-110',
          )}
        >
          <div className="space-y-1 wrap-anywhere">
            <Primitive.Title className="text-base font-semibold">{title}</Primitive.Title>
            <Primitive.Description className="text-muted">{description}</Primitive.Description>
          </div>
          {children}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

export function DialogActions({ children }: { readonly children: ReactNode }): ReactElement {
  return <div className="flex justify-end gap-2">{children}</div>;
}
