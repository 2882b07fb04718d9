#!/usr/bin/env node
// The `bouncer-prisma` generator. Prisma sends it JSON-RPC, a line a request, and reads the answers from stderr.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { checkClientVersion } from './client-version';
import { findProviderProblem } from './model';
import { type GeneratorOptions, writePlainSchema, writeSchema } from './write-schema';

function answer(method: string, options: GeneratorOptions): unknown {
  if (method === 'getManifest')
    return { manifest: { prettyName: 'Bouncer schema', defaultOutput: './generated/bouncer' } };
  checkClientVersion(options.schemaPath);
  const problem = findProviderProblem(options.datasources[0]?.activeProvider);
  // Prisma shows a generator's stdout.
  if (problem) console.log(`Warning from bouncer-prisma: ${problem}.`);
  const output = options.generator.output?.value as string;
  mkdirSync(output, { recursive: true });
  writeFileSync(join(output, 'schema.ts'), writeSchema(options, output));
  writeFileSync(join(output, 'schema.cjs'), writePlainSchema(options));
  return null;
}

if (!process.env.PRISMA_GENERATOR_INVOCATION) {
  console.error(
    'Prisma runs this command. Add generator bouncer { provider = "bouncer-prisma" } to your schema, and run `prisma generate`.',
  );
  process.exit(1);
}

createInterface({ input: process.stdin }).on('line', (line) => {
  const { id, method, params } = JSON.parse(line);
  let response: object;
  try {
    response = { result: answer(method, params) };
  } catch (error) {
    const { message, stack } = error as Error;
    response = { error: { code: -32_000, message, data: { stack } } };
  }
  console.error(JSON.stringify({ jsonrpc: '2.0', id, ...response }));
});
