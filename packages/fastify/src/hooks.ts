// Finding the hooks that run before a handler. @fastify/otel and Sentry replace each hook with a wrapper
// that has no link to it, so the hooks are noted before a tracer gets them.
import { isMarked } from '@bouncer/core/adapter';
import type { FastifyInstance } from 'fastify';

/** The hooks that a guard can be, in the order in which they run. */
const STAGES = ['onRequest', 'preValidation', 'preHandler'] as const;

export type Stages = { [Stage in (typeof STAGES)[number]]?: unknown };

/** For a tracer's wrapper, the hook inside it. */
const wrapped = new WeakMap<object, unknown>();
/** The options of routes whose guard an `onRoute` hook has replaced with something else. */
const stripped = new WeakSet<Stages>();
/** The guards that each plugin gave to `addHook`. */
const added = new WeakMap<object, { readonly stage: unknown; readonly hook: unknown }[]>();

const listOf = (hooks: unknown): unknown[] => [hooks ?? []].flat();
const originalOf = (hook: unknown): unknown => wrapped.get(hook as object) ?? hook;

/** The hooks of a route in the order in which they run: at each stage its plugins', then its own. */
export function hooksBefore(plugin: object, options: Stages): unknown[] {
  return STAGES.flatMap((stage) => {
    const visible = listOf(privateHooksOf(plugin)[stage]);
    const hidden = addedTo(plugin, stage).filter((guard) => !visible.includes(guard));
    return [...visible, ...new Set(hidden), ...listOf(options[stage]).map(originalOf)];
  });
}

export function hasLostGuard(options: Stages): boolean {
  return stripped.has(options);
}

/** A plugin inherits from its parent, and gets its hooks, whenever those were added. */
function addedTo(plugin: object | null, stage: string): unknown[] {
  if (!plugin) return [];
  const own = added.get(plugin)?.flatMap((entry) => (entry.stage === stage ? [entry.hook] : [])) ?? [];
  return [...addedTo(Object.getPrototypeOf(plugin), stage), ...own];
}

/** If Fastify moves these, a guard that only they would show is reported as missing. */
function privateHooksOf(plugin: object): Record<string, unknown[] | undefined> {
  const key = Object.getOwnPropertySymbols(plugin).find((symbol) => symbol.description === 'fastify.hooks');
  return key ? Reflect.get(plugin, key) : {};
}

/** Watches what each `onRoute` hook does to a route's hooks. It goes first, since Sentry's is there already. */
export function watchRouteHooks(app: FastifyInstance): void {
  privateHooksOf(app).onRoute?.unshift((options: Stages) => {
    for (const stage of STAGES) {
      let hooks = options[stage];
      if (hooks === undefined) continue;
      Object.defineProperty(options, stage, {
        get: () => hooks,
        set(replacement) {
          noteReplacement(options, listOf(hooks), listOf(replacement));
          hooks = replacement;
        },
      });
    }
  });
}

function noteReplacement(options: Stages, before: unknown[], after: unknown[]): void {
  // Both tracers give their wrapper this name, and wrap a list one for one.
  const isWrapper = (hook: unknown) =>
    (hook as { name?: unknown })?.name === 'handlerWrapped' && !before.includes(hook);
  if (after.length === before.length && after.every(isWrapper)) {
    for (const [position, hook] of after.entries()) wrapped.set(hook as object, originalOf(before[position]));
  } else if (before.some((hook) => isMarked(originalOf(hook)) && !after.includes(hook))) {
    stripped.add(options);
  }
}

/** Notes the guards that are given to `addHook`, and stays in front of a tracer that replaces that method. */
export function watchAddHook(plugin: FastifyInstance, addHook: unknown = plugin.addHook): void {
  function addAndNoteHook(this: object, stage: unknown, hook: unknown): unknown {
    const result = Reflect.apply(addHook as () => unknown, this, [stage, hook]);
    if (isMarked(hook)) added.set(this, [...(added.get(this) ?? []), { stage, hook }]);
    return result;
  }
  Object.defineProperty(plugin, 'addHook', {
    configurable: true,
    enumerable: true,
    get: () => addAndNoteHook,
    set(this: FastifyInstance, replacement) {
      watchAddHook(this, replacement);
    },
  });
}
