import { attach, toPrisma } from '@bouncer/prisma';
import { openPrisma as openClient } from './prisma-client';

const MODELS = `
model Post {
  id       Int       @id
  parentId Int?
  ownerId  Int?
  seats    Int?
  status   String?
  note     String?
  score    Float?    @db.Real
  isPublic Boolean?
  at       DateTime? @db.Timestamptz(6)
  coarse   DateTime? @db.Date
  due      DateTime? @db.Date
  meta     Json?
  price    Decimal?
  tags     String[]
  shares   Share[]
  parent   Post?     @relation("tree", fields: [parentId], references: [id])
  children Post[]    @relation("tree")
  linked   Post[]    @relation("linked")
  linkedBy Post[]    @relation("linked")
  @@map("posts")
}
model Share {
  id     Int  @id
  postId Int
  teamId Int?
  post   Post @relation(fields: [postId], references: [id])
  @@map("shares")
}`;

/** The variant nests the filter in an OR. Prisma cannot compare two timestamps that have microseconds. */
export async function openPrisma(database) {
  const { prisma, schema } = await openClient(database, MODELS);
  const withDay = (post) => ({ ...post, due: post.due?.toISOString().slice(0, 10) ?? null });
  return {
    lacks: ['until', 'trees', 'count'],
    load: async () => [(await prisma.post.findMany()).map(withDay), await prisma.share.findMany()],
    update: (plan, data) => prisma.post.updateMany({ where: toPrisma(plan, schema.Post), data }),
    remove: (plan) => prisma.post.deleteMany({ where: toPrisma(plan, schema.Post) }),
    attach: (rows) => attach(rows, schema.Post, { db: prisma }),
    findEither: (plan, first, second) =>
      prisma.post.findMany({
        where: toPrisma(plan, schema.Post, {
          where: { AND: { id: { gt: 0 } }, OR: [{ id: first }, { id: second }] },
        }),
      }),
    find(plan, { isVariant, isNegated, id }) {
      const allowed = toPrisma(plan, schema.Post);
      const nested = isVariant ? { OR: [allowed, { id: -1 }] } : allowed;
      return prisma.post.findMany({
        select: { id: true },
        where: { ...(isNegated ? { NOT: nested } : nested), id },
      });
    },
    close: () => prisma.$disconnect(),
  };
}
