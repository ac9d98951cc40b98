let distance = (x, y) => Math.sqrt(x *. x +. y ** 2.)
Console.log(distance(3., 4.))
Console.log(Math.pow(2., ~exp=0.5)->Float.toFixed(~digits=3))
Console.log(Int.toString(255, ~radix=16))
