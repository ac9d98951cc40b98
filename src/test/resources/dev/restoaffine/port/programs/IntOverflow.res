let hash = text => {
  let h = ref(7)
  for i in 1 to String.length(text) {
    h := h.contents * 31 + i * 1000003
  }
  h.contents
}
let add = (a, b) => a + b
let multiply = (a, b) => a * b
Console.log(hash("a rather long piece of text"))
Console.log2(add(2147483647, 1), add(-2147483647, -2))
Console.log2(multiply(65536, 65536), multiply(123456789, 9876))
Console.log(0xFFFFFFFF + 1_000)

// A product is never a negative zero, however small its factors.
let nothing: array<int> = []
let timesZero = n => n * 0
Console.log((0 * -1, Array.length(nothing) * -1, Array.length(nothing) * -1 - 0, [-3]->Array.map(timesZero)))
