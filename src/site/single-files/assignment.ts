// The entry of the SCORM package's page, which has no site round it and so mounts itself.
import '#site/styles/index.css';
import { mount } from 'svelte';
import { prepareForTranslation } from '#site/translation';
import AssignmentPage from '#ui/homework/AssignmentPage.svelte';

prepareForTranslation('main');
mount(AssignmentPage, {
  target: document.querySelector('main') ?? document.body,
  props: { packaged: document.querySelector<HTMLMetaElement>('meta[name=assignment]')?.content },
});
