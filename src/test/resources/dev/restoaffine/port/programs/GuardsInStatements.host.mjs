// The JavaScript behind the externs of GuardsInStatements. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
  count_up: function* (first, last) { for (let i = first; i <= last; i++) yield i; },
};
