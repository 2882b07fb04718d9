// Finding the rows of a model for each of many keys, with one query.
import { refuseField } from '@bouncer/core/sql';
import type { Model } from './model';
import { findRoom, toWhere } from './translate';
import type { Filter, Where } from './where';

export type Row = Readonly<Record<string, unknown>>;
/** The values of the fields that are searched by. */
export type Key = readonly unknown[];

type Method = (args: object) => PromiseLike<unknown>;
export type Client = Readonly<
  Record<string, Record<'findFirst' | 'findMany' | 'groupBy', Method> | undefined>
>;

export interface Search {
  readonly model: Model;
  readonly fields: readonly string[];
  readonly filter: Filter;
  /** What to load of each row. Without it, one row for each key is enough. */
  readonly select?: Where;
}

export const selecting = (fields: readonly string[]): Where =>
  Object.fromEntries(fields.map((field) => [field, true]));

export const textOf = (key: Key): string =>
  JSON.stringify(key.map((value) => (value === null ? null : `${value}`)));

/** The same for any two spellings in ASCII that a collation, `citext` or `char` may take for one. */
const looseTextOf = (key: Key) =>
  textOf(key)
    .toLowerCase()
    .replace(/(?<!\d)0+/g, '')
    .replace(/[^a-z\d]/g, '');

/** Which other characters a collation takes for each other is not known here. */
const isAscii = (key: Key) => key.every((value) => /^[ -~]*$/.test(`${value}`));

/** For each key, the rows that have it and pass the filter. A key with a null has none. */
export async function findByKeys(db: Client, search: Search, keys: readonly Key[]): Promise<Row[][]> {
  const { model, fields, filter } = search;
  // A loaded date may have lost its microseconds, and would then find another row, or none.
  const dated = fields.find((field) => model.fields[field]?.type === 'DateTime');
  if (dated)
    throw refuseField(
      dated,
      `it is a DateTime in a key of ${model.name}, which a tree or a count on an attached row cannot go through`,
    );
  const asked = new Map(
    keys.filter((key) => filter !== false && !key.includes(null)).map((key) => [textOf(key), key]),
  );
  const all = [...asked.values()].filter(isAscii);
  const size = Math.max(1, Math.floor(findRoom(filter, model) / fields.length));
  const found = new Map<string, Row[]>();
  for (let start = 0; start < all.length; start += size) {
    const some = all.slice(start, start + size);
    for (const [text, rows] of await findSome(db, search, some)) found.set(text, rows);
  }
  for (const [text, key] of asked) if (!isAscii(key)) found.set(text, await query(db, search, [key]));
  return keys.map((key) => found.get(textOf(key)) ?? []);
}

/** The keys are all different, and none has a null. */
async function findSome(db: Client, search: Search, keys: Key[]): Promise<Map<string, Row[]>> {
  const rows = await query(db, search, keys);
  if (keys.length === 1) return new Map([[textOf(keys[0] as Key), rows]]);

  const found = new Map(keys.map((key): [string, Row[]] => [textOf(key), []]));
  const spellings = new Map<string, Set<string>>();
  let hasStray = false;
  for (const row of rows) {
    const key = search.fields.map((field) => row[field]);
    const [text, loose] = [textOf(key), looseTextOf(key)];
    hasStray ||= !found.has(text);
    found.get(text)?.push(row);
    spellings.set(loose, (spellings.get(loose) ?? new Set()).add(text));
  }
  // The database may have matched a key to a row that spells it otherwise. Only a query for that key alone can tell.
  for (const key of keys) {
    if (!key.some((value) => typeof value === 'string')) continue;
    const text = textOf(key);
    const hasOthers = [...(spellings.get(looseTextOf(key)) ?? [])].some((other) => other !== text);
    const isSettled = !search.select && found.get(text)?.length;
    if ((hasStray || hasOthers) && !isSettled) found.set(text, await query(db, search, [key]));
  }
  return found;
}

async function query(db: Client, { model, fields, filter, select }: Search, keys: Key[]): Promise<Row[]> {
  const delegate = db[model.name.replace(/^./, (first) => first.toLowerCase())];
  if (!delegate) throw new TypeError(`The option "db" has no model ${model.name}; run prisma generate`);
  const ofKeys =
    fields.length === 1
      ? { [fields[0] as string]: { in: keys.flat() } }
      : {
          OR: keys.map((key) => Object.fromEntries(fields.map((field, position) => [field, key[position]]))),
        };
  // Prisma will not split a query that has a `notIn`.
  const where = { AND: [ofKeys, toWhere(filter, model), toWhere(true, model)] };
  if (select)
    return (await delegate.findMany({ where, select: { ...select, ...selecting(fields) } })) as Row[];
  if (keys.length > 1) return (await delegate.groupBy({ where, by: fields })) as Row[];
  const row = await delegate.findFirst({ where, select: selecting(fields) });
  return row ? [row as Row] : [];
}
