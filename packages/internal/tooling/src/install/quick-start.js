// Follows the manual's quick start, in a folder beside a link to this checkout. Only the port differs.
// A `ts` block is the file that its first line names, an `sh` block is run, and a `console` block is compared with its output.
import { strictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../servers/ports.js';
import { root, run } from '../shell.js';
import { scratch } from './project.js';
import { serve } from './serve.js';

export async function checkQuickStart() {
  const port = await freePort();
  const page = readFileSync(join(root, 'docs/getting-started/quick-start.md'), 'utf8').replaceAll(
    '3000',
    port,
  );
  const parent = join(scratch, 'quick-start');
  const project = join(parent, 'my-app');
  mkdirSync(parent);
  symlinkSync(root, join(parent, 'bouncer'));

  let cwd = parent;
  let stopServer;
  let compared = 0;
  try {
    for (const [, language, code] of page.matchAll(/^```(\w+)\n(.*?)^```/gms)) {
      if (language === 'ts') writeFileSync(join(project, /^\/\/ (\S+)/.exec(code)[1]), code);
      else if (code.includes('server.ts'))
        stopServer = await serve(code, project, `http://127.0.0.1:${port}`);
      else if (language === 'sh') run('bash', ['-ec', code], cwd);
      else {
        for (const [, command, expected] of code.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)) {
          strictEqual(
            execFileSync('bash', ['-ec', command], { cwd, encoding: 'utf8' }).trim(),
            expected.trim(),
          );
          compared++;
        }
      }
      cwd = project;
    }
  } finally {
    stopServer?.();
  }
  strictEqual(compared, page.match(/^\$ /gm).length);
  console.log(`ok: the quick start, with ${compared} outputs as written`);
}
