function primes(limit) {
  const composite = new Array(limit).fill(false);
  let count = 0;
  for (let n = 2; n < limit; n++) {
    if (!composite[n]) {
      count++;
      for (let multiple = n + n; multiple < limit; multiple += n) composite[multiple] = true;
    }
  }
  return count;
}

function benchmark() {
  let total = 0;
  for (let i = 0; i < 200; i++) total += primes(10_000 + i);
  return total;
}
