// A program's own assertion can call the bouncer, and sees only an error or `false`. It could turn an outage
// into a yes, so an outage fails that assertion too.
import { AsyncLocalStorage } from 'node:async_hooks';

type Fail = (error: Error) => void;

const running = new AsyncLocalStorage<Fail>();
/** A callback queue loses the async context, so an operator is also found by the operands that it was given. */
const byOperand = new WeakMap<object, Set<Fail>>();

/** Calls an assertion. `call` gets a function to call once the assertion has answered. */
export function runAssertion(
  args: readonly unknown[],
  fail: Fail,
  call: (release: () => void) => unknown,
): unknown {
  const operands = args.filter(Array.isArray);
  for (const operand of operands) byOperand.set(operand, (byOperand.get(operand) ?? new Set()).add(fail));
  const release = () => {
    for (const operand of operands) byOperand.get(operand)?.delete(fail);
  };
  try {
    return running.run(fail, () => call(release));
  } catch (thrown) {
    release();
    throw thrown;
  }
}

/** Gives a function that fails the assertions which may be waiting for this call of the bouncer. */
export function findCallers(rule?: unknown): Fail {
  const caller = running.getStore();
  const callers = [...(caller ? [caller] : []), ...(byOperand.get(rule as object) ?? [])];
  return (error) => {
    for (const fail of callers) fail(error);
  };
}
