function benchmark() {
  const counts = new Map();
  let seed = 1;
  for (let i = 0; i < 30_000; i++) {
    seed = (seed * 75 + 74) % 65537;
    const word = `w${seed % 2000}`;
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return [...counts.keys()]
    .sort()
    .filter((word) => counts.get(word) > 12)
    .sort((a, b) => counts.get(a) - counts.get(b))
    .map((word) => word.length)
    .reduce((digest, size) => (digest * 31 + size) % 1_000_003, 0);
}
