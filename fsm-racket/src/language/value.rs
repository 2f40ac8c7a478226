//! Racket's values. Each is eight bytes, and whatever is larger is a place in an arena.

/// The number of an interned symbol, keyword or string.
pub(crate) type NameId = u32;

/// A byte offset in the user's file.
pub(crate) type Offset = u32;

/// The offset of what is not in the user's file.
pub(crate) const NOWHERE: Offset = Offset::MAX;

/// Equal values of this type are `eq?`. Strings and numbers are interned, so for them that is `equal?` too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Value {
    /// The empty list.
    Nil,
    Void,
    /// A local name whose definition has not been reached.
    Unset,
    Bool(bool),
    Int(i32),
    /// Any other number, by its place among the heap's ratios.
    Ratio(u32),
    Char(char),
    Symbol(NameId),
    Keyword(NameId),
    Text(NameId),
    /// A place among the heap's cells.
    Pair(u32),
    /// A structure: its cell starts the list of its name and its fields.
    Record(u32),
    /// A place among the interpreter's closures.
    Closure(u32),
    /// A function written in Rust, by its place in the vocabulary.
    Primitive(u32),
    /// A special form, by its place in the vocabulary.
    Form(u32),
    /// A handle to something that the host owns.
    Object(u32),
}

impl Value {
    /// Everything but `#f` is true.
    pub fn is_true(self) -> bool {
        self != Value::Bool(false)
    }

    pub fn is_pair(self) -> bool {
        matches!(self, Value::Pair(_))
    }

    /// Whether this starts as a list does. Its end is not looked at.
    pub fn is_pair_or_nil(self) -> bool {
        matches!(self, Value::Pair(_) | Value::Nil)
    }

    pub fn is_procedure(self) -> bool {
        matches!(self, Value::Closure(_) | Value::Primitive(_))
    }
}
