// Written against commit b147dfe. It must go on type-checking and running, unchanged.

import assert from "node:assert/strict";
import "../0c8c77a/program.ts";
import { highlight, Reader, stylesheet } from "../../../mod.ts";

const patch = "-total = price * count + 1\n+total = price * count + 2\n";
assert.match(highlight(patch, { dialect: "diff" }), /pl-deleted.*pl-changed.*pl-inserted.*pl-changed/s);
assert.match(stylesheet(), /\.pl-changed/);

// An empty run is no failure, so the attempt does not rewind.
const reader = new Reader("[]");
const isDigit = (char: string): boolean => char >= "0" && char <= "9";
assert.equal(reader.attempt(() => reader.readText("[") && reader.readWhile(isDigit)), "");
assert.equal(reader.remaining, "]");
