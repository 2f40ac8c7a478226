//! A file's top-level forms, taken out of the forms that only wrap them.

use crate::language::{Heap, Offset, Value};

/// The forms that make a module, each with the number of items that stand before its contents.
const MODULES: [(&str, usize); 3] = [("module+", 2), ("module", 3), ("module*", 3)];
const SEQUENCES: [&str; 2] = ["begin", "#%module-begin"];

/// A top-level expression, and where it stands.
#[derive(Clone, Copy)]
pub(super) struct TopForm {
    pub expression: Value,
    pub at: Offset,
    /// The name of the innermost module around it, if there is one.
    pub module: Option<Value>,
}

/// The forms that are lists, in the order of the file.
pub(super) fn flatten(heap: &Heap, forms: Value) -> Vec<TopForm> {
    let mut flat = Vec::new();
    collect(heap, forms, None, &mut flat);
    flat
}

fn collect(heap: &Heap, forms: Value, module: Option<Value>, flat: &mut Vec<TopForm>) {
    for cell in heap.walk(forms) {
        let expression = cell.head;
        let Some(first) = heap.cell(expression).filter(|first| first.head != Value::Nil) else {
            continue;
        };
        if SEQUENCES.iter().any(|name| heap.is(first.head, name)) {
            collect(heap, first.tail, module, flat);
        } else if let Some((_, heading)) = MODULES.iter().find(|(name, _)| heap.is(first.head, name)) {
            if let Some(end_of_heading) = heap.walk(expression).nth(heading - 1) {
                collect(heap, end_of_heading.tail, heap.head(first.tail), flat);
            }
        } else {
            flat.push(TopForm {
                expression,
                at: cell.at,
                module,
            });
        }
    }
}
