/**
 * Members that only fnbus's own code reads. A site's minifier must keep every property's name, so the files in
 * dist carry short ones in their place; the source maps have the real ones. test/dist.node.test.ts keeps out
 * any name that a site, the DOM or a library could know.
 */
export const INTERNAL_MEMBERS = `
  audience beforeListener bridge byName captures classNames definition deliver eventName followsClass given giveWay
  hears hearsAny Hooked instanceCount isGone isLifecycle isListening isSetUp keeps keepsPromise keepsWaiting noticeElement
  optionPlan overrides pendingAttaches putAside rank repeats setupHooks stopListening teardownHooks
  unbound unstoppable wanted weakReference
  afterShowing earlierTurns emitSaved essence explanation hasLeft hasShadows isFormDone isOutdated isPress isSame isTyping isVoid
  isOwn isQuiet isReloading isUpload mainUpdate mayStore onDownload showDetails wouldDisturb
`.match(/\w+/g);

// Not a to d, or x to z, which points and matrices have.
const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZefghijklmnopqrstuvw"];
const SHORT = [...LETTERS, ...LETTERS.map((letter) => `$${letter}`)];

/** Options for esbuild. Every file in dist has the same names, so that any two can meet on a page. */
export const shortNames = {
  mangleProps: new RegExp(`^(${INTERNAL_MEMBERS.join("|")})$`),
  mangleCache: Object.fromEntries(INTERNAL_MEMBERS.map((name, index) => [name, SHORT[index]])),
};
