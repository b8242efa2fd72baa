type Field = HTMLInputElement;

const ROW_NUMBERS = /(?<=\[)\d+(?=\]\[)|(?<=-)\d+(?=-)/g;

export function isInRow({ name }: Field): boolean {
  return name.search(ROW_NUMBERS) >= 0;
}

const byName = ({ name, type, value }: Field) => (/checkbox|radio/.test(type) ? `${name} ${value}` : name);
const byNameAndValue = ({ name, value }: Field) => `${name} ${value.trim()}`;
/** Rails leaves out blank rows, and numbers the rest anew. */
const byValueInAnyRow = (field: Field) => `${field.name.replace(ROW_NUMBERS, "0")} ${field.value.trim()}`;

/** For each of the page's fields, the answer's. The surest pairs are made first. */
export function pairFields(fields: Field[], answered: Field[]): Map<Field, Field> {
  const twins = new Map<Field, Field>();
  const free = new Set(answered);
  for (const keyOf of [byNameAndValue, byValueInAnyRow, byName]) {
    const byKey = new Map<string, Field[]>();
    for (const twin of free) if (!byKey.get(keyOf(twin))?.push(twin)) byKey.set(keyOf(twin), [twin]);
    for (const field of fields) {
      const twin = twins.has(field) ? undefined : byKey.get(keyOf(field))?.shift();
      if (!twin) continue;
      twins.set(field, twin);
      free.delete(twin);
    }
  }
  return twins;
}
