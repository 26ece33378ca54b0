// What film.ts borrows from the tests, which are JavaScript.

declare module "*/tests/support/chromium.js" {
  export function launchChromium(...flags: string[]): Promise<import("playwright-core").Browser>;
}

declare module "*/tests/support/server.js" {
  export function serve(folder: string): Promise<{ url: string; close(): void }>;
}

declare module "*/tests/support/time.js" {
  type Step = (page: import("playwright-core").Page) => Promise<void>;
  export const atRest: Step, installClock: Step, stopClock: Step;
}
