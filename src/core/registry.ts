import { type Listeners, listen } from './events.js';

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
    return [...(this.#documents.get(node.ownerDocument ?? (node as Document))?.members ?? [])];
  }

  set(member: Member, present: boolean): void {
    const wanted = present && member.isConnected ? member.ownerDocument : undefined;
    const home = this.#homes.get(member);
    if (home === wanted) return;
    const left = home && this.#documents.get(home);
    if (left?.members.delete(member) && !left.members.size) {
      left.stop();
      this.#documents.delete(home as Document);
    }
    if (!wanted) return void this.#homes.delete(member);
    const entry = this.#documents.get(wanted) ?? { members: new Set(), stop: listen(wanted, this.#listeners) };
    entry.members.add(member);
    this.#documents.set(wanted, entry);
    this.#homes.set(member, wanted);
  }
}
