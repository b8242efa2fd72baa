export const defaults = {
  url: "",
  lastId: "",
  retryDelay: 1000,
  maxRetryDelay: 30_000,
  idleTimeout: 0,
  maxLength: 1_000_000,
};

export type LiveOptions = typeof defaults;
