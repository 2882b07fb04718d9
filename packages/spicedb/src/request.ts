// The parts of a request that depend on who asks. A check and a look-up share them.
import { v1 } from '@authzed/authzed-node';
import { subjectIdOf } from './ids';
import type { AnyOptions } from './options';

export interface Asker {
  readonly subject: v1.SubjectReference;
  readonly consistency: v1.Consistency;
  readonly context: v1.PbStruct | undefined;
}

const FULLY_CONSISTENT: v1.Consistency = {
  requirement: { oneofKind: 'fullyConsistent', fullyConsistent: true },
};
const MINIMIZE_LATENCY: v1.Consistency = {
  requirement: { oneofKind: 'minimizeLatency', minimizeLatency: true },
};

/** `args` are the assertion's, after the row. */
export function describeAsker(options: AnyOptions, args: unknown[]): Asker {
  const { subjectType, consistency, context } = options;
  const read = (option: unknown) => (typeof option === 'function' ? option(...args) : option);
  return {
    subject: {
      object: { objectType: subjectType, objectId: subjectIdOf(options, args[0]) },
      optionalRelation: '',
    },
    consistency: toConsistency(read(consistency)),
    context: context === undefined ? undefined : toContext(read(context)),
  };
}

function toConsistency(given: unknown): v1.Consistency {
  if (given === undefined || given === 'fullyConsistent') return FULLY_CONSISTENT;
  if (given === 'minimizeLatency') return MINIMIZE_LATENCY;
  const written = (given as { atLeastAsFresh?: { token?: unknown } } | null)?.atLeastAsFresh;
  const token = written?.token ?? written;
  if (typeof token === 'string' && token)
    return { requirement: { oneofKind: 'atLeastAsFresh', atLeastAsFresh: { token } } };
  throw refuseOption(
    'consistency',
    "'fullyConsistent', 'minimizeLatency' or { atLeastAsFresh: token }",
    given,
  );
}

function toContext(given: unknown): v1.PbStruct {
  if (!isOfKind(given, 'Object')) throw refuseOption('context', 'an object', given);
  return v1.createStructFromObject(JSON.parse(JSON.stringify(given, refuseLoss)));
}

const isOfKind = (value: unknown, kind: string) =>
  Object.prototype.toString.call(value) === `[object ${kind}]`;

/** An app may have replaced `Promise`, which an async function does not use. */
const isPromise = (value: unknown): value is Promise<unknown> =>
  value instanceof Promise || isOfKind(value, 'Promise');

/** JSON writes a date as a caveat reads a timestamp. It would write a promise or a Map as `{}`, and NaN as null, which a caveat may accept. */
function refuseLoss(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const isKept =
    value === null
      ? this[key] === null
      : Number.isFinite(value) ||
        ['String', 'Boolean', 'Array'].some((kind) => isOfKind(value, kind)) ||
        (isOfKind(value, 'Object') && !('then' in (value as object)));
  if (isKept) return value;
  if (isPromise(value)) value.catch(() => {});
  throw new TypeError(
    `The context's "${key}" cannot be sent; give a string, a finite number, a boolean, a valid date, null, or an array or object of those`,
  );
}

function refuseOption(name: string, expected: string, given: unknown): Error {
  if (!isPromise(given)) return new TypeError(`The option "${name}" must give ${expected}`);
  given.catch(() => {});
  return new TypeError(`The option "${name}" must not be async; load its value with the user`);
}

/** SpiceDB says "conditional" where a caveat lacks some of its context. That is neither a yes nor a no. */
export function undecidedError(caveat: v1.PartialCaveatInfo | undefined): Error {
  const missing = caveat?.missingRequiredContext.join(', ');
  return new Error(
    missing
      ? `SpiceDB's answer is conditional: a caveat needs ${missing}. Give it in the option "context"`
      : 'SpiceDB gave no definite answer',
  );
}
