import type { ReactElement } from 'react';
import { counted } from '#shared/values/text.ts';
import { Scroller } from '../../ui/Scroller.tsx';
import type { Change } from './changes.ts';

const MOST_SHOWN = 200;

interface ChangeTableProps {
  readonly left: string;
  readonly right: string;
  readonly changes: readonly Change[];
}

export function ChangeTable({ left, right, changes }: ChangeTableProps): ReactElement {
  if (changes.length === 0) return <p className="rounded-lg bg-sunken p-6 text-center text-muted">Nothing differs.</p>;
  return (
    <Scroller label="Differences" className="min-h-0 rounded-lg border border-line">
      <table className="w-full table-fixed text-left text-xs">
        <thead className="sticky top-0 bg-sunken">
          <tr className="*:px-3 *:py-1.5 *:font-semibold">
            <th className="w-[28%]">Where</th>
            <th>{left}</th>
            <th>{right}</th>
          </tr>
        </thead>
        <tbody>
          {changes.slice(0, MOST_SHOWN).map((change, index) => (
            <tr key={index} className="border-t border-line align-top wrap-anywhere *:px-3 *:py-1.5">
              <th scope="row" className="font-medium">
                {change.subject} <span className="font-normal text-muted">{change.place}</span>
              </th>
              <Side text={change.left} />
              <Side text={change.right} />
            </tr>
          ))}
        </tbody>
      </table>
      {changes.length > MOST_SHOWN && (
        <p className="border-t border-line px-3 py-1.5 text-xs text-muted">
          And {counted(changes.length - MOST_SHOWN, 'more difference')}.
        </p>
      )}
    </Scroller>
  );
}

function Side({ text }: { readonly text: string | undefined }): ReactElement {
  if (text === undefined) return <td className="text-muted italic">not there</td>;
  return <td className="font-mono whitespace-pre-wrap">{text}</td>;
}
