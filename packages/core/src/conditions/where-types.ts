import type { Value } from './condition';

type Equality<T> = {
  eq?: T;
  ne?: T;
  in?: readonly T[];
  notIn?: readonly T[];
};

type Order<T> = {
  lt?: T;
  lte?: T;
  gt?: T;
  gte?: T;
};

/** Any field can be tested for null, an array or JSON too. */
type NullTest = null | { eq: null } | { ne: null };

type Test<T, Present = NonNullable<T>> = [Present] extends [Value]
  ?
      | Present
      | null
      | (Equality<Present | null> & ([Present] extends [number | bigint | Date] ? Order<Present> : unknown))
  :
      | NullTest
      | ([Present] extends [readonly (infer Related)[]]
          ? Quantifiers<Related>
          : { is: Where<Present> | null });

/** An array of plain values is no relation: `string & object` is `never`. */
type Quantifiers<Related> = {
  some?: Where<Related & object>;
  every?: Where<Related & object>;
  none?: Where<Related & object>;
};

/**
 * A condition on a row: every field and relation that it names must hold.
 *
 * @example
 * const recent: Where<Post> = { status: { ne: 'draft' }, author: { is: { isBanned: false } } };
 */
export type Where<Row> = { [Field in keyof Row]?: Test<Row[Field]> };

/** What `where<Row>()` returns. */
export type WhereFor<Row> = <Args extends unknown[], Written extends Where<Row> | object>(
  // The compiler does not look for extra keys in what a function returns, so this does, and expects a sentence.
  build: [KeyProblem<Written, Row>] extends [never]
    ? [Written] extends [Where<Row>]
      ? (...args: Args) => Written
      : (...args: Args) => Where<Row>
    : NoInfer<KeyProblem<Written, Row> & string>,
) => (row: Row, ...args: Args) => boolean;

type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** True for `any`, and for an object with computed keys. */
type HasUnknownKeys<T> = string extends keyof T ? true : false;

/** A sentence for each key that the row lacks. A `Where<Row>` is passed over, since it may be recursive. */
type KeyProblem<Written, Row> =
  HasUnknownKeys<Written> extends true
    ? never
    : Written extends object
      ? IsSame<Written, Where<Row>> extends true
        ? never
        : {
            [Field in keyof Written]-?: Field extends KeysOf<Row>
              ? OperatorProblem<Written[Field], FieldOf<Row, Field>>
              : `Unknown field '${Field & (string | number)}'`;
          }[keyof Written]
      : never;

/** These two look into each member of a union. */
type KeysOf<T> = T extends Value | null ? never : keyof T;
type FieldOf<Row, Field> = Row extends unknown ? Row[Field & keyof Row] : never;
type RelatedRow<T> = T extends readonly (infer Related)[] ? Related : NonNullable<T>;

type OperatorProblem<Written, T> =
  HasUnknownKeys<Written> extends true
    ? never
    : Written extends Value | null | undefined
      ? never
      : {
          [Operator in keyof Written]-?: Operator extends KeysOf<Test<T>>
            ? Operator extends keyof Quantifiers<unknown> | 'is'
              ? KeyProblem<Written[Operator], RelatedRow<T>>
              : never
            : `Unknown operator '${Operator & (string | number)}' for this field`;
        }[keyof Written];
