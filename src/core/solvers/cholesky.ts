import type { Numbers } from "../statistics.ts";
import { dot } from "../statistics.ts";

/** The factor L of a positive definite matrix L·L', kept up to date as rows come and go. */
export class Cholesky {
  /** Row i has i + 1 entries. */
  readonly #rows: number[][] = [];

  /** L⁻¹·b. */
  forward(b: Numbers): number[] {
    const y: number[] = [];
    for (const row of this.#rows) y.push((b[y.length] - dot(y, row)) / row[y.length]);
    return y;
  }

  /** L'⁻¹·y. */
  backward(y: readonly number[]): number[] {
    const x = [...y];
    for (let i = x.length - 1; i >= 0; i--) {
      const row = this.#rows[i];
      x[i] /= row[i];
      for (let j = 0; j < i; j++) x[j] -= row[j] * x[i];
    }
    return x;
  }

  append(row: number[]): void {
    this.#rows.push(row);
  }

  /** Each later row is left with one entry too many, which a plane rotation takes away. */
  remove(position: number): void {
    const rows = this.#rows;
    rows.splice(position, 1);
    for (let j = position; j < rows.length; j++) {
      const length = Math.sqrt(rows[j][j] ** 2 + rows[j][j + 1] ** 2);
      const [cos, sin] = [rows[j][j] / length, rows[j][j + 1] / length];
      for (let i = j; i < rows.length; i++) {
        const [a, b] = [rows[i][j], rows[i][j + 1]];
        rows[i][j] = cos * a + sin * b;
        rows[i][j + 1] = cos * b - sin * a;
      }
      rows[j].pop();
    }
  }
}
