import { readFileSync } from 'node:fs';

export function recorded(name) {
  return JSON.parse(readFileSync(new URL(`${name}.json`, import.meta.url), 'utf8'));
}
