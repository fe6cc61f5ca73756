<svg xmlns="http://www.w3.org/2000/svg">
  <text>
    <tspan>a</tspan><tspan>b</tspan> <tspan>c</tspan>
  </text><style>a { top: 0 }</style>
</svg>
