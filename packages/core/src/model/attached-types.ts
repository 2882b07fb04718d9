// The type of an attached row, and where one fits.

/** The mark of an attached row. It exists only in the type, and is a method so that a spread drops it. */
export declare class Attached {
  '~attached'(): void;
}

/** What `attach` returns for a row, an array of rows, null or undefined. */
export type Attach<Rows> = Rows extends readonly (infer Row)[]
  ? Attach<Row>[]
  : Rows extends object
    ? Rows & Attached
    : Rows;

/** The objects that are the values of columns. The last is a decimal. */
type ColumnValue = Date | Uint8Array | ((...args: never) => unknown) | { toFixed(): string };

type IsRow<Value> = [Value] extends [ColumnValue] ? false : [Value] extends [object] ? true : false;

type IsRelation<Value> = unknown extends Value
  ? false
  : NonNullable<Value> extends readonly (infer Item)[]
    ? IsRow<Item>
    : IsRow<NonNullable<Value>>;

type WithoutRelations<Row> = {
  [Field in keyof Row as IsRelation<Row[Field]> extends true ? never : Field]: Row[Field];
};

export type OrAttached<Value> =
  | Value
  | (Value extends readonly (infer Row)[] ? readonly (Row | AttachedAs<Row>)[] : AttachedAs<Value>);

type AttachedAs<Row> = Row extends ColumnValue
  ? never
  : Row extends object
    ? WithoutRelations<Row> & Attached
    : never;

/** Params in which a row, or a row in an array, may be attached, and then needs no relations. */
export type WithAttached<Params> = Params | { [Key in keyof Params]: OrAttached<Params[Key]> };
