/// <reference lib="dom" />

const STORAGE_KEY = "unwrapped:decorators";

/** The tabs for the kind of decorator. One choice holds on every page. */
export function enableTabs(): void {
  const parts = document.querySelectorAll<HTMLElement>(".uw-tabs [data-form]");
  const show = (form: string | null | undefined): void => {
    if (![...parts].some(({ dataset }) => dataset.form === form)) return;
    for (const part of parts) {
      const isChosen = part.dataset.form === form;
      if (part instanceof HTMLButtonElement) {
        part.ariaSelected = String(isChosen);
        part.tabIndex = isChosen ? 0 : -1;
      } else part.classList.toggle("uw-away", !isChosen);
    }
  };

  const restore = (): void => {
    try {
      show(localStorage.getItem(STORAGE_KEY));
    } catch {
      // With storage blocked, there is no choice to restore.
    }
  };

  // A share link opens an editor, which has to be in view.
  const followLink = (): void => {
    const name = new URLSearchParams(location.hash.slice(1)).get("edit") ?? "";
    const figure = document
      .querySelector(`.uw-away [data-example="${CSS.escape(name)}"]`);
    show(figure?.parentElement?.dataset.form);
    figure?.scrollIntoView();
  };

  for (const tab of parts) {
    if (!(tab instanceof HTMLButtonElement)) continue;
    tab.onclick = (): void => {
      // Tabs further up the page change height too; this one must stay put.
      const { top } = tab.getBoundingClientRect();
      show(tab.dataset.form);
      const moved = tab.getBoundingClientRect().top - top;
      scrollBy({ top: moved, behavior: "instant" });
      try {
        localStorage.setItem(STORAGE_KEY, tab.dataset.form!);
      } catch {
        // With storage blocked, the choice lasts for this page.
      }
    };
    tab.onkeydown = (event): void => {
      const [first, last] = tab.parentElement!.querySelectorAll("button");
      const other = tab === first ? last : first;
      const next = {
        ArrowLeft: other,
        ArrowRight: other,
        Home: first,
        End: last,
      }[event.key];
      if (!next || event.altKey || event.metaKey) return;
      event.preventDefault();
      next.focus();
      next.click();
    };
  }

  restore();
  followLink();
  addEventListener("pageshow", ({ persisted }) => persisted && restore());
  addEventListener("hashchange", followLink);
}
