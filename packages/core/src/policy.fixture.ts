import { allowGuests, createBouncer, deny, fromCallback } from './index';

export const user = { id: 1 };
export const boom = new Error('db password is hunter2');
export const sleep = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

export const assertions = {
  yes: () => true,
  no: () => false,
  yesLater: async () => true,
  noLater: async () => false,
  answers: (answer) => answer,
  denies: (message, options = undefined) => deny(message, options),
  throws: () => {
    throw boom;
  },
  silent: () => new Promise(() => {}),
  doubts: fromCallback((callback) => callback(boom)),
};

/** A bouncer whose activities `run` and `open` return the rule that is in their params. */
export function bouncerWith(own = {}, options = {}) {
  const run = ({ rule }) => rule;
  return createBouncer({
    assertions: { ...assertions, ...own },
    activities: { run, open: allowGuests(run) },
    ...options,
  });
}

export const check = (rule, own, options) => bouncerWith(own, options).check('run', { user, rule });
export const outcomeOf = async (rule, own, options) => (await check(rule, own, options)).outcome;

export function nest(operator, depth, rule) {
  return depth === 0 ? rule : [operator, nest(operator, depth - 1, rule)];
}
