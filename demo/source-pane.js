// The pane that shows the files of an example.
import highlighter from './highlight/core.min.js';
import javascript from './highlight/languages/javascript.min.js';
import xml from './highlight/languages/xml.min.js';
import { create, trusted } from './dom.js';

const FEEDBACK_MS = 2000;

highlighter.registerLanguage('js', javascript);
highlighter.registerLanguage('html', xml);

export function sourceOf(file, text) {
  // The highlighter escapes the text.
  const { value } = highlighter.highlight(text, { language: file.split('.').at(-1) });
  const code = create('code', { innerHTML: trusted(value) });
  const heading = create('div', { className: 'heading' }, create('h3', {}, file), copyButton(file, code));
  return create('div', {}, heading, create('pre', {}, code));
}

function copyButton(file, code) {
  const button = create('button', { title: `Copy ${file}`, ariaLive: 'polite' }, 'Copy');
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = 'Copied';
    } catch {
      getSelection().selectAllChildren(code);
      button.textContent = 'Selected: copy it now';
    }
    setTimeout(() => (button.textContent = 'Copy'), FEEDBACK_MS);
  });
  return button;
}
