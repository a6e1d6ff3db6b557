// The built-in words in Chinese, in simplified characters. They are machine-translated.
import { words, type Translation } from '../base/words.js';
import type { DatePeriod } from '../model/groups/group-by.js';

const PERIODS = { year: '年', month: '月', day: '日' };

export const chinese: Translation = {
  loading: '正在加载…',
  loadFailed: '无法加载',
  retry: '重试',
  search: '搜索',
  empty: '没有可显示的内容',
  noMatches: '没有匹配项',
  checked: '切换',
  progress: '进度',
  value: '值',
  showChoices: '显示选项',
  chooseOne: '请在列表中选择一项。',
  newShortcut: '新快捷键…',
  suggestions: '建议',
  matches: (count: number) => `${count} 条建议`,
  back: '返回',
  searching: '正在搜索…',
  columns: '列',
  details: '详情',
  printedPart: (printed: string, all: string) => `共 ${all} 行，仅打印前 ${printed} 行。`,

  // Editing
  saving: '正在保存…',
  newRowsHidden: (count: number) => `已添加 ${count} 行，但处于隐藏状态。`,
  editLost: (text: string) => `单元格已不存在，未保存：${text}`,
  notNumber: (text: string, example: string) => `“${text}”不是数字。示例：${example}`,
  notDate: (text: string, example: string) => `“${text}”不是日期。示例：${example}`,
  notTime: (text: string, example: string) => `“${text}”不是时间。示例：${example}`,
  notShortcut: (text: string, example: string) => `“${text}”不是快捷键。示例：${example}`,
  notBoolean: (text: string) => `“${text}”既不是真也不是假。`,
  notJson: (example: string) => `请用 JSON 填写此值，例如 ${example}`,
  valueMissing: '此单元格必须填写。',
  patternMismatch: (hint: string) => `格式不正确。${hint}`.trim(),
  tooLow: (min: string) => `值不得小于 ${min}。`,
  tooHigh: (max: string) => `值不得大于 ${max}。`,
  tooEarly: (min: string) => `值不得早于 ${min}。`,
  tooLate: (max: string) => `值不得晚于 ${max}。`,
  tooLong: (maxlength: number, length: number) => `最多 ${maxlength} 个字符，当前为 ${length} 个。`,
  dateIncomplete: '输入不完整，或该日期不存在。',
  notAChoice: (text: string) => `“${text}”不在选项中。`,
  range: (min: string, max: string) => (min && max ? `${min} 至 ${max}` : min ? `至少 ${min}` : `至多 ${max}`),
  dropRefused: '这些行不能放在这里。',
  valueDoesNotFit: (text: string, column: string) => `“${text}”不适用于“${column}”列。`,
  sortedCannotMove: '排序时无法调整行的顺序。',
  groupedCannotMove: '分组时无法调整行的顺序。',

  // The menu of a column
  menuOf: (column: string) => `${column} 的菜单`,
  sortAscending: '升序排序',
  sortDescending: '降序排序',
  addToSort: '添加到排序',
  clearSort: '清除排序',
  freezeColumn: '冻结列',
  unfreezeColumn: '取消冻结列',
  fitColumn: '适应内容',
  hideColumn: '隐藏列',
  chooseColumns: '选择列…',

  // Groups and totals
  emptyGroup: '（空）',
  yes: '是',
  no: '否',
  total: '总计',
  totalNames: {
    mean: '平均值',
    min: '最小值',
    max: '最大值',
    count: '计数',
    distinct: '不重复计数',
  },
  groupBy: (period?: DatePeriod) => (period ? `按${PERIODS[period]}分组` : '按此列分组'),
  ungroup: '取消按此列分组',
  groupedBy: (column: string, period?: DatePeriod) => `已按 ${column}${period ? ` (${PERIODS[period]})` : ''} 分组`,
  openGroups: '展开所有分组',
  closeGroups: '折叠所有分组',

  // Selecting and the toolbar
  selectRow: '选择',
  selectAll: '全选',
  selectedRows: (count: string, hidden: string | null) =>
    `已选 ${count} 项${hidden ? `，其中 ${hidden} 项被筛选隐藏` : ''}`,
  rowCount: (shown: string, total: string | null) => `${shown} 行${total ? `，共 ${total} 行` : ''}`,
  removeChip: (label: string) => `移除 ${label}`,
  export: '导出',
  exportRows: {
    all: (format: string) => `所有行（${format}）`,
    filtered: (format: string) => `筛选后的行（${format}）`,
    selected: (format: string) => `所选行（${format}）`,
  },
  exporting: (percent: number) => `正在导出… ${percent}%`,
  cancelExport: '取消导出',
  exportFailed: '无法导出',
  exportedLoaded: '文件仅包含目前已加载的行。',

  // Filters
  filterOf: (column: string) => `筛选 ${column}`,
  filter: '筛选…',
  clearFilter: '清除筛选',
  done: '完成',
  filterTest: '条件',
  filterTests: {
    in: '属于',
    'not-in': '不属于',
    contains: '包含',
    'starts-with': '开头是',
    range: '介于',
    empty: '为空',
    'not-empty': '不为空',
  },
  from: '从',
  to: '到',
  emptyValue: '（空）',
  tickMatches: (count: number) => `勾选 ${count} 个匹配项`,
  notAmong: (values: string) => `不含 ${values}`,
  moreValues: (values: string, count: number) => `${values} 及另外 ${count} 项`,
  noValues: '无',
  searchForMore: '还有更多值，请搜索查找。',
  rangeHint: '>5 或 5..9',

  // Pickers
  typeAtLeast: (count: number) => (count === 1 ? '输入以搜索' : `请至少输入 ${count} 个字符`),
  clearValue: '清除',
  chosenValues: '已选',
  chooseAll: '全选',
  chooseAllMatches: '选择所有匹配项',
  chooseNone: '取消全选',
  removeValue: (name: string) => `移除 ${name}`,
  valuesSummary: (count: number, names: readonly string[]) =>
    names.join('、') + (count > names.length ? ` 及另外 ${count - names.length} 项` : ''),
  valuesAdded: (count: number, name: string, total: number) =>
    `已添加：${count === 1 ? name : count}，已选 ${total} 项`,
  valuesRemoved: (count: number, name: string, total: number) =>
    `已移除：${count === 1 ? name : count}，已选 ${total} 项`,
  atMostValues: (most: number) => `最多选择 ${most} 项。`,

  // Rows on a server
  changedMeanwhile: '此行已被其他人修改。',
  deletedMeanwhile: '此行已被其他人删除。',
  tooManyToFetch: (limit: number) => `最多向服务器请求 ${limit.toLocaleString('zh')} 行。请筛选或减少选择。`,
  changedWhileFetching: '获取期间行已发生变化。',
  selectedOutOfReach: '排序或筛选更改后，部分所选行尚未显示。请重新选择。',
  selectedEndless: '列表还有未加载的行。请先滚动到末尾，或选择一个范围。',
  fetchingToCopy: (percent: number) => `正在获取要复制的行：${percent}%。按 Esc 取消。`,
  copiedRows: (count: number) => `已复制 ${count} 行。`,
  copyFailed: '未复制任何内容',

  // Ranges of cells
  cellName: (column: string, row: number) => `${column}，第 ${row} 行`,
  rangeSize: (rows: number, columns: number) => `${rows} 行 × ${columns} 列`,
  rangeCount: '计数',
  rangeSum: '求和',
  rangeMean: '平均值',
  loadedRowsOnly: '仅限已加载的行',
  readOnlyCell: '此单元格为只读。',
  readOnlyCells: (count: number) => `已跳过 ${count} 个只读单元格。`,
  cellsLeftOut: (count: number) => `${count} 个单元格放不下，已被略去。`,
  blockRefused: (cell: string, problem: string) => `未做任何更改。${cell}：${problem}`,
  tooManyCells: (limit: number) => `一次操作的内容过多，上限为 ${limit.toLocaleString('zh')} 个单元格。`,
  rowsNotLoaded: '部分行尚未加载。请减少所选的行。',
};

Object.assign(words, chinese);
