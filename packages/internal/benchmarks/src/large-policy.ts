// A policy of any size. Each function has source of its own, as in an app: closures of one function
// would let V8 treat the evaluator's calls as going to one place.
import { mkdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { type Bouncer, createBouncer } from '@bouncer/core';
import { activities, assertions, inputs } from './blog';

/** The text of `assertions: {...}, activities: {...}`, with types or without. */
export function policySource(size: number, isTyped: boolean): string {
  const type = (annotation: string) => (isTyped ? `: ${annotation}` : '');
  const each = (line: (n: number) => string) => Array.from({ length: size }, (_, n) => line(n)).join(',\n');
  const assertion = (n: number) =>
    `g${n}: { is: (user${type('User')}, level${type("'low' | 'high'")}) => user.id % 7 === ${n % 7} && level === 'low' }`;
  const call = (n: number) => `['g${n % size}:is', user, 'low']`;
  const activity = (n: number) =>
    `g${n}: { act: ({ user }${type('{ user: User }')}) => ['OR', ${call(n)}, ['AND', ${call(n + 1)}, ['NOT', ${call(n + 2)}]]] }`;
  return `assertions: {\n${each(assertion)}\n},\nactivities: {\n${each(activity)}\n}`;
}

export function writeToCache(name: string, source: string): string {
  mkdirSync('.cache', { recursive: true });
  writeFileSync(`.cache/${name}`, source);
  return `.cache/${name}`;
}

export type BlogBouncer = ReturnType<typeof createBouncer<typeof assertions, typeof activities>>;

export interface Policy {
  assertions: typeof assertions;
  activities: typeof activities;
}

/** The blog's policy among others. */
async function policyAmong(others: number): Promise<Policy> {
  const file = writeToCache(`policy-${others}.js`, `export default { ${policySource(others, false)} }`);
  const more: { assertions: object; activities: object } = (await import(pathToFileURL(file).href)).default;
  return {
    assertions: { ...more.assertions, ...assertions },
    activities: { ...more.activities, ...activities },
  };
}

export type Asker<Answer = boolean> = (name: string, params: Record<string, unknown>) => Answer;

/** Asks each of the other activities, so that V8 has seen them all before anything is timed. */
export async function warm(others: number, ...askers: Asker<unknown>[]): Promise<void> {
  for (let n = 0; n < others; n++) {
    for (const { user } of inputs.slice(0, 50)) for (const ask of askers) await ask(`g${n}:act`, { user });
  }
}

export async function warmBouncer(others: number, onDecision?: () => void): Promise<BlogBouncer> {
  const bouncer = createBouncer({ ...(await policyAmong(others)), onDecision });
  const { canPerformActivitySync, check } = bouncer as Bouncer;
  await warm(others, canPerformActivitySync, check);
  return bouncer;
}
