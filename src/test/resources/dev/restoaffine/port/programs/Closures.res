let adder = n => m => n + m
let compose = (f, g) => x => g(f(x))
let counter = () => {
  let count = ref(0)
  () => {
    count := count.contents + 1
    count.contents
  }
}
let run = () => {
  let next = counter()
  let other = counter()
  next()->ignore
  next()->ignore
  Console.log2(next(), other())
  let same = x => x
  Console.log2(same(1), same("one"))
}
Console.log2(adder(1)(2), compose(adder(1), n => Int.toString(n) ++ "!")(4))
run()
