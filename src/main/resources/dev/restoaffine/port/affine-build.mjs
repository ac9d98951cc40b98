// Compiles every .affine file under this folder to X.affine.mjs, and links it to X.host.mjs.
// Written by res-to-affine. Run it with `node affine-build.mjs`; it needs only Node and the compiler.
//
// Linking makes the compiled code lay out its values as ReScript does, so that nothing has to be
// converted where they meet JavaScript or ReScript. It also lets only real awaits take a turn.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const SCRIPT = fileURLToPath(import.meta.url);
const ROOT = path.dirname(SCRIPT);
// In a package that is being migrated, the output takes the form and the place of ReScript's own.
const PACKAGE = null;
const NO_COMPILER = `The AffineScript compiler was not found.
Build commit 1c169c0 of https://github.com/hyperpolymath/affinescript with \`dune build\`.
Then put \`affinescript\` on the PATH, or set AFFINESCRIPT to its executable,
and set AFFINESCRIPT_STDLIB to its stdlib folder.`;

// ---- Building

async function buildAll() {
  const sources = sourcesUnder(ROOT);
  const stale = sources.filter((source) => !outputsOf(source).every((file) => read(file).startsWith(stampOf(source))));
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "affine-build-"));
  const waiting = [...stale.entries()];
  let failures = 0;
  let compilerIsMissing = false;
  const work = async () => {
    while (waiting.length > 0) {
      const [index, source] = waiting.shift();
      try {
        // What no longer matches its source must not go on running.
        outputsOf(source).forEach((file) => removeBuilt(file));
        await build(source, path.join(scratch, `${index}.mjs`));
      } catch (error) {
        failures++;
        if (error.syscall?.startsWith("spawn")) compilerIsMissing = true;
        else console.error(`${path.relative(ROOT, source)}: ${reasonFor(error)}`);
      }
    }
  };
  await Promise.all(Array.from({ length: Math.max(1, os.cpus().length) }, work));
  fs.rmSync(scratch, { recursive: true, force: true });
  if (compilerIsMissing) console.error(NO_COMPILER);
  const upToDate = sources.length - stale.length;
  console.error(`${stale.length - failures} built, ${upToDate} up to date, ${failures} failed.`);
  process.exitCode = failures > 0 ? 1 : 0;
}

async function build(source, compiled) {
  const stamp = stampOf(source);
  const named = process.env.AFFINESCRIPT || "affinescript";
  const compiler = named === path.basename(named) ? named : path.resolve(named);
  const stdlib = process.env.AFFINESCRIPT_STDLIB;
  const env = { ...process.env, ...(stdlib && { AFFINESCRIPT_STDLIB: path.resolve(stdlib) }) };
  const args = ["compile", "--deno-esm", "-o", compiled, `./${path.basename(source)}`];
  await promisify(execFile)(compiler, args, { cwd: path.dirname(source), env });
  const [output, hostCopy] = outputsOf(source);
  const inFormat = packageOf(source)?.commonJs ? asCommonJs : (code) => code;
  const linked = inFormat(link(read(compiled), source));
  fs.mkdirSync(path.dirname(output), { recursive: true });
  if (hostCopy) fs.writeFileSync(hostCopy, stamp + inFormat(read(hostOf(source)).replace(OWN_REQUIRE, "")));
  fs.writeFileSync(output, stamp + linked);
}

function removeBuilt(file) {
  const text = read(file);
  if (text && !text.startsWith(BUILT)) throw new Error(`${path.basename(file)} is in the way: this script did not write it`);
  fs.rmSync(file, { force: true });
}

function sourcesUnder(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const found = path.join(folder, entry.name);
    if (!entry.isDirectory()) return entry.name.endsWith(".affine") ? [found] : [];
    return entry.name === "node_modules" || entry.name.startsWith(".") ? [] : sourcesUnder(found);
  });
}

// Covers this script, the host file, the source, the modules that it uses, and which are ported.
function stampOf(source) {
  const inputs = new Set([source]);
  for (const input of inputs) {
    for (const [, module] of read(input).matchAll(/^\s*use\s+([\w.]+)/gm)) {
      inputs.add(`${path.join(path.dirname(source), ...module.split("."))}.affine`);
    }
  }
  const hash = createHash("sha256");
  for (const input of [SCRIPT, hostOf(source), ...inputs]) hash.update(`${read(input)}\0`);
  for (const [, file] of read(hostOf(source)).matchAll(/"affine": "([^"]*)"/g)) hash.update(String(isPorted(source, file)));
  return `${BUILT} Inputs: ${hash.digest("hex")}\n`;
}

