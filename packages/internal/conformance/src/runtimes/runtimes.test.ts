// The built packages, where a test runner or the app has replaced what is built in.
import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

const node = (...args) => promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname });
const RUN_ALL = `(async () => {
  for (const [name, check] of Object.entries(require('./checks.cjs'))) await check().then(() => console.log(name));
})()`;

it.each([
  ["Bluebird's Promise", "global.Promise = require('bluebird')"],
  [
    "Bluebird's Promise, set after Bouncer has loaded",
    "require('./checks.cjs'); global.Promise = require('bluebird')",
  ],
  ['a toJSON that drops the time', 'Date.prototype.toJSON = function () { return this.toDateString() }'],
])('works with %s', async (_, setUp) => {
  expect((await node('-e', `${setUp}; ${RUN_ALL}`)).stdout).toBe('checks\nguards\nsnapshots\nplans\n');
});

it('works under Jest 29, in Node and in jsdom, with real timers and with fake ones', async () => {
  const common = {
    rootDir: import.meta.dirname,
    testRegex: 'jest.cjs$',
    transform: {},
    // Jest cannot require Kysely 0.29, which has no CommonJS build.
    moduleNameMapper: {
      '^kysely$': createRequire(join(import.meta.dirname, '../../../previous-majors/index.js')).resolve(
        'kysely',
      ),
    },
  };
  const projects = ['node', 'jsdom'].flatMap((testEnvironment) =>
    [{}, { enableGlobally: true }, { enableGlobally: true, legacyFakeTimers: true }].map((fakeTimers, n) => ({
      ...common,
      displayName: `${testEnvironment} ${n}`,
      testEnvironment,
      fakeTimers,
    })),
  );
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
  const { stdout } = await node(
    jest,
    '--json',
    '--runInBand',
    '--no-watchman',
    `--config=${JSON.stringify({ projects })}`,
  );
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 24, numFailedTests: 0 });
}, 60_000);
