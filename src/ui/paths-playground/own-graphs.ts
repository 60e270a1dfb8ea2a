import { writePathsLink, type PathsRecipe } from '#core/links/paths';
import { shorten } from '#core/tree/refusal';
import { Recent } from '#ui/playground/recent.svelte.ts';

/** Keeps what the reader types and draws on this page in the list of recent work. */
export class OwnGraphs {
  readonly recent = new Recent();

  /** A drawing that has only grown takes the place of its `earlier` form. One that has lost something is kept beside it. */
  keep(recipe: PathsRecipe, earlier?: PathsRecipe): void {
    const link = writePathsLink(recipe, 0);
    const earlierLink = earlier ? writePathsLink(earlier, 0) : '';
    const text = shorten((recipe.host ?? recipe.graph).trim().replaceAll(/\s*\n\s*/g, ', '), 24);
    const title = `${recipe.host === undefined ? 'Graph' : 'Host'}: ${text}`;
    this.recent.keepTree({ link, title, page: 'paths' }, earlierLink.length <= link.length ? earlierLink : '');
  }
}
