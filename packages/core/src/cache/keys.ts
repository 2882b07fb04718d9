// When two calls of an assertion count as the same. Arguments count by identity, but an array by its items.
import type { Call } from '../model/rule';
import { createMemo, type Memo, readMemo, writeMemo } from './memo';

type List = readonly unknown[];

/** An array's key is a copy of it, as it was when it was read. */
export interface ListKeys {
  /** By their items. An array that holds objects has itself as a further item. */
  readonly all: Memo<List>;
  /** The key that each array last had, during the current call to the bouncer. */
  recent: WeakMap<List, List> | undefined;
}

export function createListKeys(): ListKeys {
  return { all: createMemo(), recent: undefined };
}

/** A call as the key of a memo. An array that is longer than `trustedFrom` is taken to be as it was earlier in this call. */
export function keysOf(lists: ListKeys, call: Call, trustedFrom = Infinity): Call {
  for (let position = 1; position < call.length; position++)
    if (Array.isArray(call[position]))
      return call.map((value) => (Array.isArray(value) ? keyOfList(lists, value, trustedFrom) : value));
  return call;
}

function keyOfList(lists: ListKeys, list: List, trustedFrom: number): List {
  lists.recent ??= new WeakMap();
  const recent = lists.recent.get(list);
  if (recent?.length === list.length && (list.length > trustedFrom || hasSameItems(recent, list)))
    return recent;
  const path = list.some((item) => Object(item) === item) ? [list, ...list] : list;
  const key = readMemo(lists.all, path) ?? writeMemo(lists.all, path, [...list]);
  lists.recent.set(list, key);
  return key;
}

function hasSameItems(key: List, list: List): boolean {
  return key.length === list.length && key.every((item, position) => Object.is(item, list[position]));
}

/** Whether an array among the arguments has changed since their keys were taken. */
export function hasChanged(args: List, keys: List): boolean {
  return keys.some((key, position) => Array.isArray(key) && !hasSameItems(key, args[position] as List));
}

/** The arguments as they were when their keys were taken, with a copy of each array. */
export function restoreLists(args: List, keys: List): unknown[] {
  return keys.map((key, position) => {
    if (!Array.isArray(key)) return key;
    // A copy would lack the methods of a subclass, or of Mongoose's arrays, which compare ids by value.
    const { constructor: type, includes } = args[position] as List;
    if (type === Array && includes === key.includes) return [...key];
    throw new TypeError('An array was changed while an assertion was using it. Change a copy of it');
  });
}
