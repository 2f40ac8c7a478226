//! The engines for machines with unbounded memory: pushdown automata and Turing machines.

mod pushdown;
mod support;
mod turing;
mod turing_budgets;
