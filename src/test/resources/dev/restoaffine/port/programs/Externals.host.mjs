// The JavaScript behind the externs of Externals. affine-build.mjs links the two.

import * as $NodePath from "node:path";

const Nodepath = $NodePath;

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  encode: (text) => encodeURIComponent(text),
  isFinite: (number) => isFinite(number),
  parseFloat_: (text) => parseFloat(text),
  raw_setup: () => (Nodepath.sep),
  separator: () => $NodePath.sep,
};
