// Writes luhn.fa and isbn10.fa from their rules: node apps/cli/samples/generate.js
import { writeFileSync } from "node:fs";

const DIGITS = [..."0123456789"];

/** The FAdo automaton of the words of one length whose terms add up to a multiple of the modulus. */
function checksum({ title, length, modulus, symbolsAt, term }) {
  const name = (place, sum) => `p${place}s${sum}`;
  const lines = [`# ${title}`, "# State pNsM: N symbols are read and their sum is M.", `@DFA ${name(length, 0)}`];
  for (let place = 0; place < length; place++) {
    for (let sum = 0; sum < (place === 0 ? 1 : modulus); sum++) {
      for (const symbol of symbolsAt(place)) {
        const next = (sum + term(symbol, place)) % modulus;
        if (place + 1 < length || next === 0) lines.push(`${name(place, sum)} ${symbol} ${name(place + 1, next)}`);
      }
    }
  }
  return lines.join("\n") + "\n";
}

const schemes = {
  "luhn.fa": {
    title: "Card numbers of 16 digits with a Luhn check digit.",
    length: 16,
    modulus: 10,
    symbolsAt: () => DIGITS,
    term: (digit, place) => (place % 2 === 1 ? Number(digit) : ((2 * digit) % 10) + (digit >= 5 ? 1 : 0)),
  },
  "isbn10.fa": {
    title: "ISBN-10: weights 10 down to 1, modulo 11. In the last place, X is ten.",
    length: 10,
    modulus: 11,
    symbolsAt: (place) => (place === 9 ? [...DIGITS, "X"] : DIGITS),
    term: (symbol, place) => (10 - place) * (symbol === "X" ? 10 : Number(symbol)),
  },
};

for (const [file, scheme] of Object.entries(schemes)) writeFileSync(new URL(file, import.meta.url), checksum(scheme));
