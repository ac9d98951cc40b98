let digits = /(\d+)\.(\d+)?/
let spaces = %re("/\s+\\?/gi")
Console.log2(digits->RegExp.test("v1.2"), digits->RegExp.test("none"))
Console.log("a  b \\c"->String.replaceRegExp(spaces, "_"))
switch digits->RegExp.exec("version 10.") {
| Some(result) =>
  Console.log2(
    result->RegExp.Result.fullMatch,
    result->RegExp.Result.matches->Array.map(group => group->Option.getOr("-"))->Array.join(","),
  )
| None => Console.log("no match")
}
Console.log(Js.Re.fromStringWithFlags("^\"a/", ~flags="i")->Js.Re.test_("\"A/"))
