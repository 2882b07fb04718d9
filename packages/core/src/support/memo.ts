/**
 * A map whose key is a list of values, each compared by identity. It is a tree with one level for each
 * value. Most nodes have one child, which is kept inline, since a Map is several times the size.
 */
export interface Memo<Value> {
  value?: Value;
  firstKey?: unknown;
  first?: Memo<Value>;
  others?: Map<unknown, Memo<Value>>;
}

function childOf<Value>(node: Memo<Value>, key: unknown): Memo<Value> | undefined {
  return node.firstKey === key ? node.first : node.others?.get(key);
}

/** The key is `keys` from `start` on. */
export function readMemo<Value>(memo: Memo<Value>, keys: readonly unknown[], start = 0): Value | undefined {
  let node: Memo<Value> | undefined = memo;
  for (let index = start; node && index < keys.length; index++) node = childOf(node, keys[index]);
  return node?.value;
}

export function writeMemo<Value>(memo: Memo<Value>, keys: readonly unknown[], value: Value): Value {
  let node = memo;
  for (const key of keys) {
    let child = childOf(node, key);
    if (!child) {
      child = {};
      // NaN is not `===` itself, so only a Map can find it.
      if (node.first || Number.isNaN(key)) node.others = (node.others ?? new Map()).set(key, child);
      else {
        node.firstKey = key;
        node.first = child;
      }
    }
    node = child;
  }
  node.value = value;
  return value;
}
