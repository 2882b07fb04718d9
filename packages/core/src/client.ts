export type { Snapshot } from './snapshot/format';
export type { Permissions, PermissionsWithSome, Question } from './snapshot/permissions-types';
export { readSnapshot } from './snapshot/read-snapshot';
