//! Which names a piece of code mentions, and which functions lead to which.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::language::{Heap, Mark, NameId, Value};

pub(super) type NameSet = FxHashSet<NameId>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Context {
    Code,
    /// Inside a backquote, where only what follows a comma is code.
    Template,
}

/// The distinct symbols in an expression, without those in quoted data.
pub(super) fn mentions(heap: &Heap, expression: Value) -> NameSet {
    let mut found = NameSet::default();
    let mut pending = vec![(expression, Context::Code)];
    while let Some((value, context)) = pending.pop() {
        let Some(head) = heap.head(value) else {
            if let Value::Symbol(name) = value {
                found.insert(name);
            }
            continue;
        };
        match context_of_items(head, context) {
            Some(Context::Code) => pending.extend(heap.heads(value).map(|item| (item, Context::Code))),
            Some(Context::Template) => {
                let lists = heap.heads(value).filter(|item| item.is_pair());
                pending.extend(lists.map(|list| (list, Context::Template)));
            }
            None => {}
        }
    }
    found
}

/// The context inside a list that starts with `head`, or `None` if nothing there is code.
fn context_of_items(head: Value, outer: Context) -> Option<Context> {
    match outer {
        Context::Code if head == Mark::Quote.symbol() => None,
        Context::Code if head == Mark::Quasiquote.symbol() => Some(Context::Template),
        Context::Template if head == Mark::Unquote.symbol() || head == Mark::Splice.symbol() => Some(Context::Code),
        unchanged => Some(unchanged),
    }
}

/// For each name, the file's functions that mention it.
#[derive(Default)]
pub(super) struct CallGraph {
    callers: FxHashMap<NameId, Vec<NameId>>,
}

impl CallGraph {
    pub fn add_function(&mut self, function: NameId, mentioned: &NameSet) {
        for &callee in mentioned {
            self.callers.entry(callee).or_default().push(function);
        }
    }

    /// Every name that some function mentions.
    pub fn callees(&self) -> impl Iterator<Item = NameId> {
        self.callers.keys().copied()
    }

    /// The targets, and the functions that mention one of them, directly or through others.
    pub fn reaching(&self, targets: impl Iterator<Item = NameId>) -> NameSet {
        let mut reached = NameSet::default();
        let mut pending: Vec<NameId> = targets.collect();
        while let Some(name) = pending.pop() {
            if reached.insert(name)
                && let Some(callers) = self.callers.get(&name)
            {
                pending.extend(callers);
            }
        }
        reached
    }
}
