let count = words => {
  let counts = Dict.make()
  words->Array.forEach(word => counts->Dict.set(word, counts->Dict.get(word)->Option.getOr(0) + 1))
  counts
}
let show = counts =>
  counts->Dict.toArray->Array.map(((k, n)) => `${k}=${Int.toString(n)}`)->Array.join(" ")
let forget = (counts, word) => counts->Dict.delete(word)
let run = () => {
  let counts = count(["b", "10", "a", "b", "2"])
  let before = Dict.copy(counts)
  Console.log(show(counts))
  forget(counts, "a")
  Console.log2(counts->Dict.keysToArray->Array.join(","), before->Dict.has("a"))
  Console.log(dict{"x": 1, "y": 2, "x": 3}->Dict.mapValues(n => n * 2)->show)
}
run()
