const stored = new WeakMap();
const classes = new Map();

/** The same fields behind getters and setters on a class, where a spread finds none of them. */
export function asEntity(fields) {
  const shape = Object.keys(fields).join();
  if (!classes.has(shape)) {
    class Entity {
      toJSON() {
        return stored.get(this);
      }
    }
    for (const key of Object.keys(fields)) {
      Object.defineProperty(Entity.prototype, key, {
        get() {
          return stored.get(this)[key];
        },
        set(value) {
          stored.get(this)[key] = value;
        },
      });
    }
    classes.set(shape, Entity);
  }
  const entity = new (classes.get(shape))();
  stored.set(entity, { ...fields });
  return entity;
}
