// Exceptions that a script can catch. Any other `RunError` passes through its `catch`.
import { RunError } from '../../../runtime/errors.ts';
import { type ClassName, qualifiedName } from './classes.ts';
import { GroovyObject, type GroovyValue } from './value.ts';

export class ExceptionValue extends GroovyObject {
  constructor(
    readonly type: ClassName,
    readonly message: string | null,
    public cause: GroovyValue = null,
    /** What an uncaught one tells the user, where Java's message says too little. */
    readonly explanation?: string,
  ) {
    super();
  }

  override text(): string {
    return this.message === null ? qualifiedName(this.type) : `${qualifiedName(this.type)}: ${this.message}`;
  }
}

export class Thrown extends RunError {
  constructor(readonly exception: ExceptionValue) {
    super(exception.explanation ?? exception.message ?? exception.type);
  }
}

/**
 * A method or property that the library lacks. Real Groovy may have it, so only a `catch` that names this very
 * exception takes it: `catch (e)` would turn a gap of ours into a different result.
 */
export class Missing extends Thrown {}

/** @param message Java's own, since a script may catch the exception and return its message. */
export function fail(type: ClassName, message: string | null, explanation?: string): never {
  throw new Thrown(new ExceptionValue(type, message, null, explanation));
}

export function missing(what: 'Method' | 'Property', message: string): never {
  throw new Missing(new ExceptionValue(`Missing${what}Exception`, message));
}

/** @param features In the plural: "Streams". */
export function unsupported(features: string): never {
  throw new RunError(`${features} are not supported.`);
}
