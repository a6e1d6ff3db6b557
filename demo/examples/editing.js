import { CellRenderer, defineRendererElement, prop } from '../dist/cell-elements.min.js';
import './editing-sheet.js';

// A renderer of the page's own: five stars, of which a click picks one.
const STAR = 16;

class Rating extends CellRenderer.withProperties({
  stars: prop.integer(0, { min: 0, max: 5, affectsSize: false }),
  mode: prop.choice('activatable', ['inert', 'activatable']),
}) {
  static styles = `.rating { display: flex; justify-content: space-between; font-size: ${STAR}px; line-height: 1 }`;

  measureWidth = () => 5 * STAR;
  measureHeight = () => STAR;

  setUpNode({ element }) {
    element.classList.add('rating');
    element.role = 'img';
  }

  render(node) {
    node.setText('★'.repeat(this.stars).padEnd(5, '☆'));
    node.setAttribute('aria-label', `${this.stars} of 5`);
  }

  activated(event, host, cellArea) {
    const { x } = this.getAlignedArea(host, [], cellArea);
    return this.commit(
      'stars',
      event ? Math.min(5, Math.max(0, Math.ceil((event.x - x) / STAR))) : (this.stars + 1) % 6,
    );
  }
}

defineRendererElement('star-rating', Rating);

const command = (label, help, group, shortcut, rating) => {
  return { enabled: rating > 1, label, help, group, delay: rating / 2, shortcut, isDefault: label === 'Save', rating };
};

document.querySelector('#commands').rows = [
  command('Open', 'Shows a dialog in which to choose a document', 'File', 'Control+O', 4),
  command(
    'Save',
    'Writes the document back to where it came from, and keeps the earlier version',
    'File',
    'Control+S',
    5,
  ),
  command('Find', '', 'Edit', 'Control+F', 3),
  command('Full screen', 'Hides everything but the document', 'View', 'F11', 2),
  command('About', 'Says which version this is', 'Help', '', 1),
];

document.querySelector('#label').addEventListener('edited', ({ detail }) => {
  if (detail.text.trim() === '') detail.reject('A command needs a name.');
});
