// Starts one example site on loopback, or installs what all three need. Build first.
import { ensureInstalled, FRAMEWORKS } from "../apps/sites/frameworks.mjs";
import { startSite } from "../apps/sites/start.mjs";

async function serve(name) {
  const version = ensureInstalled(FRAMEWORKS[name]);
  const site = await startSite(name, { port: Number(process.env.PORT ?? FRAMEWORKS[name].port), log: process.stdout });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, site.stop);
  console.log(`\n${FRAMEWORKS[name].title} ${version} is at ${site.origin}. Sign in as demo, with the password demo.`);
  console.log("Its data is generated, and is deleted when you stop it.\n");
}

const names = Object.keys(FRAMEWORKS);
const [command] = process.argv.slice(2);

try {
  if (names.includes(command)) await serve(command);
  else if (command === "install")
    for (const name of names) console.log(FRAMEWORKS[name].title, ensureInstalled(FRAMEWORKS[name]));
  else throw new Error(`Usage: node scripts/sites.mjs ${names.join("|")}|install`);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
