type rec tree = Leaf | Node(tree, int, tree)
type rec folder = {name: string, mutable children: array<folder>}
type rec expr = Number(int) | Sum(operands)
and operands = {left: expr, right: expr}
let rec insert = (tree, n) =>
  switch tree {
  | Leaf => Node(Leaf, n, Leaf)
  | Node(l, v, r) if n < v => Node(insert(l, n), v, r)
  | Node(l, v, r) => Node(l, v, insert(r, n))
  }
let rec items = tree =>
  switch tree {
  | Leaf => []
  | Node(l, v, r) => [...items(l), v, ...items(r)]
  }
let rec size = folder => folder.children->Array.reduce(1, (n, child) => n + size(child))
let rec value = expr =>
  switch expr {
  | Number(n) => n
  | Sum({left, right}) => value(left) + value(right)
  }
let root = {name: "/", children: [{name: "a", children: []}]}
Console.log([3, 1, 2]->Array.reduce(Leaf, insert)->items->Array.joinUnsafe(","))
root.children = [{...root, name: "b"}, {name: "c", children: []}]
Console.log2(size(root), value(Sum({left: Number(1), right: Number(2)})))
