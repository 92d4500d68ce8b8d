// What inference knows of a half-written script, as the editor asks for it.
import type { Forms } from '../../../records/form.ts';
import { DEFAULT_LIMITS } from '../../../runtime/limits.ts';
import { type Shape, type Shapes, UNKNOWN } from '../../../types/shape.ts';
import { shapeAt } from '../../../types/shape-steps.ts';
import { itemsOf } from '../../groovy/inference/contents.ts';
import { type Inference, inferTypes } from '../../groovy/inference/infer.ts';
import { readProperty } from '../../groovy/inference/members.ts';
import { Outline } from '../../groovy/inference/outline.ts';
import { toShape } from '../../groovy/inference/to-shape.ts';
import {
  isA,
  isSampled,
  NEVER,
  plain,
  stopOf,
  type Type,
  type Variant,
  withoutNull,
} from '../../groovy/inference/type.ts';
import { LIBRARY } from '../../groovy/library/library.ts';
import { parseTree } from '../../groovy/syntax/parse.ts';
import { childrenOf } from '../../groovy/syntax/traverse.ts';
import type { Expression, Node, NodeOf, Variable } from '../../groovy/syntax/tree.ts';
import { constantSteps } from '../../groovy/syntax/walks.ts';
import type { ServiceName } from '../../script.ts';
import { Source } from '../../source.ts';
import type { Described } from '../assistant.ts';
import { shownName } from './labels.ts';
import { readRepaired } from './repair.ts';

export interface ScriptNames {
  /** `$` */
  readonly root: Shape;
  readonly variables: Shapes;
  readonly service?: ServiceName;
  /** Without them, nothing is known of a dot walk. */
  readonly forms?: Forms;
}

export type Step = NodeOf<'property' | 'methodCall' | 'index'>;

/** Those that a shape says all about. */
const DATA_CLASSES = ['String', 'GString', 'Number', 'Boolean', 'List', 'Map'] as const;

/** While a name is being typed, the text around it stays the same. */
const latest = new WeakMap<ScriptNames, { head: string; tail: string; inspection: Inspection | undefined }>();

/** @param head The text up to the cursor. It ends in a whole name or value. */
export function inspect(head: string, tail: string, names: ScriptNames): Inspection | undefined {
  const known = latest.get(names);
  if (known?.head === head && known.tail === tail) return known.inspection;
  const inspection = inspectAnew(head, tail, names);
  latest.set(names, { head, tail, inspection });
  return inspection;
}

function inspectAnew(head: string, tail: string, names: ScriptNames): Inspection | undefined {
  return readRepaired(head, tail, (text) => {
    const source = new Source(text, DEFAULT_LIMITS.nesting);
    const tree = parseTree(source);
    const outline = new Outline(tree, source, LIBRARY);
    const inference = inferTypes(outline, {
      variables: names.variables,
      service: names.service,
      forms: names.forms,
      shapeOf: (name) => names.root.fields.get(name),
    });
    return inference && new Inspection(tree, inference, names);
  });
}

export class Inspection {
  readonly outline: Outline;

  constructor(
    private readonly tree: readonly Node[],
    private readonly inference: Inference,
    private readonly names: ScriptNames,
  ) {
    this.outline = inference.unit.outline;
  }

  /** The nodes that hold the character at an offset, the innermost first. */
  nodesAt(offset: number): readonly Node[] {
    const holds = ({ start, end }: Node): boolean => start <= offset && offset < end;
    const nodes: Node[] = [];
    for (let node = this.tree.find(holds); node; node = childrenOf(node).find(holds)) nodes.unshift(node);
    return nodes;
  }

  /** The step whose name, or constant index, holds the character at an offset. */
  stepAt(offset: number): Step | undefined {
    const [key, step] = this.nodesAt(offset);
    if (step?.kind === 'index') return key === step.index && key.kind !== 'name' ? step : undefined;
    return (step?.kind === 'property' || step?.kind === 'methodCall') && key === step.name ? step : undefined;
  }

  typeOf(node: Expression): Type {
    return this.inference.visits.get(node)?.type ?? NEVER;
  }

  /** The classes that a step is known to be taken from. What may be anything besides is left out. */
  receiverOf({ target, navigation }: Step): Type {
    const type = this.typeOf(target);
    return knownPartOf(navigation === 'spread' ? this.itemsOf(type) : type);
  }

  /** Whether any word may be a key of what a step is taken from, or of its items. */
  hasUnknownKeys({ target }: Step): boolean {
    const isOpen = (variant: Variant): boolean => {
      if (!isA(variant, 'Map')) return variant.className === 'Object';
      const { fields, item } = this.shapeOf([variant]);
      return item !== undefined || fields.size === 0;
    };
    const type = withoutNull(this.typeOf(target));
    const lists = type.filter((variant) => isA(variant, 'Collection'));
    // One sample of an object lacks its optional keys. That of a list has seen many items.
    if (type.some((variant) => isA(variant, 'Map') && isSampled(variant))) return true;
    return type.length === 0 || [...type, ...itemsOf(lists, this.inference.unit.heap)].some(isOpen);
  }

  itemsOf(type: Type): Type {
    return knownPartOf(itemsOf(type, this.inference.unit.heap));
  }

  propertyOf(type: Type, name: string): Type {
    const [visit] = this.inference.visits.values();
    return visit ? readProperty(type, name, {}, visit.context) : NEVER;
  }

  typeOfLocal(variable: Variable): Type {
    return this.inference.unit.cellOf(variable).type;
  }

  /** The variables that can be seen from an offset, the nearest first. */
  variablesAt(offset: number): ReadonlyMap<string, Type> {
    const { heap, binding, variables, service } = this.inference.unit;
    const seen = new Map<string, Type>();
    const add = (name: string, type: Type): void => void seen.set(name, seen.get(name) ?? type);
    for (const variable of this.outline.localsAt(offset).toReversed()) add(variable.name, this.typeOfLocal(variable));
    for (const [name, shape] of variables) add(name, heap.typeOfData(shape));
    if (service) add(service, plain('HttpService'));
    for (const name of heap.namesIn(binding)) add(name, heap.valueAt(binding, name));
    return seen;
  }

  shapeOf(type: Type): Shape {
    return toShape(type, this.inference.unit.heap);
  }

  describe(type: Type): Described {
    const variants = withoutNull(type);
    const isData = variants.every((variant) => DATA_CLASSES.some((name) => isA(variant, name)));
    if (isData || variants.some(({ className }) => className === 'Object')) return { shape: this.shapeOf(type) };
    const names = variants.map((variant) => {
      const form = stopOf(variant)?.form;
      return form ? `walk in ${form.name}` : shownName(variant.className);
    });
    return { type: [...new Set(names)].join(' or ') };
  }

  /** A walk is followed in the shapes, which have the sample of that very item and not only of the first. */
  describeNode(node: Expression): Described {
    const path = constantSteps(node)?.map(({ key }) => String(key));
    const walked = path ? shapeAt(this.names.root, path) : UNKNOWN;
    return walked.kind === '*' ? this.describe(this.typeOf(node)) : { shape: walked };
  }
}

function knownPartOf(type: Type): Type {
  return withoutNull(type).filter(({ className }) => className !== 'Object');
}
