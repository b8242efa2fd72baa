// The markup rules that the `fnbus check` command and the inspector share. Not published; no DOM and no Node in here.
export { Catalogue, type KnownBehaviour, type Registry } from "./catalogue.js";
export { checkElement } from "./element.js";
export { checkEventName } from "./hooks.js";
export {
  type Attribute,
  BRANCH,
  type Finding,
  isDynamic,
  type Markup,
  OUTPUT,
  type Problem,
  shorten,
} from "./markup.js";
export { namesIn, SHARED_ATTRIBUTES, SKIP_ATTRIBUTE, wordsOf } from "./shared-attributes.js";
