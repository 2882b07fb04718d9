export { assertRoutesGuarded, auditRoutes, trackRoutes } from './audit';
export { createGuard, publicRoute } from './guard';
