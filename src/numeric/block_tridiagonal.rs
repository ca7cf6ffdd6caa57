//! A linear system in which each block of unknowns meets only its two neighbors.

use nalgebra::DMatrix;

/// One block of rows: its coefficients of the block before, of its own and of the one after.
pub struct BlockRow {
    pub before: DMatrix<f64>,
    pub own: DMatrix<f64>,
    pub after: DMatrix<f64>,
    /// One column for each right-hand side.
    pub right: DMatrix<f64>,
}

impl BlockRow {
    pub fn zeros(size: usize, sides: usize) -> Self {
        let square = || DMatrix::zeros(size, size);
        Self { before: square(), own: square(), after: square(), right: DMatrix::zeros(size, sides) }
    }
}

/// Thomas's elimination, block by block, so the cost is linear in their number. None if a block is singular.
pub fn solve(rows: impl Iterator<Item = BlockRow>) -> Option<Vec<DMatrix<f64>>> {
    let (mut couplings, mut solution): (Vec<DMatrix<f64>>, Vec<DMatrix<f64>>) = Default::default();
    for mut row in rows {
        if let Some((coupling, known)) = couplings.last().zip(solution.last()) {
            row.own.gemm(-1.0, &row.before, coupling, 1.0);
            row.right.gemm(-1.0, &row.before, known, 1.0);
        }
        let factors = row.own.lu();
        (factors.solve_mut(&mut row.after) && factors.solve_mut(&mut row.right)).then_some(())?;
        couplings.push(row.after);
        solution.push(row.right);
    }
    for block in (1..solution.len()).rev() {
        let (earlier, later) = solution.split_at_mut(block);
        earlier[block - 1].gemm(-1.0, &couplings[block - 1], &later[0], 1.0);
    }
    solution.iter().flatten().all(|value| value.is_finite()).then_some(solution)
}
