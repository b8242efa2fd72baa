// The Copy button on each piece of code. It is no behaviour, so that it stays out of the examples' logs.
const SHOWN_MS = 2000;

document.addEventListener("click", async ({ target: button }) => {
  if (!button.matches?.(".copy-code")) return;
  const code = button.parentElement.querySelector("code");
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = "Copied";
  } catch {
    getSelection().selectAllChildren(code);
    button.textContent = "Not allowed: copy the selection";
  }
  setTimeout(() => (button.textContent = "Copy"), SHOWN_MS);
});
