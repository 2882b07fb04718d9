// Noticing that a user has changed in place, which makes the answers that were cached for them stale.
import { isSharedByClass } from '../support/entities';
import { fieldsOf, peekField } from '../support/fields-of';
import { isDate, isPlainObject, tagOf } from '../support/values';

/** A user who holds more values than this counts as changed every time. */
const MAX_VALUES = 10_000;

/** In a state, it comes before the position of an object. */
const REFERENCE = {};

/** Gives a function that says whether the user has changed, at any depth, since it was last called. */
export function watchUser(user: unknown): () => boolean {
  let last = readState(user);
  return () => {
    const before = last;
    last = readState(user);
    return !before || before.length !== last?.length || last.some((value, n) => !Object.is(value, before[n]));
  };
}

/** All that can be read of a user, as a flat list. It is undefined where a change might not show in it. */
function readState(user: unknown): unknown[] | undefined {
  if (!isObject(user)) return [];
  if (contentsOf(user).length === 0) return undefined;
  const state: unknown[] = [];
  // A Map visits what is added while it is walked.
  const positions = new Map<object, number>([[user, 0]]);
  for (const object of positions.keys()) {
    const contents = contentsOf(object);
    if (state.length + contents.length > MAX_VALUES) return undefined;
    // An instance may have private state, so it counts by identity. A getter may give a new array each time.
    state.push(isInstance(object) ? object : tagOf(object), contents.length);
    for (const value of contents) {
      if (isObject(value) && !positions.has(value)) positions.set(value, positions.size);
      if (isObject(value)) state.push(REFERENCE, positions.get(value));
      else state.push(value);
    }
  }
  return state;
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

const isCollection = (object: object): object is Iterable<unknown> =>
  /^(Map|Set|\w*Array)$/.test(tagOf(object));

const isInstance = (object: object) => !isPlainObject(object) && !isCollection(object) && !isDate(object);

function contentsOf(object: object): unknown[] {
  if (isDate(object)) return [object.getTime()];
  if (isCollection(object)) return [...object];
  return [...new Set([...Reflect.ownKeys(object), ...fieldsOf(object)])].flatMap((key) => {
    const value = peekField(object, key);
    return isObject(value) && isSharedByClass(object, key, value) ? [] : [key, value];
  });
}
