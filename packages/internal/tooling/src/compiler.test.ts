// What users see from the compiler, against the built packages, on the current TypeScript and on the next.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { root } from './shell.js';

const COMPILERS = {
  '5.9': join(root, 'node_modules/typescript/bin/tsc'),
  '7.1': join(import.meta.dirname, '../node_modules/typescript-7/bin/tsc'),
};

const PRELUDE = `import { activitiesFor, allowGuests, can, createBouncer, deny, viaSome, where } from '@bouncer/core';
interface User { id: number; group: 'admin' | 'premium' }
interface Post { ownerId: number; isPublic: boolean; shares: { teamId: number }[] }
type Params = { user: User; post: Post };
const assertions = {
  post: { isPublic: (post: Post) => post.isPublic, belongsToUser: (post: Post, user: User) => post.ownerId === user.id },
  isLocked: (user: User) => user.id === 0 && deny('Locked'),
  user: { isBanned: async (user: User) => user.id === 0, isMemberOfGroup: (user: User, group: User['group']) => user.group === group },
};
`;

/** A long rule, since the compiler prints it. `operand` is deep inside. */
const within = (operand) =>
  `['OR', ['post:isPublic', post], ['user:isMemberOfGroup', user, 'admin'],
    ['AND', ['post:belongsToUser', post, user], ['user:isMemberOfGroup', user, 'premium'], ['NOT', ${operand}]]]`;

const RULES = {
  'a wrong name': [within("['user:isBaned', user]"), "Unknown assertion 'user:isBaned'"],
  'a wrong name in one branch': [
    `user.id ? true : ['post:isPubic', post]`,
    "Unknown assertion 'post:isPubic'",
  ],
  'one wrong name of two': [
    `[user.id ? 'post:isPublic' : 'post:isPubic', post]`,
    `type '"Unknown assertion 'post:isPubic'"'`,
  ],
  'a wrong argument': [
    within("['user:isMemberOfGroup', user, 'root']"),
    "Argument 2 of 'user:isMemberOfGroup' has the wrong type",
  ],
  'swapped arguments': [
    within("['post:belongsToUser', user, post]"),
    "Argument 1 of 'post:belongsToUser' has the wrong type",
  ],
  'a missing argument': [
    within("['post:belongsToUser', post]"),
    "Argument 2 of 'post:belongsToUser' is missing",
  ],
  'an extra argument': [
    within("['user:isBanned', user, post]"),
    "Argument 2 of 'user:isBanned' is one too many",
  ],
  'a second operand of NOT': [within('true, false'), 'NOT takes exactly one operand'],
  'a wrong name under via': [
    within("viaSome(post, 'shares', () => ['user:isBaned', user])"),
    "Unknown assertion 'user:isBaned'",
  ],
  'NOT of what is never true': [within("['isLocked', user]"), "'isLocked' is never true"],
  'what is no rule': [within('post'), 'A rule must be'],
};

const inCall = (activity) =>
  `const bouncer = createBouncer({ assertions, activities: { post: {
  list: ({ user }: Params) => ['user:isBanned', user],
  /* here */ view: ${activity},
} } });
declare const params: Params;
bouncer.check('post:list', params);`;
const inGroup = (activity) =>
  `const post = activitiesFor<typeof assertions, Params>()({
  list: ({ user }) => ['user:isBanned', user],
  /* here */ view: ${activity},
});
createBouncer({ assertions, activities: { post } });`;

const inLoader = (loaded) => `import { Activity } from '@bouncer/nest';
declare function attach<Row>(row: Row): import('@bouncer/core').Attach<Row>;
class Loader { async load() { return ${loaded}; } }
/* here */ Activity('view', Loader);`;
/** All the files are one project, which has one policy for Nest. */
const REGISTER = `declare module '@bouncer/nest' {
  interface Register { bouncer: import('@bouncer/core').Bouncer<{ view: Params }> }
}
import '@bouncer/nest';`;

