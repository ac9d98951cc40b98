let run = () => {
  let total = ref(0)
  for i in 1 to 4 {
    total := total.contents + i
  }
  for i in 3 downto 1 {
    Console.log(i)
  }
  for _ in 1 to 0 {
    Console.log("never")
  }
  let n = ref(100)
  while n.contents > 1 {
    n := n.contents / 3
    if n.contents == 11 {
      Console.log("eleven")
    }
  }
  [("a", 1), ("b", 2)]->Array.forEach(((_, n)) => total := total.contents + n)
  Console.log2(total.contents, n.contents)
}
run()
let captured = () => {
  let thunks = []
  for i in 1 to 3 {
    thunks->Array.push(() => i * i)
  }
  thunks->Array.map(thunk => thunk())->Array.joinUnsafe(",")
}
Console.log(captured())
