// Each check throws if it fails. They are run under Jest, and with Bluebird as the global Promise.
const assert = require('node:assert');
const { anyRow, batched, createBouncer, createSnapshot, day, pickFields, where } = require('@bouncer/core');
const { decideNow } = require('@bouncer/core/adapter');
const { readSnapshot } = require('@bouncer/core/client');
const { toKysely } = require('@bouncer/kysely');
const { createGuard } = require('@bouncer/express');

const user = {};
const NOW = Date.UTC(2026, 0, 31, 12);
const bouncer = createBouncer({
  assertions: {
    hasExpired: where(() => ({ until: { lt: new Date(NOW) } })),
    isDue: where(async () => ({ due: { lte: day('2026-01-31') } })),
    later: async (answer) => answer,
    inBatch: batched(async (calls) => calls.map(([answer]) => answer)),
  },
  activities: {
    current: ({ row }) => ['NOT', ['hasExpired', row]],
    due: ({ row }) => ['isDue', row],
    row: {
      yes: () => ['AND', ['later', true], ['inBatch', true]],
      no: () => ['OR', ['later', false], ['inBatch', false]],
    },
  },
});
const same = (actual, expected) => assert.strictEqual(JSON.stringify(actual), JSON.stringify(expected));

module.exports = {
  async checks() {
    for (const asker of [bouncer, bouncer.forUser(user)]) {
      same(await asker.canPerformActivity('row:yes', { user }), true);
      same(await asker.canPerformActivity('row:no', { user }), false);
      same(await asker.permittedActivities(['row:no', 'row:yes'], { user }), ['row:yes']);
      same(await asker.filter('due', ['2026-01-31', '2026-02-01'], (due) => ({ user, row: { due } })), [
        '2026-01-31',
      ]);
      same(await pickFields(asker, 'row', { yes: 1, no: 2 }, { user }), { yes: 1 });
    }
    same(decideNow(bouncer, 'row:yes', { user }) instanceof Promise, true);
  },

  async guards() {
    const { activity } = createGuard(bouncer);
    const statusOf = (name) =>
      new Promise((resolve) =>
        activity(name)({ user, params: {} }, { set() {} }, (error) => resolve(error?.status ?? 200)),
      );
    same([await statusOf('row:yes'), await statusOf('row:no')], [200, 403]);
  },

  async snapshots() {
    const snapshot = await createSnapshot(bouncer, user, { current: { row: anyRow }, 'row:yes': {} });
    const { can } = readSnapshot(JSON.parse(JSON.stringify(snapshot)));
    const dates = [new Date(NOW - 1), new Date(NOW)];
    const forms = [
      dates,
      dates.map((date) => date.toISOString()),
      globalThis.structuredClone?.(dates) ?? dates,
    ];
    for (const form of forms)
      same(
        form.map((until) => can('current', { until })),
        [false, true],
      );
    same(can('row:yes'), true);
  },

  async plans() {
    const plan = await bouncer.forUser(user).plan('current', { row: anyRow });
    assert.ok(toKysely(plan, 'rows', { columns: { until: 'timestamp' } }).isRawBuilder);
  },
};
