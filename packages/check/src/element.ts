import type { Attribute } from "../../rules/src/index.js";

export interface SourceAttribute extends Attribute {
  readonly offset: number;
  /** `undefined` if the value is not in the source as it stands, because it has entities. */
  readonly valueOffset: number | undefined;
}

/** Takes what the readers find in a file. */
export interface Visitor {
  /** The attributes of one tag, or of one call that makes a tag. */
  element(attributes: readonly SourceAttribute[]): void;
  /** A string that may hold classes, though nothing says so. */
  possibleClasses(attribute: SourceAttribute): void;
  /** Something that starts here never ends, so the rest of the file cannot be read. */
  unclosed(what: string, offset: number): void;
}
