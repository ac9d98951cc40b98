// The JavaScript behind the externs of Names. affine-build.mjs links the two.

// The fields that have another name in JavaScript, as JSON.
export const $fields = { "default_": "default", "fn_": "fn", "type_": "type" };

export const $externs = {
  Console_log4: (arg1, arg2, arg3, arg4) => { console.log(arg1, arg2, arg3, arg4); },
};
