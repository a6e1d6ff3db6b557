/** What the pointer can do to a menu. */
export interface PointerTarget {
  /** The mouse has moved over the rows. */
  pointed(event: MouseEvent): void;
  left(): void;
  clicked(event: MouseEvent): void;
}

/**
 * Reports real movements and clicks in a menu, and filters out the rest. A tap sends all the events of a mouse in turn,
 * so its click could land on a submenu that its `mousemove` has just opened.
 */
export function followPointer(scroller: HTMLElement, target: PointerTarget): void {
  let isFinger = false;
  let wasPressed = false;
  for (const type of ['pointerdown', 'pointermove'] as const)
    scroller.addEventListener(type, ({ pointerType }) => (isFinger = pointerType === 'touch'));
  scroller.addEventListener('mousemove', (event) => {
    // Scrolling under a resting pointer also brings this event, without any movement.
    if (!isFinger && (event.movementX || event.movementY)) target.pointed(event);
  });
  scroller.addEventListener('mouseleave', () => target.left());
  scroller.addEventListener('mousedown', () => (wasPressed = true));
  scroller.addEventListener('click', (event) => {
    // Assistive technology clicks without a press, and with no click count.
    if (wasPressed || event.detail === 0) target.clicked(event);
    wasPressed = false;
  });
}
