// Every id has its adapter in adapters/<id>.js. A `reference` can be the best peer only in a scenario that names it as `peer`.
export const libraries = {
  'ag-grid': { role: 'peer', package: 'ag-grid-community' },
  slickgrid: { role: 'peer', package: 'slickgrid' },
  tabulator: { role: 'peer', package: 'tabulator-tables' },
  'vaadin-grid': { role: 'peer', package: '@vaadin/grid' },
  wunderbaum: { role: 'peer', package: 'wunderbaum' },
  revogrid: { role: 'peer', package: '@revolist/revogrid' },
  'regular-table': { role: 'reference', package: 'regular-table' },
  'tanstack-table': { role: 'peer', package: '@tanstack/table-core' },
  'vaadin-combo-box': { role: 'peer', package: '@vaadin/combo-box' },
  'vaadin-multi-select': { role: 'peer', package: '@vaadin/multi-select-combo-box' },
  'tom-select': { role: 'peer', package: 'tom-select' },
  'native-select': { role: 'peer' },
  'papa-parse': { role: 'peer', package: 'papaparse' },
  udsv: { role: 'peer', package: 'udsv' },
  floor: { role: 'reference' },
  'cell-elements': { role: 'subject' },
  'cell-elements-auto': { role: 'subject' },
  'cell-elements-columns': { role: 'subject' },
};

export const isSubject = (id) => libraries[id].role === 'subject';
