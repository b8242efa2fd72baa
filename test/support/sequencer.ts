import { BaseSequencer, type TestSpecification } from "vitest/node";

/** Small files that run long. With no timings, as on a fresh clone, Vitest goes by size and would start them last. */
const LONG = /\/(leaks|package|new-user|accessibility)\.browser\.test\.ts$/;

/** Starts the long files first, so that no worker is left to finish one alone. */
export class LongFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const isLong = ({ moduleId }: TestSpecification) => Number(LONG.test(moduleId));
    return (await super.sort(files)).toSorted((a, b) => isLong(b) - isLong(a));
  }
}
