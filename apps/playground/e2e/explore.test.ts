import { expect, test } from "vitest";
import { usePlayground } from "./harness.js";

const open = usePlayground();
const START = "#example=substitutions";

test("the graph follows the typing, in each construction", async () => {
  const app = await open(START);
  await app.paste("re:");
  await app.page.keyboard.type("[ab]*a|a");
  expect(await app.status()).toMatch(/^Derivative automaton/);
  await app.control("radio", "Thompson").check();
  expect(await app.status()).toMatch(/^Thompson automaton/);
  await app.control("radio", "Minimal").check();
  expect(await app.status()).toBe("Minimal automaton: 2 states, 4 edges");
  await expect.poll(() => app.control("img", /^Minimal/).evaluate((image) => image.naturalWidth)).toBeGreaterThan(50);
  expect(await app.download("SVG")).toContain("∃a");
  expect(await app.download("CSV")).toContain("0,∃a,1");
  expect(JSON.parse(await app.download("JSON"))).toHaveProperty("version", 1);
});

test("changing the notation rewrites the expression", async () => {
  const app = await open(START);
  await app.control("radio", "Paper").check();
  expect(await app.editor.textContent()).toContain("∀/∀≠");
  expect(await app.status()).toBe("Derivative transducer: 3 states, 5 edges");
});

test("two relations are composed, applied and tested, with the witness lit", async () => {
  const app = await open(START);
  await app.paste("rel:(a/b|[^a])*");
  expect(await app.finding("functional")).toContain("Holds");
  expect(await app.finding("identity")).toContain("It turns “a” into “b”");
  expect(await app.download("SVG")).toContain("highlight");
  await app.control("radio", "Functional").check();
  expect(await app.download("SVG")).not.toContain("highlight");

  await app.paste("rel:(b/[xy]|[^b])*", app.control("textbox", "Compose with"));
  await app.control("textbox", "Word to apply it to").fill("bad");
  expect(await app.finding("functional")).toContain("Fails");
  expect(await app.control("list", "Outputs").getByRole("listitem").allTextContents()).toEqual([
    "xxd",
    "xyd",
    "yxd",
    "yyd",
  ]);
  expect(await app.download("SVG")).toContain("highlight");
});

test("the alphabet's size changes the expansion, and not the machine", async () => {
  const app = await open(START);
  const sizes = () => app.results.locator(".size strong").allTextContents();
  expect(await sizes()).toEqual(["5 edges", "1,378 edges"]);
  await app.control("slider", "Alphabet size").press("End");
  await expect.poll(sizes).toEqual(["5 edges", "about 2.0 × 10¹⁸ edges"]);
});

test("a syntax error is underlined in place until it is mended", async () => {
  const app = await open(START);
  await app.paste("re:ab)c");
  await app.status();
  expect(await app.page.locator(".cm-lintRange-error").allTextContents()).toEqual([")"]);
  expect(await app.page.getByRole("alert").first().textContent()).toContain("column 6");
  await app.paste("re:abc");
  await app.status();
  expect(await app.page.locator(".cm-lintRange-error").count()).toBe(0);
});

test("a graph too large to draw gets a message", async () => {
  const app = await open(START);
  await app.paste("re:a{1000}");
  await app.status();
  expect(await app.control("group", "Drawing").textContent()).toContain("too large to draw: it has 1,001 states");
  expect(await app.control("button", /as SVG$/).isDisabled()).toBe(true);
  expect(await app.control("button", /as JSON$/).isEnabled()).toBe(true);
});

test("markup in a label stays text in the drawing", async () => {
  const app = await open(START);
  await app.paste("re:\\<<b\\>&>");
  expect(await app.download("SVG")).toContain("&lt;b");
  await expect
    .poll(() => app.control("img", /^Derivative automaton/).evaluate((image) => image.naturalWidth))
    .toBeGreaterThan(50);
  expect(await app.page.locator("b").count()).toBe(0);
});

test("long work shows its progress and can be cancelled, and the next job runs", async () => {
  const app = await open("#example=no-011");
  await app.paste("re:.*a.{40}");
  await app.results.getByText(/Building the machine: [\d,]+ states/).waitFor();
  await app.control("button", "Cancel").click();
  expect(await app.status()).toMatch(/^Cancelled/);
  await app.paste("re:a");
  expect(await app.status()).toBe("Minimal automaton: 2 states, 1 edge");
});
