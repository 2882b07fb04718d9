import { describe, expect, it } from 'vitest';
import { assertGuarded, isUnder, markRoute, recordRoute, runAudit, unwrap } from '../adapter';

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
  ['step,step', [], false],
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
  ['/a/', '/a/b', true],
  ['a', '/a', false],
  ['/a//b', '/a/b', false],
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

it.each(['*/a', '/a/:id?x', '/a/{0}x'])('finds that %s can match a URL outside /a', (path) => {
  expect(isUnder('/a', path)).toBe(false);
});

it('sees through the wrappers of tracers, nested too', () => {
  const wrap = (key, inner) => Object.assign(() => {}, { [key]: inner });
  expect(unwrap(wrap('__original', wrap('__sentry_original__', steps.guard)))).toBe(steps.guard);
  expect([unwrap(steps.step), unwrap('a name')]).toEqual([steps.step, 'a name']);
});

describe('the options', () => {
  const routes = [record('step'), record('end'), record('guard,step')];
  const publicPaths = (publicRoutes) =>
    runAudit({ publicRoutes }, () => routes).flatMap((route) => (route.public ? route.path : []));

  it('makes listed routes public, and switches no guard off', () => {
    expect(publicPaths(['GET /end', 'GET /guard,step'])).toEqual(['/end']);
    expect(publicPaths([/^GET/g])).toEqual(['/step', '/end']);
    expect(runAudit(undefined, () => routes)).toEqual(routes);
  });

  it('refuses an entry that matches no route', () => {
    expect(() => publicPaths(['GET /ends'])).toThrow(/Did you mean "GET \/end".*publicRoutes/);
    expect(() => publicPaths(['GET /*'])).toThrow(/Unknown route/);
    expect(() => publicPaths([/^PUT/])).toThrow(/Unknown route/);
  });

  it.each([
    { strcit: true },
    { strict: 'yes' },
    { publicRoutes: 'GET /' },
    { publicRoutes: [1] },
    { middleware: [/a/] },
    true,
  ])('refuses the options %j', (options) => expect(() => runAudit(options, () => [])).toThrow(/option/));

  it('reports, when strict, each unlisted function before the first mark', () => {
    const chain = [steps.step, (() => () => {})(), steps.end, steps.guard, steps.step];
    const names = (options) =>
      runAudit(options, (audit) => audit.recordUnproven('GET', '/', chain)).map(({ handler }) => handler);
    expect(names({})).toEqual([]);
    expect(names({ strict: true })).toEqual(['step', 'anonymous', 'end']);
    expect(names({ strict: true, middleware: [steps.step, 'end', '', 'anonymous'] })).toEqual(['anonymous']);
    expect(() =>
      assertGuarded(runAudit({ strict: true }, (audit) => audit.recordUnproven('GET', '/', [steps.step]))),
    ).toThrow(/GET \/ \(step\): .*"middleware" option/);
  });
});
