// The entry of the one-file player, which has no page round it and so mounts itself.
import { mount } from 'svelte';
import Playground from './Playground.svelte';

mount(Playground, { target: document.querySelector('main') ?? document.body });
