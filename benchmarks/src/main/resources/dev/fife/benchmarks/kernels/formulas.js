class Constant {
  constructor(n) {
    this.n = n;
  }
  evaluate() {
    return this.n;
  }
}

class Unknown {
  evaluate(x) {
    return x;
  }
}

class Negated {
  constructor(inner) {
    this.inner = inner;
  }
  evaluate(x) {
    return -this.inner.evaluate(x) | 0;
  }
}

class Sum {
  constructor(left, right) {
    this.left = left;
    this.right = right;
  }
  evaluate(x) {
    return ((this.left.evaluate(x) + this.right.evaluate(x)) % 10007) | 0;
  }
}

class Product extends Sum {
  evaluate(x) {
    return (Math.imul(this.left.evaluate(x), this.right.evaluate(x)) % 10007) | 0;
  }
}

function build(depth, seed) {
  if (depth === 0) return seed % 3 === 0 ? new Unknown() : new Constant(seed % 10);
  const next = (seed * 75 + 74) % 65537;
  if (seed % 7 === 0) return new Negated(build(depth - 1, next));
  const left = build(depth - 1, next);
  const right = build(depth - 1, next + 1);
  return seed % 3 === 0 ? new Product(left, right) : new Sum(left, right);
}

function benchmark() {
  const formula = build(12, 1);
  let total = 0;
  for (let x = 0; x < 200; x++) total += formula.evaluate(x);
  return total;
}
