/**
 * `deno task links FOLDER...`: judges the links of `pylight browse` by jedi, on a seeded sample of each
 * package's names. With SHOW set, it prints each difference.
 */

import { basename, relative } from "node:path";
import { decodeSource, locator, parse, walk } from "../../mod.ts";
import { Package, sourceOf } from "../../lib/browse/package.ts";
import { printTable } from "../bench/measure.ts";
import { filesIn } from "../support/fixtures.ts";
import { seededRandom } from "../support/mutate.ts";
import { DEBIAN_PYTHON, pathGiven, succeed } from "../support/process.ts";

/** jedi takes some milliseconds for each. */
const SAMPLE = Number(Deno.env.get("SAMPLE") ?? 4000);

/** The start of each name that is read, each attribute, and each name that an import takes. */
function usesIn(text) {
  return [...walk(parse(text, { errors: "recover" }))].flatMap((node) => {
    if (node.nodeType === "alias" && node.name !== "*") return node.start;
    if (node.ctx !== "Load") return [];
    return node.nodeType === "Name"
      ? node.start
      : node.nodeType === "Attribute"
      ? node.end - node.attr.length
      : [];
  });
}

/** For a sample of the uses in a folder: our link's place, and jedi's places. */
export function judgeLinks(folder, count = SAMPLE) {
  const sources = filesIn(folder, ".py").map((path) =>
    sourceOf(relative(folder, path), decodeSource(Deno.readFileSync(path)))
  );
  const pack = new Package(basename(folder), sources);
  const all = sources.map((source) => [source, usesIn(source.file.text)]);
  const [random, total] = [seededRandom(1), all.reduce((sum, [, uses]) => sum + uses.length, 0)];
  const sample = all.map(([source, uses]) => [source, uses.filter(() => random(total) < count)]);
  const input = sample.map(([{ file }, uses]) =>
    JSON.stringify([file.path, uses.map(locator(file.text))])
  ).join("\n");
  const answers = succeed(DEBIAN_PYTHON, [`${import.meta.dirname}/definitions.py`, folder], {
    input,
  }).trim().split("\n");
  const placeOf = (target) =>
    target.kind
      ? `${target.file.path}:${pack.sourceOf(target.file).rowOf(target.start)}`
      : `${target.path}:0`;
  return sample.flatMap(([source, uses], at) => {
    const links = new Map(
      pack.linksOf(source).map(({ word, target }) => [word.start, placeOf(target)]),
    );
    return JSON.parse(answers[at]).map((places, index) => ({
      use: `${source.file.path}:${source.rowOf(uses[index])} ${
        source.file.text.slice(uses[index] - 25, uses[index]).split("\n").at(-1)
      }‸${/\w*/.exec(source.file.text.slice(uses[index], uses[index] + 50))}`,
      ours: links.get(uses[index]),
      theirs: places.map((place) => place ? `${place[0]}:${place[1]}` : "outside"),
      isDefinition: places.some((place) => /^(?:class|function|module|property)$/.test(place?.[2])),
    }));
  });
}

/** The share of the uses of classes, functions and modules that are links, and of the links that jedi agrees with. */
export function sharesOf(records) {
  const wanted = records.filter(({ isDefinition }) => isDefinition);
  const judged = records.filter(({ ours, theirs }) => ours && theirs.length > 0);
  const missed = wanted.filter(({ ours }) => !ours);
  const wrong = judged.filter(({ ours, theirs }) => !theirs.includes(ours));
  const share = (some, all) => 100 - 100 * some.length / all.length;
  return {
    wanted,
    judged,
    missed,
    wrong,
    linked: share(missed, wanted),
    agreed: share(wrong, judged),
  };
}

if (import.meta.main) {
  if (Deno.args.length === 0) {
    console.error("usage: deno task links FOLDER...");
    Deno.exit(2);
  }
  const results = Deno.args.map((folder) => [basename(folder), judgeLinks(pathGiven(folder))]);
  const rows = [...results, ["all", results.flatMap(([, records]) => records)]].map(
    ([name, records]) => {
      const { wanted, judged, missed, wrong, linked, agreed } = sharesOf(records);
      for (
        const { use, ours = "no link", theirs } of Deno.env.get("SHOW") && name !== "all"
          ? [...wrong, ...missed]
          : []
      ) {
        console.log(`${use}: ${ours}, and for jedi ${theirs.join(" or ")}`);
      }
      return [name, String(wanted.length), linked, String(judged.length), agreed];
    },
  );
  printTable("Links, judged by jedi", [
    "",
    "uses of definitions",
    "linked, %",
    "links",
    "agreed, %",
  ], rows);
}
