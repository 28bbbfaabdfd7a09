import { createHash } from "node:crypto";
import { join } from "node:path";
import { readBytes, statOf } from "../disk/files.ts";
import { upwards } from "../disk/paths.ts";
import { DaybookError } from "../errors.ts";
import { installRemedy, PLUGIN_ROOT } from "../self.ts";

/** What the page may import, and the installed file that each name stands for. */
const MODULES: Record<string, string> = {
  preact: "preact/dist/preact.mjs",
  "preact/hooks": "preact/hooks/dist/hooks.mjs",
  "preact/jsx-runtime": "preact/jsx-runtime/dist/jsxRuntime.mjs",
  marked: "marked/lib/marked.esm.js",
  dompurify: "dompurify/dist/purify.es.mjs",
  uplot: "uplot/dist/uPlot.esm.js",
  "d3-force": "d3-force/dist/d3-force.mjs",
  "d3-dispatch": "d3-dispatch/dist/d3-dispatch.mjs",
  "d3-quadtree": "d3-quadtree/dist/d3-quadtree.mjs",
  "d3-timer": "d3-timer/dist/d3-timer.mjs",
};
const CHART_STYLE = "uplot/dist/uPlot.min.css";
const OWN_FILES = ["app.js", "app.css", "icon.svg"];
const TYPES: Record<string, string> = { css: "text/css", svg: "image/svg+xml" };

export interface Asset {
  type: string;
  body: string | Buffer;
  /** Without one, nothing in it may load or run. */
  policy?: string;
}

/** No part of a request becomes a path: it only chooses from the lists above. */
export function assetAt(path: string, pageFolder: string, token: string): Asset | undefined {
  if (path === "/") return shell(token);
  const library = [...Object.values(MODULES), CHART_STYLE].find((file) => path === `/lib/${file}`);
  const own = OWN_FILES.find((file) => path === `/${file}`);
  const file = library ? installed(library) : own && join(pageFolder, own);
  if (!file) return undefined;
  const body = readBytes(file);
  if (!body) throw new DaybookError(`${file} is missing. Install the plugin again, or in a checkout run the build.`);
  return { type: TYPES[file.slice(-3)] ?? "text/javascript", body };
}

function installed(file: string): string {
  const path = [...upwards(PLUGIN_ROOT)].map((folder) => join(folder, "node_modules", file)).find(statOf);
  if (!path) throw new DaybookError(`${file} is not installed. ${installRemedy()}`);
  return path;
}

function shell(token: string): Asset {
  const at = (file: string): string => `/${file}?token=${token}`;
  const imports = Object.fromEntries(Object.entries(MODULES).map(([name, file]) => [name, at(`lib/${file}`)]));
  const importMap = JSON.stringify({ imports });
  const policy = [
    "default-src 'none'",
    `script-src 'self' 'sha256-${createHash("sha256").update(importMap).digest("base64")}'`,
    ...["style-src", "img-src", "connect-src"].map((source) => `${source} 'self'`),
    ...["base-uri", "form-action", "frame-ancestors"].map((source) => `${source} 'none'`),
    // Only the sanitiser can turn a string into markup.
    "require-trusted-types-for 'script'",
    "trusted-types dompurify",
  ].join("; ");
  const body = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Daybook</title>
<link rel="icon" href="${at("icon.svg")}">
<link rel="stylesheet" href="${at(`lib/${CHART_STYLE}`)}">
<link rel="stylesheet" href="${at("app.css")}">
<script type="importmap">${importMap}</script>
<script type="module" src="${at("app.js")}"></script>
</head>
<body><noscript>The dashboard needs JavaScript. Allow it for this address.</noscript></body>
</html>
`;
  return { type: "text/html", body, policy };
}
