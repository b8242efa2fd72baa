import { unshadowed } from "../../../core/src/internal.js";
import { isIgnored } from "../dom/ignored.js";
import { isInUse } from "../request/busy.js";
import { childrenOf, parentFor } from "./family.js";
import { isEdited } from "./fields.js";
import { fieldsIn } from "./keep-input.js";
import { type Update, updateOf } from "./update.js";

/**
 * An id is one thing. This takes the rows that a list has already out of an update that adds to it, and gives the
 * updates that renew them where they stand. One that the user is working in stays as it is.
 */
export function takeRepeats({ target, how, fragment, apply }: Update): Update[] {
  const isOnlyItself = how === "outer" && fragment.childElementCount < 2 && !unshadowed(target).matches("a,button");
  const list = !apply && !isOnlyItself && /outer|before|after|pend/.test(how) && parentFor(target, how);
  if (!list) return [];
  const root = unshadowed(list).getRootNode() as Partial<Document>;
  return childrenOf(fragment).flatMap((fresh) => {
    const { id, localName } = unshadowed(fresh);
    const old = id ? root.getElementById?.(id) : undefined;
    const parent = old && unshadowed(old).localName === localName && unshadowed(old).parentElement;
    const isInList = parent === list || (!!parent && parent.localName === "tbody" && parent.parentElement === list);
    if (!old || !isInList || (how === "outer" && old === target)) return [];
    // What visitors wrote must not reach out of its place.
    if (isIgnored(fresh) && !isIgnored(old)) return [];
    unshadowed(fresh).remove();
    return isInUse(old) || [...fieldsIn([old])].some(isEdited) ? [] : updateOf(old, [fresh], "outer");
  });
}
