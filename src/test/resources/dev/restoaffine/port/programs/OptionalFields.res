type options = {title: string, width?: int, tag?: string}
let describe = options => {
  let {title, ?width} = options
  `${title} ${width->Option.getOr(80)->Int.toString} ${options.tag->Option.getOr("-")}`
}
let tagged = (options, tag) => {...options, ?tag}
Console.log(describe({title: "a"}))
Console.log(describe({title: "b", width: 10}))
Console.log(describe(tagged({title: "c", tag: "old"}, None)))
Console.log(describe({...tagged({title: "d"}, Some("new")), width: 1}))
