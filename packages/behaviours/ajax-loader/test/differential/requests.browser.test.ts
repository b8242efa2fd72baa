// Each generated link and form is sent by the browser and by the loader. The server must receive the same.
import { expect, test } from "vitest";
import type { SeenRequest } from "../../../../../test/support/server.js";
import { forms, links, type Sending } from "./forms.js";
import { expectNoDifference, openStage, sample, TIMEOUT } from "./support.js";

/** Runs in the page. Every answer is a 204, so the page outlives what the browser sends. */
async function sendBothWays(json: string) {
  customElements.define(
    "custom-field",
    class extends HTMLElement {
      static formAssociated = true;
      internals = this.attachInternals();
      set value(value) {
        this.internals.setFormValue(value);
      }
    },
  );

  function build({ tag, attributes, state = {}, children = [] }) {
    const element = tag.startsWith("svg:")
      ? document.createElementNS("http://www.w3.org/2000/svg", tag.slice(4))
      : document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.append(...children.map((child) => (child.tag ? build(child) : child)));
    const { files = [], ...entered } = state;
    const chosen = new DataTransfer();
    for (const [name, content, type] of files) chosen.items.add(new File([content], name, { type }));
    return Object.assign(element, entered, files.length ? { files: chosen.files } : {});
  }

  function show(trees) {
    document.body.replaceChildren(build({ tag: "div", attributes: { id: "stage" }, children: trees }));
    const [source, press] = ["source", "press"].map((id) => document.getElementById(id));
    return { source, press };
  }

  function activate({ source, press }) {
    if (!press && source instanceof HTMLFormElement) return HTMLFormElement.prototype.requestSubmit.call(source);
    // An image button sends where it was clicked.
    const { x, y } = (press ?? source).getBoundingClientRect();
    const click = { bubbles: true, cancelable: true, clientX: Math.ceil(x) + 3, clientY: Math.ceil(y) + 2 };
    (press ?? source).dispatchEvent(new MouseEvent("click", click));
  }

  /** Gives the browser's form the documented differences, which are all that there may be. */
  function allowForDifferences({ source: form, press }) {
    if (!(form instanceof HTMLFormElement)) return;
    const { getAttribute, setAttribute } = Element.prototype;
    const set = (name, value) => {
      press?.removeAttribute(`form${name}`);
      setAttribute.call(form, name, value);
    };
    // Fields are sent in UTF-8, whatever the page or the form says.
    set("accept-charset", "utf-8");
    // The standard gives such a form no referrer. Chromium heeds that only for a new window, but heeds this.
    if (getAttribute.call(form, "rel") === "noreferrer") setReferrerPolicy("no-referrer");
    // PUT, PATCH and DELETE are honoured, as a POST with `_method`. The browser would make a GET of them.
    const method = (press?.getAttribute("formmethod") ?? getAttribute.call(form, "method") ?? "").toUpperCase();
    if (/PUT|PATCH|DELETE/.test(method)) set("method", "post");
    // Chromium garbles plain text when the button changes the method, so the form itself is given the outcome.
    if (/^text\/plain$/i.test(press?.getAttribute("formenctype") ?? getAttribute.call(form, "enctype"))) {
      const isPost = /POST|PUT|PATCH|DELETE/.test(method);
      set("method", isPost ? "post" : "get");
      set("enctype", isPost ? "text/plain" : "");
    }
    // A chosen file makes a body multipart. The browser would send only its name.
    if ([...new FormData(form).values()].some((value) => value.name)) set("enctype", "multipart/form-data");
    return /PUT|PATCH|DELETE/.test(method) ? method : undefined;
  }

  function setReferrerPolicy(content) {
    document.head.appendChild(build({ tag: "meta", attributes: { name: "referrer", content } })).remove();
  }

  const arrival = async () => (await fetch("/arrival")).json();
  const results = [];
  for (const { trees, loaderOn } of JSON.parse(json)) {
    const plain = show(trees);
    const verb = allowForDifferences(plain);
    activate(plain);
    const browser = await arrival();
    setReferrerPolicy("strict-origin-when-cross-origin");

    const enhanced = show(trees);
    Element.prototype.setAttribute.call(document.getElementById(loaderOn), "class", "fn-ajaxLoader");
    await Promise.resolve();
    activate(enhanced);
    results.push({ verb, browser, loader: await arrival() });
  }
  return results;
}

/** Of the headers, those that markup decides. The loader's own (Accept, X-Requested-With and so on) are left out. */
function received({ method, url, headers, body }: SeenRequest) {
  const [type, boundary] = headers["content-type"]?.split("; boundary=") ?? [];
  return {
    isByLoader: headers["x-requested-with"] === "XMLHttpRequest",
    method,
    address: url.href.slice(url.origin.length),
    referrer: headers.referer?.slice(url.origin.length),
    // The loader says that its body is UTF-8.
    type: type?.replace(";charset=UTF-8", ""),
    body: boundary ? body.replaceAll(boundary, "boundary") : body,
    override: headers["x-http-method-override"],
  };
}

/** The browser's POST as it would be with a verb. Plain text has no fields, so there it is a header. */
function withVerb(request: ReturnType<typeof received>, verb: string) {
  const { type, body } = request;
  if (type === "text/plain") return { ...request, override: verb };
  const part = `--boundary\r\nContent-Disposition: form-data; name="_method"\r\n\r\n${verb}\r\n`;
  const isMultipart = type === "multipart/form-data";
  const field = `${body && "&"}_method=${verb}`;
  return { ...request, body: isMultipart ? body.replace(/(?=--boundary--\r\n$)/, part) : body + field };
}

async function compare(cases: Sending[], charset: string) {
  const arrived = [];
  let onArrival = () => {};
  const page = await openStage(async (request) => {
    if (request.path !== "/arrival") {
      arrived.push(received(request));
      onArrival();
      return { status: 204 };
    }
    if (!arrived.length) {
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, 10_000);
        onArrival = () => resolve(clearTimeout(timer));
      });
    }
    return JSON.stringify(arrived.shift() ?? { method: "nothing was sent" });
  }, charset);

  const results = await page.evaluate(sendBothWays, JSON.stringify(cases));
  const sorted = (request: object) => Object.fromEntries(Object.entries(request).sort());
  expectNoDifference(
    results.map(({ verb, browser, loader }, index) => ({
      input: cases[index],
      browser: sorted({ ...(verb ? withVerb(browser, verb) : browser), isByLoader: !browser.isByLoader }),
      loader: sorted(loader),
    })),
  );
  expect(arrived, "requests beyond one for each click").toEqual([]);
  return results.map(({ browser }) => browser);
}

test.for([
  ["utf-8", 120],
  ["windows-1252", 40],
] as const)("a form in a %s page sends what the browser would", { timeout: TIMEOUT }, async ([charset, count]) => {
  const sent = await compare(sample(forms, count), charset);
  expect(new Set(sent.map(({ type }) => type))).toEqual(
    new Set([undefined, "application/x-www-form-urlencoded", "multipart/form-data", "text/plain"]),
  );
});

test.for(["utf-8", "windows-1252"])(
  "a link in a %s page asks for what the browser would",
  { timeout: TIMEOUT },
  async (charset) => {
    await compare(sample(links, 40), charset);
  },
);
