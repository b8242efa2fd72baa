/// <reference types="jquery" preserve="true" />
export { useJQuery } from "./use-jquery.js";
