import { acrossSignIn, job, stores, storesNothing } from "./record.js";

/** The jobs that the three example sites have in common. */
export function blogJobs({ title, slash = "", create = "new" }) {
  const titled = (text) => ({ [title]: text });
  return [
    job("blog: new post", `/posts/${create}${slash}`, storesNothing(titled("x")), stores(titled("A new post"))),
    job(
      "blog: the same error twice",
      `/posts/2/edit${slash}`,
      storesNothing(titled("x")),
      storesNothing(titled("y")),
      stores(titled("Changed")),
    ),
    job(
      "blog: an expired session",
      `/posts/3/edit${slash}`,
      ...acrossSignIn(titled("After signing in"), "[type=submit]:visible"),
    ),
  ];
}
