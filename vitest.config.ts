import { defineConfig } from 'vitest/config';
import previousMajors from './packages/previous-majors/package.json' with { type: 'json' };

export default defineConfig({
  oxc: { decorator: { legacy: true } },
  test: {
    testTimeout: 30_000,
    hookTimeout: 60_000,
    restoreMocks: true,
    projects: [
      {
        extends: true,
        test: {
          name: 'current',
          include: ['{packages,examples}/*/src/**/*.test.ts'],
          typecheck: {
            enabled: true,
            include: ['packages/*/src/**/*.test-d.ts'],
            tsconfig: 'packages/tooling/tsconfig.type-tests.json',
          },
        },
      },
      {
        // The same tests and adapters, with each framework taken from that package.
        extends: true,
        root: 'packages/previous-majors',
        resolve: { dedupe: Object.keys(previousMajors.devDependencies) },
        test: {
          name: 'previous',
          dir: 'packages',
          env: { MAJORS: 'previous' },
          include: [
            '{express,fastify,koa,hono,bouncerjs}/src/**/*.test.ts',
            'conformance/src/{audit,guards,nest}/*.test.ts',
          ],
        },
      },
    ],
  },
});
