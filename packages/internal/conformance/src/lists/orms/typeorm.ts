import { attach, toTypeOrm, toTypeOrmWhere } from '@bouncer/typeorm';
import { EntitySchema } from 'typeorm';

const TYPES = {
  postgres: { score: 'real', at: 'timestamptz', until: 'timestamptz', meta: 'jsonb', tags: 'text' },
  sqlite: { score: 'real', meta: 'simple-json' },
  mysql: { score: 'float', at: 'datetime', until: 'datetime', meta: 'json' },
};

/** The variant uses `toTypeOrmWhere`. TypeORM has no column that loads a day or a number as a Date. */
export async function openTypeOrm({ typeorm, sqlDialect }) {
  const types = {
    parentId: Number,
    ownerId: Number,
    seats: Number,
    status: 'text',
    note: String,
    isPublic: Boolean,
    due: 'date',
    price: 'decimal',
    ...TYPES[sqlDialect],
  };
  const columns = Object.fromEntries(
    Object.entries(types).map(([field, type]) => [field, { type, nullable: true, array: field === 'tags' }]),
  );
  const source = await typeorm([
    new EntitySchema({
      name: 'Post',
      tableName: 'posts',
      columns: { id: { type: Number, primary: true }, ...columns },
      relations: {
        shares: { type: 'one-to-many', target: 'Share', inverseSide: 'post' },
        parent: { type: 'many-to-one', target: 'Post', joinColumn: { name: 'parentId' } },
        children: { type: 'one-to-many', target: 'Post', inverseSide: 'parent' },
        linked: {
          type: 'many-to-many',
          target: 'Post',
          joinTable: { name: '_linked', joinColumn: { name: 'A' }, inverseJoinColumn: { name: 'B' } },
        },
      },
    }),
    new EntitySchema({
      name: 'Share',
      tableName: 'shares',
      columns: {
        id: { type: Number, primary: true },
        postId: { type: Number },
        teamId: { type: Number, nullable: true },
      },
      relations: { post: { type: 'many-to-one', target: 'Post', joinColumn: { name: 'postId' } } },
    }),
  ]);
  const posts = source.getRepository('Post');
  return {
    lacks: sqlDialect === 'sqlite' ? ['coarse', 'at', 'until'] : ['coarse'],
    load: async () => [await posts.find(), await source.getRepository('Share').find()],
    update: (plan, changes) => posts.update(toTypeOrmWhere(plan, posts), changes),
    remove(plan) {
      const builder = posts.createQueryBuilder().delete();
      return builder.where(toTypeOrm(plan, builder)).execute();
    },
    attach: (rows) => attach(rows, posts),
    findEither: (plan, first, second) =>
      posts.findBy(toTypeOrmWhere(plan, posts, [{ id: first }, { id: second }])),
    find(plan, { isVariant, isNegated, id, walk }) {
      if (isVariant && !isNegated)
        return posts.find({
          select: { id: true },
          where: toTypeOrmWhere(plan, posts, id && { id }, { walk }),
        });
      const builder = posts.createQueryBuilder('p').select('p.id');
      if (id) builder.where('p.id = :id', { id });
      return builder.andWhere(`${isNegated ? 'NOT ' : ''}${toTypeOrm(plan, builder, { walk })}`).getMany();
    },
    close: () => source.destroy(),
  };
}
