/** Values kept by the identity of each item of a call, `[name, ...args]`: a tree with one level an item. */
export interface Memo<Value = Promise<unknown>> {
  value?: Value;
  next?: Map<unknown, Memo<Value>>;
}

export function recall<Value>(memo: Memo<Value>, call: readonly unknown[]): Value | undefined {
  let node: Memo<Value> | undefined = memo;
  for (let i = 0; node && i < call.length; i++) node = node.next?.get(call[i]);
  return node?.value;
}

export function remember<Value>(memo: Memo<Value>, call: readonly unknown[], value: Value): Value {
  let node = memo;
  for (const key of call) {
    node.next ??= new Map();
    const child = node.next.get(key) ?? {};
    node.next.set(key, child);
    node = child;
  }
  node.value = value;
  return value;
}
