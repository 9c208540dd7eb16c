package dev.fife.benchmarks.kernels;

final class Orbits {
    private static final class Body {
        final double mass;
        double x;
        double y;
        double vx;
        double vy;

        Body(double x, double vy, double mass) {
            this.x = x;
            this.vy = vy;
            this.mass = mass;
        }
    }

    private Orbits() {}

    private static void advance(Body[] bodies, double time) {
        for (int i = 0; i < bodies.length; i++) {
            Body a = bodies[i];
            for (int j = i + 1; j < bodies.length; j++) {
                Body b = bodies[j];
                double dx = a.x - b.x;
                double dy = a.y - b.y;
                double square = dx * dx + dy * dy;
                double pull = time / (square * Math.sqrt(square));
                a.vx -= dx * b.mass * pull;
                a.vy -= dy * b.mass * pull;
                b.vx += dx * a.mass * pull;
                b.vy += dy * a.mass * pull;
            }
        }
        for (Body body : bodies) {
            body.x += time * body.vx;
            body.y += time * body.vy;
        }
    }

    static long benchmark() {
        Body[] bodies = new Body[8];
        bodies[0] = new Body(0, 0, 1);
        for (int i = 1; i <= 7; i++) {
            bodies[i] = new Body(i, 1 / Math.sqrt(i), 0.0001);
        }
        for (int step = 0; step < 40_000; step++) {
            advance(bodies, 0.01);
        }
        return (long) Math.floor(bodies[7].x * 1e9);
    }
}
