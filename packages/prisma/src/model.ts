// What the generator writes for each model. Apps keep that file, so a later version must still read this shape.

export interface PrismaField {
  readonly kind: 'scalar' | 'enum' | 'object' | 'unsupported';
  /** A scalar's type, such as `Int`, or the name of an enum or a model. */
  readonly type: string;
  readonly isRequired: boolean;
  readonly isList: boolean;
  /** From `@db.Timestamp(6)`: `['Timestamp', '6']`. */
  readonly native?: readonly string[];
  /** An enum's values. */
  readonly values?: readonly string[];
  /** For a relation: for each field of the related model, the field of this one that it equals. An implicit many-to-many has none. */
  readonly on?: Readonly<Record<string, string>>;
}

/** A model of the generated `schema`. `Where` is Prisma's type for its `where`, and `Field` its fields' names. */
export interface PrismaModel<Where = object, Field extends string = string> {
  readonly version: number;
  readonly provider: string;
  readonly name: string;
  readonly fields: Readonly<Record<Field, PrismaField>>;
  /** The fields that identify a row. A schema from before `attach` has no `key`, and no `on` in its relations. */
  readonly key?: readonly string[];
  /** Every model, by name. */
  models(): Readonly<Record<string, PrismaModel<unknown>>>;
  /** Exists only in the type. */
  readonly '~where'?: Where;
}

export type Model = PrismaModel<unknown>;

/** Says why a schema's database is not supported, if it is not. */
export function findProviderProblem(provider: string | undefined): string | undefined {
  if (provider === 'postgresql' || provider === 'sqlite') return undefined;
  return `toPrisma supports SQLite and PostgreSQL only, and not ${provider}; use filter() on the loaded rows`;
}

/** Throws unless it is a model that can be used. `caller` is the function to name in the error. */
export function checkModel(caller: string, model: Model): void {
  if (!model?.fields || model.version !== 1)
    throw new TypeError(
      `The second argument of ${caller} must be a model of the schema that this version of bouncer-prisma generates, such as schema.Post`,
    );
  const problem = findProviderProblem(model.provider);
  if (problem) throw new TypeError(problem);
}
