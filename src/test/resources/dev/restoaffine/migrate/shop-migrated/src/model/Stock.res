// Facade of Stock.affine, written by res-to-affine.
@@warning("-a")

type t = dict<int>

@module("./Stock.affine.mjs") external shelves: 'a = "shelves"

@module("./Stock.affine.mjs") external put: 'a = "put"

@module("./Stock.affine.mjs") external count: 'a = "count"
