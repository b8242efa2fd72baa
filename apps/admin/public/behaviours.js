// The app's own behaviours. The first two hear the server's `saved` message, which `live` emits in every window.

const thisWindow = crypto.randomUUID();
fnbus.bus.on("request", ({ detail }) => {
  if (detail.method !== "GET") detail.headers["Admin-Window"] = thisWindow;
});

/** The latest that others did to each record. A form that was on its way meanwhile still has to learn of it. */
const latestChanges = new Map();
fnbus.bus.on("saved.live", ({ detail: { changes, writer } }) => {
  if (writer === thisWindow) return;
  for (const change of changes) latestChanges.set(change.row, change);
  fnbus.bus.emit("changed.catalogue", { rows: changes.map(({ row }) => row) });
});

/** On a list with a loader and a highlight: reloads it when others write, and lights up their rows. */
class Follow extends fnbus.Behaviour {
  setup() {
    this.listen("changed.catalogue missed.live", ({ detail }) => this.#catchUp(detail.rows ?? []));
  }

  async #catchUp(rows) {
    try {
      await fnbus.instance(this.element, "ajaxLoader").reload();
    } catch {
      // The loader has told of it.
      return;
    }
    for (const id of rows) {
      const row = document.getElementById(id);
      if (row) fnbus.instance(this.element, "highlight")?.flash(row);
    }
  }
}

/** In a form: says that its record has changed since the form was made, or is open in another tab too. */
class ChangeNotice extends fnbus.Behaviour {
  static defaults = { row: "", revision: 0 };

  setup() {
    this.listen("changed.catalogue", () => this.#compare());
    this.listen("editing.share", ({ detail }) => {
      if (detail.row !== this.options.row || this.element.textContent) return;
      this.element.textContent = "You have opened this product in another tab too.";
    });
    const tellOtherTabs = () => this.emit("editing", { row: this.options.row });
    // On the form's own page, the code that shares it may still be on its way.
    if (fnbus.instance(document.body, "share")) tellOtherTabs();
    else this.listen("after_setup.share", tellOtherTabs);
    this.#compare();
  }

  #compare() {
    const change = latestChanges.get(this.options.row);
    if (change?.isDeleted) {
      this.element.textContent = "This product has just been deleted. You can still save it as a new one.";
    } else if (change?.revision > this.options.revision) {
      this.element.textContent =
        "This product has just been changed. Save keeps those changes, and asks first if yours clash with them.";
    }
  }
}

/** On a loader that only reads: if its last request failed, sends it again when the server is back. */
class Retry extends fnbus.Behaviour {
  #hasFailed = false;

  setup() {
    this.on("request failed", ({ type, target }) => target === this.element && (this.#hasFailed = type === "failed"));
    this.listen("state.live", ({ detail }) => {
      // A second failure is told by the loader.
      if (this.#hasFailed && detail.state === "open")
        fnbus
          .instance(this.element, "ajaxLoader")
          .load()
          .catch(() => {});
    });
  }
}

/** Around a file field: a button that takes the chosen file out again, which browsers do not offer. */
class ClearFile extends fnbus.Behaviour {
  setup() {
    const field = this.element.querySelector("[type=file]");
    const button = this.part("button");
    button.hidden = !field.value;
    this.on("change", () => (button.hidden = !field.value));
    this.on(button, "click", () => {
      field.value = "";
      field.focus();
      field.dispatchEvent(new Event("change", { bubbles: true }));
    });
  }
}

fnbus.define("retry", Retry);
fnbus.define("clearFile", ClearFile);
fnbus.define("follow", Follow);
fnbus.define("changeNotice", ChangeNotice);
