import 'cell-elements/combo-box';
import 'cell-elements/renderer-toggle';
import 'cell-elements/tree-view';
import { createApp } from 'vue';
import App from './App.vue';

createApp(App).mount('#app');
