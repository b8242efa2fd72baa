import { type Token, Tokenizer, TokenizerMode } from "parse5";
import { IGNORE_ATTRIBUTE } from "../../core/src/internal.js";
import { type Attribute, BRANCH, OUTPUT } from "../../rules/src/index.js";
import { OpenElements } from "./open-elements.js";

export interface SourceAttribute extends Attribute {
  readonly offset: number;
  /** `undefined` if the value is not in the source as it stands, because it has entities. */
  readonly valueOffset: number | undefined;
}

const RAW_TEXT = new Set(["style", "xmp", "iframe", "noembed", "noframes", "noscript", "textarea", "title"]);
const CODE = new RegExp(`[${OUTPUT}${BRANCH}]`);
const STATIC_NAME = new RegExp(`^(${BRANCH}*)([^${OUTPUT}${BRANCH}]*[^${OUTPUT}${BRANCH}-])${BRANCH}*$`);

/** HTML keeps the first of two attributes of one name. In a template they may be in two branches, so both are kept. */
class TemplateTokenizer extends Tokenizer {
  protected override _leaveAttrName(): void {
    // No name holds a space, so this one is sure to be new.
    this.currentAttr.name += ` ${(this.currentToken as Token.TagToken).attrs.length}`;
    super._leaveAttrName();
  }
}

/**
 * Visits each start tag of masked HTML that is not at or under `data-fn-ignore`. It takes parse5's tokens and not its
 * tree: that would drop the `<tr>` of a partial, and takes quadratic time on tags that branches leave unclosed.
 */
export function forEachElement(html: string, visit: (attributes: SourceAttribute[]) => void): void {
  const open = new OpenElements();
  const pass = () => {};
  const tokenizer: Tokenizer = new TemplateTokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag(tag) {
        const name = nameOf(tag);
        const attributes = attributesOf(tag, html);
        const ignores = attributes.some((attribute) => attribute.name === IGNORE_ATTRIBUTE);
        open.closeImpliedBy(name);
        if (!ignores && !open.isIgnored) visit(attributes);
        if (tag.selfClosing) return;
        open.push(name, ignores);
        if (name === "script") tokenizer.state = TokenizerMode.SCRIPT_DATA;
        else if (RAW_TEXT.has(name)) tokenizer.state = TokenizerMode.RAWTEXT;
        tokenizer.lastStartTagName = name;
      },
      onEndTag: (tag) => open.close(nameOf(tag)),
      onComment: pass,
      onDoctype: pass,
      onEof: pass,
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

function attributesOf({ tagName, attrs, location }: Token.TagToken, html: string): SourceAttribute[] {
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
      offset: place.startOffset + code.length,
      valueOffset: isVerbatim ? equals.lastIndex : undefined,
    };
  });
}
