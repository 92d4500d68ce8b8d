import { GroovyObject, type Key, markedKey } from '../../values/value.ts';

/** A date, a time, an amount of time or a zone. It leaves a script as a text. */
export abstract class TimeValue extends GroovyObject {
  /** As ISO 8601 writes it. */
  iso(): string {
    return this.text();
  }

  override key(): Key {
    return markedKey(`${this.type} ${this.text()}`);
  }
}
