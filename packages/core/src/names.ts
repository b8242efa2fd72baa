export function kebabCase(name: string): string {
  return name.replace(/(?!^)[A-Z]/g, "-$&").toLowerCase();
}

/** How a name may stand in an attribute's name. HTML turns `data-maxItems` into `data-maxitems`. */
export function attributeSpellings(name: string): string[] {
  return [...new Set([name.toLowerCase(), kebabCase(name)])];
}
