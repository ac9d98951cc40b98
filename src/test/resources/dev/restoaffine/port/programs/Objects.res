type person = {"name": string, "age": int}
let describe = (person: person) => `${person["name"]} is ${Int.toString(person["age"])}`
let idOf = row => row["id"] + 1
Console.log(describe({"name": "Ann", "age": 30}))
Console.log(idOf({"id": 6, "unused": true}))
Console.log({"nested": {"list": [1, 2]}})
