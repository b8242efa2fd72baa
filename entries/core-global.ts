import { fnbus } from "./page-global.js";

fnbus.start();