const MISTAKES = [
  ...Object.entries(RULES).flatMap(([mistake, [rule, sentence]]) => [
    [
      `${mistake} in createBouncer`,
      inCall(`({ user, post }: { user: User; post: Post }) => ${rule}`),
      sentence,
    ],
    [`${mistake} in activitiesFor`, inGroup(`({ user, post }) => ${rule}`), sentence],
  ]),
  [
    "a guest's missing user",
    inCall(
      `allowGuests(({ user, post }: { user?: User; post: Post }) => ['post:belongsToUser', post, user])`,
    ),
    "Argument 2 of 'post:belongsToUser' may be undefined",
  ],
  ...[
    ["can('post:lsit', { user })", "Unknown activity 'post:lsit'"],
    ["viaSome(post, 'shares', () => can('post:lsit'))", "Unknown activity 'post:lsit'"],
    ["can('post:list')", "The param 'post' of 'post:list' is missing"],
    ["can('post:list', { post: user })", "The param 'post' of 'post:list' has the wrong type"],
    ['can(String(user.id), { post })', "An activity's name must be a literal"],
  ].map(([operand, sentence]) => [
    operand,
    inCall(`({ user, post }: Params) => ${within(operand)}`),
    sentence,
  ]),
  [
    'a misspelt field in an async condition',
    '/* here */ where<Post>()(async (user: User) => ({ isPublic: true, ownerID: user.id }));',
    "Unknown field 'ownerID'",
  ],
  [
    "a related row's field with no operator",
    '/* here */ where<Post>()(() => ({ shares: { teamId: 1 } }));',
    "'teamId' is a field of the related row",
  ],
  ...[
    ['{ post: { ownerId: 1, shares: [] } }', "The loader's 'post' lacks 'isPublic'"],
    ['{ post: attach({ ownerId: 1 }) }', "The loader's 'post' lacks 'isPublic'"],
    ['{ post: null }', "The loader's 'post' has the wrong type"],
    ['{ page: 1 }', "The loader gives no 'post'"],
  ].map(([loaded, sentence]) => [`a Nest loader that gives ${loaded}`, inLoader(loaded), sentence]),
  ['two parameters', inCall('(user: User, post: Post) => true'), "The activity 'view' must take one object"],
  ['an async activity', inCall('async () => true'), 'must not be async'],
  ...[
    `({ user, post }) => ${within("['user:isBanned', user]")}`,
    `(params) => params.user.id === 1`,
    `allowGuests(({ post }) => ['post:isPublic', post])`,
  ].map((activity, n) => [
    `a forgotten annotation (${n + 1})`,
    inCall(activity),
    "Annotate the params of 'view'",
  ]),
  [
    'a misspelt field',
    '/* here */ where<Post>()((user: User) => ({ isPublic: true, shares: { some: { teamID: user.id } } }));',
    "Unknown field 'teamID'",
  ],
];

describe.each(Object.entries(COMPILERS))('on TypeScript %s', (version, tsc) => {
  /** Compiles files as a project, and gives its errors. */
  function compile(name, files, compilerOptions) {
    const folder = join(import.meta.dirname, `../.cache/${name}-${version}`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    for (const [file, source] of Object.entries(files)) writeFileSync(join(folder, file), source);
    const options = { strict: true, skipLibCheck: true, module: 'nodenext', types: [], ...compilerOptions };
    writeFileSync(
      join(folder, 'tsconfig.json'),
      JSON.stringify({ compilerOptions: options, files: Object.keys(files) }),
    );
    const { stdout, stderr } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], {
      cwd: folder,
      encoding: 'utf8',
      timeout: 60_000,
    });
    return `${stdout}${stderr}`.split(/\n(?=\S)/).filter(Boolean);
  }

  let errors;
  beforeAll(() => {
    expect(spawnSync(process.execPath, [tsc, '--version'], { encoding: 'utf8' }).stdout).toContain(
      `Version ${version}`,
    );
    const files = MISTAKES.map(([, source], n) => [`${n}.ts`, PRELUDE + source]);
    errors = compile(
      'mistakes',
      { ...Object.fromEntries(files), 'register.ts': PRELUDE + REGISTER },
      { noEmit: true },
    );
  });

  it.each(MISTAKES.map((mistake, n) => [...mistake, n]))(
    '%s is one short error on its line',
    (_, source, sentence, n) => {
      const line = (PRELUDE + source).split('\n').findIndex((text) => text.includes('/* here */')) + 1;
      const own = errors.filter((error) => error.startsWith(`${n}.ts(`));
      expect(own).toEqual([expect.stringContaining(sentence)]);
      expect(own[0]).toContain(`${n}.ts(${line},`);
      expect(own[0].length).toBeLessThan(500);
    },
  );

  it('writes declarations for whatever the packages return', () => {
    const source = readFileSync(join(import.meta.dirname, '../consumer/declarations.ts'), 'utf8');
    const options = { declaration: true, emitDeclarationOnly: true, outDir: 'out' };
    expect(compile('declarations', { 'esm.mts': source, 'cjs.cts': source }, options)).toEqual([]);
  }, 120_000);
});
