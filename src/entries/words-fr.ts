// The built-in words in French. They are machine-translated.
import { words, type Translation } from '../base/words.js';
import type { DatePeriod } from '../model/groups/group-by.js';

const PERIODS = { year: 'année', month: 'mois', day: 'jour' };

export const french: Translation = {
  loading: 'Chargement…',
  loadFailed: 'Échec du chargement',
  retry: 'Réessayer',
  search: 'Rechercher',
  empty: 'Rien à afficher',
  noMatches: 'Aucun résultat',
  checked: 'Activer ou désactiver',
  progress: 'Progression',
  value: 'Valeur',
  showChoices: 'Afficher les choix',
  chooseOne: 'Veuillez choisir un élément de la liste.',
  newShortcut: 'Nouveau raccourci…',
  suggestions: 'Suggestions',
  matches: (count: number) => `${count} ${count === 1 ? 'suggestion' : 'suggestions'}`,
  back: 'Retour',
  searching: 'Recherche…',
  columns: 'Colonnes',
  details: 'Détails',
  printedPart: (printed: string, all: string) => `Seules les ${printed} premières lignes sur ${all} sont imprimées.`,

  // Editing
  saving: 'Enregistrement…',
  newRowsHidden: (count: number) =>
    `${count} ${count === 1 ? 'nouvelle ligne est masquée' : 'nouvelles lignes sont masquées'}.`,
  editLost: (text: string) => `Non enregistré, car la cellule a disparu : ${text}`,
  notNumber: (text: string, example: string) => `« ${text} » n’est pas un nombre. Exemple : ${example}`,
  notDate: (text: string, example: string) => `« ${text} » n’est pas une date. Exemple : ${example}`,
  notTime: (text: string, example: string) => `« ${text} » n’est pas une heure. Exemple : ${example}`,
  notShortcut: (text: string, example: string) => `« ${text} » n’est pas un raccourci. Exemple : ${example}`,
  notBoolean: (text: string) => `« ${text} » n’est ni vrai ni faux.`,
  notJson: (example: string) => `Écrivez cette valeur en JSON, par exemple ${example}`,
  valueMissing: 'Cette cellule doit avoir une valeur.',
  patternMismatch: (hint: string) => `Ce n’est pas le format attendu. ${hint}`.trim(),
  tooLow: (min: string) => `La valeur doit être supérieure ou égale à ${min}.`,
  tooHigh: (max: string) => `La valeur doit être inférieure ou égale à ${max}.`,
  tooEarly: (min: string) => `La valeur ne doit pas être antérieure à ${min}.`,
  tooLate: (max: string) => `La valeur ne doit pas être postérieure à ${max}.`,
  tooLong: (maxlength: number, length: number) => `Utilisez au plus ${maxlength} caractères. Il y en a ${length}.`,
  dateIncomplete: 'La saisie est incomplète, ou ce jour n’existe pas.',
  notAChoice: (text: string) => `« ${text} » ne fait pas partie des choix.`,
  range: (min: string, max: string) => (min && max ? `De ${min} à ${max}` : min ? `Au moins ${min}` : `Au plus ${max}`),
  dropRefused: 'Ces lignes ne peuvent pas être placées ici.',
  valueDoesNotFit: (text: string, column: string) => `« ${text} » ne convient pas à la colonne « ${column} ».`,
  sortedCannotMove: 'Les lignes triées ne peuvent pas être réordonnées.',
  groupedCannotMove: 'Les lignes groupées ne peuvent pas être réordonnées.',

  // The menu of a column
  menuOf: (column: string) => `Menu de ${column}`,
  sortAscending: 'Tri croissant',
  sortDescending: 'Tri décroissant',
  addToSort: 'Ajouter au tri',
  clearSort: 'Annuler le tri',
  freezeColumn: 'Figer la colonne',
  unfreezeColumn: 'Libérer la colonne',
  fitColumn: 'Ajuster au contenu',
  hideColumn: 'Masquer la colonne',
  chooseColumns: 'Choisir les colonnes…',

  // Groups and totals
  emptyGroup: '(Vide)',
  yes: 'Oui',
  no: 'Non',
  total: 'Total',
  totalNames: {
    mean: 'Moyenne',
    min: 'Min.',
    max: 'Max.',
    count: 'Nombre',
    distinct: 'Distincts',
  },
  groupBy: (period?: DatePeriod) => (period ? `Grouper par ${PERIODS[period]}` : 'Grouper par cette colonne'),
  ungroup: 'Ne plus grouper par cette colonne',
  groupedBy: (column: string, period?: DatePeriod) => `Groupé par ${column}${period ? ` (${PERIODS[period]})` : ''}`,
  openGroups: 'Ouvrir tous les groupes',
  closeGroups: 'Fermer tous les groupes',

  // Selecting and the toolbar
  selectRow: 'Sélectionner',
  selectAll: 'Tout sélectionner',
  selectedRows: (count: string, hidden: string | null) =>
    `Sélection : ${count}${hidden ? `, dont ${hidden} hors filtre` : ''}`,
  rowCount: (shown: string, total: string | null) =>
    `${shown} ${['0', '1'].includes(shown) ? 'ligne' : 'lignes'}${total ? ` sur ${total}` : ''}`,
  removeChip: (label: string) => `Retirer ${label}`,
  export: 'Exporter',
  exportRows: {
    all: (format: string) => `Toutes les lignes en ${format}`,
    filtered: (format: string) => `Lignes filtrées en ${format}`,
    selected: (format: string) => `Lignes sélectionnées en ${format}`,
  },
  exporting: (percent: number) => `Exportation… ${percent} %`,
  cancelExport: 'Annuler l’exportation',
  exportFailed: 'Échec de l’exportation',
  exportedLoaded: 'Le fichier ne contient que les lignes déjà chargées.',

  // Filters
  filterOf: (column: string) => `Filtrer ${column}`,
  filter: 'Filtrer…',
  clearFilter: 'Effacer le filtre',
  done: 'Terminé',
  filterTest: 'Condition',
  filterTests: {
    in: 'Fait partie de',
    'not-in': 'Ne fait pas partie de',
    contains: 'Contient',
    'starts-with': 'Commence par',
    range: 'Est entre',
    empty: 'Est vide',
    'not-empty': 'N’est pas vide',
  },
  from: 'De',
  to: 'À',
  emptyValue: '(Vide)',
  tickMatches: (count: number) => (count === 1 ? 'Cocher le résultat' : `Cocher les ${count} résultats`),
  notAmong: (values: string) => `sauf ${values}`,
  moreValues: (values: string, count: number) => `${values} et ${count} de plus`,
  noValues: 'aucune',
  searchForMore: 'Il existe d’autres valeurs. Recherchez-les.',
  rangeHint: '>5 ou 5..9',

  // Pickers
  typeAtLeast: (count: number) => (count === 1 ? 'Tapez pour rechercher' : `Saisissez au moins ${count} caractères`),
  clearValue: 'Effacer',
  chosenValues: 'Sélection',
  chooseAll: 'Tout sélectionner',
  chooseAllMatches: 'Sélectionner tous les résultats',
  chooseNone: 'Tout désélectionner',
  removeValue: (name: string) => `Retirer ${name}`,
  valuesSummary: (count: number, names: readonly string[]) =>
    names.join(', ') + (count > names.length ? ` et ${count - names.length} de plus` : ''),
  valuesAdded: (count: number, name: string, total: number) =>
    `Ajout : ${count === 1 ? name : count}. Sélection : ${total}`,
  valuesRemoved: (count: number, name: string, total: number) =>
    `Retrait : ${count === 1 ? name : count}. Sélection : ${total}`,
  atMostValues: (most: number) => `Choisissez-en au plus ${most}.`,

  // Rows on a server
  changedMeanwhile: 'Quelqu’un d’autre a modifié cette ligne entre-temps.',
  deletedMeanwhile: 'Quelqu’un d’autre a supprimé cette ligne entre-temps.',
  tooManyToFetch: (limit: number) =>
    `Au plus ${limit.toLocaleString('fr')} lignes sont demandées au serveur. Filtrez-les ou sélectionnez-en moins.`,
  changedWhileFetching: 'Les lignes ont changé pendant leur récupération.',
  selectedOutOfReach:
    'Certaines lignes sélectionnées ne sont pas apparues depuis le changement de tri ou de filtre. Sélectionnez-les à nouveau.',
  selectedEndless:
    'Toutes les lignes ne sont pas chargées. Allez d’abord à la fin de la liste, ou sélectionnez une plage.',
  fetchingToCopy: (percent: number) => `Récupération des lignes à copier : ${percent} %. Échap pour annuler.`,
  copiedRows: (count: number) => `${count} ${count === 1 ? 'ligne copiée' : 'lignes copiées'}.`,
  copyFailed: 'Rien n’a été copié',

  // Ranges of cells
  cellName: (column: string, row: number) => `${column}, ligne ${row}`,
  rangeSize: (rows: number, columns: number) =>
    `${rows} ${rows === 1 ? 'ligne' : 'lignes'} × ${columns} ${columns === 1 ? 'colonne' : 'colonnes'}`,
  rangeCount: 'Nombre',
  rangeSum: 'Somme',
  rangeMean: 'Moyenne',
  loadedRowsOnly: 'des lignes chargées',
  readOnlyCell: 'Cette cellule est en lecture seule.',
  readOnlyCells: (count: number) =>
    `${count} ${count === 1 ? 'cellule en lecture seule a été ignorée' : 'cellules en lecture seule ont été ignorées'}.`,
  cellsLeftOut: (count: number) => `${count} ${count === 1 ? 'cellule n’a' : 'cellules n’ont'} pas trouvé de place.`,
  blockRefused: (cell: string, problem: string) => `Rien n’a été modifié. ${cell} : ${problem}`,
  tooManyCells: (limit: number) => `C’est trop à la fois. La limite est de ${limit.toLocaleString('fr')} cellules.`,
  rowsNotLoaded: 'Certaines de ces lignes ne sont pas chargées. Choisissez-en moins.',
};

Object.assign(words, french);
