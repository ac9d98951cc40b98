exception Refused({code: int})
exception Plain
let attempt = action =>
  switch action() {
  | 0 => throw(Plain)
  | n => Int.toString(n)
  | exception Refused({code}) if code > 1 => "refused"
  | exception JsExn(e) => JsExn.message(e)->Option.getOr("")
  | exception (Not_found | Division_by_zero) => "missing"
  | exception Match_failure(_) => "no arm"
  | exception Assert_failure((_, line, _)) => Int.toString(line)
  }
let zero = ref(0)
[
  () => 1,
  () => 0,
  () => throw(Refused({code: 2})),
  () => throw(Refused({code: 1})),
  () => JsError.throwWithMessage("from JavaScript"),
  () => 1 / zero.contents,
  () => switch zero.contents { | 1 => 1 },
  () => {
    assert(zero.contents > 0)
    1
  },
]->Array.forEach(action =>
  Console.log(try attempt(action) catch { | e => e == Plain ? "plain" : "passed on" })
)
let halves = (a, b) => {
  let half = n => mod(n, 2) == 0 ? Ok(n / 2) : Error(n)
  switch half(a) {
  | Error(_) as failed => failed
  | Ok(x) => half(b)->Result.map(y => `${Int.toString(x + y)}`)
  }
}
Console.log((halves(2, 4), halves(1, 4)))
