export { Sorter, type SorterOptions, type SortOrder } from "./sorter.js";
