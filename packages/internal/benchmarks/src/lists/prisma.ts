// Prisma writes its own SQL, so this records what it would send.
import type { PrismaModel } from '@bouncer/prisma';
import { PrismaPg } from '@prisma/adapter-pg';
import { Pool } from 'pg';
import { generatePrisma } from '../generate-prisma';
import type { Statement } from './servers';

const MODELS = `model posts {
  id     Int      @id
  owner  Int?
  open   Boolean?
  status String?
  path   String?
  shares shares[]
}
model shares {
  post Int
  team Int
  of   posts @relation(fields: [post], references: [id])
  @@id([post, team])
}`;

export interface PrismaRecorder {
  readonly model: PrismaModel;
  statementFor(where: object, isPage: boolean): Promise<Statement>;
  close(): Promise<void>;
}

export async function openPrisma(): Promise<PrismaRecorder> {
  const { PrismaClient, schema } = await generatePrisma<'posts'>(MODELS);

  const pool = new Pool({ connectionString: process.env.TEST_POSTGRES_URL });
  let latest: Statement;
  const query = pool.query.bind(pool) as (...args: unknown[]) => never;
  pool.query = ((config: { text: string; values: unknown[] }, ...rest: unknown[]) => {
    latest = [config.text, config.values];
    return query(config, ...rest);
  }) as never;
  const { posts } = new PrismaClient({ adapter: new PrismaPg(pool, { schema: 'bench' }) });
  return {
    model: schema.posts,
    async statementFor(where, isPage) {
      await (isPage ? posts.findMany({ where, orderBy: { id: 'desc' }, take: 20 }) : posts.count({ where }));
      return latest;
    },
    close: () => pool.end(),
  };
}
