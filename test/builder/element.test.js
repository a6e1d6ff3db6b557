import { expect, waitUntil } from '@open-wc/testing';
import { holdRequests, mount, next, shownRows, watchErrors } from '../stores/helpers.js';
import { click, press, type } from '../support/input.js';
import { child, FRUIT, object, TEXT, ui } from './helpers.js';

const COLUMN = child(object('GtkTreeViewColumn', '', { title: 'Name' }, TEXT));
const FILE = ui(
  FRUIT,
  object('GtkTreeView', 'view', { model: 'fruit' }, `${COLUMN}<signal name="cursor-changed" handler="moved"/>`),
  object('GtkEntry', 'entry', { completion: 'words' }),
  object('GtkEntryCompletion', 'words', { model: 'fruit', 'text-column': 1 }),
);
const idsIn = (builder) => [...builder.children].map(({ id }) => id);

describe('<cell-builder>', () => {
  const errors = watchErrors();
  const requests = holdRequests();

  async function show(attributes) {
    const [builder] = mount(`<cell-builder src="a.ui" ${attributes}></cell-builder>`);
    requests[0].answer(FILE);
    await next(builder, 'load');
    return builder;
  }

  it('shows one object, with handlers that are set late', async () => {
    const builder = await show('object="view" label="Fruit"');
    const view = builder.objects.get('view');
    const paths = [];
    builder.handlers = { moved: ({ detail }) => paths.push(String(detail.path)) };
    expect([...idsIn(builder), ...(await shownRows(view))]).to.eql(['view', 'Pear', 'Apple']);
    view.setCursor(1);
    expect([...paths, ...errors]).to.eql(['1']);
    await expect(builder).to.be.accessible();
  });

  it('shows everything without an object, and an entry with its completion', async () => {
    const builder = await show('');
    expect(idsIn(builder)).to.eql(['view', 'entry', 'words']);
    builder.object = 'entry';
    expect(idsIn(builder)).to.eql(['entry', 'words']);
    await click(builder.firstElementChild);
    await type('p');
    await press('ArrowDown');
    await press('Enter');
    expect(builder.firstElementChild.value).to.equal('Pear');
  });

  it('names the choices for an unknown object', async () => {
    await show('object="fruit"');
    expect(errors).to.eql(['<cell-builder object="fruit">: The file has no such view. Use "view" or "entry".']);
  });

  it('shows an error beside what it had', async () => {
    const builder = await show('object="view"');
    builder.src = 'b.ui';
    requests[1].answer('<interface>');
    expect((await next(builder, 'error')).message).to.match(/^b\.ui, line 1/);
    await waitUntil(() => builder.shadowRoot.querySelector('[part=error]'));
    expect(idsIn(builder)).to.eql(['view']);
  });

  it('passes translatable texts through translateFunc', async () => {
    const [builder] = mount('<cell-builder></cell-builder>');
    builder.translateFunc = (text, context, domain) => `${domain}/${context}/${text}`;
    await builder.load(new Blob([ui(FRUIT, object('GtkTreeView', 'view', { model: 'fruit' }))]));
    expect([...builder.objects.get('fruit')].map((row) => row[1])).to.eql(['shop/food/Pear', 'Apple']);
  });

  it('lets a newer load win', async () => {
    const [builder] = mount('<cell-builder></cell-builder>');
    const older = builder.load('slow.ui');
    await builder.load(new Blob([object('GtkComboBoxText', 'new')]));
    requests[0].answer(FILE);
    expect([await older, ...idsIn(builder)]).to.eql([false, 'new']);
  });
});
