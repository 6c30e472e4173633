import "../dom.ts";
import "@angular/compiler";
import { enableProdMode, type Type } from "@angular/core";
import { bootstrapApplication } from "@angular/platform-browser";

/** Starts an app. The result waits for Angular to draw, and prints the page. */
export async function mount(
  Root: Type<unknown>,
): Promise<(label: string) => Promise<void>> {
  enableProdMode();
  document.body.innerHTML = "<app-root></app-root>";
  const app = await bootstrapApplication(Root);
  return async (label) => {
    await app.whenStable();
    console.log(`${label}:`, document.body.textContent);
  };
}
