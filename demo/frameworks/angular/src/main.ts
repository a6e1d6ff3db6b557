// The Angular CLI links Angular's own libraries at build time. Without it, the compiler does so in the browser.
import '@angular/compiler';
import 'cell-elements/combo-box';
import 'cell-elements/renderer-toggle';
import 'cell-elements/tree-view';
import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app.component';
import { Notes } from './notes.component';

await bootstrapApplication(App);
await bootstrapApplication(Notes);
