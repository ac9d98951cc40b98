let add = (cell, n) => cell := cell.contents + n
let run = () => {
  let shared = ref(1)
  add(shared, 2)
  let sums = [2, 3]->Array.map(limit => {
    let sum = ref(0)
    for i in 1 to limit {
      sum := sum.contents + i
    }
    shared := shared.contents * 2
    sum.contents
  })
  let sum = ref([])
  let last = ref(None)
  sums->Array.forEach(n => {
    sum := Array.concat(sum.contents, [n])
    switch n {
    | 3 => last := Some(1.5)
    | _ => ()
    }
  })
  Console.log3(shared.contents, sum.contents->Array.joinUnsafe("+"), last.contents->Option.getOr(0.) *. 2.)
}
run()
