// The JavaScript behind the externs of ExternalMeetsJsGlobal. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
  escape: (text) => encodeURIComponent(text),
  isNaN: (text) => Number.isNaN(text),
};
