/** An entry carries its own links, so that queueing it allocates nothing. */
export interface Linked<T> {
  previous: T | undefined;
  next: T | undefined;
}

/** First in, first out, and any entry can leave in constant time. */
export class Queue<T extends Linked<T>> {
  #first: T | undefined;
  #last: T | undefined;

  get first(): T | undefined {
    return this.#first;
  }

  /** The entry must not be linked yet. */
  push(entry: T): T {
    entry.previous = this.#last;
    if (this.#last) this.#last.next = entry;
    else this.#first = entry;
    return (this.#last = entry);
  }

  /** The entry must still be in the queue. */
  remove(entry: T): void {
    const { previous, next } = entry;
    if (previous) previous.next = next;
    else this.#first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    // An old entry that kept its link would keep every later one from being collected young.
    entry.previous = entry.next = undefined;
  }
}
