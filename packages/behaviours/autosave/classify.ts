import { areSame, currentValues, type Group, idOf, serverValues } from "./fields.js";
import type { Draft } from "./store.js";

export interface Classification {
  /** The names that can be restored without asking. */
  readonly safe: string[];
  /** The names whose draft would replace something newer, or may have been sent already. */
  readonly doubtful: string[];
  /** The server has sent back all that was submitted, as it does with a form that has errors. */
  readonly isEchoed: boolean;
}

/** Sorts out what a draft holds for fields that have just arrived. */
export function classify(draft: Draft, groups: Group[]): Classification {
  const byId = new Map(groups.map((group) => [idOf(group), group]));
  const safe: string[] = [];
  const doubtful: string[] = [];
  let echoes = 0;
  let others = 0;
  for (const field of draft.fields) {
    const group = byId.get(idOf(field));
    if (!group) continue;
    const server = serverValues(group);
    const current = currentValues(group);
    if (areSame(field.values, server)) echoes++;
    else others++;
    if (areSame(field.values, current)) continue;

    const isOverOlder = field.bases.some((base) => areSame(base, server));
    // The person may have begun before the script arrived.
    const isBeingTyped = !areSame(current, server) && group.fields.every((each) => each.matches(":focus"));
    (isOverOlder && !isBeingTyped && !draft.submitted ? safe : doubtful).push(field.name);
  }
  return { safe, doubtful, isEchoed: echoes > 0 && others === 0 };
}
