// What files that Glade wrote, or that applications ship, rely on.
import { expect, fixture } from '@open-wc/testing';
import { loadUi } from '../../src/index.js';
import { click } from '../support/input.js';
import { header, texts, until } from '../support/tree-view.js';
import { FRUIT, TEXT, child, object, ui } from './helpers.js';

const bound = (name, source, property, flags = '') =>
  `<property name="${name}" bind-source="${source}" bind-property="${property}" bind-flags="${flags}"/>`;

describe('a GtkBuilder file', () => {
  it('sorts by a column with a sort_column_id, although headers_clickable is False', async () => {
    const column = object('GtkTreeViewColumn', '', { title: 'Name', sort_column_id: 1 }, TEXT);
    const { objects } = loadUi(
      ui(FRUIT, object('GtkTreeView', 'view', { model: 'fruit', headers_clickable: 'False' }, child(column))),
    );
    const view = await fixture(objects.get('view'));
    await click(header(view, 'Name'));
    await until(() => texts(view)[0] === 'Apple');
  });

  it('reads nicks, C names and flags in columns of enums', () => {
    const cells = [
      ['PangoWeight', 'bold', 700],
      ['PangoWeight', 'PANGO_WEIGHT_SEMILIGHT', 350],
      ['PangoStyle', 'italic', 2],
      ['PangoStretch', 'semi-condensed', 3],
      ['PangoWrapMode', 'PANGO_WRAP_WORD_CHAR', 2],
      ['GdkModifierType', 'GDK_CONTROL_MASK | shift-mask', 5],
      ['PangoAlignment', '1', 1],
      ['PangoStyle', 'bent', 0],
    ];
    const columns = cells.map(([type]) => `<column type="${type}"/>`).join('');
    const row = cells.map(([, text], id) => `<col id="${id}">${text}</col>`).join('');
    const { objects, warnings } = loadUi(
      ui(object('GtkListStore', 'store', {}, `<columns>${columns}</columns><data><row>${row}</row></data>`)),
    );
    expect(Object.values([...objects.get('store')][0])).to.eql(cells.map(([, , number]) => number));
    expect(warnings).to.eql(['Line 1: Column 7: "bent" is not valid. Use "normal", "oblique" or "italic".']);
  });

  it('binds properties with the flags of GObject', () => {
    const { objects, warnings } = loadUi(
      ui(
        object('GtkTreeViewColumn', 'synced', {}, bound('visible', 'source', 'resizable', 'sync-create')),
        object('GtkTreeViewColumn', 'late', {}, bound('visible', 'source', 'resizable')),
        object(
          'GtkCellRendererText',
          'opposite',
          {},
          bound('editable', 'source', 'resizable', 'G_BINDING_INVERT_BOOLEAN|G_BINDING_SYNC_CREATE'),
        ),
        object('GtkTreeViewColumn', 'source'),
      ),
    );
    const { synced, late, opposite, source } = Object.fromEntries(objects);
    const states = () => [synced.visible, late.visible, opposite.editable];
    expect([states(), warnings]).to.eql([[false, true, true], []]);
    source.resizable = true;
    expect(states()).to.eql([true, true, false]);
    source.resizable = false;
    expect(states()).to.eql([false, false, true]);
  });

  it('keeps two combo boxes in step with a bidirectional binding', () => {
    const combo = (id, content) => object('GtkComboBox', id, { model: 'fruit' }, TEXT + content);
    const { objects } = loadUi(ui(FRUIT, combo('a', ''), combo('b', bound('active', 'a', 'active', 'bidirectional'))));
    const { a, b } = Object.fromEntries(objects);
    a.activeIter = a.model.getIter(1);
    expect(b.active).to.equal(1);
    b.active = 0;
    expect(a.active).to.equal(0);
  });

  it('warns of a binding to what is not built, and binds nothing that every element has', () => {
    const bindings = bound('visible', 'button', 'active') + bound('title', 'other', 'inner-h-t-m-l');
    const { warnings } = loadUi(
      ui(
        object('GtkCheckButton', 'button'),
        object('GtkTreeViewColumn', 'other'),
        object('GtkTreeViewColumn', '', {}, bindings),
      ),
    );
    expect(warnings).to.eql([
      'Line 1: visible: The GtkCheckButton cannot be used here.',
      'Line 1: title: "other" has no property "inner-h-t-m-l" here.',
    ]);
  });
});
