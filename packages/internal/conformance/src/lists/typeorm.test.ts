import { anyRow, createBouncer, day, viaAncestors, where } from '@bouncer/core';
import { toTypeOrm, toTypeOrmWhere } from '@bouncer/typeorm';
import {
  And,
  Brackets,
  ChildEntity,
  Column,
  DeleteDateColumn,
  Entity,
  EntitySchema,
  In,
  JoinTable,
  ManyToMany,
  ManyToOne,
  OneToMany,
  PrimaryColumn,
  Raw,
  TableInheritance,
  ViewColumn,
  ViewEntity,
} from 'typeorm';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { DATABASES, openDatabase } from './databases';

@Entity('tags')
class Tag {
  @PrimaryColumn({ type: String }) label;
  @ManyToMany('Post', 'tags') posts;
}

@Entity('posts')
class Post {
  @PrimaryColumn({ type: Number, name: 'post_id' }) id;
  // In an update, TypeORM replaces any bare word that is a property's name.
  @Column({ type: String, name: 'body' }) text;
  @Column({ type: String, nullable: true, transformer: { from: (value) => value, to: (value) => value } })
  secret;
  @DeleteDateColumn({ type: Date }) deletedAt;
  @ManyToOne('Post', { nullable: true, createForeignKeyConstraints: false }) parent;
  @OneToMany('Share', 'post') shares;
  @OneToMany('AdminGrant', 'post') admins;
  @ManyToMany('Tag', 'posts') @JoinTable() tags;
}

@Entity('shares')
class Share {
  @PrimaryColumn({ type: Number, name: 'post_id' }) id;
  @Column({ type: Number }) team;
  @DeleteDateColumn({ type: Date }) deletedAt;
  @ManyToOne('Post', 'shares', { createForeignKeyConstraints: false }) post;
}

@Entity('grants')
@TableInheritance({ column: { type: String, name: 'kind' } })
class Grant {
  @PrimaryColumn({ type: Number }) id;
  @ManyToOne('Post', { createForeignKeyConstraints: false }) post;
}
@ChildEntity()
class AdminGrant extends Grant {}
@ChildEntity()
class ViewerGrant extends Grant {}

@ViewEntity({ expression: 'select 1 as total' })
class Summary {
  @ViewColumn() total;
}

@Entity('invoices')
class Invoice {
  @PrimaryColumn({ type: Number }) id;
  @Column({ type: 'date', utc: true }) due;
}

const bouncer = createBouncer({
  assertions: { is: where((condition) => condition) },
  activities: {
    view: ({ post, condition }) => (typeof condition === 'boolean' ? condition : ['is', post, condition]),
    below: ({ post }) => viaAncestors(post, 'parent', (above) => ['is', above, { id: 1 }]),
  },
});
const planOf = (condition, name = 'view') => bouncer.plan(name, { user: {}, post: anyRow, condition });
const ids = (rows) => rows.map(({ id }) => id).sort();
const either = (first, second) => Raw((column) => `${column} = ${first} OR ${column} = ${second}`);
const isShared = { shares: { some: { team: 1 } } };

