let show = number =>
  switch number {
  | Some(n) => Int.toString(n)
  | None => "none"
  }
["42", "12px", "abc", "-7", "0x1F", "99999999999"]->Array.forEach(text =>
  Console.log(show(Int.fromString(text)))
)
Console.log(Float.fromString("2.50")->Option.getOr(0.))
Console.log2(Float.isNaN(0. /. 0.), Belt.Int.toFloat(3) /. 2.)
