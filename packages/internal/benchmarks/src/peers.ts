// The blog's rules in each peer's fastest form. Where rules that are not asked would slow a peer down
// (when it builds per request, and in Casbin and Cedar, which scan them), it is given none.
import { createMongoAbility, type MongoAbility, type RawRuleOf, subject } from '@casl/ability';
import { preparsePolicySet, statefulIsAuthorized } from '@cedar-policy/cedar-wasm/nodejs';
import { type Enforcer, newEnforcer, newModelFromString } from 'casbin';
import { createPermix, type Permix } from 'permix';
import {
  type Category,
  type Input,
  inputs,
  isAdminLater,
  POST_LIMIT,
  type Post,
  type User,
  users,
} from './blog';

export type Check = (input: Input) => boolean;
export interface Contender {
  view: Check;
  create: Check;
}

const OTHERS = Array.from({ length: 200 }, (_, n) => `g${n}`);
const mayPost = (user: User) =>
  user.group === 'premium' || (user.group === 'ordinary' && user.postCount < POST_LIMIT);
const mayView = (user: User, post: Post) =>
  post.isPublic || post.ownerId === user.id || user.group === 'admin';
const mayCreate = (user: User, category: Category) =>
  user.group === 'admin' || (category.ownerId === user.id && category.type !== 'ads' && mayPost(user));

export const byHand: Contender = {
  view: ({ user, post }) => mayView(user, post),
  create: ({ user, category }) => mayCreate(user, category),
};

function caslRules(user: User): RawRuleOf<MongoAbility>[] {
  if (user.group === 'admin')
    return [
      { action: 'view', subject: 'Post' },
      { action: 'create', subject: 'Category' },
    ];
  const rules: RawRuleOf<MongoAbility>[] = [
    { action: 'view', subject: 'Post', conditions: { ownerId: user.id } },
    { action: 'view', subject: 'Post', conditions: { isPublic: true } },
  ];
  if (mayPost(user))
    rules.push({
      action: 'create',
      subject: 'Category',
      conditions: { ownerId: user.id, type: { $ne: 'ads' } },
    });
  return rules;
}

function casl(abilityOf: (user: User) => MongoAbility): Contender {
  return {
    view: ({ user, post }) => abilityOf(user).can('view', post),
    create: ({ user, category }) => abilityOf(user).can('create', category),
  };
}

// Tagged once, here, so that no check pays for it.
for (const { post, category } of inputs) {
  subject('Post', post);
  subject('Category', category);
}
const abilities = users.map((user) => {
  const ability = createMongoAbility([
    ...caslRules(user),
    ...OTHERS.map((name) => ({ action: 'act', subject: name, conditions: { id: user.id } })),
  ]);
  for (const name of OTHERS) ability.can('act', subject(name, { id: 1 }));
  return ability;
});
export const caslPrebuilt: Contender = casl((user) => abilities[user.id] as MongoAbility);
export const caslPerRequest: Contender = casl((user) => createMongoAbility(caslRules(user)));

type Entities = {
  post: { dataType: Post; action: 'view' };
  category: { dataType: Category; action: 'create' };
};

function buildPermix(user: User, others?: object): Permix<Entities> {
  const permix = createPermix<Entities>();
  const rules = {
    post: { view: (post?: Post) => mayView(user, post as Post) },
    category: { create: (category?: Category) => mayCreate(user, category as Category) },
  };
  permix.setup(others ? { ...others, ...rules } : rules);
  return permix;
}

function permix(instanceOf: (user: User) => Permix<Entities>): Contender {
  return {
    view: ({ user, post }) => instanceOf(user).check('post', 'view', post),
    create: ({ user, category }) => instanceOf(user).check('category', 'create', category),
  };
}

const instances = users.map((user) => {
  const instance = buildPermix(
    user,
    Object.fromEntries(OTHERS.map((name) => [name, { act: () => user.id === 1 }])),
  );
  for (const name of OTHERS) instance.check(name as 'post', 'act' as 'view');
  return instance;
});
export const permixPrebuilt: Contender = permix((user) => instances[user.id] as Permix<Entities>);
export const permixPerRequest: Contender = permix((user) => buildPermix(user));

function enforcerOf(matcher: string): Promise<Enforcer> {
  const model = `[request_definition]\nr = sub, obj\n[policy_definition]\np = sub, obj\n[policy_effect]\ne = some(where (p.eft == allow))\n[matchers]\nm = ${matcher}`;
  return newEnforcer(newModelFromString(model));
}

const viewer = await enforcerOf('r.obj.isPublic || r.obj.ownerId == r.sub.id || r.sub.group == "admin"');
const creator = await enforcerOf(
  `r.sub.group == "admin" || (r.obj.ownerId == r.sub.id && r.obj.type != "ads" && (r.sub.group == "premium" || (r.sub.group == "ordinary" && r.sub.postCount < ${POST_LIMIT})))`,
);
const lateViewer = await enforcerOf('r.obj.isPublic || r.obj.ownerId == r.sub.id || isAdminLater(r.sub)');
await lateViewer.addFunction('isAdminLater', isAdminLater);

export const casbin: Contender = {
  view: ({ user, post }) => viewer.enforceSync(user, post),
  create: ({ user, category }) => creator.enforceSync(user, category),
};
export const casbinLater = ({ user, post }: Input): Promise<boolean> => lateViewer.enforce(user, post);

function cedarCheck(id: string, condition: string): (context: object) => boolean {
  preparsePolicySet(id, { staticPolicies: `permit(principal, action, resource) when { ${condition} };` });
  const [principal, action, resource] = [
    { type: 'User', id },
    { type: 'Action', id },
    { type: 'Thing', id },
  ];
  return (context) => {
    const answer = statefulIsAuthorized({
      principal,
      action,
      resource,
      context: context as never,
      preparsedPolicySetId: id,
      entities: [],
    });
    return answer.type === 'success' && answer.response.decision === 'allow';
  };
}

const cedarView = cedarCheck(
  'view',
  'context.post.isPublic || context.post.ownerId == context.user.id || context.user.group == "admin"',
);
const cedarCreate = cedarCheck(
  'create',
  `context.user.group == "admin" || (context.category.ownerId == context.user.id && context.category.type != "ads" && (context.user.group == "premium" || (context.user.group == "ordinary" && context.user.postCount < ${POST_LIMIT})))`,
);
export const cedar: Contender = {
  view: ({ user, post }) => cedarView({ user, post }),
  create: ({ user, category }) => cedarCreate({ user, category }),
};
