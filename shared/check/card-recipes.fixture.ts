// How a generated flow fills in each card. `pick` finds references by the values that they have, never by their shapes.

const OPERANDS = (pick) => ({
  'left-operand': pick.any(),
  operator: pick.oneOf(['!=', '!=', '>', '==']),
  'right-operand': pick.any(),
});
const sequence = (pick) => ({ list: pick.sequence() });
const withItem = (pick) => ({ ...sequence(pick), item: pick.any() });
const withIndex = (pick) => ({ ...sequence(pick), index: pick.index() });
const withBoth = (pick) => ({ ...withIndex(pick), item: pick.any() });
const anObject = (pick) => ({ object: pick.object() });
const fields = (pick) => ({ [pick.key()]: pick.any(), [pick.key()]: pick.any() });
const comparing = (pick) => ({ ...byPath(pick), operator: '!=', comparison: pick.any() });

function byPath(pick) {
  const list = pick.list();
  return { list, path: pick.pathIn(pick.valueOf(list)?.[0]) };
}

function atPath(pick) {
  const object = pick.object();
  return { object, path: pick.oneOf([true, true, false]) ? pick.pathIn(pick.valueOf(object), 1) : pick.dataPath() };
}

const newPath = (pick) => pick.oneOf([pick.key(), `${pick.key()}.${pick.key()}`, pick.dataPath()]);

const OPERATIONS = {
  compact: sequence,
  deduplicate: sequence,
  reverse: sequence,
  sort: sequence,
  length: sequence,
  pop: sequence,
  shift: sequence,
  push: withItem,
  unshift: withItem,
  indexOf: withItem,
  lookupAt: withIndex,
  removeAt: withIndex,
  insertAt: withBoth,
  replaceAt: withBoth,
  groupBy: byPath,
  keyBy: byPath,
  sortBy: byPath,
  sum: byPath,
  slice: (pick) => ({ ...sequence(pick), start: pick.index() }),
  concat: (pick) => ({ ...sequence(pick), other: pick.sequence() }),
};

function operate(pick) {
  const operation = pick.oneOf(Object.keys(OPERATIONS));
  const { list, ...own } = OPERATIONS[operation](pick);
  const payload = { held: { list }, [pick.key()]: pick.any() };
  const source = pick.oneOf(['held.list', 'held.list', 'held.none', pick.dataPath()]);
  const destination = pick.oneOf(['', newPath(pick)]);
  return { ...own, payload, source, operation, destination, resultPath: newPath(pick) };
}

const overItems = (last?: string) => async (pick) => {
  const list = pick.list();
  return { list, flo: await pick.child({ item: pick.valueOf(list)?.[0], index: 0 }, last) };
};

const overKeys = (last?: string) => async (pick) => {
  const object = pick.object();
  const [key, value] = Object.entries(pick.valueOf(object) ?? {})[0] ?? [];
  return { object, flo: await pick.child({ key, value, index: 0 }, last) };
};

/** Each gives a card's inputs. An `outputs` among them stands beside the inputs. */
export const PLAIN_RECIPES = {
  ...Object.fromEntries(Object.entries(OPERATIONS).map(([name, recipe]) => [`list.${name}`, recipe])),
  'list.construct': (pick) => ({ 0: pick.any(), 2: pick.any() }),
  'list.filterBy': comparing,
  'list.findBy': comparing,
  'list.flatten': (pick) => ({ lists: pick.oneOf([pick.sequence(), [pick.list(), pick.any()]]) }),
  'list.join': (pick) => ({ list: pick.list() }),
  'list.zip': (pick) => ({ list1: [pick.any()], list2: [pick.any()] }),
  'array.operate': operate,
  'object.construct': fields,
  'object.get': atPath,
  'object.getMultiple'(pick) {
    const object = pick.object();
    const output = () => [pick.pathIn(pick.valueOf(object), 1), {}];
    return { object, outputs: Object.fromEntries([output(), output()]) };
  },
  'object.set': (pick) => ({ ...atPath(pick), ...pick.oneOf([{}, { path: newPath(pick) }]), value: pick.any() }),
  'object.unset': atPath,
  'object.move'(pick) {
    const { object, path } = atPath(pick);
    return { object, source: path, destination: newPath(pick) };
  },
  'object.merge': (pick) => ({ 'object 1': pick.object(), 'object 2': pick.object(), 'object 3': fields(pick) }),
  'object.zip': (pick) => ({ keys: [pick.oneOf([pick.key(), pick.text()])], values: [pick.any()] }),
  'object.clearEmpty': (pick) => ({ ...anObject(pick), recursive: true }),
  'object.filter': anObject,
  'object.keys': anObject,
  'object.values': anObject,
  'object.size': anObject,
  'control.let': fields,
  'control.compare': OPERANDS,
};

export const FRAME_RECIPES = {
  'list.map': overItems(),
  'list.mapFilter': overItems(),
  'list.forEach': overItems(),
  'list.filter': overItems('control.compare'),
  'list.find': overItems('control.compare'),
  async 'list.reduce'(pick) {
    const [list, memo] = [pick.list(), pick.any()];
    return { list, memo, flo: await pick.child({ item: pick.valueOf(list)?.[0], memo: pick.valueOf(memo), index: 0 }) };
  },
  'object.map': overKeys('control.return'),
  'object.mapToList': overKeys(),
  'object.forEach': overKeys(),
  'control.if': async (pick) =>
    Object.fromEntries([
      ['condition', pick.flag()],
      ['then', await pick.child({})],
      ['else', await pick.child({})],
    ]),
  'control.try': async (pick) => ({
    try: await pick.child({}, pick.oneOf([undefined, 'control.error'])),
    catch: await pick.child({ error: { message: 'No', card: 'some' } }),
  }),
  'control.call': async (pick) => ({ flo: await pick.child({}, 'control.return') }),
};

/** For cards that may end a child flow. */
export const ENDING_RECIPES = {
  'control.continueIf': OPERANDS,
  'control.error': () => ({ message: 'No' }),
  'control.return': (pick) => ({ key: pick.text(), value: pick.any() }),
};
