let need = x => throw(Missing)
