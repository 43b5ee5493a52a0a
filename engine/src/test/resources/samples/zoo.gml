# A comment
graph [
  node [ id 0 label "K&#246;ln" Longitude 7 Latitude 51 ]
  node [ id 1 label "Bonn" Longitude 7 Latitude 50 ]
  node [ id 2 label "Trier" ]
  edge [ source 0 target 1 LinkLabel "10 Gbps" ]
  edge [ source 1 target 2 distance 111.2 ]
]
