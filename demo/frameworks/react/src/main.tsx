import 'cell-elements/combo-box';
import 'cell-elements/renderer-toggle';
import 'cell-elements/tree-view';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { Notes } from './Notes';

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <App />
    <Notes />
  </StrictMode>,
);
