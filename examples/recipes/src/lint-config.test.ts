import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import config from './lint-config';

const ASK = "bouncer.canPerformActivity('post:view', params)";
const AUTHORIZE = "bouncer.authorize('post:view', params)";
const MISTAKES = [
  `if (!${ASK}) return;`,
  `if (${ASK}) return;`,
  `if (params.user.name === 'admin' || ${ASK}) return;`,
  `{ const isAllowed = ${ASK}; if (!isAllowed) return; }`,
  `[params].filter((params) => ${ASK});`,
  `[params].forEach((params) => ${AUTHORIZE});`,
  `${AUTHORIZE};`,
  `void ${AUTHORIZE};`,
  "bouncer.forUser(params.user).authorize('post:view', params);",
  "if (await bouncer.check('post:view', params)) return;",
  "console.log(can('post:view') && false);",
  'around({ view: () => true }, (rule) => rule && params.user.id > 0);',
  'around({ view: () => true }, (rule) => rule || params.user.id > 0);',
];
const RIGHT = [
  `if (!(await ${ASK})) return;`,
  `await ${AUTHORIZE};`,
  "if ((await bouncer.check('post:view', params)).allowed) return;",
  "if (!bouncer.canPerformActivitySync('post:view', params)) return;",
];

it('reports each forgotten await, and no right line', async () => {
  const lines = [
    "import { around, can } from '@bouncer/core';",
    "import { bouncer, type Post, type User } from './app';",
    'export async function handle(params: { user: User; post: Post }) {',
    ...MISTAKES,
    ...RIGHT,
    '}',
  ];
  const eslint = new ESLint({
    cwd: join(import.meta.dirname, '..'),
    overrideConfigFile: true,
    overrideConfig: config,
  });
  // The text stands in for a file that the project has, so that it gets the project's types.
  const [{ messages }] = await eslint.lintText(lines.join('\n'), {
    filePath: join(import.meta.dirname, 'trpc.ts'),
  });
  expect([...new Set(messages.map(({ line, message }) => lines[line - 1] ?? message))]).toEqual(MISTAKES);
}, 120_000);
