let z = 1
let other = (a, b) => throw(Missing)
