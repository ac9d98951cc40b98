let subtract = (a, b) => a - b
let join = (a, ~with, b) => a ++ with ++ b
let fromTen = subtract(10, _)
Console.log3(5->subtract(2), 5->subtract(20, _), fromTen(4))
Console.log("-"->join("a", ~with=_, "b"))
Console.log([1, 2]->Array.map(subtract(_, 1))->Array.joinUnsafe(","))
Console.log(3->Some->Option.map(fromTen)->Option.getOr(0))
let dashed = join(~with="-", ...)
Console.log(dashed("x", "y"))
