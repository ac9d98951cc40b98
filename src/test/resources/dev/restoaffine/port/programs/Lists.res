let rec sum = items =>
  switch items {
  | list{} => 0
  | list{only} => only * 100
  | list{first, second, ...rest} => first + second + sum(rest)
  }
let numbers = list{1, 2, 3}
Console.log2(sum(numbers), sum(list{0, ...numbers}))
Console.log(numbers->List.map(n => n * 2)->List.reverse->List.toArray->Array.joinUnsafe(","))
