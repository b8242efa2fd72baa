/** Sets of members under keys. A key is forgotten with its last member. */
export class Registry<Key, Member> {
  readonly #members = new Map<Key, Set<Member>>();
  readonly #keys = new Map<Member, readonly Key[]>();

  /** Lists the member under these keys and no others. */
  register(member: Member, keys: readonly Key[]): void {
    for (const key of this.#keys.get(member) ?? []) {
      const members = this.#members.get(key);
      if (!keys.includes(key) && members?.delete(member) && members.size === 0) this.#members.delete(key);
    }
    for (const key of keys) this.#members.set(key, (this.#members.get(key) ?? new Set<Member>()).add(member));
    if (keys.length > 0) this.#keys.set(member, keys);
    else this.#keys.delete(member);
  }

  under(...keys: Key[]): Member[] {
    return [...new Set(keys.flatMap((key) => [...(this.#members.get(key) ?? [])]))];
  }
}
