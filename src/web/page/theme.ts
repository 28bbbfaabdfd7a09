export const THEME_CHANGED = "daybook-theme";
const YEAR_S = 365 * 24 * 3600;
const system = matchMedia("(prefers-color-scheme: dark)");

/** In a cookie, because each launch has another port, and so another local storage. */
let chosen = /(?:^|; )daybook-theme=(dark|light)/.exec(document.cookie)?.[1];

function apply(): void {
  document.documentElement.dataset.theme = chosen ?? (system.matches ? "dark" : "light");
  dispatchEvent(new Event(THEME_CHANGED));
}

export function followTheme(): void {
  system.addEventListener("change", apply);
  apply();
}

export function switchTheme(): void {
  const isDark = document.documentElement.dataset.theme !== "dark";
  // Back at the system's choice, the page follows the system again.
  chosen = isDark === system.matches ? undefined : isDark ? "dark" : "light";
  // biome-ignore lint/suspicious/noDocumentCookie: older Firefox and Safari have no cookie store.
  document.cookie = `daybook-theme=${chosen ?? ""}; max-age=${chosen ? YEAR_S : 0}; path=/; samesite=strict`;
  apply();
}
