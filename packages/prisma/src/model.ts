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
}

/** A model of the generated `schema`. `Where` is Prisma's type for its `where`, and `Field` its fields' names. */
export interface PrismaModel<Where = object, Field extends string = string> {
  readonly version: number;
  readonly provider: string;
  readonly name: string;
  readonly fields: Readonly<Record<Field, PrismaField>>;
  /** Every model, by name. */
  models(): Readonly<Record<string, PrismaModel<unknown>>>;
  /** Exists only in the type. */
  readonly '~where'?: Where;
}

/** Says why a schema's database is not supported, if it is not. */
export function findProviderProblem(provider: string | undefined): string | undefined {
  if (provider === 'postgresql') return undefined;
  return `toPrisma supports PostgreSQL only, and not ${provider}; use filter() on the loaded rows`;
}
