// What each app has stored, read from outside it. `snapshot` leaves out what changes with no save: sessions, locks,
// caches, drafts and the times of visits.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { MARIADB } from "../programs.mjs";

const run = (command, args) => execFileSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 26 }).trim();

function sqlite(data: string, { file = "site.sqlite3", only, ignore = [], expire }) {
  const read = (query) => run("sqlite3", ["-cmd", ".timeout 10000", join(data, file), query]);
  function snapshot() {
    const columns = read(`
      SELECT t.name, c.name FROM sqlite_master t, pragma_table_info(t.name) c
      WHERE t.type = 'table' AND t.name NOT LIKE 'sqlite%'`)
      .split("\n")
      .map((line) => line.split("|"))
      .filter(([table]) => only?.includes(table) ?? true)
      .filter(([table, column]) => !ignore.includes(table) && !ignore.includes(`${table}.${column}`));
    const select = (table) => {
      const names = columns.filter(([of]) => of === table).map(([, column]) => `quote("${column}")`);
      return `SELECT '${table}', ${names.join(", ")} FROM "${table}";`;
    };
    return read([...new Set(columns.map(([table]) => table))].map(select).join(""));
  }
  return { read, snapshot, expire: expire && (() => read(expire)) };
}

function wordpress(data: string) {
  const client = ["--no-defaults", `--socket=${MARIADB.socket(data)}`, "--default-character-set=utf8mb4", "-NBr"];
  const read = (query) => run("mariadb", [...client, "wordpress", "-e", query]).replaceAll("\t", "|");
  const snapshot = () =>
    read(`
      SELECT * FROM wp_posts WHERE post_status != 'auto-draft' AND post_type NOT IN ('revision', 'wp_global_styles');
      SELECT * FROM wp_comments;
      SELECT * FROM wp_terms JOIN wp_term_taxonomy USING (term_id) WHERE taxonomy != 'wp_theme';
      SELECT * FROM wp_users;
      SELECT * FROM wp_usermeta WHERE meta_key IN ('first_name', 'last_name', 'description', 'wp_capabilities');
      SELECT option_name, option_value FROM wp_options WHERE option_name
        IN ('blogname', 'blogdescription', 'posts_per_page', 'default_post_format', 'comment_max_links',
            'thumbnail_size_w', 'category_base', 'new_admin_email', 'wp_page_for_privacy_policy') ORDER BY 1`);
  return { read, snapshot, expire: () => read("DELETE FROM wp_usermeta WHERE meta_key = 'session_tokens'") };
}

function dokuwiki(data: string) {
  const filesIn = (folder) =>
    readdirSync(join(data, folder), { recursive: true })
      .map((name) => join(folder, name))
      .filter((path) => statSync(join(data, path)).isFile() && !path.endsWith(".bak.php"))
      .sort();
  /** The text of a file, such as wiki/pages/start.txt, or "" if there is none. */
  const read = (path) =>
    statSync(join(data, path), { throwIfNoEntry: false }) ? readFileSync(join(data, path), "utf8") : "";
  return {
    read,
    snapshot: () =>
      ["wiki/pages", "wiki/media", "conf"]
        .flatMap(filesIn)
        .map((path) => `${path}\n${read(path)}`)
        .join("\n"),
    // Its cookie can sign in again by itself, unless the key that opens it has changed.
    expire() {
      for (const path of [...filesIn("sessions"), "wiki/meta/_htcookiesalt2"])
        rmSync(join(data, path), { force: true });
    },
  };
}

/** `read` takes SQL, and gives a line for each row, with `|` between columns. `expire` ends every session. */
export const STORES = {
  redmine: (data) =>
    sqlite(data, {
      ignore: ["tokens", "user_preferences", "users.last_login_on", "users.updated_on"],
      expire: "DELETE FROM tokens WHERE action = 'session'",
    }),
  django: (data) =>
    sqlite(data, { ignore: ["django_session", "auth_user.last_login"], expire: "DELETE FROM django_session" }),
  dokuwiki,
  wordpress,
  mediawiki: (data) =>
    sqlite(data, {
      file: "site.sqlite",
      only: ["revision", "page_restrictions", "ipblocks", "user_groups", "user"],
      ignore: ["user.user_touched", "user.user_token", "user.user_editcount"],
      expire: "UPDATE user SET user_token = lower(hex(randomblob(16)))",
    }),
  // These two keep their sessions in cookies and files that tests clear from the browser.
  rails: (data) => sqlite(data, {}),
  laravel: (data) => sqlite(data, { ignore: ["users.remember_token"] }),
};
