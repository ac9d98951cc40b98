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
