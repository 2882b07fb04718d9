// An entity and its relations, as `planToSql` takes them.
import { refuseField, unknownName } from '@bouncer/core/sql';
import type { EntityMetadata } from 'typeorm';
import type { ColumnMetadata } from './column';

type RelationMetadata = EntityMetadata['relations'][number];
type Relation = Source & {
  readonly on: Record<string, string>;
  readonly to?: 'one' | 'many';
  readonly through?: Relation;
};

export interface Source {
  readonly metadata: EntityMetadata;
  /** Whether the rows may include soft-deleted ones, as those of a relation never do. */
  readonly hasDeleted?: boolean;
  /** For a child entity, the values of the discriminator whose rows count, if not all do. */
  readonly kinds?: readonly unknown[];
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
      `"${field}" is a relation of ${metadata.name}; test it with is, some, every or none, as in { ${field}: { is: null } }`,
    );
  const byId = metadata.relationIds.find(({ propertyName }) => propertyName === field)?.relation;
  const relation =
    byId ?? metadata.columns.find(({ databaseName }) => databaseName === field)?.relationMetadata;
  if (relation)
    throw refuseField(
      field,
      `it is ${byId ? 'a @RelationId' : 'a join column'} of ${metadata.name}, and has no @Column. Declare one, or test the relation "${relation.propertyName}"`,
    );
  throw unknownName(
    'column',
    field,
    own.map(({ propertyName }) => propertyName),
    `${metadata.name} has no @Column of that name.`,
  );
}

/** The two ways in which TypeORM can load a relation differ on the rows of an inheritance tree. */
export type Strategy = 'join' | 'query';

export function relationsOf(metadata: EntityMetadata, strategy: Strategy): Record<string, Relation> {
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
    ...direct.map((relation) => [relation.propertyName, describeRelation(relation, strategy)]),
  ]);
}

function describeRelation(relation: RelationMetadata, strategy: Strategy): Relation {
  const metadata = relation.inverseEntityMetadata;
  const owner = relation.isOwning ? relation : (relation.inverseRelation as RelationMetadata);
  const [ours, theirs] = relation.isOwning
    ? [owner.joinColumns, owner.inverseJoinColumns]
    : [owner.inverseJoinColumns, owner.joinColumns];
  const junction = relation.isManyToMany && owner.junctionEntityMetadata;
  const isChild = metadata.tableType === 'entity-child';
  // A join tests the discriminator only on this side of a relation, and then for the entity's own value alone.
  const isJoinedByKind = relation.isOneToMany || relation.isOneToOneNotOwner;
  const family = [metadata, ...metadata.childEntityMetadatas];
  return {
    metadata,
    hasDeleted: false,
    to: relation.isOneToMany || relation.isManyToMany ? 'many' : 'one',
    kinds:
      isChild && (isJoinedByKind || strategy === 'query')
        ? family.map((kind) => kind.discriminatorValue)
        : undefined,
    get on() {
      if (isChild && isJoinedByKind && family.length > 1)
        throw refuseField(
          relation.propertyName,
          `${metadata.name} has child entities, whose rows TypeORM loads with relationLoadStrategy 'query' and not with a join. Relate to the root of the inheritance tree, or to each entity that has no children`,
        );
      if (junction) return toReferenced(theirs);
      if (!relation.isOneToMany) assertUnique(relation, owner);
      return relation.isOwning ? toReferenced(owner.joinColumns) : fromReferenced(owner.joinColumns);
    },
    through: junction ? { metadata: junction, on: fromReferenced(ours) } : undefined,
    get relations() {
      return relationsOf(metadata, strategy);
    },
  };
}

/** If several rows match, TypeORM loads one of them, and a query would see them all. */
function assertUnique(relation: RelationMetadata, owner: RelationMetadata): void {
  const { name, primaryColumns, uniques, indices, connection } = relation.inverseEntityMetadata;
  // A one-to-one's foreign key comes with a unique constraint. PostgreSQL and SQLite take one only to a unique key.
  const isEnforced = !relation.isOwning || !/^(mysql|mariadb)$/.test(connection.options.type);
  if (owner.createForeignKeyConstraints && isEnforced) return;
  const joined = owner.joinColumns.map(
    (column) => (relation.isOwning ? column.referencedColumn : column)?.databaseName,
  );
  const declared = [...uniques, ...indices.filter(({ isUnique, where }) => isUnique && !where)];
  const keys = [primaryColumns, ...declared.map(({ columns }) => columns)];
  if (keys.some((key) => key.length > 0 && key.every(({ databaseName }) => joined.includes(databaseName))))
    return;
  throw refuseField(
    relation.propertyName,
    `it refers to "${joined.join('", "')}" of ${name}, which is not declared unique, so a query could see rows that TypeORM does not load. Declare it unique`,
  );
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
