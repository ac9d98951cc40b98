let items = [1]
Console.log("first")
items->Array.push(2)
let count = Array.length(items)
let announced = {
  Console.log("second")
  count * 2
}
items->Array.push(3)
Console.log2(count, announced)
