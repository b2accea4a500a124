Creator "make.py"
Version 1
graph
[
  directed 1
  node
  [
    id 0
    name "ash"
  ]
  node
  [
    id 1
    name "elm tree"
  ]
  node
  [
    id 2
    name "R&amp;D"
  ]
  edge
  [
    source 0
    target 1
    weight 1.5e-07
  ]
  edge
  [
    source 1
    target 2
    weight -2
  ]
  edge
  [
    source 2
    target 0
    weight 3e+20
  ]
]
