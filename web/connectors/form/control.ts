// What the controls of a form have in common.
import type { FieldState, JudgedForm } from '#shared/connectors/form.ts';
import type { Parameter } from '#shared/connectors/model.ts';
import { formatPath, type Path } from '#shared/values/path.ts';
import type { Value } from '#shared/values/value.ts';

export interface ControlProps {
  readonly parameter: Parameter;
  /** `undefined` is no value, whose key is left out. */
  readonly value: Value | undefined;
  readonly onChange: (value: Value | undefined) => void;
  readonly state: FieldState;
  readonly attributes: ControlAttributes;
}

/** For the element that takes the focus. */
export interface ControlAttributes {
  readonly id?: string;
  readonly 'aria-label': string;
  readonly 'aria-invalid'?: boolean;
  readonly 'aria-required'?: boolean;
  readonly 'aria-describedby'?: string;
}

export function labelOf({ label, name }: Parameter): string {
  return label || name;
}

/** Until its rules have been run, a field is what its declaration says without them. */
export function stateAt(judged: JudgedForm | undefined, path: Path, { visible, optional }: Parameter): FieldState {
  const declared = { isVisible: (visible ?? true) === true, isRequired: !optional, choices: undefined };
  return judged?.fields.get(formatPath(path)) ?? declared;
}

/** Beside its field, a fault goes by the field's label and not by its path. */
export function faultsAt(judged: JudgedForm | undefined, path: Path, label: string): readonly string[] {
  const place = formatPath(path);
  const subject = `"${place}"`;
  return (judged?.faults ?? [])
    .filter((fault) => formatPath(fault.path) === place)
    .map(({ message }) => (message.startsWith(subject) ? label + message.slice(subject.length) : message))
    .map((message) => message.replace(/ is required, but it has no value\.$/, ' is required.'));
}
