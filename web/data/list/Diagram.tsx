// How the forms of one pbcToken refer to each other.
import { clsx } from 'clsx';
import { type ReactElement, useId, useState } from 'react';
import { Link } from 'wouter';
import type { FormSummary } from '#shared/api/records.ts';
import { type Form, isMultiple, isReference } from '#shared/records/form.ts';
import { counted } from '#shared/values/text.ts';
import { formPath } from '../../api/records.ts';
import { CONTROL_LOOKS } from '../control-looks.ts';
import { routeArrows } from './arrows.ts';
import { type Box, placeBoxes, SIZES } from './boxes.ts';

const HEADS = { one: 'M 7 1 L 12 5 L 7 9', many: 'M 7 1 L 12 5 L 7 9 M 2 1 L 7 5 L 2 9' };

export function Diagram({ summaries }: { readonly summaries: readonly FormSummary[] }): ReactElement {
  const id = useId();
  const [pointedAt, setPointedAt] = useState<Form>();
  const boxes = placeBoxes(summaries.map(({ form }) => form));
  const { arrows, above, right } = routeArrows(boxes);
  const width = Math.max(...boxes.map(({ x }) => x)) + SIZES.width + right;
  const height = Math.max(...boxes.map((box) => box.y + box.height));
  return (
    <figure aria-label="Diagram" className="border-y border-line bg-canvas">
      <div className="max-h-160 overflow-auto p-6 pb-4">
        <div className="relative mx-auto" style={{ width, height, marginTop: above }}>
          <svg className="absolute size-full overflow-visible fill-none stroke-[1.4]" aria-label="References">
            {Object.entries(HEADS).map(([name, path]) => (
              <marker
                key={name}
                id={id + name}
                markerUnits="userSpaceOnUse"
                markerWidth={14}
                markerHeight={10}
                refX={13}
                refY={5}
                orient="auto"
              >
                <path d={path} className="stroke-accent" strokeLinecap="round" strokeLinejoin="round" />
              </marker>
            ))}
            <marker id={`${id}start`} markerUnits="userSpaceOnUse" overflow="visible">
              <circle r={3.5} className="fill-accent" />
            </marker>
            {arrows.map(({ from, field, to, path }) => (
              <path
                key={`${from.form.token} ${field.token}`}
                d={path}
                markerStart={`url(#${id}start)`}
                markerEnd={`url(#${id}${isMultiple(field) ? 'many' : 'one'})`}
                className={clsx(
                  'stroke-accent transition-opacity',
                  pointedAt && pointedAt !== from.form && pointedAt !== to.form && 'opacity-15',
                )}
              >
                <title>{`${from.form.name}: ${field.name} refers to ${isMultiple(field) ? 'many' : 'one'} of ${to.form.name}`}</title>
              </path>
            ))}
          </svg>
          {boxes.map((box) => (
            <FormBox
              key={box.form.token}
              box={box}
              recordCount={summaries.find(({ form }) => form === box.form)?.recordCount ?? 0}
              onPoint={setPointedAt}
            />
          ))}
        </div>
      </div>
      {arrows.length > 0 && (
        <figcaption className="flex justify-end gap-4 px-5 pb-2.5 text-2xs text-muted">
          <Key head={HEADS.one}>refers to one record</Key>
          <Key head={HEADS.many}>to many</Key>
        </figcaption>
      )}
    </figure>
  );
}

interface FormBoxProps {
  readonly box: Box;
  readonly recordCount: number;
  readonly onPoint: (form: Form | undefined) => void;
}

function FormBox({ box: { form, fields, x, y, height }, recordCount, onPoint }: FormBoxProps): ReactElement {
  const hidden = form.fields.length - fields.length;
  return (
    <Link
      href={formPath(form)}
      aria-label={form.name}
      className="absolute rounded-lg bg-surface shadow-sm ring-1 ring-line-strong hover:ring-accent"
      style={{ left: x, top: y, width: SIZES.width, height }}
      onPointerEnter={() => onPoint(form)}
      onPointerLeave={() => onPoint(undefined)}
    >
      <span
        className="flex flex-col justify-center border-b border-line px-3"
        style={{ height: SIZES.header, marginBottom: SIZES.padding }}
      >
        <span className="truncate font-semibold">{form.name}</span>
        <span className="text-2xs text-muted">{counted(recordCount, 'record')}</span>
      </span>
      {fields.map((field) => {
        const { icon: Icon, title } = CONTROL_LOOKS[field.control];
        return (
          <span
            key={field.token}
            title={`${field.name} (${title})`}
            className={clsx('flex items-center gap-2 px-3', isReference(field) ? 'text-accent' : 'text-ink-soft')}
            style={{ height: SIZES.row }}
          >
            <Icon size={12} className="shrink-0 opacity-70" aria-hidden />
            <code className="truncate text-xs">{field.token}</code>
          </span>
        );
      })}
      {hidden > 0 && <span className="px-3 text-xs text-muted">and {hidden} more</span>}
    </Link>
  );
}

function Key({ head, children }: { readonly head: string; readonly children: string }): ReactElement {
  return (
    <span className="flex items-center gap-1.5">
      <svg viewBox="-12 0 26 10" className="h-2.5 fill-none stroke-accent stroke-[1.4]" aria-hidden="true">
        <path d={`M -12 5 H 12 ${head}`} />
      </svg>
      {children}
    </span>
  );
}
