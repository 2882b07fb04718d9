import { it } from 'vitest';
import type { Plan, Snapshot } from '../../index';
import { assertOnly, assertWithin, diffSnapshots } from '../index';

type Post = { tenantId: number; author: { isBanned: boolean } | null };
declare const plan: Plan<Post>;
declare const snapshot: Snapshot<{ view: Post; open: undefined }>;

it("types a condition by the plan's row", () => {
  assertOnly(plan, { OR: [{ tenantId: 1 }] }, { assume: { author: { is: { isBanned: false } } } });
  assertOnly(plan as Plan, { anything: 1 });
  assertWithin(plan, plan as Plan, { assume: { tenantId: { ne: null } } });
  diffSnapshots(JSON.parse(''), snapshot, { assume: { view: { tenantId: 1 } } });
  diffSnapshots(JSON.parse(''), JSON.parse(''), { assume: { view: { tenantId: 1 } } });
  diffSnapshots({ version: 1, activities: { view: { rows: { kind: 'null' as string } } } }, snapshot);
  // @ts-expect-error no such field
  assertOnly(plan, { tenantId: 1, tenant: 1 });
  // @ts-expect-error not awaited
  assertWithin(Promise.resolve(plan), plan);
  // @ts-expect-error no such activity
  diffSnapshots(snapshot, snapshot, { assume: { veiw: { tenantId: 1 } } });
});
