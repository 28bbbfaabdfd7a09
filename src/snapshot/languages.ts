import { posix } from "node:path";

/** By the name that Prism and Markdown fences share: the extensions, or whole file names, of each language. */
const LANGUAGES: Record<string, string> = {
  bash: "sh bash zsh .env .bashrc",
  batch: "bat cmd",
  c: "c h",
  clojure: "clj cljs",
  cmake: "cmake cmakelists.txt",
  cpp: "cc cpp cxx hh hpp",
  csharp: "cs",
  css: "css",
  dart: "dart",
  diff: "diff patch",
  docker: "dockerfile",
  elixir: "ex exs",
  go: "go",
  graphql: "graphql gql",
  groovy: "groovy gradle",
  haskell: "hs",
  hcl: "tf hcl",
  html: "html htm vue svelte",
  ini: "ini cfg .editorconfig",
  java: "java",
  javascript: "js mjs cjs",
  json: "json jsonc jsonl",
  jsx: "jsx",
  kotlin: "kt kts",
  less: "less",
  lua: "lua",
  makefile: "mk makefile",
  markdown: "md mdx",
  perl: "pl pm",
  php: "php",
  powershell: "ps1",
  protobuf: "proto",
  python: "py pyi",
  r: "r",
  ruby: "rb rake gemspec gemfile rakefile",
  rust: "rs",
  scala: "scala",
  scss: "scss",
  sql: "sql",
  swift: "swift",
  toml: "toml",
  tsx: "tsx",
  typescript: "ts mts cts",
  xml: "xml svg csproj",
  yaml: "yaml yml",
  zig: "zig",
};

const BY_ENDING = new Map(
  Object.entries(LANGUAGES).flatMap(([language, endings]) => endings.split(" ").map((ending) => [ending, language])),
);

export function languageOf(path: string): string | undefined {
  const name = posix.basename(path).toLowerCase();
  return BY_ENDING.get(name) ?? BY_ENDING.get(posix.extname(name).slice(1));
}
