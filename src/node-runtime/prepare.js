// npm runs this after `npm ci`, before packing, and in the clone when it installs from a git URL.
// With --global, npm's step that should install the clone's dependencies inherits that flag. So it installs none of
// them, and instead links the clone, which is about to be deleted, into the place where the package should go.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global_prefix: prefix = '', npm_package_name: name, _PACOTE_NO_PREPARE_: isThatStep } = process.env;
const isClone = basename(process.cwd()).startsWith('git-clone');

// npm runs this script again before it packs the clone.
if (isClone && isThatStep) process.exit();

const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
if (isClone && existsSync(place) && realpathSync(place) === realpathSync('.')) {
  unlinkSync(place);
  mkdirSync(place);
}

const env = Object.fromEntries(
  Object.entries(process.env).filter(([key]) => !/^npm_config_(global|location|prefix)$/i.test(key)),
);
if (!existsSync('node_modules/astro')) execSync('npm ci --include=dev --ignore-scripts', { env, stdio: 'inherit' });
execSync('npm run build', { env, stdio: 'inherit' });
