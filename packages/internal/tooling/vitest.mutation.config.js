export default { test: { include: ['packages/core/src/**/*.test.ts'], restoreMocks: true } };
