// The app's own listeners. Loading, overlays and toasts need none: they are classes and attributes in the templates.

// The server refused because a row has gone or changed, so the list is out of date.
fnbus.bus.on("failed.ajaxLoader", ({ detail }) => {
  if ([404, 409].includes(detail.status)) fnbus.bus.emit("stale");
});

// The search field's shortcut.
fnbus.bus.on("find", ({ target }) => {
  target.focus();
  target.select();
});
