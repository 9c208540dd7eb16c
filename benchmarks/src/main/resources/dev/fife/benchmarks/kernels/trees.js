function grow(depth, label) {
  if (depth === 0) return null;
  return { left: grow(depth - 1, 2 * label), right: grow(depth - 1, 2 * label + 1), label };
}

function total(node) {
  return node === null ? 0 : node.label + total(node.left) + total(node.right);
}

function benchmark() {
  let sum = 0;
  for (let i = 1; i <= 150; i++) sum += total(grow(12, i));
  return sum;
}
