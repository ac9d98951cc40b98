let describe = x =>
  [Math.floor(x), Math.ceil(x), Math.round(x), Math.trunc(x), Math.abs(x)]
  ->Array.map(n => Float.toString(n))
  ->Array.join(" ")
[2.5, -2.5, 3., -7.75, 1e18]->Array.forEach(x => Console.log(describe(x)))
Console.log3(Math.Int.floor(7.9), Math.max(1., 2.), Math.Int.min(3, -4))
Console.log3(max(1, 2), min(1.5, 0.5), max("a", "b"))
Console.log(Math.Constants.pi)
