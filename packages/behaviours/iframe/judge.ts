import { checkedSelector } from "../../interfaces/src/conventions/index.js";
import { decideOutcome, examine, type Findings, type Verdict } from "../../interfaces/src/outcome/index.js";
import { askStatus } from "./arrival.js";
import type { Opener } from "./options.js";
import type { Page } from "./page.js";
import type { Submission } from "./submission.js";

/** One navigation. */
export interface Load {
  readonly url: string;
  /** The page that it starts from. */
  readonly from?: Page;
  /** Only for a POST. */
  readonly submission?: Submission;
  /** The page's script asked for it. */
  readonly isByScript?: boolean;
}

/** A page that has come, and what it says of the load. */
export interface Result extends Findings, Verdict {
  readonly document: Document;
  readonly url: string;
  readonly status: number;
  readonly redirected: boolean;
}

interface Loaded {
  readonly document: Document;
  /** 0 if the browser does not tell. */
  readonly status: number;
  readonly redirected: boolean;
}

/** Weighs a page by the same evidence as any other response. `beneath` has the URLs of the pages under the iframe. */
export async function judge(opener: Opener, load: Load, loaded: Loaded, beneath: string[], signal: AbortSignal) {
  const { submission, from } = load;
  const { document, redirected } = loaded;
  const { URL: url, body: root, contentType } = document;
  const isGet = !submission || redirected;
  const status = loaded.status || (isGet && (await askStatus(url, signal))) || 200;

  const [errors, flash] = (["errors", "flash"] as const).map((key) =>
    checkedSelector(opener.options[key], opener, key),
  );
  const { form, submitter } = submission ?? {};
  const sending = { form, submitter, errors, flash, until: opener.options.until, served: from?.origin.served };
  const findings = await examine(sending, { root: root ?? document, isPage: true, url, status, redirected });
  const verdict = decideOutcome({
    ...findings.evidence,
    isWindow: true,
    stores: !!submission?.stores,
    status,
    // A script that calls the server and then moves on does what a redirect does.
    redirected: redirected || (!!load.isByScript && !!from?.hasCalled),
    body: /json/.test(contentType) ? "data" : "page",
    isPageBeneath: beneath.some((page) => new URL(page).pathname === new URL(url).pathname),
  });
  signal.throwIfAborted();
  return { ...findings, ...verdict, document, url, status, redirected } satisfies Result;
}
