// Astro and Vitest need Node 22, and the project must work on Node 20: run a tool on the Node that npm installed.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { delimiter, join } from 'node:path';

const here = import.meta.dirname;
const modules = join(here, '../../node_modules');
const { optionalDependencies } = JSON.parse(readFileSync(join(here, 'package.json'), 'utf8'));
const runtimes = Object.keys(optionalDependencies)
  .flatMap((name) => [join(here, 'node_modules', name, 'bin'), join(modules, name, 'bin')])
  .filter((folder) => existsSync(folder));

process.env.PATH = [...runtimes, join(modules, '.bin'), process.env.PATH].join(delimiter);
process.env.ASTRO_TELEMETRY_DISABLED = '1';

const [tool, ...toolArguments] = process.argv.slice(2);
const child = spawn(tool, toolArguments, { stdio: 'inherit', shell: process.platform === 'win32' });
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
child.on('error', (error) => {
  console.error(`Could not run ${tool}: ${error.message}. Has "npm ci" been run?`);
  process.exit(1);
});
child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
