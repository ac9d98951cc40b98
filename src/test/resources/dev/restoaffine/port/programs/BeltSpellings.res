open Belt
let numbers = Array.range(1, 5)
let show = items => items->Array.joinWith(",", n => Int.toString(n))
Console.log(numbers->Array.keep(n => n > 2)->Array.mapWithIndex((i, n) => i * 10 + n)->show)
Console.log(numbers->Array.keepMap(n => n > 3 ? Some(n) : None)->Array.reverse->show)
Console.log2(numbers->Array.reduce(0, (a, b) => a + b), numbers->Array.getBy(n => n > 9)->Option.getWithDefault(-1))
Console.log(Some(2)->Option.mapWithDefault("none", n => Int.toString(n)))
Console.log(numbers->SortArray.stableSortBy((a, b) => compare(b, a))->show)
