// The ways on when a form has been changed or deleted elsewhere while it is edited.
import type { ReactElement } from 'react';
import { Banner } from '../../ui/Banner.tsx';
import { Button } from '../../ui/Button.tsx';
import type { FormDraft } from './use-form-draft.ts';

interface ConflictBannerProps {
  readonly editing: FormDraft;
  readonly isDeleted: boolean;
}

export function ConflictBanner({ editing, isDeleted }: ConflictBannerProps): ReactElement {
  const wayOn = (
    <Button small disabled={editing.isSaving} onClick={isDeleted ? editing.save : editing.merge}>
      {isDeleted ? 'Create it again' : 'Merge with my changes'}
    </Button>
  );
  return (
    <Banner tone="warn" actions={wayOn}>
      {isDeleted
        ? 'This form has been deleted elsewhere, with its records.'
        : 'This form has been changed elsewhere, so your changes cannot be saved yet. Merge the two, or discard yours.'}
    </Banner>
  );
}
