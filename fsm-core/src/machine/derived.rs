//! A place in a machine for what an engine derives from it, so that the machine need not know the engine.

use std::any::Any;
use std::fmt;
use std::panic::RefUnwindSafe;
use std::sync::{Arc, OnceLock};

/// One value of any type, made on first use and shared by all runners and threads. A clone keeps the value if it has
/// been made, and otherwise makes its own.
///
/// The bounds are those that keep a machine `Send`, `Sync` and unwind safe.
#[derive(Clone, Default)]
pub(crate) struct DerivedData {
    value: OnceLock<Arc<dyn Any + Send + Sync + RefUnwindSafe>>,
}

impl DerivedData {
    /// The value, which the first call makes. Every call for one machine must ask for the same type, or it panics.
    pub fn get_or_init<T: Any + Send + Sync + RefUnwindSafe>(&self, make: impl FnOnce() -> T) -> &T {
        let value: &dyn Any = self.value.get_or_init(|| Arc::new(make())).as_ref();
        value
            .downcast_ref()
            .expect("only one engine derives data from a machine")
    }
}

impl fmt::Debug for DerivedData {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("DerivedData").finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::DerivedData;

    #[test]
    fn the_value_is_made_once() {
        let data = DerivedData::default();
        assert_eq!(*data.get_or_init(|| 1), 1);
        assert_eq!(*data.get_or_init(|| 2), 1);
    }

    #[test]
    fn a_clone_keeps_a_value_that_has_been_made() {
        let data = DerivedData::default();
        data.get_or_init(|| 1);
        assert_eq!(*data.clone().get_or_init(|| 2), 1);
    }

    #[test]
    fn an_earlier_clone_makes_its_own_value() {
        let data = DerivedData::default();
        let clone = data.clone();
        data.get_or_init(|| 1);
        assert_eq!(*clone.get_or_init(|| 2), 2);
    }
}
