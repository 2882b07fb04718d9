import { createBouncer, defineRoles, where } from '@bouncer/core';
import { createGuard } from '@bouncer/express';
import { betterAuth } from 'better-auth';
import { fromNodeHeaders } from 'better-auth/node';
import { organization } from 'better-auth/plugins';
import type { Pool } from 'pg';

type User = { id: string };
type Project = { organizationId: string };
type Params = { user: User; project: Project };

const roles = defineRoles({ member: [], admin: ['member'], owner: ['admin'] });

export function setUp(database: Pool, baseURL: string, secret: string) {
  const auth = betterAuth({
    database,
    baseURL,
    secret,
    emailAndPassword: { enabled: true },
    plugins: [organization()],
    telemetry: { enabled: false },
  });

  const hasRole = where<Project>()(async (user: User, least: 'member' | 'admin') => {
    const { rows } = await database.query<Project & { role: string }>(
      'select "organizationId", role from member where "userId" = $1',
      [user.id],
    );
    // better-auth keeps a member's roles in one string.
    const held = rows.filter(({ role }) => roles.has(role.split(','), least));
    return { organizationId: { in: held.map(({ organizationId }) => organizationId) } };
  });
  const bouncer = createBouncer({
    assertions: { hasRole },
    activities: {
      view: ({ user, project }: Params) => ['hasRole', project, user, 'member'],
      delete: ({ user, project }: Params) => ['hasRole', project, user, 'admin'],
    },
  });
  const guard = createGuard(bouncer, {
    user: async (req) => (await auth.api.getSession({ headers: fromNodeHeaders(req.headers) }))?.user,
  });
  return { auth, guard };
}
