// The built-in words in Spanish. They are machine-translated.
import { words, type Translation } from '../base/words.js';
import type { DatePeriod } from '../model/groups/group-by.js';

const PERIODS = { year: 'año', month: 'mes', day: 'día' };

export const spanish: Translation = {
  loading: 'Cargando…',
  loadFailed: 'No se pudo cargar',
  retry: 'Reintentar',
  search: 'Buscar',
  empty: 'Nada que mostrar',
  noMatches: 'Sin resultados',
  checked: 'Alternar',
  progress: 'Progreso',
  value: 'Valor',
  showChoices: 'Mostrar opciones',
  chooseOne: 'Selecciona un elemento de la lista.',
  newShortcut: 'Nuevo atajo…',
  suggestions: 'Sugerencias',
  matches: (count: number) => `${count} ${count === 1 ? 'sugerencia' : 'sugerencias'}`,
  back: 'Atrás',
  searching: 'Buscando…',
  columns: 'Columnas',
  details: 'Detalles',
  printedPart: (printed: string, all: string) => `Solo se imprimen las primeras ${printed} de ${all} filas.`,

  // Editing
  saving: 'Guardando…',
  newRowsHidden: (count: number) => `Hay ${count} ${count === 1 ? 'fila nueva oculta' : 'filas nuevas ocultas'}.`,
  editLost: (text: string) => `No se guardó porque la celda ya no existe: ${text}`,
  notNumber: (text: string, example: string) => `«${text}» no es un número. Ejemplo: ${example}`,
  notDate: (text: string, example: string) => `«${text}» no es una fecha. Ejemplo: ${example}`,
  notTime: (text: string, example: string) => `«${text}» no es una hora. Ejemplo: ${example}`,
  notShortcut: (text: string, example: string) => `«${text}» no es un atajo de teclado. Ejemplo: ${example}`,
  notBoolean: (text: string) => `«${text}» no es verdadero ni falso.`,
  notJson: (example: string) => `Escribe este valor como JSON, por ejemplo ${example}`,
  valueMissing: 'Esta celda necesita un valor.',
  patternMismatch: (hint: string) => `No tiene el formato esperado. ${hint}`.trim(),
  tooLow: (min: string) => `El valor debe ser ${min} o más.`,
  tooHigh: (max: string) => `El valor debe ser ${max} o menos.`,
  tooEarly: (min: string) => `El valor debe ser ${min} o posterior.`,
  tooLate: (max: string) => `El valor debe ser ${max} o anterior.`,
  tooLong: (maxlength: number, length: number) => `Usa como máximo ${maxlength} caracteres. Hay ${length}.`,
  dateIncomplete: 'Está incompleto o ese día no existe.',
  notAChoice: (text: string) => `«${text}» no está entre las opciones.`,
  range: (min: string, max: string) =>
    min && max ? `De ${min} a ${max}` : min ? `Como mínimo ${min}` : `Como máximo ${max}`,
  dropRefused: 'Estas filas no se pueden colocar aquí.',
  valueDoesNotFit: (text: string, column: string) => `«${text}» no es válido en la columna «${column}».`,
  sortedCannotMove: 'Las filas no se pueden mover mientras estén ordenadas.',
  groupedCannotMove: 'Las filas no se pueden mover mientras estén agrupadas.',

  // The menu of a column
  menuOf: (column: string) => `Menú de ${column}`,
  sortAscending: 'Orden ascendente',
  sortDescending: 'Orden descendente',
  addToSort: 'Añadir al orden',
  clearSort: 'Quitar el orden',
  freezeColumn: 'Inmovilizar columna',
  unfreezeColumn: 'Movilizar columna',
  fitColumn: 'Ajustar al contenido',
  hideColumn: 'Ocultar columna',
  chooseColumns: 'Elegir columnas…',

  // Groups and totals
  emptyGroup: '(Vacío)',
  yes: 'Sí',
  no: 'No',
  total: 'Total',
  totalNames: {
    mean: 'Media',
    min: 'Mín.',
    max: 'Máx.',
    count: 'Recuento',
    distinct: 'Distintos',
  },
  groupBy: (period?: DatePeriod) => (period ? `Agrupar por ${PERIODS[period]}` : 'Agrupar por esta columna'),
  ungroup: 'Dejar de agrupar por esta columna',
  groupedBy: (column: string, period?: DatePeriod) => `Agrupado por ${column}${period ? ` (${PERIODS[period]})` : ''}`,
  openGroups: 'Abrir todos los grupos',
  closeGroups: 'Cerrar todos los grupos',

  // Selecting and the toolbar
  selectRow: 'Seleccionar',
  selectAll: 'Seleccionar todo',
  selectedRows: (count: string, hidden: string | null) =>
    `Selección: ${count}${hidden ? `, ${hidden} fuera del filtro` : ''}`,
  rowCount: (shown: string, total: string | null) =>
    `${shown}${total ? ` de ${total}` : ''} ${(total ?? shown) === '1' ? 'fila' : 'filas'}`,
  removeChip: (label: string) => `Quitar ${label}`,
  export: 'Exportar',
  exportRows: {
    all: (format: string) => `Todas las filas como ${format}`,
    filtered: (format: string) => `Filas filtradas como ${format}`,
    selected: (format: string) => `Filas seleccionadas como ${format}`,
  },
  exporting: (percent: number) => `Exportando… ${percent} %`,
  cancelExport: 'Cancelar exportación',
  exportFailed: 'No se pudo exportar',
  exportedLoaded: 'El archivo solo contiene las filas cargadas hasta ahora.',

  // Filters
  filterOf: (column: string) => `Filtrar ${column}`,
  filter: 'Filtrar…',
  clearFilter: 'Borrar filtro',
  done: 'Listo',
  filterTest: 'Condición',
  filterTests: {
    in: 'Es uno de',
    'not-in': 'No es ninguno de',
    contains: 'Contiene',
    'starts-with': 'Empieza por',
    range: 'Está entre',
    empty: 'Está vacío',
    'not-empty': 'No está vacío',
  },
  from: 'Desde',
  to: 'Hasta',
  emptyValue: '(Vacío)',
  tickMatches: (count: number) => (count === 1 ? 'Marcar el resultado' : `Marcar los ${count} resultados`),
  notAmong: (values: string) => `excepto ${values}`,
  moreValues: (values: string, count: number) => `${values} y ${count} más`,
  noValues: 'ninguno',
  searchForMore: 'Hay más valores. Búscalos.',
  rangeHint: '>5 o 5..9',

  // Pickers
  typeAtLeast: (count: number) => (count === 1 ? 'Escribe para buscar' : `Escribe al menos ${count} caracteres`),
  clearValue: 'Borrar',
  chosenValues: 'Seleccionados',
  chooseAll: 'Seleccionar todo',
  chooseAllMatches: 'Seleccionar todos los resultados',
  chooseNone: 'Deseleccionar todo',
  removeValue: (name: string) => `Quitar ${name}`,
  valuesSummary: (count: number, names: readonly string[]) =>
    names.join(', ') + (count > names.length ? ` y ${count - names.length} más` : ''),
  valuesAdded: (count: number, name: string, total: number) =>
    `Se añadió: ${count === 1 ? name : count}. Selección: ${total}`,
  valuesRemoved: (count: number, name: string, total: number) =>
    `Se quitó: ${count === 1 ? name : count}. Selección: ${total}`,
  atMostValues: (most: number) => `Selecciona como máximo ${most}.`,

  // Rows on a server
  changedMeanwhile: 'Otra persona ha cambiado esta fila mientras tanto.',
  deletedMeanwhile: 'Otra persona ha eliminado esta fila mientras tanto.',
  tooManyToFetch: (limit: number) =>
    `Se piden como máximo ${limit.toLocaleString('es')} filas al servidor. Fíltralas o selecciona menos.`,
  changedWhileFetching: 'Las filas cambiaron mientras se obtenían.',
  selectedOutOfReach:
    'Algunas filas seleccionadas no se han mostrado desde que cambió el orden o el filtro. Vuelve a seleccionarlas.',
  selectedEndless: 'La lista tiene más filas de las cargadas. Ve primero al final o selecciona un intervalo.',
  fetchingToCopy: (percent: number) => `Obteniendo las filas para copiar: ${percent} %. Esc cancela.`,
  copiedRows: (count: number) => `${count} ${count === 1 ? 'fila copiada' : 'filas copiadas'}.`,
  copyFailed: 'No se copió nada',

  // Ranges of cells
  cellName: (column: string, row: number) => `${column}, fila ${row}`,
  rangeSize: (rows: number, columns: number) =>
    `${rows} ${rows === 1 ? 'fila' : 'filas'} × ${columns} ${columns === 1 ? 'columna' : 'columnas'}`,
  rangeCount: 'Recuento',
  rangeSum: 'Suma',
  rangeMean: 'Media',
  loadedRowsOnly: 'de las filas cargadas',
  readOnlyCell: 'Esta celda es de solo lectura.',
  readOnlyCells: (count: number) =>
    `Se ${count === 1 ? 'omitió' : 'omitieron'} ${count} ${count === 1 ? 'celda' : 'celdas'} de solo lectura.`,
  cellsLeftOut: (count: number) => `No hubo sitio para ${count} ${count === 1 ? 'celda' : 'celdas'}.`,
  blockRefused: (cell: string, problem: string) => `No se cambió nada. ${cell}: ${problem}`,
  tooManyCells: (limit: number) => `Es demasiado a la vez. El límite es de ${limit.toLocaleString('es')} celdas.`,
  rowsNotLoaded: 'Algunas de estas filas no se han cargado. Elige menos filas.',
};

Object.assign(words, spanish);
