// A view that is left alone finishes its background work and then asks for no more time.
import { expect, fixture } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { column, mount, numbered, part } from '../support/tree-view.js';

const { setTimeout, clearTimeout, requestAnimationFrame, cancelAnimationFrame } = window;
const nextFrame = () => new Promise(requestAnimationFrame);

const views = {
  'a tree view': () => mount(numbered(5000)),
  'a tree view of wrapped rows': () => mount(numbered(5000), { columns: column('name', '', 'wrap-width="30"') }),
  'an icon view': async () => {
    const view = await fixture(
      '<cell-icon-view aria-label="Icons" text-column="name" style="height: 300px"></cell-icon-view>',
    );
    view.model = ListStore.from(numbered(5000));
    await view.updateComplete;
    return view;
  },
};

describe('when left alone', () => {
  const waiting = new Set();
  let requests = 0;

  /** Stands in for a pair of scheduling functions, and keeps count of what is asked of them. */
  function watched(request, cancel) {
    const watchedRequest = (callback, delay) => {
      const id = request((time) => {
        waiting.delete(request.name + id);
        callback(time);
      }, delay);
      waiting.add(request.name + id);
      requests++;
      return id;
    };
    const watchedCancel = (id) => {
      waiting.delete(request.name + id);
      cancel(id);
    };
    return [watchedRequest, watchedCancel];
  }

  async function expectQuiet() {
    expect(waiting.size).to.be.above(0);
    while (waiting.size > 0) await nextFrame();
    requests = 0;
    for (let frame = 0; frame < 20; frame++) await nextFrame();
    expect(requests).to.equal(0);
  }

  beforeEach(() => {
    waiting.clear();
    [window.setTimeout, window.clearTimeout] = watched(setTimeout, clearTimeout);
    [window.requestAnimationFrame, window.cancelAnimationFrame] = watched(requestAnimationFrame, cancelAnimationFrame);
  });

  afterEach(() => Object.assign(window, { setTimeout, clearTimeout, requestAnimationFrame, cancelAnimationFrame }));

  for (const [name, show] of Object.entries(views)) {
    it(`${name} goes quiet after it is shown, and after a scroll`, async () => {
      const view = await show();
      await expectQuiet();
      const scroller = part(view, 'scroller');
      scroller.scrollTop = 9000;
      await new Promise((resolve) => scroller.addEventListener('scroll', resolve, { once: true }));
      await expectQuiet();
    });
  }
});
