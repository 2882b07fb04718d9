import { expect, it } from 'vitest';
import { writeSchema } from './write-schema';

it.each([
  ['prisma-client', {}, '../client/client.js'],
  ['prisma-client', { config: { generatedFileExtension: 'mts' } }, '../client/client.mjs'],
  ['prisma-client-js', { isCustomOutput: true }, '../client/index.js'],
  ['prisma-client-js', {}, '@prisma/client'],
  ['another', {}, undefined],
])("imports the client's types from the generator %s with %j", (value, own, expected) => {
  const otherGenerators = [{ provider: { value }, output: { value: '/app/client' }, ...own }];
  const text = writeSchema(
    { otherGenerators, datasources: [], dmmf: { datamodel: { models: [] } } },
    '/app/bouncer',
  );
  expect(/\{ Prisma \} from "(.*)"/.exec(text)?.[1]).toBe(expected);
});
