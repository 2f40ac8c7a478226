//! Finding the distinct bytes of a long text at the speed of memory.
//!
//! Nearly every block of a long word holds only bytes that came before. A pass that vectorises shows that, and only
//! the other blocks are read a byte at a time.

/// The number of different bytes.
pub(super) const BYTE_VALUES: usize = 256;
/// The bytes that are tested together.
const BLOCK: usize = 4096;
/// With more ranges than this, a table look-up a byte is quicker than a vector pass a range.
const MOST_RANGES: usize = 4;

/// Where a symbol's code first stands.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FirstOccurrence {
    pub code: u32,
    pub position: usize,
}

/// The bytes from `lowest` to `lowest + span`, both included.
#[derive(Clone, Copy)]
struct ByteRange {
    lowest: u8,
    span: u8,
}

impl ByteRange {
    /// Zero exactly if the byte is in the range.
    #[inline]
    fn excess(self, byte: u8) -> u8 {
        byte.wrapping_sub(self.lowest).saturating_sub(self.span)
    }
}

/// Each distinct byte with its first position, in order of appearance. Stops once `enough` have been found.
pub(super) fn distinct_bytes(bytes: &[u8], enough: usize) -> Vec<FirstOccurrence> {
    let mut firsts = Vec::new();
    let mut is_known = [false; BYTE_VALUES];
    // The same bytes as `is_known`, at the start of each block.
    let mut ranges = Vec::new();

    for (number, block) in bytes.chunks(BLOCK).enumerate() {
        if firsts.len() >= enough {
            break;
        }
        if holds_nothing_new(block, &is_known, &ranges) {
            continue;
        }

        for (offset, &byte) in block.iter().enumerate() {
            if !std::mem::replace(&mut is_known[usize::from(byte)], true) {
                let position = number * BLOCK + offset;
                firsts.push(FirstOccurrence {
                    code: u32::from(byte),
                    position,
                });
            }
        }
        // A short block is the last, so a short word never pays for ranges.
        if block.len() == BLOCK {
            ranges = known_ranges(&is_known);
        }
    }
    firsts
}

#[inline]
fn holds_nothing_new(block: &[u8], is_known: &[bool; BYTE_VALUES], ranges: &[ByteRange]) -> bool {
    match *ranges {
        [] => false,
        [only] => all_within(block, [only]),
        _ if ranges.len() <= MOST_RANGES => {
            let repeated: [ByteRange; MOST_RANGES] = std::array::from_fn(|index| ranges[index % ranges.len()]);
            all_within(block, repeated)
        }
        // A fold, since an early exit would cost a branch a byte.
        _ => block.iter().fold(true, |all, &byte| all & is_known[usize::from(byte)]),
    }
}

/// Whether every byte lies in one of the ranges. No early exit, so that it vectorises.
fn all_within<const N: usize>(block: &[u8], ranges: [ByteRange; N]) -> bool {
    let mut any_excess = 0;
    for &byte in block {
        let least_excess = ranges
            .iter()
            .fold(u8::MAX, |least, range| least.min(range.excess(byte)));
        any_excess |= least_excess;
    }
    any_excess == 0
}

/// The known bytes as runs of consecutive values.
fn known_ranges(is_known: &[bool; BYTE_VALUES]) -> Vec<ByteRange> {
    let known: Vec<u8> = (0..=u8::MAX).filter(|&byte| is_known[usize::from(byte)]).collect();
    known
        .chunk_by(|byte, next| next - byte == 1)
        .map(|run| ByteRange {
            lowest: run[0],
            span: (run.len() - 1) as u8,
        })
        .collect()
}