const BUILT = "// Built by affine-build.mjs; do not edit.";
const hostOf = (source) => source.replace(/affine$/, "host.mjs");
const read = (file) => (fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "");
const reasonFor = (error) => `${error.stderr ?? ""}${error.stdout ?? ""}`.trim() || error.message;

// ---- Packages

// ReScript's own output gets `require` from whatever runs or bundles it.
const OWN_REQUIRE = /^import \{ createRequire \} from "node:module";\s+const require = .*$/m;
const IMPORT = /^import \* as ([\w$]+) from ("[^"]*")(.*);$/gm;

// The settings in the nearest copy of this script, since each package has its own.
function packageOf(source) {
  for (let root = path.dirname(source); root !== ROOT; root = path.dirname(root)) {
    const settings = read(path.join(root, path.basename(SCRIPT))).match(/^const PACKAGE = (\{.*\});/m);
    if (settings) return { ...JSON.parse(settings[1]), root };
    if (root === path.dirname(root)) return null;
  }
  return PACKAGE && { ...PACKAGE, root: ROOT };
}

// The linked module, and in a package a copy of its host file in the same form.
function outputsOf(source) {
  const owner = packageOf(source);
  if (!owner) return [`${source}.mjs`];
  const base = path.join(owner.root, owner.folder, path.relative(owner.root, source));
  return ["", ...(fs.existsSync(hostOf(source)) ? [".host"] : [])].map((part) => base + part + owner.extension);
}

// In a package, a module lives in its ReScript until that is a facade, or is gone.
function isPorted(source, other) {
  const file = path.join(path.dirname(source), other);
  const rescript = packageOf(source) ? read(file.replace(/affine$/, "res")) : "";
  return fs.existsSync(file) && (!rescript || /^\W*Facade of /.test(rescript));
}

