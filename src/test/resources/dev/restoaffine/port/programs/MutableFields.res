type counter = {mutable count: int, label: string}
let tick = counter => counter.count = counter.count + 1
let run = () => {
  let first = {count: 0, label: "first"}
  let same = first
  let copy = {...first, label: "copy"}
  tick(first)
  [1, 2]->Array.map(_ => tick(same))->ignore
  Console.log3(first.count, same.count, copy.count)
}
run()
