const adder = (amount) => (n) => n + amount;
const scaler = (factor) => (n) => (n * factor) & 0xffff;
const compose = (first, second) => (n) => second(first(n));

function times(count, action) {
  for (let i = 0; i < count; i++) action(i);
}

function benchmark() {
  let sum = 0;
  for (let round = 0; round < 200; round++) {
    const steps = [];
    for (let i = 0; i < 100; i++) {
      const step = i % 2 === 0 ? adder(round) : scaler(i);
      steps.push(i % 3 === 0 ? step : compose(step, adder(i)));
    }
    for (const step of steps) {
      times(20, (n) => {
        sum += step(n);
      });
    }
  }
  return sum;
}
