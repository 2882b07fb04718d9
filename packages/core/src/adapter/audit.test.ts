import { expect, it } from 'vitest';
import { assertGuarded, isUnder, markRoute, recordRoute } from './index';

const steps = { guard: markRoute(() => {}, 'view'), open: markRoute(() => {}), step() {}, end() {} };
const record = (chain) =>
  recordRoute(
    'GET',
    `/${chain}`,
    chain.split(',').map((name) => steps[name]),
    (step) => step === steps.end,
  );

it.each([
  ['step,guard,step', ['view'], false],
  ['guard', ['view'], false],
  ['open,guard,step', ['view'], false],
  ['open,step', [], true],
  ['step', [], false],
  ['step,guard', [], false],
  ['step,open', [], false],
  ['end,guard,step', [], false],
])('counts in %s only the marks before the handler', (chain, activities, isPublic) => {
  expect(record(chain)).toEqual({ method: 'GET', path: `/${chain}`, activities, public: isPublic });
});

it('takes the last function for the handler, unless told of another', () => {
  expect(recordRoute('GET', '/', [steps.end, steps.guard, steps.step]).activities).toEqual(['view']);
});

it('lists every open route, and no other', () => {
  const routes = [
    record('step'),
    record('guard,step'),
    record('open,step'),
    { ...record('end'), handler: 'Posts.show' },
  ];
  expect(() => assertGuarded(routes)).toThrow(
    /guarded:\n {2}GET \/step\n {2}GET \/end \(Posts.show\)\nPut activity/,
  );
  expect(() => assertGuarded(routes.slice(1, 3))).not.toThrow();
});

it.each([
  ['', '/a|b', true],
  ['/a', '/a', true],
  ['/a', '/a/b', true],
  ['/a/:x', '/a/:id/c', true],
  ['/:x', '/a', true],
  ['/a', '/ab', false],
  ['/a/b', '/a', false],
  ['/a/b', '/a/c', false],
  ['/a', '/:x', false],
  ['/:x', '/', false],
  ['/:x', '/:id?', false],
  ['/:x', '/*', false],
  ['/:x', '/*rest', false],
  ['/:team', '/admin/a', true],
  ['/:x?', '/a', false],
  ['/v:x', '/a', false],
  ['/a', '/a/b|/c', false],
  ['/a', '/a/?b', false],
])('finds that %j over %j is %s', (prefix, path, expected) => {
  expect(isUnder(prefix, path)).toBe(expected);
});
