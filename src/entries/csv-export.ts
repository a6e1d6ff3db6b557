import { defineApiFeature } from '../elements/view/features.js';
import { CsvExport } from '../features/csv-export/csv-export.js';

defineApiFeature('csv-export', (context) => context.table && new CsvExport(context, context.table));
