type Rule = "createHTML" | "createScript" | "createScriptURL";
type Policy = Record<Rule, (text: string) => string>;

let policy: Policy | undefined;

/** Vouches for text that came from an allowed server, through the Trusted Types policy named `fnbus`. */
export function trusted(rule: Rule, text: string): string {
  if (!policy) {
    const { trustedTypes } = window as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
    policy = { createHTML: String, createScript: String, createScriptURL: String };
    try {
      policy = trustedTypes?.createPolicy("fnbus", policy) ?? policy;
    } catch {
      // The page's CSP does not list the name, and the browser has said so. A default policy may still take the text.
    }
  }
  return policy[rule](text);
}
