// What core knows of particular ORMs' entities.

/** TypeORM's getter for a lazy relation starts a query. If this misses one, that costs the query, and no answer is wrong. */
export function isLazyRelation(getter: () => unknown): boolean {
  return String(getter).includes('.isManyToOne');
}

/** Whether an object stands for a row that is not there to be read. */
export function isPlaceholder(value: Record<string, unknown>): boolean {
  // MongoDB's ObjectId and UUID.
  if (typeof value._bsontype === 'string') return true;
  // MikroORM's wrapper for `ref: true`, and its entity that has only an id.
  const helper = value.__helper as { __initialized?: boolean } | undefined;
  return !!helper && (helper.__initialized === false || typeof value.unwrap === 'function');
}

/** Sequelize gives each entity what its class holds, such as the connection. That is not the entity's own state. */
export function isSharedByClass(entity: object, key: PropertyKey, value: object): boolean {
  return value === Object(entity.constructor)[key];
}
