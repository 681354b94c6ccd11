Creator "yFiles"
# illustrative
graph [
  node [ id 1 label "Z&uuml;rich &#38; more" graphics [ x 3 y 4 Line [ point [ x 0 ] ] ] ]
  node [ id 2 ]
  edge [ source 1 target 2 id 5 value 1.5 graphics [ width 9 ] ]
  edge [ source 1 target 2 id 6 value 2 directed 0 ]
  directed 1
]
