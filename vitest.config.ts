import { defineConfig } from 'vitest/config';
import previousMajors from './packages/internal/previous-majors/package.json' with { type: 'json' };
import { leftOutReporter } from './packages/internal/tooling/src/left-out.js';

export default defineConfig({
  oxc: { decorator: { legacy: true } },
  test: {
    testTimeout: 30_000,
    hookTimeout: 60_000,
    // Many tests wait for a server, so the default of one core less would leave a small machine idle.
    maxWorkers: '100%',
    restoreMocks: true,
    tags: [{ name: 'soak', description: 'Long runs on much data, which `npm test` leaves out' }],
    reporters: ['default', leftOutReporter],
    projects: [
      {
        extends: true,
        test: {
          name: 'current',
          include: ['{packages,packages/internal,examples}/*/src/**/*.test.ts'],
          typecheck: {
            enabled: true,
            include: ['{packages,packages/internal}/*/src/**/*.test-d.ts'],
            tsconfig: 'packages/internal/tooling/tsconfig.type-tests.json',
          },
        },
      },
      {
        // The same tests and adapters, with each framework and ORM taken from that package.
        extends: true,
        root: 'packages/internal/previous-majors',
        resolve: { dedupe: Object.keys(previousMajors.devDependencies) },
        test: {
          name: 'previous',
          dir: 'packages',
          env: { MAJORS: 'previous' },
          include: [
            '{express,fastify,koa,hono,bouncerjs}/src/**/*.test.ts',
            'internal/conformance/src/{audit,guards,lists,nest}/*.test.ts',
            'internal/conformance/src/snapshots/react.test.ts',
          ],
        },
      },
    ],
  },
});
