import 'cell-elements/combo-box';
import 'cell-elements/renderer-toggle';
import 'cell-elements/tree-view';
import { mount } from 'svelte';
import App from './App.svelte';
import Notes from './Notes.svelte';

const target = document.querySelector('#app')!;
mount(App, { target });
mount(Notes, { target });
