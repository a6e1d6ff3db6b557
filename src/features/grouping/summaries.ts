import { messageOf } from '../../base/errors.js';
import type { CellColumn } from '../../elements/column/column.js';
import type { HostElement } from '../../elements/shared/cell-element.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext, ViewFeature } from '../../elements/view/context.js';
import { checkLevels, textOfLevel, type GroupLevel } from '../../model/groups/group-by.js';
import { NONE, ROOT, type Slot } from '../../model/slots/slots.js';
import type { TotalFunction } from '../../model/totals/total-functions.js';
import { showingsIn } from '../../layout/showing.js';
import { Footer } from './footer.js';
import { groupingStyles } from './grouping.styles.js';
import { handleHeadingInput } from './heading-input.js';
import { OpenGroups } from './open-groups.js';
import { SummaryCaptions } from './summary-captions.js';
import { columnShowing, SummaryTexts, type ColumnTotal } from './summary-texts.js';
import { isPaged, ServerSummary, toServerTotals, totalsOfModel } from './server-summary.js';
import { Summary, type SummarySource } from './summary.js';

/** How many lines are taken to show before the view has a size. */
const LINES_FITTED = 40;

export interface GroupingSettings extends HostElement {
  readonly by: string;
}

export interface TotalSettings extends HostElement {
  readonly function: TotalFunction;
  readonly column: string | number;
  readonly parents: boolean;
}

const byTable = new WeakMap<Table, { summaries: Summaries; users: number; remove: () => void }>();

/** The one `Summaries` of a view. It lasts as long as any of the contexts that have asked for it. */
export function summariesOf(context: ViewContext, table: Table): Summaries {
  let shared = byTable.get(table);
  if (!shared) {
    let summaries!: Summaries;
    const view = context.root.host as Element & { addFeature(feature: ViewFeature): () => void };
    const remove = view.addFeature((own) => (summaries = new Summaries(own, table)));
    byTable.set(table, (shared = { summaries, users: 0, remove }));
  }
  const entry = shared;
  entry.users++;
  context.keep(() => {
    if (--entry.users > 0) return;
    byTable.delete(table);
    entry.remove();
  });
  return entry.summaries;
}

/** Shows the groups of a paged model whose own `groupBy` is set, in a view that has no `<cell-grouping>`. */
export function showServerGroups(context: ViewContext, table: Table): void {
  let summaries: Summaries | undefined;
  context.on('catching-up', () => {
    if (table.model.server?.groupBy.length && isPaged(table.model)) summaries ??= summariesOf(context, table);
  });
}

/** Makes a view show what its `<cell-grouping>` and `<cell-total>` elements ask for, whatever its model and columns. */
export class Summaries {
  grouping: GroupingSettings | null = null;
  readonly totals = new Set<TotalSettings>();
  readonly open = new OpenGroups();
  /** The levels that are in use. */
  levels: readonly GroupLevel[] = [];