// ReScript loads what a module imports by the length of its name, and then by the name.
function importsOf(source, host, modules) {
  const line = (name, file) => `import * as ${name} from ${JSON.stringify(file)};\n`;
  const nameOf = (file) => file.replace(/^.*\//, "").replace(/(?:^|\W+)(\w?)/g, (_, first) => first.toUpperCase());
  const all = [
    ...[...host.matchAll(IMPORT)]
      .filter(([, name]) => name.startsWith("$"))
      .map(([, , file, rest]) => [nameOf(JSON.parse(file)), `import ${file}${rest};\n`]),
    ...modules.filter((each) => each.functions || each.values).map(({ unit, name, file }) => [unit, line(name, file)]),
  ].sort(([one], [other]) => one.length - other.length || (one < other ? -1 : 1));
  const hostFile = specifierOf(source, outputsOf(source)[1] ?? hostOf(source));
  return all.map(([, text]) => text).join("") + (host && line("$host", hostFile));
}

function specifierOf(source, file) {
  const way = path.relative(path.dirname(outputsOf(source)[0]), file).replaceAll(path.sep, "/");
  const specifier = way.startsWith("../") ? way : `./${way}`;
  return packageOf(source)?.commonJs ? specifier : specifier.replace(/[%#?]/g, encodeURIComponent);
}

function asCommonJs(code) {
  const exported = [];
  const body = code
    .replace(IMPORT, "const $1 = require($2);")
    .replace(/^import ("[^"]*").*;$/gm, "require($1);")
    .replace(/^export ((?:async function|function|const|let) ([\w$]+))/gm, (_, rest, name) => {
      exported.push(`exports.${name} = ${name};\n`);
      return rest;
    })
    .replace(/^export \{ ([\w$]+) as (?:(\w+)|(".*")) \};$/gm, (_, local, name, quoted) => `exports[${quoted ?? `"${name}"`}] = ${local};`);
  return `"use strict";\n${body}${exported.join("")}`;
}

// ---- Linking

const END_OF_RUNTIME = "// ---- end runtime ----\n";
const CONSTRUCTOR = /^((?:export )?const (\w+) = )(?:\(([\w, ]+)\) => \()?\{ tag: "\2".*;$/gm;

// These take the place of the compiler's own definitions.
const RUNTIME = `const Unit = undefined;
const None = undefined;
const Some = (value) => {
  const depth = value === undefined ? -1 : value?.BS_PRIVATE_NESTED_SOME_NONE;
  return depth === undefined ? value : { BS_PRIVATE_NESTED_SOME_NONE: depth + 1 };
};
const $payload = (option) => {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
};
const Ok = (_0) => ({ TAG: "Ok", _0 });
const Err = (_0) => ({ TAG: "Error", _0 });
const $exported = (module, route) =>
  route.reduce((owner, name) => {
    const spelt = name.replaceAll("'", "$$p").replaceAll("-", "$$");
    const key = [name, spelt, \`$$\${spelt}\`].find((candidate) => candidate in owner);
    if (key === undefined) throw new Error(\`The module does not export \${route.join(".")}\`);
    return owner[key];
  }, module);
const $unbound = (name) => () => {
  throw new Error(\`No host file supplies the extern \${name}\`);
};
`;

function link(compiled, source) {
  const end = compiled.indexOf(END_OF_RUNTIME);
  if (end < 0 || !compiled.includes('const Some = (value) => ({ tag: "Some", value });')) {
    throw new Error("this compiler's output is not that of commit 1c169c0, so it cannot be linked");
  }
  const host = read(hostOf(source));
  const cases = casesOf(host);
  const own = compiled.slice(end + END_OF_RUNTIME.length).replace(CONSTRUCTOR, (_, head, name, params) => {
    if (!cases.has(name)) cases.set(name, usualCase(name, params?.split(", ").length ?? 0));
    return `${head}${cases.get(name).make(params !== undefined)};`;
  });
  const code = new Code(own.replace(/^await main\(\);$/m, (call) => (/^(export )?async function main\(/m.test(own) ? call : "main();")));
  matchByLayout(code, cases, path.basename(source));
  renameFields(code, tableOf(host, "fields"));
  awaitOnlyPromises(code);
  restoreAsyncClosures(code);
  const modules = modulesOf(source, host);
  const named = withNames(code.text(), tableOf(host, "names"));
  const linked = externsOf(source, host, modules) + withExports(named, tableOf(host, "exports"));
  const directives = JSON.parse(host.match(/^export const \$directives = (.*);$/m)?.[1] ?? "[]");
  const prologue = directives.map((directive) => `${JSON.stringify(directive)};\n`).join("");
  return prologue + importsOf(source, host, modules) + usedPartsOf(compiled.slice(0, end) + RUNTIME, linked) + linked;
}

// The host file's tables are JSON, so that they can be read without running it.
function tableOf(host, name) {
  const table = host.match(new RegExp(`^export const \\$${name} = (\\{.*\\}|\\{$[^]*?^\\});$`, "m"));
  return JSON.parse(table?.[1] ?? "{}");
}

// A module that has been ported is called directly, and any other in its compiled ReScript.
function modulesOf(source, host) {
  const beside = (file) => path.join(path.dirname(source), file);
  return Object.entries(tableOf(host, "modules")).map(([key, module], index) => {
    const { affine, rescript } = module;
    const target = affine && (isPorted(source, affine) ? outputsOf(beside(affine))[0] : beside(rescript));
    const unit = key.split(".").reverse().join("-");
    return { ...module, unit, name: `$module${index}`, file: target ? specifierOf(source, target) : rescript };
  });
}

function externsOf(source, host, modules) {
  const names = new Set([...read(source).matchAll(/^\s*(?:pub\s+)?extern\s+fn\s+(\w+)/gm)].map(([, name]) => name));
  names.delete("await_promise");
  let imported = "";
  for (const { name, file, functions = {}, values = {}, promises = {} } of modules) {
    for (const [extern, route] of Object.entries(promises)) {
      const value = `import(${JSON.stringify(file)}).then((module) => $exported(module, ${JSON.stringify(route)}))`;
      if (names.delete(extern)) imported += `const ${extern} = () => ${value};\n`;
    }
    for (const [extern, route] of Object.entries({ ...functions, ...values })) {
      const value = `$exported(${name}, ${JSON.stringify(route)})`;
      if (!names.delete(extern)) continue;
      imported += `const ${extern} = ${extern in values ? `((value) => () => value)(${value})` : value};\n`;
    }
  }
  const bindings = [...names].map((name) => `  ${name} = $unbound("${name}"),\n`).join("");
  return imported + (bindings && `const {\n${bindings}} = ${host ? "$host.$externs" : "{}"};\n`);
}

// A function's name shows when it is printed, and in React's tools.
function withNames(code, names) {
  const naming = (own) =>
    `if (typeof ${own} === "function") Object.defineProperty(${own}, "name", { value: ${JSON.stringify(names[own])} });\n`;
  const waiting = new Set(Object.keys(names));
  // A function exists from the start, and a constant only after its line.
  const withConstants = code.replace(/^(?:export )?const (\w+) = .*;\n/gm, (line, own) =>
    waiting.delete(own) ? line + naming(own) : line,
  );
  return [...waiting].map(naming).join("") + withConstants;
}

// What ReScript exports under another name, or inside a module's object.
function withExports(code, exports) {
  const valueOf = (entry) =>
    typeof entry === "string"
      ? entry
      : `{ ${Object.entries(entry).map(([key, inner]) => `${JSON.stringify(key)}: ${valueOf(inner)}`).join(", ")} }`;
  const added = Object.entries(exports).map(([name, entry], index) => {
    const exported = /^\w+$/.test(name) ? name : JSON.stringify(name);
    return `const $export${index} = ${valueOf(entry)};\nexport { $export${index} as ${exported} };\n`;
  });
  const declared = /^export ((?:async function|function|const|let) (\w+))/gm;
  return code.replace(declared, (all, rest, name) => (Object.hasOwn(exports, name) ? rest : all)) + added.join("");
}

// The last definition of each name that the code uses, however indirectly.
function usedPartsOf(runtime, code) {
  const parts = new Map(
    runtime
      .replace(/^\/\/.*\n/gm, "")
      .split(/^(?=const )/m)
      .map((part) => [part.match(/^const ([\w$]+)/)?.[1], part]),
  );
  const words = new Set(code.match(/[\w$]+/g));
  for (const word of words) parts.get(word)?.match(/[\w$]+/g).forEach((used) => words.add(used));
  return [...parts].map(([name, part]) => (words.has(name) ? part : "")).join("");
}

// Compiled code in pieces: §n stands for what is between brackets, and ¶n for a string's text. So a
// pattern sees one level at a time, and never a string. A piece follows those that are inside it.
class Code {
  pieces = [];
  strings = [];

  constructor(text) {
    const open = [""];
    for (const [token] of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|\/\/.*|[^"(){}/]+|./g)) {
      let next = token;
      if (token === "(" || token === "{") {
        open.push("");
        continue;
      } else if (token === ")" || token === "}") {
        next = `${token === ")" ? "(" : "{"}§${this.pieces.push(open.pop()) - 1}${token}`;
      } else if (token.startsWith('"')) {
        next = `"¶${this.strings.push(token.slice(1, -1)) - 1}"`;
      }
      open[open.length - 1] += next;
    }
    this.top = this.pieces.push(open.pop()) - 1;
  }

  quote(text) {
    return `"¶${this.strings.push(JSON.stringify(text).slice(1, -1)) - 1}"`;
  }

  rewrite(index, pattern, replacement) {
    this.pieces[index] = this.pieces[index].replace(pattern, replacement);
  }

  rewriteAll(pattern, replacement) {
    this.pieces.forEach((_, index) => this.rewrite(index, pattern, replacement));
  }

  // For each piece, whether the test holds for it or for one inside it.
  anywhere(test) {
    const found = [];
    for (const piece of this.pieces) found.push(test(piece) || inside(piece).some((i) => found[i]));
    return found;
  }

  text() {
    const whole = [];
    for (const piece of this.pieces) whole.push(piece.replace(/§(\d+)/g, (_, i) => whole[i]));
    return whole[this.top].replace(/¶(\d+)/g, (_, i) => this.strings[i]);
  }
}

const inside = (piece) => [...piece.matchAll(/§(\d+)/g)].map(([, index]) => Number(index));

// ---- Values

// For each constructor: the code that makes it, that tests for it, and that takes a part of it.
function casesOf(host) {
  const block = (tag) => ({ is: (v) => `${v}?.TAG === "${tag}"`, part: (v) => `${v}._0` });
  const cases = new Map([
    ["None", { is: (v) => `${v} === undefined` }],
    ["Some", { is: (v) => `${v} !== undefined`, part: (v) => `$payload(${v})` }],
    ["Ok", block("Ok")],
    ["Err", block("Error")],
  ]);
  const listed = host.match(/^export const \$cases = \{$([^]*?)^\};/m)?.[1] ?? "";
  for (const [, name] of listed.matchAll(/^ {2}(\w+):/gm)) {
    const layout = `$host.$cases.${name}`;
    cases.set(name, {
      make: (hasPayload) => (hasPayload ? `${layout}.make` : `${layout}.make()`),
      is: (v) => `${layout}.is(${v})`,
      part: (v, index) => `${layout}.part(${v}, ${index})`,
    });
  }
  return cases;
}

// Without an arity, it is a constructor of another file.
function usualCase(name, arity) {
  const parts = Array.from({ length: arity }, (_, index) => `_${index}`).join(", ");
  const tagOf = (v) => (arity === 0 ? v : arity > 0 ? `${v}?.TAG` : `(${v}?.TAG ?? ${v})`);
  return {
    make: () => (arity === 0 ? `"${name}"` : `(${parts}) => ({ TAG: "${name}", ${parts} })`),
    is: (v) => `${tagOf(v)} === "${name}"`,
    part: (v, index) => `${v}._${index}`,
  };
}

const PAYLOAD = / = (__scrut[\w.[\]]*?)\.value(?:s\[(\d+)\])?(?!\w)(\.values?\b)?/g;

// An arm is compiled to `if (tests) { bindings … }`, all in terms of __scrut.
function matchByLayout(code, cases, file) {
  const rewriteTests = (index, tested) => {
    code.rewrite(index, /(__scrut[\w.[\]]*)\.tag === "¶(\d+)"/g, (_, place, string) => {
      const name = code.strings[string];
      tested.set(place, cases.get(name) ?? usualCase(name));
      return tested.get(place).is(place);
    });
    // Like ReScript, it takes whatever JavaScript gave as a Bool for its truth.
    code.rewrite(index, /(__scrut[\w.[\]]*) === (true|false)\b/g, (_, place, flag) => `${flag === "true" ? "!!" : "!"}${place}`);
    for (const [, inner] of code.pieces[index].matchAll(/\(§(\d+)\)/g)) rewriteTests(inner, tested);
  };
  for (const piece of code.pieces) {
    for (const [, tests, arm] of piece.matchAll(/\bif \(§(\d+)\) \{§(\d+)\}/g)) {
      const tested = new Map();
      rewriteTests(tests, tested);
      code.rewrite(arm, PAYLOAD, (all, place, index, nested) => {
        if (nested) throw new Error("the compiler does not test a constructor inside a constructor");
        return tested.has(place) ? ` = ${tested.get(place).part(place, index ?? 0)}` : all;
      });
    }
  }
  const failure = `{ RE_EXN_ID: "Match_failure", _1: [${code.quote(file)}, 0, 0], Error: new Error() }`;
  code.rewriteAll(/throw new Error\(§(\d+)\)/g, (all, argument) => {
    const message = code.strings[code.pieces[argument].match(/^"¶(\d+)"$/)?.[1]];
    return message === "non-exhaustive match" ? `throw ${failure}` : all;
  });
}

function renameFields(code, fields) {
  code.rewriteAll(/\.(\w+)|\b(\w+):/g, (all, read, written) => {
    if (!Object.hasOwn(fields, read ?? written)) return all;
    return read ? `[${code.quote(fields[read])}]` : `${code.quote(fields[written])}:`;
  });
}

// ---- Waiting

const BLOCK = /\(§(\d+)\)\(§\d+\)/g;
const BLOCK_FUNCTION = /^(\(§\d+\)) => (\{§(\d+)\})$/;

// The compiler makes a function of each block, and in Async code awaits it, which lets other tasks
// run. Here a block that waits for nothing is just called. One that does wait becomes a generator.
function awaitOnlyPromises(code) {
  code.rewriteAll(/^await (\(§(\d+)\)\(§\d+\))$/, (all, call, callee) => {
    if (!code.pieces[callee].startsWith("async ")) return all;
    code.rewrite(callee, "async ", "");
    return call;
  });
  code.rewriteAll(/(?<![\w.])await_promise(\(§\d+\))/g, "(await $1)");
  const waits = code.anywhere((piece) => /\bawait /.test(piece));
  const isWaitingBlock = (callee) => BLOCK_FUNCTION.test(code.pieces[callee]) && waits[callee];
  const needsGenerator = code.anywhere((piece) =>
    [...piece.matchAll(BLOCK)].some(([, callee]) => isWaitingBlock(callee)),
  );
  const yielding = (piece) => {
    const blocks = inside(piece).filter(isWaitingBlock);
    for (const index of inside(piece).filter((i) => waits[i])) {
      code.pieces[index] = yielding(code.pieces[index]);
    }
    blocks.forEach((callee) => code.rewrite(callee, BLOCK_FUNCTION, "function* $1 $2"));
    return piece
      .replace(/\bawait /g, "yield ")
      .replace(BLOCK, (call, callee) => (blocks.includes(Number(callee)) ? `(yield* ${call})` : call));
  };
  for (const [, body] of code.pieces[code.top].matchAll(/async function \w+\(§\d+\) \{§(\d+)\}/g)) {
    if (needsGenerator[body]) code.pieces[body] = `\n${driven(yielding(code.pieces[body]))}\n  return $step.value;\n`;
  }
  code.rewrite(code.top, /^((?:export )?(?:const|let) \w+ = )(.*);$/gm, (all, head, value) => {
    if (!inside(value).some((i) => isWaitingBlock(i) || needsGenerator[i])) return all;
    const run = driven(` return ${yielding(value)}; `);
    return `{\n${run}\n  var $awaited = $step.value;\n}\n${head}$awaited;`;
  });
}

// Awaits what the body yields, in as many turns as the body's own awaits would take.
const driven = (body) => `  const $steps = (function* () {${body}})();
  let $step = $steps.next();
  while (!$step.done) {
    let $resume = "next", $value;
    try { $value = await $step.value; } catch ($error) { $resume = "throw"; $value = $error; }
    $step = $steps[$resume]($value);
  }`;

const TASK = /^async function (\w+_task(?:_\d+)?)\(§(\d+)\) (\{§\d+\})/gm;
const CLOSURE = /^\(§(\d+)\) => as_promise\(§(\d+)\)$/;

// No closure can be Async, so a port has one that starts a function, and passes it what it captured.
// Here the two become one async closure again, which JavaScript can tell from others.
function restoreAsyncClosures(code) {
  const listAt = (index) => code.pieces[index].split(", ").filter(Boolean);
  const tasks = new Map([...code.pieces[code.top].matchAll(TASK)].map((task) => [task[1], task]));
  const mentions = new Map();
  for (const word of code.pieces.join(" ").match(/\w+/g) ?? []) mentions.set(word, (mentions.get(word) ?? 0) + 1);
  const names = new Map(
    code.pieces.flatMap((piece) => [...piece.matchAll(/\bconst (\w+) = \(§(\d+)\);/g)].map(([, name, value]) => [+value, name])),
  );
  code.pieces.forEach((piece, index) => {
    const [, params, call] = piece.match(CLOSURE) ?? [];
    const [, plain, unawaited, given] = code.pieces[call]?.match(/^(?:(\w+)|unawaited\(§(\d+)\))\(§(\d+)\)$/) ?? [];
    const [declaration, name, declared, body] = tasks.get(plain ?? code.pieces[unawaited]) ?? [];
    if (!name || mentions.get(name) > 2) return;
    const own = listAt(params);
    const captured = listAt(given).slice(0, listAt(given).length - own.length);
    if (![given, declared].every((list) => code.pieces[list] === [...captured, ...own].join(", "))) return;
    const closure = `async (${own.join(", ")}) => ${body}`;
    const named = names.has(index) ? `({ ${names.get(index)}: ${closure} }).${names.get(index)}` : closure;
    code.rewrite(code.top, declaration, () => `function ${name}(${captured.join(", ")}) {\n  return ${named};\n}`);
    code.pieces[index] = `${name}(${captured.join(", ")})`;
  });
}

await buildAll();
