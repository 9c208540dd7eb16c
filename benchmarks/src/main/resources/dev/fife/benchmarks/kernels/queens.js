function occupy(board, row, column, taken) {
  board.rows[row] = taken;
  board.rising[row + column] = taken;
  board.falling[row - column + board.size] = taken;
}

function place(board, column) {
  if (column === board.size) return 1;
  let ways = 0;
  for (let row = 0; row < board.size; row++) {
    if (!board.rows[row] && !board.rising[row + column] && !board.falling[row - column + board.size]) {
      occupy(board, row, column, true);
      ways += place(board, column + 1);
      occupy(board, row, column, false);
    }
  }
  return ways;
}

function benchmark() {
  const flags = (count) => new Array(count).fill(false);
  return place({ size: 10, rows: flags(10), rising: flags(20), falling: flags(20) }, 0);
}
