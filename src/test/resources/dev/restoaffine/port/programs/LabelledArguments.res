let range = (~from=1, ~until, ~step=from + 1, ~label=?) =>
  `${label->Option.getOr("range")} ${Int.toString(from)}..${Int.toString(until)}/${Int.toString(step)}`
let greet = (~name as who: string, ~polite=false, ()) => polite ? "Dear " ++ who : who
let forward = (~label=?, until) => range(~until, ~label?)
Console.log(range(~until=5))
Console.log(range(~step=3, ~label="odd", ~until=9, ~from=3))
Console.log2(greet(~name="Ann", ()), greet(~polite=true, ~name="Bo", ()))
Console.log2(forward(2), forward(~label="passed", 3))
let local = () => {
  let wrap = (~left="(", ~right=")", text) => left ++ text ++ right
  wrap("a") ++ wrap(~right="]", "b")
}
Console.log(local())
