import { defineFeature } from '../elements/view/features.js';
import { FitContent } from '../features/fit-content/fit-content.js';

defineFeature('fit-content', (context) => new FitContent(context));
