import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

export default defineConfig({
  files: ['**/*.ts', '**/*.tsx'],
  extends: [tseslint.configs.base],
  languageOptions: { parserOptions: { projectService: true } },
  rules: {
    // if (!bouncer.canPerformActivity(...)), and a check inside filter() or forEach()
    '@typescript-eslint/no-misused-promises': 'error',
    // bouncer.authorize(...) as a statement, even after `void`
    '@typescript-eslint/no-floating-promises': ['error', { ignoreVoid: false }],
    // if (await bouncer.check(...)), and can(...) && other or rule && other: these are objects, and so always true
    '@typescript-eslint/no-unnecessary-condition': 'error',
  },
});
