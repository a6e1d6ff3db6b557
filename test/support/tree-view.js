// The helpers for views, with every element and feature defined.
import '../../src/index.js';

export * from './views.js';
