%%raw(`
class Counter {
  constructor(start = 0) { this.count = start }
  add(...steps) { steps.forEach(step => this.count += step); return this }
  get twice() { return this.count * 2 }
  show() { return "at " + this.count }
}
function echo(...given) { return given }
`)
type counter
@new external make: (~start: int=?) => counter = "Counter"
@send @variadic external add: (counter, array<int>) => counter = "add"
@get external twice: counter => int = "twice"
@set external setCount: (counter, int) => unit = "count"
@get external shower: counter => unit => string = "show"
@get_index external at: (counter, string) => option<int> = ""
@set_index external put: (counter, string, int) => unit = ""
@module("node:path") @variadic external join: array<string> => string = "join"
@module("node:path") @scope("posix") external separator: string = "sep"
@module("not-installed") external unused: int => int = "unused"
@val external echo: (
  @as(json`{"a": 1}`) _,
  @string [#up | @as("DOWN") #down],
  @int [#low | @as(5) #mid | #high],
  @unwrap [#Text(string) | #Number(float)],
  ~extra: int=?,
) => array<JSON.t> = "echo"
@obj external options: (~name: string, @as("max-age") ~age: int=?, unit) => _ = ""
@send @return(nullable) external find: (string, RegExp.t) => option<array<string>> = "match"
@val @taggedTemplate external raw: (array<string>, array<int>) => string = "String.raw"
@send external call: (@this (counter, int) => int, counter, int) => int = "call"

let counter = make(~start=1)->add([2, 3])
counter->setCount(counter->twice)
counter->put("other", 7)
Console.log((counter, make(), counter->at("other"), counter->at("none"), shower(counter)()))
Console.log((join(["a", "b"]), separator))
Console.log((echo(#down, #high, #Text("t")), echo(#up, #low, #Number(1.), ~extra=2)))
Console.log((options(~name="a", ()), options(~name="b", ~age=2, ())))
Console.log(("ab"->find(/x/), raw`a\n${1}`))
Console.log(call(@this (self, n) => self->twice + n, counter, 1))
let scaled = (factor: int): array<int> => %raw(`[1, 2].map(n => n * factor)`)
%%raw(`console.log("in its place")`)
Console.log(scaled(3))
