// Prints the messages of the Rust files in a folder: node scripts/lib/messages/main.mjs FOLDER
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { extract } from "./extract.mjs";
import { template } from "./template.mjs";

const folder = process.argv[2];
if (!folder) throw new Error("usage: main.mjs FOLDER");

const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".rs"));
const files = names.sort().map((name) => join(folder, name));
process.stdout.write(template(files.flatMap((file) => extract(readFileSync(file, "utf8"), file))));
