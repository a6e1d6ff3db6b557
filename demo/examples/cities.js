const view = document.querySelector('#list');
document.querySelector('#search').addEventListener('input', ({ target }) => (view.filterText = target.value));
