@val external parseFloat: string => float = "parseFloat"
@val external encode: string => string = "encodeURIComponent"
@val external isFinite: float => bool = "isFinite"
Console.log2(parseFloat("1.5px") *. 2., isFinite(1. /. 0.))

// Raw code can lean on the name that ReScript gives an import.
@module("node:path") external separator: string = "sep"
Console.log(separator === %raw(`Nodepath.sep`))
