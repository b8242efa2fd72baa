import {
  attributeSpellings,
  type Data,
  type Definition,
  type OptionAttribute,
  optionAttributes,
  type publicMethods,
} from "../../core/src/internal.js";

/** Handed in, since the inspector's script-tag file reads the page's copy of fnbus and not one of its own. */
export interface Registry {
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly publicMethods: typeof publicMethods;
}

export interface KnownBehaviour {
  readonly name: string;
  readonly classNames: readonly string[];
  readonly defaults: Data;
  /** The words of each option that has a fixed list. */
  readonly choices: ReadonlyMap<string, readonly string[]>;
  /** The attributes that set its options, by name. */
  readonly attributes: ReadonlyMap<string, OptionAttribute>;
  /** `data-<name>-`, in each spelling. */
  readonly prefixes: readonly string[];
  readonly methods: readonly string[];
  /** `false` for a lazy class that has not arrived. */
  readonly isLoaded: boolean;
  /** There may be more options than `defaults` has: it wraps a plugin, or it is lazy and has not arrived. */
  readonly takesAnyOption: boolean;
  readonly takesAnyMethod: boolean;
}

/** What is defined at one moment. Reading it loads no lazy behaviour. */
export class Catalogue {
  readonly byName = new Map<string, KnownBehaviour>();
  readonly byClassName = new Map<string, KnownBehaviour>();
  readonly #foreignClasses: readonly string[];

  /** `foreignClasses` are `fn-` classes that are not to be flagged. A `*` at the end of one matches any rest. */
  constructor({ definitions, publicMethods }: Registry, foreignClasses: readonly string[] = []) {
    this.#foreignClasses = foreignClasses.map((name) => name.trim().replace(/^\.?(fn-)?/, "fn-"));
    for (const { name, classNames, defaults, Class } of definitions.values()) {
      const behaviour: KnownBehaviour = {
        name,
        classNames,
        defaults,
        choices: new Map(Object.entries(Class?.choices ?? {}).filter(([, words]) => Array.isArray(words))),
        attributes: optionAttributes(name, Object.keys(defaults)),
        prefixes: attributeSpellings(name).map((spelling) => `data-${spelling}-`),
        methods: Class ? publicMethods(Class) : [],
        isLoaded: !!Class,
        takesAnyOption: !Class || (Class as { hasOpenOptions?: boolean }).hasOpenOptions === true,
        takesAnyMethod: !Class || typeof Class.prototype.methodMissing === "function",
      };
      this.byName.set(name, behaviour);
      for (const className of classNames) this.byClassName.set(className, behaviour);
    }
  }

  isForeign(className: string): boolean {
    return this.#foreignClasses.some((listed) =>
      listed.endsWith("*") ? className.startsWith(listed.slice(0, -1)) : className === listed,
    );
  }
}
