// All that is guessed from markup. The markup itself is in table.ts.
export { findContent } from "./content.js";
export { findErrors, findNamedErrors } from "./errors.js";
export {
  echoesTypedText,
  findSameForm,
  holdsFieldsOf,
  isCancelButton,
  isContinueButton,
  showsTypedText,
  typedFields,
  visibleFields,
} from "./forms.js";
export { HIDDEN, isPutAway, textIn } from "./markup.js";
export { findMessages, type Message } from "./messages.js";
export { asksForCode, isSignInForm, isSignInPage, setsPassword } from "./sign-in.js";
export { type Conventions, checkedSelector, conventions, markupOf } from "./table.js";
export { copyTokens, isStaleToken, pageHasTokens, renewTokens } from "./tokens.js";
export { matchesPattern } from "./url-pattern.js";
