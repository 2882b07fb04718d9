// What core needs of an ORM to answer for a row's relations.
import type { RelationTest } from '../conditions/condition';
import type { Row } from '../conditions/rows';

export type KeyValue = string | number | bigint | boolean;

/** The join keys of one row, by their fields. */
export type Keys = Readonly<Record<string, KeyValue | null>>;

/** A key as a row has it, and what its column holds, if that is known. */
export interface RowKey {
  /** For errors. */
  readonly name: string;
  readonly value: unknown;
  readonly type: string | undefined;
  /** Whether a string here is the digits of a whole number. */
  readonly isExactNumber?: boolean;
}

/** One table of one database. */
export interface RowSource {
  /** Rows share a query where their sources have the same values here. */
  readonly identity: readonly unknown[];
  isRelation(name: string): boolean;
  /** The row's fields that a test joins on. For a tree, also those that its children refer to. It throws on a bad relation. */
  joinOf(test: RelationTest): { readonly fields: readonly string[]; readonly ownKey?: readonly string[] };
  keyOf(row: Row, field: string): RowKey;
  /** For each row, whether each test holds. */
  answer(tests: readonly RelationTest[], rows: readonly Keys[]): Promise<boolean[][]>;
}

/** What is known of an attached row. */
export interface Attachment {
  /** The fields, with any relations that were loaded. */
  readonly row: Row;
  /** What a policy gets in its place. */
  readonly view: Row;
  readonly source: RowSource;
}
