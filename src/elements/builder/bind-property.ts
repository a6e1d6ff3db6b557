import { quote } from '../../base/errors.js';
import { toCamelCase } from '../../base/property.js';
import type { UiProperty } from '../../io/ui/description.js';
import type { BuildContext } from './build-context.js';
import { webNameOf } from './ui-kinds.js';

/** The events by which an element tells that the user has changed one of its properties. */
const USER_EVENTS = ['changed', 'input', 'change'];

/** One side of a binding. */
interface BoundProperty {
  read(): unknown;
  write(value: unknown): void;
  watch(changed: () => void): void;
}

/** Makes a property follow the one that its `bind-source` and `bind-property` name. */
export function bindProperty(builder: BuildContext, owner: object, { name, bind }: UiProperty): void {
  const target = propertyNamed(owner, name);
  // A property that has no counterpart here was passed over, or warned of, when its object was built.
  if (!bind || !target) return;
  const source = propertyNamed(builder.resolve({ text: bind.source }), bind.property);
  if (!source) throw new Error(`${quote(bind.source)} has no property ${quote(bind.property)} here.`);
  const flags = bind.flags.toLowerCase().replaceAll('_', '-');
  let isCopying = false;
  const copy = (from: BoundProperty, to: BoundProperty) => {
    if (isCopying) return;
    isCopying = true;
    try {
      to.write(flags.includes('invert-boolean') ? !from.read() : from.read());
    } finally {
      isCopying = false;
    }
  };
  if (flags.includes('sync-create')) copy(source, target);
  follow(source, () => copy(source, target));
  if (flags.includes('bidirectional')) follow(target, () => copy(target, source));
}

/** Calls back only for a value that differs from the last one. */
function follow(property: BoundProperty, changed: () => void): void {
  let last = property.read();
  property.watch(() => {
    if (last !== (last = property.read())) changed();
  });
}

function propertyNamed(owner: object, gtkName: string): BoundProperty | null {
  if (gtkName === 'sensitive' && 'disabled' in owner) {
    const disabled = propertyNamed(owner, 'disabled') as BoundProperty;
    return { ...disabled, read: () => !disabled.read(), write: (value) => disabled.write(!value) };
  }
  const name = owner instanceof HTMLInputElement && gtkName === 'text' ? 'value' : toCamelCase(webNameOf(gtkName));
  // The file chooses the name, and must not reach `innerHTML` or a method by it.
  const isBuiltIn = name in HTMLElement.prototype && name !== 'title';
  const isOpen = owner instanceof HTMLInputElement ? name === 'value' || name === 'disabled' : !isBuiltIn;
  if (!isOpen || !(name in owner) || typeof Reflect.get(owner, name) === 'function') return null;
  return {
    read: (): unknown => Reflect.get(owner, name),
    write: (value) => void Reflect.set(owner, name, value),
    watch(changed) {
      watchAssignments(owner, name, changed);
      if (owner instanceof Element) for (const type of USER_EVENTS) owner.addEventListener(type, changed);
    },
  };
}

/**
 * Calls `assigned` after each assignment. Few objects have a signal like GObject's `notify`, so the property is wrapped
 * on this instance.
 */
function watchAssignments(owner: object, name: string, assigned: () => void): void {
  let holder = owner;
  while (!Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder) as object;
  const original = Object.defineProperty({}, name, Object.getOwnPropertyDescriptor(holder, name) as PropertyDescriptor);
  const isAccessor = !('value' in (Object.getOwnPropertyDescriptor(original, name) as PropertyDescriptor));
  const receiver = isAccessor ? owner : original;
  Object.defineProperty(owner, name, {
    configurable: true,
    get: (): unknown => Reflect.get(original, name, receiver),
    set(value: unknown) {
      Reflect.set(original, name, value, receiver);
      assigned();
    },
  });
}
