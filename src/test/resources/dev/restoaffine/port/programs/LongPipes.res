let slug = title =>
  title
  ->String.trim
  ->String.toLowerCase
  ->String.split(" ")
  ->Array.filter(word => word != "")
  ->Array.map(word => word->String.slice(~start=0, ~end=4))
  ->Array.join("-")
let total = prices =>
  prices
  ->Array.map(n => Int.toFloat(n))
  ->Array.filter(x => x > 1.)
  ->Array.toReversed
  ->Array.copy
  ->Array.reduce(0., (sum, x) => sum +. x *. 0.5)
Console.log2(slug("  A Rather  Lengthy Title "), total([1, 2, 3]))
