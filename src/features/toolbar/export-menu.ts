import { messageOf } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { create } from '../../dom/dom.js';
import type { MenuSection } from '../../dom/menu.js';
import type { Exporter, ExportRows } from '../../elements/tree-view/export-options.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { whileLoaded } from '../../model/paged/while-loaded.js';
import { selectedOnServer } from '../../state/selected-on-server.js';
import './words.js';

/** How long the browser gets to begin a download. */
const DOWNLOAD_MS = 60_000;

/** Offers each kind of file for each set of rows that there is, and saves the one that the user chooses. */
export class ExportMenu {
  /** From 0 to 1 while a file is being written. */
  progress: number | null = null;

  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
    private readonly fileName: () => string,
  ) {}

  get sections(): MenuSection[] {
    const { settings, filter, exporters, model } = this.table;
    const { selection } = this.context.state;
    const isFiltered = filter.isActive || settings.filterText !== '' || settings.where.length > 0;
    const offered: (ExportRows | false)[] = [
      selection.count + (selection.keepsHidden ? selection.hiddenCount : 0) > 0 && 'selected',
      isFiltered && 'filtered',
      // A server has sent none of the rows that it filters out.
      !(isFiltered && model.server) && 'all',
    ];
    const itemFor = (rows: ExportRows, exporter: Exporter) => ({
      label: words.exportRows[rows](exporter.name),
      choose: () => this.#export(rows, exporter),
    });
    return offered.map((rows) => (rows ? exporters.items.map((exporter) => itemFor(rows, exporter)) : []));
  }

  async #export(rows: ExportRows, exporter: Exporter): Promise<void> {
    const { context } = this;
    const { signal } = context;
    const onProgress = (fraction: number | null) => {
      this.progress = fraction;
      context.requestFrame();
    };
    if (this.progress !== null) return;
    try {
      onProgress(0);
      const { model } = this.table;
      const needed =
        rows === 'selected' ? { rows: model.server ? selectedOnServer(context.state) : [] } : { enters: () => true };
      const write = () => exporter.write({ rows, closed: true, onProgress, signal });
      const file = await whileLoaded(model, needed, { onProgress, signal }, write);
      download(file, `${this.fileName()}.${exporter.extension}`);
    } catch (error) {
      if (!signal.aborted) context.notify(`${words.exportFailed}: ${messageOf(error)}`);
    } finally {
      onProgress(null);
    }
  }
}

function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  create('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}
