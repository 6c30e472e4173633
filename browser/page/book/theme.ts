/// <reference lib="dom" />

/** The page's head restores the choice that this keeps. */
export function enableThemeSwitch(): void {
  const button = document.querySelector<HTMLElement>(".masthead .theme")!;
  const { dataset } = document.documentElement;
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const system = (): string => prefersDark.matches ? "dark" : "light";
  const isDark = (): boolean => (dataset.theme ?? system()) === "dark";
  const showState = (): void => void (button.ariaPressed = String(isDark()));

  showState();
  prefersDark.addEventListener("change", showState);
  // Another tab has switched, or a later page before the reader came back.
  const catchUp = (): void => {
    try {
      const theme = localStorage.getItem("theme");
      if (theme) dataset.theme = theme;
      else delete dataset.theme;
      showState();
    } catch {
      // With storage blocked, there is no choice to catch up with.
    }
  };
  addEventListener("storage", catchUp);
  addEventListener("pageshow", ({ persisted }) => persisted && catchUp());
  button.addEventListener("click", () => {
    const theme = isDark() ? "light" : "dark";
    // Switching back to the system's theme is how a reader follows it again.
    if (theme === system()) delete dataset.theme;
    else dataset.theme = theme;
    showState();
    try {
      if (dataset.theme) localStorage.setItem("theme", theme);
      else localStorage.removeItem("theme");
    } catch {
      // With storage blocked, the choice lasts for this page.
    }
  });
}
