export { attach } from './attach';
export type { KyselyOptions } from './options';
export { toKysely } from './to-kysely';
