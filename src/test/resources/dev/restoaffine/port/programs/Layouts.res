@tag("kind") type event = | @as("idle") Idle | @as(2) Key(string, int) | Click({@as("at-x") mutable x: int})
@unboxed type value = Text(string) | Number(float) | Items(array<int>) | @as(null) Nothing
@unboxed type id = {id: int}
type pair = {@as("0") left: int, @as("1") right: string}
type config = {name: string, class: string, retries?: int, limit?: option<int>}
type small = A | B
type large = | ...small | C
type rec tree = {value: int, children: array<tree>}
let click = Click({x: 1})
switch click {
| Click(at) => at.x = 2
| _ => ()
}
Console.log(([Idle, Key("a", 1), click], [Text("a"), Number(1.), Items([1]), Nothing]))
Console.log(({id: 1}, {id: 2}.id, {left: 1, right: "r"}, {left: 1, right: "r"}.right))
let base = {class: "c", name: "n"}
Console.log((base, {...base, retries: 1}, {...base, limit: None}))
Console.log((Some(None), Some(Some(1)), list{1}, Ok(()), 'a', #tag(1, 2), #3, 2n ** 70n))
Console.log([A, C]->Array.map(size => switch size { | ...small as s => (s :> string) | C => "c" }))
Console.log(JSON.stringifyAny({value: 1, children: [{value: 2, children: []}]}))
Console.log(switch JSON.parseOrThrow(`{"a": [1, null], "b": true}`) {
| Object(dict{"a": JSON.Array([Number(n), Null]), "c": ?None}) => n
| _ => 0.
})
Console.log(((Obj.magic(Idle): string), {"b": 1, "a-b": 2}["a-b"], compare(Some(1), None), [1] < [1, 0]))
