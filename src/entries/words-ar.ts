// The built-in words in Arabic. They are machine-translated.
import { words, type Translation } from '../base/words.js';
import type { DatePeriod } from '../model/groups/group-by.js';

const PERIODS = { year: 'السنة', month: 'الشهر', day: 'اليوم' };

export const arabic: Translation = {
  loading: 'جارٍ التحميل…',
  loadFailed: 'تعذّر التحميل',
  retry: 'إعادة المحاولة',
  search: 'بحث',
  empty: 'لا يوجد ما يُعرض',
  noMatches: 'لا توجد نتائج',
  checked: 'تبديل',
  progress: 'التقدّم',
  value: 'القيمة',
  showChoices: 'عرض الخيارات',
  chooseOne: 'يُرجى اختيار عنصر من القائمة.',
  newShortcut: 'اختصار جديد…',
  suggestions: 'اقتراحات',
  matches: (count: number) => `عدد الاقتراحات: ${count}`,
  back: 'رجوع',
  searching: 'جارٍ البحث…',
  columns: 'الأعمدة',
  details: 'التفاصيل',
  printedPart: (printed: string, all: string) => `تُطبع الصفوف الأولى فقط: ${printed} من ${all}.`,

  // Editing
  saving: 'جارٍ الحفظ…',
  newRowsHidden: (count: number) => `صفوف أُضيفت لكنها مخفية: ${count}.`,
  editLost: (text: string) => `لم يُحفظ لأن الخلية لم تعد موجودة: ${text}`,
  notNumber: (text: string, example: string) => `«${text}» ليس رقمًا. مثال: ${example}`,
  notDate: (text: string, example: string) => `«${text}» ليس تاريخًا. مثال: ${example}`,
  notTime: (text: string, example: string) => `«${text}» ليس وقتًا. مثال: ${example}`,
  notShortcut: (text: string, example: string) => `«${text}» ليس اختصارًا. اكتبه هكذا: ${example}`,
  notBoolean: (text: string) => `«${text}» ليس صوابًا ولا خطأً.`,
  notJson: (example: string) => `اكتب هذه القيمة بصيغة JSON، مثل ${example}`,
  valueMissing: 'يجب إدخال قيمة في هذه الخلية.',
  patternMismatch: (hint: string) => `الصيغة غير صحيحة. ${hint}`.trim(),
  tooLow: (min: string) => `يجب ألا تقل القيمة عن ${min}.`,
  tooHigh: (max: string) => `يجب ألا تزيد القيمة على ${max}.`,
  tooEarly: (min: string) => `يجب ألا تسبق القيمة ${min}.`,
  tooLate: (max: string) => `يجب ألا تتجاوز القيمة ${max}.`,
  tooLong: (maxlength: number, length: number) => `الحد الأقصى للأحرف ${maxlength}، والعدد الحالي ${length}.`,
  dateIncomplete: 'الإدخال ناقص، أو أن هذا اليوم غير موجود.',
  notAChoice: (text: string) => `«${text}» ليس من الخيارات.`,
  range: (min: string, max: string) =>
    min && max ? `من ${min} إلى ${max}` : min ? `${min} على الأقل` : `${max} على الأكثر`,
  dropRefused: 'لا يمكن وضع هذه الصفوف هنا.',
  valueDoesNotFit: (text: string, column: string) => `«${text}» لا يناسب العمود «${column}».`,
  sortedCannotMove: 'لا يمكن إعادة ترتيب الصفوف أثناء فرزها.',
  groupedCannotMove: 'لا يمكن إعادة ترتيب الصفوف أثناء تجميعها.',

  // The menu of a column
  menuOf: (column: string) => `قائمة ${column}`,
  sortAscending: 'فرز تصاعدي',
  sortDescending: 'فرز تنازلي',
  addToSort: 'إضافة إلى الفرز',
  clearSort: 'إلغاء الفرز',
  freezeColumn: 'تثبيت العمود',
  unfreezeColumn: 'إلغاء تثبيت العمود',
  fitColumn: 'ملاءمة المحتوى',
  hideColumn: 'إخفاء العمود',
  chooseColumns: 'اختيار الأعمدة…',

  // Groups and totals
  emptyGroup: '(فارغ)',
  yes: 'نعم',
  no: 'لا',
  total: 'الإجمالي',
  totalNames: {
    mean: 'المتوسط',
    min: 'الأدنى',
    max: 'الأعلى',
    count: 'العدد',
    distinct: 'القيم المميّزة',
  },
  groupBy: (period?: DatePeriod) => (period ? `تجميع حسب ${PERIODS[period]}` : 'تجميع حسب هذا العمود'),
  ungroup: 'إلغاء التجميع حسب هذا العمود',
  groupedBy: (column: string, period?: DatePeriod) => `مجمّع حسب ${column}${period ? ` (${PERIODS[period]})` : ''}`,
  openGroups: 'فتح كل المجموعات',
  closeGroups: 'إغلاق كل المجموعات',

  // Selecting and the toolbar
  selectRow: 'تحديد',
  selectAll: 'تحديد الكل',
  selectedRows: (count: string, hidden: string | null) =>
    `المحدد: ${count}${hidden ? `، المخفي بالتصفية: ${hidden}` : ''}`,
  rowCount: (shown: string, total: string | null) => `الصفوف: ${shown}${total ? ` من ${total}` : ''}`,
  removeChip: (label: string) => `إزالة ${label}`,
  export: 'تصدير',
  exportRows: {
    all: (format: string) => `كل الصفوف بصيغة ${format}`,
    filtered: (format: string) => `الصفوف المصفّاة بصيغة ${format}`,
    selected: (format: string) => `الصفوف المحددة بصيغة ${format}`,
  },
  exporting: (percent: number) => `جارٍ التصدير… ${percent}٪`,
  cancelExport: 'إلغاء التصدير',
  exportFailed: 'تعذّر التصدير',
  exportedLoaded: 'لا يحتوي الملف إلا على الصفوف المحمّلة حتى الآن.',

  // Filters
  filterOf: (column: string) => `تصفية ${column}`,
  filter: 'تصفية…',
  clearFilter: 'مسح التصفية',
  done: 'تم',
  filterTest: 'الشرط',
  filterTests: {
    in: 'ضمن',
    'not-in': 'ليس ضمن',
    contains: 'يحتوي على',
    'starts-with': 'يبدأ بـ',
    range: 'بين',
    empty: 'فارغ',
    'not-empty': 'غير فارغ',
  },
  from: 'من',
  to: 'إلى',
  emptyValue: '(فارغ)',
  tickMatches: (count: number) => `تحديد النتائج (${count})`,
  notAmong: (values: string) => `ما عدا ${values}`,
  moreValues: (values: string, count: number) => `${values} و${count} غيرها`,
  noValues: 'لا شيء',
  searchForMore: 'توجد قيم أخرى. ابحث للعثور عليها.',
  rangeHint: '>5 أو 5..9',

  // Pickers
  typeAtLeast: (count: number) => (count === 1 ? 'اكتب للبحث' : `الحد الأدنى لأحرف البحث: ${count}`),
  clearValue: 'مسح',
  chosenValues: 'المحدد',
  chooseAll: 'تحديد الكل',
  chooseAllMatches: 'تحديد كل النتائج',
  chooseNone: 'إلغاء تحديد الكل',
  removeValue: (name: string) => `إزالة ${name}`,
  valuesSummary: (count: number, names: readonly string[]) =>
    names.join('، ') + (count > names.length ? ` و${count - names.length} غيرها` : ''),
  valuesAdded: (count: number, name: string, total: number) => `أُضيف: ${count === 1 ? name : count}، المحدد: ${total}`,
  valuesRemoved: (count: number, name: string, total: number) =>
    `أُزيل: ${count === 1 ? name : count}، المحدد: ${total}`,
  atMostValues: (most: number) => `اختر ${most} على الأكثر.`,

  // Rows on a server
  changedMeanwhile: 'عدّل شخص آخر هذا الصف في هذه الأثناء.',
  deletedMeanwhile: 'حذف شخص آخر هذا الصف في هذه الأثناء.',
  tooManyToFetch: (limit: number) =>
    `الحد الأقصى للصفوف المطلوبة من الخادم ${limit.toLocaleString('ar')}. صفِّها أو حدّد عددًا أقل.`,
  changedWhileFetching: 'تغيّرت الصفوف أثناء جلبها.',
  selectedOutOfReach: 'لم تظهر بعض الصفوف المحددة منذ تغيّر الفرز أو التصفية. حدّدها مجددًا.',
  selectedEndless: 'في القائمة صفوف لم تُحمّل بعد. مرّر إلى نهايتها أولًا أو حدّد نطاقًا.',
  fetchingToCopy: (percent: number) => `جارٍ جلب الصفوف لنسخها: ${percent}٪. اضغط Esc للإلغاء.`,
  copiedRows: (count: number) => `الصفوف المنسوخة: ${count}.`,
  copyFailed: 'لم يُنسخ شيء',

  // Ranges of cells
  cellName: (column: string, row: number) => `${column}، الصف ${row}`,
  rangeSize: (rows: number, columns: number) => `الصفوف ${rows} × الأعمدة ${columns}`,
  rangeCount: 'العدد',
  rangeSum: 'المجموع',
  rangeMean: 'المتوسط',
  loadedRowsOnly: 'من الصفوف المحمّلة',
  readOnlyCell: 'هذه الخلية للقراءة فقط.',
  readOnlyCells: (count: number) => `خلايا للقراءة فقط جرى تخطّيها: ${count}.`,
  cellsLeftOut: (count: number) => `خلايا استُبعدت لعدم وجود مكان لها: ${count}.`,
  blockRefused: (cell: string, problem: string) => `لم يتغيّر شيء. ${cell}: ${problem}`,
  tooManyCells: (limit: number) => `هذا كثير دفعة واحدة. الحد الأقصى للخلايا ${limit.toLocaleString('ar')}.`,
  rowsNotLoaded: 'بعض هذه الصفوف لم يُحمّل. اختر صفوفًا أقل.',
};

Object.assign(words, arabic);
