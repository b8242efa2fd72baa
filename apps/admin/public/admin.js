// The app's own listeners. Loading, overlays and toasts need none: they are classes and attributes in the templates.

// The server refused because a row has gone or changed, so the list is out of date.
$(document).on("failed", (event) => {
  if ([404, 409].includes(event.detail.status)) fnbus.bus.emit("stale");
});

// An overlay that was typed in asks before it is dismissed. A save closes it with a value.
$(document).on("input change", "dialog form", function () {
  $(this).closest("dialog").data("isEdited", true);
});
fnbus.bus.on("before_close.overlay", (event) => {
  const isDismissed = event.detail.args[0] === undefined;
  if (isDismissed && $("dialog[open]").last().data("isEdited")) {
    event.waitUntil($("#discard").behaviour("confirm", "ask"));
  }
});
