export { toTypeOrm } from './to-typeorm';
export { toTypeOrmWhere } from './to-typeorm-where';
