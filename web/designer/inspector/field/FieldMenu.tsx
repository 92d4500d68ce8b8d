// The values that cannot be typed, and the ways to be rid of a field.
import { CircleSlash2, EllipsisVertical, Eraser, Quote, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { isRequired } from '#shared/cards/catalogue.ts';
import { removeInput } from '#shared/flow/edits/inputs.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { Menu, MenuItem } from '../../../ui/Menu.tsx';
import { edit } from '../../state/designer-store.ts';
import { type Draft, typeOf } from './draft.ts';
import type { FieldModel } from './field-model.ts';

interface FieldMenuProps {
  readonly model: FieldModel;
  readonly onPlainView: () => void;
}

export function FieldMenu({ model, onPlainView }: FieldMenuProps): ReactElement | null {
  const { placed, name, field, draft, change } = model;
  if (field?.kind === 'script') return null;
  const type = typeOf(draft, field);
  const mayBeText = !type.list && (type.name === '*' || type.name === 'string');
  const empty: Draft = { form: 'value', text: '', reading: 'auto' };

  function clear(): void {
    change(empty);
    onPlainView();
  }

  return (
    <Menu trigger={<IconButton icon={EllipsisVertical} label={`More for ${name}`} className="-mr-1.5 h-6! w-5!" />}>
      {mayBeText && (
        <MenuItem icon={Quote} onSelect={() => change({ ...empty, type: draft.type, blank: '' })}>
          Set to empty text
        </MenuItem>
      )}
      <MenuItem icon={CircleSlash2} onSelect={() => change({ ...empty, type: draft.type, blank: null })}>
        Set to null
      </MenuItem>
      {field ? (
        <MenuItem icon={Eraser} onSelect={clear}>
          {isRequired(field) ? 'Clear' : 'Use the default'}
        </MenuItem>
      ) : (
        <MenuItem icon={Trash2} danger onSelect={() => edit((flow) => removeInput(flow, placed.key, name))}>
          Remove field
        </MenuItem>
      )}
    </Menu>
  );
}
