// Writes each event into the log of the example that caused it.
const MAX_LINES = 60;
const MAX_DETAIL_LENGTH = 80;

// Dialogs are appended to <body>, so their events belong to the example that was last used.
let lastUsed;
for (const type of ["pointerdown", "focusin"]) {
  document.addEventListener(type, ({ target }) => (lastUsed = target.closest?.(".example") ?? lastUsed), true);
}

// An element that was swapped out still has events to come.
const owners = new WeakMap();
const exampleOf = (target) => {
  const example = target.closest?.(".example");
  if (example) owners.set(target, example);
  return owners.get(target) ?? lastUsed;
};

const isPlain = (value) => ["string", "number", "boolean"].includes(typeof value) && value !== "";

const summarise = (detail) =>
  Object.entries(detail ?? {})
    .filter(([, value]) => isPlain(value))
    .map(([key, value]) => `${key}: ${String(value).replace(location.origin, "")}`)
    .join(", ")
    .slice(0, MAX_DETAIL_LENGTH);

const create = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });

const toScroll = new Set();
const scrollLogs = () => {
  for (const log of toScroll) log.scrollTop = log.scrollHeight;
  toScroll.clear();
};

fnbus.bus.on("*", ({ type, namespace, target, detail }) => {
  const log = exampleOf(target)?.querySelector(".event-log");
  if (!log) return;
  const line = create("li");
  line.className = /^(before|after)_/.test(type) ? "hook" : "word";
  line.append(create("b", type), namespace && `.${namespace}`, " ", create("small", summarise(detail)));
  log.append(line);
  if (log.children.length > MAX_LINES) log.firstElementChild.remove();
  if (toScroll.size === 0) requestAnimationFrame(scrollLogs);
  toScroll.add(log);
});
