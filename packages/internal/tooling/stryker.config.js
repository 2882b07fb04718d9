// Mutation testing of core, against core's own tests. Paths are from the root of the workspace.
export default {
  plugins: [import.meta.resolve('@stryker-mutator/vitest-runner')],
  testRunner: 'vitest',
  vitest: { configFile: 'packages/internal/tooling/vitest.mutation.config.js', related: false },
  mutate: ['packages/core/src/**/*.ts', '!**/*.{test,test-d,fixture}.ts'],
  ignorePatterns: ['examples', 'dist', '.cache', '.turbo'],
  reporters: ['clear-text', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  jsonReporter: { fileName: '.cache/mutation.json' },
  concurrency: 2,
};
