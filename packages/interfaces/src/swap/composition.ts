interface Composition {
  readonly field: Element;
  /** Resolves once the text is committed or given up. */
  readonly ended: Promise<void>;
}

// From the start, since a field does not say whether an input method is at work in it.
const watched = /* @__PURE__ */ watch();

/** The composition that an input method has under way, if any. */
export function currentComposition(): Composition | undefined {
  return watched.current?.field.isConnected ? watched.current : undefined;
}

function watch(): { current?: Composition } {
  const state: { current?: Composition } = {};
  let finish: (() => void) | undefined;
  const end = () => {
    state.current = undefined;
    // In some browsers the field gets its text after this event.
    if (finish) setTimeout(finish);
    finish = undefined;
  };
  const start = (event: Event) => {
    end();
    state.current = { field: event.composedPath()[0] as Element, ended: new Promise((resolve) => (finish = resolve)) };
  };
  globalThis.window?.addEventListener("compositionstart", start, true);
  for (const type of ["compositionend", "focusout"]) globalThis.window?.addEventListener(type, end, true);
  return state;
}
