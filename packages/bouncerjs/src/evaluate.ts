// A rule of 0.1, put on the evaluator of @bouncer/core. In 0.1 every operand goes through `this.assert`, and
// every name through `this.getAssertion`, so a program can replace either, or an operator, at any time.
import { createBouncer, type Decision, fromCallback } from '@bouncer/core';
import { decideNow } from '@bouncer/core/adapter';
import { errorOf, failure } from './errors';
import { asFunction, findIn } from './look-up';
import { findCallers, runAssertion } from './running';
import type { Instance, Leaf } from './types';

type Callback = (decision: Decision) => void;

/** What each bound function was made of. */
const bindings = new WeakMap<Leaf, { readonly bouncer: Instance; readonly method: Leaf }>();

export function bind(bouncer: Instance, method: Leaf): Leaf {
  const bound = method.bind(bouncer);
  bindings.set(bound, { bouncer, method });
  return bound;
}

function isBuiltIn(bouncer: Instance, found: Leaf, builtIn: Leaf | undefined): boolean {
  const binding = bindings.get(found);
  return found === builtIn || (binding?.bouncer === bouncer && binding.method === builtIn);
}

/** The built-in `assert`. */
export function assert(this: Instance, rule: unknown, callback: (error?: Error) => void): void {
  evaluateWithin(this, rule, (translation) => translation.itself(rule), callback);
}

function builtInOperator(name: string): Leaf {
  return function operator(this: Instance, ...args: unknown[]) {
    const callback = args.pop() as Leaf;
    evaluateWithin(this, args, (translation) => translation.operation(name, args, 0), callback);
  };
}

export const OPERATORS: Readonly<Record<string, Leaf>> = {
  AND: builtInOperator('AND'),
  OR: builtInOperator('OR'),
  NOT: builtInOperator('NOT'),
};

export const isOperator = (name: unknown): name is string =>
  typeof name === 'string' && Object.hasOwn(OPERATORS, name);

/** The program's own operator of that name, or else the built-in one, which also works when detached. */
export function operatorOf(bouncer: Instance, name: string): Leaf {
  const found = (findIn(bouncer.assertions, name) ?? OPERATORS[name]) as Leaf;
  return found === OPERATORS[name] ? bind(bouncer, found) : found;
}

/** Evaluates an activity's rule. It calls back once, and at once if every assertion does. */
export function evaluate(bouncer: Instance, activity: string, rule: unknown, callback: Callback): void {
  decide(new Translation(bouncer), activity, (translation) => translation.throughAssert(rule, 0), callback);
}

/** Evaluates for the program's own code. As in 0.1, a single assertion's results reach the callback. */
function evaluateWithin(bouncer: Instance, rule: unknown, translate: Translate, callback: Leaf): void {
  const failCallers = findCallers(rule);
  const translation = new Translation(bouncer);
  decide(translation, '(rule)', translate, (decision) => {
    if (decision.outcome === 'error') failCallers(decision.error);
    if (decision.allowed) callback(...(translation.hasOperator ? [] : (translation.answered ?? [])));
    else callback(errorOf(decision));
  });
}

type Translate = (translation: Translation) => unknown;

/** Each check gets a policy of its own, with just the assertions that its rule names. */
function decide(translation: Translation, activity: string, translate: Translate, callback: Callback): void {
  let decision: Decision | Promise<Decision>;
  try {
    const rule = translate(translation) as never;
    const { assertions, bouncer } = translation;
    const core = createBouncer({ timeoutMs: bouncer.timeoutMs, assertions, activities: { run: () => rule } });
    decision = decideNow(core, 'run', { user: true });
  } catch (thrown) {
    decision = failure(activity, thrown);
  }
  const finish = (decided: Decision) => callback({ ...decided, activity });
  if (decision instanceof Promise) decision.then(finish);
  else finish(decision);
}

/** Turns a rule of 0.1 into one for core, and collects the assertions that it needs. */
class Translation {
  readonly assertions: Record<string, Leaf> = Object.create(null);

  hasOperator = false;
  /** What an assertion first called back with. */
  answered: unknown[] | undefined;

  constructor(readonly bouncer: Instance) {}

  /** A rule that is to go through `this.assert`. The built-in one need not be called to do its work. */
  throughAssert(rule: unknown, depth: number): unknown {
    const { bouncer } = this;
    if (isBuiltIn(bouncer, bouncer.assert, assert)) return this.itself(rule, depth);
    this.assertions['(assert)'] ??= this.adapt((...args) => bouncer.assert(...(args as [unknown, Leaf])));
    return ['(assert)', rule];
  }

  /** A rule as the built-in `assert` evaluates it. Core reports what is not a rule. */
  itself(rule: unknown, depth = 0): unknown {
    if (!Array.isArray(rule) || typeof rule[0] !== 'string') return rule;
    const { bouncer } = this;
    const [name, ...args] = rule as [string, ...unknown[]];
    if (isOperator(name) && isBuiltIn(bouncer, bouncer.getAssertion(name), OPERATORS[name]))
      return this.operation(name, args, depth);
    // 0.1 had no NOT, so programs wrote their own. Theirs stays in force, under a name that core takes.
    const key = isOperator(name) ? `(${name})` : name;
    this.assertions[key] ??= this.adapt((...given) =>
      asFunction('assertion', name, bouncer.getAssertion(name)).apply(bouncer, given),
    );
    return [key, ...args];
  }

  operation(name: string, operands: unknown[], depth: number): unknown {
    this.hasOperator = true;
    if (depth > 64) throw new RangeError('A rule is nested deeper than 64 operators, or contains itself');
    return [name, ...operands.map((operand) => this.throughAssert(operand, depth + 1))];
  }

  private adapt(assertion: Leaf): Leaf {
    return fromCallback((...args: unknown[]) => {
      const callback = args.pop() as Leaf;
      function fail(error: Error): void {
        const failed = Promise.reject(error);
        failed.catch(() => {});
        callback(null, failed);
      }
      return runAssertion(args, fail, (release) =>
        assertion(...args, (...answer: unknown[]) => {
          release();
          this.answered ??= answer;
          // In 0.1 any falsy error allowed, whatever came with it.
          callback(answer[0] || null, answer[1] !== false);
        }),
      );
    });
  }
}
