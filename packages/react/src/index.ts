'use client';

import { type PermissionsWithSome, type Question, readSnapshot, type Snapshot } from '@bouncer/core/client';
import {
  createContext,
  createElement,
  Fragment,
  type ReactElement,
  type ReactNode,
  useContext,
  useMemo,
} from 'react';

/**
 * Where an app declares its snapshot, so that names and rows are checked by the compiler.
 *
 * @example
 * declare module '@bouncer/react' {
 *   interface Register {
 *     snapshot: AppSnapshot;
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: an app adds to it.
export interface Register {}

type Registered = Register extends { snapshot: infer S } ? S : Snapshot<Record<string, unknown>>;

/** A row may still be loading, while the snapshot is. */
type WhileLoading<Q> = Q extends [infer Name, infer Row] ? [activity: Name, row: Row | undefined] : Q;

type PropsFor<Q> = Q extends [infer Name, infer Row]
  ? { activity: Name; row: Row | undefined }
  : Q extends [infer Name, (infer Row)?]
    ? { activity: Name; row?: Row }
    : never;

/** The props of `Can`. */
export type CanProps = PropsFor<Question<Registered>> & {
  children?: ReactNode;
  /** Shown where the activity is not allowed. */
  fallback?: ReactNode;
  /** Shown while the provider's snapshot is undefined. */
  loading?: ReactNode;
};

const LOADING: PermissionsWithSome = { can: () => false, canSome: () => false };

const PermissionsContext = /* @__PURE__ */ createContext<PermissionsWithSome | undefined>(undefined);

/**
 * Gives a snapshot to the components inside it. Undefined means that it is still loading, and every question is then
 * false. It throws as `readSnapshot` does on anything else.
 *
 * @example
 * <BouncerProvider snapshot={snapshot}><App /></BouncerProvider>
 */
export function BouncerProvider({
  snapshot,
  children,
}: {
  snapshot: Registered | undefined;
  children?: ReactNode;
}): ReactElement {
  const value = useMemo(
    () => (snapshot === undefined ? LOADING : readSnapshot<Snapshot>(snapshot)),
    [snapshot],
  );
  return createElement(PermissionsContext.Provider, { value }, children);
}

/**
 * The provider's permissions, for checks in a loop or an event handler. It throws outside a `BouncerProvider`.
 *
 * @example
 * const { can } = usePermissions();
 * const editable = posts.filter((post) => can('post:update', post));
 */
export function usePermissions(): PermissionsWithSome<Registered> {
  const permissions = useContext(PermissionsContext);
  if (!permissions)
    throw new Error('There is no snapshot here; put a <BouncerProvider> above this component');
  return permissions;
}

/**
 * Whether the snapshot allows an activity. It throws as `can` does, and outside a `BouncerProvider`.
 *
 * @example
 * const mayEdit = useCan('post:update', post);
 */
export function useCan(...question: WhileLoading<Question<Registered>>): boolean {
  return usePermissions().can(...question);
}

/**
 * Renders its children where the snapshot allows an activity, and otherwise its fallback. It throws as `useCan` does,
 * and in a server component, whose children would be sent to every user.
 *
 * @example
 * <Can activity="post:update" row={post}><EditButton /></Can>
 */
export function Can({ activity, row, children, fallback, loading }: CanProps): ReactElement {
  const permissions = usePermissions();
  const shown = permissions === LOADING ? loading : permissions.can(activity, row) ? children : fallback;
  return createElement(Fragment, null, shown);
}
