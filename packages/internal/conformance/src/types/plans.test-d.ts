import { anyRow, createBouncer, type Plan } from '@bouncer/core';
import { toDrizzle } from '@bouncer/drizzle';
import { toTypeOrm, toTypeOrmWhere } from '@bouncer/typeorm';
import type { Table } from 'drizzle-orm';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import type { Repository } from 'typeorm';
import { it } from 'vitest';

type Post = { id: number; title: string; excerpt: string; shares: { teamId: number }[] };
type Invoice = { id: number; total: number };
const posts = pgTable('posts', { id: integer(), title: text(), body: text() });
const invoices = pgTable('invoices', { id: integer(), total: integer() });
declare const postRepository: Repository<Post>;
declare const invoiceRepository: Repository<Invoice>;

const bouncer = createBouncer({
  assertions: {},
  activities: { post: (_: { post: Post }) => true, invoice: (_: { invoice: Invoice }) => true, bare: (_: { row: Pick<Post, 'id' | 'shares'> }) => true },
});

it('refuses a plan for the table of another row, where the types can tell', async () => {
  const plan = await bouncer.forUser({}).plan('post', { post: anyRow });
  toDrizzle(plan, posts);
  toTypeOrm(plan, postRepository.createQueryBuilder('post'));
  postRepository.find({ where: toTypeOrmWhere(plan, postRepository, { title: 'a' }) });
  postRepository.update(toTypeOrmWhere(plan, postRepository), { title: 'a' });
  // @ts-expect-error another table
  toDrizzle(plan, invoices);
  // @ts-expect-error another entity
  toTypeOrm(plan, invoiceRepository.createQueryBuilder('invoice'));
  // @ts-expect-error another entity
  toTypeOrmWhere(plan, invoiceRepository);
});

it('takes every plan where they cannot', async () => {
  let plan = await bouncer.plan('post', { post: anyRow });
  toDrizzle(plan as Plan, invoices);
  toDrizzle(plan, posts as Table);
  void (<Any extends Table>(table: Any, given: Plan) => toDrizzle(given, table));
  void (async <Any extends Table>(table: Any) => toDrizzle(await bouncer.plan('post', { post: anyRow }), table));
  toDrizzle(await bouncer.plan('bare', { row: anyRow }), invoices);
  plan = await bouncer.plan<'invoice'>('invoice', () => ({ invoice: anyRow }));
  plan = await bouncer.plan('invoice', { invoice: anyRow });
});
