// Seeded tables and matrices for the benchmarks.

let state = 1;
function uniform() {
  state = (48271 * state) % 2147483647;
  return state / 2147483647;
}
const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());

/** Heavy-tailed, correlated rows. `write` turns a row's numbers and its index into a line. */
function table(n, p, header, write) {
  const lines = Array.from({ length: n }, (_, i) => {
    const [shared, size] = [normal(), uniform() ** -0.3];
    const numbers = Array.from({ length: p }, (_, j) => j + size * (shared + normal()));
    return write(numbers, i);
  });
  return `${[header(Array.from({ length: p }, (_, j) => `v${j}`)), ...lines].join("\n")}\n`;
}

export const plain = (n, p, digits) => table(n, p, String, (row) => row.map((x) => x.toPrecision(digits)).join());
export const labelled = (n, p) =>
  table(
    n,
    p,
    (names) => `site;${names.join(";")}`,
    (row, i) => `Site ${i};${row.map((x) => x.toFixed(2).replace(".", ",")).join(";")}`,
  );

/** A dense matrix whose spectral radius is about 0.9. */
export function denseMatrix(n) {
  const row = () => Array.from({ length: n }, () => ((0.9 * normal()) / Math.sqrt(n)).toFixed(6)).join();
  return `${Array.from({ length: n }, row).join("\n")}\n`;
}

/** Diffusion on a square grid, in Matrix Market's format. */
export function gridMatrix(side) {
  const entries = [];
  for (let i = 1; i <= side * side; i++) {
    entries.push(`${i} ${i} ${4.2 + 0.1 * uniform()}`);
    if ((i - 1) % side > 0) entries.push(`${i} ${i - 1} -1`);
    if (i > side) entries.push(`${i} ${i - side} -1`);
  }
  const size = `${side * side} ${side * side} ${entries.length}`;
  return ["%%MatrixMarket matrix coordinate real symmetric", size, ...entries, ""].join("\n");
}
