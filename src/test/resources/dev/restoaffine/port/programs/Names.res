type \"match" = {\"type": string, fn: int, total: int, default: bool}
let use = (self, in', \"my-name") => self ++ in' ++ \"my-name"
let effect = {\"type": "t", fn: 1, total: 2, default: true}
let main = () => "the user's own main"
let x' = 1
let x_ = 2
let new = 3
let new_ = 4
let \"Upper" = (\"Param") => \"Param" + 1
let println = "println"
Console.log4(use("a", "b", "c"), effect.\"type", effect.fn + effect.total, effect.default)
Console.log4(main(), x' * 1000 + x_ * 100 + new * 10 + new_, \"Upper"(1), println)
