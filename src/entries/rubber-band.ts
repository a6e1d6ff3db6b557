import { defineApiFeature } from '../elements/view/features.js';
import { RubberBand } from '../features/rubber-band/rubber-band.js';

defineApiFeature('rubber-band', (context) => new RubberBand(context));
