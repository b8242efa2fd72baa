export { Filter, type FilterOptions } from "./filter.js";
