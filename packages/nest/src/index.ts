export { assertRoutesGuarded, auditRoutes } from './audit';
export {
  Activity,
  ActivityParams,
  ActivityPlan,
  ListActivity,
  PublicRoute,
  type Register,
  UserBouncer,
} from './decorators';
export { ActivityGuard } from './guard';
export { BouncerModule } from './module';
export { BOUNCER, type BouncerModuleOptions } from './options';
