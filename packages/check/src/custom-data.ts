import { isPlainObject, kebabCase, WIRING_ATTRIBUTE } from "../../core/src/internal.js";
import { type Catalogue, type KnownBehaviour, SHARED_ATTRIBUTES, wordsOf } from "../../rules/src/index.js";

interface AttributeData {
  name: string;
  description: string;
  /** `v` is VS Code's name for an attribute with no value. */
  valueSet?: "v";
  values?: { name: string }[];
}

/** The attributes of all behaviours, in the format of VS Code's `html.customData`. */
export function customData(catalogue: Catalogue): { version: number; globalAttributes: AttributeData[] } {
  const behaviours = [...catalogue.byName.values()];
  const calls = behaviours.flatMap(({ name, methods }) =>
    methods.map((method) => ({ name: `click->${name}.${method}` })),
  );
  return {
    version: 1.1,
    globalAttributes: [
      {
        name: WIRING_ATTRIBUTE,
        description:
          "fnbus: `event[@document|@window]->behaviour.method [once] [prevent] [self] [outside] [key:Enter|ctrl+k] [debounce:ms] [throttle:ms]`, or `event->emit:name`. Part several rules with `;`.",
        values: calls,
      },
      ...[...SHARED_ATTRIBUTES].map(
        ([name, { meaning, takes }]): AttributeData => ({
          name,
          description: `fnbus: ${meaning}`,
          valueSet: takes === "nothing" ? "v" : undefined,
          values: wordsOf(name, catalogue)?.map((word) => ({ name: word })),
        }),
      ),
      ...behaviours.flatMap(attributesOf),
    ],
  };
}

function attributesOf({ name, defaults, choices }: KnownBehaviour): AttributeData[] {
  const prefix = `data-${kebabCase(name)}`;
  const options = Object.entries(defaults).flatMap(([key, value]): AttributeData[] => {
    const kind = kindOf(value);
    if (!kind) return [];
    const initial = value == null ? "none" : `\`${JSON.stringify(value)}\``;
    const description = `The option \`${key}\` of \`fn-${name}\`: ${kind}. Default: ${initial}.`;
    const words = typeof value === "boolean" ? ["true", "false"] : choices.get(key);
    const values = words?.map((word) => ({ name: word }));
    return [{ name: `${prefix}-${kebabCase(key)}`, description, values }];
  });
  return [
    { name: prefix, description: `Options of \`fn-${name}\`, as JSON.` },
    { name: `${prefix}-part`, description: `Marks a part of the \`fn-${name}\` around it.` },
    ...options,
  ];
}

/** `undefined` for an option that markup cannot set. */
function kindOf(value: unknown): string | undefined {
  if (value == null) return "text";
  if (Array.isArray(value)) return "a list";
  if (isPlainObject(value)) return "an object";
  return ({ string: "text", number: "a number", boolean: "true or false" } as Record<string, string>)[typeof value];
}
