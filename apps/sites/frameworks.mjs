// @ts-check
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { aptInstall } from "../../scripts/apt.mjs";
import { root } from "../../scripts/root.mjs";

/**
 * @typedef {"rails" | "django" | "laravel"} Name
 * @typedef {[command: string, ...args: string[]]} Command Runs in the program's folder.
 * @typedef {object} Program A server that Debian packages, and how to run it on a temporary folder of data.
 * @property {string} title
 * @property {string} folder
 * @property {number} port
 * @property {string[]} aptPackages
 * @property {string} elsewhere What to install where there is no apt.
 * @property {Command} version Prints the version, and fails if anything that the site needs is missing.
 * @property {(secret: string, data: string) => Record<string, string>} env
 * @property {Database} [database] A server of its own, where SQLite will not do.
 * @property {Command[]} prepare Creates and fills the database.
 * @property {(port: number, data: string) => Command} serve
 */

/**
 * @typedef {object} Database
 * @property {(data: string) => Command} create
 * @property {(data: string) => Command} serve
 * @property {(data: string) => string} socket
 */

// Debian's Django is for the system's Python, which need not be the first on PATH.
const python = process.env.PYTHON ?? (process.platform === "linux" ? "/usr/bin/python3" : "python3");

/** @type {Record<Name, Program>} */
export const FRAMEWORKS = {
  rails: {
    title: "Rails",
    folder: join(root, "apps/rails"),
    port: 3001,
    aptPackages: ["ruby-railties", "ruby-activerecord", "ruby-sqlite3", "ruby-bcrypt", "puma"],
    elsewhere: "install Ruby, then run `gem install rails sqlite3 bcrypt puma`",
    version: [
      "ruby",
      "-e",
      '%w[railties activerecord sqlite3 bcrypt puma].each { gem _1 }; print Gem.loaded_specs["railties"].version',
    ],
    env: (secret) => ({ RAILS_ENV: "production", SECRET_KEY_BASE: secret }),
    prepare: [["ruby", "-r./config/environment", "-e", 'load "db/schema.rb"; load "db/seeds.rb"']],
    serve: (port) => ["puma", "--bind", `tcp://127.0.0.1:${port}`, "--environment", "production"],
  },
  django: {
    title: "Django",
    folder: join(root, "apps/django"),
    port: 3002,
    aptPackages: ["python3-django"],
    elsewhere: "run `pip install django`, and set PYTHON to that Python's executable",
    version: [python, "-m", "django", "--version"],
    env: (secret) => ({ SECRET_KEY: secret, PYTHONDONTWRITEBYTECODE: "1" }),
    prepare: [
      [python, "manage.py", "migrate"],
      [python, "manage.py", "seed"],
      [python, "manage.py", "seed_library"],
    ],
    serve: (port) => [python, "manage.py", "runserver", "--noreload", `127.0.0.1:${port}`],
  },
  laravel: {
    title: "Laravel",
    folder: join(root, "apps/laravel"),
    port: 3003,
    aptPackages: ["php-cli", "php-laravel-framework", "php-sqlite3"],
    elsewhere: "install PHP with SQLite, then run `composer install` in apps/laravel",
    version: ["php", "-r", 'new PDO("sqlite::memory:"); echo (require "bootstrap/app.php")->version();'],
    env: (secret, data) => ({
      APP_KEY: `base64:${secret}`,
      APP_SERVICES_CACHE: join(data, "services.php"),
      APP_PACKAGES_CACHE: join(data, "packages.php"),
    }),
    prepare: [
      ["php", "artisan", "migrate"],
      ["php", "artisan", "sample"],
    ],
    serve: (port, data) => ["php", "-S", `127.0.0.1:${port}`, "-t", join(data, "public"), "server.php"],
  },
};

/** @param {Name} name */
export const folderOf = (name) => FRAMEWORKS[name].folder;

/** @param {Program} program */
function installedVersion({ version: [command, ...args], folder }) {
  const { status, stdout } = spawnSync(command, args, { cwd: folder, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * Gives the program's version, after installing it with apt if it is missing.
 * @param {Program} program
 */
export function ensureInstalled(program) {
  const { title, aptPackages, elsewhere } = program;
  const present = installedVersion(program);
  if (present) return present;
  aptInstall(aptPackages);
  const installed = installedVersion(program);
  if (installed) return installed;
  throw new Error(
    `${title} was not found. On Debian, run \`sudo apt-get install ${aptPackages.join(" ")}\`. Elsewhere, ${elsewhere}.`,
  );
}
