// What a frame shows of a response.
import { type ParsedHtml, unshadowed } from "fnbus/interfaces";
import { describe } from "../../../core/src/internal.js";
import { copyTokens, findContent, findSameForm } from "../../../interfaces/src/conventions/index.js";
import { create } from "../../../interfaces/src/dom/index.js";
import { fragmentOf, pick } from "../../../interfaces/src/fragment/index.js";
import { notePage } from "../../../interfaces/src/outcome/index.js";
import { URL_ATTRIBUTE } from "../../../interfaces/src/refresh/index.js";
import { focusOn, keepingInput, type Swap, swap, type Update, updateOf } from "../../../interfaces/src/swap/index.js";
import type { Plan } from "../decide.js";
import { isForm } from "../fields.js";
import { createWrapper, type Frame } from "../frame.js";
import type { Load } from "../load.js";
import { isDeliberate } from "../options.js";
import type { Reading } from "../read.js";

const ASSETS = "script[src],link[rel~=stylesheet][href]";
let hasWarned = false;

/** The matches of `select`, or else a page's content part. A sign-in page may well lack what `select` asks for. */
export function partsForFrame({ select }: Load, { root, isPage }: ParsedHtml): Element[] | undefined {
  const selected = select ? pick(root, select) : [];
  const content = !selected.length && isPage ? findContent(root) : undefined;
  return content ? [content] : selected.length ? selected : undefined;
}

/** The change that shows the response in its frame, or opens that at the target. The frame moves on once it is made. */
export function frameUpdate(reading: Reading, plan: Plan, target: Element): Update & { onShown(): void } {
  const { load, response, facts } = reading;
  const [frame, html] = [load.frame as Frame, reading.html as ParsedHtml];
  const isFreshPage = !frame.wrapper || (!facts.isWrite && !response.redirected);
  const served = isFreshPage ? notePage(html.root, reading.selectors) : frame.served;
  if (!facts.isSignIn) warnOfMissingAssets(load, html, response.url);

  // The page has a <main>, and a #content, of its own.
  const unwrap = (part: Element): Node[] =>
    part.localName === "main" || !load.select || !part.matches(load.select) ? [...part.childNodes] : [part];
  let content = fragmentOf(partsForFrame(load, html)?.flatMap(unwrap) ?? html.root.childNodes);
  const filled = plan.frame === "ends detour" && frame.detour?.filled;
  if (filled) content = withFilledForm(content, filled);
  const detour = plan.frame === "starts detour" ? (frame.detour ?? detourFrom(load, frame)) : frame.detour;
  // Only a URL that can be fetched again will do as a referrer, or to come back to.
  const url = !facts.isWrite || response.redirected ? response.url : frame.url;

  const wrapper = frame.wrapper ?? createWrapper(load.loader, frame);
  const onShown = () => {
    Object.assign(frame, { wrapper, url, served, detour: plan.frame === "ends detour" ? undefined : detour });
    wrapper.setAttribute(URL_ATTRIBUTE, url);
  };
  if (frame.wrapper) return { ...updateOf(wrapper, content, "inner"), onShown };

  // Whoever claims the content may show it later.
  onShown();
  wrapper.append(content);
  const isInner = load.swap === "inner" || load.swap === "morph";
  const how = isInner ? (isForm(target) ? "outer" : "inner") : load.swap;
  const holder = holderFor(wrapper, target, how);
  // A frame that came by itself is that place's content.
  const putBack = isDeliberate(load.cause) ? rememberPlace(load.source, target, how, holder) : undefined;
  return { ...updateOf(target, [holder], how), onShown: () => (frame.putBack = putBack) };
}

function detourFrom(load: Load, frame: Frame): Frame["detour"] {
  const { source, request } = load.follows?.load ?? load;
  if (request.method === "GET") return { wantedUrl: request.url };
  const content = frame.wrapper ? [...frame.wrapper.childNodes] : [source];
  return { wantedUrl: frame.url, filled: isForm(source) ? { form: source, content } : undefined };
}

/** Puts back the very form that was filled in, with its text, files and added rows. The server's new tokens stay. */
function withFilledForm(content: DocumentFragment, filled: { form: Element; content: Node[] }): DocumentFragment {
  const blank = findSameForm(content, filled.form, "redirect");
  copyTokens(blank ?? content, filled.form);
  // Such as the second step of a wizard, which no GET gives.
  if (!blank) return fragmentOf(filled.content);
  unshadowed(blank).replaceWith(filled.form);
  return content;
}

/** In a table, the wrapper needs a cell that is as wide as the row. */
function holderFor(wrapper: Element, target: Element, how: Swap): Element {
  if (!(target instanceof HTMLTableRowElement)) return wrapper;
  const colSpan = [...target.cells].reduce((sum, cell) => sum + cell.colSpan, 0);
  const cell = create("td", { colSpan }, wrapper);
  return /outer|before|after/.test(how) ? create("tr", {}, cell) : cell;
}

/** Gives the function that puts back what stands there now. */
function rememberPlace(opener: Element, target: Element, how: Swap, holder: Element): () => void {
  const old = how === "inner" ? [...unshadowed(target).childNodes] : how === "outer" ? [target] : [];
  return () => {
    const hadFocus = holder.contains(document.activeElement);
    keepingInput(
      document,
      [holder],
      () => "never",
      () => swap(holder, fragmentOf(old), "outer"),
    );
    if (hadFocus && unshadowed(opener).isConnected) focusOn(opener);
  };
}

function warnOfMissingAssets({ loader }: Load, { root, isPage, base }: ParsedHtml, url: string): void {
  if (hasWarned || !isPage) return;
  const pathsIn = (page: ParentNode, from: string) =>
    [...page.querySelectorAll(ASSETS)].flatMap((asset) => {
      const address = asset.getAttribute("src") ?? asset.getAttribute("href") ?? "";
      return URL.canParse(address, from) ? new URL(address, from).pathname : [];
    });
  const own = new Set(pathsIn(document, document.baseURI));
  const missing = pathsIn(root.parentElement ?? root, base).filter((path) => !own.has(path));
  if (!missing.length) return;
  hasWarned = true;
  console.warn(
    `fnbus: ${url} has scripts or styles that this page lacks, such as ${missing[0]}, so the frame of ${describe(loader.element)} ` +
      'may not look or work as that page does. To show the page as itself, use the "iframe" behaviour in the place of ajaxLoader.',
  );
}
