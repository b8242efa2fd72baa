// Unicode keeps these two for programs' own use, so no document holds them.
/** Stands for a template's code that prints something. */
export const OUTPUT = "\uFDD0";
/** Stands for a template's code that prints nothing itself: an `if`, a loop, a comment. */
export const BRANCH = "\uFDD1";

export interface Attribute {
  readonly name: string;
  readonly value: string;
}

/** An element, as far as the rules need to know it. */
export interface Markup {
  /** A name may come twice, from two branches of a template. */
  readonly attributes: readonly Attribute[];
  /** Behaviours that it has whatever its classes say. Only a live page knows. */
  readonly attached?: readonly string[];
  /** Whether that behaviour is at or above it. Only a live page knows. */
  reaches?(behaviour: string): boolean;
}

export interface Problem {
  readonly rule:
    | "unknown-class"
    | "unknown-option"
    | "unknown-attribute"
    | "unreadable-value"
    | "unknown-choice"
    | "malformed-wiring"
    | "unknown-behaviour"
    | "unknown-method"
    | "unknown-hook"
    | "unclosed"
    | "out-of-reach";
  readonly message: string;
  /** What was probably meant. */
  readonly suggestion?: string;
}

export interface Finding<Where extends Attribute = Attribute> extends Problem {
  readonly attribute: Where;
  /** Where in the attribute's value it starts. Left out if it concerns the attribute as a whole. */
  readonly index?: number;
}

export function isDynamic(text: string): boolean {
  return text.includes(OUTPUT) || text.includes(BRANCH);
}

/** Text as a message quotes it: on one line, and not too long. */
export function shorten(text: string, length = 80): string {
  const line = text.slice(0, length * 2).replace(/[\s\p{Cc}]+/gu, " ");
  return line.length > length || text.length > length * 2 ? `${line.slice(0, length)}...` : line;
}
