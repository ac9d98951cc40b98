let area = r => 3.141592653589793 *. r *. r
let mean = values =>
  values->Array.reduce(0., (sum, v) => sum +. v) /. Int.toFloat(Array.length(values))
let apply = (f, value) => f(value)
let negate = x => -.x
Console.log2(area(2.), mean([1.5, 2.5, 4.]))
Console.log2(apply(x => x *. 2., 1.25), negate(0.5))
Console.log4(1e3, 1.5e-7, 1e21, 12345678.9)
Console.log2(Float.toInt(-3.9), Float.toString(1. /. 3.))
let unified = (a: float, b) => a * b + 0.5
Console.log(unified(1.5, 3.))
