//! Finding the distinct bytes of a long text at the speed of memory.

const BLOCK: usize = 4096;
/// With more ranges than this, a table look-up a byte is quicker than a vector pass a range.
const MOST_RANGES: usize = 4;

/// Each distinct byte with its first position. Stops once `enough` have been found.
pub(super) fn first_positions(bytes: &[u8], enough: usize) -> Vec<(u32, usize)> {
    let mut known = [false; 256];
    let mut firsts = Vec::new();
    let mut ranges: Vec<(u8, u8)> = Vec::new();
    for (number, block) in bytes.chunks(BLOCK).enumerate() {
        if firsts.len() >= enough {
            break;
        }
        let holds_nothing_new = match ranges[..] {
            [] => false,
            [only] => all_within(block, [only]),
            _ if ranges.len() <= MOST_RANGES => {
                all_within::<MOST_RANGES>(block, std::array::from_fn(|index| ranges[index % ranges.len()]))
            }
            _ => block.iter().fold(true, |all, &byte| all & known[usize::from(byte)]),
        };
        if holds_nothing_new {
            continue;
        }
        for (offset, &byte) in block.iter().enumerate() {
            if !std::mem::replace(&mut known[usize::from(byte)], true) {
                firsts.push((u32::from(byte), number * BLOCK + offset));
            }
        }
        if block.len() == BLOCK {
            let present: Vec<u8> = (0..=u8::MAX).filter(|&byte| known[usize::from(byte)]).collect();
            ranges = present
                .chunk_by(|a, b| b - a == 1)
                .map(|run| (run[0], (run.len() - 1) as u8))
                .collect();
        }
    }
    firsts
}

/// Whether every byte lies in one of the `(lowest, span)` ranges. No early exit, so that it vectorises.
fn all_within<const N: usize>(block: &[u8], ranges: [(u8, u8); N]) -> bool {
    let excess = |byte: u8| {
        ranges.iter().fold(u8::MAX, |least, &(low, span)| {
            least.min(byte.wrapping_sub(low).saturating_sub(span))
        })
    };
    block.iter().fold(0, |any, &byte| any | excess(byte)) == 0
}
