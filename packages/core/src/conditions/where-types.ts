import type { JsonScalar, Value } from './condition';
import type { Operand } from './operands';

/** What `known` gives for a missing value. */
type Unknown = Operand<'unknown'>;

type List<T> = readonly (T | Unknown)[] | Unknown;

type Equality<T, Single = T> = {
  eq?: Single | Unknown;
  ne?: Single | Unknown;
  in?: List<T>;
  notIn?: List<T>;
};

type Order<T> = {
  lt?: T | Unknown;
  lte?: T | Unknown;
  gt?: T | Unknown;
  gte?: T | Unknown;
};

/** Any field can be tested for null, an array or JSON too. */
type NullTest = null | { eq: null } | { ne: null };

type TextTest = { startsWith?: string | Unknown; endsWith?: string | Unknown; contains?: string | Unknown };
type ArrayTest<Item> = { has?: Item | Unknown; hasSome?: List<Item>; hasEvery?: List<Item> };
export type JsonTest = { path: readonly string[] } & Equality<JsonScalar>;

/** What an ORM loads a decimal as. */
type DecimalObject = { toFixed(): string } & object;

type Widened<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : T;

/** A `field()` that names one of the row's fields of this type. */
type FieldLike<Row, T> = Operand<{
  field: { [Field in keyof Row]-?: NonNullable<Row[Field]> extends Widened<T> ? Field : never }[keyof Row];
}>;

/** What a field of this type can be compared with exactly, besides a plain value. */
type Exact<T> = [T] extends [string]
  ? Operand<'decimal' | 'day'>
  : [T] extends [bigint | DecimalObject]
    ? Operand<'decimal'>
    : never;

type ValueTest<T, Row, Plain, Other = Exact<T> | FieldLike<Row, T>> =
  | Plain
  | Other
  | Unknown
  | null
  | (Equality<Plain | Exact<T> | null, Plain | Other | null> &
      ([T] extends [string]
        ? TextTest & Order<Other>
        : [T] extends [number | bigint | Date | DecimalObject]
          ? Order<Plain | Other>
          : unknown));

type Test<T, Row, Present = NonNullable<T>> = [Present] extends [Value]
  ? ValueTest<Present, Row, Present>
  :
      | NullTest
      | ([Present] extends [readonly (infer Related)[]]
          ?
              | Quantifiers<Related>
              | (Related extends object ? Count<Related, Row> : never)
              | ([NonNullable<Related>] extends [Value] ? ArrayTest<NonNullable<Related>> : never)
          :
              | { is: Where<Present> | null }
              | JsonTest
              | ([Present] extends [DecimalObject] ? ValueTest<Present, Row, never> : never));

type Any<Related> = Related extends object ? true : never;

/** An array of plain values is not a relation: `string & object` is `never`. */
type Quantifiers<Related> = {
  some?: Where<Related & object> | Any<Related>;
  every?: Where<Related & object>;
  none?: Where<Related & object> | Any<Related>;
};

type Count<Related, Row, Bound = number | FieldLike<Row, number | bigint | string>> = Quantifiers<Related> & {
  count: Bound | Unknown | (Order<Bound> & Pick<Equality<Bound>, 'eq' | 'ne'>);
  where?: Where<Related>;
};

/** Every key that the test of a field can have. */
export type Operator =
  | keyof JsonTest
  | keyof Order<never>
  | keyof Count<never, never>
  | 'is'
  | keyof TextTest
  | keyof ArrayTest<never>;

type Logic = 'AND' | 'OR' | 'NOT';

/** A row whose fields are not known takes any object, as it would not if it had only these keys. */
type LogicBeside<Fields> = [Fields] extends [never] ? never : Exclude<Logic, Fields>;

/**
 * A condition on a row: every field and relation that it names must hold, and any `OR`, `AND` and `NOT`.
 *
 * @example
 * const recent: Where<Post> = { status: { ne: 'draft' }, author: { is: { isBanned: false } } };
 */
export type Where<Row> = {
  [Field in keyof Row]?:
    | Test<Row[Field], Row>
    | ([Extract<Logic, Field>] extends [never] ? never : readonly Where<Row>[]);
} & { [Operator in LogicBeside<KeysOf<Row>>]?: readonly Where<Row>[] };

/** What `where<Row>()` returns. */
export type WhereFor<Row> = <
  Args extends unknown[],
  Returned extends Where<Row> | PromiseLike<Where<Row>> | object,
>(
  // The compiler does not look for extra keys in what a function returns, so this does, and expects a sentence.
  build: [KeyProblem<Awaited<Returned>, Row>] extends [never]
    ? [Awaited<Returned>] extends [Where<Row>]
      ? (...args: Args) => Returned
      : (...args: Args) => Where<Row> | PromiseLike<Where<Row>>
    : NoInfer<KeyProblem<Awaited<Returned>, Row> & string>,
) => (row: Row, ...args: Args) => AnswerFor<Returned>;

type AnswerFor<Returned> = unknown extends Returned
  ? boolean
  : Returned extends PromiseLike<unknown>
    ? Promise<boolean>
    : boolean;

type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** True for `any`, and for an object with computed keys. */
type HasUnknownKeys<T> = string extends keyof T ? true : false;

/** A sentence for each key that the row lacks. What is declared a `Where` is passed over, since it is recursive. */
type KeyProblem<Written, Row> =
  HasUnknownKeys<Written> extends true
    ? never
    : Written extends object
      ? IsSame<Written, Where<Row>> extends true
        ? never
        : {
            [Field in keyof Written]-?: [Field, NonNullable<Written[Field]>] extends [
              Logic,
              readonly (infer Operand)[],
            ]
              ? IsSame<NonNullable<Operand[Field & keyof Operand]>, readonly Operand[]> extends true
                ? never
                : KeyProblem<Operand, Row>
              : Field extends KeysOf<Row>
                ? OperatorProblem<Written[Field], FieldOf<Row, Field>>
                : Field extends Logic
                  ? `${Field} takes an array of conditions`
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
    : Written extends Value | Operand<unknown> | null | undefined
      ? never
      : {
          [Operator in keyof Written]-?: Operator extends KeysOf<Test<T, unknown>>
            ? Operator extends keyof Quantifiers<unknown> | 'is' | 'where'
              ? KeyProblem<Written[Operator], RelatedRow<T>>
              : Operator extends 'count'
                ? CountProblem<Written[Operator]>
                : never
            : Operator extends KeysOf<RelatedRow<T>>
              ? `'${Operator & (string | number)}' is a field of the related row; put it under 'is' or 'some'`
              : Operator extends 'mode'
                ? 'Letter case always counts; store such text in lower case'
                : `Unknown operator '${Operator & (string | number)}' for this field`;
        }[keyof Written];

type CountProblem<
  Written,
  Extra = Exclude<
    Written extends Operand<unknown> | number ? never : keyof Written,
    keyof Order<never> | 'eq' | 'ne'
  >,
> = [Extra] extends [never] ? never : `Unknown operator '${Extra & string}' for a count`;
