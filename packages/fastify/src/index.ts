export { assertRoutesGuarded, auditRoutes } from './audit';
export { createGuard, publicRoute } from './guard';
export { trackRoutes } from './tracker';
