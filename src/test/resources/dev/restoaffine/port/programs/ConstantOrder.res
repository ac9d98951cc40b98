let items = [1]
items->Array.push(2)
let count = Array.length(items)
let describe = () => Int.toString(count)
items->Array.push(3)
let _ = Console.log2(describe(), Array.length(items))
