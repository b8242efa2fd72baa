/** Keeps the page's `$(function () { ... })` waiting, so that it finds the plugins. */
export function holdReadyHandlers($: JQueryStatic, until: Promise<unknown>): void {
  const { ready } = $.fn;
  let isHeld = true;
  $.holdReady?.(true);
  const released = until.finally(() => {
    isHeld = false;
    $.holdReady?.(false);
  });
  // A jQuery that came by `defer` may be ready already, and then nothing holds it.
  $.fn.ready = function (this: JQuery, handler) {
    if (isHeld) released.finally(() => ready.call(this, handler));
    else ready.call(this, handler);
    return this;
  };
}
