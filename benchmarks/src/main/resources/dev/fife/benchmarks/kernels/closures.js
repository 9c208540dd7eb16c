const adder = (amount) => (n) => n + amount;
const scaler = (factor) => (n) => (n * factor) & 0xffff;
const compose = (first, second) => (n) => second(first(n));

function times(count, action) {
  for (let i = 0; i < count; i++) action(i);
}

function benchmark() {
  let sum = 0;
  for (let i = 0; i < 20_000; i++) {
    const step = compose(compose(adder(i), scaler(3)), adder(7));
    times(20, (n) => {
      sum += step(n);
    });
  }
  return sum;
}
