let fill = (items, n) => items->Array.push(n)
let run = () => {
  let items = [3]
  let same = items
  fill(items, 1)
  items[0] = 4
  items->Array.unshift(9)
  items->Array.pushMany([2])
  Console.log(same->Array.joinUnsafe(","))
  items->Array.sort(Int.compare)
  items->Array.reverse
  Console.log2(items->Array.pop->Option.getOr(0), same->Array.joinUnsafe(","))
}
run()
