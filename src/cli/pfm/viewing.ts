import { spawn } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { documentOf } from "../../pfm/parse.ts";
import { renderHtml } from "../../pfm/view/html.ts";
import { pageOf } from "../../pfm/view/page.ts";
import { renderTerminal } from "../../pfm/view/terminal.ts";
import { faultOf, scanFile } from "./input.ts";
import { defaultOutput, type OutputFlag, refuseOntoInput, save } from "./output.ts";
import { type Report, warn } from "./report.ts";

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};
// An opener that has not failed by now is the browser itself.
const OPENING_MS = 1000;

export async function view(path: string, flags: OutputFlag & { html?: boolean; web?: boolean }): Promise<Report> {
  const file = scanFile(path);
  const page = pageOf(documentOf(file.layout), basename(path), faultOf(file));
  if (!flags.html && !flags.web && flags.output === undefined) {
    const { isTTY, columns } = process.stdout;
    const text = renderTerminal(page, { columns: columns || 80, hasColour: isTTY && process.stdout.hasColors() });
    return { json: { ...page, meta: Object.fromEntries(page.meta) }, text, isPainted: true };
  }
  const output =
    flags.output ??
    (flags.html ? defaultOutput(path, ".html") : join(mkdtempSync(join(tmpdir(), "pfm-")), "view.html"));
  refuseOntoInput(path, output);
  const report = save("Wrote", output, renderHtml(page));
  if (flags.web && !(await openInBrowser(resolve(output)))) {
    warn(`no browser could be started. Open ${output} yourself, or name one in BROWSER.`);
  }
  return report;
}

function openInBrowser(path: string): Promise<boolean> {
  const { BROWSER } = process.env;
  const [program = "xdg-open", ...words] = BROWSER ? [BROWSER] : (OPENERS[process.platform] ?? []);
  return new Promise((settle) => {
    const child = spawn(program, [...words, path], { detached: true, stdio: "ignore" });
    child.on("error", () => settle(false)).on("exit", (code) => settle(code === 0));
    const letGo = (): void => {
      child.unref();
      settle(true);
    };
    setTimeout(letGo, OPENING_MS).unref();
  });
}
