/**
 * A map whose key is a list of values, each compared by identity. It is a tree: its first level is the
 * list's length, each further level one value, and its leaves are the stored values. Most nodes have one
 * child, which is kept inline, since a Map is several times the size.
 */
export interface Memo<Value> {
  firstKey: unknown;
  first: Memo<Value> | Value | undefined;
  others: Map<unknown, Memo<Value> | Value> | undefined;
}

export function createMemo<Value>(): Memo<Value> {
  return { firstKey: undefined, first: undefined, others: undefined };
}

function childOf<Value>(node: Memo<Value>, key: unknown): Memo<Value> | Value | undefined {
  return node.firstKey === key ? node.first : node.others?.get(key);
}

function setChild<Value, Child extends Memo<Value> | Value>(
  node: Memo<Value>,
  key: unknown,
  child: Child,
): Child {
  // NaN is not `===` itself, so only a Map can find it.
  if (node.firstKey === key || (node.first === undefined && !Number.isNaN(key))) {
    node.firstKey = key;
    node.first = child;
  } else node.others = (node.others ?? new Map()).set(key, child);
  return child;
}

/** The key is `keys` from `start` on. */
export function readMemo<Value>(memo: Memo<Value>, keys: readonly unknown[], start = 0): Value | undefined {
  let found = childOf(memo, keys.length - start);
  for (let index = start; found !== undefined && index < keys.length; index++)
    found = childOf(found as Memo<Value>, keys[index]);
  return found as Value | undefined;
}

export function writeMemo<Value>(memo: Memo<Value>, keys: readonly unknown[], value: Value): Value {
  let node = memo;
  let key: unknown = keys.length;
  for (const next of keys) {
    node = (childOf(node, key) as Memo<Value> | undefined) ?? setChild(node, key, createMemo<Value>());
    key = next;
  }
  return setChild(node, key, value);
}
