export { attach } from './attach';
export { toTypeOrm } from './to-typeorm';
export { toTypeOrmWhere } from './to-typeorm-where';
export type { TypeOrmOptions } from './translate';
