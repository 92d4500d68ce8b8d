// Reads the fields of a text by a formatter's parts.
import { FIELDS, type Field } from '../values/fields.ts';
import { findRegion, offsetZone, prefixedZone, type Zone } from '../values/zone.ts';
import { readZoneName } from '../values/zone-names.ts';
import type { FractionPart, NamePart, NumberPart, OffsetPart, Part } from './parts.ts';

export interface Reading {
  readonly field: Field;
  readonly value: number;
}

const REDUCED_BASE = 2000;
const ZONE_OFFSET: OffsetPart = { kind: 'offset', pattern: '+HH:MM:ss', zero: 'Z' };

/** The digits that the parts from this index on need, up to the first whose width is not fixed. */
function digitsReserved(parts: readonly Part[], from: number): number {
  const part = parts[from];
  const isDigits = part?.kind === 'number' || (part?.kind === 'fraction' && !part.hasPoint);
  return isDigits && part.least === part.most ? part.most + digitsReserved(parts, from + 1) : 0;
}

export class Reader {
  /** After a failure, where the part that failed begins. */
  at = 0;
  /** By the field's name. */
  fields = new Map<string, Reading>();
  zone: Zone | undefined;
  isInstant = false;
  private ignoresCase = false;

  constructor(private readonly text: string) {}

  read(parts: readonly Part[]): boolean {
    return parts.every((part, index) => {
      const { at } = this;
      const fits = this.readPart(part, digitsReserved(parts, index + 1));
      if (!fits && part.kind !== 'instant') this.at = at;
      return fits;
    });
  }

  private readPart(part: Part, reserved: number): boolean {
    switch (part.kind) {
      case 'literal':
        return this.take(part.text);
      case 'number':
        return this.readNumber(part, reserved);
      case 'fraction':
        return this.readFraction(part);
      case 'name':
        return this.readName(part);
      case 'offset': {
        const offset = this.readOffset(part);
        return offset !== undefined && this.keep(FIELDS.OFFSET_SECONDS, offset);
      }
      case 'zone':
        this.zone = this.readZone(part.shows === 'shortName' || part.shows === 'longName');
        return this.zone !== undefined;
      case 'instant':
        this.isInstant = true;
        return this.read(part.readAs);
      case 'optional': {
        const { at, zone, fields } = this;
        this.fields = new Map(fields);
        if (!this.read(part.parts)) Object.assign(this, { at, zone, fields });
        return true;
      }
      case 'case':
        this.ignoresCase = part.isIgnored;
        return true;
      case 'default':
        return this.fields.has(part.field.name) || this.keep(part.field, part.value);
    }
  }

  private keep(field: Field, value: number): boolean {
    const earlier = this.fields.get(field.name)?.value ?? value;
    this.fields.set(field.name, { field, value });
    return earlier === value;
  }

  private peek(pattern: RegExp): readonly (string | undefined)[] {
    return pattern.exec(this.text.slice(this.at)) ?? [];
  }

  private take(wanted: string): boolean {
    const found = this.text.slice(this.at, this.at + wanted.length);
    const fits = this.ignoresCase ? found.toLowerCase() === wanted.toLowerCase() : found === wanted;
    if (fits) this.at += wanted.length;
    return fits;
  }

  private readNumber({ field, least, most, sign }: NumberPart, reserved: number): boolean {
    const [, written = '', all = ''] = this.peek(/^([+-]?)(\d*)/);
    const count = Math.min(Math.max(all.length - reserved, least), most);
    const value = Number(written + all.slice(0, count));
    if (all.length < least || Object.is(value, -0)) return false;
    const needsPlus = sign === 'pastWidth' && count > least;
    const fitsSign = written === '-' ? sign === 'negative' || sign === 'pastWidth' : needsPlus === (written === '+');
    this.at += written.length + count;
    return fitsSign && this.keep(field, sign === 'reduced' ? REDUCED_BASE + value : value);
  }

  private readFraction({ least, most, hasPoint }: FractionPart): boolean {
    if (hasPoint && !this.take('.')) return least === 0;
    const [all = ''] = this.peek(/^\d*/);
    const taken = all.slice(0, most);
    this.at += taken.length;
    return taken.length >= least && this.keep(FIELDS.NANO_OF_SECOND, Number(taken.padEnd(9, '0')));
  }

  private readName({ field, names }: NamePart): boolean {
    const name = names.toSorted((one, other) => other.length - one.length).find((each) => this.take(each));
    return name !== undefined && this.keep(field, names.indexOf(name) + field.definition.range[0]);
  }

  private readOffset({ pattern, zero, prefix = '', isLenient }: OffsetPart): number | undefined {
    const colon = pattern.includes(':') ? ':' : '';
    const seconds = /ss/i.test(pattern) ? `(?:${colon}([0-5]\\d))?` : '';
    const needsMinutes = pattern.includes('MM') && !isLenient;
    const minutes = /mm/i.test(pattern) ? `(?:${colon}([0-5]\\d)${seconds})${needsMinutes ? '' : '?'}` : '';
    const hours = pattern.includes('HH') ? '\\d\\d' : '\\d\\d?';
    const [written, sign, ...numbers] = this.peek(new RegExp(`^${prefix}([+-])(${hours})${minutes}`));
    if (written === undefined) return this.take(zero) ? 0 : undefined;
    const [hour = 0, minute = 0, second = 0] = numbers.map((part) => Number(part ?? 0));
    this.at += written.length;
    return (hour * 3600 + minute * 60 + second) * (sign === '-' ? -1 : 1) + 0;
  }

  private readZone(takesNames: boolean): Zone | undefined {
    const [prefix] = this.peek(/^(?:UTC|GMT|UT)/);
    if (prefix && this.take(prefix)) return prefixedZone(prefix, this.readOffset({ ...ZONE_OFFSET, zero: '' }) ?? 0);
    const named = takesNames ? readZoneName(this.text.slice(this.at)) : undefined;
    const region = named?.zone ?? findRegion(this.peek(/^[A-Za-z][\w/+-]+/)[0] ?? '');
    if (region && this.take(named?.name ?? region.id)) return region;
    const offset = this.readOffset(ZONE_OFFSET);
    return offset === undefined ? undefined : offsetZone(offset);
  }
}
