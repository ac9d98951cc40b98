type point = {x: int, y: float}
Console.log4("text", 1, 2.5, true)
Console.log([1, 2, 3])
Console.log({x: 1, y: 0.5})
Console.log2("%s!", "formatted")
Console.log(("a", 1))
