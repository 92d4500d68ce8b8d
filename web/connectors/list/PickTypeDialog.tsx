import { ChevronRight, FileUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { navigate } from 'wouter/use-browser-location';
import type { TypeSummary } from '#shared/api/connectors.ts';
import { counted } from '#shared/values/text.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog, DialogActions } from '../../ui/Dialog.tsx';
import { newConnectorPath, OPENAPI_PATH } from '../addresses.ts';
import { TypeIcon } from '../icons.tsx';

interface PickTypeDialogProps {
  readonly types: readonly TypeSummary[];
  readonly onClose: () => void;
}

export function PickTypeDialog({ types, onClose }: PickTypeDialogProps): ReactElement {
  return (
    <Dialog wide title="New connector" description="Pick its type: how the service signs you in." onClose={onClose}>
      <ul aria-label="Types" className="-m-1 space-y-1.5 overflow-y-auto p-1">
        {types.map(({ name, description, isBuiltIn, actionCount }) => (
          <li key={name}>
            <button
              type="button"
              aria-label={name}
              onClick={() => navigate(newConnectorPath(name))}
              className="flex w-full items-center gap-3 rounded-lg border border-line px-3 py-2 text-left hover:border-line-strong hover:bg-canvas"
            >
              <TypeIcon isBuiltIn={isBuiltIn} />
              <span className="min-w-0 flex-1 *:block *:truncate">
                <span className="font-medium">{name}</span>
                <span className="text-xs text-muted">{description || counted(actionCount, 'action')}</span>
              </span>
              <ChevronRight size={14} className="shrink-0 text-muted" aria-hidden />
            </button>
          </li>
        ))}
      </ul>
      <DialogActions>
        <Button variant="link" icon={FileUp} className="mr-auto" onClick={() => navigate(OPENAPI_PATH)}>
          Make a type from an OpenAPI file
        </Button>
        <Button onClick={onClose}>Cancel</Button>
      </DialogActions>
    </Dialog>
  );
}
