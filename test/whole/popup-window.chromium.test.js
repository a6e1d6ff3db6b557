import { expect } from '@open-wc/testing';
import { mount, numbered, row, rowsOf } from '../support/tree-view.js';

describe('a view in a popup window', () => {
  it('has its styles, and draws by the frames of that window', async () => {
    const view = await mount(numbered(1000));
    const popup = window.open('', '', 'popup,width=600,height=500');
    const { requestAnimationFrame } = window;
    try {
      // As in a tab that the popup has sent to the background.
      window.requestAnimationFrame = () => 0;
      popup.document.body.append(view);
      view.scrollToCell(500);
      while (!row(view, 'Row 500')) await new Promise(popup.requestAnimationFrame);
      expect(rowsOf(view).length).to.be.within(5, 60);
    } finally {
      window.requestAnimationFrame = requestAnimationFrame;
      view.remove();
      popup.close();
    }
  });
});
