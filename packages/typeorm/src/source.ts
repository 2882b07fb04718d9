// An entity and its relations, as `planToSql` takes them.
import { refuseField, unknownName } from '@bouncer/core/adapter';
import type { EntityMetadata } from 'typeorm';
import type { ColumnMetadata } from './column';

type RelationMetadata = EntityMetadata['relations'][number];
type Relation = Source & { readonly on: Record<string, string>; readonly through?: Relation };

export interface Source {
  readonly metadata: EntityMetadata;
  /** Whether the rows may include soft-deleted ones, as those of a relation never do. */
  readonly hasDeleted?: boolean;
  /** Whether only the rows of this child entity count, of all those in its table. */
  readonly isChildOnly?: boolean;
  readonly relations?: Record<string, Relation>;
}

/** A join column may have no property of its own, so a relation names its columns as the database does. */
const STORED = 'column ';

export function columnOf({ metadata }: Source, field: string): { column: ColumnMetadata; isKey: boolean } {
  const key = metadata.columns.find(({ databaseName }) => STORED + databaseName === field);
  if (key) return { column: key, isKey: true };
  const own = metadata.columns.filter((column) => !column.embeddedMetadata && !column.isVirtual);
  const column = own.find(({ propertyName }) => propertyName === field);
  if (column) return { column, isKey: false };
  if (metadata.findRelationWithPropertyPath(field))
    throw new TypeError(
      `"${field}" is a relation; test it with is, some, every or none, as in { ${field}: { is: null } }`,
    );
  throw unknownName(
    'column',
    field,
    own.map(({ propertyName }) => propertyName),
  );
}

export function relationsOf(metadata: EntityMetadata): Record<string, Relation> {
  const direct = metadata.relations.filter(({ embeddedMetadata }) => !embeddedMetadata);
  const embedded = metadata.embeddeds.map(({ propertyName }) => [
    propertyName,
    {
      get on(): never {
        throw refuseField(propertyName, `it is an embedded entity. Test a column of ${metadata.name} itself`);
      },
    },
  ]);
  return Object.fromEntries([
    ...embedded,
    ...direct.map((relation) => [relation.propertyName, describeRelation(relation)]),
  ]);
}

function describeRelation(relation: RelationMetadata): Relation {
  const metadata = relation.inverseEntityMetadata;
  const owner = relation.isOwning ? relation : (relation.inverseRelation as RelationMetadata);
  const [ours, theirs] = relation.isOwning
    ? [owner.joinColumns, owner.inverseJoinColumns]
    : [owner.inverseJoinColumns, owner.joinColumns];
  const junction = relation.isManyToMany && owner.junctionEntityMetadata;
  return {
    metadata,
    // As in TypeORM's own joins.
    isChildOnly:
      metadata.tableType === 'entity-child' && (relation.isOneToMany || relation.isOneToOneNotOwner),
    on: junction
      ? toReferenced(theirs)
      : relation.isOwning
        ? toReferenced(owner.joinColumns)
        : fromReferenced(owner.joinColumns),
    through: junction ? { metadata: junction, on: fromReferenced(ours) } : undefined,
    get relations() {
      return relationsOf(metadata);
    },
  };
}

const pairsOf = (foreignKey: ColumnMetadata[]) =>
  foreignKey.map(({ databaseName, referencedColumn }) => [
    STORED + databaseName,
    STORED + referencedColumn?.databaseName,
  ]);

/** The join from the table that has the foreign key to the one that it refers to, and the other way. */
const toReferenced = (foreignKey: ColumnMetadata[]) =>
  Object.fromEntries(pairsOf(foreignKey).map((pair) => pair.reverse()));
const fromReferenced = (foreignKey: ColumnMetadata[]) => Object.fromEntries(pairsOf(foreignKey));
