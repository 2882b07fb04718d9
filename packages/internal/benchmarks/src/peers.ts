// The blog's rules in each peer's fastest form: it is given only the rule that is asked, and what depends
// on the user alone is settled when its rules are built.
import { createMongoAbility, type MongoAbility, type RawRuleOf } from '@casl/ability';
import { preparsePolicySet, statefulIsAuthorized } from '@cedar-policy/cedar-wasm/nodejs';
import { type Enforcer, newEnforcer, newModelFromString } from 'casbin';
import { createPermix as createPermix3 } from 'permix';
import { createPermix as createPermix4 } from 'permix-4';
import { type Category, type Input, isAdminLater, POST_LIMIT, type Post, type User, users } from './blog';

export type RuleName = 'view' | 'flat' | 'create';
export type Check = (input: Input) => boolean;
export type Contender = Record<RuleName, Check>;

const mayPost = (user: User) =>
  user.group === 'premium' || (user.group === 'ordinary' && user.postCount < POST_LIMIT);
const mayViewFlat = (user: User, post: Post) =>
  post.isPublic || post.ownerId === user.id || user.group === 'admin';
const isSharedWith = (post: Post, user: User) =>
  post.shares.some(({ teamId }) => user.teamIds.includes(teamId));
const mayView = (user: User, post: Post) => mayViewFlat(user, post) || isSharedWith(post, user);
const mayCreate = (user: User, category: Category) =>
  user.group === 'admin' || (category.ownerId === user.id && category.type !== 'ads' && mayPost(user));

export const byHand: Contender = {
  view: ({ user, post }) => mayView(user, post),
  flat: ({ user, post }) => mayViewFlat(user, post),
  create: ({ user, category }) => mayCreate(user, category),
};

/** A library that builds an object for a user, and then asks it about a record. */
interface PerUser<Built> {
  build(rule: RuleName, user: User): Built;
  ask(built: Built, record: Post | Category): boolean;
}

function contenderOf<Built>({ build, ask }: PerUser<Built>, isPrebuilt: boolean): Contender {
  function checkOf(rule: RuleName): Check {
    const built = users.map((user) => build(rule, user));
    return ({ user, post, category }) =>
      ask(isPrebuilt ? (built[user.id] as Built) : build(rule, user), rule === 'create' ? category : post);
  }
  return { view: checkOf('view'), flat: checkOf('flat'), create: checkOf('create') };
}

/** CASL tries its rules from the last to the first. `$elemMatch` is twice as quick as a dotted path. */
function caslConditions(rule: RuleName, user: User): RawRuleOf<MongoAbility>['conditions'][] {
  if (user.group === 'admin') return [undefined];
  if (rule === 'create') return mayPost(user) ? [{ ownerId: user.id, type: { $ne: 'ads' } }] : [];
  const flat = [{ ownerId: user.id }, { isPublic: true }];
  return rule === 'flat' ? flat : [{ shares: { $elemMatch: { teamId: { $in: user.teamIds } } } }, ...flat];
}

const CASL_OPTIONS = { detectSubjectType: () => 'Record' };
export const casl: PerUser<MongoAbility> = {
  build: (rule, user) =>
    createMongoAbility(
      caslConditions(rule, user).map((conditions) => ({ action: 'act', subject: 'Record', conditions })),
      CASL_OPTIONS,
    ),
  ask: (ability, record) => ability.can('act', record),
};

function permixRule(rule: RuleName, user: User): (record?: Post | Category) => boolean {
  if (rule === 'create') return (record) => mayCreate(user, record as Category);
  return rule === 'flat'
    ? (record) => mayViewFlat(user, record as Post)
    : (record) => mayView(user, record as Post);
}

const newPermix3 = createPermix3<{ record: { dataType: Post | Category; action: 'act' } }>;
const permix3: PerUser<ReturnType<typeof newPermix3>> = {
  build(rule, user) {
    const permix = newPermix3();
    permix.setup({ record: { act: permixRule(rule, user) } });
    return permix;
  },
  ask: (permix, record) => permix.check('record', 'act', record),
};

// A name with no dot is its quickest to look up.
const newPermix4 = createPermix4<[{ name: 'act'; type: Post | Category }]>;
const permix4: PerUser<ReturnType<typeof newPermix4>> = {
  build: (rule, user) => newPermix4({ act: permixRule(rule, user) }),
  ask: (permix, record) => permix.check('act', record),
};

function enforcerOf(matcher: string): Promise<Enforcer> {
  const model = `[request_definition]\nr = sub, obj\n[policy_definition]\np = sub, obj\n[policy_effect]\ne = some(where (p.eft == allow))\n[matchers]\nm = ${matcher}`;
  return newEnforcer(newModelFromString(model));
}

const FLAT = 'r.obj.isPublic || r.obj.ownerId == r.sub.id || r.sub.group == "admin"';
const flatViewer = await enforcerOf(FLAT);
const viewer = await enforcerOf(`${FLAT} || isSharedWith(r.obj, r.sub)`);
await viewer.addFunction('isSharedWith', isSharedWith);
const creator = await enforcerOf(
  `r.sub.group == "admin" || (r.obj.ownerId == r.sub.id && r.obj.type != "ads" && (r.sub.group == "premium" || (r.sub.group == "ordinary" && r.sub.postCount < ${POST_LIMIT})))`,
);
const lateViewer = await enforcerOf('r.obj.isPublic || r.obj.ownerId == r.sub.id || isAdminLater(r.sub)');
await lateViewer.addFunction('isAdminLater', isAdminLater);

const casbin: Contender = {
  flat: ({ user, post }) => flatViewer.enforceSync(user, post),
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

const CEDAR_FLAT =
  'context.post.isPublic || context.post.ownerId == context.user.id || context.user.group == "admin"';
const cedarFlat = cedarCheck('flat', CEDAR_FLAT);
// Cedar cannot look into a set of records, so it is given the shares as a set of ids.
const cedarView = cedarCheck('view', `${CEDAR_FLAT} || context.sharedWith.containsAny(context.user.teamIds)`);
const cedarCreate = cedarCheck(
  'create',
  `context.user.group == "admin" || (context.category.ownerId == context.user.id && context.category.type != "ads" && (context.user.group == "premium" || (context.user.group == "ordinary" && context.user.postCount < ${POST_LIMIT})))`,
);
const cedar: Contender = {
  view: ({ user, post: { shares, ...post } }) =>
    cedarView({ user, post, sharedWith: shares.map(({ teamId }) => teamId) }),
  flat: ({ user, post: { isPublic, ownerId } }) => cedarFlat({ user, post: { isPublic, ownerId } }),
  create: ({ user, category }) => cedarCreate({ user, category }),
};

export const PEERS: Record<string, Contender> = {
  'By hand': byHand,
  'permix 3, prebuilt': contenderOf(permix3, true),
  'permix 4, prebuilt': contenderOf(permix4, true),
  'CASL, prebuilt': contenderOf(casl, true),
  'permix 3, per request': contenderOf(permix3, false),
  'permix 4, per request': contenderOf(permix4, false),
  'CASL, per request': contenderOf(casl, false),
  Casbin: casbin,
  Cedar: cedar,
};
