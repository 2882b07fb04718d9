import type { Value } from './condition';

interface Equality<T> {
  eq?: T;
  ne?: T;
  in?: readonly T[];
  notIn?: readonly T[];
}

interface Order<T> {
  lt?: T;
  lte?: T;
  gt?: T;
  gte?: T;
}

type Test<T, Present = NonNullable<T>> = [Present] extends [Value]
  ?
      | Present
      | null
      | (Equality<Present | null> & ([Present] extends [number | bigint | Date] ? Order<Present> : unknown))
  : [Present] extends [readonly (infer Related)[]]
    ? { some?: Where<Related>; every?: Where<Related>; none?: Where<Related> }
    : { is: Where<Present> | null };

/**
 * A condition on a row: every field and relation that it names must hold.
 *
 * @example
 * const recent: Where<Post> = { status: { ne: 'draft' }, author: { is: { isBanned: false } } };
 */
export type Where<Row> = { [Field in keyof Row]?: Test<Row[Field]> };
