import { type BrowserContextOptions, test as base, expect, type Page } from "@playwright/test";
import { Server } from "./server";

export const PHONE: BrowserContextOptions = { viewport: { width: 360, height: 740 }, hasTouch: true };
export const PASSWORD = "correct horse battery";

export const people = {
  physician: "Dr. Amara Fable",
  specialist: "Dr. Bruno Legend",
  patient: "Paula Sample",
  colleague: "Dr. Priya Mythwell",
};

export type Persona =
  | "physician"
  | "specialist"
  | "patient"
  | "nurse"
  | "admin"
  | "officer"
  | "er-physician"
  | "er-patient"
  | "er-nurse"
  | "technician"
  | "ekg-technician"
  | "radiologist"
  | "cardiologist"
  | "family-doctor"
  | "agent"
  | "operator";

/** Opens pages, each in a browser context of its own, as on separate devices. */
export interface Visitors {
  open(path: string, options?: BrowserContextOptions): Promise<Page>;
  /** Starts the demo if need be. */
  asPersona(persona: Persona, options?: BrowserContextOptions): Promise<Page>;
  /** Invites someone and sets up their account in the browser. */
  asInvited(person: string, username: string, options?: BrowserContextOptions): Promise<Page>;
  /** Like asInvited, at any site. Without a person, it is the operator. */
  atSite(site: Server, person?: string, options?: BrowserContextOptions): Promise<Page>;
  /** A request to any other address than the server's fails the test. */
  expectSite(url: string): void;
  /** Any other error on a console fails the test. */
  expectConsoleError(pattern: RegExp): void;
}

export async function enterCredentials(page: Page, username: string, password: string, button: string) {
  await page.getByLabel("Username").fill(username);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: button, exact: true }).click();
}

export const accountMenu = (page: Page) => page.getByRole("banner").getByRole("button", { name: /^Account/ });

/** A test taps faster than a finger does, so the browser would take two of its taps for a double tap. */
function countTapsSingly() {
  window.addEventListener(
    "mousedown",
    (event) =>
      event.sourceCapabilities?.firesTouchEvents && Object.defineProperty(event, "detail", { value: 1 }),
    { capture: true },
  );
}

export const test = base.extend<{ server: Server; visitors: Visitors }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  server: async ({}, use) => {
    const server = new Server();
    await use(server);
    await server.dispose();
  },

  visitors: async ({ browser, server }, use) => {
    const pages: Page[] = [];
    const errors: string[] = [];
    const expected: RegExp[] = [];
    const otherSites: string[] = [];

    async function newPage(options?: BrowserContextOptions) {
      const page = await (await browser.newContext({ reducedMotion: "reduce", ...options })).newPage();
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      page.on("pageerror", (error) => errors.push(String(error)));
      page.on(
        "request",
        (sent) =>
          [server.url, ...otherSites].some((url) => sent.url().startsWith(url)) ||
          errors.push(`Asked for ${sent.url()}`),
      );
      await page.addInitScript(countTapsSingly);
      pages.push(page);
      return page;
    }

    const visitors: Visitors = {
      async open(path, options) {
        const page = await newPage(options);
        await page.goto(new URL(path, server.url).href);
        return page;
      },
      async asPersona(persona, options) {
        if (!server.url) await server.start("demo");
        const page = await newPage(options);
        await expect(await page.request.post(`${server.url}/demo/sign-in`, { data: { persona } })).toBeOK();
        await page.goto(server.url);
        await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
        return page;
      },
      async asInvited(person, username, options) {
        const page = await visitors.open(await server.invitationFor(person), options);
        await enterCredentials(page, username, PASSWORD, "Create account");
        await expect(accountMenu(page)).toBeVisible();
        return page;
      },
      async atSite(site, person, options) {
        visitors.expectSite(site.url);
        const page = await visitors.open(site.url + (await site.invitationFor(person)), options);
        await enterCredentials(page, `user-${pages.length}`, PASSWORD, "Create account");
        await expect(accountMenu(page)).toBeVisible();
        return page;
      },
      expectSite: (url) => otherSites.push(url),
      expectConsoleError: (pattern) => expected.push(pattern),
    };

    await use(visitors);
    const unexpected = errors.filter((error) => !expected.some((pattern) => pattern.test(error)));
    await Promise.all(pages.map((page) => page.context().close()));
    expect(unexpected, "console errors").toEqual([]);
  },
});
