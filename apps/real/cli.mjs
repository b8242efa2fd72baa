// Starts one real app on loopback, or installs them all. Build first.
import { ensureInstalled } from "../sites/frameworks.mjs";
import { PROGRAMS } from "./programs.mjs";
import { markLinks } from "./proxy.mjs";
import { startApp } from "./start.mjs";

/** For each app, the list to start on, and its links that open in an overlay. */
const SHOWN = {
  redmine: {
    list: "/projects/sample/issues",
    on: /\/issues(\?|$)/,
    href: /\/issues\/(new|\d+)$/,
    attributes: 'data-refresh="table.issues, .pagination"',
  },
  dokuwiki: {
    list: "/doku.php?id=start",
    on: /id=start$/,
    href: /id=notes:.*do=edit/,
    attributes: 'data-select="#dokuwiki__content" data-refresh=".page"',
  },
  wordpress: {
    list: "/wp-admin/users.php",
    on: /\/(users|edit)\.php/,
    href: /(user-new|user-edit|post-new)\.php|post\.php.*action=edit/,
    attributes: 'data-select="#wpbody-content" data-refresh="#the-list"',
  },
};

async function serve(name) {
  const program = PROGRAMS[name];
  const { list, on, ...links } = SHOWN[name];
  const version = ensureInstalled(program);
  console.log(`Starting ${program.title} ${version}...`);
  const app = await startApp(name, {
    port: Number(process.env.PORT ?? program.port),
    edit: (html, url) => (on.test(url) ? markLinks(html, { ...links, classes: "fn-iframe fn-overlay" }) : html),
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, app.stop);
  console.log(`\n${program.title} is at ${app.origin}${list}. Sign in as demo, with the password demo.`);
  console.log("Its data is generated, and is deleted when you stop it.\n");
}

const [command] = process.argv.slice(2);

try {
  if (Object.hasOwn(SHOWN, command)) await serve(command);
  else if (command !== "install")
    throw new Error(`Usage: node apps/real/cli.mjs ${Object.keys(SHOWN).join("|")}|install`);
  else for (const program of Object.values(PROGRAMS)) console.log(program.title, ensureInstalled(program));
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
