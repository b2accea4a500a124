c Five stations on a ring, with two short cuts. Weights are travel times.
p sp 5 8
a 1 2 9
a 2 3 4
a 3 4 7
a 4 5 2
a 5 1 3
a 3 1 8
a 4 2 -1
a 5 4 6
