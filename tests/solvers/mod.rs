//! The solvers, against brute force and on worked cases.

mod connections;
mod deviant;
mod median;
mod median_cases;
mod multicriteria;
mod near;
mod pareto;
mod real_networks;
mod sequential;
mod tolerance;
mod upgrades;
