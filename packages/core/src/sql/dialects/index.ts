import { unknownName } from '../../support/suggest';
import type { SqlDialect } from '../dialect';
import type { Dialect } from '../sql-column';
import { mysql } from './mysql';
import { postgres } from './postgres';
import { sqlite } from './sqlite';
import { unnamed } from './unnamed';

const DIALECTS: Record<Dialect, SqlDialect> = { postgres, sqlite, mysql };

/** The dialect of a column or a writer. It throws on an unknown name. */
export function dialectOf({ dialect }: { readonly dialect?: Dialect }): SqlDialect {
  if (dialect === undefined) return unnamed;
  if (Object.hasOwn(DIALECTS, dialect)) return DIALECTS[dialect];
  throw unknownName('dialect', dialect, Object.keys(DIALECTS));
}
