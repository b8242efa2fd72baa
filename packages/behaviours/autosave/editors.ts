// A rich-text editor stands in front of a field. It fires no event there, and does not show what is written there.
import { unshadowed } from "fnbus/interfaces";

interface TrixElement extends HTMLElement {
  readonly inputElement?: HTMLInputElement;
  readonly editor?: { loadHTML(html: string): void };
  readonly defaultValue: string;
}

interface TinyEditor {
  readonly initialized?: boolean;
  readonly removed?: boolean;
  getElement(): Element | null;
  getContent(): string;
  setContent(html: string): void;
  isHidden(): boolean;
  on(types: string, listener: () => void): void;
  off(types: string, listener: () => void): void;
}

export interface Editor {
  readonly element: Element;
  /** What the server wrote, if the field no longer tells. */
  readonly serverValue?: string;
  /** Gives nothing while the field itself holds the text. */
  read(): string | undefined;
  write(html: string): void;
}

const TINY_CHANGES = "input change undo redo SetContent";

const editors = new WeakMap<Element, Editor>();

export function editorOf(field: Element): Editor | undefined {
  return editors.get(field);
}

/** Gives a function that takes up the form's new editors. Call it when the page changes, as they start late. */
export function editorFinder(form: HTMLFormElement, signal: AbortSignal, onEdit: () => void): () => void {
  const known = new WeakSet<object>();
  const trixElements = unshadowed(form).getElementsByTagName("trix-editor") as HTMLCollectionOf<TrixElement>;

  return () => {
    for (const element of trixElements) {
      const field = element.inputElement;
      if (!element.editor || !field || known.has(field)) continue;
      known.add(field);
      if (editors.get(field)?.element !== element) editors.set(field, trixEditor(element, field));
      element.addEventListener("trix-change", onEdit, { signal });
    }

    for (const tiny of (window as { tinymce?: { get?(): TinyEditor[] } }).tinymce?.get?.() ?? []) {
      const field = tiny.getElement();
      if (!(field instanceof HTMLTextAreaElement) || field.form !== form || known.has(tiny)) continue;
      known.add(tiny);
      const connect = () => {
        if (signal.aborted) return;
        editors.set(field, tinyEditor(tiny, field));
        tiny.on(TINY_CHANGES, onEdit);
        signal.addEventListener("abort", () => tiny.off(TINY_CHANGES, onEdit));
      };
      if (tiny.initialized) connect();
      else tiny.on("init", connect);
    }
  };
}

function trixEditor(element: TrixElement, field: HTMLInputElement): Editor {
  return {
    element,
    serverValue: element.defaultValue,
    read: ignoringTidying(() => field.value, element.defaultValue),
    // Setting its `value` would change what a reset goes back to.
    write: (html) => element.editor?.loadHTML(html),
  };
}

function tinyEditor(tiny: TinyEditor, field: HTMLTextAreaElement): Editor {
  const read = ignoringTidying(() => tiny.getContent(), field.value);
  return {
    element: field,
    read: () => (tiny.removed || tiny.isHidden() ? undefined : read()),
    write(html) {
      field.value = html;
      if (!tiny.removed) tiny.setContent(html);
    },
  };
}

/** An editor rewrites the markup that it starts with, and that is no edit. */
function ignoringTidying(read: () => string, source: string): () => string {
  const tidied = read();
  return () => {
    const html = read();
    return html === tidied ? source : html;
  };
}
