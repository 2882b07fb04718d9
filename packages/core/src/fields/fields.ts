// Fields are activities under one prefix, such as `employee:read:salary`.
import type { Bouncer } from '../bouncer-types';
import { engineOf } from '../evaluator/engine';
import type { Decision } from '../model/decision';
import { allowedOrThrow, EvaluationError, NotAuthenticatedError, NotAuthorizedError } from '../model/errors';
import { readParams, withUser } from '../policy/params';
import type { Registry } from '../policy/registry';
import { fieldsOf } from '../support/fields-of';
import { unknownName } from '../support/suggest';
import { isRecord, isThenable, mustBe, tagOf } from '../support/values';
import type { Checker, FieldOf, FieldParams, PrefixOf } from './field-types';

/**
 * A copy of a record, with the fields whose activities allow. A field with no activity is left out. It rejects with
 * an `EvaluationError` if any check ends in an error, and if there is no activity under the prefix.
 *
 * @example
 * res.json(await pickFields(bouncer, 'employee:read', employee, { user, employee }));
 */
export async function pickFields<P, Prefix extends PrefixOf<P>, Item extends object>(
  bouncer: Checker<P>,
  prefix: Prefix,
  record: Item,
  params: FieldParams<P, Prefix>,
): Promise<Partial<Pick<Item, FieldOf<P, Prefix> & keyof Item>>> {
  const { fields } = await checkFields(bouncer, prefix, record, params);
  const allowed = fields.filter(({ decision }) => decision?.allowed);
  return Object.fromEntries(allowed.map(({ field }) => [field, record[field as keyof Item]])) as never;
}

/**
 * Rejects as `authorize` does, unless the activity of every key of `changes` allows. The error's `fields` lists the
 * keys that are not allowed, those with no activity included.
 *
 * @example
 * await authorizeFields(bouncer, 'employee:write', req.body, { user, employee });
 */
export async function authorizeFields<P, Prefix extends PrefixOf<P>>(
  bouncer: Checker<P>,
  prefix: Prefix,
  changes: object,
  params: FieldParams<P, Prefix>,
): Promise<void> {
  const { user, fields } = await checkFields(bouncer, prefix, changes, params);
  const refused = fields.filter(({ decision }) => !decision?.allowed);
  if (refused.length === 0) return;
  const reasons = refused.flatMap(({ decision }) => (decision?.outcome === 'denied' ? decision.reasons : []));
  const error = user ? new NotAuthorizedError(prefix, reasons) : new NotAuthenticatedError(prefix);
  throw Object.assign(error, { fields: refused.map(({ field }) => String(field)) });
}

/** A field with no activity has no decision. */
interface CheckedField {
  readonly field: PropertyKey;
  readonly decision: Decision | undefined;
}

/** The checks go through one `forUser` object, so that they share their look-ups. */
async function checkFields(
  bouncer: unknown,
  prefix: string,
  record: unknown,
  given: unknown,
): Promise<{ user: unknown; fields: CheckedField[] }> {
  const engine = engineOf(bouncer);
  let user: unknown;
  let pending: Promise<CheckedField>[];
  try {
    const activities = activitiesUnder(engine.policy, prefix);
    const params = readParams(given);
    const own = engine.asker ? engine : engineOf((bouncer as Bouncer).forUser(params.user));
    user = withUser(params, own.asker?.user).user;
    if (isThenable(user)) throw mustBe('params.user', 'the user', user);
    pending = fieldsOfRecord(record).map(async (field) => {
      const activity = activities.get(field);
      return { field, decision: activity === undefined ? undefined : await own.decide(activity, params) };
    });
  } catch (thrown) {
    throw new EvaluationError(prefix, thrown);
  }
  const fields = await Promise.all(pending);
  for (const { decision } of fields) if (decision) allowedOrThrow(decision);
  return { user, fields };
}

/** For each registry, the activity of each field under each prefix. */
const groups = new WeakMap<Registry, Map<string, Map<PropertyKey, string>>>();

function activitiesUnder(registry: Registry, prefix: string): Map<PropertyKey, string> {
  const byPrefix = groups.get(registry) ?? groupActivities(registry);
  const group = byPrefix.get(prefix);
  if (!group) throw unknownName('prefix of activities', prefix, byPrefix.keys());
  return group;
}

/** A field is what follows the last `:`, so a key that holds one names no activity. */
function groupActivities(registry: Registry): Map<string, Map<PropertyKey, string>> {
  const byPrefix = new Map<string, Map<PropertyKey, string>>();
  for (const name of registry.activities.keys() as Iterable<string>) {
    const end = name.lastIndexOf(':');
    if (end < 0) continue;
    const prefix = name.slice(0, end);
    byPrefix.set(prefix, (byPrefix.get(prefix) ?? new Map()).set(name.slice(end + 1), name));
  }
  groups.set(registry, byPrefix);
  return byPrefix;
}

/** A Map or a FormData keeps its entries elsewhere, and would pass for an empty object. */
function fieldsOfRecord(record: unknown): PropertyKey[] {
  if (!isRecord(record) || tagOf(record) !== 'Object')
    throw mustBe('The record', 'an object with a property for each field', record);
  return fieldsOf(record);
}
