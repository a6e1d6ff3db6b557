import { defineFeature } from '../elements/view/features.js';
import { Search } from '../features/search/search.js';

defineFeature('search', (context) => new Search(context));