describe.each(DATABASES.filter((name) => name !== 'PGlite'))('on %s', (name) => {
  let database;
  let source;
  let posts;
  beforeAll(async () => {
    database = await openDatabase(name, 'typeorm');
    source = await database.typeorm([Tag, Post, Share, Grant, AdminGrant, ViewerGrant]);
    await source.synchronize();
    posts = source.getRepository(Post);
  });
  beforeEach(async () => {
    for (const table of ['grants', 'posts_tags_tags', 'shares', 'posts', 'tags'])
      await database.exec(`delete from ${table}`);
    const [a, b] = await source.getRepository(Tag).save([{ label: 'a' }, { label: 'b' }]);
    const rows = [[a, b], [], [a], [b]].map((tags, n) => ({ id: n + 1, text: `Post ${n + 1}`, tags }));
    await posts.save(rows);
    const shares = [
      [1, 1],
      [1, 2],
      [2, 1],
      [3, 1],
      [3, 2],
    ].map(([id, team], n) => ({ id: n + 11, post: { id }, team }));
    await source.getRepository(Share).save(shares);
    await source.getRepository(Share).softDelete(13);
  });
  afterAll(async () => {
    await source.destroy();
    await database.close();
  });

  const CASES = [
    [true, [1, 2, 3, 4]],
    [false, []],
    [isShared, [1, 3]],
    [{ shares: { none: true } }, [2, 4]],
    [{ tags: { every: { label: 'a' } } }, [2, 3]],
    [{ tags: { some: { posts: { some: { id: 4 } } } } }, [1, 4]],
    [{ text: { endsWith: 't 2' }, parent: { is: null } }, [2]],
  ];

  it.each(CASES)(
    'finds, pages and counts what single checks allow for %j, with whole relations',
    async (condition, expected) => {
      const relations = { shares: true, parent: true, tags: { posts: true } };
      const order = { id: 'ASC', shares: { id: 'ASC' } };
      const allowed = await bouncer.filter('view', await posts.find({ relations, order }), (post) => ({
        user: {},
        post,
        condition,
      }));
      expect(ids(allowed)).toEqual(expected);

      const plan = await planOf(condition);
      const sharesOf = (rows) => rows.map(({ id, shares }) => [id, ids(shares)]);
      const [page, total] = await posts.findAndCount({
        where: toTypeOrmWhere(plan, posts),
        relations,
        order: { id: 'ASC' },
        take: 2,
      });
      expect([sharesOf(page), total]).toEqual([sharesOf(allowed.slice(0, 2)), expected.length]);
      const builder = posts
        .createQueryBuilder('post')
        .leftJoinAndSelect('post.shares', 'share')
        .orderBy('post.id');
      expect(sharesOf(await builder.andWhere(toTypeOrm(plan, builder)).skip(1).take(2).getMany())).toEqual(
        sharesOf(allowed.slice(1, 3)),
      );
    },
  );

  it.each(CASES)('updates and deletes only those rows for %j', async (condition, expected) => {
    const plan = await planOf(condition);
    const changedTo = async (secret) => ids(await posts.findBy({ secret }));
    await posts.update(toTypeOrmWhere(plan, posts), { secret: 'first' });
    expect(await changedTo('first')).toEqual(expected);
    const update = posts.createQueryBuilder('post').update().set({ secret: 'second' });
    await update.where(toTypeOrm(plan, update)).execute();
    expect(await changedTo('second')).toEqual(expected);

    await posts.softDelete(toTypeOrmWhere(plan, posts, { id: In([2, 3]) }));
    expect(ids(await posts.find())).toEqual(
      [1, 2, 3, 4].filter((id) => id === 1 || id === 4 || !expected.includes(id)),
    );
    await posts.delete(toTypeOrmWhere(plan, posts, [{ id: 2 }, { text: 'Post 3' }]));
    expect(await posts.count({ withDeleted: true })).toBe(await posts.count());
  });

  it("counts only a child entity's own rows in a relation to it", async () => {
    await source.getRepository(AdminGrant).save(Object.assign(new AdminGrant(), { id: 1, post: { id: 1 } }));
    await source
      .getRepository(ViewerGrant)
      .save(Object.assign(new ViewerGrant(), { id: 2, post: { id: 2 } }));
    const loaded = await posts.find({ relations: { admins: true } });
    const found = await posts.findBy(toTypeOrmWhere(await planOf({ admins: { some: true } }), posts));
    expect([ids(loaded.filter(({ admins }) => admins.length > 0)), ids(found)]).toEqual([[1], [1]]);
  });

  it.each([
    [
      'a later andWhere',
      (query, allow) => query.andWhere(allow(query)).andWhere('post.id = 1 OR post.id = 2'),
    ],
    [
      'a clone',
      (query, allow) => query.andWhere(allow(query)).clone().andWhere('post.id = 1 OR post.id = 2').take(9),
    ],
    [
      'conditions that come in between',
      (query, allow, sql = allow(query)) => query.where('post.id = 2').orWhere('post.id = 1').andWhere(sql),
    ],
    [
      'earlier conditions, from inside Brackets',
      (query, allow) =>
        query
          .where('post.id = 2')
          .orWhere('post.id = 1')
          .andWhere(new Brackets((inner) => inner.where(allow(inner)))),
    ],
    ['a later Raw', (query, allow) => query.andWhere(allow(query)).andWhere({ id: either(1, 2) })],
    [
      'a later Raw in an array',
      (query, allow) => query.andWhere(allow(query)).andWhere([{ id: either(1, 2) }]),
    ],
    [
      'Brackets that were given the outer builder',
      (query, allow) =>
        query.where(
          new Brackets((inner) =>
            inner
              .where('post.id = 2')
              .orWhere('post.id < 4')
              .andWhere(allow(query))
              .andWhere('post.id = 1 OR post.id = 2'),
          ),
        ),
    ],
    [
      'a copy made by the constructor',
      (query, allow) => new query.constructor(query.andWhere(allow(query)).andWhere({ id: either(1, 2) })),
    ],
  ])('is not undone by an OR in %s', async (_, build) => {
    const plan = await planOf(isShared);
    expect(
      ids(await build(posts.createQueryBuilder('post'), (query) => toTypeOrm(plan, query)).getMany()),
    ).toEqual([1]);
  });

  class Filter {
    text = either("'Post 2'", "'Post 1'");
  }
  it.each([
    ['the first column', { id: either(2, 1) }],
    ['another column', { text: either("'Post 2'", "'Post 1'") }],
    ['an instance of a class', new Filter()],
    ['a string', { text: Raw("'Post 2' OR body = 'Post 1'") }],
  ])("is not undone by an OR in a Raw of the caller's: %s", async (_, own) => {
    const where = toTypeOrmWhere(await planOf(isShared), posts, own);
    expect(ids(await posts.findBy(where))).toEqual([1]);
    await posts.update(where, { secret: 'set' });
    expect(ids(await posts.findBy({ secret: 'set' }))).toEqual([1]);
  });

  it('works inside the Brackets of an update, and in a subquery that the outer query widens', async () => {
    const plan = await planOf(isShared);
    const allowed = new Brackets((inner) => inner.where(toTypeOrm(plan, inner)));
    await posts.createQueryBuilder('post').update().set({ secret: 'set' }).where(allowed).execute();
    expect(ids(await posts.findBy({ secret: 'set' }))).toEqual([1, 3]);

    const query = posts.createQueryBuilder('post');
    const shared = query.subQuery().select('shared.id').from(Post, 'shared');
    query.where(`post.id IN ${shared.where(toTypeOrm(plan, shared)).getQuery()}`).orWhere('post.id = 4');
    expect(ids(await query.getMany())).toEqual([1, 3, 4]);
  });

  it('ends a chain of ancestors at one that is soft-deleted', async () => {
    for (const id of [2, 3, 4]) await posts.update(id, { parent: { id: id - 1 } });
    await posts.softDelete(3);
    const plan = await planOf(undefined, 'below');
    const find = async (builder) => ids(await builder.andWhere(toTypeOrm(plan, builder)).getMany());
    expect(await find(posts.createQueryBuilder('post'))).toEqual([2]);
    const early = posts.createQueryBuilder('post');
    expect(() => early.andWhere(toTypeOrm(plan, early)).withDeleted()).toThrow('before toTypeOrm()');
    const withDeleted = await find(posts.createQueryBuilder('post').withDeleted()).catch(
      ({ message }) => message,
    );
    expect(withDeleted).toEqual(name === 'MariaDB' ? expect.stringContaining('soft-deleted rows') : [2, 3]);
  });

  it("is not undone by the caller's own conditions or parameters", async () => {
    const [plan, other] = [
      await planOf(isShared),
      await planOf({ shares: { some: { team: 2 } }, id: { ne: 1 } }),
    ];
    const builder = posts
      .createQueryBuilder('post')
      .where('post.id = 2 OR post.id = 4')
      .orWhere('post.id = 3');
    builder.andWhere(toTypeOrm(plan, builder)).andWhere(toTypeOrm(other, builder));
    expect(ids(await builder.getMany())).toEqual([3]);
    for (const undo of [
      () => builder.where('1 = 1'),
      () => builder.orWhere('1 = 1'),
      () => builder.whereInIds([2]),
      () => builder.clone().orWhere('1 = 1'),
      () => builder.clone().update().where('1 = 1'),
      () => builder.clone().delete().select('post').orWhere('1 = 1'),
      () => new builder.constructor(builder).orWhere('1 = 1'),
      () => new builder.constructor(builder.clone()).where('1 = 1'),
    ])
      expect(undo).toThrow('would undo the permission check');

    const wider = posts.createQueryBuilder('post');
    wider.where(new Brackets((inner) => inner.where(toTypeOrm(plan, wider)).orWhere('post.id = 4')));
    expect(ids(await wider.getMany())).toEqual([1, 3, 4]);
    await expect(posts.findBy({ ...toTypeOrmWhere(plan, posts), id: 2 })).rejects.toThrow(/Property "0"/);
    for (const own of [[], { id: undefined }])
      expect(() => toTypeOrmWhere(plan, posts, own)).toThrow(TypeError);
  });

  it('fails a query that it was not added to, and may give each row a flag', async () => {
    const plan = await planOf(isShared);
    for (const run of [
      (query) => query.getMany(),
      (query) => query.take(1).getManyAndCount(),
      (query) => query.getExists(),
      (query) => new query.constructor(query).getMany(),
      (query) => query.update().set({ secret: 'set' }).execute(),
      (query) => query.delete().execute(),
      (query) => query.softDelete().execute(),
      (query, sql) => query.innerJoin('post.shares', 'share', sql).delete().execute(),
      (query, sql) => query.having(sql).update().set({ secret: 'set' }).execute(),
      (query, sql) => query.having(sql).orHaving('1 = 1').getMany(),
    ]) {
      const query = posts.createQueryBuilder('post');
      const sql = toTypeOrm(plan, query);
      await expect(async () => run(query, sql)).rejects.toThrow('was not added to this query');
    }
    const query = posts.createQueryBuilder('post').select('post.id', 'id');
    query.addSelect(toTypeOrm(plan, query), 'flag');
    expect([ids((await query.getRawMany()).filter(({ flag }) => flag)), await query.getCount()]).toEqual([
      [1, 3],
      4,
    ]);
  });

  it('may be a value that the query later drops, or be inside a Raw', async () => {
    const plan = await planOf(isShared);
    const flagged = posts.createQueryBuilder('post');
    expect(
      await flagged.addSelect(toTypeOrm(plan, flagged), 'flag').select('post.id').getMany(),
    ).toHaveLength(4);
    const query = posts.createQueryBuilder('post');
    expect(
      ids(
        await query
          .andWhere({
            id: And(
              In([1, 2]),
              Raw(() => toTypeOrm(plan, query)),
            ),
          })
          .getMany(),
      ),
    ).toEqual([1]);
    const update = posts.createQueryBuilder().update();
    const sql = toTypeOrm(plan, update);
    await update.set({ secret: () => `CASE WHEN ${sql} THEN 'set' END` }).execute();
    expect(ids(await posts.findBy({ secret: 'set' }))).toEqual([1, 3]);
  });

  it('soft-deletes only the rows that were allowed before the first was', async () => {
    for (const id of [2, 3, 4]) await posts.update(id, { parent: { id: id - 1 } });
    const plan = await planOf({ parent: { is: null } });
    await posts.softDelete(toTypeOrmWhere(plan, posts));
    expect(ids(await posts.find())).toEqual([2, 3, 4]);
  });

  it("filters by a relation, inside another entity's where", async () => {
    const post = toTypeOrmWhere(await planOf({ tags: { some: { label: 'b' } } }), posts);
    expect(ids(await source.getRepository(Share).findBy({ post }))).toEqual([11, 12]);
    expect(await posts.findBy({ parent: toTypeOrmWhere(await planOf({ id: { ne: 1 } }), posts) })).toEqual(
      [],
    );
  });

  it.each([
    [{ secret: 'a' }, /"secret": its transformer/],
    [{ parent: null }, /"parent" is a relation/],
    [{ body: 'a' }, /Unknown column "body"/],
  ])('refuses %j', async (condition, message) => {
    const plan = await planOf(condition);
    expect(() => toTypeOrmWhere(plan, posts)).toThrow(message);
  });

  it('refuses an embedded entity, a column of a view, and a day that TypeORM loads wrongly', async () => {
    vi.stubEnv('TZ', 'Europe/Berlin');
    onTestFinished(() => vi.unstubAllEnvs());
    const id = { type: Number, primary: true };
    const address = { schema: new EntitySchema({ name: 'Address', columns: { city: { type: String } } }) };
    const own = await database.typeorm([
      new EntitySchema({ name: 'Office', columns: { id }, embeddeds: { address } }),
      Invoice,
      Summary,
    ]);
    onTestFinished(() => own.destroy());
    const translate = async (entity, condition) =>
      toTypeOrmWhere(await planOf(condition), own.getRepository(entity));
    await expect(translate('Office', { address: { is: { city: 'a' } } })).rejects.toThrow(
      'an embedded entity',
    );
    await expect(translate(Summary, { total: 1 })).rejects.toThrow('a @ViewColumn has no type');
    if (name !== 'SQLite')
      await expect(translate(Invoice, { due: day('2026-01-31') })).rejects.toThrow('utc: true');
  });

  it('refuses what is no builder or repository', async () => {
    const all = await planOf(true);
    for (const wrong of [posts, source.createQueryBuilder(), undefined])
      expect(() => toTypeOrm(all, wrong)).toThrow('query builder of an entity');
    expect(() => toTypeOrmWhere(all, Post)).toThrow('must be a repository');
  });
});
