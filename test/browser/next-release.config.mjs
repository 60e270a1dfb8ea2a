// The site as a later release might build it: one page and the presenter's script differ, and so do the files' names.
import config from '../../astro.config.mjs';

const reword = {
  name: 'reword',
  enforce: 'pre',
  transform: (code, id) =>
    /(credits\.astro|Presenter\.svelte)$/.test(id)
      ? code.replace('>Credits<', '>New credits<').replace('>Leave<', '>Go<')
      : undefined,
};

export default { ...config, vite: { ...config.vite, plugins: [...(config.vite.plugins ?? []), reword] } };
