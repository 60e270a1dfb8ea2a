import { Refusal } from '#core/tree/refusal';

export interface Embeddable {
  /** From the site's root. */
  readonly address: string;
  readonly title: string;
  /** In a lesson, the figure or statement that is shown. */
  readonly id?: string;
}

/** What to put in a frame so that it shows what a link shows. The link may be to any copy of the site. */
export function embeddableOf(link: string): Embeddable {
  const text = link.trim() || 'playground/#example=paper&step=0';
  const [, path, query = '', hash = ''] = /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(text) ?? [];
  const route = path.replace(/\/(index\.html)?$/, '');
  const isAt = (name: string): boolean => route === name || route.endsWith(`/${name}`);
  const refuse = (reason: string): never => {
    throw new Refusal('link', reason);
  };

  const lesson = /(?:^|\/)(lessons\/[\w-]+)$/.exec(route)?.[1];
  if (lesson) {
    if (!/^[\w-]+$/.test(hash))
      refuse('That is a whole lesson. Use the link of one of its figures: the figure’s title is that link.');
    const place = query.split('&').filter((key) => /^(step|reason)=\d+$/.test(key));
    return {
      address: `${lesson}/?${['embed', ...place].join('&')}#${hash}`,
      title: 'A figure from Fewest Bends',
      id: hash,
    };
  }
  if (isAt('playground') || isAt('embed') || (route === '' && hash.includes('=')))
    return {
      address: `embed/#${hash.includes('=') ? hash : 'example=paper&step=0'}`,
      title: 'Algorithm 1, step by step',
    };
  if (isAt('paths')) return { address: `paths/?embed#${hash}`, title: 'From a graph to paths on a grid' };
  if (isAt('practice')) return { address: `practice/?embed#${hash}`, title: 'An exercise from Fewest Bends' };
  if (isAt('assignment') || (isAt('teach') && hash.includes('set=')))
    return { address: `assignment/?embed#${hash}`, title: 'An assignment from Fewest Bends' };
  if (isAt('slides'))
    refuse(
      'A deck needs the whole screen, so link to it instead. Each of its figures can be embedded from its lesson.',
    );
  if (isAt('worksheet') || isAt('marking'))
    refuse('That page shows the answers, so it is not for a course page. Embed an assignment or an exercise.');
  return refuse('That is not a link to a figure, a run in the playground, an exercise or an assignment.');
}
