/**
 * A map whose key is a list of values, each compared by identity. It has a tree for each length of list, in which each
 * level is one value, and the leaves are the stored values.
 */
export type Memo<Value> = (Branch<Value> | Value | undefined)[];

/** Most have one child, which is kept inline, since a Map is several times the size. */
interface Branch<Value> {
  firstKey: unknown;
  first: Branch<Value> | Value | undefined;
  others: Map<unknown, Branch<Value> | Value> | undefined;
}

export function createMemo<Value>(): Memo<Value> {
  return [];
}

const createBranch = <Value>(): Branch<Value> => ({
  firstKey: undefined,
  first: undefined,
  others: undefined,
});

function childOf<Value>(node: Branch<Value>, key: unknown): Branch<Value> | Value | undefined {
  return node.firstKey === key ? node.first : node.others?.get(key);
}

function setChild<Value, Child extends Branch<Value> | Value>(
  node: Branch<Value>,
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
  let found = memo[keys.length - start];
  for (let index = start; found !== undefined && index < keys.length; index++)
    found = childOf(found as Branch<Value>, keys[index]);
  return found as Value | undefined;
}

export function writeMemo<Value>(memo: Memo<Value>, keys: readonly unknown[], value: Value): Value {
  memo[keys.length] = keys.length === 0 ? value : (memo[keys.length] ?? createBranch());
  let node = memo[keys.length] as Branch<Value>;
  for (const [index, key] of keys.entries()) {
    if (index === keys.length - 1) setChild(node, key, value);
    else
      node = (childOf(node, key) as Branch<Value> | undefined) ?? setChild(node, key, createBranch<Value>());
  }
  return value;
}
