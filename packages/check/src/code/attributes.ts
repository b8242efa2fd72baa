import { OUTPUT } from "../../../rules/src/index.js";
import type { SourceAttribute } from "../element.js";
import { type Argument, statementsOf, takesClasses } from "./arguments.js";
import { isMark, type Token } from "./lexer.js";

/** Keys that give classes to the element itself. `form_class` and the like give them to another. */
const OWN_CLASSES = /^(?:@?class_?|class_?names?|add_class|token_list)$/i;
/** The filters of django-widget-tweaks that take `"name:value"`, and what each puts before the name. */
const ATTRIBUTE_FILTERS = new Map([
  ["attr", ""],
  ["append_attr", ""],
  ["set_data", "data-"],
]);
/** A footnote's `id: "fn-1"` is no class. */
const NEVER_CLASSES = /^(?:id|for|name|href|anchor)$/;
/** What `sprintf` and `format` fill in, and escapes. */
const UNKNOWN_TEXT = /%(?:\d\$|\(\w+\))?[sd]|%?\{+[\w .]*\}+|\\./gs;

/** Finds the attributes that code hands to helpers: `link_to "Edit", path, class: "a", data: { layout: "b" }`. */
export class AttributeFinder {
  /** One list for each call or hash. */
  readonly elements: SourceAttribute[][] = [];
  /** The strings whose meaning is known. */
  readonly understood = new Set<Token>();

  search(tokens: readonly Token[]): void {
    for (const statement of statementsOf(tokens)) {
      const attributes = statement.flatMap((argument) => this.#attributesOf(argument));
      if (attributes.length > 0) this.elements.push(attributes);
    }
  }

  /** The attributes in a list that is known to be one element's. */
  attributesIn(tokens: readonly Token[]): SourceAttribute[] {
    return statementsOf(tokens).flatMap((statement) => statement.flatMap((argument) => this.#attributesOf(argument)));
  }

  /** Each string that may end up in a class attribute. */
  classesIn(tokens: readonly Token[]): SourceAttribute[] {
    return tokens.flatMap((token, index) => {
      const inner = this.classesIn(token.children);
      const [before, after] = [tokens[index - 1], tokens[index + 1]];
      if (token.kind !== "string" || isMark(before, /^[=!]==?$/) || isMark(after, /^[=!]==?$/)) return inner;
      this.understood.add(token);
      return [classAttribute(token, isMark(after, /^(?:[+.~]|<<)$/) || tokens[index + 2]?.text === "add"), ...inner];
    });
  }

  #attributesOf({ key, value }: Argument): SourceAttribute[] {
    const name = key?.text.toLowerCase().replaceAll("_", "-") ?? "";
    const [first] = value;
    if (key && takesClasses(key.text)) {
      const classes = this.classesIn(value);
      if (OWN_CLASSES.test(key.text)) return classes;
      this.elements.push(classes);
      return [];
    }
    if (key && name.startsWith("data-")) return this.#values(name, key, value);
    if (name === "data" && first?.kind === "group") return this.#dataHash(first);
    if (name === "html" && first?.kind === "group") return this.attributesIn(first.children);
    const prefix = ATTRIBUTE_FILTERS.get(key?.text ?? "");
    if (prefix !== undefined && first?.kind === "string") return [filterAttribute(prefix, first)];

    if (first && NEVER_CLASSES.test(name)) this.understood.add(first);
    for (const { children } of value) if (children.length > 0) this.search(children);
    return [];
  }

  #dataHash({ children }: Token): SourceAttribute[] {
    return statementsOf(children)
      .flat()
      .flatMap(({ key, value }) =>
        key ? this.#values(`data-${key.text.toLowerCase().replaceAll("_", "-")}`, key, value) : [],
      );
  }

  /** An attribute for each literal that the value may come to, or one with an unknown value. */
  #values(name: string, { offset }: Token, value: readonly Token[]): SourceAttribute[] {
    if (name.includes(OUTPUT)) return [];
    const literals = value.filter((token, index) => isWholeResult(token, value[index - 1], value[index + 1]));
    if (literals.length === 0) return [{ name, offset, value: value.length > 0 ? OUTPUT : "", valueOffset: undefined }];
    return literals.map((literal) => {
      this.understood.add(literal);
      return { name, offset, value: knownText(literal), valueOffset: literal.offset };
    });
  }
}

/** `isContinued` says that code adds to the end of the string. */
export function classAttribute(token: Token, isContinued: boolean): SourceAttribute {
  const value = knownText(token) + (isContinued || token.text.endsWith("-") ? OUTPUT : "");
  return { name: "class", value, offset: token.offset, valueOffset: token.offset };
}

function filterAttribute(prefix: string, token: Token): SourceAttribute {
  const [name = ""] = token.text.split(":", 1);
  const { offset } = token;
  const value = knownText(token).slice(name.length + 1);
  return { name: prefix + name.toLowerCase(), value, offset, valueOffset: offset + name.length + 1 };
}

function knownText({ text }: Token): string {
  return text.replace(UNKNOWN_TEXT, (unknown) => (unknown === "\\n" ? "  " : OUTPUT.repeat(unknown.length)));
}

/** Whether a literal stands alone or as an arm of a condition, and is not joined to anything or compared. */
function isWholeResult({ kind, text }: Token, before: Token | undefined, after: Token | undefined): boolean {
  const isLiteral = kind === "string" || (kind === "word" && /^\d+$/.test(text));
  const startsArm = !before || isMark(before, /^(?:\?\??|:|\|\|)$/) || /^(?:else|or)$/.test(before.text);
  const endsArm = !after || isMark(after, /^:$/) || (after.kind === "word" && !/^(?:in|is|not|and)$/.test(after.text));
  return isLiteral && startsArm && endsArm;
}
