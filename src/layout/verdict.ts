/** What the page's listeners say about a change that is about to be made. */
export class Verdict {
  /** @internal What the change has to wait for. */
  readonly promises: PromiseLike<unknown>[] = [];
  #rejection: string | null = null;
  #isClosed = false;

  /** The message given to `reject`, or `null`. */
  get rejection(): string | null {
    return this.#rejection;
  }

  /** Leaves the model as it is. An editor stays open and shows the message. */
  reject(message: string): void {
    if (this.#isInTime('reject')) this.#rejection = message;
  }

  /** The change shows at once, marked as pending. If the promise rejects, it is taken back and the user is told why. */
  waitUntil(promise: PromiseLike<unknown>): void {
    if (this.#isInTime('waitUntil')) this.promises.push(promise);
  }

  /** @internal The listeners have had their turn. */
  close(): void {
    this.#isClosed = true;
  }

  #isInTime(method: string): boolean {
    const advice =
      'Call waitUntil(promise) in the listener, before any await, and let the promise reject with the message.';
    if (this.#isClosed) console.warn(`${method}() came too late: the change has been made. ${advice}`);
    return !this.#isClosed;
  }
}
