let parse = text => Int.fromString(text)
let half = n => mod(n, 2) == 0 ? Some(n / 2) : None
let run = text =>
  parse(text)
  ->Option.flatMap(half)
  ->Option.filter(n => n > 1)
  ->Option.orElse(Some(-1))
  ->Option.mapOr("none", n => Int.toString(n))
Console.log4(run("8"), run("2"), run("7"), run("x"))
Some("seen")->Option.forEach(text => Console.log(text))
Console.log2(Some(1.5)->Option.map(x => x *. 2.)->Option.getOrThrow, None->Option.isNone)
