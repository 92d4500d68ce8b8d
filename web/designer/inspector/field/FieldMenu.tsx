// The values that cannot be typed, and the ways to be rid of a field.
import { CircleSlash2, EllipsisVertical, Eraser, Quote, Trash2 } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { isRequired } from '#shared/cards/catalogue.ts';
import type { Field } from '#shared/cards/definition.ts';
import { removeInput } from '#shared/flow/edits/inputs.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { Menu, MenuItem } from '../../../ui/Menu.tsx';
import { useStableHandler } from '../../../ui/use-stable-handler.ts';
import { edit } from '../../state/designer-store.ts';
import { type Draft, typeOf } from './draft.ts';
import type { FieldModel } from './field-model.ts';

interface FieldMenuProps {
  readonly model: FieldModel;
  readonly onCleared: () => void;
}

export function FieldMenu({ model, onCleared }: FieldMenuProps): ReactElement | null {
  const { placed, name, field, draft, change } = model;
  const type = typeOf(draft, field);
  const empty = useStableHandler((blank: Draft['blank']) => {
    if (blank !== undefined) change({ form: 'value', text: '', reading: 'auto', type: draft.type, blank });
    else if (!field) edit((flow) => removeInput(flow, placed.key, name));
    else change({ form: 'value', text: '', reading: 'auto' });
    onCleared();
  });
  if (field?.kind === 'script') return null;
  const mayBeText = !type.list && (type.name === '*' || type.name === 'string');
  return <Choices name={name} field={field} mayBeText={mayBeText} onEmpty={empty} />;
}

interface ChoicesProps {
  readonly name: string;
  readonly field: Field | undefined;
  readonly mayBeText: boolean;
  /** With `undefined`, the input is left out. */
  readonly onEmpty: (blank: Draft['blank']) => void;
}

const Choices = memo(function Choices({ name, field, mayBeText, onEmpty }: ChoicesProps): ReactElement {
  return (
    <Menu trigger={<IconButton icon={EllipsisVertical} label={`More for ${name}`} className="-mr-1.5 h-6! w-5!" />}>
      {mayBeText && (
        <MenuItem icon={Quote} onSelect={() => onEmpty('')}>
          Set to empty text
        </MenuItem>
      )}
      <MenuItem icon={CircleSlash2} onSelect={() => onEmpty(null)}>
        Set to null
      </MenuItem>
      <MenuItem icon={field ? Eraser : Trash2} danger={!field} onSelect={() => onEmpty(undefined)}>
        {field ? (isRequired(field) ? 'Clear' : 'Use the default') : 'Remove field'}
      </MenuItem>
    </Menu>
  );
});
