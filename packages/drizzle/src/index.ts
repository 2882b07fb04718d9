export { attach } from './attach';
export type { DrizzleOptions } from './options';
export { toDrizzle } from './to-drizzle';
