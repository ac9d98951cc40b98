type address = {city: string, zip: int}
type user = {name: string, age: int, address: address}
let birthday = user => {...user, age: user.age + 1}
let move = (user, city) => {...birthday(user), address: {...user.address, city}}
let greet = ({name, address: {city}}) => `${name} of ${city}`
let ann = {name: "Ann", age: 30, address: {city: "Oslo", zip: 150}}
let moved = move(ann, "Rome")
Console.log3(greet(ann), greet(moved), moved.age)
Console.log2(ann.age, moved.address.zip)
