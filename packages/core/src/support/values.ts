// Type tests for unknown values. An error never prints a value, since it may be private.

/** Use it in place of `instanceof Promise`, which misses an async function's result where an app has replaced `Promise`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** Whether a value is an object with named entries: not null, an array or a promise. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !isThenable(value);
}

/** Whether a value is an object literal, and not an instance of a class. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // The last test covers a literal from another realm. The first is a shortcut for this realm's.
  return prototype === Object.prototype || prototype === null || !Object.getPrototypeOf(prototype);
}

/** Whether a spread would leave out one of an object's own fields. */
export function hasHiddenFields(value: object): boolean {
  return Object.getOwnPropertyNames(value).length !== Object.keys(value).length;
}

/** Whether a value that was read from an object is a method of its class. */
export function isMethod(
  owner: object,
  key: PropertyKey,
  value: unknown,
): value is (...args: unknown[]) => unknown {
  return typeof value === 'function' && key !== 'constructor' && !Object.hasOwn(owner, key);
}

/** The name that `Object.prototype.toString` gives a value, such as `Object`, `Map` or `Uint8Array`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** A date may be of another realm, as under Jest, or of the class that fake timers have replaced. */
export function isDate(value: unknown): value is Date {
  return value instanceof Date || (typeof value === 'object' && tagOf(value) === 'Date');
}

/** A database does not keep a NUL, or half a surrogate pair. */
export function isStorableText(text: string): boolean {
  return !/\0|\p{Surrogate}/u.test(text);
}

/** For a promise that nobody will await, so that its rejection is not left unhandled. */
export function ignoreRejection(promise: PromiseLike<unknown>): void {
  Promise.resolve(promise).catch(() => {});
}

/** The error for a value of the wrong kind. If the value is a promise, its rejection is ignored. */
export function mustBe(what: string, expected: string, value: unknown): TypeError {
  let found: string = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  if (isThenable(value)) {
    ignoreRejection(value);
    found = 'a promise (is an await missing?)';
  }
  return new TypeError(`${what} must be ${expected}; got ${found}`);
}

/** Only Errors leave core, since a framework would carry on to the handler after `undefined` or `'route'`. */
export function toError(thrown: unknown): Error {
  return thrown instanceof Error
    ? thrown
    : new Error('A value that is not an Error was thrown', { cause: thrown });
}
