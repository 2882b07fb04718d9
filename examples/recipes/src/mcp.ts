import { anyRow, createBouncer, createSnapshot, where } from '@bouncer/core';
import { readSnapshot } from '@bouncer/core/client';
import { toDrizzle } from '@bouncer/drizzle';
import { createMcpHandler, McpServer } from '@modelcontextprotocol/server';
import { eq } from 'drizzle-orm';
import { integer, type PgDatabase, type PgQueryResultHKT, pgTable } from 'drizzle-orm/pg-core';
import { z } from 'zod';

type User = { id: number; scopes: Set<string> };
type Params = { user: User; note: { owner: number } };
type Database = PgDatabase<PgQueryResultHKT>;

const notes = pgTable('notes', { id: integer().primaryKey(), owner: integer().notNull() });
const isOwner = ({ user, note }: Params) => ['isOwn', note, user] as const;
const bouncer = createBouncer({
  assertions: { isOwn: where<Params['note']>()((user: User) => ({ owner: user.id })) },
  activities: { view: isOwner, delete: isOwner },
  precondition: (activity, { user }) => !!user?.scopes.has(activity),
});

/** By default the SDK sends any error's message, such as a failed query. */
async function reply(work: () => Promise<unknown>) {
  try {
    return { content: [{ type: 'text' as const, text: JSON.stringify(await work()) }] };
  } catch (error) {
    console.error(error);
    throw new Error('Something went wrong');
  }
}

async function serverFor(db: Database, user: User): Promise<McpServer> {
  const mine = bouncer.forUser(user);
  const server = new McpServer({ name: 'notes', version: '1.0.0' }, { capabilities: { tools: {} } });
  const anyNote = { note: anyRow };
  const { canSome } = readSnapshot(await createSnapshot(mine, user, { view: anyNote, delete: anyNote }));

  if (canSome('view'))
    server.registerTool('list_notes', {}, () =>
      reply(async () =>
        db
          .select()
          .from(notes)
          .where(toDrizzle(await mine.plan('view', anyNote), notes)),
      ),
    );
  if (canSome('delete'))
    server.registerTool('delete_note', { inputSchema: z.object({ id: z.int32() }) }, ({ id }) =>
      reply(async () => {
        const [note] = await db.select().from(notes).where(eq(notes.id, id));
        // One answer for both, so that a caller cannot tell which notes exist.
        if (!note || !(await mine.canPerformActivity('delete', { note }))) return { deleted: false };
        await db.delete(notes).where(eq(notes.id, id));
        return { deleted: true };
      }),
    );
  return server;
}

/** Each request gets a server of its own, so a token that loses a scope loses the tool at once. */
export async function handle(request: Request, db: Database, user: User | undefined): Promise<Response> {
  if (!user) return new Response(null, { status: 401, headers: { 'WWW-Authenticate': 'Bearer' } });
  return createMcpHandler(() => serverFor(db, user)).fetch(request);
}
