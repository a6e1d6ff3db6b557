// The built-in words in German. They are machine-translated.
import { words, type Translation } from '../base/words.js';
import type { DatePeriod } from '../model/groups/group-by.js';

const PERIODS = { year: 'Jahr', month: 'Monat', day: 'Tag' };

export const german: Translation = {
  loading: 'Wird geladen…',
  loadFailed: 'Laden fehlgeschlagen',
  retry: 'Erneut versuchen',
  search: 'Suchen',
  empty: 'Keine Einträge',
  noMatches: 'Keine Treffer',
  checked: 'Umschalten',
  progress: 'Fortschritt',
  value: 'Wert',
  showChoices: 'Auswahl anzeigen',
  chooseOne: 'Bitte wählen Sie einen Eintrag aus der Liste.',
  newShortcut: 'Neues Tastenkürzel…',
  suggestions: 'Vorschläge',
  matches: (count: number) => `${count} ${count === 1 ? 'Vorschlag' : 'Vorschläge'}`,
  back: 'Zurück',
  searching: 'Suche läuft…',
  columns: 'Spalten',
  details: 'Details',
  printedPart: (printed: string, all: string) => `Nur die ersten ${printed} von ${all} Zeilen werden gedruckt.`,

  // Editing
  saving: 'Wird gespeichert…',
  newRowsHidden: (count: number) => `${count} neue ${count === 1 ? 'Zeile ist' : 'Zeilen sind'} ausgeblendet.`,
  editLost: (text: string) => `Nicht gespeichert, da die Zelle nicht mehr existiert: ${text}`,
  notNumber: (text: string, example: string) => `„${text}“ ist keine Zahl. Beispiel: ${example}`,
  notDate: (text: string, example: string) => `„${text}“ ist kein Datum. Beispiel: ${example}`,
  notTime: (text: string, example: string) => `„${text}“ ist keine Uhrzeit. Beispiel: ${example}`,
  notShortcut: (text: string, example: string) => `„${text}“ ist kein Tastenkürzel. Beispiel: ${example}`,
  notBoolean: (text: string) => `„${text}“ ist weder wahr noch falsch.`,
  notJson: (example: string) => `Schreiben Sie diesen Wert als JSON, etwa ${example}`,
  valueMissing: 'Diese Zelle braucht einen Wert.',
  patternMismatch: (hint: string) => `Das entspricht nicht dem erwarteten Format. ${hint}`.trim(),
  tooLow: (min: string) => `Der Wert muss mindestens ${min} sein.`,
  tooHigh: (max: string) => `Der Wert darf höchstens ${max} sein.`,
  tooEarly: (min: string) => `Der Wert muss ${min} oder später sein.`,
  tooLate: (max: string) => `Der Wert muss ${max} oder früher sein.`,
  tooLong: (maxlength: number, length: number) => `Höchstens ${maxlength} Zeichen sind erlaubt. Dies sind ${length}.`,
  dateIncomplete: 'Die Angabe ist unvollständig, oder diesen Tag gibt es nicht.',
  notAChoice: (text: string) => `„${text}“ steht nicht zur Auswahl.`,
  range: (min: string, max: string) =>
    min && max ? `Von ${min} bis ${max}` : min ? `Mindestens ${min}` : `Höchstens ${max}`,
  dropRefused: 'Diese Zeilen können nicht hierher.',
  valueDoesNotFit: (text: string, column: string) => `„${text}“ passt nicht in die Spalte „${column}“.`,
  sortedCannotMove: 'Sortierte Zeilen lassen sich nicht umordnen.',
  groupedCannotMove: 'Gruppierte Zeilen lassen sich nicht umordnen.',

  // The menu of a column
  menuOf: (column: string) => `Menü für ${column}`,
  sortAscending: 'Aufsteigend sortieren',
  sortDescending: 'Absteigend sortieren',
  addToSort: 'Zur Sortierung hinzufügen',
  clearSort: 'Sortierung aufheben',
  freezeColumn: 'Spalte fixieren',
  unfreezeColumn: 'Fixierung aufheben',
  fitColumn: 'An Inhalt anpassen',
  hideColumn: 'Spalte ausblenden',
  chooseColumns: 'Spalten auswählen…',

  // Groups and totals
  emptyGroup: '(Leer)',
  yes: 'Ja',
  no: 'Nein',
  total: 'Gesamt',
  totalNames: {
    mean: 'Mittel',
    min: 'Min.',
    max: 'Max.',
    count: 'Anzahl',
    distinct: 'Verschiedene',
  },
  groupBy: (period?: DatePeriod) => (period ? `Nach ${PERIODS[period]} gruppieren` : 'Nach dieser Spalte gruppieren'),
  ungroup: 'Nicht mehr nach dieser Spalte gruppieren',
  groupedBy: (column: string, period?: DatePeriod) =>
    `Gruppiert nach ${column}${period ? ` (${PERIODS[period]})` : ''}`,
  openGroups: 'Alle Gruppen öffnen',
  closeGroups: 'Alle Gruppen schließen',

  // Selecting and the toolbar
  selectRow: 'Auswählen',
  selectAll: 'Alle auswählen',
  selectedRows: (count: string, hidden: string | null) =>
    `${count} ausgewählt${hidden ? `, ${hidden} durch Filter verborgen` : ''}`,
  rowCount: (shown: string, total: string | null) =>
    `${shown}${total ? ` von ${total}` : ''} ${(total ?? shown) === '1' ? 'Zeile' : 'Zeilen'}`,
  removeChip: (label: string) => `${label} entfernen`,
  export: 'Exportieren',
  exportRows: {
    all: (format: string) => `Alle Zeilen als ${format}`,
    filtered: (format: string) => `Gefilterte Zeilen als ${format}`,
    selected: (format: string) => `Ausgewählte Zeilen als ${format}`,
  },
  exporting: (percent: number) => `Export läuft… ${percent} %`,
  cancelExport: 'Export abbrechen',
  exportFailed: 'Export fehlgeschlagen',
  exportedLoaded: 'Die Datei enthält nur die bisher geladenen Zeilen.',

  // Filters
  filterOf: (column: string) => `${column} filtern`,
  filter: 'Filtern…',
  clearFilter: 'Filter löschen',
  done: 'Fertig',
  filterTest: 'Bedingung',
  filterTests: {
    in: 'Ist eines von',
    'not-in': 'Ist keines von',
    contains: 'Enthält',
    'starts-with': 'Beginnt mit',
    range: 'Liegt zwischen',
    empty: 'Ist leer',
    'not-empty': 'Ist nicht leer',
  },
  from: 'Von',
  to: 'Bis',
  emptyValue: '(Leer)',
  tickMatches: (count: number) => (count === 1 ? 'Treffer ankreuzen' : `Alle ${count} Treffer ankreuzen`),
  notAmong: (values: string) => `nicht ${values}`,
  moreValues: (values: string, count: number) => `${values} und ${count} weitere`,
  noValues: 'keine',
  searchForMore: 'Es gibt weitere Werte. Suchen Sie danach.',
  rangeHint: '>5 oder 5..9',

  // Pickers
  typeAtLeast: (count: number) => (count === 1 ? 'Zum Suchen tippen' : `Geben Sie mindestens ${count} Zeichen ein`),
  clearValue: 'Leeren',
  chosenValues: 'Ausgewählt',
  chooseAll: 'Alle auswählen',
  chooseAllMatches: 'Alle Treffer auswählen',
  chooseNone: 'Auswahl aufheben',
  removeValue: (name: string) => `${name} entfernen`,
  valuesSummary: (count: number, names: readonly string[]) =>
    names.join(', ') + (count > names.length ? ` und ${count - names.length} weitere` : ''),
  valuesAdded: (count: number, name: string, total: number) =>
    `${count === 1 ? name : count} hinzugefügt, ${total} ausgewählt`,
  valuesRemoved: (count: number, name: string, total: number) =>
    `${count === 1 ? name : count} entfernt, ${total} ausgewählt`,
  atMostValues: (most: number) => `Wählen Sie höchstens ${most} aus.`,

  // Rows on a server
  changedMeanwhile: 'Jemand anderes hat diese Zeile inzwischen geändert.',
  deletedMeanwhile: 'Jemand anderes hat diese Zeile inzwischen gelöscht.',
  tooManyToFetch: (limit: number) =>
    `Vom Server werden höchstens ${limit.toLocaleString('de')} Zeilen geholt. Filtern Sie, oder wählen Sie weniger aus.`,
  changedWhileFetching: 'Die Zeilen haben sich während des Abrufs geändert.',
  selectedOutOfReach:
    'Einige ausgewählte Zeilen waren seit dem Sortieren oder Filtern nicht zu sehen. Wählen Sie sie erneut aus.',
  selectedEndless:
    'Die Liste hat mehr Zeilen, als geladen sind. Scrollen Sie erst ans Ende, oder wählen Sie einen Bereich aus.',
  fetchingToCopy: (percent: number) => `Zeilen zum Kopieren werden geholt: ${percent} %. Esc bricht ab.`,
  copiedRows: (count: number) => `${count} ${count === 1 ? 'Zeile' : 'Zeilen'} kopiert.`,
  copyFailed: 'Nichts wurde kopiert',

  // Ranges of cells
  cellName: (column: string, row: number) => `${column}, Zeile ${row}`,
  rangeSize: (rows: number, columns: number) =>
    `${rows} ${rows === 1 ? 'Zeile' : 'Zeilen'} × ${columns} ${columns === 1 ? 'Spalte' : 'Spalten'}`,
  rangeCount: 'Anzahl',
  rangeSum: 'Summe',
  rangeMean: 'Mittel',
  loadedRowsOnly: 'der geladenen Zeilen',
  readOnlyCell: 'Diese Zelle ist schreibgeschützt.',
  readOnlyCells: (count: number) =>
    `${count} schreibgeschützte ${count === 1 ? 'Zelle wurde' : 'Zellen wurden'} übersprungen.`,
  cellsLeftOut: (count: number) => `Für ${count} ${count === 1 ? 'Zelle' : 'Zellen'} war kein Platz.`,
  blockRefused: (cell: string, problem: string) => `Nichts wurde geändert. ${cell}: ${problem}`,
  tooManyCells: (limit: number) =>
    `Das ist zu viel auf einmal. Die Grenze liegt bei ${limit.toLocaleString('de')} Zellen.`,
  rowsNotLoaded: 'Einige dieser Zeilen sind nicht geladen. Wählen Sie weniger Zeilen.',
};

Object.assign(words, german);
