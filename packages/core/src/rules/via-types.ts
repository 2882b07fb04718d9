// Which fields of a row can be relations, and the rows that they lead to.

/** `any` fits every kind of relation. */
type RelationTo<Row, Wanted, Unwanted = never> = {
  [Field in keyof Row]-?: unknown extends Row[Field]
    ? Field
    : [NonNullable<Row[Field]>] extends [Unwanted]
      ? never
      : NonNullable<Row[Field]> extends Wanted
        ? Field
        : never;
}[keyof Row] &
  string;

type NoRow = Date | readonly unknown[] | PromiseLike<unknown> | ((...args: never) => unknown);

export type ToOne<Row> = RelationTo<Row, object, NoRow>;
export type ToMany<Row> = RelationTo<Row, readonly object[], readonly Date[]>;

/** The relations whose rows have the same relation. */
export type ToParent<Row> = {
  [Field in ToOne<Row> | ToMany<Row>]: Field extends keyof AncestorIn<Row[Field]> ? Field : never;
}[ToOne<Row> | ToMany<Row>];

export type AncestorIn<Related> =
  NonNullable<Related> extends readonly (infer Item)[]
    ? unknown extends Related
      ? Related
      : Item
    : NonNullable<Related>;

export type ItemOf<List> = unknown extends List
  ? List
  : NonNullable<List> extends readonly (infer Item)[]
    ? Item
    : never;
