import type { Kind } from "./fields.js";

// docs/behaviours/autosave.md describes this format. Every later release must go on reading it.
const VERSION = 1;
const PREFIX = "fnbus:autosave:";

export interface DraftField {
  readonly name: string;
  readonly kind: Kind;
  readonly values: string[];
  /** Server values that are known to be older than `values`. Over any other, the field is not restored unasked. */
  readonly bases: string[][];
}

export interface Draft {
  readonly version: typeof VERSION;
  readonly savedAt: number;
  readonly expiresAt: number;
  /** The form went to the server, and how that ended will not be known. */
  readonly submitted: boolean;
  readonly fields: DraftField[];
}

/** One form's place in web storage. Its methods throw what the storage throws. */
export class DraftStore {
  readonly #storage: Storage;
  readonly #key: string;

  constructor(storage: Storage, key: string) {
    this.#storage = storage;
    this.#key = PREFIX + key;
  }

  /** Nothing if the draft is corrupt, has expired, or is of a later release. */
  read(): Draft | undefined {
    const draft = parse(this.#storage.getItem(this.#key));
    if (draft?.version !== VERSION || !Array.isArray(draft.fields) || hasExpired(draft)) return undefined;
    return { ...draft, fields: draft.fields.filter(isField) } as Draft;
  }

  write(fields: DraftField[], submitted: boolean, lifetime: number): void {
    if (fields.length === 0) {
      this.remove();
      return;
    }
    if (this.#isNewer())
      throw new Error(`"${this.#key}" holds a draft of a later release. Reload to get that release.`);
    const savedAt = Date.now();
    const draft: Draft = { version: VERSION, savedAt, expiresAt: savedAt + lifetime, submitted, fields };
    this.#storage.setItem(this.#key, JSON.stringify(draft));
  }

  remove(): void {
    if (!this.#isNewer()) this.#storage.removeItem(this.#key);
  }

  /** Removes the expired drafts of all forms, as most are never opened again. */
  sweep(): void {
    for (const key of Object.keys(this.#storage)) {
      const draft = key.startsWith(PREFIX) ? parse(this.#storage.getItem(key)) : undefined;
      if (draft?.version === VERSION && hasExpired(draft)) this.#storage.removeItem(key);
    }
  }

  #isNewer(): boolean {
    return Number(parse(this.#storage.getItem(this.#key))?.version) > VERSION;
  }
}

function parse(text: string | null): Partial<Draft> | undefined {
  try {
    return JSON.parse(text ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

function hasExpired({ expiresAt }: Partial<Draft>): boolean {
  return Number(expiresAt) <= Date.now();
}

function isField(field: Partial<DraftField> | null): boolean {
  const isTexts = (list: unknown) => Array.isArray(list) && list.every((value) => typeof value === "string");
  return (
    typeof field?.name === "string" && isTexts(field.values) && Array.isArray(field.bases) && field.bases.every(isTexts)
  );
}
