export type { SpiceDbConsistency, SpiceDbOptions } from './options';
export { spiceDbPermission } from './permission';
