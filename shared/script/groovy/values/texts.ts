// The kinds of text besides String, which is a bare string.
import type { Budget } from '../../../runtime/budget.ts';
import { Halt } from '../../../runtime/errors.ts';
import { MEGABYTE } from '../../../runtime/limits.ts';
import { GroovyObject, type GroovyValue, type Key, markedKey, textOf } from './value.ts';

export abstract class TextValue extends GroovyObject {
  abstract override get type(): 'GString' | 'StringBuilder' | 'StringBuffer';

  override isTrue(): boolean {
    return this.text() !== '';
  }
}

/** The value of `"a $b"`. It holds its parts, so it shows a later change to a list in it, as Groovy's does. */
export class GString extends TextValue {
  constructor(private readonly parts: readonly GroovyValue[]) {
    super();
  }

  get type(): 'GString' {
    return 'GString';
  }

  override text(): string {
    let text = '';
    for (const part of this.parts) text += part instanceof GroovyObject ? part.interpolated() : textOf(part);
    return text;
  }

  override key(): Key {
    return markedKey(`GString ${this.text()}`);
  }

  override hash(): number {
    return (super.hash() + 37) | 0;
  }
}

export class TextBuilder extends TextValue {
  constructor(
    public content: string,
    readonly type: 'StringBuilder' | 'StringBuffer',
  ) {
    super();
  }

  override text(): string {
    return this.content;
  }
}

export class Character extends GroovyObject {
  constructor(readonly code: number) {
    super();
  }

  get type(): 'Character' {
    return 'Character';
  }

  override isTrue(): boolean {
    return this.code !== 0;
  }

  override text(): string {
    return String.fromCharCode(this.code);
  }

  override key(): Key {
    return markedKey(`Character ${this.code}`);
  }
}

export function isText(value: GroovyValue | undefined): value is string | TextValue {
  return typeof value === 'string' || value instanceof TextValue;
}

/** A GString as the String that it spells; any other value as it is. */
export function plain(value: GroovyValue): GroovyValue {
  return value instanceof GString ? value.text() : value;
}

/** Called before a text of this length is made. Each character may take two bytes, and using the text copies it. */
export function allowText({ limits: { memoryBytes } }: Budget, length: number): void {
  if (length * 4 <= memoryBytes) return;
  const megabytes = (memoryBytes / MEGABYTE).toLocaleString('en');
  throw new Halt(`A text of ${length.toLocaleString('en')} characters would pass the memory limit of ${megabytes} MB.`);
}
