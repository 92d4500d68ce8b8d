// What can be done with the value on show, as a menu and as commands.

import { Copy, Download, Ellipsis } from 'lucide-react';
import { type ReactElement, useContext, useMemo } from 'react';
import { toast } from 'sonner';
import { FILE_FORMATS, type FileFormat, writeValue } from '#shared/formats/write-value.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { type Path, readPath } from '#shared/values/path.ts';
import { requestFile } from '../../api/request.ts';
import { type Command, useCommands } from '../../commands/commands.ts';
import { IconButton } from '../../ui/Button.tsx';
import { downloadBlob } from '../../ui/download.ts';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { useStableHandler } from '../../ui/use-stable-handler.ts';
import { copyPath, pathText, ReferenceStart } from './CopyPath.tsx';
import { addressOf, type ValueSource, valueAtHand } from './pages.ts';
import { showView, VIEWS } from './view.ts';

const GROUP = 'Values';

interface ValueMenuProps {
  readonly title: string;
  readonly source: ValueSource;
  readonly path: Path;
  readonly onSearch: () => void;
}

export function ValueMenu({ title, source, path, onSearch }: ValueMenuProps): ReactElement {
  const text = pathText(useContext(ReferenceStart), path);
  const save = useStableHandler(
    (format: FileFormat) => void saveValue(source, path, format, [title, ...path].join('-')),
  );
  const commands = useMemo(
    (): readonly Command[] => [
      { title: 'Search the value', group: GROUP, keys: ['Mod+F'], heardIn: '[data-value-viewer]', run: onSearch },
      { title: 'Copy the path of the value', group: GROUP, isAvailable: () => text !== '', run: () => copyPath(text) },
      ...FILE_FORMATS.map((format) => ({
        title: `Download the value as ${format.toUpperCase()}`,
        group: GROUP,
        run: () => save(format),
      })),
      ...VIEWS.map((view) => ({ title: `Show the value as ${view}`, group: GROUP, run: () => showView(view) })),
    ],
    [onSearch, save, text],
  );
  useCommands(commands);
  return (
    <Menu trigger={<IconButton icon={Ellipsis} label="Copy or download" />}>
      <MenuItem icon={Copy} disabled={text === ''} onSelect={() => copyPath(text)}>
        Copy path
      </MenuItem>
      {FILE_FORMATS.map((format) => (
        <MenuItem key={format} icon={Download} onSelect={() => save(format)}>
          Download as {format.toUpperCase()}
        </MenuItem>
      ))}
    </Menu>
  );
}

async function saveValue(source: ValueSource, path: Path, format: FileFormat, name: string): Promise<void> {
  const whole = valueAtHand(source);
  try {
    const file =
      whole === undefined
        ? await requestFile(addressOf(source, path, 'download', { format }))
        : new Blob([writeValue(readPath(whole, path), format)]);
    downloadBlob(file, `${name}.${format}`);
  } catch (error) {
    toast.error(`The value was not downloaded. ${messageOf(error)}`);
  }
}
