import { metadataFor, WIRING_ATTRIBUTE } from "../../core/src/internal.js";
import type { Catalogue, KnownBehaviour } from "./catalogue.js";
import { readClasses } from "./classes.js";
import { type Attribute, BRANCH, type Finding, type Markup } from "./markup.js";
import { checkMetadata, checkOption } from "./options.js";
import { checkSharedAttribute } from "./shared-attributes.js";
import { checkWiring } from "./wiring.js";

/** All that is wrong with one element. The caller leaves out those at or under `data-fn-ignore`. */
export function checkElement<Where extends Attribute>(
  markup: Markup & { readonly attributes: readonly Where[] },
  catalogue: Catalogue,
): Finding<Where>[] {
  const attributes: readonly Where[] = markup.attributes;
  const findings: Finding<Where>[] = [];
  const found = new Set<KnownBehaviour>(markup.attached?.flatMap((name) => catalogue.byName.get(name) ?? []));

  const classAttributes = attributes.filter(({ name }) => name === "class");
  for (const attribute of classAttributes) {
    const { behaviours, problems } = readClasses(attribute.value, catalogue);
    for (const problem of problems) findings.push({ ...problem, attribute });
    for (const behaviour of new Set(behaviours)) {
      found.add(behaviour);
      const metadata = metadataFor(attribute.value, behaviour.classNames);
      if (!metadata) continue;
      for (const problem of checkMetadata(metadata.text, behaviour)) {
        findings.push({ ...problem, attribute, index: metadata.index });
      }
    }
  }

  const behaviours = [...found];
  const areAlternatives = classAttributes.length > 1 || classAttributes.some(({ value }) => value.includes(BRANCH));
  for (const attribute of attributes) {
    if (attribute.name === WIRING_ATTRIBUTE) {
      for (const problem of checkWiring(attribute.value, markup, catalogue)) findings.push({ ...problem, attribute });
    } else if (attribute.name.startsWith("data-")) {
      const isOption = behaviours.some((behaviour) => behaviour.attributes.has(attribute.name));
      const problems = [
        ...(behaviours.length > 0 ? checkOption(attribute, behaviours, areAlternatives, catalogue) : []),
        ...(isOption ? [] : checkSharedAttribute(attribute, catalogue)),
      ];
      for (const problem of problems) findings.push({ ...problem, attribute });
    }
  }
  return findings;
}
