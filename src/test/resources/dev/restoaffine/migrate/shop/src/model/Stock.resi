type t

let shelves: t
let put: (t, string, int) => unit
let count: (t, string) => option<int>
