// Which class a name stands for. Every class that the library has may be used without its import.

import type { Source } from '../../source.ts';
import { didYouMean } from '../../suggest.ts';
import type { Library } from '../operations/dispatch.ts';
import { ANNOTATIONS } from '../syntax/declarations.ts';
import type { NodeOf, TypeName } from '../syntax/tree.ts';
import { CLASS_NAMES, type ClassName, isClassName, NAMESAKES } from '../values/classes.ts';
import { type DeclaredType, PRIMITIVES } from '../values/declared-type.ts';

export interface StaticMember {
  readonly owner: ClassName;
  readonly name: string;
}

export class Imports {
  private readonly aliases = new Map<string, string>();
  private readonly members = new Map<string, StaticMember>();

  constructor(
    private readonly source: Source,
    private readonly library: Library,
  ) {}

  add({ path, alias, isStatic, start }: NodeOf<'import'>): void {
    const steps = path.split('.');
    const name = steps.pop() ?? '';
    if (!isStatic) {
      if (name !== '*' && !ANNOTATIONS.includes(name)) this.requireClass(path, start);
      if (name !== '*') this.aliases.set(alias ?? name, this.simpleName(path));
      else this.addNamesakesIn(`${steps.join('.')}.`);
      return;
    }
    const owner = this.requireClass(steps.join('.'), start);
    const names = name === '*' ? this.library.staticsOf(owner).keys() : [name];
    for (const member of names) this.members.set(alias ?? member, { owner, name: member });
  }

  findMember(name: string): StaticMember | undefined {
    return this.members.get(name);
  }

  findClass(written: string): ClassName | undefined {
    const name = this.simpleName(written);
    const isForeign =
      written.includes('.') &&
      !/^(?:javax?|groovy|Map|AbstractMap|org\.codehaus\.groovy|cn\.hutool|com\.bot|Base64|JsonGenerator|Normalizer)\./.test(
        written,
      );
    return isClassName(name) && !isForeign ? name : PRIMITIVES.get(written);
  }

  requireClass(written: string, offset: number): ClassName {
    const found = this.findClass(written);
    if (found) return found;
    const name = this.simpleName(written);
    const hint = name === written ? didYouMean(name, CLASS_NAMES) : '';
    throw this.source.error(`The class ${written} is not available to scripts.${hint}`, offset);
  }

  typeOf({ name, dimensions, start }: TypeName): DeclaredType {
    return { name: this.requireClass(name, start), isPrimitive: PRIMITIVES.has(name), dimensions };
  }

  private addNamesakesIn(prefix: string): void {
    for (const [className, fullName] of NAMESAKES) {
      const name = fullName.slice(prefix.length);
      if (fullName.startsWith(prefix) && !this.aliases.has(name)) this.aliases.set(name, className);
    }
  }

  private simpleName(written: string): string {
    const namesake = [...NAMESAKES].find(([, fullName]) => written.includes('.') && fullName.endsWith(written))?.[0];
    return namesake ?? this.aliases.get(written) ?? written.slice(written.lastIndexOf('.') + 1);
  }
}
