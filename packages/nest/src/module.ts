import {
  type DynamicModule,
  type FactoryProvider,
  Inject,
  Module,
  type ModuleMetadata,
  type OnModuleInit,
  type Provider,
} from '@nestjs/common';
import { ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { BouncerModuleEnforcer } from './enforcer';
import { ActivityGuard } from './guard';
import { BOUNCER, type BouncerModuleOptions, OPTIONS } from './options';
import { addRefusalFilters } from './refusal-filter';
import { assertNoMessageSkipped, assertNoneSkipped } from './skipped';
import { guardSubscriptions, noteActivityGuard } from './subscriptions';

/**
 * Gives the whole app one bouncer, for `@Activity` and for injection.
 *
 * @example
 * @Module({ imports: [BouncerModule.forRoot({ bouncer })] })
 * class AppModule {}
 */
@Module({})
export class BouncerModule implements OnModuleInit {
  readonly #modules: ModulesContainer;
  readonly #config: ApplicationConfig;

  constructor(
    @Inject(ModulesContainer) modules: ModulesContainer,
    @Inject(ApplicationConfig) config: ApplicationConfig,
    @Inject(HttpAdapterHost) host: HttpAdapterHost,
  ) {
    this.#modules = modules;
    this.#config = config;
    assertNoMessageSkipped(modules);
    guardSubscriptions(modules);
    addRefusalFilters(config, host, modules);
  }

  static forRoot(options: BouncerModuleOptions): DynamicModule {
    return define({ provide: OPTIONS, useValue: options });
  }

  /** For a policy whose assertions use injected services. */
  static forRootAsync({
    imports,
    inject,
    useFactory,
  }: Pick<ModuleMetadata, 'imports'> &
    Pick<FactoryProvider<BouncerModuleOptions>, 'inject' | 'useFactory'>): DynamicModule {
    return define({ provide: OPTIONS, inject, useFactory }, imports);
  }

  onModuleInit(): void {
    assertNoneSkipped(this.#modules);
    if (this.#config.getGlobalGuards().some((guard) => guard instanceof ActivityGuard))
      noteActivityGuard(this.#modules);
  }
}

function define(options: Provider, imports: ModuleMetadata['imports'] = []): DynamicModule {
  const bouncer = {
    provide: BOUNCER,
    inject: [OPTIONS],
    useFactory: (given: BouncerModuleOptions) => given.bouncer,
  };
  return {
    module: BouncerModule,
    global: true,
    imports,
    providers: [options, bouncer, BouncerModuleEnforcer],
    exports: [BOUNCER, BouncerModuleEnforcer],
  };
}
