export { assertRoutesGuarded, auditRoutes } from './audit';
export { createGuard, publicRoute, type RouteRequest } from './guard';
export { trackRoutes } from './tracker';
