// The JavaScript behind the externs of RecursiveModules. affine-build.mjs links the two.

// The functions that have another name in JavaScript, as JSON.
export const $names = { "Odd_holds": "holds" };

export const $externs = {
  Console_log: (value) => { console.log(value); },
};
