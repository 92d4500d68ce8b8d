// `byte[]`
import type { ClassName } from './classes.ts';
import { type DeclaredType, primitiveType } from './declared-type.ts';
import { FixedArray } from './lists.ts';
import { BoxedWhole, isNumber, toInt } from './numbers.ts';
import type { GroovyValue } from './value.ts';

const BYTE = primitiveType('Byte');

/** By their unsigned value. Shared, so that a long array allocates no object for each item. */
const BYTES = Array.from({ length: 256 }, (_, unsigned) => new BoxedWhole('Byte', (unsigned << 24) >> 24));

export class ByteArray extends FixedArray {
  /** @param items Each a Byte. */
  constructor(items: GroovyValue[]) {
    super(items, BYTE);
  }

  static of(bytes: Uint8Array): ByteArray {
    return new ByteArray(Array.from(bytes, (unsigned) => BYTES[unsigned] ?? null));
  }

  override get type(): ClassName {
    return 'Bytes';
  }

  toBytes(): Uint8Array {
    return Uint8Array.from(this.elements, (item) => (isNumber(item) ? toInt(item) : 0));
  }
}

/** An array of items that already have this type. */
export function arrayOf(itemType: DeclaredType, items: GroovyValue[]): FixedArray {
  const holdsBytes = itemType.name === 'Byte' && itemType.isPrimitive && itemType.dimensions === 0;
  return holdsBytes ? new ByteArray(items) : new FixedArray(items, itemType);
}
