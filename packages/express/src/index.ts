export { assertRoutesGuarded, auditRoutes } from './audit';
export { createGuard, publicRoute, type RouteRequest } from './guard';
