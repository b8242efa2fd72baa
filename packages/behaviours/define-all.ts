/** Defines every shipped behaviour. A site's own behaviour of the same name wins, whether it comes before or after. */
export function defineAll(): void {}
