import { clsx } from 'clsx';
import { ArrowDown, ArrowUp, EllipsisVertical, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  type Address,
  moveAttribute,
  removeAttribute,
  type SchemaKey,
  setAttributeType,
  setRequired,
} from '#shared/flow/edits/schema.ts';
import { type Attribute, typeOfAttribute } from '#shared/types/header-schema.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { CommitBox, IN_PLACE } from '../../../ui/CommitBox.tsx';
import { Menu, MenuItem } from '../../../ui/Menu.tsx';
import { edit } from '../../state/designer-store.ts';
import { TypeSelect } from '../controls/TypeSelect.tsx';
import { renameInSchema } from './rename.ts';

interface AttributeRowProps {
  readonly side: SchemaKey;
  readonly attribute: Attribute;
  readonly address: Address;
  readonly asHeader: boolean;
  readonly isLast: boolean;
  readonly isNew: boolean;
  readonly onNameFocus: () => void;
}

/** One header or field: its name, its type, and whether it is required. */
export function AttributeRow(props: AttributeRowProps): ReactElement {
  const { side, attribute, address, asHeader, isLast, isNew, onNameFocus } = props;
  const { name, required = false } = attribute;
  const move = (by: -1 | 1): boolean => edit((flow) => moveAttribute(flow, side, address, by));

  return (
    <div className="flex items-center gap-1.5">
      <CommitBox
        label={`Name of ${name}`}
        value={name}
        startsSelected={isNew}
        onFocus={onNameFocus}
        onCommit={(to) => renameInSchema(side, address, to)}
        className={clsx('w-0 flex-1', asHeader ? `${IN_PLACE} h-6 font-semibold` : 'text-box h-7! min-w-16! px-2!')}
      />
      {asHeader ? (
        <span className="text-2xs text-muted">header</span>
      ) : (
        <>
          <TypeSelect
            label={`Type of ${name}`}
            className="min-w-22"
            type={typeOfAttribute(attribute)}
            onChange={(type) => edit((flow) => setAttributeType(flow, side, address, type))}
          />
          <label className="flex shrink-0 items-center gap-1 text-2xs text-muted">
            <input
              type="checkbox"
              aria-label={`${name} is required`}
              checked={required}
              onChange={({ target }) => edit((flow) => setRequired(flow, side, address, target.checked))}
              className="size-3 accent-accent"
            />
            required
          </label>
        </>
      )}
      <Menu trigger={<IconButton icon={EllipsisVertical} label={`More for ${name}`} className="-mx-1 h-6! w-5!" />}>
        <MenuItem icon={ArrowUp} disabled={address.at(-1) === 0} onSelect={() => move(-1)}>
          Move up
        </MenuItem>
        <MenuItem icon={ArrowDown} disabled={isLast} onSelect={() => move(1)}>
          Move down
        </MenuItem>
        <MenuItem icon={Trash2} danger onSelect={() => edit((flow) => removeAttribute(flow, side, address))}>
          Remove {asHeader ? 'header' : 'field'}
        </MenuItem>
      </Menu>
    </div>
  );
}
