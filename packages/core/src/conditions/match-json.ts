// Testing a value at a path in JSON, in memory.
import { isPlainObject, isThenable, mustBe, tagOf } from '../support/values';
import type { ConditionOf } from './condition';
import { type Row, readField } from './rows';

export function matchesJson(row: Row, { field, path, values }: ConditionOf<'json'>): boolean {
  let node = readField(row, field);
  // Every key would be missing here, and there in the database.
  if (typeof node === 'string' && /^\s*\{/.test(node))
    throw mustBe(`The row's "${field}"`, 'parsed JSON', node);
  for (const key of path) node = readKey(field, node, key) ?? null;
  // A date or an id is stored as text, which may be among the values.
  const isComparable = isJson(node) || (!isThenable(node) && values.every((value) => value === null));
  if (!isComparable) throw notJsonError(field, node);
  return values.includes(node as null);
}

function isJson(node: unknown): boolean {
  return typeof node === 'object'
    ? node === null || Array.isArray(node) || isPlainObject(node)
    : typeof node !== 'function' && typeof node !== 'bigint';
}

function readKey(field: string, node: unknown, key: string): unknown {
  if (isPlainObject(node)) return key in Object.prototype && !Object.hasOwn(node, key) ? null : node[key];
  if (isJson(node)) return null;
  if (tagOf(node) !== 'Object') throw notJsonError(field, node);
  const instance = node as Record<string, unknown>;
  if (Object.hasOwn(instance, key)) return instance[key];
  const members = inheritedMembersOf(instance);
  if (members.some(([name, { get }]) => name === key && get)) return instance[key];
  // An object with methods or getters may keep the key out of sight, so only in one with none is it surely missing.
  if (
    members.some(([name, { get, value }]) => get || (typeof value === 'function' && name !== 'constructor'))
  )
    throw notJsonError(field, node);
  return null;
}

/** Those of `Object.prototype` are left out. */
function inheritedMembersOf(instance: object): [string, PropertyDescriptor][] {
  const prototype = Object.getPrototypeOf(instance);
  if (!Object.getPrototypeOf(prototype)) return [];
  return [...Object.entries(Object.getOwnPropertyDescriptors(prototype)), ...inheritedMembersOf(prototype)];
}

function notJsonError(field: string, node: unknown): Error {
  const found = Object(node).constructor?.name ?? typeof node;
  return new TypeError(`The path in "${field}" cannot be read from a ${found}; load the field as plain JSON`);
}
