import { certify } from '#core/bends/linear';
import { hostFrom } from '#core/examples/hosts';
import { familyFromEnds } from '#core/paths/family';
import { bendsOfPath } from '#core/paths/grid-path';
import { copiedPaths, doubled, midpoint } from '#core/paths/host';
import { epgModel } from '#core/paths/transformation';
import { withBends } from '#core/scene/paths/bend-marks';
import { called, hostLayout, tagOf } from '#core/scene/paths/layout';
import { meetingOf } from '#core/scene/paths/meeting';
import { band, bandAlong, pathsScene, roadWidth } from '#core/scene/paths/paths-scene';
import type { Mark } from '#core/scene/scene';
import { counted, italic, say, stress } from '#core/scene/sentence';
import type { Frame } from '#core/scene/storyline';
import { vertexNamed } from '#core/tree/tree';

const [u, v] = [italic('u'), italic('v')];

/** Why stretching joins exactly the paths that share a vertex. */
export function sameGraph(): Frame[] {
  const host = hostFrom('u-v u-a u-b v-c', ['a . .', 'u v c', 'b . .'], 'a-u b-u c-v');
  // Blue is kept for the half-edges.
  const tags = [...'ABC'].map((name, path) => ({ ...tagOf(2 * path + 2), name }));
  const layout = hostLayout(host, epgModel(host), tags);
  const [A, B, C] = layout.tags.map(called);
  const owned = (label: string): Mark[] => {
    const at = vertexNamed(host.tree, label);
    const halves = host.tree.neighbours[at].map((other) => midpoint(host, at, other));
    const star = halves.flatMap((end, i) => (i === 0 ? [end] : [doubled(host, at), end]));
    return [bandAlong(`owned ${label}`, star, 'focus', roadWidth(layout), 0.3)];
  };
  const ground = 'model';
  return [
    {
      scene: pathsScene(layout, { ground, shown: copiedPaths(host), marks: owned('u') }),
      sentence: say`Cut every edge at its midpoint. Each vertex ${stress('focus', 'owns the half-edges')} that touch it, so ${u} owns three. No grid edge has two owners.`,
    },
    {
      scene: pathsScene(layout, { ground, marks: owned('u'), lit: [0, 1] }),
      sentence: say`After stretching, each path at ${u} uses two of the three, whether it ends there or passes through.`,
    },
    {
      scene: pathsScene(layout, { ground, lit: [0, 1], marks: meetingOf(layout, 'EPG', [0, 1]).marks }),
      sentence: say`Two and two make more than three, so ${A} and ${B} must ${stress('picked', 'share one')}. At degree 1 or 2 it is simpler still: every path there uses all the half-edges.`,
    },
    {
      scene: pathsScene(layout, { ground, lit: [0, 2], marks: owned('v') }),
      sentence: say`${A} and ${C} share no vertex. A path uses only half-edges that its own vertices own, so ${A} stays out of ${stress('focus', say`those of ${v}`)}. They touch at a midpoint, but share no grid edge.`,
    },
  ];
}

/** Why no stretched path has more than b(T) bends. */
export function withinTheBound(): Frame[] {
  const host = hostFrom('u-v u-a u-b v-d v-c', ['a . c', 'u . v', 'b . d'], 'u-v');
  const layout = hostLayout(host, epgModel(host), [{ name: 'P', tone: 'ink' }]);
  const [P] = layout.tags.map(called);
  const [longer] = copiedPaths({ ...host, family: familyFromEnds(host.tree, 'a-d') });
  const bends = stress('bend', counted(bendsOfPath(layout.paths[0]), 'bend'));
  const ground = 'model';
  const stretched = (marks: readonly Mark[] = []): Frame['scene'] =>
    withBends(pathsScene(layout, { ground, marks }), layout, 0);
  return [
    {
      scene: pathsScene(layout, { ground, shown: copiedPaths(host) }),
      sentence: say`This tree has b(T) = ${certify(host.tree).bends}, and it is drawn optimally. The path ${P} from ${u} to ${v} has no bend.`,
    },
    {
      scene: stretched(),
      sentence: say`Stretching turns a corner at each end, so ${P} now has ${bends}. What stops it from passing b(T)?`,
    },
    {
      scene: stretched([band('longer', longer, 'picked', 0.42)]),
      sentence: say`Carry on from each midpoint to the next vertex. That adds no bend, and gives ${stress('picked', 'a path of the tree')}. In an optimal model no such path has more than b(T) bends.`,
    },
  ];
}
