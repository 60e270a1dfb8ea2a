import type { Format } from '#core/formats/format';
import { readTree } from '#core/formats/read';
import { packOptimal } from '#core/grid/pack';
import { pathLetter } from '#core/paths/family';
import { checkHostDegrees, MAX_HOST_DEGREE, type Host } from '#core/paths/host';
import { readFamily } from '#core/paths/read-family';
import { counted } from '#core/scene/sentence';
import { Refusal } from '#core/tree/refusal';

/** The reader's host tree, optimally drawn, with their paths; or a refusal that says which of the two is at fault. */
export async function readHost(
  treeText: string,
  pathsText: string,
  format?: Format,
): Promise<{ host: Host; notes: string[] }> {
  const { tree, notes } = await readTree(treeText, format).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    const stricter = error.cause === 'degree' ? ` In a host tree the limit is ${MAX_HOST_DEGREE}.` : '';
    throw new Refusal(error.cause, `Host tree: ${error.message}${stricter}`);
  });
  checkHostDegrees(tree);
  const family = readFamily(tree, pathsText);
  const names = family.length > 1 ? `A to ${pathLetter(family.length - 1)} in order` : 'A';
  const summary = `Read ${counted(tree.labels.length, 'vertex', 'vertices')} and ${counted(family.length, 'path')}, named ${names}.`;
  return { host: { tree, family, drawing: packOptimal(tree) }, notes: [summary, ...notes] };
}
