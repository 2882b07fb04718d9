export { attach } from './attach';
export type { PrismaField, PrismaModel } from './model';
export { toPrisma } from './to-prisma';
