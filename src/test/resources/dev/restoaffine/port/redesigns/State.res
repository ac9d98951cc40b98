let hits = ref(0)
let hit = (counts: bool) =>
  if counts {
    hits := hits.contents + 1
  }
let nextId = (prefix: string) => {
  hit(true)
  prefix ++ Int.toString(hits.contents)
}
let isBusy = () => hits.contents > 9
let twice = () => {
  hit(true)
  hit(true)
}

let sum = ref(0)
let addAll = (items: array<int>) => items->Array.forEach(item => sum := sum.contents + item)

let cache: dict<int> = Dict.make()
let remember = (key, value) => cache->Dict.set(key, value)

let steps = ref(0)
let rec even = (n: int) => n == 0 ? steps.contents : odd(n - 1)
and odd = n => {
  steps := steps.contents + 1
  even(n)
}
Console.log(even(4))
