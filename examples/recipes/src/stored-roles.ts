import { createBouncer } from '@bouncer/core';

type Params = { user: { id: number } };
/** `pg`'s Pool and PGlite both fit. */
type Database = { query(text: string, values: unknown[]): Promise<{ rows: unknown[] }> };

export function createPolicy(db: Database) {
  async function isGranted(userId: number, permission: 'reports'): Promise<boolean> {
    const { rows } = await db.query(
      'select 1 from user_roles join grants using (role) where user_id = $1 and permission = $2',
      [userId, permission],
    );
    return rows.length > 0;
  }

  return createBouncer({
    assertions: { isGranted },
    activities: { export: ({ user }: Params) => ['isGranted', user.id, 'reports'] },
  });
}
