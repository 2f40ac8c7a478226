//! Finding the names that a file assigns to. An assignment is never evaluated, so their first values must not be used.

use crate::language::{Heap, Mark, NameId, Offset, Value};

const ASSIGNERS: [&str; 2] = ["set!", "set!-values"];

pub(super) struct Assignment {
    pub name: NameId,
    pub at: Offset,
}

/// The assignments at any depth. Some may be to a local name that is also a top-level one.
pub(super) fn assignments(heap: &Heap, forms: Value) -> Vec<Assignment> {
    let assigners: Vec<Value> = ASSIGNERS
        .iter()
        .filter_map(|name| heap.find(name))
        .map(Value::Symbol)
        .collect();
    let mut found = Vec::new();
    let mut pending = if assigners.is_empty() { Vec::new() } else { vec![forms] };
    while let Some(form) = pending.pop() {
        if let Some(first) = heap.cell(form).filter(|first| assigners.contains(&first.head))
            && let Some(target) = heap.head(first.tail)
        {
            for name in std::iter::once(target).chain(heap.heads(target)) {
                if let Value::Symbol(name) = name {
                    found.push(Assignment { name, at: first.at });
                }
            }
        }
        pending.extend(
            heap.heads(form)
                .filter(|&item| item.is_pair() && heap.marked(item, Mark::Quote).is_none()),
        );
    }
    found
}
