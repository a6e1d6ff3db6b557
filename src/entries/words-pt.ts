// The built-in words in Portuguese, as written in Brazil. They are machine-translated.
import { words, type Translation } from '../base/words.js';
import type { DatePeriod } from '../model/groups/group-by.js';

const PERIODS = { year: 'ano', month: 'mês', day: 'dia' };

export const portuguese: Translation = {
  loading: 'Carregando…',
  loadFailed: 'Não foi possível carregar',
  retry: 'Tentar novamente',
  search: 'Pesquisar',
  empty: 'Nada para mostrar',
  noMatches: 'Nenhum resultado',
  checked: 'Alternar',
  progress: 'Progresso',
  value: 'Valor',
  showChoices: 'Mostrar opções',
  chooseOne: 'Selecione um item da lista.',
  newShortcut: 'Novo atalho…',
  suggestions: 'Sugestões',
  matches: (count: number) => `${count} ${count === 1 ? 'sugestão' : 'sugestões'}`,
  back: 'Voltar',
  searching: 'Pesquisando…',
  columns: 'Colunas',
  details: 'Detalhes',
  printedPart: (printed: string, all: string) => `Apenas as primeiras ${printed} de ${all} linhas são impressas.`,

  // Editing
  saving: 'Salvando…',
  newRowsHidden: (count: number) => `Há ${count} ${count === 1 ? 'nova linha oculta' : 'novas linhas ocultas'}.`,
  editLost: (text: string) => `Não foi salvo porque a célula não existe mais: ${text}`,
  notNumber: (text: string, example: string) => `“${text}” não é um número. Exemplo: ${example}`,
  notDate: (text: string, example: string) => `“${text}” não é uma data. Exemplo: ${example}`,
  notTime: (text: string, example: string) => `“${text}” não é um horário. Exemplo: ${example}`,
  notShortcut: (text: string, example: string) => `“${text}” não é um atalho. Exemplo: ${example}`,
  notBoolean: (text: string) => `“${text}” não é verdadeiro nem falso.`,
  notJson: (example: string) => `Escreva este valor em JSON, por exemplo ${example}`,
  valueMissing: 'Esta célula precisa de um valor.',
  patternMismatch: (hint: string) => `Não está no formato esperado. ${hint}`.trim(),
  tooLow: (min: string) => `O valor deve ser ${min} ou mais.`,
  tooHigh: (max: string) => `O valor deve ser ${max} ou menos.`,
  tooEarly: (min: string) => `O valor deve ser ${min} ou posterior.`,
  tooLate: (max: string) => `O valor deve ser ${max} ou anterior.`,
  tooLong: (maxlength: number, length: number) => `Use no máximo ${maxlength} caracteres. Há ${length}.`,
  dateIncomplete: 'Está incompleto ou esse dia não existe.',
  notAChoice: (text: string) => `“${text}” não está entre as opções.`,
  range: (min: string, max: string) =>
    min && max ? `De ${min} a ${max}` : min ? `No mínimo ${min}` : `No máximo ${max}`,
  dropRefused: 'Estas linhas não podem ser colocadas aqui.',
  valueDoesNotFit: (text: string, column: string) => `“${text}” não é válido na coluna “${column}”.`,
  sortedCannotMove: 'As linhas não podem ser movidas enquanto estiverem ordenadas.',
  groupedCannotMove: 'As linhas não podem ser movidas enquanto estiverem agrupadas.',

  // The menu of a column
  menuOf: (column: string) => `Menu de ${column}`,
  sortAscending: 'Ordem crescente',
  sortDescending: 'Ordem decrescente',
  addToSort: 'Adicionar à ordenação',
  clearSort: 'Limpar a ordenação',
  freezeColumn: 'Congelar coluna',
  unfreezeColumn: 'Descongelar coluna',
  fitColumn: 'Ajustar ao conteúdo',
  hideColumn: 'Ocultar coluna',
  chooseColumns: 'Escolher colunas…',

  // Groups and totals
  emptyGroup: '(Vazio)',
  yes: 'Sim',
  no: 'Não',
  total: 'Total',
  totalNames: {
    mean: 'Média',
    min: 'Mín.',
    max: 'Máx.',
    count: 'Contagem',
    distinct: 'Distintos',
  },
  groupBy: (period?: DatePeriod) => (period ? `Agrupar por ${PERIODS[period]}` : 'Agrupar por esta coluna'),
  ungroup: 'Parar de agrupar por esta coluna',
  groupedBy: (column: string, period?: DatePeriod) => `Agrupado por ${column}${period ? ` (${PERIODS[period]})` : ''}`,
  openGroups: 'Abrir todos os grupos',
  closeGroups: 'Fechar todos os grupos',

  // Selecting and the toolbar
  selectRow: 'Selecionar',
  selectAll: 'Selecionar tudo',
  selectedRows: (count: string, hidden: string | null) =>
    `Seleção: ${count}${hidden ? `, ${hidden} fora do filtro` : ''}`,
  rowCount: (shown: string, total: string | null) =>
    `${shown}${total ? ` de ${total}` : ''} ${(total ?? shown) === '1' ? 'linha' : 'linhas'}`,
  removeChip: (label: string) => `Remover ${label}`,
  export: 'Exportar',
  exportRows: {
    all: (format: string) => `Todas as linhas como ${format}`,
    filtered: (format: string) => `Linhas filtradas como ${format}`,
    selected: (format: string) => `Linhas selecionadas como ${format}`,
  },
  exporting: (percent: number) => `Exportando… ${percent}%`,
  cancelExport: 'Cancelar exportação',
  exportFailed: 'Não foi possível exportar',
  exportedLoaded: 'O arquivo contém apenas as linhas já carregadas.',

  // Filters
  filterOf: (column: string) => `Filtrar ${column}`,
  filter: 'Filtrar…',
  clearFilter: 'Limpar filtro',
  done: 'Concluído',
  filterTest: 'Condição',
  filterTests: {
    in: 'É um de',
    'not-in': 'Não é nenhum de',
    contains: 'Contém',
    'starts-with': 'Começa com',
    range: 'Está entre',
    empty: 'Está vazio',
    'not-empty': 'Não está vazio',
  },
  from: 'De',
  to: 'Até',
  emptyValue: '(Vazio)',
  tickMatches: (count: number) => (count === 1 ? 'Marcar o resultado' : `Marcar os ${count} resultados`),
  notAmong: (values: string) => `exceto ${values}`,
  moreValues: (values: string, count: number) => `${values} e mais ${count}`,
  noValues: 'nenhum',
  searchForMore: 'Há mais valores. Pesquise para encontrá-los.',
  rangeHint: '>5 ou 5..9',

  // Pickers
  typeAtLeast: (count: number) => (count === 1 ? 'Digite para pesquisar' : `Digite pelo menos ${count} caracteres`),
  clearValue: 'Limpar',
  chosenValues: 'Selecionados',
  chooseAll: 'Selecionar tudo',
  chooseAllMatches: 'Selecionar todos os resultados',
  chooseNone: 'Desmarcar tudo',
  removeValue: (name: string) => `Remover ${name}`,
  valuesSummary: (count: number, names: readonly string[]) =>
    names.join(', ') + (count > names.length ? ` e mais ${count - names.length}` : ''),
  valuesAdded: (count: number, name: string, total: number) =>
    `Adicionado: ${count === 1 ? name : count}. Seleção: ${total}`,
  valuesRemoved: (count: number, name: string, total: number) =>
    `Removido: ${count === 1 ? name : count}. Seleção: ${total}`,
  atMostValues: (most: number) => `Selecione no máximo ${most}.`,

  // Rows on a server
  changedMeanwhile: 'Outra pessoa alterou esta linha nesse meio-tempo.',
  deletedMeanwhile: 'Outra pessoa excluiu esta linha nesse meio-tempo.',
  tooManyToFetch: (limit: number) =>
    `São pedidas no máximo ${limit.toLocaleString('pt')} linhas ao servidor. Filtre-as ou selecione menos.`,
  changedWhileFetching: 'As linhas mudaram enquanto eram obtidas.',
  selectedOutOfReach:
    'Algumas linhas selecionadas não apareceram desde que a ordenação ou o filtro mudou. Selecione-as novamente.',
  selectedEndless: 'A lista tem mais linhas do que as carregadas. Role até o fim ou selecione um intervalo.',
  fetchingToCopy: (percent: number) => `Obtendo as linhas para copiar: ${percent}%. Esc cancela.`,
  copiedRows: (count: number) => `${count} ${count === 1 ? 'linha copiada' : 'linhas copiadas'}.`,
  copyFailed: 'Nada foi copiado',

  // Ranges of cells
  cellName: (column: string, row: number) => `${column}, linha ${row}`,
  rangeSize: (rows: number, columns: number) =>
    `${rows} ${rows === 1 ? 'linha' : 'linhas'} × ${columns} ${columns === 1 ? 'coluna' : 'colunas'}`,
  rangeCount: 'Contagem',
  rangeSum: 'Soma',
  rangeMean: 'Média',
  loadedRowsOnly: 'das linhas carregadas',
  readOnlyCell: 'Esta célula é somente leitura.',
  readOnlyCells: (count: number) =>
    `${count} ${count === 1 ? 'célula somente leitura foi ignorada' : 'células somente leitura foram ignoradas'}.`,
  cellsLeftOut: (count: number) => `Não houve espaço para ${count} ${count === 1 ? 'célula' : 'células'}.`,
  blockRefused: (cell: string, problem: string) => `Nada foi alterado. ${cell}: ${problem}`,
  tooManyCells: (limit: number) => `É demais de uma só vez. O limite é de ${limit.toLocaleString('pt')} células.`,
  rowsNotLoaded: 'Algumas destas linhas não foram carregadas. Escolha menos linhas.',
};

Object.assign(words, portuguese);
