// The guards that have run on a request, and what they leave for its handler.
import type { Plan } from '../lists/plan-types';
import type { Params } from '../policy/params';
import { isSameData } from '../support/same-data';
import { type Asker, askerFor } from './asker';

/** One guard, on one request. */
export interface GuardRun {
  readonly name: string;
  /** Its params function. */
  readonly load: unknown;
  /** The user as this guard found them. The asker's may be an earlier guard's copy. */
  readonly user: unknown;
  asker: Asker;
  /** Set once the guard has passed. */
  params: Params | undefined;
  /** Set once a list guard has passed. */
  list: { readonly plan: Plan; isTaken: boolean } | undefined;
  readonly earlier: GuardRun | undefined;
}

/** A params function, middleware or the handler may have changed either copy of the user since they were compared. */
export function currentAsker(run: GuardRun): Asker {
  run.asker = askerFor(run.user, run.asker);
  if (run.params) run.params.user = run.asker.user;
  return run.asker;
}

/** The latest first. `which` is an activity's name or a params function, or undefined for all. */
function passedRuns(latest: GuardRun | undefined, which?: unknown): GuardRun[] {
  const runs = [];
  for (let run = latest; run; run = run.earlier)
    if (run.params && (which === undefined || which === run.name || which === run.load)) runs.push(run);
  return runs;
}

function nonePassed(guard: string, which: unknown): Error {
  const what = typeof which === 'function' ? 'that params function' : which ? `"${which}"` : 'an activity';
  return new Error(`No ${guard} for ${what} has passed on this request; put one before the handler`);
}

export function findParams(latest: GuardRun | undefined, which: unknown): Params {
  const runs = passedRuns(latest, which);
  const run = runs.find(({ list }) => !list) ?? runs[0];
  if (!run) throw nonePassed('guard', which);
  currentAsker(run);
  return run.params as Params;
}

export function takePlan(latest: GuardRun | undefined, which: unknown): Plan {
  const lists = passedRuns(latest, which).flatMap(({ name, list }) => (list ? { name, list } : []));
  const [first] = lists;
  if (!first) throw nonePassed('list guard', which);
  // A router and its route may have the same guard.
  if (lists.some(({ name, list }) => name !== first.name || !isSameData(list.plan, first.list.plan)))
    throw new Error(
      'Several list guards have passed on this request; take each plan by the name of its own activity',
    );
  for (const { list } of lists) list.isTaken = true;
  return first.list.plan;
}

/** A 304 is a success, since it confirms a body. A redirect or an error needs no plan. */
export function findUntakenPlan(latest: GuardRun | undefined, status: number): Error | undefined {
  const run =
    (status < 300 || status === 304) && passedRuns(latest).find(({ list }) => list && !list.isTaken);
  return run
    ? new Error(
        `The handler did not take the plan of "${run.name}", or a cache answered for it, so the response was not sent. Take the plan first, and filter the query with it`,
      )
    : undefined;
}
