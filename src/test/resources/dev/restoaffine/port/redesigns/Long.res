type item = {name: string, cents: int}

let receipt = (items: array<item>, customer: string) => {
  let line = (item: item) => {
    Console.log(item.name ++ " 0")
    Console.log(item.name ++ " 1")
    Console.log(item.name ++ " 2")
    Console.log(item.name ++ " 3")
    Console.log(item.name ++ " 4")
    Console.log(item.name ++ " 5")
    Console.log(item.name ++ " 6")
    Console.log(item.name ++ " 7")
    Console.log(item.name ++ " 8")
    Console.log(item.name ++ " 9")
    Console.log(item.name ++ " 10")
    Console.log(item.name ++ " 11")
    item.name
  }

  // The sum
  let sum0 = items->Array.reduce(0, (sum, item) => sum + item.cents)
  let sum1 = sum0 + 0
  let sum2 = sum1 + 1
  let sum3 = sum2 + 2
  let sum4 = sum3 + 3
  let sum5 = sum4 + 4
  let sum6 = sum5 + 5
  let sum7 = sum6 + 6
  let sum8 = sum7 + 7
  let sum9 = sum8 + 8
  let sum10 = sum9 + 9
  let sum11 = sum10 + 10
  let sum12 = sum11 + 11
  let sum13 = sum12 + 12
  let sum14 = sum13 + 13
  let sum15 = sum14 + 14
  let sum16 = sum15 + 15
  let sum17 = sum16 + 16
  let sum18 = sum17 + 17
  let sum19 = sum18 + 18
  let sum20 = sum19 + 19
  let sum21 = sum20 + 20
  let sum22 = sum21 + 21
  let sum23 = sum22 + 22
  let sum24 = sum23 + 23
  let sum25 = sum24 + 24
  let sum26 = sum25 + 25
  let sum27 = sum26 + 26
  let sum28 = sum27 + 27
  let sum29 = sum28 + 28
  let sum30 = sum29 + 29
  let due = sum30 - 1

  Console.log(customer ++ Int.toString(due + 0))
  Console.log(customer ++ Int.toString(due + 1))
  Console.log(customer ++ Int.toString(due + 2))
  Console.log(customer ++ Int.toString(due + 3))
  Console.log(customer ++ Int.toString(due + 4))
  Console.log(customer ++ Int.toString(due + 5))
  Console.log(customer ++ Int.toString(due + 6))
  Console.log(customer ++ Int.toString(due + 7))
  Console.log(customer ++ Int.toString(due + 8))
  Console.log(customer ++ Int.toString(due + 9))
  Console.log(customer ++ Int.toString(due + 10))
  Console.log(customer ++ Int.toString(due + 11))
  Console.log(customer ++ Int.toString(due + 12))
  Console.log(customer ++ Int.toString(due + 13))
  Console.log(customer ++ Int.toString(due + 14))
  Console.log(customer ++ Int.toString(due + 15))
  Console.log(customer ++ Int.toString(due + 16))
  Console.log(customer ++ Int.toString(due + 17))
  Console.log(customer ++ Int.toString(due + 18))
  Console.log(customer ++ Int.toString(due + 19))
  items->Array.map(line)
}
