import type { Page } from "playwright-core";
import { expect } from "vitest";

export function press(page: Page, name: string, nth = 0): Promise<void> {
  return page.getByRole("button", { name, exact: true }).nth(nth).click();
}

/** Waits until the element has the text. */
export function expectText(page: Page, selector: string, text: string | RegExp): Promise<void> {
  return expect.poll(() => page.locator(selector).textContent()).toMatch(text);
}
