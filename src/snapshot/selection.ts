import { matchesPath } from "../rules/glob.ts";
import type { Selection } from "./snapshot.ts";

/** A language's sources, and the files that say how to build them. */
const PRESETS: Record<string, string> = {
  typescript: "*.{ts,tsx,mts,cts,js,jsx,mjs,cjs,vue,svelte} package.json tsconfig*.json",
  javascript: "*.{js,jsx,mjs,cjs,vue,svelte} package.json jsconfig.json",
  python: "*.{py,pyi} pyproject.toml setup.cfg requirements*.txt Pipfile",
  go: "*.go go.mod go.work",
  rust: "*.rs Cargo.toml",
  java: "*.{java,kt,kts,scala,gradle} pom.xml gradle.properties",
  csharp: "*.{cs,csproj,sln,props,razor}",
  cpp: "*.{c,h,cc,cpp,cxx,hh,hpp,cmake} CMakeLists.txt Makefile meson.build",
  ruby: "*.{rb,erb,rake,gemspec} Gemfile Rakefile",
  php: "*.php composer.json",
  swift: "*.swift",
  web: "*.{html,css,scss,less,js,jsx,ts,tsx,vue,svelte} package.json",
  docs: "*.{md,mdx,rst,adoc,txt}",
};

export const PRESET_NAMES: string[] = Object.keys(PRESETS);

/** Presets and includes add up, and an exclude beats both. */
export function selector({ include, exclude, presets }: Selection): (path: string) => boolean {
  const named = Object.entries(PRESETS).filter(([name]) => presets.includes(name));
  const wanted = [...include, ...named.flatMap(([, globs]) => globs.split(" "))];
  const fits = (globs: string[], path: string): boolean => globs.some((glob) => matchesPath(glob, path));
  return (path) => (wanted.length === 0 || fits(wanted, path)) && !fits(exclude, path);
}

/** Splits `a,b` into two globs, but not `*.{a,b}`. */
export function splitGlobs(lists: string[]): string[] {
  return lists.flatMap((list) => list.split(/,(?![^{]*\})/).map((glob) => glob.trim())).filter(Boolean);
}
