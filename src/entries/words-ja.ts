// The built-in words in Japanese. They are machine-translated.
import { words, type Translation } from '../base/words.js';
import type { DatePeriod } from '../model/groups/group-by.js';

const PERIODS = { year: '年', month: '月', day: '日' };

export const japanese: Translation = {
  loading: '読み込み中…',
  loadFailed: '読み込めませんでした',
  retry: '再試行',
  search: '検索',
  empty: '表示する項目がありません',
  noMatches: '一致する項目がありません',
  checked: '切り替え',
  progress: '進行状況',
  value: '値',
  showChoices: '選択肢を表示',
  chooseOne: 'リストから項目を選択してください。',
  newShortcut: '新しいショートカット…',
  suggestions: '候補',
  matches: (count: number) => `${count} 件の候補`,
  back: '戻る',
  searching: '検索中…',
  columns: '列',
  details: '詳細',
  printedPart: (printed: string, all: string) => `全 ${all} 行のうち、最初の ${printed} 行のみ印刷されます。`,

  // Editing
  saving: '保存中…',
  newRowsHidden: (count: number) => `${count} 行を追加しましたが、非表示になっています。`,
  editLost: (text: string) => `セルがなくなったため保存されませんでした: ${text}`,
  notNumber: (text: string, example: string) => `「${text}」は数値ではありません。例: ${example}`,
  notDate: (text: string, example: string) => `「${text}」は日付ではありません。例: ${example}`,
  notTime: (text: string, example: string) => `「${text}」は時刻ではありません。例: ${example}`,
  notShortcut: (text: string, example: string) => `「${text}」はショートカットではありません。例: ${example}`,
  notBoolean: (text: string) => `「${text}」は真でも偽でもありません。`,
  notJson: (example: string) => `この値は JSON で入力してください。例: ${example}`,
  valueMissing: 'このセルには値が必要です。',
  patternMismatch: (hint: string) => `形式が正しくありません。${hint}`.trim(),
  tooLow: (min: string) => `値は ${min} 以上にしてください。`,
  tooHigh: (max: string) => `値は ${max} 以下にしてください。`,
  tooEarly: (min: string) => `値は ${min} 以降にしてください。`,
  tooLate: (max: string) => `値は ${max} 以前にしてください。`,
  tooLong: (maxlength: number, length: number) => `${maxlength} 文字以内にしてください。現在は ${length} 文字です。`,
  dateIncomplete: '入力が不完全か、存在しない日付です。',
  notAChoice: (text: string) => `「${text}」は選択肢にありません。`,
  range: (min: string, max: string) => (min && max ? `${min}～${max}` : min ? `${min} 以上` : `${max} 以下`),
  dropRefused: 'これらの行はここに置けません。',
  valueDoesNotFit: (text: string, column: string) => `「${text}」は列「${column}」に入れられません。`,
  sortedCannotMove: '並べ替え中は行を移動できません。',
  groupedCannotMove: 'グループ化中は行を移動できません。',

  // The menu of a column
  menuOf: (column: string) => `${column} のメニュー`,
  sortAscending: '昇順で並べ替え',
  sortDescending: '降順で並べ替え',
  addToSort: '並べ替えに追加',
  clearSort: '並べ替えを解除',
  freezeColumn: '列を固定',
  unfreezeColumn: '列の固定を解除',
  fitColumn: '内容に合わせる',
  hideColumn: '列を非表示',
  chooseColumns: '列を選択…',

  // Groups and totals
  emptyGroup: '（空白）',
  yes: 'はい',
  no: 'いいえ',
  total: '合計',
  totalNames: {
    mean: '平均',
    min: '最小',
    max: '最大',
    count: '件数',
    distinct: '種類数',
  },
  groupBy: (period?: DatePeriod) => (period ? `${PERIODS[period]}でグループ化` : 'この列でグループ化'),
  ungroup: 'この列のグループ化を解除',
  groupedBy: (column: string, period?: DatePeriod) =>
    `${column}${period ? ` (${PERIODS[period]})` : ''} でグループ化中`,
  openGroups: 'すべてのグループを開く',
  closeGroups: 'すべてのグループを閉じる',

  // Selecting and the toolbar
  selectRow: '選択',
  selectAll: 'すべて選択',
  selectedRows: (count: string, hidden: string | null) =>
    `${count} 件を選択中${hidden ? `（${hidden} 件はフィルターで非表示）` : ''}`,
  rowCount: (shown: string, total: string | null) => `${total ? `${total} 行中 ` : ''}${shown} 行`,
  removeChip: (label: string) => `${label} を削除`,
  export: 'エクスポート',
  exportRows: {
    all: (format: string) => `すべての行（${format}）`,
    filtered: (format: string) => `絞り込んだ行（${format}）`,
    selected: (format: string) => `選択した行（${format}）`,
  },
  exporting: (percent: number) => `エクスポート中… ${percent}%`,
  cancelExport: 'エクスポートを中止',
  exportFailed: 'エクスポートできませんでした',
  exportedLoaded: 'ファイルには読み込み済みの行のみ含まれます。',

  // Filters
  filterOf: (column: string) => `${column} を絞り込む`,
  filter: 'フィルター…',
  clearFilter: 'フィルターを解除',
  done: '完了',
  filterTest: '条件',
  filterTests: {
    in: '次のいずれか',
    'not-in': '次のいずれでもない',
    contains: '含む',
    'starts-with': '次で始まる',
    range: '範囲内',
    empty: '空白',
    'not-empty': '空白以外',
  },
  from: '開始',
  to: '終了',
  emptyValue: '（空白）',
  tickMatches: (count: number) => `一致する ${count} 件にチェック`,
  notAmong: (values: string) => `${values} 以外`,
  moreValues: (values: string, count: number) => `${values} ほか ${count} 件`,
  noValues: 'なし',
  searchForMore: 'ほかにも値があります。検索してください。',
  rangeHint: '>5 または 5..9',

  // Pickers
  typeAtLeast: (count: number) => (count === 1 ? '入力して検索' : `${count} 文字以上入力してください`),
  clearValue: 'クリア',
  chosenValues: '選択済み',
  chooseAll: 'すべて選択',
  chooseAllMatches: '一致する項目をすべて選択',
  chooseNone: 'すべて選択解除',
  removeValue: (name: string) => `${name} を削除`,
  valuesSummary: (count: number, names: readonly string[]) =>
    names.join('、') + (count > names.length ? ` ほか ${count - names.length} 件` : ''),
  valuesAdded: (count: number, name: string, total: number) =>
    `追加: ${count === 1 ? name : count}。${total} 件を選択中`,
  valuesRemoved: (count: number, name: string, total: number) =>
    `削除: ${count === 1 ? name : count}。${total} 件を選択中`,
  atMostValues: (most: number) => `選択できるのは ${most} 件までです。`,

  // Rows on a server
  changedMeanwhile: 'この行はほかのユーザーによって変更されました。',
  deletedMeanwhile: 'この行はほかのユーザーによって削除されました。',
  tooManyToFetch: (limit: number) =>
    `サーバーから取得できるのは ${limit.toLocaleString('ja')} 行までです。絞り込むか、選択を減らしてください。`,
  changedWhileFetching: '取得中に行が変更されました。',
  selectedOutOfReach: '並べ替えまたはフィルターの変更後に表示されていない選択行があります。もう一度選択してください。',
  selectedEndless: '未読み込みの行があります。最後までスクロールするか、範囲を選択してください。',
  fetchingToCopy: (percent: number) => `コピーする行を取得中: ${percent}%。Esc で中止します。`,
  copiedRows: (count: number) => `${count} 行をコピーしました。`,
  copyFailed: 'コピーされませんでした',

  // Ranges of cells
  cellName: (column: string, row: number) => `${column}、${row} 行目`,
  rangeSize: (rows: number, columns: number) => `${rows} 行 × ${columns} 列`,
  rangeCount: '個数',
  rangeSum: '合計',
  rangeMean: '平均',
  loadedRowsOnly: '読み込み済みの行のみ',
  readOnlyCell: 'このセルは読み取り専用です。',
  readOnlyCells: (count: number) => `読み取り専用のセル ${count} 個をスキップしました。`,
  cellsLeftOut: (count: number) => `${count} 個のセルは収まらないため省かれました。`,
  blockRefused: (cell: string, problem: string) => `変更されませんでした。${cell}: ${problem}`,
  tooManyCells: (limit: number) => `一度に扱えるセルは ${limit.toLocaleString('ja')} 個までです。`,
  rowsNotLoaded: '未読み込みの行が含まれています。行を減らしてください。',
};

Object.assign(words, japanese);
