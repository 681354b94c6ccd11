//! The steps of the spanning tree, its replacements and the tolerances.
