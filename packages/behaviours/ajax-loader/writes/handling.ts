import { unshadowed } from "fnbus/interfaces";
import { create } from "../../../interfaces/src/dom/index.js";
import { runScripts } from "../../../interfaces/src/fragment/index.js";
import type { Update } from "../../../interfaces/src/swap/index.js";
import { clearExtras } from "../../../interfaces/src/swap/index.js";
import { type Applying, applyOutcome } from "../apply.js";
import { AnswerError, type Explanation } from "../failure.js";
import { isForm } from "../fields.js";
import { emitServerEvents } from "../headers.js";
import { defaults, isDeliberate, type LoadResult } from "../options.js";
import type { Facts, Outcome } from "../outcome.js";
import { type Ending, type Reply, resultOf } from "../reply.js";
import { isFocusOn } from "../swapping.js";
import { carryFlash } from "./carried-flash.js";
import { clearFieldErrors, showFieldErrors } from "./field-errors.js";
import { examineReply, type Findings } from "./findings.js";
import { focusFirstError } from "./first-error.js";
import { type Flash, FlashDelivery, showFlash } from "./flash.js";
import { isScriptAnswer } from "./follow-up.js";
import { showErrors } from "./invalid.js";
import { Refresh } from "./refresh.js";
import { isStaleToken, renewTokens } from "./tokens.js";

/** How a frame shows what a page would show in the form's place, or in the target. */
export interface Showing extends Applying {
  /** For errors: the change that shows them, in place of a change to the form alone. */
  wholeUpdate?(): Update;
}

/** The answer to a write or a form, from a close look at it to its outcome. */
export class WriteHandling {
  readonly findings: Findings;
  readonly facts: Partial<Facts>;
  readonly #reply: Reply;
  readonly #flashes: FlashDelivery;

  constructor(reply: Reply) {
    const { load, answer } = reply;
    this.#reply = reply;
    this.findings = examineReply(reply);
    this.facts = isScriptAnswer(load, answer) ? { body: "script" } : this.findings.facts;
    this.#flashes = new FlashDelivery(this.findings.flashes, load.loader);
  }

  async apply(outcome: Outcome, showing: Showing = {}): Promise<Ending> {
    const reply = this.#reply;
    const { load, answer, html } = reply;
    if (html && (load.isWrite || answer.redirected)) renewTokens(html);
    if (load.isWrite) clearFieldErrors(load.source);

    const { action } = outcome;
    if (action === "fail" || action === "refuse") {
      emitServerEvents(load.loader, answer);
      throw this.#failure(action);
    }
    if (action === "invalid") {
      load.turn.isVoid = true;
      const elements = await showErrors(reply, this.findings, showing.wholeUpdate);
      this.#flashes.showRest(elements);
      emitServerEvents(load.loader, answer);
      return { result: { ...resultOf(reply), elements } };
    }
    if (action === "leave") {
      await carryFlash(this.#flashes.take(), load.loader, html?.isPage ? html : undefined);
      return applyOutcome(reply, outcome, { emitSaved: (result) => load.emit("saved", result) });
    }
    return this.#succeed(outcome, showing);
  }

  async #succeed({ action, saved }: Outcome, showing: Showing): Promise<Ending> {
    const reply = this.#reply;
    const { load, answer } = reply;
    const { source, loader } = load;
    let refresh: Refresh | undefined;
    let told: Flash[] = [];
    const emitSaved = (result: LoadResult, shown: Node[]) => {
      refresh = new Refresh(loader, reply);
      told = this.#flashes.take([...shown, ...refresh.fromAnswer]);
      if (told.length) result.message = told.map(({ text }) => text).join(" ");
      if (load.emit("saved", result)) for (const flash of told) showFlash(flash, loader.options.dismissLabel);
    };
    const prepare = () => {
      if (load.isWrite) clearExtras(source);
      if (saved && loader.options.reset && isForm(source)) unshadowed(source).reset();
    };
    const showsContent = action === "place" || action === "download";
    const applying = { ...showing, ...(showsContent ? {} : { mainUpdate: () => undefined }), emitSaved, prepare };

    const ending = await applyOutcome(reply, { action: showsContent ? action : "place", saved }, applying);
    if (!ending) return undefined;
    // Any element can carry the code. A script element would refuse plain text under Trusted Types.
    if (action === "run") await runScripts([create("span", {}, await answer.blob.text())], answer.url);
    const refreshed = (await refresh?.run(source, told)) ?? [];
    this.#flashes.showRest([...ending.result.elements, ...(ending.others ?? []), ...refreshed]);
    return ending;
  }

  #failure(action: "fail" | "refuse"): AnswerError {
    const { load, answer } = this.#reply;
    const { source, loader } = load;
    const { options } = loader;
    const failure = (explanation: Explanation, reason?: string) => new AnswerError(load, answer, explanation, reason);
    // A site that has put the general texts in its own language should not get these in English.
    const text = (key: "expiredText" | "tooLargeText", general: "deniedText" | "errorText") =>
      options[key] === defaults[key] && options[general] !== defaults[general] ? options[general] : options[key];

    if (action === "refuse") {
      const fresh = this.#flashes.take();
      const message = (fresh.length ? fresh : this.findings.flashes).map((flash) => flash.text).join(" ");
      return failure({ message }, `with a refusal: ${message}`);
    }
    if (this.facts.body === "script" && answer.ok) {
      const reason = "with a script. Answer with HTML or a redirect, or set data-scripts to have it run.";
      console.warn(failure({}, reason).message);
      return failure({}, reason);
    }
    if (answer.ok && this.facts.isSignIn) return failure({ message: options.deniedText }, "with a sign-in page.");
    if (answer.ok) return failure({}, "with errors, but its form has left the page.");
    if (answer.status === 413) return failure({ message: text("tooLargeText", "errorText") });
    if (load.isWrite && isStaleToken(answer)) return failure({ message: text("expiredText", "deniedText") });

    const showDetails = () => {
      const mayFocus = isDeliberate(load.cause) && isFocusOn(source);
      const hasErrors = isForm(source) && unshadowed(source).isConnected && /^4(00|22)$/.test(`${answer.status}`);
      const marked = hasErrors ? showFieldErrors(source, answer.json) : [];
      if (mayFocus && marked.length) focusFirstError([source, ...marked], "[aria-invalid=true],.fnbus-field-error");
      return marked.length > 0;
    };
    return failure({ showDetails });
  }
}
