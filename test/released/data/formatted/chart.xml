<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 240 120" role="img">
  <title>Tide height over one day</title>
  <defs>
    <linearGradient id="sea" x1="0" y1="0" x2="0" y2="1">
      <stop offset="0" stop-color="#7cc4e8"/>
      <stop offset="1" stop-color="#1b5e8a"/>
    </linearGradient>
    <circle id="dot" r="2.5"/>
  </defs>
  <path fill="url(#sea)" d="M0 80 C30 20 60 20 90 70 S150 110 180 45 L240 60 V120 H0 Z"/>
  <g fill="#123">
    <use xlink:href="#dot" x="45" y="33.75"/>
    <use xlink:href="#dot" x="180" y="45"/>
  </g>
  <text x="45" y="24" text-anchor="middle">High <tspan font-weight="bold">4.2 m</tspan></text>
</svg>