  #summary: SummarySource | null = null;
  #captions: SummaryCaptions | null = null;
  readonly #footer: Footer;
  #totals: readonly ColumnTotal[] = [];
  #isOutdated = true;
  /** How many columns the model had when the settings were last read. */
  #columnCount = 0;
  /** The `totals` of a paged model when the settings were last read. */
  #modelTotals: unknown;
  #needsFooter = true;
  #hadGroups = false;
  #isRemoved = false;

  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
  ) {
    const { stage } = table;
    this.#footer = new Footer(stage, context.root);
    // A server's groups stay closed, unless a <cell-grouping> says otherwise.
    this.open.setAll(false);
    context.addStyles(groupingStyles);
    handleHeadingInput(context, table.expansion);
    context.keep(stage.on('resized', () => (this.#isOutdated = true)));
    context.keep(context.state.rows.on('refiltered', (tops) => this.#summary?.refiltered?.(tops)));
    context.keep(context.state.rows.on('spliced', ({ cause }) => cause === 'reset' && this.#forgetModel()));
    context.keep(() => {
      this.#isRemoved = true;
      [this.levels, this.#totals] = [[], []];
      this.#summarize();
      this.#captions = null;
      this.#followExpander();
      stage.redraw();
      this.#footer.show(false);
    });
    context.on('catching-up', () => this.#catchUp());
    context.on('preparing', () => this.#prepare());
    context.on('drawn', () => this.#drawn());
  }

  /** A setting has changed. */
  outdate(): void {
    this.#isOutdated = true;
    this.context.requestFrame();
  }

  /** `open` has changed. */
  openingChanged(): void {
    this.#summary?.openingChanged();
  }

  #forgetModel(): void {
    this.#summary?.dispose();
    this.#summary = this.#captions = this.table.stage.captions = null;
    [this.levels, this.#totals] = [[], []];
    this.outdate();
  }

  #catchUp(): void {
    const { table } = this;
    const modelTotals = table.model.server?.totals;
    if (this.#isOutdated || table.model.nColumns !== this.#columnCount || modelTotals !== this.#modelTotals) {
      table.syncColumns();
      this.#isOutdated = false;
      this.#modelTotals = modelTotals;
      this.#columnCount = table.model.nColumns;
      const isReady = this.#columnCount > 0 && this.#isModelFit();
      this.#replace(isReady ? this.#readLevels() : [], isReady ? this.#readTotals() : []);
    }
    this.#summary?.catchUp?.(table.sorter.sortColumns);
    this.#followExpander();
  }

  /** Which column has the expanders depends on whether there are groups. */
  #followExpander(): void {
    const { table } = this;
    const hasGroups = this.context.state.rows.groupLevels > 0;
    if (hasGroups !== this.#hadGroups) table.outdateColumns();
    this.#hadGroups = hasGroups;
  }

  #isModelFit(): boolean {
    const { model } = this.table;
    if (!model.server || isPaged(model)) return true;
    const asking = [...(this.grouping?.by ? [this.grouping] : []), ...this.totals];
    for (const element of asking)
      element.complain('A layer has only some rows of a paged model. Give the view the paged model itself.');
    return false;
  }

  /** A level with a mistake is reported and left out. */
  #readLevels(): GroupLevel[] {
    const { columns } = this.table.model;
    const by = this.grouping?.by ?? '';
    // A paged model that has yet to learn its columns takes any name for one.
    const isKnown = (name: string) => (this.table.model.server ? columns.has(name) : columns.find(name));
    const isColumn = (name: string) => isKnown(name.replace(/:(year|month|day)$/, ''));
    const names = by.split(',').flatMap((part) => (isColumn(part.trim()) ? part.trim() : (part.match(/\S+/g) ?? [])));
    return [...new Set(names)].flatMap((name) => {
      try {
        return checkLevels([name], (column) => columns.get(column).name);
      } catch (error) {
        this.grouping?.complain(messageOf(error), `by="${by}"`);
        return [];
      }
    });
  }

  #readTotals(): ColumnTotal[] {
    const { model } = this.table;
    if (this.totals.size === 0 && isPaged(model)) return totalsOfModel(this.table, model);
    const totals: ColumnTotal[] = [];
    for (const settings of this.totals) {
      try {
        const total = this.#readTotal(settings);
        if (totals.some(({ column }) => column === total.column)) throw new Error('The column has a total already.');
        if (model.server) toServerTotals([...totals, total]);
        totals.push(total);
      } catch (error) {
        settings.complain(messageOf(error));
      }
    }
    return totals;
  }

  #readTotal(settings: TotalSettings): ColumnTotal {
    const { model } = this.table;
    const given = settings.column === -1 ? undefined : model.columns.get(settings.column).name;
    const column = settings.closest<CellColumn>('cell-column') ?? (given && columnShowing(this.table, given)?.column);
    if (!column) throw new Error('Put it in a <cell-column>, or name in "column" one that the view shows.');
    const showings = showingsIn(column.area, model);
    const isNumber = ({ name }: { name: string }) => model.columns.get(name).type === 'number';
    const name = given ?? (showings.find(isNumber) ?? showings.at(0) ?? model.columns.find(column.sortColumnId))?.name;
    if (name === undefined) throw new Error('Its column maps no text or value. Name the one to total in "column".');
    const showing = showings.find((each) => each.name === name) ?? showings.find(({ property }) => property === 'text');
    return { column, name, func: settings.function, showsInParents: settings.parents, showing };
  }

  /** Only other levels or functions make the rows be counted again. */
  #replace(levels: readonly GroupLevel[], totals: readonly ColumnTotal[]): void {
    const { stage } = this.table;
    const isSameTotal = ({ name, func, isModels }: ColumnTotal, at: number) =>
      name === this.#totals[at].name && func === this.#totals[at].func && isModels === this.#totals[at].isModels;
    const hasSameLevels = levels.map(textOfLevel).join() === this.levels.map(textOfLevel).join();
    const isSame = hasSameLevels && totals.length === this.#totals.length && totals.every(isSameTotal);
    [this.levels, this.#totals] = [levels, totals];
    if (!isSame || (!this.#summary && isPaged(this.table.model))) this.#summarize();
    const summary = this.#summary;
    stage.captions = this.#captions =
      summary && new SummaryCaptions(stage, summary, new SummaryTexts(this.table, summary, totals));
    if (summary) summary.hasNews = true;
    stage.redraw();
  }

  #summarize(): void {
    const { context, table } = this;
    const { rows, cursor } = context.state;
    const before = this.#summary;
    const totalList = this.#totals.map(({ name, func }) => [name, func] as const);
    const isNeeded = this.levels.length + totalList.length > 0;
    const setsTotals = this.#totals.some(({ isModels }) => !isModels);
    before?.outline?.announce();
    if (rows.isHeading(cursor.slot)) cursor.slot = NONE;
    before?.dispose();
    const { model } = table;
    const [by, { open }] = [this.levels, this];
    const summary = isNeeded && !isPaged(model) ? new Summary(context, by, totalList, open) : null;
    this.#summary =
      isPaged(model) && !this.#isRemoved
        ? new ServerSummary(context, table, model, { by, totalList: toServerTotals(this.#totals), setsTotals, open })
        : summary;
    table.stage.captions = null;
    for (const column of table.stage.layout.all) column.captionWidth = 0;
    if (!before?.outline && !summary?.outline) return;
    summary?.groups.sortGroups(table.sorter.sortColumns);
    before?.outline?.lines.clear();
    table.stage.indent.isTree = false;
    rows.setOutline(summary?.outline ?? null);
    summary?.outline?.started();
    table.stage.invalidate(true);
  }

  #prepare(): void {
    const { stage } = this.table;
    const summary = this.#summary;
    this.#footer.show(this.#totals.some(({ column }) => column.visible) && stage.count > 0);
    if (!summary?.hasNews) return;
    summary.hasNews = false;
    this.#needsFooter = true;
    summary.groups.suggestLocale(stage.host.locale);
    stage.indent.probe(0);
    const { index } = stage.viewport.anchor;
    const inView = this.#captionedFrom(
      index,
      index + Math.ceil(stage.viewport.height / stage.host.lineHeight() || LINES_FITTED),
    );
    for (const slot of stage.drawnSlots) if (this.context.state.rows.hasChildren(slot)) stage.redraw(slot);
    this.#captions?.fit([ROOT, ...inView], true);
  }

  #drawn(): void {
    const { viewport } = this.table.stage;
    const captions = this.#captions;
    if (!captions) return;
    this.#summary?.outline?.seen.note();
    this.#footer.draw(captions, this.#needsFooter);
    this.#needsFooter = false;
    if (captions.fit(this.#captionedFrom(viewport.anchor.index, viewport.end), false)) viewport.requestFrame();
  }

  /** The headings and parents among some lines. */
  #captionedFrom(start: number, end: number): Slot[] {
    const { rows } = this.context.state;
    const slots: Slot[] = [];
    for (let index = start; index < Math.min(end, rows.count); index++) slots.push(rows.slotAt(index));
    return slots.filter((slot) => rows.hasChildren(slot));
  }
}
