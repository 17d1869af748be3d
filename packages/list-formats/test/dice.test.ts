import { expect, it } from "vitest";
import { read, wordsOf } from "./read.js";

const signed = (body: string) =>
  `-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n${body}\n-----BEGIN PGP SIGNATURE-----\n\nAAAA\n-----END PGP SIGNATURE-----\n`;

it("reads a complete list with no notice", async () => {
  const rolls = [..."123456"].flatMap((first) => [..."123456"].map((second) => first + second));
  const list = await read(rolls.map((roll, index) => `${roll}\t${index}`).join("\n"));
  expect(list).toMatchObject({
    format: "dice",
    words: rolls.map((_, index) => String(index)),
    names: rolls,
    notices: "",
  });
});

it.each(['111\t#\n112\t"\n113\ta,b', '111 #\n112  "\n113 a,b', '1-1-19\t#\n1-1-20\t"\n1-2-1\ta,b'])(
  "reads %j",
  async (text) => {
    expect(await read(text)).toMatchObject({ words: ["#", '"', "a,b"], notices: expect.stringMatching(/--from list/) });
  },
);

it("skips a title, but refuses a broken line", async () => {
  expect((await read("My list\n111\ta\n112\tb")).notices).toMatch(/^f:1: skipped as a title/);
  await expect(wordsOf("111\ta\n112\tb\n113\n")).rejects.toThrow(/^f:3:1: expected a dice roll/);
  expect(await wordsOf("Roll\tWord\n111\ta\n112\tb")).toEqual(["a", "b"]);
  await expect(wordsOf("n/a\ta\n112\tb\n113\tc")).rejects.toThrow(/^f:1:1: expected a dice roll/);
  await expect(wordsOf("\ta\n112\tb\n113\tc")).rejects.toThrow(/^f:1:2: expected a dice roll/);
  await expect(wordsOf("10\ta\n11\tb\n12\tc")).rejects.toThrow(/^f:1:1: .*--column/);
});

it("reads inside PGP armour, and undoes the escaping of dashes", async () => {
  expect(await read(signed("111\t-\n112\tb").replaceAll("\n", "\r\n"))).toMatchObject({
    words: ["-", "b"],
    lines: [4, 5],
  });
  expect(await wordsOf(signed("- -.-\n- -\n..\n- -----BEGIN"))).toEqual(["-.-", "-", "..", "-----BEGIN"]);
  expect((await read(signed("a"))).notices).toMatch(/not verified/);
});

it("refuses armour that is cut short or followed by more", async () => {
  await expect(wordsOf(signed("a").slice(0, -30))).rejects.toThrow(/cut short/);
  await expect(wordsOf(`${signed("a")}b`)).rejects.toThrow(/^f:9:1: text follows/);
});
