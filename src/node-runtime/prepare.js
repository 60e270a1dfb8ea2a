// npm runs this after `npm ci`, before packing, and when it installs from a git URL. With --global it installs the
// clone's own dependencies globally too, which is to say not at all, so they may have to be fetched here.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(global|location|prefix)$/i.test(name)),
);
if (!existsSync('node_modules/astro')) execSync('npm ci --include=dev --ignore-scripts', { env, stdio: 'inherit' });
execSync('npm run build', { env, stdio: 'inherit' });
