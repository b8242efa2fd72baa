import { readdirSync, readFileSync } from "node:fs";
import Handlebars from "handlebars";

export type Render = (template: string, data: object) => string;

const SHARED = new URL("templates/", import.meta.url);

/** Compiles an app's `.hbs` files and the shared ones. Each is also a partial. `{{values}}` are escaped. */
export function loadTemplates(folder: URL, helpers: Handlebars.HelperDeclareSpec = {}): Render {
  const handlebars = Handlebars.create();
  handlebars.registerHelper({ equal: (left, right) => String(left) === String(right), ...helpers });

  const templates = new Map<string, Handlebars.TemplateDelegate>();
  for (const directory of [SHARED, folder]) {
    for (const file of readdirSync(directory).filter((name) => name.endsWith(".hbs"))) {
      const name = file.slice(0, -".hbs".length);
      // Indenting a partial would change the text in its <textarea> and <pre>.
      const template = handlebars.compile(readFileSync(new URL(file, directory), "utf8"), { preventIndent: true });
      templates.set(name, template);
      handlebars.registerPartial(name, template);
    }
  }

  return (name, data) => {
    const template = templates.get(name);
    if (!template) throw new Error(`There is no template ${name}.hbs in ${folder.pathname}.`);
    return template(data);
  };
}
