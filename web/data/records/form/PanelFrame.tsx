import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import type { Form } from '#shared/records/form.ts';
import { formPath } from '../../../api/records.ts';
import { IconButton } from '../../../ui/Button.tsx';

interface PanelFrameProps {
  readonly form: Form;
  readonly title: string;
  readonly tools?: ReactNode;
  readonly children: ReactNode;
}

export function PanelFrame({ form, title, tools, children }: PanelFrameProps): ReactElement {
  return (
    <section aria-label="Record" className="flex w-96 shrink-0 flex-col border-l border-line">
      <div className="flex shrink-0 items-center gap-1.5 border-b border-line py-2.5 pr-2 pl-4">
        <h2 className="flex-1 truncate leading-8 font-semibold">{title}</h2>
        {tools}
        <IconButton icon={X} label="Close the record" onClick={() => navigate(formPath(form))} />
      </div>
      {children}
    </section>
  );
}
