/** The most notices that are shown. A wide file could have one for each column, which would bury those about the file. */
const MOST = 20;

/** What a reader skipped or guessed. Each notice names the doubt, and the option that settles it. */
export class Notices {
  readonly #messages: string[] = [];

  constructor(private readonly warn = (notice: string) => console.warn(notice)) {}

  add(message: string): void {
    this.#messages.push(message);
  }

  /** Logs the notices and returns them. A file that is refused never gets here, so its error stands alone. */
  publish(file: string): string[] {
    const more = this.#messages.length - MOST;
    const messages = more > 1 ? [...this.#messages.slice(0, MOST), `There are ${more} more notices.`] : this.#messages;
    for (const message of messages) this.warn(file ? `${message} (${file})` : message);
    return messages;
  }
}
