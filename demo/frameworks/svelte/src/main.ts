import 'cell-elements/combo-box';
import 'cell-elements/renderer-toggle';
import 'cell-elements/tree-view';
import { mount } from 'svelte';
import App from './App.svelte';

mount(App, { target: document.querySelector('#app')! });
