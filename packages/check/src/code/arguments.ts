import { isMark, type Token } from "./lexer.js";

/** One of a list: `class: "a"`, `"class" => "a"`, `class="a"`, the call `class_names("a")`, or a value with no key. */
export interface Argument {
  readonly key: Token | undefined;
  readonly value: Token[];
}

const CLASS_NAME = /class(?:es|_|_?names?|list)?$|^token_list$/i;

/** Whether a key, a variable or a helper of this name takes classes. */
export function takesClasses(name: string): boolean {
  return CLASS_NAME.test(name);
}

/** Splits tokens into statements, and each into its arguments. Those may be parted by commas or by space alone. */
export function statementsOf(tokens: readonly Token[]): Argument[][] {
  let current: Argument = { key: undefined, value: [] };
  let statement = [current];
  const statements = [statement];
  // While a `?` is open, a `:` is its other half.
  let openConditions = 0;
  const begin = (key?: Token) => {
    current = { key, value: [] };
    statement.push(current);
    openConditions = 0;
  };

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const next = tokens[index + 1];
    if (isMark(token, /^[,;]$/)) {
      if (token.text === ";") {
        statement = [];
        statements.push(statement);
      }
      begin();
    } else if (isKey(token, next, openConditions > 0)) {
      begin(token);
      index++;
    } else if (token.kind === "word" && token.text.startsWith("data-")) {
      begin(token);
      begin();
    } else if (token.kind === "word" && next?.kind === "group" && takesClasses(token.text) && !isClassList(current)) {
      begin(token);
      current.value.push(next);
      index++;
      begin();
    } else {
      if (isMark(token, /^\?$/)) openConditions++;
      else if (isMark(token, /^:$/) && openConditions > 0) openConditions--;
      current.value.push(token);
    }
  }
  return statements;
}

function isClassList({ key }: Argument): boolean {
  return !!key && takesClasses(key.text);
}

function isKey({ kind, text }: Token, next: Token | undefined, isInCondition: boolean): boolean {
  if (kind !== "word" && kind !== "string") return false;
  if (isMark(next, /^:$/)) return !isInCondition;
  // Slim and Pug write an unescaped value after `==` and `!=`.
  return isMark(next, text.startsWith("data-") ? /^(?:[=!]?=|=>)$/ : /^(?:[+.]?=|=>)$/);
}
