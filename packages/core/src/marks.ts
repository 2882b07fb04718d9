// A process can hold two copies of core (ESM and CJS). Registered symbols mean the same in both.

/** On the result of `deny()`. */
export const DENIAL: unique symbol = Symbol.for('bouncer.denial');
/** On an activity wrapped in `allowGuests`. */
export const GUESTS: unique symbol = Symbol.for('bouncer.guests');
/** On an assertion made by `fromCallback`. */
export const CALLBACK: unique symbol = Symbol.for('bouncer.callback');
/** On an assertion made by `batched`: how a call joins a batch. */
export const JOIN: unique symbol = Symbol.for('bouncer.join');
/** On an assertion made by `where`: its condition for given arguments. */
export const CONDITION: unique symbol = Symbol.for('bouncer.condition');
/** On `anyRow`: the planner. */
export const PLANNER: unique symbol = Symbol.for('bouncer.planner');
/** On a bouncer: what adapters and test helpers need of it. */
export const ENGINE: unique symbol = Symbol.for('bouncer.engine');
/** On a middleware: what the route audit should take it for. */
export const ROUTE: unique symbol = Symbol.for('bouncer.route');
/** On Bouncer's errors and their classes. */
export const ERROR: unique symbol = Symbol.for('bouncer.error');

/** Reads a mark from a value of any type. */
export function markOf<Mark>(value: unknown, mark: symbol): Mark | undefined {
  return (value as Record<symbol, Mark> | null | undefined)?.[mark];
}
