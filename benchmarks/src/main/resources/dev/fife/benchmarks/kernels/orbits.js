function advance(bodies, time) {
  for (let i = 0; i < bodies.length; i++) {
    const a = bodies[i];
    for (let j = i + 1; j < bodies.length; j++) {
      const b = bodies[j];
      const dx = a.x - b.x;
      const dy = a.y - b.y;
      const square = dx * dx + dy * dy;
      const pull = time / (square * Math.sqrt(square));
      a.vx -= dx * b.mass * pull;
      a.vy -= dy * b.mass * pull;
      b.vx += dx * a.mass * pull;
      b.vy += dy * a.mass * pull;
    }
  }
  for (const body of bodies) {
    body.x += time * body.vx;
    body.y += time * body.vy;
  }
}

function benchmark() {
  const bodies = [{ x: 0, y: 0, vx: 0, vy: 0, mass: 1 }];
  for (let i = 1; i <= 7; i++) bodies.push({ x: i, y: 0, vx: 0, vy: 1 / Math.sqrt(i), mass: 0.0001 });
  for (let step = 0; step < 40_000; step++) advance(bodies, 0.01);
  return Math.floor(bodies[7].x * 1e9);
}
