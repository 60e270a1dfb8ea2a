// The entry of the one-file player, which has no page round it and so mounts itself.
import '#site/styles/index.css';
import { mount } from 'svelte';
import Playground from '#ui/playground/Playground.svelte';

mount(Playground, { target: document.querySelector('main') ?? document.body });
