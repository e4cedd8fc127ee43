import { type Listeners, listen } from './events.js';
import { isDocument } from './nodes.js';

/** The connected elements of one kind in each document. The document is listened to only while it has any. */
export class Registry<Member extends Element> {
  readonly #listeners: Listeners;
  readonly #documents = new WeakMap<Document, { members: Set<Member>; stop: () => void }>();
  // By the time a moved element hears of its removal, it belongs to its new document.
  readonly #homes = new WeakMap<Member, Document>();

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
  }

  /** The members in a node's document. */
  near(node: Node): Member[] {
    const owner = isDocument(node) ? node : node.ownerDocument;
    const entry = owner && this.#documents.get(owner);
    return entry ? [...entry.members] : [];
  }

  set(member: Member, present: boolean): void {
    const wanted = present && member.isConnected ? member.ownerDocument : undefined;
    const home = this.#homes.get(member);
    if (home === wanted) return;
    if (home) this.#leave(member, home);
    if (wanted) this.#join(member, wanted);
  }

  #join(member: Member, home: Document): void {
    const entry = this.#documents.get(home) ?? { members: new Set(), stop: listen(home, this.#listeners) };
    entry.members.add(member);
    this.#documents.set(home, entry);
    this.#homes.set(member, home);
  }

  #leave(member: Member, home: Document): void {
    this.#homes.delete(member);
    const entry = this.#documents.get(home);
    entry?.members.delete(member);
    if (entry?.members.size) return;
    entry?.stop();
    this.#documents.delete(home);
  }
}
