import { ErrorCodes, type Token, Tokenizer, TokenizerMode } from "parse5";
import { IGNORE_ATTRIBUTE } from "../../../core/src/internal.js";
import { BRANCH, OUTPUT } from "../../../rules/src/index.js";
import type { SourceAttribute } from "../element.js";
import { OpenElements } from "./open-elements.js";

export interface TagAttribute extends SourceAttribute {
  readonly end: number;
}

export interface HtmlHandlers {
  onTag(attributes: TagAttribute[], start: number, end: number): void;
  onText?(start: number, end: number): void;
  onUnclosed?(what: string, start: number): void;
}

/** The elements that hold text and no tags. */
export const RAW_TEXT = new Set("script style xmp iframe noembed noframes noscript textarea title".split(" "));
const CODE = new RegExp(`[${OUTPUT}${BRANCH}]`);
const STATIC_NAME = new RegExp(`^(${BRANCH}*)([^${OUTPUT}${BRANCH}]*[^${OUTPUT}${BRANCH}-])${BRANCH}*$`);

/**
 * HTML keeps the first of two attributes of one name. In a template they may be in two branches, so both are kept.
 * parse5 makes no promise for its tokenizer, so package.json pins its version.
 */
class TemplateTokenizer extends Tokenizer {
  protected override _leaveAttrName(): void {
    // No name holds a space, so this one is sure to be new.
    this.currentAttr.name += ` ${(this.currentToken as Token.TagToken).attrs.length}`;
    super._leaveAttrName();
  }
}

/**
 * Goes through masked HTML, but for comments, raw text and what is at or under `data-fn-ignore`. It takes parse5's tokens
 * and not its tree: that would drop the `<tr>` of a partial, and takes quadratic time on tags that branches leave
 * unclosed. `base` is where the HTML starts in its file.
 */
export function walkHtml(html: string, { onTag, onText, onUnclosed }: HtmlHandlers, base = 0): void {
  const open = new OpenElements();
  let rawElement: { name: string; start: number } | undefined;
  let textStart = 0;
  const endText = (start: number, next: number) => {
    if (!rawElement && !open.isIgnored) onText?.(base + textStart, base + start);
    textStart = next;
  };
  const endTextAt = ({ location }: Token.Token) => endText(location?.startOffset ?? 0, location?.endOffset ?? 0);
  const pass = () => {};

  const tokenizer: Tokenizer = new TemplateTokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag(tag) {
        endTextAt(tag);
        const name = nameOf(tag);
        const start = tag.location?.startOffset ?? 0;
        const attributes = attributesOf(tag, html, base);
        const ignores = attributes.some((attribute) => attribute.name === IGNORE_ATTRIBUTE);
        open.closeImpliedBy(name);
        if (!ignores && !open.isIgnored) onTag(attributes, base + start, base + textStart);
        if (tag.selfClosing) return;
        open.push(name, ignores);
        if (!RAW_TEXT.has(name)) return;
        rawElement = { name, start };
        tokenizer.state = name === "script" ? TokenizerMode.SCRIPT_DATA : TokenizerMode.RAWTEXT;
        tokenizer.lastStartTagName = name;
      },
      onEndTag(tag) {
        endTextAt(tag);
        rawElement = undefined;
        open.close(nameOf(tag));
      },
      onParseError({ code }) {
        if (code !== ErrorCodes.eofInTag && code !== ErrorCodes.eofInComment) return;
        const start = textStart + html.slice(textStart).search(/<[a-z!/]/i);
        endText(start, html.length);
        onUnclosed?.(code === ErrorCodes.eofInTag ? "tag" : "comment", base + start);
      },
      onEof() {
        if (rawElement) onUnclosed?.(`<${rawElement.name}>`, base + rawElement.start);
        endText(html.length, html.length);
      },
      onComment: endTextAt,
      onDoctype: pass,
      onCharacter: pass,
      onNullCharacter: pass,
      onWhitespaceCharacter: pass,
    },
  );
  tokenizer.write(html, true);
}

function nameOf({ tagName }: Token.TagToken): string {
  return tagName.split(CODE, 1)[0] as string;
}

function attributesOf({ tagName, attrs, location }: Token.TagToken, html: string, base: number): TagAttribute[] {
  const hasBranches = tagName.includes(BRANCH) || attrs.some(({ name }) => name.includes(BRANCH));
  const seen = new Set<string>();
  return attrs.flatMap(({ name: key, value }) => {
    const written = key.split(" ", 1)[0] as string;
    const [, code = "", name] = STATIC_NAME.exec(written) ?? [];
    const place = location?.attrs?.[key];
    if (!name || !place || (seen.has(name) && !hasBranches)) return [];
    seen.add(name);

    const equals = /\s*=\s*["']?/y;
    equals.lastIndex = place.startOffset + written.length;
    const isVerbatim = equals.test(html) && html.startsWith(value, equals.lastIndex);
    return {
      name,
      value,
      offset: base + place.startOffset + code.length,
      end: base + place.endOffset,
      valueOffset: isVerbatim ? base + equals.lastIndex : undefined,
    };
  });
}
