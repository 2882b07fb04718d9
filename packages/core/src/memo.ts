/**
 * Values kept by the identity of each item of a call, `[name, ...args]`: a tree with one level an item.
 * Most nodes have one child, which is kept inline, since a Map each would be several times the size.
 */
export interface Memo<Value = Promise<unknown>> {
  value?: Value;
  firstKey?: unknown;
  first?: Memo<Value>;
  others?: Map<unknown, Memo<Value>>;
}

function childOf<Value>(node: Memo<Value>, key: unknown): Memo<Value> | undefined {
  return Object.is(node.firstKey, key) ? node.first : node.others?.get(key);
}

export function recall<Value>(memo: Memo<Value>, call: readonly unknown[]): Value | undefined {
  let node: Memo<Value> | undefined = memo;
  for (let i = 0; node && i < call.length; i++) node = childOf(node, call[i]);
  return node?.value;
}

export function remember<Value>(memo: Memo<Value>, call: readonly unknown[], value: Value): Value {
  let node = memo;
  for (const key of call) {
    let child = childOf(node, key);
    if (!child) {
      child = {};
      if (node.first) node.others = (node.others ?? new Map()).set(key, child);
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
