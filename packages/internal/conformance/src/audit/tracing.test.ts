// Each tracer patches modules for good, so each app runs in a process of its own.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';

async function runTraced(tracer, framework) {
  const frameworks = join(
    import.meta.dirname,
    process.env.MAJORS === 'previous' ? '../../../previous-majors' : '../..',
  );
  const { stdout } = await promisify(execFile)(process.execPath, [
    join(import.meta.dirname, 'traced-app.cjs'),
    tracer,
    framework,
    frameworks,
  ]);
  return JSON.parse(stdout);
}

describe.each(['OpenTelemetry', 'Sentry'])('under %s', (tracer) => {
  it.each(['express', 'fastify', 'koa'])(
    'the audit of %s sees the guards, and the open route',
    async (framework) => {
      const { routes, statuses, isWrapped, strictError } = await runTraced(tracer, framework);
      expect(routes).toEqual(['GET /health public', 'GET /open', 'GET /own see', 'GET /shared see']);
      expect(statuses).toEqual([200, 200, 401, 401]);
      // Sentry 11 traces Express through a diagnostics channel, with no wrapper.
      expect(isWrapped).toBe(!(tracer === 'Sentry' && framework === 'express'));
      // Koa's wrappers have no link to the app's own middleware, so it cannot be found in the list.
      expect(strictError).toEqual(
        framework === 'koa' ? expect.stringMatching(/Sentry has wrapped.*ignoreLayersType/) : '',
      );
    },
  );
});
