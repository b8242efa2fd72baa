// @ts-check
// How to install and run the apps that Debian packages. Their code stays where it is, and is only read.
import { userInfo } from "node:os";
import { join } from "node:path";
import { root } from "../../scripts/root.mjs";
import { FRAMEWORKS } from "../sites/frameworks.mjs";

/** @typedef {import("../sites/frameworks.mjs").Program} Program */
/** @typedef {import("../sites/frameworks.mjs").Command} Command */

/**
 * @param {string} name Its folder here.
 * @param {[app: string, ...others: string[]]} aptPackages
 */
function fromDebian(name, aptPackages) {
  const allInstalled = `for name; do dpkg -s "$name" | grep -q "ok installed" || exit 1; done`;
  /** @type {Command} */
  const version = ["sh", "-c", `${allInstalled}; dpkg -s "$1" | sed -n "s/^Version: //p"`, "sh", ...aptPackages];
  return { folder: join(root, "apps/real", name), aptPackages, version, elsewhere: "use a Debian 12 container" };
}

/**
 * PHP's own server, which runs prepend.php before each script.
 * @param {string} name
 * @param {number} port
 * @param {string} data
 * @param {string} documentRoot
 * @returns {Command}
 */
function phpServer(name, port, data, documentRoot) {
  const settings = [
    `auto_prepend_file=${join(root, "apps/real", name, "prepend.php")}`,
    `session.save_path=${join(data, "sessions")}`,
    "sendmail_path=/bin/true",
  ];
  return ["php", ...settings.flatMap((setting) => ["-d", setting]), "-S", `127.0.0.1:${port}`, "-t", documentRoot];
}

/** @type {import("../sites/frameworks.mjs").Database} */
export const MARIADB = {
  socket: (data) => join(data, "mariadb.sock"),
  create: (data) => ["mkdir", join(data, "mariadb")],
  // It has no accounts, and no port. Its socket is in a folder that only this user can enter.
  serve: (data) => [
    "/usr/sbin/mariadbd",
    "--no-defaults",
    `--user=${userInfo().username}`,
    `--datadir=${join(data, "mariadb")}`,
    `--socket=${MARIADB.socket(data)}`,
    "--skip-networking",
    "--skip-grant-tables",
    "--innodb-log-file-size=8M",
    "--innodb-flush-log-at-trx-commit=0",
  ],
};

/** @satisfies {Record<string, Program>} */
export const PROGRAMS = {
  redmine: {
    title: "Redmine",
    port: 3004,
    ...fromDebian("redmine", ["redmine", "redmine-sqlite", "puma", "sqlite3"]),
    env: (secret, data) => ({
      RAILS_ENV: "production",
      RAILS_SERVE_STATIC_FILES: "1",
      SECRET_KEY_BASE: secret,
      // Debian takes this as a path under /usr/share/redmine/instances.
      REDMINE_INSTANCE: `../../../..${data}`,
      BUNDLE_GEMFILE: join(data, "Gemfile"),
      CACHE: join(root, "node_modules/.cache/fnbus"),
    }),
    prepare: [],
    serve: (port) => ["puma", "--bind", `tcp://127.0.0.1:${port}`, "--environment", "production", "--threads", "1:1"],
  },
  dokuwiki: {
    title: "DokuWiki",
    port: 3005,
    ...fromDebian("dokuwiki", ["dokuwiki", "php-cli"]),
    env: () => ({}),
    prepare: [["php", "seed.php"]],
    serve: (port, data) => phpServer("dokuwiki", port, data, "/usr/share/dokuwiki"),
  },
  wordpress: {
    title: "WordPress",
    port: 3006,
    ...fromDebian("wordpress", [
      "wordpress",
      "wordpress-theme-twentytwentyone",
      "mariadb-server-core",
      "mariadb-client-core",
      "php-cli",
      "php-mysql",
    ]),
    env: () => ({}),
    database: MARIADB,
    prepare: [["php", "seed.php"]],
    serve: (port, data) => phpServer("wordpress", port, data, join(data, "wordpress")),
  },
  mediawiki: {
    title: "MediaWiki",
    port: 3007,
    ...fromDebian("mediawiki", ["mediawiki", "php-cli", "php-sqlite3", "sqlite3"]),
    env: (_, data) => ({ MW_CONFIG_FILE: join(data, "LocalSettings.php") }),
    prepare: [["php", "seed.php"]],
    serve: (port, data) => phpServer("mediawiki", port, data, "/usr/share/mediawiki"),
  },
  ...FRAMEWORKS,
};

/** @typedef {keyof typeof PROGRAMS} Name */
