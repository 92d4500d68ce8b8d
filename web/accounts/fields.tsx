// The forms of accounts. Their boxes are left to the browser, so that a password manager can fill them.

import { useMutation } from '@tanstack/react-query';
import { Eye, EyeOff } from 'lucide-react';
import { type ComponentProps, type ReactElement, type ReactNode, useId, useState } from 'react';
import { SHORTEST_PASSWORD } from '#shared/api/accounts.ts';
import type { Role } from '#shared/api/roles.ts';
import { ROLES } from '#shared/api/roles.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { DialogActions } from '../ui/Dialog.tsx';
import { Note } from '../ui/Note.tsx';

export const ROLE_HELP: Readonly<Record<Role, string>> = {
  viewer: 'Reads flows, runs and records.',
  editor: 'Also edits, runs and publishes flows, and changes forms and records.',
  admin: 'Also changes connectors and accounts.',
};

export type Entered = (field: string) => string;

interface AccountFormProps {
  readonly action: string;
  /** If it fails, the form stays and says why. */
  readonly onSubmit: (entered: Entered) => Promise<unknown>;
  /** A button beside that of the action. */
  readonly beside?: ReactNode;
  readonly children: ReactNode;
}

export function AccountForm({ action, onSubmit, beside, children }: AccountFormProps): ReactElement {
  const { mutate, reset, error, isPending } = useMutation({ mutationFn: onSubmit, gcTime: 0 });
  return (
    <form
      className="flex flex-col gap-4"
      onChange={() => error && reset()}
      onSubmit={(event) => {
        event.preventDefault();
        const data = new FormData(event.currentTarget);
        mutate((field) => String(data.get(field) ?? ''));
      }}
    >
      {children}
      {error && <Note tone="error">{error.message}</Note>}
      <DialogActions>
        {beside}
        <Button type="submit" variant="primary" className={beside ? undefined : 'flex-1'} disabled={isPending}>
          {action}
        </Button>
      </DialogActions>
    </form>
  );
}

interface FieldProps extends ComponentProps<'input'> {
  readonly label: string;
  readonly help?: string;
}

export function Field({ label, help, children, ...input }: FieldProps): ReactElement {
  const id = useId();
  return (
    <div className="flex min-w-0 flex-col gap-1.5">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      <div className="flex items-center gap-1">
        <input
          id={id}
          required
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          aria-describedby={help && `${id}-help`}
          className="text-box min-w-0 flex-1"
          {...input}
        />
        {children}
      </div>
      {help && (
        <p id={`${id}-help`} className="text-xs text-muted">
          {help}
        </p>
      )}
    </div>
  );
}

export function NameField(props: ComponentProps<'input'>): ReactElement {
  return <Field label="Name" name="name" autoComplete="username" maxLength={100} {...props} />;
}

/** It can be shown, and so need not be typed twice. */
export function NewPasswordField({ label = 'Password' }: { readonly label?: string }): ReactElement {
  const [isShown, setShown] = useState(false);
  return (
    <Field
      label={label}
      name="password"
      type={isShown ? 'text' : 'password'}
      autoComplete="new-password"
      minLength={SHORTEST_PASSWORD}
      help={`At least ${SHORTEST_PASSWORD} characters.`}
    >
      <IconButton
        icon={isShown ? EyeOff : Eye}
        label={isShown ? 'Hide it' : 'Show it'}
        onClick={() => setShown(!isShown)}
      />
    </Field>
  );
}

/** Offers the roles up to `most`. */
export function RoleField({ most = 'admin' }: { readonly most?: Role }): ReactElement {
  return (
    <fieldset className="space-y-1.5">
      <legend className="mb-1.5 font-medium">Role</legend>
      {ROLES.slice(0, ROLES.indexOf(most) + 1).map((role) => (
        <label key={role} className="flex items-baseline gap-2">
          <input
            type="radio"
            name="role"
            value={role}
            defaultChecked={role === 'viewer'}
            className="translate-y-0.5 accent-accent"
          />
          <span className="w-12 shrink-0 font-medium">{role}</span>
          <span className="text-xs text-muted">{ROLE_HELP[role]}</span>
        </label>
      ))}
    </fieldset>
  );
}

export function roleNamed(name: string): Role {
  return ROLES.find((role) => role === name) ?? 'viewer';
}
