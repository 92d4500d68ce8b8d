// `_(…)`, and the functions that end a walk or narrow it.
import { fitId } from '../../../records/fit.ts';
import { type FormRecord, formNamed } from '../../../records/form.ts';
import { type RecordSource, type Row, recordsIn } from '../../../records/rows.ts';
import { RunError } from '../../../runtime/errors.ts';
import { after, attempt, forEachIndex, type Step } from '../../../runtime/step.ts';
import { shorten } from '../../../values/text.ts';
import { type Call, instance, type MethodTable, methods, statics } from '../operations/method.ts';
import { MapValue } from '../values/maps.ts';
import { describe, type GroovyValue, isTrue, textOf } from '../values/value.ts';
import { FILTER_OPERATORS, flowValueOf } from './operators.ts';
import { DraftedClosure, type Plan } from './plan.ts';
import { ENTRY_KEYS, entryIsNoMap, entryLacks, functionAtEntry } from './rules.ts';
import { asScriptValue, EntryWalk, Walk } from './walk.ts';

const IN_MEMORY: Plan = { where: undefined, isWhole: false };

function enter(call: Call): Step<GroovyValue> {
  const { effects } = call.execution;
  const given = call.value(0);
  if (!(given instanceof MapValue)) throw entryIsNoMap(describe(given));
  const lacking = ENTRY_KEYS.filter((key) => (given.get(key) ?? null) === null);
  if (lacking.length > 0) throw entryLacks(lacking);
  const id = fitId(flowValueOf(given.get('id') ?? null), 'The "id" of _()');
  return after(effects.forms(), (forms) => {
    const form = formNamed(forms, textOf(given.get('pbcToken') ?? null), textOf(given.get('formEntityToken') ?? null));
    const source: RecordSource = { forms, read: (request) => after(effects.records(request), recordsIn) };
    return new EntryWalk(source, form, { form, id, hops: [] }, undefined);
  });
}

function pastEntry(self: GroovyValue): Walk {
  const walk = instance(Walk)(self);
  if (walk.isEntry) throw functionAtEntry(walk.form);
  return walk;
}

/** The records that pass the call's closure, if it has one; at most `most`. */
function passing(walk: Walk, call: Call, most?: number): Step<readonly FormRecord[]> {
  const closure = call.has(0) ? call.closure(0) : undefined;
  const recordsOf = (rows: readonly Row[]): FormRecord[] => rows.map(({ record }) => record);
  if ('rows' in walk.reach) return after(closure ? passingRows(walk, walk.rows(), call, most) : walk.rows(), recordsOf);
  if (!closure) return walk.query(undefined, most);
  return after(
    closure instanceof DraftedClosure ? closure.plan(walk.source.forms, walk.form) : IN_MEMORY,
    ({ where, isWhole }) => {
      if (isWhole) return walk.query(where, most);
      return after(
        passingRows(
          walk,
          after(walk.query(where), (records) => walk.batchOf(records)),
          call,
          most,
        ),
        recordsOf,
      );
    },
  );
}

function passingRows(
  { source }: Walk,
  fetching: Step<readonly Row[]>,
  call: Call,
  most = Number.POSITIVE_INFINITY,
): Step<readonly Row[]> {
  const { execution } = call;
  const { at } = execution;
  return after(fetching, (rows) => {
    const kept: Row[] = [];
    const test = (index: number): Step<GroovyValue> => {
      const row = rows[index];
      return row ? call.closure(0).invoke([Walk.ofRow(source, row)]) : null;
    };
    const take = (verdict: GroovyValue, index: number): boolean => {
      if (isTrue(verdict)) kept.push(...rows.slice(index, index + 1));
      return kept.length < most;
    };
    const fail = (error: unknown): never => {
      execution.filterDepth--;
      throw error;
    };
    execution.filterDepth++;
    return after(
      attempt(() => forEachIndex(call.budget, rows.length, test, take), fail),
      () => {
        execution.filterDepth--;
        execution.at = at;
        return kept;
      },
    );
  });
}

function findOne(walk: Walk, call: Call): Step<GroovyValue> {
  const { source, form, reach, via } = walk;
  const isInMemory = 'rows' in reach;
  const found = isInMemory
    ? passingRows(walk, walk.rows(), call, 2)
    : after(passing(walk, call, 2), (records) => walk.batchOf(records));
  return after(found, (rows) => {
    const [row, second] = rows;
    if (row && second) {
      const ids = shorten(`${row.record.id} and ${second.record.id}`, 60);
      throw new RunError(
        `_findOne found several records in "${via?.token ?? form.token}", such as ${ids}. Narrow its test, or take them all with _filter.`,
      );
    }
    return new Walk(
      source,
      form,
      row && !isInMemory ? { form, id: row.record.id, hops: [] } : { rows: () => rows },
      undefined,
      rows,
    );
  });
}

const exists = (walk: Walk, call: Call): Step<boolean> => after(passing(walk, call, 1), ({ length }) => length > 0);

export const RECORD_TABLES: readonly MethodTable[] = [
  statics('global', [
    [
      '_(Object record) -> Walk',
      'Starts a dot walk at a record: a map with pbcToken, formEntityToken and id.',
      (_, call) => enter(call),
    ],
  ]),
  methods('Walk', pastEntry, [
    [
      '_resolve() -> List<Object>',
      'The records that it refers to, as a list.',
      (self, call) => after(passing(self, call), asScriptValue),
    ],
    [
      '_filter(Closure<Walk> test) -> List<Object>',
      'The records that pass the test, as a list.',
      (self, call) => after(passing(self, call), asScriptValue),
    ],
    [
      '_findOne(Closure<Walk> test) -> Walk',
      'The one record that passes the test, to walk on from. Several are an error.',
      findOne,
    ],
    [
      '_exists(Closure<Walk> test?) -> Boolean',
      'Whether it refers to any record, or to one that passes the test.',
      exists,
    ],
    [
      '_notExists(Closure<Walk> test?) -> Boolean',
      'Whether it refers to none such.',
      (self, call) => after(exists(self, call), (found) => !found),
    ],
  ]),
  FILTER_OPERATORS,
];
