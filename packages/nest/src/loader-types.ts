// What `@Activity` takes after the name. A loader that lacks something gets a sentence as its expected type, since
// the compiler's own error would print every type that fits.
import type { Attached, OrAttached } from '@bouncer/core';
import type { ListParamsFunction, ParamsFunction } from '@bouncer/core/adapter';
import type { ExecutionContext } from '@nestjs/common';
import type { PlatformRequest } from './options';

type Args = [request: PlatformRequest, context: ExecutionContext];
type LoaderClass<Load> = abstract new (...args: never) => { load: Load };
export type AnyLoader = LoaderClass<unknown>;

type Fits<Params> = LoaderClass<NonNullable<ParamsFunction<Params, Args>[0]>>;

export type LoadFor<Params, Loader> = [Problem<Params, Loader>] extends [never]
  ? ParamsFunction<Params, Args> | [loader: Fits<Params>] | [loader: Loader & Fits<Params>]
  : [loader: Problem<Params, Loader>];

export type ListLoadFor<Params> =
  | ListParamsFunction<Params, Args>
  | LoaderClass<ListParamsFunction<Params, Args>>;

type Problem<Params, Loader> =
  Loader extends Fits<Params>
    ? never
    : Loader extends LoaderClass<(...args: never) => infer Loaded>
      ? {
          [Key in Exclude<keyof Params, 'user'> & string]: ParamProblem<Key, Params[Key], Awaited<Loaded>>;
        }[Exclude<keyof Params, 'user'> & string]
      : never;

type ParamProblem<Key extends string, Wanted, Loaded> =
  Loaded extends Record<Key, infer Row>
    ? [Row] extends [OrAttached<Wanted>]
      ? never
      : [Lacking<Wanted, Row>] extends [never]
        ? `The loader's '${Key}' has the wrong type`
        : `The loader's '${Key}' lacks '${Lacking<Wanted, Row>}'`
    : undefined extends Wanted
      ? never
      : `The loader gives no '${Key}'`;

/** The fields that a row must have, and has not. An attached one needs no relation. */
type Lacking<Wanted, Row> = [Row] extends [object]
  ? RequiredIn<
      Row extends Attached ? Extract<OrAttached<NonNullable<Wanted>>, Attached> : NonNullable<Wanted>,
      keyof Row
    >
  : never;

type RequiredIn<Row, Except> = {
  [Field in keyof Row]-?: Field extends Except ? never : object extends Pick<Row, Field> ? never : Field;
}[keyof Row] &
  string;
