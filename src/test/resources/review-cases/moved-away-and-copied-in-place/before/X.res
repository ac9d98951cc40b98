let z = 1
let need = x => throw(Missing)
