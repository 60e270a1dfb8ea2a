import { execFileSync } from 'node:child_process';
import { median, printTable } from './report.js';

function measureCase(task, shape, size) {
  const runs = [1, 2, 3].map(() =>
    JSON.parse(execFileSync(process.execPath, ['build/bench/growth-case.js', task, shape, size])),
  );
  return { ms: median(runs.map(({ ms }) => ms)), megabytes: median(runs.map(({ megabytes }) => megabytes)) };
}

export function measure() {
  const tasks = [
    ['read, solve and draw as SVG', 10_000],
    ['read an adjacency matrix', 300],
    ['Algorithm 1’s trace', 200],
    ['trace with every drawing', 200],
  ];
  const rows = tasks.flatMap(([task, size]) =>
    ['bushy', 'path'].map((shape) => {
      const [small, large] = [size, 10 * size].map((vertices) => measureCase(task, shape, vertices));
      const growth = (key) =>
        `${small[key].toFixed(0)} → ${large[key].toFixed(0)} (×${(large[key] / small[key]).toFixed(1)})`;
      return {
        task,
        tree: shape,
        vertices: `${size} → ${10 * size}`,
        ms: growth('ms'),
        'peak MB': growth('megabytes'),
      };
    }),
  );
  printTable('Growth', rows);
}
