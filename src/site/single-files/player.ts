// The entry of the one-file player, which has no page round it and so mounts itself.
import '#site/styles/index.css';
import { mount } from 'svelte';
import { prepareForTranslation } from '#site/translation';
import Playground from '#ui/playground/Playground.svelte';

prepareForTranslation('main');
mount(Playground, { target: document.querySelector('main') ?? document.body });
