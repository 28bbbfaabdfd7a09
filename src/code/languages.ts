/** Languages whose files can import one another. */
export type Family = "script" | "python" | "go" | "rust" | "java";
export type Grammar = "typescript" | "tsx" | "javascript" | "python" | "go" | "rust" | "java";

const GRAMMARS = new Map<string, Grammar>([
  ...["ts", "mts", "cts", "vue", "svelte", "astro"].map((ending) => [ending, "typescript"] as const),
  ...["js", "mjs", "cjs", "jsx"].map((ending) => [ending, "javascript"] as const),
  ["tsx", "tsx"],
  ["py", "python"],
  ["pyi", "python"],
  ["go", "go"],
  ["rs", "rust"],
  ["java", "java"],
]);

export const LANGUAGE_NAMES = "TypeScript, JavaScript, Python, Go, Rust and Java";

/** Files that are not parsed, though they can import those that are. */
export const UNREAD_NEIGHBOURS: Record<Family, string[]> = {
  script: ["mdx", "html", "coffee"],
  python: ["ipynb", "pyx"],
  java: ["kt", "scala", "groovy", "clj"],
  go: ["templ"],
  rust: [],
};

/** Files that can change what an import means. */
export const RESOLVER_SETTINGS = /\.(?:json|toml|cfg)$|(?:^|\/)(?:go\.mod|pnpm-workspace\.yaml)$/;

export function extensionOf(path: string): string {
  const dot = path.lastIndexOf(".");
  return dot > path.lastIndexOf("/") ? path.slice(dot + 1) : "";
}

export const grammarOf = (path: string): Grammar | undefined => GRAMMARS.get(extensionOf(path));
export const isComponent = (path: string): boolean => /\.(vue|svelte|astro)$/.test(path);

export function familyOf(path: string): Family | undefined {
  const grammar = grammarOf(path);
  return grammar === "typescript" || grammar === "tsx" || grammar === "javascript" ? "script" : grammar;
}

export function isTest(path: string): boolean {
  return (
    /(^|\/)(tests?|specs?|__tests__|e2e)\/|[._-](test|spec)\.\w+$|(^|\/)(test_[^/]*|conftest|tests?)\.\w+$/.test(
      path,
    ) || /[a-z\d](Tests?|IT)\.java$/.test(path)
  );
}
