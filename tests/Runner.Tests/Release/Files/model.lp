Maximize
 gain: 3 x + 2 y
Subject To
 room: 2 x + y <= 7.5
Bounds
 y <= 2
Generals
 x
End
