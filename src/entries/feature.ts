// What a page needs in order to write a feature of its own.
export type { KeyHandler } from '../dom/key-map.js';
export type { ViewContext, ViewFeature } from '../elements/view/context.js';
export { FeatureElement } from '../elements/view/feature-element.js';
export { defineFeature } from '../elements/view/features.js';
export type { Press } from '../elements/view/input.js';
export type { SavedPart, ViewSettings, ViewSignals } from '../elements/view/view-core.js';
export type { ChangePlan } from '../state/changes/change-plan.js';
export type { ChangeOptions, ChangeResult } from '../state/changes/user-changes.js';
