// Where the diagram puts each form: in columns, so that most references point to the right.
import { type Form, type FormField, isReference } from '#shared/records/form.ts';

/** In pixels. */
export const SIZES = { width: 166, header: 46, row: 22, padding: 5, gapX: 73, gapY: 24 };

const MOST_BASIC_FIELDS = 8;
/** As many as fit the page. Forms that no reference ties down fill them. */
const LEAST_COLUMNS = 4;

export interface Box {
  readonly form: Form;
  /** Those on show. A last row counts the others. */
  readonly fields: readonly FormField[];
  readonly column: number;
  readonly x: number;
  readonly y: number;
  readonly height: number;
}

export function placeBoxes(forms: readonly Form[]): readonly Box[] {
  const columns = columnsOf(forms);
  const bottoms: number[] = Array(Math.max(LEAST_COLUMNS, Math.max(...columns.values()) + 1)).fill(0);
  const tiedFirst = forms.toSorted((a, b) => Number(columns.has(b)) - Number(columns.has(a)));
  return tiedFirst.map((form) => {
    const column = columns.get(form) ?? bottoms.indexOf(Math.min(...bottoms));
    const fields = shownFields(form);
    const rows = fields.length + (fields.length < form.fields.length ? 1 : 0);
    const height = SIZES.header + rows * SIZES.row + 2 * SIZES.padding;
    const y = bottoms[column] ?? 0;
    bottoms[column] = y + height + SIZES.gapY;
    return { form, fields, column, x: column * (SIZES.width + SIZES.gapX), y, height };
  });
}

function shownFields({ fields }: Form): readonly FormField[] {
  const basics = fields.filter((field) => !isReference(field)).slice(0, MOST_BASIC_FIELDS);
  return fields.filter((field) => isReference(field) || basics.includes(field));
}

/** A form stands right of all that refer to it, but for the references that close a cycle. */
function columnsOf(forms: readonly Form[]): ReadonlyMap<Form, number> {
  const sourcesOf = (form: Form): readonly Form[] =>
    forms.filter(
      (other) => other !== form && form.fields.some((field) => isReference(field) && field.source === other.token),
    );
  const referred = new Set(forms.flatMap(sourcesOf));
  const references = forms.flatMap(({ fields }) => fields.filter(isReference));
  const surplusOf = ({ token, fields }: Form): number =>
    fields.filter(isReference).length - references.filter(({ source }) => source === token).length;
  const seen = new Set<Form>();
  const order: Form[] = [];

  function visit(form: Form): void {
    if (seen.has(form)) return;
    seen.add(form);
    sourcesOf(form).forEach(visit);
    order.unshift(form);
  }

  forms.filter((form) => !referred.has(form) && sourcesOf(form).length > 0).forEach(visit);
  // A cycle is entered at the form that refers most, and is referred to least.
  forms
    .filter((form) => referred.has(form))
    .toSorted((a, b) => surplusOf(b) - surplusOf(a))
    .forEach(visit);
  const columns = new Map<Form, number>();
  for (const form of order) {
    const referrers = [...columns].filter(([earlier]) => sourcesOf(earlier).includes(form));
    columns.set(form, Math.max(0, ...referrers.map(([, column]) => column + 1)));
  }
  return columns;
}
