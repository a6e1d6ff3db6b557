// A context menu: it stays inside the window, takes arrow keys, and gives the focus back.
const MARGIN = 4;

export function contextMenu(menu) {
  let opener = null;

  function close() {
    if (!menu.matches(':popover-open')) return;
    opener.focus({ preventScroll: true });
    menu.hidePopover();
  }

  const items = () => [...menu.querySelectorAll('button:enabled')];

  menu.addEventListener('keydown', (event) => {
    const at = items().indexOf(document.activeElement);
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined)
      items()
        .at(next % items().length)
        .focus();
    else if (event.key === 'Escape' || event.key === 'Tab') close();
    else return;
    event.preventDefault();
  });
  // Before the item acts, so that it can move the focus on.
  menu.addEventListener('click', ({ target }) => target.matches('button') && close(), { capture: true });
  // A press on its edge or on a disabled item would take the keys away from the menu.
  menu.addEventListener('mousedown', (event) => event.preventDefault());
  menu.addEventListener('contextmenu', (event) => event.preventDefault());
  // An automatic popover would close again when the button that opened it is lifted.
  addEventListener('pointerdown', ({ target }) => menu.contains(target) || close(), { capture: true });
  addEventListener('wheel', close, { passive: true });
  addEventListener('resize', close);

  return function open(view, { clientX, clientY }) {
    opener = view;
    menu.togglePopover(true);
    const inside = (at, size, room) => `${Math.max(MARGIN, Math.min(at, room - size - MARGIN))}px`;
    const { clientWidth, clientHeight } = document.documentElement;
    menu.style.left = inside(clientX, menu.offsetWidth, clientWidth);
    menu.style.top = inside(clientY, menu.offsetHeight, clientHeight);
    items()[0].focus({ preventScroll: true });
  };
}
