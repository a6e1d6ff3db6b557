/** What the value of a combo box comes to in a form. */
export interface FormValue {
  /** The form gets an entry for each. */
  readonly entries: readonly string[];
  /** What the browser gives back when the user returns to the page; `null` to start from the markup again. */
  readonly state: string | null;
  /** Whether it satisfies `required`. */
  readonly isGiven: boolean;
  /** The message for a value with more in it than is allowed. */
  readonly overflow?: string;
}

/** The state of a single value is its text. That of a list is JSON after this noncharacter, which no real text has. */
const LIST_MARK = '\uffff';

export function stateOfList(values: readonly string[]): string {
  return LIST_MARK + JSON.stringify(values);
}

export function listInState(state: string): string[] {
  return state.startsWith(LIST_MARK) ? (JSON.parse(state.slice(1)) as string[]) : [state];
}

/** Inputs of these types keep Enter from submitting a form that has several of them, and no button. */
const TEXT_TYPES = /^(text|search|url|tel|email|password|date|month|week|time|datetime-local|number)$/;

/** Does what Enter does in any text field, which HTML calls implicit submission. */
export function submitImplicitly(form: HTMLFormElement): void {
  // `form.elements` leaves image buttons out.
  const controls = (form.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('button, input');
  const own = [...controls].filter((control) => control.form === form);
  const button = own.find(({ type }) => type === 'submit' || type === 'image');
  const entries = [...form.elements].filter((control) => (control as { hasEntry?: boolean }).hasEntry);
  if (button) button.click();
  else if (entries.length + own.filter(({ type }) => TEXT_TYPES.test(type)).length <= 1) form.requestSubmit();
}
