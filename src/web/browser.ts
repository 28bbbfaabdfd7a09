import { spawn } from "node:child_process";

/** An opener that is still running by now is the browser itself. */
const SETTLED_MS = 1500;

function opener(env: NodeJS.ProcessEnv): string[] | undefined {
  if (env.BROWSER) return [env.BROWSER];
  if (process.platform === "darwin") return ["open"];
  if (process.platform === "win32") return ["rundll32", "url.dll,FileProtocolHandler"];
  if (env.WSL_DISTRO_NAME) return ["rundll32.exe", "url.dll,FileProtocolHandler"];
  // With no display, xdg-open would start a text browser that nobody sees.
  return env.DISPLAY || env.WAYLAND_DISPLAY ? ["xdg-open"] : undefined;
}

/** Shows an address in the user's browser. False if there is none, as over SSH. */
export async function openBrowser(url: string, env: NodeJS.ProcessEnv): Promise<boolean> {
  const [program, ...args] = opener(env) ?? [];
  if (!program) return false;
  const child = spawn(program, [...args, url], { env, stdio: "ignore", detached: true });
  child.unref();
  return new Promise((resolve) => {
    setTimeout(resolve, SETTLED_MS, true);
    child.on("error", () => resolve(false)).on("exit", (code) => resolve(code === 0));
  });
}
