//! The cached engine: the subset construction, built only as far as the word leads.
//!
//! A known step is one table look-up. Over a small alphabet a *stride* of up to eight symbols is one look-up too. A
//! new step, a *miss*, costs a sparse one and is paid for from the caller's budget. When memory is full the cache
//! starts again.

mod backward;
mod forward;
mod memo;
mod strides;
mod subsets;

pub(super) use subsets::{Cache, MissHandler};
