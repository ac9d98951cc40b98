let double = async n => {
  Console.log("doubling")
  n * 2
}
let total = async numbers => {
  let sum = ref(0)
  for i in 0 to Array.length(numbers) - 1 {
    sum := sum.contents + (await double(numbers->Array.getUnsafe(i)))
  }
  sum.contents
}
let run = async () => {
  let limit = 2
  let small = [1, 2, 3]->Array.filter(n =>
    switch n {
    | 1 => true
    | _ => n <= limit
    }
  )
  let pending = total(small)
  Console.log("started")
  let local = async label => label ++ Int.toString(await pending)
  Console.log(await local("total "))
  Console.log(await (limit > 1 ? double(4) : pending))
  let all = await Promise.all(small->Array.map(double))
  Console.log(all->Array.joinUnsafe(","))
}
await run()
