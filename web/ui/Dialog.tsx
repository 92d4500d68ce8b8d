import { clsx } from 'clsx';
import { Dialog as Primitive } from 'radix-ui';
import { type ReactElement, type ReactNode, useState } from 'react';
import { leaveEscapeToPopUps } from '../editor/pop-ups.ts';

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
    <Modal className={clsx('gap-4 overflow-y-auto p-5', wide ? 'w-180' : 'w-110')} onClose={onClose}>
      <div className="space-y-1 wrap-anywhere">
        <ModalTitle className="text-base font-semibold">{title}</ModalTitle>
        <ModalDescription className="text-muted">{description}</ModalDescription>
      </div>
      {children}
    </Modal>
  );
}

interface ModalProps extends Primitive.DialogContentProps {
  readonly onClose: () => void;
  /** Called once it is gone, and the focus is back. */
  readonly onClosed?: () => void;
}

export const ModalTitle = Primitive.Title;
export const ModalDescription = Primitive.Description;

/** The bare box of a dialog. */
export function Modal({ className, onClose, onClosed, ...content }: ModalProps): ReactElement {
  const [opener] = useState(() => document.activeElement);

  /** Radix gives it back only to a trigger of its own. */
  function giveFocusBack(): void {
    if (document.activeElement === document.body && opener instanceof HTMLElement)
      opener.focus({ preventScroll: true });
    onClosed?.();
  }

  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-40 bg-scrim" />
        {/* Centred by margins: under a transform, Monaco would misplace its suggestions. */}
        <Primitive.Content
          onEscapeKeyDown={leaveEscapeToPopUps}
          onCloseAutoFocus={giveFocusBack}
          className={clsx(
            'fixed inset-x-0 top-[12vh] z-50 mx-auto flex max-h-[80vh] max-w-[calc(100vw-2rem)] flex-col',
            'rounded-xl border border-line bg-surface shadow-xl outline-none',
            className,
          )}
          {...content}
        />
      </Primitive.Portal>
    </Primitive.Root>
  );
}

export function DialogActions({ children }: { readonly children: ReactNode }): ReactElement {
  return <div className="flex justify-end gap-2">{children}</div>;
}
