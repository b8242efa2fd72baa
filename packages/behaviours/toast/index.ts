export { Toast, type ToastKind, type ToastOptions } from "./toast.js";
