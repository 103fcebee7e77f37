//! The two ways to pick the best pairs from a table of scores. A score of 0 forbids a pair.

use crate::text::similarity::greedy_pairs;

/// Yang's algorithm: the pairs with the highest total that keep both orders.
pub fn best_in_order(rows: usize, columns: usize, score: impl Fn(usize, usize) -> f32) -> Vec<(usize, usize)> {
    let at = |row: usize, column: usize| row * (columns + 1) + column;
    let mut totals = vec![0.0f32; (rows + 1) * (columns + 1)];
    let mut taken = vec![false; totals.len()];
    for row in (0..rows).rev() {
        for column in (0..columns).rev() {
            let without = totals[at(row + 1, column)].max(totals[at(row, column + 1)]);
            let score = score(row, column);
            let with = score + totals[at(row + 1, column + 1)];
            taken[at(row, column)] = score > 0.0 && with >= without;
            totals[at(row, column)] = without.max(with);
        }
    }
    let (mut pairs, mut row, mut column) = (Vec::new(), 0, 0);
    while row < rows && column < columns {
        if taken[at(row, column)] {
            pairs.push((row, column));
            (row, column) = (row + 1, column + 1);
        } else if totals[at(row + 1, column)] >= totals[at(row, column + 1)] {
            row += 1;
        } else {
            column += 1;
        }
    }
    pairs
}

/// The pairs with the highest total, in any order: by the Hungarian method, or greedily where
/// that would take too long.
pub fn best_in_any_order(rows: usize, columns: usize, score: impl Fn(usize, usize) -> f32) -> Vec<(usize, usize)> {
    const LARGEST_EXACT: usize = 40;
    const TOP: u32 = 2000;
    let cells = (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column)));
    let scored = cells.map(|(row, column)| (((score(row, column) * 500.0) as u32).min(TOP), row, column));
    let mut allowed: Vec<(u32, usize, usize)> = scored.filter(|&(score, ..)| score > 0).collect();
    if allowed.len() > 1 && rows.max(columns) <= LARGEST_EXACT {
        let mut costs = vec![TOP; rows * columns];
        allowed.iter().for_each(|&(score, row, column)| costs[row * columns + column] = TOP - score);
        let chosen = hungarian::minimize(&costs, rows, columns).into_iter().enumerate();
        let pairs = chosen.filter_map(|(row, column)| Some((row, column?)));
        return pairs.filter(|&(row, column)| costs[row * columns + column] < TOP).collect();
    }
    allowed.sort_unstable_by_key(|&(score, row, column)| (TOP - score, row.abs_diff(column), row));
    greedy_pairs(allowed.into_iter().map(|(_, row, column)| (row, column)))
}

/// Which of `values` form a longest rising run.
pub fn longest_rising(values: &[usize]) -> Vec<bool> {
    let mut tails: Vec<usize> = Vec::new();
    let mut previous = vec![None; values.len()];
    for (index, value) in values.iter().enumerate() {
        let length = tails.partition_point(|&tail| values[tail] < *value);
        previous[index] = length.checked_sub(1).map(|shorter| tails[shorter]);
        match tails.get_mut(length) {
            Some(tail) => *tail = index,
            None => tails.push(index),
        }
    }
    let mut chosen = vec![false; values.len()];
    std::iter::successors(tails.last().copied(), |&index| previous[index]).for_each(|index| chosen[index] = true);
    chosen
}
