import { anyRow, EvaluationError } from '@bouncer/core';
import { PGlite } from '@electric-sql/pglite';
import { context, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { drizzle } from 'drizzle-orm/pglite';
import { expect, it, onTestFinished } from 'vitest';
import * as auditLog from './audit-log';
import { changed, readable } from './fields';
import { buttonsFor } from './front-end';
import { findTask } from './single-id';
import * as storedRoles from './stored-roles';
import * as tenants from './tenants';

it('keeps even an admin in their tenant, for one record and for a list', async () => {
  const { permittedActivities, plan } = tenants.bouncer;
  const user = { id: 1, tenantId: 'north', isAdmin: true };
  expect(
    await permittedActivities(['view', 'cancel'], { user, invoice: { tenantId: 'north', ownerId: 2 } }),
  ).toEqual(['view', 'cancel']);
  expect(
    await permittedActivities(['view', 'cancel'], { user, invoice: { tenantId: 'south', ownerId: 1 } }),
  ).toEqual([]);
  expect((await plan('cancel', { user, invoice: anyRow })).condition).toMatchObject({
    field: 'tenantId',
    value: 'north',
  });
});

it('sends only the fields that a user may read', async () => {
  const employee = { id: 1, title: 'Chef', phone: '555', salary: 9, notes: 'a new column' };
  expect(await readable({ id: 1, isPayroll: false }, employee)).toEqual({
    title: 'Chef',
    phone: '555',
    salary: 9,
  });
  expect(await readable({ id: 2, isPayroll: true }, employee)).toEqual({ title: 'Chef', salary: 9 });
  expect(await readable({ id: 2, isPayroll: false }, employee)).toEqual({ title: 'Chef' });
});

it('changes only the fields that a user may write', async () => {
  const [user, employee] = [
    { id: 1, isPayroll: false },
    { id: 1, phone: '555', salary: 9 },
  ];
  expect(await changed(user, employee, { phone: '556' })).toEqual({ ...employee, phone: '556' });
  await expect(changed(user, employee, { phone: '', salary: 99, id: 2 })).rejects.toMatchObject({
    status: 403,
    fields: ['salary', 'id'],
  });
});

it('finds one record by its id only where the policy allows it', async () => {
  const db = drizzle();
  onTestFinished(() => db.$client.close());
  await db.$client.exec(`create table projects as select 1 as id union select 2;
    create table members as select 1 as project, 7 as member;
    create table tasks as select id, id as project from projects`);
  const found = await Promise.all(
    [
      [7, 1],
      [7, 2],
      [7, 3],
      [8, 1],
    ].map(([user, id]) => findTask(db, { id: user }, id)),
  );
  expect(found).toEqual([{ id: 1, projectId: 1 }, undefined, undefined, undefined]);
});

it('follows roles in a database at once, and does not take an outage for a "no"', async () => {
  const db = new PGlite();
  onTestFinished(() => db.close());
  await db.exec(`create table user_roles as select 1 as user_id, 'analyst' as role;
    create table grants as select 'analyst' as role, 'reports' as permission`);
  const { canPerformActivity } = storedRoles.createPolicy(db);
  const canExport = (id) => canPerformActivity('export', { user: { id } });
  expect([await canExport(1), await canExport(2)]).toEqual([true, false]);
  await db.exec('delete from grants');
  expect(await canExport(1)).toBe(false);
  await db.exec('drop table grants');
  await expect(canExport(1)).rejects.toThrow(EvaluationError);
});

it('tells a front end what to show, grey out and hide', async () => {
  const user = { id: 1, isPaying: false };
  expect(await buttonsFor({ user, post: { ownerId: 1 } })).toEqual([
    { activity: 'edit', isEnabled: true },
    { activity: 'promote', isEnabled: false, hint: 'Upgrade to promote posts' },
  ]);
  expect(await buttonsFor({ user, post: { ownerId: 2 } })).toEqual([]);
});

it("writes each decision to the log and to the request's span", async () => {
  const [lines, exporter] = [[], new InMemorySpanExporter()];
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  trace.setGlobalTracerProvider(
    new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
  );
  const { check } = auditLog.createPolicy((line) => lines.push(line));

  await trace
    .getTracer('app')
    .startActiveSpan('request', (span) =>
      check('purge', { user: { id: 7, isAdmin: false } }).then(() => span.end()),
    );
  expect(lines).toEqual(['{"activity":"purge","outcome":"denied","userId":7}']);
  expect(exporter.getFinishedSpans()[0].events).toMatchObject([
    { name: 'authorization', attributes: { activity: 'purge', outcome: 'denied' } },
  ]);
});
