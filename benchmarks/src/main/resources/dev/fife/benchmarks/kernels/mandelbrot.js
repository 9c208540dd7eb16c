function escape(cx, cy) {
  let x = 0;
  let y = 0;
  let steps = 0;
  while (steps < 100 && x * x + y * y <= 4) {
    const next = x * x - y * y + cx;
    y = 2 * x * y + cy;
    x = next;
    steps++;
  }
  return steps;
}

function benchmark() {
  let total = 0;
  for (let row = 0; row < 250; row++) {
    for (let column = 0; column < 250; column++) total += escape(column / 100 - 2, row / 100 - 1.25);
  }
  return total;
}
