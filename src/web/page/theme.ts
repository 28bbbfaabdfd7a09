const KEY = "daybook-theme";
export const THEME_CHANGED = "daybook-theme";
const system = matchMedia("(prefers-color-scheme: dark)");

function apply(): void {
  document.documentElement.dataset.theme = localStorage.getItem(KEY) ?? (system.matches ? "dark" : "light");
  dispatchEvent(new Event(THEME_CHANGED));
}

export function followTheme(): void {
  system.addEventListener("change", apply);
  apply();
}

export function switchTheme(): void {
  const isDark = document.documentElement.dataset.theme !== "dark";
  // Back at the system's choice, the page follows the system again.
  if (isDark === system.matches) localStorage.removeItem(KEY);
  else localStorage.setItem(KEY, isDark ? "dark" : "light");
  apply();
}
