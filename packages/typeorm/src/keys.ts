// Where an entity holds the value of a join column.
import type { Dialect, RowSource } from '@bouncer/core/sql';
import type { Driver } from 'typeorm';
import { type ColumnMetadata, typeOf } from './column';

type Row = Record<string, unknown>;

/** What a key of each type loads as. Any other is left to the database. */
const KEY_TYPES: Record<string, string> = {
  number: 'number',
  string: 'string',
  uuid: 'uuid',
  bigintString: 'string',
  boolean: 'boolean',
};

export function keyOf(
  row: Row,
  column: ColumnMetadata,
  dialect: Dialect,
  driver: Driver,
): ReturnType<RowSource['keyOf']> {
  const declared = typeOf(column, driver, dialect);
  const isExactNumber = declared === 'bigintString';
  let value = readKey(row, column);
  const transformers = [column.transformer ?? []].flat();
  if (value !== undefined) for (const transformer of transformers) value = transformer.to(value);
  // A transformer may hand a bigint column its number as it is.
  if (isExactNumber && transformers.length > 0 && (typeof value === 'bigint' || Number.isSafeInteger(value)))
    value = `${value}`;
  return {
    name: column.isVirtual ? column.databaseName : column.propertyPath,
    value,
    type: KEY_TYPES[declared ?? ''],
    isExactNumber,
  };
}

/** TypeORM saves the key of a relation that is set, in place of the column's own property. */
function readKey(row: Row, column: ColumnMetadata): unknown {
  const { relationMetadata: relation, referencedColumn } = column;
  if (!relation || !referencedColumn) return readPath(row, column.propertyPath);
  const { propertyPath } = relation;
  // To read a lazy relation would start a query.
  const related = row[relation.isLazy ? `__${propertyPath}__` : propertyPath];
  const ofRelated = Object(related) === related ? readPath(related, referencedColumn.propertyPath) : related;
  const isNew = relation.isCascadeInsert && Object(related) === related && (ofRelated ?? null) === null;
  if (!isLiteral(row) && (isNew || row[`__promise_${propertyPath}__`]))
    throw new TypeError(
      `"${propertyPath}" of the attached ${column.entityMetadata.name} is a promise or an entity with no key, so the key that TypeORM would save is not known. Await it, select its key, or save it first`,
    );
  const byId = column.entityMetadata.relationIds.find(
    (each) => each.relation === relation && !each.queryBuilderFactory,
  );
  const ownPath = column.isVirtual ? byId?.propertyName : column.propertyPath;
  let own = ownPath === undefined ? undefined : readPath(row, ownPath);
  if (column.isVirtual && Object(own) === own) own = readPath(own, referencedColumn.propertyPath);

  // A join leaves a relation null if it filters the row out, so null is no sign of a null key.
  if (ofRelated === undefined || ofRelated === null) {
    if (ownPath !== undefined) return own;
    throw new TypeError(
      `The relation "${propertyPath}" of ${column.entityMetadata.name} has no key on the entity. Declare its join column "${column.databaseName}" as a @Column`,
    );
  }
  if (own === undefined) return ofRelated;
  // In a literal such as { ...task, projectId: 2 }, the relation is what is left of the loaded row.
  if (own === ofRelated || (isLiteral(row) && !column.isVirtual)) return own;
  throw new TypeError(
    `"${ownPath}" and "${propertyPath}" of the attached ${column.entityMetadata.name} name different rows, and TypeORM would save the second. Set both, or leave one out`,
  );
}

const readPath = (row: unknown, path: string) =>
  path.split('.').reduce((inner, key) => (inner as Row | undefined)?.[key], row);

const isLiteral = (row: Row) => !Object.getPrototypeOf(Object.getPrototypeOf(row) ?? Object.prototype);
